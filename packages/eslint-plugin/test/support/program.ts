import path from "node:path";
import ts from "typescript";

/** Nothing is written here. The files exist only in the program. */
export const FOLDER = import.meta.dirname.replaceAll("\\", "/");

const OPTIONS = {
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  lib: ["lib.es2023.d.ts"],
  types: [],
};

const GLOBALS = `
  declare const console: { log(...values: unknown[]): void };
  declare function structuredClone<T>(value: T): T;`;

const libraries = new Map();

/** A program of the given texts, by file name. */
export function programOf(files) {
  const texts = new Map(
    Object.entries({ "globals.d.ts": GLOBALS, ...files }).map(([name, text]) => [
      path.posix.join(FOLDER, name),
      text,
    ]),
  );
  const disk = ts.createCompilerHost(OPTIONS, true);
  const host = {
    ...disk,
    fileExists: (name) => texts.has(name),
    directoryExists: () => true,
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version, true);
      if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, version));
      return libraries.get(name);
    },
  };
  return ts.createProgram([...texts.keys()], OPTIONS, host);
}

/** The compiler's complaints about one file. */
export function typeErrorsIn(code, name = "main.ts") {
  const program = programOf({ [name]: code });
  return ts
    .getPreEmitDiagnostics(program, program.getSourceFile(path.posix.join(FOLDER, name)))
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
}
