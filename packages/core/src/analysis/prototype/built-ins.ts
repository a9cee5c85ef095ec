// Target classes that extend `Map`, `Array` and their like, which are not classes to the compiler.
import ts from "typescript";
import { firstOf } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import {
  BUILT_INS_IGNORING_SUBCLASS,
  MEMBERS_USED_BY_BUILT_INS,
  SPECIES_METHODS,
} from "../../platform/subclassing.ts";
import {
  type ClassNode,
  extendsClauseOf,
  instanceMembersOf,
  type Member,
} from "../program/classes.ts";
import { baseOf, foreignBaseOf } from "../value-flow/hierarchy.ts";
import type { Origin } from "../value-flow/origin.ts";
import { hasMember } from "./claims.ts";

/** The `extends` clause, where it names a built-in. */
export function builtInBaseOf(targetClass: ClassNode, project: Project) {
  const isBuiltIn = !baseOf(targetClass, project) && foreignBaseOf(targetClass, project)?.isBuiltIn;
  return isBuiltIn ? extendsClauseOf(targetClass) : undefined;
}

/** Whether each origin is a direct instance of the built-in base, and the class only adds members. */
export function addsToBuiltIn(
  targetClass: ClassNode,
  origins: readonly Origin[],
  isSwap: boolean,
  project: Project,
): boolean {
  const clause = builtInBaseOf(targetClass, project);
  if (!clause || origins.length === 0) return false;
  const name = clause.expression.getText();
  const isPlain = ({ kind, node }: Origin) =>
    kind === "made" &&
    (ts.isNewExpression(node)
      ? node.expression.getText() === name
      : ts.isArrayLiteralExpression(node) && name === "Array");
  const base = project.checker.getApparentType(project.checker.getTypeAtLocation(clause));
  const isNew = (member: string | undefined) =>
    member !== undefined &&
    !member.startsWith("@@") &&
    !project.checker.getPropertyOfType(base, member);
  return (
    (!isSwap || BUILT_INS_IGNORING_SUBCLASS.has(name)) &&
    origins.every(isPlain) &&
    [...instanceMembersOf(targetClass).keys()].every(isNew)
  );
}

/** Whether the member is one by which an array or a promise constructs its own subclass. */
export function makesMoreOfItsClass(
  owner: ClassNode | undefined,
  name: string,
  project: Project,
): boolean {
  return !!owner && SPECIES_METHODS.has(name) && !!foreignBaseOf(owner, project)?.isBuiltIn;
}

/** A method or accessor of `layer` that its built-in base may use without the program naming it. */
export function overrideOfBuiltIn(
  layer: ClassNode,
  commonBase: ClassNode | undefined,
  project: Project,
): Member | undefined {
  if (!commonBase || !foreignBaseOf(commonBase, project)?.isBuiltIn) return undefined;
  return firstOf(MEMBERS_USED_BY_BUILT_INS, (name) => {
    const member = instanceMembersOf(layer).get(name)?.find(ts.isFunctionLike);
    return member && hasMember(commonBase, name, project) ? member : undefined;
  });
}
