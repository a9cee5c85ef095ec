import ts from "typescript";
import {
  type ClassNode,
  constructorOf,
  instanceMembersOf,
  type Member,
  nameOfClass,
  typeReferencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isDecorated,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { checkOtherUses } from "../target-class/retire.ts";
import type { HelperSet } from "./helper-set.ts";
import { checkMovable } from "./movable.ts";

/** Whether the class can become a plain holder of helpers, since it has no instances or subclasses. */
export function canRetire(
  targetClass: ClassNode,

  helpers: HelperSet,
  dropped: ReadonlySet<ts.Node>,
  project: Project,
): boolean {
  const { commonBase } = helpers;
  const hasInterface = targetClass.heritageClauses?.some(
    ({ token }) => token === ts.SyntaxKind.ImplementsKeyword,
  );
  if (
    hasInterface ||
    isDecorated(targetClass) ||
    constructorOf(targetClass) ||
    nameOfClass(targetClass) === "default"
  )
    return false;
  // With no common base, a borrowed method's parameter is typed after the class itself.
  if (
    (!commonBase && helpers.isOnlyBorrowed) ||
    checkOtherUses(targetClass, commonBase, dropped, project).length > 0
  )
    return false;
  const isGone = (node: ts.Node) => ts.findAncestor(node, (one) => dropped.has(one));
  const isPlainUse = (receiver: ts.Expression) => {
    const access = accessOn(receiver);
    return (
      access &&
      (callOf(access) ??
        !instanceMembersOf(targetClass).get(accessedName(access))?.some(ts.isMethodDeclaration))
    );
  };
  // A member that no site reaches moves with the rest, unless that would put the plan at risk.
  const canMove = (members: readonly Member[]) =>
    helpers.has(members) ||
    (checkMovable(members, targetClass, commonBase, project).length === 0 &&
      members.flatMap(receiversIn).every(isPlainUse));
  return (
    typeReferencesTo(targetClass, project).every(isGone) &&
    [...instanceMembersOf(targetClass).values()].every(canMove)
  );
}
