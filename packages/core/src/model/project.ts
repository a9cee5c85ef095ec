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
  /** The function that checked casts call, where the project has one. */
  readonly castHelper?: ts.FunctionDeclaration | undefined;
  /** False for dependencies, and for ignored, generated, minified and vendored files. */
  isEditable(file: ts.SourceFile): boolean;
  /** The options of the `tsconfig.json` that governs the file, with its compiler's defaults. */
  optionsOf(file: ts.SourceFile): ts.CompilerOptions;
  /** Whether the file's own compiler is of this version or a later one. */
  hasTypeScript(file: ts.SourceFile, major: number, minor: number): boolean;
  /** Whether the file's manifest allows a release of the dependency before this one, whatever is installed. */
  allowsOlder(file: ts.SourceFile, dependency: string, major: number, minor: number): boolean;
  /** The file that an import names. A workspace package's built output resolves to its source. */
  resolveModule(specifier: string, from: string): ts.SourceFile | undefined;
  /**
   * The files that an import may load where no one file is certain, so `resolveModule` has none:
   * each branch of a conditional export, or what a bundler's alias could mean.
   */
  possibleModules(specifier: string, from: string): readonly ts.SourceFile[];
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
