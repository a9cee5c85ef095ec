// A dependency that is checked in as one minified file. To follow values through it would be slow,
// and would match its members with the project's by name alone.
import type ts from "typescript";
import type { Compiler } from "./compiler.ts";

/** How a CommonJS or UMD bundle starts. Any other script may be a build of the project's own. */
const EXPORTS = /\bmodule\.exports ?=/;
const COMPUTED_LOAD = /\b(?:require|import)\((?!["'])/;
const PACKAGE_NAME = /^(?:@[\w-]+\/)?\w/;

/** Whether the file is a minified module that loads none of the project's files. */
export function isBundledDependency(file: ts.SourceFile, compiler: Compiler): boolean {
  const { fileName, text, imports = [] } = file;
  const { sources } = compiler;
  const isForeign = (literal: ts.StringLiteralLike) => {
    const path = compiler.resolveImport(literal, file)?.resolvedFileName;
    return path === undefined ? PACKAGE_NAME.test(literal.text) : !sources.isUsers(path);
  };
  return (
    sources.provenanceOf(fileName) === "minified" &&
    (typeof file.externalModuleIndicator === "object" || EXPORTS.test(text.slice(0, 2000))) &&
    !COMPUTED_LOAD.test(text) &&
    imports.every(isForeign)
  );
}
