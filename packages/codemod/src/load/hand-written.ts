import { readTextIfAny } from "./manifest.ts";
import { withoutExtension } from "./paths.ts";

const COMPILED =
  /^\/\/# sourceMappingURL=|\b__esModule\b|\b__webpack_require__\b|\b__toCommonJS\b/m;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.[^"']*)["']/g;
const INTO_SOURCES = /^(?:\.\.\/)+(?:src|source)(?:\/|$)/;
/** Methods that a compiler calls in the code that it adds. */
const LOWERED = /^(?:call|apply|bind|concat|assign|defineProperty|freeze|[gs]et|has|add)$/;

/**
 * Whether a file that lies where output would is no output after all. It is then a caller: it
 * imports a file, or calls a method, that its supposed source never mentions.
 */
export function isHandWritten(file: string, source: string | undefined): boolean {
  const text = readTextIfAny(file) ?? "";
  if (COMPILED.test(text)) return false;
  const imports = [...text.matchAll(RELATIVE_IMPORT)].map(([, specifier = ""]) => specifier);
  if (imports.some((specifier) => INTO_SOURCES.test(specifier))) return true;
  if (source === undefined || imports.length === 0 || file.includes("/dist/")) return false;

  const words = new Set(readTextIfAny(source)?.match(/[\w$]+/g));
  const modules = imports.flatMap((one) => withoutExtension(one).match(/[\w$]+/g) ?? []);
  const methods = [...text.matchAll(/\.([\w$]+)\(/g)].map(([, name = ""]) => name);
  return [
    ...modules.filter((name) => name !== "index"),
    ...methods.filter((name) => !LOWERED.test(name)),
  ].some((name) => !words.has(name));
}
