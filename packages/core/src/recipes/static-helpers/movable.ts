// Checks that the code of a member means the same as a static method.
import ts from "typescript";
import { type ClassNode, isProtectedIn, type Member, nameOfClass } from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  argumentsObjectIn,
  declaredName,
  isDecorated,
  isFunction,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants, isJavaScript, quoted } from "../../ast/ts/tree.ts";
import { isMemberName } from "../../edits/naming.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle, type Reason, reasonsOf } from "../../model/reasons.ts";
import { checkSuperUses } from "../target-class/supers.ts";
import { isMovable } from "./helper-set.ts";

export function checkMovable(
  members: readonly Member[],
  owner: ClassNode,
  commonBase: ClassNode | undefined,
  project: Project,
): Reason[] {
  const last = members.at(-1);
  const name = declaredName(last?.name);
  const refuse = (at: ts.Node, why: string) =>
    obstacle("unmovable-member", at, `\`${name ?? "A member"}\` ${why}.`);

  const field = members.find((one) => !isMovable(one));
  if (field ?? name?.startsWith("#")) {
    const message = `\`${name ?? ""}\` exists only on real instances of \`${nameOfClass(owner)}\`.`;
    return [obstacle("has-state", field ?? last ?? owner, message)];
  }
  if (!last || !isFunction(last) || !last.body) return [refuse(last ?? owner, "is abstract")];

  const outer = new Set(owner.typeParameters?.map((one) => one.name.text));
  return reasonsOf(
    name !== undefined && isMemberName(name)
      ? undefined
      : refuse(last, "has a name that a helper cannot have"),
    members.filter(isMovable).flatMap((member) => {
      const hiding = member.typeParameters?.find((one) => outer.has(one.name.text));
      return reasonsOf(
        [member, ...member.parameters].some(isDecorated)
          ? refuse(member, "has a decorator, which would see other arguments")
          : undefined,
        hiding && refuse(hiding, "has a type parameter that hides one of its class"),
        checkUnbound(member, commonBase, project),
        checkSuperUses(member, commonBase, project),
      );
    }),
  );
}

/** What ties a function to being called as a method: `arguments`, `typeof this`, `this.#name`. */
export function checkUnbound(
  method: FunctionNode,
  commonBase: ClassNode | undefined,
  project: Project,
): Reason[] {
  const list = argumentsObjectIn(method);
  const query = descendants(method, ts.isTypeQueryNode).find(({ exprName }) =>
    /^this\b/.test(exprName.getText()),
  );
  const accesses =
    commonBase === method.parent ? [] : receiversIn(method).flatMap((one) => accessOn(one) ?? []);
  return reasonsOf(
    list &&
      obstacle("unmovable-member", list, "`arguments` would shift by the new first parameter."),
    query && obstacle("unmovable-member", query, `${quoted(query)} has no meaning in a helper.`),
    accesses.map((access) => checkVisible(access, commonBase, project)),
  );
}

/** `this.#name`, or a `protected` member of the base, is out of reach through a parameter. */
function checkVisible(
  access: Access,
  commonBase: ClassNode | undefined,
  project: Project,
): Obstacle | undefined {
  const name = accessedName(access);
  if (name?.startsWith("#"))
    return obstacle("has-state", access, `${quoted(access)} exists only on real instances.`);
  if (name === undefined || !commonBase || isJavaScript(access)) return undefined;
  if (!isProtectedIn(commonBase, name, project)) return undefined;
  const message = `${quoted(access)} is protected, so only a subclass's own methods may use it.`;
  return obstacle("unmovable-member", access, message);
}
