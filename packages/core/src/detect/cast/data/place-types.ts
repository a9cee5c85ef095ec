// The type that a place gives to the data.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { annotationOf, nameOf } from "../../../ast/ts/declarations.ts";
import type { Invocation } from "../../../ast/ts/expressions.ts";
import {
  memberOfType,
  writtenSignatureOf,
  writtenSymbolOf,
  writtenTypeOf,
} from "../../../ast/ts/written-members.ts";
import { unique } from "../../../base/collections.ts";
import { AWAITED } from "../../../model/path.ts";
import type { DataPath } from "../../../model/plain-data.ts";
import { isInstantiation } from "../types/hierarchy.ts";
import { containedTypeOf, mayStandForClass } from "../types/target.ts";
import type { TypedPlace } from "./flow.ts";

/** The type at the end of a path. Nothing where it is not known. */
export function typeAlong(start: ts.Type, path: DataPath, compiler: Compiler): ts.Type | undefined {
  const { ts, checker } = compiler;
  let type: ts.Type | undefined = start;
  for (const step of path) {
    if (!type || type.flags & ts.TypeFlags.Any) return undefined;
    const present: ts.Type = checker.getNonNullableType(type);
    if (step.kind === "awaited") type = checker.getAwaitedType(present);
    else if (step.kind === "emitted")
      type = isInstantiation(present, compiler) ? checker.getTypeArguments(present)[0] : undefined;
    else {
      const member =
        step.kind === "field" && step.name ? present.getProperty(step.name) : undefined;
      type = member ? checker.getTypeOfSymbol(member) : containedTypeOf(present, compiler)?.item;
    }
  }
  return type;
}

/** Whether the annotations alone show that a place does not type the data as a class. */
export function isWrittenAsNoClass(place: TypedPlace, compiler: Compiler): boolean {
  const { ts } = compiler;
  let type = place.written ?? annotationBehind(place.node, compiler);
  for (const step of place.isAwaited ? [AWAITED, ...place.path] : place.path) {
    if (step.kind === "awaited") {
      const promise = type && ts.isTypeReferenceNode(type) ? type : undefined;
      type = promise?.typeName.getText() === "Promise" ? promise.typeArguments?.[0] : undefined;
    } else if (step.kind === "field" && step.name !== undefined) {
      const member = memberOfType(type, ts.escapeLeadingUnderscores(step.name), compiler);
      type = writtenTypeOf(member, compiler);
    } else return false;
  }
  return !!type && !mayStandForClass(type, compiler);
}

/** That of an assignment's target, or of the parameter that an argument is for. */
function annotationBehind(node: ts.Node, compiler: Compiler): ts.TypeNode | undefined {
  const { syntax } = compiler;
  const { parent } = node;
  if (syntax.isAssignment(node))
    return writtenTypeOf(writtenSymbolOf(node.left, compiler), compiler);
  if (!syntax.isInvocation(parent)) return undefined;
  const parameters = writtenSignatureOf(parent.expression, compiler)?.parameters.filter(
    ({ name }) => syntax.declaredName(name) !== "this",
  );
  const parameter = parameters?.[parent.arguments?.findIndex((one) => one === node) ?? -1];
  return parameter && !parameter.dotDotDotToken ? annotationOf(parameter, compiler) : undefined;
}

export function dataTypeAt(
  { node, written, path, isAwaited }: TypedPlace,
  compiler: Compiler,
): ts.Type | undefined {
  const { ts, checker, syntax } = compiler;
  if (written) {
    const type = checker.getTypeFromTypeNode(written);
    // `Observable<User>` is `any` without the types of RxJS.
    const [inner] =
      path[0]?.kind === "emitted" && ts.isTypeReferenceNode(written)
        ? (written.typeArguments ?? [])
        : [];
    if (inner && type.flags & ts.TypeFlags.Any)
      return typeAlong(checker.getTypeFromTypeNode(inner), path.slice(1), compiler);
    return typeAlong(type, isAwaited ? [AWAITED, ...path] : path, compiler);
  }
  if (syntax.isAssignment(node))
    return typeAlong(checker.getTypeAtLocation(node.left), path, compiler);
  if (!ts.isExpression(node)) return undefined;
  const expected = syntax.isInvocation(node.parent)
    ? parameterTypeOf(node, node.parent, compiler)
    : checker.getContextualType(node);
  const isPromise = (one: ts.Type) => /Promise|Thenable/.test(one.getSymbol()?.name ?? "");
  // resolve(value: User | PromiseLike<User>)
  const type =
    expected?.isUnion() && path.length === 0 && expected.types.some(isPromise)
      ? checker.getAwaitedType(expected)
      : expected;
  return type && typeAlong(type, path, compiler);
}

/**
 * Read from the callee's signatures, since resolving the call is slow. A parameter whose type is
 * inferred from the argument so stays a type parameter, and claims nothing.
 */
function parameterTypeOf(
  argument: ts.Expression,
  call: Invocation,
  compiler: Compiler,
): ts.Type | undefined {
  const { ts, checker } = compiler;
  if (call.typeArguments) return checker.getContextualType(argument);
  const index = call.arguments?.indexOf(argument) ?? 0;
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  const constructs = ts.isNewExpression(call) || compiler.syntax.isSuper(call.expression);
  const types = (constructs ? callee.getConstructSignatures() : callee.getCallSignatures()).flatMap(
    ({ parameters }) => {
      const parameter = parameters[index] ?? parameters.at(-1);
      const declaration = parameter?.valueDeclaration;
      const isRest = declaration && ts.isParameter(declaration) && declaration.dotDotDotToken;
      if (!parameter || (!isRest && index >= parameters.length)) return [];
      const type = checker.getTypeOfSymbol(parameter);
      return isRest ? (type.getNumberIndexType() ?? []) : type;
    },
  );
  // Where overloads differ, untyped data fits each, and which is meant is not known.
  return unique(types).length === 1 ? types[0] : undefined;
}

/** The type that the declaration of an assignment's target has, if that is in the same file. */
export function writtenTypeAt(
  { node, written }: TypedPlace,
  compiler: Compiler,
): ts.TypeNode | undefined {
  if (written || !compiler.syntax.isAssignment(node) || nameOf(node.left, compiler) === "")
    return written;
  const declaration = compiler.checker.getSymbolAtLocation(node.left)?.valueDeclaration;
  const isHere =
    declaration?.getSourceFile() === node.getSourceFile() &&
    !compiler.ts.isFunctionLike(declaration);
  return isHere ? annotationOf(declaration, compiler) : undefined;
}
