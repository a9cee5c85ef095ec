// Breaks a line that an edit has made wider than its file is written.
import ts from "typescript";
import { callOf } from "../ast/ts/bound-syntax.ts";
import { walk } from "../ast/ts/tree.ts";
import { indentAt, lineEndAt } from "./spans.ts";
import { styleOf } from "./style.ts";
import type { Splice } from "./text.ts";

/** The limits that projects set. A file's is taken to be the first that all its lines keep. */
const WIDTHS = [120, 140, 160];

/** A comment that speaks of its own or the next line would lose part of what it covers. */
const LINE_DIRECTIVE = /-disable-(?:next-)?line|-ignore\b|@ts-expect-error/;

/** `parsed` gives the tree of `text`, which is the edited `original`. */
export function lineBreaks(
  original: ts.SourceFile,
  text: string,
  parsed: () => ts.SourceFile,
): Splice[] {
  const widest = linesOf(original.text).reduce((most, [line]) => Math.max(most, line.length), 0);
  const limit = WIDTHS.find((width) => width >= widest) ?? Infinity;
  return linesOf(text).flatMap(({ 0: line, index: start }, index, lines) => {
    if (line.length <= limit || LINE_DIRECTIVE.test(line + (lines[index - 1]?.[0] ?? "")))
      return [];
    const end = start + line.length;
    const own = indentAt(text, start);
    const indentBefore = (offset: number) =>
      text[offset] === ")" ? own : own + styleOf(original).indent;
    const fits = (breaks: readonly number[]) =>
      [start, ...breaks].every((from, at) => {
        const piece = text.slice(from, breaks[at] ?? end).trimEnd();
        return (at > 0 ? indentBefore(from).length : 0) + piece.length <= limit;
      });
    const breaks = breaksIn(parsed(), start, end).find(fits) ?? [];
    return breaks.map((offset) => ({
      start: start + text.slice(start, offset).trimEnd().length,
      end: offset,
      text: lineEndAt(text, start) + indentBefore(offset),
    }));
  });
}

function linesOf(text: string) {
  return [...text.matchAll(/^.+$/gm)];
}

/** Each way to break the line, as the offsets that would start a line. Lists come last. */
function breaksIn(file: ts.SourceFile, start: number, end: number): number[][] {
  const ways: number[][] = [];
  const lists: number[][] = [];
  walk(file, (node) => {
    if (node.end < start || node.pos > end || ts.isTemplateExpression(node)) return false;
    const list = listOf(node);
    const breaks = list ?? operatorsOf(node);
    const isOnLine = node.getStart() >= start && breaks.every((one) => one > start && one < end);
    if (breaks.length > 0 && isOnLine) (list ? lists : ways).push(breaks);
    return true;
  });
  return [...ways, ...lists];
}

/** Where a conditional, `a && b` or a chain of calls may go on in a new line. */
function operatorsOf(node: ts.Node): number[] {
  if (ts.isConditionalExpression(node))
    return [node.questionToken.getStart(), node.colonToken.getStart()];
  if (ts.isBinaryExpression(node) && /^(?:&&|\|\||\?\?)$/.test(node.operatorToken.getText()))
    return [node.right.getStart()];
  const isLink = ts.isPropertyAccessExpression(node) && ts.isCallExpression(node.expression);
  return isLink && callOf(node) ? [node.getChildAt(1).getStart()] : [];
}

/** The start of each argument or parameter, and the closing parenthesis. */
function listOf(node: ts.Node): number[] | undefined {
  const items: readonly ts.Node[] | undefined =
    ts.isCallExpression(node) || ts.isNewExpression(node)
      ? node.arguments
      : ts.isFunctionLike(node) && !ts.isArrowFunction(node)
        ? node.parameters
        : undefined;
  if (!items?.length) return undefined;
  const closing = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  return closing && [...items, closing].map((one) => one.getStart());
}
