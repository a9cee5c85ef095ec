// Finds a member's uses by its name, for the objects that cannot be followed one by one.
import ts from "typescript";
import {
  callOf,
  declaredName,
  isAccess,
  isFunction,
  keyName,
  unwrap,
  wrapped,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains } from "../../ast/ts/tree.ts";
import { addTo, groupBy, unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { referencesTo } from "../program/bindings.ts";
import type { ClassNode } from "../program/classes.ts";
import { membersNamed, type Mention, mentionsOf, writesOf } from "../program/names.ts";
import { classNamedBy, lineageOf } from "./hierarchy.ts";
import { originsOf } from "./origins.ts";
import { indexByReceiver, mayBelongTo } from "./receiver-types.ts";
import { isMerge } from "./slots.ts";

export type Members = ReturnType<typeof membersNamed>;

/** Each use of the name whose receiver's type allows it to be `owner`, or an instance of it. */
export function possibleUsesOf(
  owner: ClassNode,
  name: string,
  project: Project,
  only?: "writes",
): readonly Mention[] {
  const mentions = only ? writesOf(name, project) : mentionsOf(name, project);
  if (mentions.length === 0) return [];
  if (name.startsWith("#")) return mentions.filter((mention) => contains(owner, mention));
  return byReceiver(mentions, project)(owner);
}

const byReceiver = memo((mentions: readonly Mention[], project: Project) =>
  indexByReceiver(mentions, project, (mention) => [
    isAccess(mention) ? unwrap(mention.expression) : mention.parent,
  ]),
);

const byTarget = memo((members: Members, project: Project) =>
  indexByReceiver(members, project, ({ parent }) =>
    ts.isObjectLiteralExpression(parent) ? targetsOfLiteral(parent, project) : [],
  ),
);

const byOwner = memo((members: Members) => groupBy(members, ({ parent }): ts.Node => parent));

const settersAmong = memo((members: Members) => members.filter(ts.isSetAccessor));

/** The members of this name that the class or literal declares. */
export function declaredBy(owner: ts.Node, name: string, project: Project): Members {
  return byOwner(membersNamed(name, project)).get(owner) ?? [];
}

/**
 * What may give the class or an instance a member of this name from outside its declaration: the
 * `x.name` of an assignment, the property in `Object.assign(x, { name })`, or those of a descriptor.
 */
export function assignmentsOf(owner: ClassNode, name: string, project: Project): ts.Node[] {
  const merged = byTarget(membersNamed(name, project), project)(owner);
  const defined = (descriptorsByName(project).get(name) ?? [])
    .filter(({ target }) => mayBelongTo(owner, unwrap(target), project))
    .flatMap(({ descriptor }): readonly ts.Node[] =>
      ts.isObjectLiteralExpression(descriptor) ? descriptor.properties : [descriptor],
    );
  return [...possibleUsesOf(owner, name, project, "writes"), ...merged, ...defined];
}

const descriptorsByName = memo((project: Project) => {
  const found = new Map<string | undefined, { target: ts.Expression; descriptor: ts.Node }[]>();
  const argumentsOf = (name: string) =>
    mentionsOf(name, project)
      .filter(isAccess)
      .map((callee) => [...(callOf(callee)?.arguments ?? [])]);
  for (const [target, key, descriptor] of argumentsOf("defineProperty"))
    if (target && key && descriptor) addTo(found, keyName(key), { target, descriptor });
  for (const [target, table] of argumentsOf("defineProperties")) {
    if (!target || !table || !ts.isObjectLiteralExpression(table)) continue;
    for (const { name, initializer } of table.properties.filter(ts.isPropertyAssignment))
      addTo(found, declaredName(name), { target, descriptor: initializer });
  }
  return found;
});

/** The `get` or `set` of a property descriptor. */
export function isDescriptorAccessor(node: ts.Node): boolean {
  return ts.isObjectLiteralElementLike(node) && /^[gs]et$/.test(declaredName(node.name) ?? "");
}

/** A method is its own code; that of a field or an assignment is each function that it may hold. */
export function functionsOf(member: ts.Node, project: Project): FunctionNode[] {
  if (isFunction(member)) return [member];
  const isField = ts.isPropertyAssignment(member) || ts.isPropertyDeclaration(member);
  const value = ts.isShorthandPropertyAssignment(member)
    ? member.name
    : isField
      ? member.initializer
      : isAccess(member) && writeTo(member)?.value;
  const origins = value ? originsOf(value, project) : [];
  return origins.flatMap((origin) => (origin.kind === "function" ? [origin.node] : []));
}

/** The members of this name whose class or literal is seen to make what `receiver` holds. */
export function ownedBy(receiver: ts.Expression, name: string, project: Project): Members {
  if (membersNamed(name, project).length === 0) return [];
  const makers = originsOf(receiver, project).flatMap(({ node }): ts.Node[] => {
    const maker = ts.isNewExpression(node) ? classNamedBy(node.expression, project) : node;
    return maker && ts.isClassLike(maker) ? lineageOf(maker, project) : [node];
  });
  return unique(makers).flatMap((maker) => declaredBy(maker, name, project));
}

/** The setters that an assignment to `receiver.name` may run. */
export function settersOn(receiver: ts.Expression, name: string, project: Project) {
  const setters = settersAmong(membersNamed(name, project));
  if (setters.length === 0) return [];
  const byType = setters.filter(
    ({ parent }) => ts.isClassLike(parent) && mayBelongTo(parent, unwrap(receiver), project),
  );
  return [...byType, ...ownedBy(receiver, name, project).filter(ts.isSetAccessor)];
}

/** What `Object.assign` copies the literal onto, directly or from a constant. */
const targetsOfLiteral = memo((literal: ts.ObjectLiteralExpression, project: Project) => {
  const { parent } = wrapped(literal);
  const names = ts.isVariableDeclaration(parent) ? referencesTo(parent, project) : [literal];
  return names.map(wrapped).flatMap((source) => {
    const call = source.parent;
    if (!ts.isCallExpression(call) || call.arguments.indexOf(source) < 1) return [];
    return isMerge(call, project) ? call.arguments.slice(0, 1).map(unwrap) : [];
  });
});
