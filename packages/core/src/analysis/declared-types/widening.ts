// The written types that a value passes, and that would have to take plain data in place of a class.
import ts from "typescript";
import {
  declaredName,
  enclosingFunction,
  isAccess,
  isAssignment,
  isInvocation,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode } from "../program/bindings.ts";
import { type ClassNode, classOfType } from "../program/classes.ts";
import { instanceTypeOf } from "../prototype/claims.ts";
import type { Flow } from "../value-flow/use.ts";
import { declaredTypeNodeOf } from "./annotations.ts";

/** The types, but for `own`, that name the class and are given the value or a container of it. */
export function typesCarrying(
  flow: Flow,
  own: ts.TypeNode,
  owner: ClassNode,
  project: Project,
): ts.TypeNode[] {
  const holders = [...flow.values, ...flow.containers].filter(ts.isExpression);
  const written = [
    ...[...flow.aliases].flatMap((one) => declaredTypeNodeOf(one, project) ?? []),
    ...holders.flatMap((node) => typesTaking(node, project)),
  ];
  return unique(written).filter(
    (type) =>
      type !== own && isOwnCode(type, project) && classNamesIn(type, owner, project).length > 0,
  );
}

/** What is written for the place that `node` is put into, and for the call that it is. */
function typesTaking(node: ts.Expression, project: Project): readonly ts.TypeNode[] {
  const { checker } = project;
  const { parent } = node;
  const made = isInvocation(node) ? (node.typeArguments ?? []) : [];
  const declarations = (): readonly (ts.Node | undefined)[] => {
    if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node))
      return [enclosingFunction(node)];
    if (isAssignment(parent) && parent.right === node)
      return checker.getSymbolAtLocation(unwrap(parent.left))?.declarations ?? [];
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
      return (
        checker
          .getContextualType(parent.parent)
          ?.getNonNullableType()
          .getProperty(declaredName(parent.name) ?? "")?.declarations ?? []
      );
    if (isInvocation(parent) && parent.expression !== node) {
      const index = parent.arguments?.indexOf(node) ?? -1;
      return [checker.getResolvedSignature(parent)?.parameters[index]?.valueDeclaration];
    }
    const isStored =
      ts.isVariableDeclaration(parent) ||
      ts.isPropertyDeclaration(parent) ||
      ts.isParameter(parent);
    return isStored ? [parent] : [];
  };
  // `rows.push(row)` makes `rows` a container, wherever that is declared.
  const read =
    ts.isIdentifier(node) || isAccess(node)
      ? (checker.getSymbolAtLocation(node)?.declarations ?? [])
      : [];
  const all = [...declarations(), ...read.filter((one) => !ts.isFunctionLike(one))];
  return [...made, ...all.flatMap((one) => (one && declaredTypeNodeOf(one, project)) ?? [])];
}

/** Each `User` in a type such as `Promise<User[]>`. */
export function classNamesIn(
  type: ts.TypeNode,
  owner: ClassNode,
  { checker }: Project,
): ts.TypeReferenceNode[] {
  return descendants(type, ts.isTypeReferenceNode).filter(
    (one) => classOfType(checker.getTypeFromTypeNode(one)) === owner,
  );
}

/** The public fields that plain data can have: no method, accessor or stored function. */
export function dataFieldsOf(owner: ClassNode, project: Project): ts.Symbol[] {
  return instanceTypeOf(owner, project)
    .getProperties()
    .filter((member) => {
      const { flags, name, valueDeclaration } = member;
      const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
      const isPublic =
        !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
        !/^(?:#|__[#@])/.test(name);
      const type = project.checker.getNonNullableType(project.checker.getTypeOfSymbol(member));
      return isPublic && flags & ts.SymbolFlags.Property && type.getCallSignatures().length === 0;
    });
}

/** Whether the type promises, at any depth, an object with methods that parsed data cannot have. */
export function holdsBehaviour(type: ts.Type, project: Project): boolean {
  const { checker } = project;
  const partsOf = (one: ts.Type): readonly ts.Type[] => {
    if (one.isUnionOrIntersection()) return one.types;
    if (!(one.flags & ts.TypeFlags.Object)) return [];
    const indexed = checker.getIndexInfosOfType(one).map((info) => info.type);
    return checker.isArrayLikeType(one)
      ? indexed
      : [...indexed, ...one.getProperties().map((member) => checker.getTypeOfSymbol(member))];
  };
  const seen = new Set([type]);
  for (const one of seen) {
    const hasAccessor =
      one.isClass() && one.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Accessor);
    // A generic type can unfold without end.
    if (one.getCallSignatures().length > 0 || hasAccessor || seen.size > 200) return true;
    for (const part of partsOf(one)) seen.add(part);
  }
  return false;
}
