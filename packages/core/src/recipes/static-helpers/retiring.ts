import ts from "typescript";
import { typeReferencesTo } from "../../flow/class-uses.ts";
import {
  constructorOf,
  instanceMembersOf,
  nameOfClass,
  type ClassNode,
  type Member,
} from "../../flow/classes.ts";
import type { Project } from "../../project.ts";
import { accessedName, accessOn, callOf } from "../../syntax/expressions.ts";
import { receiversIn } from "../../syntax/functions.ts";
import { isDecorated } from "../../syntax/tree.ts";
import { otherUseOf } from "../role/retire.ts";
import type { HelperSet } from "./helper-set.ts";
import { whyUnmovable } from "./movable.ts";

/** Whether the class can become a plain holder of helpers, since nothing else is made of it. */
export function canRetire(
  role: ClassNode,
  floor: ClassNode | undefined,
  helpers: HelperSet,
  dropped: ReadonlySet<ts.Node>,
  project: Project,
): boolean {
  const hasInterface = role.heritageClauses?.some(
    ({ token }) => token === ts.SyntaxKind.ImplementsKeyword,
  );
  if (hasInterface || isDecorated(role) || constructorOf(role) || nameOfClass(role) === "default")
    return false;
  // With no floor, a borrowed method's parameter is typed after the class itself.
  if ((!floor && helpers.isOnlyBorrowed) || otherUseOf(role, floor, dropped, project)) return false;
  const isGone = (node: ts.Node) => ts.findAncestor(node, (one) => dropped.has(one));
  const isPlainUse = (receiver: ts.Expression) => {
    const access = accessOn(receiver);
    return (
      access &&
      (callOf(access) ??
        !instanceMembersOf(role).get(accessedName(access))?.some(ts.isMethodDeclaration))
    );
  };
  // A member that no site reaches moves with the rest, unless that would put the plan at risk.
  const canMove = (members: readonly Member[]) =>
    helpers.has(members) ||
    (!whyUnmovable(members, role, floor, project) &&
      members.flatMap(receiversIn).every(isPlainUse));
  return (
    typeReferencesTo(role, project).every(isGone) &&
    [...instanceMembersOf(role).values()].every(canMove)
  );
}
