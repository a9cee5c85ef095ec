// Keeps `this`, and the moment at which the object is found, for a member that is listed.
import ts from "typescript";
import {
  effectIn,
  Effects,
  type Forward,
  ignoresThis,
  isCallableType,
  isFixedSource,
  isMethod,
  isMethodCall,
  mayBeDetached,
  mayBeKept,
  memberType,
  type MemberUse,
  ownerHasMember,
  type Proxied,
  typeOfOwner,
  writesOf,
} from "../../analysis/index.ts";
import { isAssignment, isFunction, isThis, runnerOf } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { styleOf } from "../../edits/style.ts";
import type { Project } from "../../model/project.ts";
import type { MemberForm } from "./forms.ts";

export interface Forwarding {
  /** `bound` is a getter that binds a method, `optional` allows for there being none, and `tested` for any value. */
  readonly how: "method" | "data" | "bound" | "optional" | "tested";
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

  // A method finds its object and its member after the arguments are evaluated, and the trap did before.
  const isSteady =
    source.steps.length === 0 &&
    isFixedSource(source, proxied) &&
    (source.owner.kind === "target" || !effectIn(source.owner.node, project)) &&
    !mayBeReplaced(name, project);
  if (isOnlyCalled && (isSteady || !argumentsRunCode(uses, project)))
    return { how: "method", detached: [] };

  const isFunction = uses.some(isPlainCall) || isMethod(proxied, source.owner, name);
  const detached = isFunction === false ? [] : uses.filter((use) => mayBeDetached(use, project));
  const needsBinding = isCalled || (isBound && detached.length > 0);
  const staysFresh = isBound && uses.some((use) => mayBeKept(use, project));
  if (!needsBinding || (!staysFresh && ignoresThis(proxied, source, name)))
    return { how: "data", detached: [] };
  if (!isCalled && !isFunction) return { how: "data", detached };
  const isSure =
    isMethod(proxied, source.owner, name) && ownerHasMember(proxied, source.owner, name);
  if (isSure ?? (uses.every(isPlainCall) && !mayBeReplaced(name, project)))
    return { how: "bound", detached };
  const type = memberType(typeOfOwner(proxied, source.owner), name, project);
  const isTyped = !!type && styleOf(proxied.site.file).typed;
  const isOptional = isTyped && isCallableType(project.checker.getNonNullableType(type));
  // A plain call of what is no function throws either way.
  return { how: isOptional || uses.every(isPlainCall) ? "optional" : "tested", detached };
}

/** Whether some code assigns a member of this name, other than a constructor to its own object. */
export function mayBeReplaced(name: string, project: Project): boolean {
  return writesOf(name, project).some(
    (write) => !isThis(write.expression) || !ts.isConstructorDeclaration(runnerOf(write)),
  );
}

export function argumentsRunCode(uses: readonly MemberUse[], project: Project): boolean {
  return uses.some(
    (use) => use.kind === "call" && use.call.arguments.some((one) => runsOwnCode(one, project)),
  );
}

/** Whether the project's own code can run, or be waited for, while the expression is evaluated. */
function runsOwnCode(node: ts.Expression, project: Project): boolean {
  if (isFunction(node)) return false;
  const { code, openings } = new Effects([node], project);
  const assigns = descendants(node, isAssignment, (one) => !isFunction(one)).length > 0;
  return assigns || code.size > 1 || openings.has("unknown") || openings.has("suspension");
}
