// Under which name a file exports a declaration, and how it would export one more.
import ts from "typescript";
import {
  type Binding,
  commonJsExportsOf,
  esExportOf,
  exportedNameOf,
  filesNaming,
  isConstant,
  isExportsObject,
  linkAt,
  namedBinding,
  referencesTo,
  targetOf,
  writesOf,
} from "../analysis/index.ts";
import {
  accessedName,
  declaredName,
  isAccess,
  isAssignment,
  listedStatementOf,
  unwrap,
} from "../ast/ts/bound-syntax.ts";
import { firstOf } from "../base/collections.ts";
import type { Edit } from "../model/change.ts";
import type { Project } from "../model/project.ts";
import { insertAfter, insertAt } from "./change.ts";
import { startsLine } from "./spans.ts";
import { importSyntaxOf } from "./specifiers.ts";
import { styleOf } from "./style.ts";

/** `name` is `undefined` where the declaration is the whole `module.exports`. */
export function exportOf(
  binding: Binding,
  project: Project,
): { name: string | undefined } | undefined {
  const own = exportedNameOf(binding);
  if (own !== undefined) return { name: own };
  const exportedAs = (value: ts.Node) => {
    const { parent } = value;
    if (ts.isExportSpecifier(parent))
      return ts.isTypeOnlyExportDeclaration(parent) ? undefined : { name: parent.name.text };
    if (ts.isExportAssignment(parent))
      return { name: parent.isExportEquals ? undefined : "default" };
    if (isAssignment(parent) && parent.right === value) {
      const target = unwrap(parent.left);
      if (isExportsObject(target, project)) return { name: undefined };
      const name =
        isAccess(target) && isExportsObject(target.expression, project) && accessedName(target);
      return name ? { name } : undefined;
    }
    const isProperty = ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAssignment(parent);
    const name =
      isProperty &&
      parent.parent === exportsLiteralOf(binding.getSourceFile(), project) &&
      declaredName(parent.name);
    return name ? { name } : undefined;
  };
  return firstOf([binding, ...referencesTo(binding, project)], exportedAs);
}

/** `main.Box = Box` beside `module.exports = main`. An `import` cannot name it, but `require` can. */
export function attachedExportOf(binding: Binding, project: Project): { name: string } | undefined {
  const file = binding.getSourceFile();
  const [whole, other] = commonJsExportsOf(file, undefined, project);
  const main = whole && !other ? namedBinding(whole, project) : undefined;
  if (!main || !isConstant(main, project)) return undefined;
  return firstOf(referencesTo(binding, project), (value) => {
    const { parent } = value;
    const isAtTop = ts.isExpressionStatement(parent.parent) && parent.parent.parent === file;
    if (!isAtTop || !isAssignment(parent) || parent.right !== value) return undefined;
    const { left } = parent;
    const isOnMain = isAccess(left) && namedBinding(left.expression, project) === main;
    const name = isOnMain ? accessedName(left) : undefined;
    return name !== undefined && writesOf(name, project).length === 1 ? { name } : undefined;
  });
}

/** The value of `exports.name = value`, or of that property of `module.exports = { ... }`. */
export function commonJsExportNamed(file: ts.SourceFile, name: string, project: Project) {
  const property = exportsLiteralOf(file, project)?.properties.find(
    (one) => declaredName(one.name) === name,
  );
  const listed =
    property && ts.isPropertyAssignment(property) ? property.initializer : property?.name;
  return commonJsExportsOf(file, name, project).at(0) ?? listed;
}

function exportsLiteralOf(file: ts.SourceFile, project: Project) {
  return commonJsExportsOf(file, undefined, project).map(unwrap).find(ts.isObjectLiteralExpression);
}

/** Exports a top-level declaration of the file as `name`. `undefined` if that cannot be done. */
export function addExport(binding: Binding, name: string, project: Project): Edit | undefined {
  const file = binding.getSourceFile();
  const statement = listedStatementOf(binding);
  // The name of a class expression is known only inside it.
  if (ts.isExpression(binding)) return undefined;
  if (statement?.parent !== file || isExportTaken(name, file, project)) return undefined;
  if (importSyntaxOf(file, project) === "require")
    return addCommonJsExport(statement, name, project);
  const isAlone =
    !ts.isVariableStatement(statement) || statement.declarationList.declarations.length === 1;
  const isMerged =
    binding.name &&
    (project.checker.getSymbolAtLocation(binding.name)?.declarations?.length ?? 0) > 1;
  return isAlone && !isMerged && !statement.getText().startsWith("@")
    ? insertAt(file, statement.getStart(), "export ")
    : insertAfter(statement, `export { ${name} }${styleOf(file).semi}`, "\n\n");
}

/** By the file itself, or by another that shares an `export *` with it. */
function isExportTaken(name: string, file: ts.SourceFile, project: Project): boolean {
  if (commonJsExportNamed(file, name, project)) return true;
  const exporters = filesNaming(name, project).filter((one) => esExportOf(one, name, project));
  if (exporters.length === 0) return false;
  return project.files.some((barrel) => {
    const all = barrel.statements.flatMap((one) =>
      ts.isExportDeclaration(one) && !one.exportClause ? (linkAt(one) ?? []) : [],
    );
    const targets = all.map((link) => targetOf(link, project));
    return targets.includes(file) && exporters.some((one) => targets.includes(one));
  });
}

/** Adds `name`, which is declared at or above `statement`, to what a CommonJS file exports. */
function addCommonJsExport(
  statement: ts.Statement,
  name: string,
  project: Project,
): Edit | undefined {
  const file = statement.getSourceFile();
  const literal = exportsLiteralOf(file, project);
  const last = literal?.properties.at(-1);
  if (literal && last && literal.pos > statement.pos)
    return {
      ...insertAt(file, last.end, `,${startsLine(file.text, last.getStart()) ? "\n" : " "}${name}`),
      alignWith: last.getStart(),
    };
  const whole = commonJsExportsOf(file, undefined, project).at(-1);
  const assigned = whole && listedStatementOf(whole);
  const isLocked = whole && /^Object\.(?:freeze|seal)\(/.test(whole.getText());
  if (isLocked || (assigned && assigned.parent !== file)) return undefined;
  const after = assigned && assigned.pos > statement.pos ? assigned : statement;
  return insertAfter(
    after,
    `${whole ? "module." : ""}exports.${name} = ${name}${styleOf(file).semi}`,
  );
}
