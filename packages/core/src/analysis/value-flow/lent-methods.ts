// A method can run on another object than the one that declares it: a mixin's, or an option's.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isFunction,
  isStatic,
  isThis,
  receiversIn,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode } from "../program/bindings.ts";
import type { ClassNode } from "../program/classes.ts";
import { membersNamed, writesOf } from "../program/names.ts";
import { calleesOf } from "./callees.ts";
import { prototypeReadsOf } from "./class-uses.ts";
import { findMember, foreignBaseOf, lineageOf } from "./hierarchy.ts";
import type { Members } from "./members.ts";
import { isInheritedByAll } from "./shapes.ts";
import { isMerge } from "./slots.ts";
import { unnamedWritesTo } from "./unnamed-writes.ts";
import { flowOf } from "./uses.ts";

/**
 * The functions that use `this` and that the access may run, apart from the members of the
 * receiver's own `classes`.
 */
export function lentMethodsAt(
  callee: Access,
  classes: readonly ClassNode[],
  project: Project,
  claimed: readonly ClassNode[] = [],
): readonly FunctionNode[] {
  const name = accessedName(callee);
  if (name === undefined) return [];
  const declarations = () => project.checker.getSymbolAtLocation(callee)?.declarations ?? [];
  if (!callOf(callee)) {
    // Object.create(withGetters).total
    const accessors = looseAccessorsAmong(membersNamed(name, project));
    return accessors.length > 0 && declarations().length === 0 ? accessors : [];
  }
  const isMissing = noneDeclares(classes, name, project);
  const namesakes = membersNamed(name, project);
  const meant = claimed.flatMap((one) => findMember(one, name, project));
  const candidates = [
    ...looseMethodsAmong(namesakes, project),
    ...looseMethodsAmong(writesOf(name, project), project),
    ...(isMissing ? copiedMethodsAmong(meant.length > 0 ? meant : namesakes, project) : []),
  ];
  if (candidates.length === 0) return [];

  // Object.assign(this, options)
  if (classes.some((one) => unnamedWritesTo(one, name, "instance", project).length > 0))
    return candidates;
  const { functions, unseen } = calleesOf(callee, project);
  const isForeign = declarations().some((one) => !isOwnCode(one, project));
  const isLoose = (one: FunctionNode) => usesThis(one) && !ts.isClassLike(one.parent);
  return [...(isMissing || (unseen && !isForeign) ? candidates : []), ...functions.filter(isLoose)];
}

function noneDeclares(classes: readonly ClassNode[], name: string, project: Project): boolean {
  return (
    classes.length > 0 &&
    classes.every(
      (one) => findMember(one, name, project).length === 0 && !foreignBaseOf(one, project),
    )
  );
}

/** Whether the method can only be one that `App.prototype[name] = plugin` or the like installs. */
export function isInstalledUnnamed(
  name: string,
  classes: readonly ClassNode[],
  project: Project,
): boolean {
  const isAddedTo = (prototype: Access) => {
    const member = accessOn(prototype);
    if (member) return accessedName(member) === undefined && !!writeTo(member);
    const { parent } = prototype;
    return ts.isCallExpression(parent) && parent.arguments[0] === prototype;
  };
  return (
    !isInheritedByAll(name) &&
    noneDeclares(classes, name, project) &&
    classes
      .flatMap((one) => lineageOf(one, project))
      .some((one) => prototypeReadsOf(one, project).some(isAddedTo))
  );
}

function usesThis(node: ts.Node): node is FunctionNode {
  return isFunction(node) && receiversIn(node).some(isThis);
}

const looseAccessorsAmong = memo((members: Members) =>
  members.filter(ts.isAccessor).filter((one) => !ts.isClassLike(one.parent) && usesThis(one)),
);

/** The methods that `{ ...source }` copies, as far as the source's type lists them. */
export function methodsSpreadFrom(
  source: ts.Expression,
  project: Project,
): readonly FunctionNode[] {
  return methodsOfType(project.checker.getTypeAtLocation(source), project);
}

const methodsOfType = memo((type: ts.Type, project: Project) =>
  looseMethodsAmong(
    type.getProperties().flatMap(({ valueDeclaration }) => valueDeclaration ?? []),
    project,
  ),
);

/** The functions that literals and assignments supply. Their types find them, without a search. */
const looseMethodsAmong = memo((members: readonly ts.Node[], { checker }: Project) =>
  members
    .flatMap((member): readonly ts.Node[] => {
      if (ts.isClassLike(member.parent)) return [];
      const written = ts.isShorthandPropertyAssignment(member)
        ? member.name
        : ts.isPropertyAssignment(member)
          ? member.initializer
          : isAccess(member) && writeTo(member)?.value;
      const value = written ? unwrap(written) : member;
      const isCall = ts.isCallExpression(value);
      if (!ts.isIdentifier(value) && !isAccess(value) && !isCall) return [value];
      const signatures = checker.getTypeAtLocation(value).getCallSignatures();
      // debounce(function () {}) hands its `this` on.
      return [
        ...signatures.flatMap(({ declaration }) => declaration ?? []),
        ...(isCall ? value.arguments : []),
      ];
    })
    .filter(usesThis),
);

/** The methods of the classes whose prototype is read, as `applyMixins` does. */
function copiedMethodsAmong(members: readonly ts.Node[], project: Project): FunctionNode[] {
  return members.flatMap((member) => {
    const { parent } = member;
    const isMethod = usesThis(member) && !isStatic(member) && ts.isClassLike(parent);
    return isMethod && prototypeReadsOf(parent, project).length > 0 ? [member] : [];
  });
}

/** The literals that a spread gives the methods of this one, and the calls that copy them anywhere. */
export const borrowersOf = memo((literal: ts.ObjectLiteralExpression, project: Project) => {
  const borrowers = new Set<ts.Node>([literal]);
  const isHandedOn = (node: ts.Expression, { length }: readonly unknown[]) =>
    length > 0 || !isAccess(node.parent);
  for (const node of borrowers) {
    if (!ts.isObjectLiteralExpression(node)) continue;
    const inside = node.properties.flatMap((one) =>
      receiversIn(ts.isPropertyAssignment(one) ? one.initializer : one),
    );
    for (const value of [...flowOf([{ node }], project, [], isHandedOn).values, ...inside]) {
      const { parent } = value;
      if (ts.isSpreadAssignment(parent)) borrowers.add(parent.parent);
      else if (ts.isCallExpression(parent) && parent.arguments[0] !== value) {
        if (isMerge(parent, project)) borrowers.add(parent);
      }
    }
  }
  return [...borrowers].slice(1);
});
