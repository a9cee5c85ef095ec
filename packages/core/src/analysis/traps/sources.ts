import ts from "typescript";
import { isAccess, receiversIn, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains } from "../../ast/ts/tree.ts";
import { cacheIn, resetOf } from "../effects/caches.ts";
import { Effects } from "../effects/effects.ts";
import { effectIn } from "../effects/purity.ts";
import { isConstant, namedBinding } from "../program/bindings.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { foreignBaseOf } from "../value-flow/hierarchy.ts";
import { membersOfShape, methodsOf } from "../value-flow/shapes.ts";
import { type ForwardSource, OWN } from "./answers.ts";
import type { TrapPath } from "./paths.ts";
import type { Proxied } from "./proxied.ts";
import { shapesOf } from "./queries.ts";
import { keyOfOwner } from "./run.ts";

/** Whether reaching the object twice in a row is the same as reaching it once. */
export function isRepeatableSource({ steps, owner }: ForwardSource, { project }: Proxied): boolean {
  const result = owner.kind === "object" ? owner.node : undefined;
  const parts = result ? [...steps, result] : steps;
  return parts.every((one) => !effectIn(one, project)) || !!cacheIn(steps, result, project);
}

/** Whether the source gives one object for as long as the Proxy lives. */
export function isFixedSource({ steps, owner }: ForwardSource, { project }: Proxied): boolean {
  if (owner.kind === "target") return true;
  const cache = cacheIn(steps, owner.node, project);
  if (cache) return !resetOf(cache, project);
  const binding = namedBinding(owner.node, project);
  return steps.length === 0 && !!binding && isConstant(binding, project);
}

/** The code that gets a `this` when the member is used. `undefined` if some cannot be seen. */
export function codeBehind(
  proxied: Proxied,
  { owner }: ForwardSource,
  name: string | undefined,
  how: "call" | "read",
) {
  const { project } = proxied;
  const shapes = shapesOf(proxied, owner);
  if (!shapes || name === undefined) return undefined;
  if (how === "call") return methodsOf(shapes, name, project);
  const isSeen = shapes.every(
    (shape) =>
      !ts.isClassLike(shape) ||
      !foreignBaseOf(shape, project) ||
      membersOfShape(shape, name, project)[0],
  );
  return isSeen
    ? shapes.flatMap((shape) => membersOfShape(shape, name, project)).filter(ts.isAccessor)
    : undefined;
}

/** Whether the method is known to make no use of `this`. */
export function ignoresThis(
  proxied: Proxied,
  source: ForwardSource,
  name: string | undefined,
): boolean {
  return (
    codeBehind(proxied, source, name, "call")?.every((code) => receiversIn(code).length === 0) ??
    false
  );
}

/** The unbound functions that a path of the `get` trap may end in. `undefined` if some cannot be seen. */
export function functionsHandedOut(
  proxied: Proxied,
  name: string,
  { end, run }: TrapPath,
): readonly FunctionNode[] | undefined {
  if (
    end.kind === "member" &&
    run.guesses.get(`callable ${keyOfOwner(end.owner)}`)?.holds === false
  )
    return [];
  if (end.kind === "member")
    return end.isBound
      ? []
      : codeBehind(proxied, { ...OWN.source, owner: end.owner }, name, "call");
  if (end.kind === "function") return [end.node];
  if ((end.kind === "object" || end.kind === "other") && ts.isExpression(end.node)) {
    const { functions, unseen } = calleesOf(end.node, proxied.project);
    return unseen ? undefined : functions;
  }
  return end.kind === "lost" || end.kind === "other" ? undefined : [];
}

/** Whether running the nodes may put another object behind the Proxy. */
export function maySwitchIn(
  nodes: readonly ts.Node[],
  { steps, owner }: ForwardSource,
  { project }: Proxied,
) {
  if (owner.kind === "target") return false;
  const cache = cacheIn(steps, owner.node, project);
  const holder = cache?.holder ?? unwrap(owner.node);
  if (!isAccess(holder) && !ts.isIdentifier(holder)) return false;
  const isSwitch = (write: ts.Node) => !cache || !contains(cache.filling, write);
  return new Effects(nodes, project).mayWrite(holder, isSwitch) !== "no";
}
