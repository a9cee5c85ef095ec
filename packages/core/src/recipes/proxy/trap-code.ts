// Quotes the parts of a trap that live on in new code.
import ts from "typescript";
import { isFunction, statementsOf } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { insertAt, insertBefore } from "../../edits/change.ts";
import { copyOf, quote } from "../../edits/code.ts";
import {
  endWithComment,
  lineStartAt,
  spanOf,
  startsLine,
  withComments,
} from "../../edits/spans.ts";
import type { Code, Edit } from "../../model/change.ts";

/** Statements with the comments above and beside them, and the blank lines between them. */
export function quoteSteps(steps: readonly ts.Statement[], edits: readonly Edit[] = []): Code[] {
  return steps.map((step, index) => [
    index > 0 ? gapAbove(step) : "",
    quote({ ...withComments(step), end: endWithComment(step) }, edits),
  ]);
}

export function gapAbove(statement: ts.Statement): string {
  const { file, start } = withComments(statement);
  return /\n\s*\n/.test(file.text.slice(statement.pos, start)) ? "\n" : "";
}

/** Declarations above a statement, with a blank line on either side. */
export function declareAbove(statement: ts.Statement, declarations: Code): Edit {
  const isApart = statementsOf(statement.parent)?.[0] === statement || gapAbove(statement) !== "";
  const edit = insertBefore(statement, declarations, "\n\n");
  const { file, start } = edit;
  if (isApart || !startsLine(file.text, start)) return edit;
  const lineStart = lineStartAt(file.text, start);
  return {
    ...insertAt(file, lineStart, ["\n", declarations, "\n\n"]),
    alignWith: start,
    end: start,
  };
}

/** The comments that stand directly above a statement, as one piece or none. */
export function commentsAbove(statement: ts.Statement): Code[] {
  const { file, start } = withComments(statement);
  const { length } = file.text.slice(start, spanOf(statement).start).trimEnd();
  return length > 0 ? [copyOf({ file, start, end: start + length })] : [];
}

/** Whether the expression makes a Proxy, or a function of several lines. Nobody wants that twice. */
export function holdsCode(node: ts.Expression): boolean {
  const isProxy = (one: ts.NewExpression) => one.expression.getText() === "Proxy";
  return (
    descendants(node, ts.isNewExpression).some(isProxy) ||
    descendants(node, isFunction).some((one) => one.getText().includes("\n"))
  );
}
