import "typescript";

// The little that the loader needs of what TypeScript leaves out of its typings. The dependency
// is held to one minor version, and the loader's tests fail if one of these goes.
declare module "typescript" {
  interface SourceFile {
    readonly parseDiagnostics: readonly DiagnosticWithLocation[];
    /** The specifier of each import, re-export and `require`, once the file is in a program. */
    readonly imports?: readonly StringLiteralLike[];
    externalModuleIndicator?: Node | true;
  }

  function getSetExternalModuleIndicator(options: CompilerOptions): (file: SourceFile) => void;
}
