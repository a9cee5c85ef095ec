// The classes and literals behind a value, and the members that they are sure to have or lack.
import ts from "typescript";
import {
  accessedName,
  declaredName,
  hasModifier,
  isAccess,
  isFunction,
  isThis,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode } from "../program/bindings.ts";
import { type ClassNode, constructorOf, instanceMembersOf } from "../program/classes.ts";
import { memberSources } from "./backward/members.ts";
import { classNamedBy, findMember, foreignBaseOf, lineageOf, subclassesOf } from "./hierarchy.ts";
import type { Origin } from "./origin.ts";
import { resolve } from "./origins.ts";

export type Shape = ClassNode | ts.ObjectLiteralExpression;

/** `undefined` unless each object is a literal, or an instance of one of the project's classes. */
export function shapesAmong(origins: readonly Origin[], project: Project): Shape[] | undefined {
  const found = origins.flatMap((origin): (Shape | undefined)[] => {
    const { node } = origin;
    if (origin.kind === "primitive") return [];
    if (origin.kind === "instance") return [origin.node, ...subclassesOf(origin.node, project)];
    if (origin.kind !== "made" || origin.path.length > 0) return [undefined];
    if (ts.isObjectLiteralExpression(node)) return [node];
    return [ts.isNewExpression(node) ? classNamedBy(node.expression, project) : undefined];
  });
  const shapes = found.filter((one): one is Shape => !!one && isOwnCode(one, project));
  return shapes.length > 0 && shapes.length === found.length ? unique(shapes) : undefined;
}

/** The project's class that a type names, and its subclasses. */
export function shapesOfType(type: ts.Type, project: Project): Shape[] | undefined {
  const symbol = project.checker.getNonNullableType(type).getSymbol();
  const declared = symbol?.valueDeclaration;
  const isInstance = type.getConstructSignatures().length === 0;
  return declared && isInstance && ts.isClassLike(declared) && isOwnCode(declared, project)
    ? [declared, ...subclassesOf(declared, project)]
    : undefined;
}

export function isInheritedByAll(name: string): boolean {
  return name in Object.prototype;
}

export function membersOfShape(shape: Shape, name: string, project: Project): readonly ts.Node[] {
  return ts.isObjectLiteralExpression(shape)
    ? shape.properties.filter((one) => declaredName(one.name) === name)
    : findMember(shape, name, project);
}

/** What a constructor is sure to assign to `this.name`. */
export function firstValuesOf(owner: ClassNode, name: string, project: Project): ts.Expression[] {
  return lineageOf(owner, project)
    .flatMap((one) => constructorOf(one)?.body?.statements ?? [])
    .flatMap((statement) => {
      const node = ts.isExpressionStatement(statement) && statement.expression;
      if (!node || !ts.isBinaryExpression(node)) return [];
      const left = unwrap(node.left);
      const isField = isAccess(left) && isThis(unwrap(left.expression));
      return isField && accessedName(left) === name && node.operatorToken.getText() === "="
        ? [node.right]
        : [];
    });
}

/** Whether `name in object` holds for a new object of this shape. `undefined` if that is open. */
export function startsWithMember(
  shape: Shape,
  name: string,
  project: Project,
): boolean | undefined {
  const members = membersOfShape(shape, name, project);
  if (isInheritedByAll(name)) return true;
  if (ts.isObjectLiteralExpression(shape)) {
    const isOpen = shape.properties.some(
      (one) => (declaredName(one.name) ?? "__proto__") === "__proto__",
    );
    return members.length > 0 || (isOpen ? undefined : false);
  }
  // Whether a field without a value exists depends on how it is compiled.
  const isOnlyDeclared = (one: ts.Node) =>
    (ts.isPropertyDeclaration(one) && !one.initializer) ||
    hasModifier(one, ts.SyntaxKind.AbstractKeyword);
  if (!members.every(isOnlyDeclared) || firstValuesOf(shape, name, project).length > 0) return true;
  const base = foreignBaseOf(shape, project)?.node;
  const inherited = base && project.checker.getTypeAtLocation(base.parent);
  if (inherited?.getProperty(name)) return true;
  const isOpen =
    members.some((one) => !hasModifier(one, ts.SyntaxKind.DeclareKeyword)) ||
    inherited?.getProperties().length === 0 ||
    lineageOf(shape, project).some((one) => instanceMembersOf(one).has(undefined));
  return isOpen ? undefined : false;
}

/** What a member may start as. `undefined` where the shape does not say. */
export function originsOfMember(
  shape: Shape,
  name: string,
  project: Project,
): Origin[] | undefined {
  const members = membersOfShape(shape, name, project);
  const assigned = ts.isClassLike(shape) ? firstValuesOf(shape, name, project) : [];
  const sources = [
    ...members.flatMap(memberSources),
    ...assigned.map((node) => ({ kind: "via" as const, node })),
  ];
  return sources.length > 0 && members.every((one) => isOwnCode(one, project))
    ? resolve(sources, project)
    : undefined;
}

/** The functions that run when the member is called. `undefined` if some cannot be seen. */
export function methodsOf(shapes: readonly Shape[], name: string, project: Project) {
  const origins = shapes.flatMap((shape) => originsOfMember(shape, name, project) ?? [undefined]);
  const code = origins.flatMap((origin) => (origin?.kind === "primitive" ? [] : [origin?.node]));
  return code.every((one) => one !== undefined && isFunction(one)) ? code : undefined;
}

/** The answer that all give, if there is one. */
export function agreed(answers: readonly (boolean | undefined)[]): boolean | undefined {
  return answers.every((one) => one === answers[0]) ? answers[0] : undefined;
}
