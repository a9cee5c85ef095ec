// Whether an object that takes several roles still has this one when it is used.
import ts from "typescript";
import {
  accessOn,
  isAsync,
  isFunction,
  isInvocation,
  listedStatementOf,
  returnedBy,
  runnerOf,
  statementsOf,
  thisOwnerOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { alwaysFollows } from "../effects/order.ts";
import { frameOf, functionsRunBy } from "../effects/sequence.ts";
import { isConstant, namedBinding, referencesTo } from "../program/bindings.ts";
import { calleesOf } from "../value-flow/callees.ts";
import type { Origin } from "../value-flow/origin.ts";
import { originFinder } from "../value-flow/origins.ts";
import type { ClassClaim } from "./claims.ts";

/** `others` are the swaps and patches of the same objects. `use` is a receiver. */
export function keepsClass(
  claim: ClassClaim,
  others: readonly ClassClaim[],
  use: ts.Expression,
  project: Project,
): boolean {
  const { site, origins, targetClasses } = claim;
  const rivals = rivalsOf(claim, others);
  if (rivals.length === 0 && targetClasses.length <= 1) return true;
  if (isJustReturned(use, site.node, rivals, project)) return true;

  const runner = runnerOf(site.node);
  const follows =
    contains(use, site.node) ||
    (alwaysFollows(use, site.node, project) && !mayBeStale(use, site.node, project));
  const isDirect =
    follows &&
    runnerOf(use) === runner &&
    !suspendsBetween(runner, site.node, use) &&
    !mayReenter(runner, site.node, use, project);
  const arrivesOnce = origins.every((origin) => reachesOnce(origin, claim, project));
  // A site that picks its role at run time is its own rival.
  if (targetClasses.length > 1 && !arrivesOnce && !isDirect) return false;
  return rivals.every((node) => {
    if (runnerOf(node) !== runner) return false;
    if (node.end <= site.node.pos) return isDirect || (arrivesOnce && !loopAround(node, site.node));
    return isDirect && use.parent.end <= node.pos && !loopAround(use, node, site.node);
  });
}

function rivalsOf(claim: ClassClaim, others: readonly ClassClaim[]): ts.Node[] {
  const { site, method, targetClasses } = claim;
  const isRival = (other: ClassClaim) =>
    other !== claim &&
    (other.method !== method ||
      other.targetClasses.length > 1 ||
      other.targetClasses[0] !== targetClasses[0]) &&
    !(site.kind === "patch" && other.site.kind === "patch" && site.name !== other.site.name);
  return others.filter(isRival).map((other) => other.site.node);
}

/** The same for a `this` in the role's own code: whether the role lasts as long as the method. */
export function keepsClassInside(
  claim: ClassClaim,
  others: readonly ClassClaim[],
  receiver: ts.Expression,
  project: Project,
): boolean {
  const { site, origins, targetClasses } = claim;
  const isOwnRival =
    targetClasses.length > 1 && !origins.every((one) => reachesOnce(one, claim, project));
  const rivals = [...rivalsOf(claim, others), ...(isOwnRival ? [site.node] : [])];
  const method = thisOwnerOf(receiver);
  if (rivals.length === 0 || !method || !isFunction(method)) return true;
  // A closure, a generator, and what follows an `await` run at a later time.
  const isLate =
    frameOf(receiver) !== method ||
    !!method.asteriskToken ||
    suspendsBetween(method, method.name ?? method, receiver);
  const run = functionsRunBy([method], project);
  const mayRun = (node: ts.Node) => run?.has(runnerOf(node)) ?? isCallback(runnerOf(node));
  return !isLate && !rivals.some(mayRun);
}

/** In a loop, a variable that outlives the round may hold the result of an earlier one. */
function mayBeStale(use: ts.Expression, swap: ts.Node, project: Project): boolean {
  const loop = loopAround(swap, use);
  const holder = namedBinding(use, project);
  return !!loop && !(holder && isConstant(holder, project));
}

function isCallback(node: ts.Node): boolean {
  return isFunction(node) && ts.isExpression(node) && isInvocation(wrapped(node).parent);
}

/** Whether the function can be called again between its swap and the use. */
function mayReenter(runner: ts.Node, swap: ts.Node, use: ts.Node, project: Project): boolean {
  if (!isFunction(runner)) return false;
  const calls = descendants(runner, isInvocation).filter(
    ({ pos, end }) => pos >= swap.end && end <= use.pos,
  );
  return calls.some(
    (call) =>
      functionsRunBy([call], project)?.has(runner) ??
      calleesOf(call.expression, project).functions.includes(runner),
  );
}

/** Whether each object is made in the site's function, or for one call of it. */
function reachesOnce(
  { kind, node }: Origin,
  { site, object }: ClassClaim,
  project: Project,
): boolean {
  const runner = runnerOf(site.node);
  if (kind !== "made" || loopAround(site.node, site.node, node)) return false;
  if (runnerOf(node) === runner) return true;
  const parameter = namedBinding(object, project);
  if (parameter?.parent !== runner || !isConstant(parameter, project)) return false;
  const { parent } = wrapped(node);
  const isHeld = ts.isVariableDeclaration(parent) && isConstant(parent, project);
  const passes: ts.Expression[] = isHeld
    ? referencesTo(parent, project).filter((name) => !accessOn(name))
    : [node];
  const [only, other] = passes;
  const call = only && wrapped(only).parent;
  if (!call || other || !ts.isCallExpression(call) || runnerOf(call) !== runnerOf(node))
    return false;
  // The result is the same object, and must not come back.
  const isOnlyWay = calleesOf(call.expression, project).functions.every((one) => one === runner);
  return isOnlyWay && !loopAround(call, call, node) && !comesBack(object, site.node, project);
}

function comesBack(object: ts.Expression, swap: ts.Node, project: Project): boolean {
  const origins = originFinder(project, (node) => node === swap)(object);
  return origins.some(({ kind }) => kind === "given");
}

/** `asRole(cube).use()`, or the same through a constant, with no other swap in between. */
function isJustReturned(
  use: ts.Expression,
  swap: ts.Node,
  rivals: readonly ts.Node[],
  project: Project,
): boolean {
  const runner = runnerOf(swap);
  const holder = namedBinding(use, project);
  const isHeld = holder && ts.isVariableDeclaration(holder) && isConstant(holder, project);
  const source = isHeld ? holder.initializer : use;
  const call = source && unwrap(source);
  if (!call || !ts.isCallExpression(call) || !isFunction(runner) || isAsync(runner)) return false;
  const { functions, unseen } = calleesOf(call.expression, project);
  const isOnlySource = !unseen && functions.length === 1 && functions[0] === runner;
  if (!isOnlySource || !returnedBy(runner).every((one) => unwrap(one) === swap)) return false;
  if (!isHeld) return true;

  const first = listedStatementOf(holder);
  if (!first || runnerOf(use) !== runnerOf(holder)) return false;
  const between = (statementsOf(first.parent) ?? []).flatMap((one): ts.Node[] => {
    if (one.pos <= first.pos || one.pos > use.pos) return [];
    if (!contains(one, use) || loopAround(use, use, first)) return [one];
    const mayRunCode = (node: ts.Node) =>
      isInvocation(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node);
    return descendants(one, mayRunCode).filter(({ end }) => end <= use.pos);
  });
  const run = functionsRunBy(between, project);
  const mayRun = (node: ts.Node) => run?.has(runnerOf(node)) ?? true;
  return [swap, ...rivals].every(
    (node) => !mayRun(node) && !between.some((one) => contains(one, node)),
  );
}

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
function suspendsBetween(runner: ts.Node, first: ts.Node, second: ts.Node): boolean {
  const suspends = (node: ts.Node): node is ts.Node =>
    (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) &&
    node.pos >= first.end &&
    node.end <= second.end;
  return (
    isFunction(runner) && descendants(runner, suspends, (node) => !isFunction(node)).length > 0
  );
}
