// What a module exports under a name.
import ts from "typescript";
import { accessedName, accessOn, writeTo } from "../../ast/ts/bound-syntax.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { type Binding, bindingOf, type ImportBinding, lookUp } from "./bindings.ts";
import { exportedNameOf, isExportsObject, linkAt, targetOf } from "./modules.ts";
import { identifiersNamed } from "./names.ts";

export type Export =
  | { readonly kind: "binding"; readonly binding: Binding }
  | { readonly kind: "expression"; readonly node: ts.Expression }
  | { readonly kind: "module"; readonly file: ts.SourceFile };

/** Follows re-exports, and ends at what some file declares or imports. */
export function esExportOf(
  file: ts.SourceFile,
  name: string,
  project: Project,
  seen = new Set<ts.SourceFile>(),
): Export | undefined {
  const { named, stars } = exportListOf(file);
  const entry = named.get(name);
  const moduleOf = (declaration: ts.ExportDeclaration) => {
    const link = linkAt(declaration);
    return link && targetOf(link, project);
  };
  const from = (target: ts.SourceFile | undefined, original: string) =>
    target && !seen.has(target)
      ? esExportOf(target, original, project, new Set([...seen, file]))
      : undefined;

  if (!entry) {
    const binding = lookUp(name, file, project);
    if (binding?.getSourceFile() === file && exportedNameOf(binding) === name)
      return { kind: "binding", binding };
    if (name === "default") return undefined;
    // The checker has the stars merged already, which spares a search through a large barrel.
    const module = project.checker.getSymbolAtLocation(file);
    const symbol = stars && module && project.checker.tryGetMemberInModuleExports(name, module);
    return symbol ? from(symbol.declarations?.[0]?.getSourceFile(), name) : undefined;
  }
  if (ts.isExportAssignment(entry)) return { kind: "expression", node: entry.expression };
  if (ts.isNamespaceExport(entry)) {
    const target = moduleOf(entry.parent);
    return target && { kind: "module", file: target };
  }
  if (!ts.isExportSpecifier(entry)) return { kind: "binding", binding: entry };
  const original = entry.propertyName ?? entry.name;
  if (entry.parent.parent.moduleSpecifier)
    return from(moduleOf(entry.parent.parent), original.text);
  const binding = ts.isIdentifier(original) ? bindingOf(original, project) : undefined;
  return binding && { kind: "binding", binding };
}

type Entry =
  | ts.ExportAssignment
  | ts.NamespaceExport
  | ts.ExportSpecifier
  | ts.ClassDeclaration
  | ts.FunctionDeclaration;

const exportListOf = memo((file: ts.SourceFile) => {
  const named = new Map<string, Entry>();
  let stars = false;
  for (const statement of file.statements) {
    if (ts.isExportAssignment(statement) && !statement.isExportEquals)
      named.set("default", statement);
    else if (ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement)) {
      if (exportedNameOf(statement) === "default") named.set("default", statement);
    } else if (ts.isExportDeclaration(statement)) {
      const clause = statement.exportClause;
      if (!clause) stars = true;
      else if (ts.isNamespaceExport(clause)) named.set(clause.name.text, clause);
      else for (const element of clause.elements) named.set(element.name.text, element);
    }
  }
  return { named, stars };
});

/** Each `module.exports` and `exports` in the file. */
export const exportsObjectsIn = memo((file: ts.SourceFile, project: Project): ts.Expression[] =>
  identifiersNamed("exports", file)
    .map((name) =>
      ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name,
    )
    .filter((node) => ts.isExpression(node) && isExportsObject(node, project)),
);

/** What is assigned to `module.exports`, or with a name to `exports.name`. */
export function commonJsExportsOf(
  file: ts.SourceFile,
  name: string | undefined,
  project: Project,
): ts.Expression[] {
  const assigned = exportsObjectsIn(file, project).flatMap((object) => {
    const member = accessOn(object);
    const isNamed = member && (accessedName(member) ?? name) === name;
    const target = name === undefined ? object : isNamed ? member : undefined;
    return (target && writeTo(target)?.value) ?? [];
  });
  const equals = file.statements.flatMap((one) =>
    name === undefined && ts.isExportAssignment(one) && one.isExportEquals ? [one.expression] : [],
  );
  return [...assigned, ...equals];
}

/** The module that an import binding comes from, and the name taken: none for the whole module. */
export function importOf(binding: ImportBinding, project: Project) {
  const declaration = ts.findAncestor(binding, ts.isImportDeclaration) ?? binding;
  const link = linkAt(declaration);
  const name = ts.isImportSpecifier(binding)
    ? (binding.propertyName ?? binding.name).text
    : ts.isImportClause(binding)
      ? "default"
      : undefined;
  return { link, file: link && targetOf(link, project), name };
}
