// Keeps `this`, and the moment at which the object is found, for a member that is listed.
import ts from "typescript";
import {
  effectIn,
  Effects,
  type Forward,
  ignoresThis,
  isFixedSource,
  isMethod,
  isMethodCall,
  mayBeDetached,
  type MemberUse,
  ownerHasMember,
  type Proxied,
} from "../../analysis/index.ts";
import { isAssignment, isFunction } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import type { MemberForm } from "./forms.ts";

export interface Forwarding {
  /** `bound` is a getter that binds a method, and `optional` one that allows for there being none. */
  readonly how: "method" | "data" | "bound" | "optional";
  /** The uses that take the member from its object, where it may be a method that needs `this`. */
  readonly detached: readonly MemberUse[];
}

/** `proxy.name()`, and not `proxy.name?.()`. */
export function isPlainCall(use: MemberUse): boolean {
  return use.kind === "call" && !use.call.questionDotToken;
}

export function forwardingOf(
  proxied: Proxied,
  { source, isBound }: Forward,
  { name, uses, isOnlyCalled }: Pick<MemberForm, "name" | "uses" | "isOnlyCalled">,
): Forwarding {
  const { project } = proxied;
  const isCalled = isOnlyCalled || uses.some(isMethodCall);

  // A method finds its object after the arguments are evaluated, where the trap found it before.
  const isSteady =
    source.steps.length === 0 &&
    isFixedSource(source, proxied) &&
    (source.owner.kind === "target" || !effectIn(source.owner.node, project));
  const mayInterfere = (use: MemberUse) =>
    use.kind === "call" && use.call.arguments.some((one) => runsOwnCode(one, project));
  if (isOnlyCalled && (isSteady || !uses.some(mayInterfere)))
    return { how: "method", detached: [] };

  const isFunction = uses.some(isPlainCall) || isMethod(proxied, source.owner, name);
  const detached = isFunction === false ? [] : uses.filter((use) => mayBeDetached(use, project));
  const needsBinding = isCalled || (isBound && detached.length > 0);
  if (!needsBinding || ignoresThis(proxied, source, name)) return { how: "data", detached: [] };
  if (!isCalled && !isFunction) return { how: "data", detached };
  const isSure = ownerHasMember(proxied, source.owner, name) === true || uses.every(isPlainCall);
  return { how: isSure ? "bound" : "optional", detached };
}

/** Whether the project's own code can run, or be waited for, while the expression is evaluated. */
function runsOwnCode(node: ts.Expression, project: Project): boolean {
  if (isFunction(node)) return false;
  const { code, openings } = new Effects([node], project);
  const assigns = descendants(node, isAssignment, (one) => !isFunction(one)).length > 0;
  return assigns || code.size > 1 || openings.has("unknown") || openings.has("suspension");
}
