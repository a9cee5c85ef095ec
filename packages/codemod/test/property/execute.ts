// Runs a generated program in this process. A process for each would cost ten times as much.
import { format } from "node:util";
import vm from "node:vm";
import { transformSync } from "esbuild";
import type { Files } from "../support/project.ts";
import { LIBRARY } from "./library.ts";

// A rewrite is free to change the source of a function.
const START = new vm.Script(`
  ${LIBRARY}
  Function.prototype.toString = () => "function";
  try { load("./main") } catch (error) { console.log("throws", error?.name) }
`);

function toCommonJs(name: string, text: string) {
  const script = text.replace(/^<\/?script.*/gm, "").replace(/^#!/m, "//");
  const isCommon = script.includes("module.exports");
  if (isCommon && !/^@/m.test(script)) return script;
  const loader = name.endsWith(".ts") || text.startsWith('<script lang="ts"') ? "ts" : "js";
  const { code } = transformSync(script, { loader, format: "cjs", target: "es2022" });
  return isCommon ? code : `"use strict";${code}`;
}

/** The lines that `main` prints. An uncaught error adds the line `throws TypeError`. */
export function execute(files: Files, compiled = new Map<string, string>()) {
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
      const code = compiled.get(files[name]) ?? toCommonJs(name, files[name]);
      compiled.set(files[name], code);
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
