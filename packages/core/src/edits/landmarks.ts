// The places in a file that an edit must be careful of.
import { forEachComment } from "ts-api-utils";
import ts from "typescript";
import { statementsOf } from "../ast/ts/bound-syntax.ts";
import { descendants, walk } from "../ast/ts/tree.ts";
import { memo } from "../base/memo.ts";
import type { Span } from "../model/change.ts";
import { spanOf } from "./spans.ts";
import { firstIndex } from "./text.ts";

const commentsOf = memo((file: ts.SourceFile) => {
  const comments: Span[] = [];
  forEachComment(file, (_text, { pos, end }) => void comments.push({ file, start: pos, end }));
  return comments.sort((a, b) => a.start - b.start);
});

export function commentsIn({ file, start, end }: Span): Span[] {
  if (!/\/[/*]/.test(file.text.slice(start, end))) return [];
  const comments = commentsOf(file);
  return comments.slice(
    firstIndex(comments, (one) => one.start >= start),
    firstIndex(comments, (one) => one.end > end),
  );
}

const literalsOf = memo((file: ts.SourceFile) =>
  descendants(
    file,
    (node) => ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node) || ts.isJsxText(node),
  ),
);

/** The string, template or JSX text that a line starts in. */
export function literalAround(file: ts.SourceFile, lineStart: number): ts.Node | undefined {
  const literals = literalsOf(file);
  const literal = literals[firstIndex(literals, ({ end }) => end >= lineStart)];
  if (!literal) return undefined;
  if (ts.isJsxText(literal)) return literal.pos < lineStart ? literal : undefined;
  return literal.getStart(file) < lineStart ? literal : undefined;
}

export const statementBoundsOf = memo((file: ts.SourceFile) => {
  const [starts, ends, emptyBodies] = [new Set<number>(), new Set<number>(), new Set<number>()];
  walk(file, (node): undefined => {
    if (ts.isEmptyStatement(node) && !statementsOf(node.parent)) emptyBodies.add(node.end);
    for (const { start, end } of statementsOf(node)?.map(spanOf) ?? []) {
      starts.add(start);
      ends.add(end);
    }
  });
  return { starts, ends, emptyBodies };
});
