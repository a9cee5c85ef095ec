// How a file is written, so that new code looks like the rest.
import ts from "typescript";
import { isJavaScript, walk } from "../ast/ts/tree.ts";
import { memo } from "../base/memo.ts";
import { indentAt, startsLine } from "./spans.ts";

export interface Style {
  /** One level. */
  readonly indent: string;
  /** What ends a statement: `;` or nothing. */
  readonly semi: string;
  /** Whether every `if` has braces, as a lint rule may demand. */
  readonly braces: boolean;
  /** Whether `{ name }` is written somewhere. */
  readonly shorthand: boolean;
  /** Whether types are written, which they are not in JavaScript. */
  readonly typed: boolean;
  /** The only parameter of an arrow function, with or without parentheses. */
  readonly parameter: (name: string) => string;
  /** A string literal. */
  readonly string: (text: string) => string;
}

/** Enough to tell, and a bound on the cost in a large file. */
const SAMPLE = 20_000;

const styleOfFile = memo((file: ts.SourceFile): Style => {
  const { text } = file;
  const indents = new Map<string, number>();
  let singles = 0;
  let semicolons = 0;
  const ifs = { braced: 0, bare: 0 };
  let shorthands = 0;
  let bareParameters = 0;
  walk(file, (node) => {
    if (node.pos > SAMPLE) return false;
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent))
      singles += text[node.end - 1] === "'" ? 1 : -1;
    if (takesSemicolon(node))
      semicolons += text[node.end - 1] === ";" && !startsLine(text, node.end - 1) ? 1 : -1;
    if (ts.isIfStatement(node)) ifs[ts.isBlock(node.thenStatement) ? "braced" : "bare"]++;
    if (ts.isShorthandPropertyAssignment(node)) shorthands++;
    const [only, other] = ts.isArrowFunction(node) && !node.type ? node.parameters : [];
    if (only && !other && /^[\w$]+$/.test(only.getText(file)))
      bareParameters += text[only.pos - 1] === "(" && node.getStart(file) < only.pos ? -1 : 1;
    const isNested = ts.isClassElement(node) || ts.isObjectLiteralElement(node);
    if (isNested || (ts.isStatement(node) && ts.isBlock(node.parent))) {
      const [inner, outer] = [indentAt(text, node.getStart(file)), indentAt(text, node.parent.end)];
      const step = inner.startsWith(outer) ? inner.slice(outer.length) : "";
      if (step) indents.set(step, (indents.get(step) ?? 0) + 1);
    }
    return true;
  });
  const mark = singles > 0 ? "'" : '"';
  return {
    indent: [...indents].sort(([, a], [, b]) => b - a)[0]?.[0] ?? /^\t/m.exec(text)?.[0] ?? "  ",
    semi: semicolons < 0 ? "" : ";",
    braces: ifs.braced > 0 && ifs.bare === 0,
    shorthand: shorthands > 0,
    typed: !isJavaScript(file),
    parameter: (name) => (bareParameters > 0 ? name : `(${name})`),
    string(value) {
      const inner = JSON.stringify(value).slice(1, -1);
      return mark === '"'
        ? `"${inner}"`
        : `'${inner.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
    },
  };
});

function takesSemicolon(node: ts.Node): boolean {
  return (
    ts.isVariableStatement(node) ||
    ts.isExpressionStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isImportDeclaration(node) ||
    ts.isPropertyDeclaration(node)
  );
}

export function styleOf(node: ts.Node): Style {
  return styleOfFile(node.getSourceFile());
}
