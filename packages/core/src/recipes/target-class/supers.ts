// Whether `object.name` can stand in for `super.name` in a target class.
import ts from "typescript";
import { assignmentsOf, type ClassNode, findMember } from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isSuper,
  prototypeOwner,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";

/** `super.name` reads the base's prototype, so it finds no field and skips the object's own property. */
export function checkSuperUses(
  member: ts.Node,
  commonBase: ClassNode | undefined,
  project: Project,
): Obstacle[] {
  return receiversIn(member)
    .filter(isSuper)
    .flatMap((receiver) => {
      const access = accessOn(receiver);
      const name = access && accessedName(access);
      const refuse = (why: string) =>
        obstacle("unmovable-member", receiver, `${quoted(receiver.parent)} ${why}.`);
      const isKnown = commonBase && name !== undefined;
      const found = isKnown ? findMember(commonBase, name, project) : [];
      if (!access || name === undefined || !(callOf(access) ?? found.some(ts.isGetAccessor)))
        return refuse("has no equal outside a subclass");
      const own = (isKnown ? assignmentsOf(commonBase, name, project) : []).find(
        (one) => !isAccess(one) || !prototypeOwner(one.expression),
      );
      return own && !found.some(ts.isSetAccessor)
        ? refuse(`passes by the object's own \`${name}\`, from ${quoted(own)}`)
        : [];
    });
}
