// Stretches of a file's text, and the lines that they lie on.
import ts from "typescript";
import { docsOf, isJavaScript } from "../ast/ts/tree.ts";
import type { Span } from "../model/change.ts";

export function spanOf(source: ts.Node | Span): Span {
  if (!("getSourceFile" in source))
    return { file: source.file, start: source.start, end: source.end };
  const file = source.getSourceFile();
  return { file, start: startOf(source, file), end: endOf(source, file) };
}

/** A JSDoc cast's comment is part of each expression that begins with the cast. */
function startOf(node: ts.Node, file: ts.SourceFile): number {
  const start = node.getStart(file);
  if (file.text[start] !== "(" || !isJavaScript(file)) return start;
  let first: ts.Node | undefined = node;
  while (first && !ts.isParenthesizedExpression(first))
    first = ts.forEachChild(first, (one) => one);
  const doc = first?.getStart(file) === start ? docsOf(first).at(-1) : undefined;
  return doc?.tags?.some(ts.isJSDocTypeTag) ? doc.pos : start;
}

/** In code without semicolons, the one that starts the next line belongs to that line. */
function endOf(node: ts.Node, file: ts.SourceFile): number {
  const { text } = file;
  if (text[node.end - 1] !== ";" || !startsLine(text, node.end - 1)) return node.end;
  return node.getChildren(file).at(-2)?.end ?? node.end;
}

const PRAGMA =
  /^\/\/\/\s*<|^\/\*!|@(?:ts-(?:no)?check|jsx\w*|flow|file\w*|module|license|\w+-environment)\b|^\/\*\s*(?:eslint(?!-disable-(?:next-)?line)|global)/;
/** Not the word in a sentence about the code. */
const LEGAL_NOTICE = /^[\s/*@]*(?:copyright|SPDX-)|©|copyright:? (?:\(c\)|\d{4})|\(c\) copyright/im;
const LINE_DIRECTIVE = /^\/\/\s*(?:eslint-disable-next-line|\w+-ignore|@ts-expect-error)/;

/** The end of the last comment above the node that is about the whole file, or else 0. */
export function headerEndAbove(node: ts.Node): number {
  const { text } = node.getSourceFile();
  let headerEnd = 0;
  let isInNotice = false;
  for (const { pos, end } of ts.getLeadingCommentRanges(text, node.pos) ?? []) {
    const comment = text.slice(pos, end);
    // A notice in line comments runs on to the end of their paragraph.
    const runsOn: boolean =
      isInNotice && !/\n\s*\n/.test(text.slice(headerEnd, pos)) && !LINE_DIRECTIVE.test(comment);
    const isNotice = LEGAL_NOTICE.test(comment);
    isInNotice = comment.startsWith("//") && (isNotice || runsOn);
    if (isInNotice || isNotice || PRAGMA.test(comment)) headerEnd = end;
  }
  return headerEnd;
}

/** From the first comment that stands directly above the node, to the node's end. */
export function withComments(node: ts.Node): Span {
  const span = spanOf(node);
  const { text } = span.file;
  const headerEnd = node.pos === 0 ? headerEndAbove(node) : 0;
  let { start } = span;
  for (const comment of (ts.getLeadingCommentRanges(text, node.pos) ?? []).toReversed()) {
    if (comment.pos >= start) continue;
    if (comment.pos < headerEnd) break;
    if (/\n\s*\n/.test(text.slice(comment.end, start)) || !startsLine(text, comment.pos)) break;
    start = comment.pos;
  }
  return { ...span, start };
}

/** The end of the node, or of a comment that follows it on its line. */
export function endWithComment(node: ts.Node): number {
  const { file, end } = spanOf(node);
  return ts.getTrailingCommentRanges(file.text, end)?.at(-1)?.end ?? end;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function lineStartAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

export function startsLine(text: string, offset: number): boolean {
  let before = offset;
  while (text[before - 1] === " " || text[before - 1] === "\t") before--;
  return before === 0 || text[before - 1] === "\n";
}

export function indentAt(text: string, offset: number): string {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = lineStartAt(text, offset);
  return blanks.exec(text)?.[0] ?? "";
}

/** That of the line at `offset`, since a file may mix them. */
export function lineEndAt(text: string, offset: number): string {
  const next = text.indexOf("\n", offset);
  return text[(next < 0 ? text.lastIndexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n";
}
