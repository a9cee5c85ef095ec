// A dependency that is checked in as one minified file. To follow values through it would be slow,
// and would match its members with the project's by name alone.
import type ts from "typescript";
import type { Compiler } from "./compiler.ts";

/** A script, and so a UMD bundle, shares its globals with the project's scripts. */
const COMMONJS_BUNDLE = /^(?:\s|\/\*[^]*?\*\/|(["'])use strict\1;)*module\.exports ?=/;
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
    (typeof file.externalModuleIndicator === "object" ||
      COMMONJS_BUNDLE.test(text.slice(0, 2000))) &&
    !COMPUTED_LOAD.test(text) &&
    imports.every(isForeign)
  );
}
