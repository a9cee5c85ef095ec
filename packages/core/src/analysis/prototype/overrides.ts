// What may run in place of a method that a class declares.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  isAccess,
  isAssignment,
  wrapped,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { firstOf } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { type ClassNode, instanceMembersOf, type Member } from "../program/classes.ts";
import { builtInName } from "../program/external-names.ts";
import { flowOfClass, prototypeReadsOf } from "../value-flow/class-uses.ts";
import { subclassesOf } from "../value-flow/hierarchy.ts";
import { assignmentsOf } from "../value-flow/members.ts";
import { nearestReadsOf } from "../value-flow/nullness.ts";

/** The first override of the member in a subclass that the project has. */
export function overrideOf(owner: ClassNode, name: string, project: Project): Member | undefined {
  // A mixin's class extends whatever it is given, and so is no class's known subclass.
  const mixins = flowOfClass(owner, project).uses.flatMap((use) =>
    use.kind === "extend" ? [use.node] : [],
  );
  return firstOf(
    [...subclassesOf(owner, project), ...mixins],
    (one) => instanceMembersOf(one).get(name)?.[0],
  );
}

/** The left side of each `object.name = ...` that may replace a method of the class. */
export function replacementsOf(
  owner: ClassNode,
  name: string,
  project: Project,
): readonly ts.Node[] {
  const isMethod = instanceMembersOf(owner).get(name)?.some(ts.isMethodDeclaration);
  return isMethod ? assignmentsOf(owner, name, project) : [];
}

/** Each `Box.prototype`, or the uses of the variable that it is put in. */
function prototypeValuesOf(owner: ClassNode, project: Project): ts.Expression[] {
  return prototypeReadsOf(owner, project).flatMap((read) => nearestReadsOf(read, project));
}

/** `Box.prototype.paint = ...` */
export const prototypePatchOf = memo((owner: ClassNode, project: Project) =>
  firstOf(prototypeValuesOf(owner, project), (read) => {
    const member = accessOn(read);
    return member && writeTo(member)?.node;
  }),
);

/** The `Box.prototype` in `mixInto(Box.prototype)`: one that other code may add to. */
export const handedPrototypeOf = memo((owner: ClassNode, project: Project) =>
  prototypeValuesOf(owner, project)
    .map(wrapped)
    .find((node) => {
      const { parent } = node;
      const member = accessOn(node);
      if (member) return writeTo(member) !== undefined && accessedName(member) === undefined;
      if (isAssignment(parent))
        return !isAccess(parent.left) || accessedName(parent.left) !== "__proto__";
      if (!ts.isCallExpression(parent)) return false;
      const callee = builtInName(parent.expression, project) ?? "";
      return !(
        callee === "Object.create" ||
        (callee.endsWith(".setPrototypeOf") && parent.arguments[1] === node)
      );
    }),
);
