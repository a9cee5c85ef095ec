// Whether an object that takes several classes still has this one when it is used.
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
  variablesOf,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { Effects } from "../effects/effects.ts";
import { alwaysFollows } from "../effects/order.ts";
import { frameOf, loopAround, suspendsBetween } from "../effects/sequence.ts";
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
  const intervening = otherSwapsOf(claim, others);
  if (intervening.length === 0 && targetClasses.length <= 1) return true;
  if (isJustReturned(use, site.node, intervening, project)) return true;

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
  // A site that picks its class at run time may intervene itself.
  if (targetClasses.length > 1 && !arrivesOnce && !isDirect) return false;
  return intervening.every((node) => {
    if (runnerOf(node) !== runner) return false;
    if (node.end <= site.node.pos) return isDirect || (arrivesOnce && !loopAround(node, site.node));
    return isDirect && use.parent.end <= node.pos && !loopAround(use, node, site.node);
  });
}

function otherSwapsOf(claim: ClassClaim, others: readonly ClassClaim[]): ts.Node[] {
  const { site, method, targetClasses } = claim;
  const isOther = (other: ClassClaim) =>
    other !== claim &&
    (other.method !== method ||
      other.targetClasses.length > 1 ||
      other.targetClasses[0] !== targetClasses[0]) &&
    !(site.kind === "patch" && other.site.kind === "patch" && site.name !== other.site.name);
  return others.filter(isOther).map((other) => other.site.node);
}

/** The same for a `this` in the target class's own code: whether the class lasts as long as the method. */
export function keepsClassInside(
  claim: ClassClaim,
  others: readonly ClassClaim[],
  receiver: ts.Expression,
  project: Project,
): boolean {
  const { site, origins, targetClasses } = claim;
  const isRepeated =
    targetClasses.length > 1 && !origins.every((one) => reachesOnce(one, claim, project));
  const intervening = [...otherSwapsOf(claim, others), ...(isRepeated ? [site.node] : [])];
  const method = thisOwnerOf(receiver);
  if (intervening.length === 0 || !method || !isFunction(method)) return true;
  // A closure, a generator, and what follows an `await` run at a later time.
  const isLate =
    frameOf(receiver) !== method ||
    !!method.asteriskToken ||
    suspendsBetween(method, method.name ?? method, receiver);
  return !isLate && new Effects([method], project).mayRunAny(intervening) === "no";
}

/** In a loop, a variable that outlives the round may hold the result of an earlier one. */
function mayBeStale(use: ts.Expression, swap: ts.Node, project: Project): boolean {
  const loop = loopAround(swap, use);
  const holder = namedBinding(use, project);
  return !!loop && !(holder && isConstant(holder, project));
}

/** Whether the function can be called again between its swap and the use. */
function mayReenter(runner: ts.Node, swap: ts.Node, use: ts.Node, project: Project): boolean {
  if (!isFunction(runner)) return false;
  const calls = descendants(runner, isInvocation).filter(
    ({ pos, end }) => pos >= swap.end && end <= use.pos,
  );
  return new Effects(calls, project).mayRun(swap) !== "no";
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

/** `asBox(cube).use()`, or the same through a constant, with no other swap in between. */
function isJustReturned(
  use: ts.Expression,
  swap: ts.Node,
  intervening: readonly ts.Node[],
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
  const declarations = variablesOf(first);
  const steps = [...declarations, ...(statementsOf(first.parent) ?? [])];
  const between = steps.flatMap((one): ts.Node[] => {
    if (one.pos <= holder.pos || one.pos > use.pos) return [];
    if (!contains(one, use) || loopAround(use, use, first)) return [one];
    const mayRunCode = (node: ts.Node) =>
      isInvocation(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node);
    return descendants(one, mayRunCode).filter(({ end }) => end <= use.pos);
  });
  return new Effects(between, project).mayRunAny([swap, ...intervening]) === "no";
}
