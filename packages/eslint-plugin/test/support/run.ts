import { format } from "node:util";
import { runInNewContext } from "node:vm";
import ts from "typescript";

/** What the code prints, and then `throws TypeError: ...` if it ends in an error. */
export function run(code) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const lines = [];
  const console = { log: (...values) => lines.push(format(...values)) };
  try {
    const { outputText } = ts.transpileModule(code, { compilerOptions });
    runInNewContext(outputText, { console, structuredClone, exports: {} });
  } catch (error) {
    lines.push(`throws ${error.name}: ${error.message}`);
  }
  return lines.join("\n");
}
