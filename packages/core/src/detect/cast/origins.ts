// What a value is, where the code that makes it is in sight.
import type ts from "typescript";
import { castAt, isTopType } from "../../ast/ts/casts.ts";
import type { Compiler } from "../../ast/ts/compiler.ts";
import {
  annotationOf,
  constDeclarationOf,
  globalNameOf,
  nameOf,
  symbolOf,
} from "../../ast/ts/declarations.ts";
import { SAME_OBJECT_FUNCTIONS } from "../../platform/prototype-functions.ts";
import { ancestryOf, type Class, derivesFrom, isInstanceType } from "./types/hierarchy.ts";

export type CastOrigin =
  | { readonly kind: "parsed" | "cloned" | "literal"; readonly node: ts.Expression }
  /** Made by `new`, with a class that is none of the wanted ones. */
  | { readonly kind: "built"; readonly node: ts.Expression }
  /** An instance, or a value that another site answers for: a Proxy, or an earlier cast. */
  | { readonly kind: "accepted" }
  | { readonly kind: "unknown" };

const ACCEPTED: CastOrigin = { kind: "accepted" };
const UNKNOWN: CastOrigin = { kind: "unknown" };

/** One for each value that the expression can have, other than `null` and `undefined`. */
export function castOriginsOf(
  start: ts.Expression,
  classes: readonly Class[],
  compiler: Compiler,
): CastOrigin[] {
  const { ts, checker, syntax } = compiler;
  const claims = (type: ts.TypeNode | undefined) =>
    !!type &&
    !isTopType(type, compiler) &&
    isInstanceType(checker.getTypeFromTypeNode(type), classes, compiler);
  const origins: CastOrigin[] = [];
  const reached = new Set([start]);
  for (const node of reached) {
    if (syntax.isNullish(node)) continue;
    const constant = constDeclarationOf(node, compiler);
    const parts = constant ? [constant.initializer] : yieldedOperandsOf(node, compiler);
    const claim = constant ? annotationOf(constant, compiler) : castAt(node, compiler)?.type;
    if (claims(claim)) origins.push(ACCEPTED);
    else if (parts) for (const part of parts) reached.add(part);
    else if (ts.isNewExpression(node)) origins.push(originOfNew(node, classes, compiler));
    else origins.push(originOfData(node, compiler));
  }
  return origins;
}

/** The expressions whose value this one hands on. */
export function yieldedOperandsOf(
  node: ts.Expression,
  compiler: Compiler,
): ts.Expression[] | undefined {
  const { ts, syntax } = compiler;
  if (ts.isCallExpression(node)) {
    const isSame =
      SAME_OBJECT_FUNCTIONS.includes(calleeOf(node, compiler)) && node.arguments.length > 0;
    return isSame ? node.arguments.slice(0, 1) : undefined;
  }
  // What `a ??= b` yields is not followed, since `a` is a variable.
  if (ts.isBinaryExpression(node) && syntax.isLogicalAssignment(node)) return undefined;
  const operands = syntax.alternativesOf(node);
  return operands.length > 0 ? operands : undefined;
}

/** The global that is called. Only a few names are worth resolving a symbol for. */
function calleeOf({ expression }: ts.CallExpression, compiler: Compiler): string {
  const callee = compiler.syntax.unwrap(expression);
  const owner = compiler.ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  const isCandidate = [owner, callee].some((part) =>
    /^(?:JSON|Object|structuredClone)$/.test(nameOf(part, compiler)),
  );
  return (isCandidate ? globalNameOf(callee, compiler) : undefined) ?? "";
}

/** `JSON.parse(text)` without a reviver, or a member read straight off it. */
export function isParsed(node: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  if (syntax.isAccess(node)) {
    return isParsed(syntax.unwrap(node.expression), compiler);
  }
  if (!ts.isCallExpression(node) || calleeOf(node, compiler) !== "JSON.parse") return false;
  const [text, reviver] = node.arguments;
  return !!text && !ts.isSpreadElement(text) && (!reviver || syntax.isNullish(reviver));
}

function originOfData(node: ts.Expression, compiler: Compiler): CastOrigin {
  const { ts, syntax } = compiler;
  if (isParsed(node, compiler)) return { kind: "parsed", node };
  if (ts.isObjectLiteralExpression(node)) {
    const hasPrototype = node.properties.some(
      (member) => ts.isPropertyAssignment(member) && /^["']?__proto__/.test(member.name.getText()),
    );
    return hasPrototype ? ACCEPTED : { kind: "literal", node };
  }
  if (ts.isCallExpression(node)) {
    const callee = calleeOf(node, compiler);
    const [first] = node.arguments;
    if (callee === "structuredClone") return { kind: "cloned", node };
    const isBare = callee === "Object.create" && first && syntax.isNullish(first);
    if (isBare || callee === "Object.fromEntries") return { kind: "literal", node };
    return /^Object\.(?:create|setPrototypeOf)$/.test(callee) ? ACCEPTED : UNKNOWN;
  }
  const isLiteral =
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node);
  return isLiteral ? { kind: "literal", node } : UNKNOWN;
}

function originOfNew(
  node: ts.NewExpression,
  classes: readonly Class[],
  compiler: Compiler,
): CastOrigin {
  const { ts, checker, syntax } = compiler;
  if (nameOf(node.expression, compiler) === "Proxy") return ACCEPTED;
  const type = checker.getTypeAtLocation(node);
  if (derivesFrom(type, classes, compiler)) return ACCEPTED;
  const ancestry = ancestryOf(type, compiler);
  if (!ancestry.isComplete || ancestry.classes.some((c) => returnsObject(c, compiler)))
    return UNKNOWN;
  // A variable or parameter of type `typeof Base` can hold a subclass.
  const symbol = symbolOf(syntax.unwrap(node.expression), compiler);
  const isExact =
    (((symbol?.flags ?? 0) & ts.SymbolFlags.Class) !== 0 &&
      nameOf(node.expression, compiler) !== "") ||
    (globalNameOf(node.expression, compiler) !== undefined && ancestry.classes.length === 0);
  return isExact ? { kind: "built", node } : UNKNOWN;
}

/** A constructor that returns an object makes `new` yield that one. */
function returnsObject({ members }: ts.ClassLikeDeclaration, compiler: Compiler): boolean {
  return members
    .filter(compiler.ts.isConstructorDeclaration)
    .some((constructor) => compiler.syntax.returnedBy(constructor).length > 0);
}
