// Describes the object that takes a Proxy's place. `adapter` and `explicit-members` share this.
import ts from "typescript";
import {
  foreignBaseOf,
  hasPrivateNames,
  lineageOf,
  type Proxied,
  shapesOf,
} from "../../analysis/index.ts";
import { unique } from "../../base/collections.ts";
import { capturesOf } from "./captures.ts";
import { type Layout, layoutOf } from "./container.ts";
import { type DeclaredMembers, declaredMembersOf } from "./declared-members.ts";
import { listsWholeType } from "./declared-type.ts";
import { formOf, type MemberForm } from "./forms.ts";
import { trapPartsOf } from "./trap-parts.ts";
import { type MemberUsage, memberUsageOf } from "./usage.ts";

export interface MemberList extends Layout {
  readonly proxied: Proxied;
  readonly prefers: "class" | "literal";
  /** The members that the Proxy's type lists. */
  readonly declared: DeclaredMembers | undefined;
  readonly usage: MemberUsage;
  /** The same as `declared` if all of those are listed, used or not. */
  readonly implemented: DeclaredMembers | undefined;
  /** One for each name that is used or implemented. */
  readonly forms: readonly MemberForm[];
  /** The forms that new code is written for. */
  readonly listed: readonly MemberForm[];
  /** The members are added to the Proxy's target, which then takes its place. */
  readonly keepsTarget: boolean;
}

export function memberListOf(proxied: Proxied, prefers: MemberList["prefers"]): MemberList {
  const { target } = proxied;
  const declared = declaredMembersOf(proxied);
  const usage = memberUsageOf(proxied);
  const implemented = listsWholeType({ proxied, prefers, declared, usage }) ? declared : undefined;
  const names = unique([
    ...(declared?.names ?? []).filter((name) => implemented ?? usage.byName.has(name)),
    ...usage.byName.keys(),
  ]);
  const formsWith = (keepsTarget: boolean) =>
    names.map((name) => formOf(proxied, name, usage.byName.get(name) ?? [], keepsTarget));

  // A literal that the trap only reads members of is the object to add them to.
  const keepsTarget =
    target.kind === "self" ||
    (target.kind === "literal" &&
      !capturesOf(proxied, trapPartsOf(proxied, formsWith(true), false)).needsTarget);
  const forms = formsWith(keepsTarget);
  const listed = forms.filter(({ kind }) => kind === "forward" || kind === "code");
  // A reactive store wraps what an object's fields hold too, and cannot reach into a closure.
  const needsClosure =
    usage.mayBeWrapped && !listed.every((form) => worksBehindProxy(form, proxied));
  const layout = layoutOf(proxied, listed, prefers === "class" && !keepsTarget && !needsClosure);
  return { proxied, prefers, declared, usage, implemented, forms, listed, keepsTarget, ...layout };
}

/** Whether the object that the member forwards to is seen to have no `#private` member or internal slot. */
function worksBehindProxy(form: MemberForm, proxied: Proxied): boolean {
  const { project } = proxied;
  const shapes = form.kind === "forward" ? shapesOf(proxied, form.answer.source.owner) : undefined;
  return !!shapes?.every(
    (shape) =>
      !ts.isClassLike(shape) ||
      (!foreignBaseOf(shape, project) && !lineageOf(shape, project).some(hasPrivateNames)),
  );
}
