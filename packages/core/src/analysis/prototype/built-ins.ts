// Roles that extend `Map`, `Array` and their like, which are not classes to the compiler.
import ts from "typescript";
import type { Project } from "../../model/project.ts";
import { type ClassNode, extendsClauseOf, instanceMembersOf } from "../program/classes.ts";
import { baseOf, foreignBaseOf } from "../value-flow/hierarchy.ts";
import type { Origin } from "../value-flow/origin.ts";

/** These never look at the class of their object, as `Array` does to make the result of `map`. */
const IGNORE_THEIR_CLASS = /^(?:(?:Weak)?(?:Map|Set)|Date|URL|URLSearchParams)$/;

/** The `extends` clause, where it names a built-in. */
export function builtInBaseOf(targetClass: ClassNode, project: Project) {
  const isBuiltIn = !baseOf(targetClass, project) && foreignBaseOf(targetClass, project)?.isBuiltIn;
  return isBuiltIn ? extendsClauseOf(targetClass) : undefined;
}

/** Whether each origin makes a plain one of the role's built-in base, and the role only adds to it. */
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
    (!isSwap || IGNORE_THEIR_CLASS.test(name)) &&
    origins.every(isPlain) &&
    [...instanceMembersOf(targetClass).keys()].every(isNew)
  );
}

const ASKS_FOR_SPECIES =
  /^(?:map|filter|slice|splice|concat|flat|flatMap|subarray|then|catch|finally)$/;

/** Whether the member is one by which an array or a promise constructs its own subclass. */
export function makesMoreOfItsClass(
  owner: ClassNode | undefined,
  name: string,
  project: Project,
): boolean {
  return !!owner && ASKS_FOR_SPECIES.test(name) && !!foreignBaseOf(owner, project)?.isBuiltIn;
}
