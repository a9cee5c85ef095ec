// Whether `object.name` can stand in for a role's `super.name`.
import ts from "typescript";
import { firstOf } from "../../collections.ts";
import { findMember, type ClassNode } from "../../flow/classes.ts";
import { assignmentsOf } from "../../flow/members.ts";
import { obstacle, type Obstacle } from "../../plan/reasons.ts";
import type { Project } from "../../project.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isSuper,
  prototypeOwner,
} from "../../syntax/expressions.ts";
import { receiversIn } from "../../syntax/functions.ts";
import { quoted } from "../../syntax/tree.ts";

/** `super.name` only ever finds code, and passes by what the object itself has under that name. */
export function whySuperStays(
  member: ts.Node,
  floor: ClassNode | undefined,
  project: Project,
): Obstacle | undefined {
  return firstOf(receiversIn(member).filter(isSuper), (receiver) => {
    const access = accessOn(receiver);
    const name = access && accessedName(access);
    const refuse = (why: string) =>
      obstacle("unmovable-member", receiver, `${quoted(receiver.parent)} ${why}.`);
    const isKnown = floor && name !== undefined;
    const found = isKnown ? findMember(floor, name, project) : [];
    if (!access || name === undefined || !(callOf(access) ?? found.some(ts.isGetAccessor)))
      return refuse("has no equal outside a subclass");
    const own = (isKnown ? assignmentsOf(floor, name, project) : []).find(
      (one) => !isAccess(one) || !prototypeOwner(one.expression),
    );
    return own && !found.some(ts.isSetAccessor)
      ? refuse(`passes by the object's own \`${name}\`, from ${quoted(own)}`)
      : undefined;
  });
}
