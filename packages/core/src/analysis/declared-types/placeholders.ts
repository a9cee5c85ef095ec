// What a function puts in a list after a failure, in the place of the real items.
import ts from "typescript";
import { accessedName, accessOn, isAccess, isFunction, unwrap } from "../../ast/ts/bound-syntax.ts";
import { ITEM } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { localReadsOf } from "../value-flow/nullness.ts";
import type { Use } from "../value-flow/use.ts";
import { flowOf, type Start } from "../value-flow/uses.ts";
import { picksFrom } from "./picks.ts";

/**
 * `made` stands in after a failure, and the code has no use for it: all that it asks of an item of
 * `list` is members that `made` lacks, and it throws for want of one.
 */
export function isUselessPlaceholder(
  made: ts.NewExpression,
  list: ts.Expression,
  project: Project,
): boolean {
  if (!ts.findAncestor(made, handlesFailure)) return false;
  // A pick is checked by itself, and a loop gets to the placeholder anyway.
  const isLoopedOver = localReadsOf(list, project).every(({ parent }) =>
    ts.isForOfStatement(parent),
  );
  const items: readonly Start[] | undefined = isLoopedOver
    ? [{ node: list, path: [ITEM] }]
    : picksFrom(list, project)?.map((node) => ({ node }));
  const type = project.checker.getTypeAtLocation(made);
  const isLacking = (use: Use) =>
    (use.kind === "read" || use.kind === "call") &&
    use.name !== undefined &&
    !type.getProperty(use.name);
  // item.column.name
  const throws = ({ kind, node }: Use) => {
    const next = ts.isExpression(node) ? accessOn(node) : undefined;
    return kind === "call" || (!!next && !next.questionDotToken);
  };
  return !!items?.every((item) => {
    const { uses } = flowOf([item], project);
    return uses.every(isLacking) && uses.some(throws);
  });
}

function handlesFailure(node: ts.Node): boolean {
  if (!isFunction(node) || !ts.isCallExpression(node.parent)) return ts.isCatchClause(node);
  const callee = unwrap(node.parent.expression);
  return isAccess(callee) && accessedName(callee) === "catch";
}
