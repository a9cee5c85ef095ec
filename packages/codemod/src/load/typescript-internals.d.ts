import "typescript";

// The little that the codemod needs of what TypeScript leaves out of its typings. The dependency
// is held to one minor version, and its tests fail if one of these goes.
declare module "typescript" {
  interface SourceFile {
    readonly parseDiagnostics: readonly DiagnosticWithLocation[];
    /** The specifier of each import, re-export and `require`, once the file is in a program. */
    readonly imports?: readonly StringLiteralLike[];
    /** Its exports, CommonJS's too, once the file is bound. */
    readonly symbol?: Type["symbol"];
    externalModuleIndicator?: Node | true;
  }

  interface Program {
    /** `forceDtsEmit` writes declarations whatever the options say, and checks nothing first. */
    emit(
      file: SourceFile,
      writeFile: WriteFileCallback,
      cancellationToken: undefined,
      emitOnlyDtsFiles: true,
      transformers: undefined,
      forceDtsEmit: true,
    ): EmitResult;
  }

  function getSetExternalModuleIndicator(options: CompilerOptions): (file: SourceFile) => void;
}
