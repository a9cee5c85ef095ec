import ts from "typescript";
import type { KnownError } from "./judge.ts";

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
