import type ts from "typescript";

/** The code under analysis. `core` does no I/O, so whoever loads the project answers these. */
export interface Project {
  /** One program for the whole workspace, so that a value can be followed between packages. */
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The user's own files, tests and scripts included: every caller that can be read. */
  readonly files: readonly ts.SourceFile[];
  /** Files of the user's that may hold callers, but are not in the program. */
  readonly unreadFiles: readonly UnreadFile[];
  /** The whole text of each HTML file, and of each template that a server makes one from. */
  readonly pages: readonly UnreadFile[];
  /** False for dependencies, and for ignored, generated, minified and vendored files. */
  isEditable(file: ts.SourceFile): boolean;
  /** The options of the `tsconfig.json` that governs the file. */
  optionsOf(file: ts.SourceFile): ts.CompilerOptions;
  /** The file that an import names. A workspace package's built output resolves to its source. */
  resolveModule(specifier: string, from: string): ts.SourceFile | undefined;
  packageOf(file: ts.SourceFile): Package;
}

/** A `.vue` file, say, or one with a syntax error or past a limit. */
export interface UnreadFile {
  /** Absolute, with `/`. */
  readonly path: string;
  /** Decoded as well as it can be, to search for imports and names. */
  readonly text: string;
}

export interface Package {
  /** Absolute, with `/`. */
  readonly folder: string;
  readonly name: string | undefined;
  readonly type: "module" | "commonjs";
  /** Whether code outside the project may import the file. Never so in a `private` package. */
  publishes(file: ts.SourceFile): boolean;
}
