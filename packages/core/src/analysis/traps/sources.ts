import ts from "typescript";
import { receiversIn } from "../../ast/ts/bound-syntax.ts";
import { cacheIn, resetOf } from "../effects/caches.ts";
import { effectIn } from "../effects/purity.ts";
import { isConstant, namedBinding } from "../program/bindings.ts";
import { foreignBaseOf } from "../value-flow/hierarchy.ts";
import { membersOfShape, methodsOf } from "../value-flow/shapes.ts";
import type { ForwardSource } from "./answers.ts";
import type { Proxied } from "./proxied.ts";
import { shapesOf } from "./queries.ts";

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
