// The names of helpers, and of the parameter that replaces `this`.
import ts from "typescript";
import {
  type ClassNode,
  instanceMembersOf,
  lineageOf,
  nameOfClass,
  namesAskedOf,
  staticMembersOf,
  subclassesOf,
} from "../../analysis/index.ts";
import { declaredName, receiversIn } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains } from "../../ast/ts/tree.ts";
import { chooseName, freshName, lowerFirst, upperFirst } from "../../edits/naming.ts";
import type { Project } from "../../model/project.ts";
import { RESERVED_STATIC_NAMES } from "../../platform/subclassing.ts";
import type { Helper, Movable } from "./helper-set.ts";

export function helperNameOf(member: Movable, owner: ClassNode, project: Project): string {
  const own = declaredName(member.name) ?? "";
  return freeStaticName(
    ts.isSetAccessor(member) ? `set${upperFirst(own)}` : own,
    own,
    owner,
    project,
  );
}

/** `candidate`, unless that is taken in the family of the class by something other than `own`. */
export function freeStaticName(
  candidate: string,
  own: string,
  owner: ClassNode,
  project: Project,
): string {
  const family = [...lineageOf(owner, project), ...subclassesOf(owner, project)];
  const isFree = (name: string) =>
    !RESERVED_STATIC_NAMES.has(name) &&
    !namesAskedOf(owner, project).has(name) &&
    family.every(
      (one) =>
        !staticMembersOf(one).has(name) && (name === own || !instanceMembersOf(one).has(name)),
    );
  return isFree(candidate) ? candidate : chooseName([`${candidate}Of`], isFree);
}

/** After the object's class, unless the function uses that name already. */
export function receiverNameFor(method: FunctionNode, className: string): string {
  const name = freshName(method, lowerFirst(className), "self", "target");
  return receiversIn(method).length > 0 ? name : `_${name}`;
}

/** The name that replaces `this` at `node`. Overloads share that of the implementation. */
export function receiverNameIn(
  { movable, builtInBase, receiverClass, owner }: Helper,
  node: ts.Node,
): string {
  const member =
    movable.findLast(ts.isMethodDeclaration) ?? movable.find((one) => contains(one, node));
  const className = builtInBase?.expression.getText() ?? nameOfClass(receiverClass ?? owner);
  return member ? receiverNameFor(member, className) : "";
}
