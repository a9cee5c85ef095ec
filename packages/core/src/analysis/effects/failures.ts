// What a program that carries on after an exception can see of the work that it cut short.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isFunction,
  isInTry,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { namedBinding, referencesTo } from "../program/bindings.ts";
import { callersOf } from "../value-flow/callers.ts";
import { originsOf } from "../value-flow/origins.ts";
import { frameOf } from "./sequence.ts";

/** Whether the project may catch what `at` throws, and `place` is still there to be read then. */
export function outlivesFailure(place: ts.Expression, at: ts.Node, project: Project): boolean {
  const scope = scopeOwning(unwrap(place), at, project);
  if (!scope) return mayBeCaught(at, project);
  const handler = ts.findAncestor(at, ts.isTryStatement);
  return !!handler && contains(scope, handler);
}

/** The block or function, running `at`, whose end is also that of the place. */
function scopeOwning(place: ts.Expression, at: ts.Node, project: Project): ts.Node | undefined {
  let root = place;
  while (isAccess(root)) root = unwrap(root.expression);
  const binding = namedBinding(root, project);
  if (!binding || frameOf(binding) !== frameOf(at)) return undefined;
  const isOnlyName = () =>
    !ts.isParameter(binding) &&
    referencesTo(binding, project).every((name) => name.pos >= at.end || accessOn(name)) &&
    originsOf(root, project).every((origin) => origin.kind === "made" && origin.isParsed);
  if (root !== place && !isOnlyName()) return undefined;
  const isBlockScoped = ts.getCombinedNodeFlags(binding) & ts.NodeFlags.BlockScoped;
  return (isBlockScoped ? ts.findAncestor(binding, ts.isBlock) : undefined) ?? frameOf(binding);
}

/** By a `try` or a promise's `catch`, here or in a caller. */
export function mayBeCaught(at: ts.Node, project: Project): boolean {
  const places = new Set([at]);
  for (const node of places) {
    if (isInTry(node) || hasRejectionHandler(node)) return true;
    const frame = frameOf(node);
    if (!isFunction(frame)) continue;
    const { calls, callbacks } = callersOf(frame, project);
    for (const call of [...calls.map((one) => one.node), ...callbacks]) places.add(call);
  }
  return false;
}

/** `load().then(show).catch(warn)` */
function hasRejectionHandler(node: ts.Node): boolean {
  const method = ts.isCallExpression(node) ? accessOn(node) : undefined;
  const call = method && callOf(method);
  if (!method || !call) return false;
  const name = accessedName(method);
  return (
    name === "catch" || (name === "then" && call.arguments.length > 1) || hasRejectionHandler(call)
  );
}

/** Whether its function calls or throws anything once `step` is done. */
export function mayFailAfter(step: ts.Node): boolean {
  const mayFail = (node: ts.Node): node is ts.Node =>
    (ts.isCallOrNewExpression(node) || ts.isThrowStatement(node)) &&
    node !== step &&
    node.end >= step.end;
  const frame = frameOf(step);
  return descendants(frame, mayFail).some((one) => frameOf(one) === frame);
}
