// Which code of one function can run after which, and which functions run in between.
import ts from "typescript";
import {
  accessedName,
  isAccess,
  isAsync,
  isFunction,
  isInvocation,
  runnerOf,
  statementsOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants, walk } from "../../ast/ts/tree.ts";
import { reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { builtInName, collectionOf, EACH_ITEM, TWO_ITEMS } from "../program/builtins.ts";
import { membersNamed } from "../program/names.ts";
import { calleesOf } from "../value-flow/callees.ts";

/** The call, such as `rows.forEach(...)`, that runs this inline callback before it returns. */
export function loopCallOf(node: ts.Node): ts.CallExpression | undefined {
  if (!ts.isArrowFunction(node) && !ts.isFunctionExpression(node)) return undefined;
  const { parent } = wrapped(node);
  if (!ts.isCallExpression(parent) || isAsync(node) || node.asteriskToken) return undefined;
  const callee = unwrap(parent.expression);
  const name = isAccess(callee) ? (accessedName(callee) ?? "") : "";
  return EACH_ITEM.test(name) || TWO_ITEMS.test(name) || name === "reduce" ? parent : undefined;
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

/** The functions that the node calls itself. `undefined` if it lets any code run. */
const callsIn = memo((root: ts.Node, project: Project): ts.Node[] | undefined => {
  const called: ts.Node[] = [];
  const openings: ts.Node[] = [];
  const call = (callee: ts.Expression) => {
    const { functions, unseen } = calleesOf(callee, project);
    called.push(...functions);
    if (unseen) openings.push(callee);
  };
  walk(root, (node) => {
    if (node !== root && isFunction(node) && !loopCallOf(node)) return false;
    const isPause = ts.isAwaitExpression(node) || ts.isYieldExpression(node);
    if (isPause || (ts.isForOfStatement(node) && node.awaitModifier)) openings.push(node);
    if (isAccess(node))
      called.push(...membersNamed(accessedName(node) ?? "", project).filter(ts.isAccessor));
    if (!isInvocation(node)) return true;
    const callee = unwrap(node.expression);
    const kind = isAccess(callee) ? collectionOf(callee, project) : undefined;
    if (!kind && !CALLS_NOTHING.test(builtInName(callee, project) ?? "")) call(callee);
    else if (kind === "array" && isAccess(callee) && EACH_ITEM.test(accessedName(callee) ?? ""))
      for (const callback of node.arguments?.slice(0, 1) ?? []) call(callback);
    return true;
  });
  return openings.length > 0 ? undefined : called;
});

const CALLS_NOTHING =
  /^(?:Object|Reflect|JSON|Math|Array|console|Date|Number|String|Boolean|Map|Set|\w*Error|parse(?:Int|Float)|\w+Storage)\b/;

/** Every function that can run while the nodes do. `undefined` if there is no telling. */
export function functionsRunBy(
  nodes: readonly ts.Node[],
  project: Project,
): ReadonlySet<ts.Node> | undefined {
  const direct = nodes.flatMap((node) => callsIn(node, project) ?? []);
  const all = reachable(direct, (code) => callsIn(code, project) ?? []);
  return [...nodes, ...all].every((node) => callsIn(node, project)) ? all : undefined;
}
