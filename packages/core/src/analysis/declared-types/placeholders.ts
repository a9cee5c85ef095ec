// What a function puts in a list after a failure, in the place of the real items.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  isAccess,
  isFunction,
  statementsOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { statementAlwaysReaching } from "../effects/order.ts";
import { referencesTo } from "../program/bindings.ts";
import { nearestReadsOf } from "../value-flow/nullness.ts";

/** `made` stands in after a failure, and the loop over `list` throws on it as it is. */
export function isFatalPlaceholder(
  made: ts.NewExpression,
  list: ts.Expression,
  project: Project,
): boolean {
  const [read, other] = nearestReadsOf(list, project);
  const loop = read?.parent;
  if (other || !loop || !ts.isForOfStatement(loop) || !ts.findAncestor(made, handlesFailure))
    return false;
  const isBeside = statementAlwaysReaching(list)?.parent === loop.parent;
  const [item] = ts.isVariableDeclarationList(loop.initializer)
    ? loop.initializer.declarations
    : [];
  const first = statementsOf(loop.statement)?.[0];
  const type = project.checker.getTypeAtLocation(made);
  // item.column.name, where the placeholder has no `column`
  const throws = (name: ts.Expression) => {
    const access = accessOn(name);
    const member = access && accessedName(access);
    const next = access && accessOn(access);
    return (
      !!member &&
      !!next &&
      !next.questionDotToken &&
      !type.getProperty(member) &&
      statementAlwaysReaching(next) === first
    );
  };
  return isBeside && !!first && !!item && referencesTo(item, project).some(throws);
}

function handlesFailure(node: ts.Node): boolean {
  if (!isFunction(node) || !ts.isCallExpression(node.parent)) return ts.isCatchClause(node);
  const callee = unwrap(node.parent.expression);
  return isAccess(callee) && accessedName(callee) === "catch";
}
