// Runs a generated program in this process. A process for each would cost ten times as much.
import { format } from "node:util";
import vm from "node:vm";
import { transformSync } from "esbuild";
import type { Files } from "../support/project.ts";

// A rewrite is free to change the source of a function.
const START = new vm.Script(`
  Function.prototype.toString = () => "function";
  try { load("./main") } catch (error) { console.log("throws", error?.name) }
`);

function toCommonJs(name: string, text: string) {
  if (name.endsWith(".cjs")) return text.replace(/^#!/, "//");
  const loader = name.endsWith(".ts") ? "ts" : "js";
  const { code } = transformSync(text, { loader, format: "cjs" });
  return `"use strict";${code.replace(/^#!/, "//")}`;
}

/** The lines that `main` prints. An uncaught error adds the line `throws TypeError`. */
export function execute(files: Files) {
  const printed: string[] = [];
  const modules = new Map();
  const load = (specifier: string) => {
    const stem = (path: string) => path.replace(/^\.\/|\.\w+$/g, "");
    const name = Object.keys(files).find((one) => stem(one) === stem(specifier));
    if (!name) throw new URIError(`There is no module ${specifier}.`);
    if (!modules.has(name)) {
      const module = { exports: {} };
      modules.set(name, module);
      const parameters = ["module", "exports", "require"];
      const code = toCommonJs(name, files[name]);
      vm.compileFunction(code, parameters, { parsingContext })(module, module.exports, load);
    }
    return modules.get(name).exports;
  };
  const log = (...values: unknown[]) => void printed.push(format(...values));
  // With a queue of its own, the context has settled every promise when the script returns.
  const parsingContext = vm.createContext(
    { load, structuredClone, console: { log } },
    { microtaskMode: "afterEvaluate" },
  );
  START.runInContext(parsingContext);
  return printed;
}
