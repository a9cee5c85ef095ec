// The place in a written type that describes a value inside it: `Job` in `Map<string, Job[]>`.
import { isTypeReference as isGeneric, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { compilerOf } from "../../ast/ts/bound-syntax.ts";
import { annotationOf } from "../../ast/ts/declarations.ts";
import { firstOf } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { CONTAINER_TYPES, TYPE_ALIASES } from "../../platform/built-in-methods.ts";
import { isOwnCode } from "../program/bindings.ts";
import { classOfType } from "../program/classes.ts";

/** The containers between a value and the class that is asked about, outermost first. */
export type TypePath = readonly TypeStep[];

export type TypeStep = "item" | "entry" | "resolved";

/** The type argument that holds each step, by the built-in's name. */
const HELD_BY: Record<TypeStep, readonly [types: readonly string[], argument: number]> = {
  item: [
    [
      ...(CONTAINER_TYPES.item ?? []),
      "Iterable",
      "IterableIterator",
      "ArrayIterator",
      "SetIterator",
      "MapIterator",
    ],
    0,
  ],
  entry: [CONTAINER_TYPES.entry ?? [], 1],
  resolved: [CONTAINER_TYPES.awaited ?? [], 0],
};

export function isTypeStep(selector: string): selector is TypeStep {
  return selector in HELD_BY;
}

function argumentHolding(step: TypeStep, type: ts.Type, project: Project): number | undefined {
  const symbol = type.getSymbol();
  if (!symbol || symbol.declarations?.some((one) => isOwnCode(one, project))) return undefined;
  const [types, argument] = HELD_BY[step];
  return types.includes(TYPE_ALIASES.get(symbol.name) ?? symbol.name) ? argument : undefined;
}

/** The parts of a union, less `null`, `undefined` and `never`. */
function presentPartsOf(type: ts.Type): ts.Type[] {
  const { Null, Undefined, Void, Never } = ts.TypeFlags;
  return unionConstituents(type).filter(
    ({ flags }) => !(flags & (Null | Undefined | Void | Never)),
  );
}

/** What a value of this type holds at `path`. `undefined` if it may be no such container. */
export function typesAt(
  type: ts.Type,
  [step, ...rest]: TypePath,
  project: Project,
): ts.Type[] | undefined {
  const { checker } = project;
  const parts = presentPartsOf(type).flatMap((one) =>
    presentPartsOf(checker.getBaseConstraintOfType(one) ?? one),
  );
  if (!step) return parts;
  const held = parts.map((part) => {
    const index = argumentHolding(step, part, project);
    const inner = index !== undefined && isGeneric(part) && checker.getTypeArguments(part)[index];
    return inner ? typesAt(inner, rest, project) : undefined;
  });
  return held.every((one) => one !== undefined) ? held.flat() : undefined;
}

/** The containers around the classes that a type names. */
export function pathToClassIn(type: ts.Type, project: Project): TypePath | undefined {
  if (presentPartsOf(type).every(classOfType)) return [];
  return firstOf(Object.keys(HELD_BY).filter(isTypeStep), (step) => {
    const [inner] = typesAt(type, [step], project) ?? [];
    const rest = inner && inner !== type && pathToClassIn(inner, project);
    return rest ? [step, ...rest] : undefined;
  });
}

/**
 * The parts of a union that are written at `path`, less `null` and `undefined`. `undefined` where
 * an alias or another type hides the place.
 */
export function typeNodesAt(
  node: ts.TypeNode,
  path: TypePath,
  project: Project,
): ts.TypeNode[] | undefined {
  const parts = partsWrittenIn(node).filter(
    (one) => presentPartsOf(project.checker.getTypeFromTypeNode(one)).length > 0,
  );
  const [step, ...rest] = path;
  if (!step) return parts;
  const [only, other] = parts;
  if (!only || other) return undefined;
  const type = project.checker.getTypeFromTypeNode(only);
  const index = argumentHolding(step, type, project);
  if (index === undefined || type.aliasSymbol) return undefined;
  const inner = ts.isArrayTypeNode(only)
    ? only.elementType
    : ts.isTypeReferenceNode(only) && only.typeArguments?.[index];
  return inner ? typeNodesAt(inner, rest, project) : undefined;
}

function partsWrittenIn(node: ts.TypeNode): ts.TypeNode[] {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(partsWrittenIn);
  const isTransparent =
    ts.isParenthesizedTypeNode(node) ||
    ts.isJSDocNullableType(node) ||
    ts.isJSDocNonNullableType(node) ||
    ts.isJSDocOptionalType(node) ||
    (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword);
  return isTransparent ? partsWrittenIn(node.type) : [node];
}

/** The type argument of `new Map<string, Job>()` that holds the step. */
export function typeArgumentHolding(step: TypeStep, made: ts.NewExpression, project: Project) {
  const index = argumentHolding(step, project.checker.getTypeAtLocation(made), project);
  return index === undefined ? undefined : made.typeArguments?.[index];
}

/** The type that is written for a variable, a parameter, a member or a function's result. */
export function declaredTypeNodeOf(
  declaration: ts.Node,
  { checker }: Project,
): ts.TypeNode | undefined {
  return ts.isPropertySignature(declaration)
    ? declaration.type
    : annotationOf(declaration, compilerOf(checker));
}
