// Chooses how each member is written out.
import ts from "typescript";
import {
  askTrap,
  type Forward,
  forwardsTo,
  instanceMembersOf,
  isCallableType,
  isOwn,
  memberType,
  type MemberUse,
  OWN,
  ownerHasMember,
  type Proxied,
  startsWithMember,
  subclassesOf,
  type TrapPath,
  type TrapResult,
} from "../../analysis/index.ts";
import { IMPLICIT_NAMES } from "../../platform/aspects.ts";
import { typeOfProxy } from "./declared-members.ts";
import { type Forwarding, forwardingOf, isPlainCall } from "./receivers.ts";

export type MemberForm = {
  readonly name: string;
  readonly uses: readonly MemberUse[];
  /** Every use calls it there and then. */
  readonly isOnlyCalled: boolean;
  readonly paths: readonly TrapPath[];
  /** A setter that forwards, one that runs these paths of the `set` trap, or none. */
  readonly setter: "forward" | readonly TrapPath[] | undefined;
} &
  /** It reads as `undefined`, and is not listed. */
  (
    | { readonly kind: "absent" }
    /** The target has it, and so will the object that takes the Proxy's place. */
    | { readonly kind: "own"; readonly answer: Forward }
    | ({ readonly kind: "forward"; readonly answer: Forward } & Forwarding)
    /** The trap's code has to run. */
    | { readonly kind: "code" }
  );

/** `keepsTarget` says whether the target's own members are still there after the rewrite. */
export function formOf(
  proxied: Proxied,
  name: string,
  uses: readonly MemberUse[],
  keepsTarget: boolean,
): MemberForm {
  const type = memberType(typeOfProxy(proxied), name, proxied.project);
  const isImplicit = name.startsWith("@@") || IMPLICIT_NAMES.includes(name);
  const isOnlyCalled =
    uses.length > 0
      ? uses.every(isPlainCall)
      : isImplicit || (!!type && isCallableType(type) === true);
  const isCalled = isOnlyCalled || uses.some(isPlainCall);
  const setting = uses.some(({ kind }) => kind === "write")
    ? askTrap(proxied, "set", name)
    : undefined;

  let answer = askTrap(proxied, "get", name, { isCalled });
  const isInSubclass = isOnlyInSubclass(proxied, name);
  if (
    keepsTarget &&
    (isInSubclass || (setting && isOwn(setting))) &&
    isLateField(proxied, name, answer)
  )
    answer = { ...OWN, paths: [] };
  else if (isInSubclass) answer = askTrap(proxied, "get", name, { isCalled, isOnTarget: false });

  const base = { name, uses, isOnlyCalled, paths: answer.paths, setter: undefined };
  if (answer.kind === "absent") return { ...base, kind: "absent" };
  if (answer.kind === "code") return { ...base, kind: "code", setter: setting?.paths };
  if ((keepsTarget || proxied.target.kind === "blank") && isOwn(answer))
    return { ...base, kind: "own", answer };
  const setter = setting && (forwardsTo(setting, answer.source) ? "forward" : setting.paths);
  return { ...base, kind: "forward", answer, setter, ...forwardingOf(proxied, answer, base) };
}

/** A subclass's method hid the trap's answer, and will override a listed member in the same way. */
function isOnlyInSubclass(proxied: Proxied, name: string): boolean {
  const { target, project } = proxied;
  if (target.kind !== "self" || startsWithMember(target.owner, name, project) !== false)
    return false;
  const members = subclassesOf(target.owner, project).flatMap(
    (one) => instanceMembersOf(one).get(name) ?? [],
  );
  return (
    members.length > 0 &&
    (members.every(ts.isFunctionLike) || isLateField(proxied, name, { kind: "code", paths: [] })) &&
    isOwn(askTrap(proxied, "get", name, { isOnTarget: true }))
  );
}

/** A member that not every instance has at all times, and that reads as `undefined` otherwise. */
function isLateField(proxied: Proxied, name: string, answer: TrapResult): boolean {
  if (isOwn(answer) || !isOwn(askTrap(proxied, "get", name, { isOnTarget: true }))) return false;
  const before = askTrap(proxied, "get", name, { isOnTarget: false });
  return (
    before.kind === "absent" ||
    (before.kind === "forward" &&
      before.source.steps.length === 0 &&
      ownerHasMember(proxied, before.source.owner, name) === false)
  );
}
