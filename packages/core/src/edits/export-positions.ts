// The places from which a file exports a value, and how each is renamed or dropped.
import ts from "typescript";
import {
  type Binding,
  commonJsExportsOf,
  isExportsObject,
  referencesTo,
} from "../analysis/index.ts";
import {
  accessedName,
  declaredName,
  isAccess,
  isAssignment,
  unwrap,
  wrapped,
} from "../ast/ts/bound-syntax.ts";
import type { Edit } from "../model/change.ts";
import type { Project } from "../model/project.ts";
import { remove, removeItems, replace } from "./change.ts";
import { importReferencesOf } from "./import-references.ts";
import { styleOf } from "./style.ts";

export interface ExportPosition {
  /** `undefined` for the whole `module.exports`. */
  readonly name: string | undefined;
  /** Exports `local` from here in its place, under `name`. */
  rename(local: string, name: string): Edit[];
  drop(): Edit[];
}

export function exportPositionOf(
  value: ts.Expression,
  project: Project,
): ExportPosition | undefined {
  const outer = wrapped(value);
  const { parent } = outer;
  const file = outer.getSourceFile();
  if (ts.isExportSpecifier(parent)) return specifierPosition(parent);
  const property = (local: string, name: string) => (local === name ? name : `${name}: ${local}`);
  if (ts.isExportAssignment(parent)) {
    const { semi } = styleOf(file);
    return {
      name: parent.isExportEquals ? undefined : "default",
      rename: (local, name) => [
        parent.isExportEquals
          ? replace(outer, `{ ${property(local, name)} }`)
          : replace(parent, `export { ${exportSpecifierText(local, name)} }${semi}`),
      ],
      drop: () => [remove(parent)],
    };
  }
  if (isAssignment(parent) && parent.right === outer && parent.parent.parent === file) {
    const statement = parent.parent;
    const left = unwrap(parent.left);
    if (!ts.isExpressionStatement(statement) || !isAccess(left)) return undefined;
    const drop = () => [remove(statement)];
    if (isExportsObject(left, project))
      return {
        name: undefined,
        rename: (local, name) => [replace(outer, `{ ${property(local, name)} }`)],
        drop,
      };
    const name = isExportsObject(left.expression, project) ? accessedName(left) : undefined;
    const rename = (local: string, next: string) => [
      replace(parent, [left.expression, `.${next} = ${local}`]),
    ];
    return name === undefined ? undefined : { name, rename, drop };
  }
  if (!ts.isShorthandPropertyAssignment(parent) && !ts.isPropertyAssignment(parent))
    return undefined;
  const literal = parent.parent;
  const name = declaredName(parent.name);
  if (
    name === undefined ||
    !commonJsExportsOf(file, undefined, project).map(unwrap).includes(literal)
  )
    return undefined;
  return {
    name,
    rename: (local, next) => [replace(parent, property(local, next))],
    drop: () => removeItems(literal.properties, [parent]),
  };
}

export function exportSpecifierText(local: string, name: string): string {
  return local === name ? name : `${local} as ${name}`;
}

export function specifierPosition(node: ts.ExportSpecifier): ExportPosition {
  const { elements, parent: statement } = node.parent;
  const isLast = elements.length === 1;
  return {
    name: node.name.text,
    rename: (local, name) => [
      replace(node, (node.isTypeOnly ? "type " : "") + exportSpecifierText(local, name)),
    ],
    drop: () => (isLast ? [remove(statement)] : removeItems(elements, [node])),
  };
}

/** Drops what exports a declaration from its file, and what re-exports it by name. */
export function dropExportsOf(binding: Binding, project: Project): Edit[] {
  const name = binding.name?.getText() ?? "default";
  const reExports = importReferencesOf(binding.getSourceFile(), name, project).flatMap((one) =>
    one.kind === "re-export" ? [specifierPosition(one.node)] : [],
  );
  const own = referencesTo(binding, project).map((one) => exportPositionOf(one, project));
  return [...own, ...reExports].flatMap((position) => position?.drop() ?? []);
}
