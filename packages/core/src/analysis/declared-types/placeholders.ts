// What a function puts in a list after a failure, in the place of the real items.
import ts from "typescript";
import { accessedName, accessOn, isAccess, isFunction, unwrap } from "../../ast/ts/bound-syntax.ts";
import { ITEM } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { localReadsOf } from "../value-flow/nullness.ts";
import type { Use } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";

/**
 * `made` stands in after a failure, and the code has no use for it: all that it asks of an item of
 * `list` is members that `made` lacks, and it throws for want of one.
 */
export function isUselessPlaceholder(
  made: ts.NewExpression,
  list: ts.Expression,
  project: Project,
): boolean {
  // `list.length` would count it.
  const takesItems = ({ parent }: ts.Node) =>
    ts.isElementAccessExpression(parent) || ts.isForOfStatement(parent);
  if (!ts.findAncestor(made, handlesFailure) || !localReadsOf(list, project).every(takesItems))
    return false;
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
  const { uses } = flowOf([{ node: list, path: [ITEM] }], project);
  return uses.every(isLacking) && uses.some(throws);
}

function handlesFailure(node: ts.Node): boolean {
  if (!isFunction(node) || !ts.isCallExpression(node.parent)) return ts.isCatchClause(node);
  const callee = unwrap(node.parent.expression);
  return isAccess(callee) && accessedName(callee) === "catch";
}
