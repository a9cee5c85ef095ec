import ts from "typescript";

export interface KnownError {
  readonly code: number;
  readonly message: string;
  readonly offset: number;
}

/** A config's options for a program of some of its files, which reports what its build would. */
export function optionsToCheck(options: ts.CompilerOptions): ts.CompilerOptions {
  const declaration = options.declaration === true || options.composite === true;
  // Some errors, such as a name that the emitted code reserves, show only without `noEmit`.
  const noEmit = options.noEmit === true;
  return { ...options, declaration, noEmit, composite: false, incremental: false };
}

/** The program may be of another version of TypeScript. */
export function errorsIn(program: ts.Program, path: string): KnownError[] {
  const file = program.getSourceFile(path);
  if (!file) return [];
  const hasDeclarations =
    program.getCompilerOptions().declaration === true && /\.[cm]?tsx?$/.test(path);
  try {
    return [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...(hasDeclarations ? program.getDeclarationDiagnostics(file) : []),
    ].map(({ code, messageText, start = 0 }) => {
      const message = typeof messageText === "string" ? messageText : messageText.messageText;
      return { code, message, offset: start };
    });
  } catch (error) {
    // The checker overflows the stack on some types. If it did not before, the rewrite is at fault.
    return [{ code: 0, message: `TypeScript failed on this file: ${String(error)}`, offset: 0 }];
  }
}

const MISSING_HELPER = 2343;

/** Under `noEmitHelpers` the compiler calls `__assign` and its kin, and trusts that they exist. */
export function helpersNeededBy(
  path: string,
  text: string,
  options: ts.CompilerOptions,
): KnownError[] {
  if (!options.noEmitHelpers || options.importHelpers || options.noEmit) return [];
  const { outputText } = ts.transpileModule(text, { fileName: path, compilerOptions: options });
  const names = new Set(outputText.match(/(?<![.\w$])__[a-z]\w+(?=\()/g));
  return [...names].map((name) => ({
    code: MISSING_HELPER,
    message: `The emitted code calls the helper '${name}', which noEmitHelpers leaves out.`,
    offset: 0,
  }));
}
