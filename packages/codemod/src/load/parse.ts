import ts from "typescript";
import { isJavaScript } from "./paths.ts";

const MAX_DEPTH = 1000;

/** `0755`, `"\033"` and `089`, which TypeScript rejects and sloppy JavaScript allows. */
const LEGACY_OCTALS = [1121, 1487, 1488, 1489];

/** The tree of one of the user's files, or why it has none. Binding gives its nodes parents. */
export function parseChecked(
  path: string,
  text: string,
  options: ts.CreateSourceFileOptions,
): ts.SourceFile | string {
  const tooDeep = `It is nested deeper than the limit of ${MAX_DEPTH.toLocaleString("en")} levels.`;
  let file: ts.SourceFile;
  try {
    file = ts.createSourceFile(path, text, options);
  } catch (error) {
    // The parser is a singleton that only clears its state at the end of a parse.
    ts.createSourceFile("empty.ts", "", options);
    if (error instanceof RangeError) return tooDeep;
    throw error;
  }
  if (isDeeperThan(file, MAX_DEPTH)) return tooDeep;

  const error = file.parseDiagnostics.find(
    ({ code }) => !(isJavaScript(path) && LEGACY_OCTALS.includes(code)),
  );
  if (!error) return file;
  const { line } = file.getLineAndCharacterOfPosition(error.start);
  const message = ts.flattenDiagnosticMessageText(error.messageText, " ");
  return `It has a syntax error on line ${line + 1}: ${message}`;
}

function isDeeperThan(root: ts.Node, limit: number): boolean {
  let depth = 0;
  function visit(node: ts.Node): boolean {
    // Each level takes a character at least, give or take the wrappers around a statement.
    if (depth + (node.end - node.pos) < limit) return false;
    if (++depth > limit) return true;
    const found = ts.forEachChild(node, visit) ?? false;
    depth--;
    return found;
  }
  return visit(root);
}
