// Which code of one function can run after which.
import ts from "typescript";
import {
  accessedName,
  isAccess,
  isAsync,
  isFunction,
  runnerOf,
  statementsOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { modelNamed } from "../program/models.ts";

/** The call, such as `rows.forEach(...)`, that runs this inline callback before it returns. */
export function loopCallOf(node: ts.Node): ts.CallExpression | undefined {
  if (!ts.isArrowFunction(node) && !ts.isFunctionExpression(node)) return undefined;
  const { parent } = wrapped(node);
  if (!ts.isCallExpression(parent) || isAsync(node) || node.asteriskToken) return undefined;
  const callee = unwrap(parent.expression);
  const name = isAccess(callee) ? (accessedName(callee) ?? "") : "";
  return modelNamed(`Array#${name}`, parent)?.calls?.includes(
    parent.arguments.indexOf(wrapped(node)),
  )
    ? parent
    : undefined;
}

/** The function or file whose run evaluates `node`. Such callbacks count as loops in it. */
export function frameOf(node: ts.Node): ts.Node {
  let frame = runnerOf(node);
  while (loopCallOf(frame)) frame = runnerOf(frame);
  return frame;
}

export function commonAncestor(first: ts.Node, second: ts.Node): ts.Node {
  return ts.findAncestor(first, (one) => contains(one, second)) ?? first.getSourceFile();
}

/**
 * Whether `later` can be evaluated after `first`, in one run of `scope`, which holds both. The
 * rounds of the loops in `apart` have nothing to do with each other.
 */
export function leadsTo(
  first: ts.Node,
  later: ts.Node,
  scope: ts.Node,
  apart: readonly ts.Node[] = [],
): boolean {
  const common = commonAncestor(first, later);
  let hasLeft = false;
  for (let inner = first; inner !== scope && !ts.isSourceFile(inner); inner = inner.parent) {
    const { parent } = inner;
    if (ts.isTryStatement(parent) || isFunction(parent)) hasLeft = false;
    if (parent === common && !hasLeft && comesAfter(inner, later)) return true;
    const isAround = parent !== scope && contains(parent, later) && !apart.includes(parent);
    if (isAround && !hasLeft && repeats(parent, first) && repeats(parent, later)) return true;
    hasLeft ||= leavesFunction(parent);
  }
  return false;
}

/** For two parts of one parent. */
function comesAfter(part: ts.Node, later: ts.Node): boolean {
  const { parent } = part;
  if (parent === later) return true;
  if (later.pos < part.end) return false;
  if (ts.isIfStatement(parent)) return part === parent.expression;
  if (ts.isConditionalExpression(parent)) return part === parent.condition;
  if (!ts.isCaseBlock(parent)) return true;
  const last = lastStatementOf(part);
  return !last || !ts.isBreakOrContinueStatement(last);
}

function repeats(loop: ts.Node, inner: ts.Node): boolean {
  if (ts.isForOfStatement(loop) || ts.isForInStatement(loop))
    return !contains(loop.expression, inner);
  if (ts.isForStatement(loop)) return !loop.initializer || !contains(loop.initializer, inner);
  return ts.isIterationStatement(loop, false) || loopCallOf(loop) !== undefined;
}

function lastStatementOf(node: ts.Node): ts.Node | undefined {
  const last = statementsOf(node)?.at(-1);
  return last && ts.isBlock(last) ? lastStatementOf(last) : last;
}

/** Whether the only ways out of the node are `return` and `throw`. */
const leavesFunction = memo((node: ts.Node): boolean => {
  const last = lastStatementOf(node) ?? node;
  return (
    (ts.isReturnStatement(last) || ts.isThrowStatement(last)) &&
    descendants(node, ts.isBreakOrContinueStatement, (one) => !isFunction(one)).length === 0
  );
});

/** A loop that repeats `first` and `second`, but not `outside`. */
export function loopAround(
  first: ts.Node,
  second: ts.Node,
  outside?: ts.Node,
): ts.Node | undefined {
  return ts.findAncestor(first, (one) => {
    if (isFunction(one)) return "quit";
    return (
      ts.isIterationStatement(one, false) &&
      contains(one, second) &&
      !(outside && contains(one, outside))
    );
  });
}

/** At the top of a module nothing else of that module's can run meanwhile. */
export function suspendsBetween(runner: ts.Node, first: ts.Node, second: ts.Node): boolean {
  const suspends = (node: ts.Node): node is ts.Node =>
    isSuspension(node) && node.pos >= first.end && node.end <= second.end;
  return (
    isFunction(runner) && descendants(runner, suspends, (node) => !isFunction(node)).length > 0
  );
}

export function isSuspension(node: ts.Node): boolean {
  return (
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    (ts.isForOfStatement(node) && !!node.awaitModifier)
  );
}
