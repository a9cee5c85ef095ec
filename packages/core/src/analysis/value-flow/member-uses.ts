// How a use treats a member: by which names, and whether as a method.
import ts from "typescript";
import { accessedName, accessOn, isAccess, wrapped } from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { THIS_BINDERS } from "../../platform/subclassing.ts";
import { namesMeantBy } from "./constants.ts";
import type { MemberUse } from "./use.ts";
import { flowOf } from "./uses.ts";

/** `undefined` for a computed name whose values are not all known. */
export function namesUsedBy({ name, node }: MemberUse, project: Project): string[] | undefined {
  if (name !== undefined) return [name];
  if (ts.isElementAccessExpression(node)) return namesMeantBy(node.argumentExpression, project);
  const key = ts.isBindingElement(node) ? node.propertyName : undefined;
  return key && ts.isComputedPropertyName(key) ? namesMeantBy(key.expression, project) : undefined;
}

/** Called on its object, as a template's tag is too. */
export function isMethodCall({ kind, node }: MemberUse): boolean {
  return kind === "call" || (isAccess(node) && ts.isTaggedTemplateExpression(wrapped(node).parent));
}

/** Whether what is read, if it is a function, may be called away from its object. */
export function mayBeDetached(use: MemberUse, project: Project): boolean {
  if (use.kind !== "read" || isMethodCall(use)) return false;
  const isForFunctions = (name: string | undefined) => THIS_BINDERS.has(name ?? "");
  const next = isAccess(use.node) ? accessOn(use.node) : undefined;
  if (next) return isForFunctions(accessedName(next));
  return flowOf([{ node: use.node }], project).uses.some(
    (one) =>
      (one.kind === "invoke" && !ts.isNewExpression(one.node)) ||
      one.kind === "escape" ||
      (one.kind === "call" && isForFunctions(one.name)),
  );
}

/** Whether what is read reaches code that may compare it with another, as a list of listeners does. */
export function mayBeKept(use: MemberUse, project: Project): boolean {
  return (
    use.kind === "read" &&
    flowOf([{ node: use.node }], project).uses.some(({ kind }) => kind === "escape")
  );
}
