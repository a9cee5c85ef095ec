// Whether a member's code still means the same as a static method, and what that is then called.
import ts from "typescript";
import {
  type ClassNode,
  findMember,
  instanceMembersOf,
  lineageOf,
  type Member,
  nameOfClass,
  namesAskedOf,
  staticMembersOf,
  subclassesOf,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  argumentsObjectIn,
  declaredName,
  hasModifier,
  isDecorated,
  isFunction,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants, isJavaScript, quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import { chooseName, isMemberName, upperFirst } from "../../edits/naming.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import { whySuperStays } from "../target-class/supers.ts";
import type { Movable } from "./statics.ts";

export function isMovable(member: Member): member is Movable {
  return ts.isMethodDeclaration(member) || ts.isAccessor(member);
}

export function whyUnmovable(
  members: readonly Member[],
  owner: ClassNode,
  commonBase: ClassNode | undefined,
  project: Project,
): Obstacle | undefined {
  const last = members.at(-1);
  const name = declaredName(last?.name);
  const refuse = (at: ts.Node, why: string) =>
    obstacle("unmovable-member", at, `\`${name ?? "A member"}\` ${why}.`);
  const field = members.find((one) => !isMovable(one));
  if (field ?? name?.startsWith("#"))
    return obstacle(
      "has-state",
      field ?? last ?? owner,
      `\`${name ?? ""}\` exists only on real instances of \`${nameOfClass(owner)}\`.`,
    );
  if (!last || !isFunction(last) || !last.body) return refuse(last ?? owner, "is abstract");
  if (name === undefined || !isMemberName(name))
    return refuse(last, "has a name that a helper cannot have");
  const outer = new Set(owner.typeParameters?.map((one) => one.name.text));
  return firstOf(members.filter(isMovable), (member) => {
    if (isDecorated(member) || member.parameters.some(isDecorated))
      return refuse(member, "has a decorator, which would see other arguments");
    const hiding = member.typeParameters?.find((one) => outer.has(one.name.text));
    if (hiding) return refuse(hiding, "has a type parameter that hides one of its class");
    return whyBound(member, commonBase, project) ?? whySuperStays(member, commonBase, project);
  });
}

/** What ties a function to being called as a method. */
export function whyBound(
  method: FunctionNode,
  commonBase: ClassNode | undefined,
  project: Project,
): Obstacle | undefined {
  const list = argumentsObjectIn(method);
  if (list)
    return obstacle(
      "unmovable-member",
      list,
      "`arguments` would shift by the new first parameter.",
    );
  const query = descendants(method, ts.isTypeQueryNode).find(({ exprName }) =>
    /^this\b/.test(exprName.getText()),
  );
  if (query)
    return obstacle("unmovable-member", query, `${quoted(query)} has no meaning in a helper.`);
  return firstOf(receiversIn(method), (receiver) => {
    const access = accessOn(receiver);
    const name = access && accessedName(access);
    if (!access || name === undefined) return undefined;
    if (name.startsWith("#") && commonBase !== method.parent)
      return obstacle("has-state", access, `${quoted(access)} exists only on real instances.`);
    const [member] =
      commonBase && commonBase !== method.parent && !isJavaScript(method)
        ? findMember(commonBase, name, project)
        : [];
    return member && hasModifier(member, ts.SyntaxKind.ProtectedKeyword)
      ? obstacle(
          "unmovable-member",
          access,
          `${quoted(access)} is protected, so only a subclass's own methods may use it.`,
        )
      : undefined;
  });
}

/** What every class has already, as a function. */
const FUNCTION_MEMBERS =
  /^(?:name|length|prototype|constructor|call|apply|bind|caller|arguments|toString|toLocaleString|valueOf|hasOwnProperty|then)$/;

export function helperNameOf(member: Movable, owner: ClassNode, project: Project): string {
  const own = declaredName(member.name) ?? "";
  return freeStaticName(
    ts.isSetAccessor(member) ? `set${upperFirst(own)}` : own,
    own,
    owner,
    project,
  );
}

/** `wish`, unless that is taken in the family of the class by something other than `own`. */
export function freeStaticName(
  wish: string,
  own: string,
  owner: ClassNode,
  project: Project,
): string {
  const family = [...lineageOf(owner, project), ...subclassesOf(owner, project)];
  const isFree = (name: string) =>
    !FUNCTION_MEMBERS.test(name) &&
    !namesAskedOf(owner, project).has(name) &&
    family.every(
      (one) =>
        !staticMembersOf(one).has(name) && (name === own || !instanceMembersOf(one).has(name)),
    );
  return isFree(wish) ? wish : chooseName([`${wish}Of`], isFree);
}
