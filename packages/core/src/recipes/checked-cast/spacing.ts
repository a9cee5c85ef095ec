// Puts a guard between statements, with blank lines where the file sets its own `if`s apart.
import ts from "typescript";
import { statementsOf } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { insertAfter, insertAt, insertBefore } from "../../edits/change.ts";
import { endWithComment, withComments } from "../../edits/spans.ts";
import type { Code, Edit } from "../../model/change.ts";

/** `lead` is a statement that comes before the guard. */
export function guardAbove(statement: ts.Statement, guard: Code, lead?: Code): Edit[] {
  const gap = gapIn(statement.getSourceFile());
  const edit = insertBefore(statement, lead ? [lead, gap, guard] : guard, gap);
  return lead ? [edit] : [...setApart(statement), edit];
}

export function guardBelow(statement: ts.Statement, guard: Code): Edit[] {
  const next = siblingOf(statement, 1);
  const edit = insertAfter(statement, guard, gapIn(statement.getSourceFile()));
  return next ? [edit, ...setApart(next)] : [edit];
}

/** A blank line above the statement, if the file would have one beside an `if` and it has none. */
function setApart(statement: ts.Statement): Edit[] {
  const file = statement.getSourceFile();
  const previous = siblingOf(statement, -1);
  if (!previous || gapIn(file) === "\n" || isApart(statement)) return [];
  const lineEnd = file.text.indexOf("\n", endWithComment(previous));
  if (lineEnd < 0 || lineEnd >= withComments(statement).start) return [];
  return [{ ...insertAt(file, lineEnd + 1, "\n"), alignWith: 0 }];
}

/** Fewer `if`s than this show no habit. */
const MIN_EXAMPLES = 3;

/** What stands between an `if` and the statement beside it. */
export const gapIn = memo((file: ts.SourceFile) => {
  const examples = descendants(file, ts.isIfStatement).filter((one) => siblingOf(one, -1));
  return examples.length >= MIN_EXAMPLES && examples.every(isApart) ? "\n\n" : "\n";
});

function isApart(statement: ts.Statement): boolean {
  return /\n\s*\n/.test(statement.getSourceFile().text.slice(statement.pos, statement.getStart()));
}

function siblingOf(statement: ts.Statement, step: 1 | -1): ts.Statement | undefined {
  const siblings: readonly ts.Statement[] = statementsOf(statement.parent) ?? [];
  const index = siblings.indexOf(statement);
  return index < 0 ? undefined : siblings[index + step];
}
