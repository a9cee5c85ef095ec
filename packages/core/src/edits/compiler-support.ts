// What the compiler of a file accepts in new code, by its version, target, lib and options.
import ts from "typescript";
import { isJavaScript } from "../ast/ts/tree.ts";
import type { Project } from "../model/project.ts";

/** `#name` members. Where they are not accepted, TypeScript's `private` is. */
export function acceptsPrivateNames(file: ts.SourceFile, project: Project): boolean {
  if (isJavaScript(file)) return true;
  const { target = ts.ScriptTarget.Latest, noEmitHelpers, importHelpers } = project.optionsOf(file);
  // Version 4.3 brought private methods.
  if (target < ts.ScriptTarget.ES2015 || !project.hasTypeScript(file, 4, 3)) return false;
  // Below ES2022 they become calls of helpers, which the project's own copy may lack.
  return target >= ts.ScriptTarget.ES2022 || !(noEmitHelpers === true || importHelpers === true);
}

/** `?.` and `??`, which the compiler lowers for any target. */
export function acceptsNullishOperators(file: ts.SourceFile, project: Project): boolean {
  return isJavaScript(file) || project.hasTypeScript(file, 3, 7);
}

/** For a fallback of an object or a list, where `||` does as well as `??`. */
export function fallbackOperatorIn(file: ts.SourceFile, project: Project): string {
  return acceptsNullishOperators(file, project) ? "??" : "||";
}

/** `??=` and `||=` */
export function acceptsLogicalAssignments(file: ts.SourceFile, project: Project): boolean {
  return isJavaScript(file) || project.hasTypeScript(file, 4, 0);
}

/** `import type { Order }`. A file that has one shows that its compiler does. */
export function acceptsTypeImports(file: ts.SourceFile, project: Project): boolean {
  const isTypeImport = (one: ts.Statement) =>
    ts.isImportDeclaration(one) && one.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
  return project.hasTypeScript(file, 3, 8) || file.statements.some(isTypeImport);
}

/** `import { type Order, total }` */
export function acceptsInlineTypeImports(file: ts.SourceFile, project: Project): boolean {
  return project.hasTypeScript(file, 4, 5);
}

/** `items.every(isOrder)` makes `items` an `Order[]`, as the library says since version 4.0. */
export function narrowsByEvery(file: ts.SourceFile, project: Project): boolean {
  return !isJavaScript(file) && project.hasTypeScript(file, 4, 0);
}

/** `import Receipt from` a module that has `export = Receipt` or sets `module.exports`. */
export function acceptsDefaultImportOfCommonJs(file: ts.SourceFile, project: Project): boolean {
  const { esModuleInterop, module = ts.ModuleKind.ESNext } = project.optionsOf(file);
  return isJavaScript(file) || esModuleInterop !== false || module >= ts.ModuleKind.ES2015;
}

/** The edition that brought each built-in, and the part of its library that declares it. */
const EDITIONS = {
  "Reflect.ownKeys": [2015, "reflect"],
  "Object.getOwnPropertyDescriptors": [2017, "object"],
  "Object.fromEntries": [2019, "object"],
} as const;

export function declaresBuiltIn(
  name: keyof typeof EDITIONS,
  file: ts.SourceFile,
  project: Project,
): boolean {
  if (isJavaScript(file)) return true;
  const [year, part] = EDITIONS[name];
  const { lib, target = ts.ScriptTarget.Latest } = project.optionsOf(file);
  if (!lib) return 2015 + target - ts.ScriptTarget.ES2015 >= year;
  return lib.some((one) => {
    const [, edition, own = "full"] = /\bes(6|20\d\d|next)(?:\.(\w+))?\.d\.ts$/.exec(one) ?? [];
    const since = edition === "next" ? Infinity : edition === "6" ? 2015 : Number(edition);
    return own === "full" ? since >= year : since === year && own === part;
  });
}
