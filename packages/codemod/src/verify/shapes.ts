import { isJavaScript } from "../load/paths.ts";
import type { Version } from "./judge.ts";

/** Whether importers may see other types, which is how `tsc --incremental` decides too. */
export function changesShape(path: string, before: () => Version, after: Version): boolean {
  // The declarations that TypeScript writes for JavaScript leave too much out.
  if (isJavaScript(path)) return true;
  const shape = withPlainImports(after.declarationsOf(path));
  return shape === undefined || shape !== withPlainImports(before().declarationsOf(path));
}

/** Whether a name is imported only as a type shows to nobody, unless it is exported again. */
function withPlainImports(declarations: string | undefined): string | undefined {
  if (/^export (?:\{ .* \}|default \S+|= \S+);/m.test(declarations ?? "")) return declarations;
  return declarations?.replace(/^import .*/gm, (line) => line.replace(/\btype (?=[\w${*])/g, ""));
}
