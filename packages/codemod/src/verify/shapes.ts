import { isJavaScript } from "../load/paths.ts";
import type { Version } from "./judge.ts";

/** What importers see of a file, as `tsc --incremental` has it too. Nothing where that is not known. */
export function shapeOf(path: string, version: Version): string | undefined {
  // The declarations that TypeScript writes for JavaScript leave too much out.
  return isJavaScript(path) ? undefined : withPlainImports(version.declarationsOf(path));
}

/** Whether a name is imported only as a type shows to nobody, unless it is exported again. */
function withPlainImports(declarations: string | undefined): string | undefined {
  if (/^export (?:\{ .* \}|default \S+|= \S+);/m.test(declarations ?? "")) return declarations;
  return declarations?.replace(/^import .*/gm, (line) => line.replace(/\btype (?=[\w${*])/g, ""));
}
