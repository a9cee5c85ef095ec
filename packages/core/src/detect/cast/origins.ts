// What a value is, where the code that makes it is in sight.
import type ts from "typescript";
import { castAt, isTopType } from "../../ast/ts/casts.ts";
import { type Compiler, perNode } from "../../ast/ts/compiler.ts";
import {
  annotationOf,
  constDeclarationOf,
  globalNameOf,
  nameOf,
  symbolOf,
} from "../../ast/ts/declarations.ts";
import { SAME_OBJECT_FUNCTIONS } from "../../platform/prototype-functions.ts";
import { setsPrototype } from "./data/sources.ts";
import { ancestryOf, type Class, derivesFrom, isInstanceType } from "./types/hierarchy.ts";

/** A literal, or made by `new` with a class that is none of the wanted ones. */
export interface NonInstance {
  readonly kind: "literal" | "built";
  readonly node: ts.Expression;
}

export type CastOrigin =
  | NonInstance
  /** An instance, or a value that another site answers for: a Proxy, or an earlier cast. */
  | { readonly kind: "accepted" }
  | { readonly kind: "unknown"; readonly node: ts.Expression };

const ACCEPTED: CastOrigin = { kind: "accepted" };

export function isNonInstance(origin: CastOrigin): origin is NonInstance {
  return origin.kind === "literal" || origin.kind === "built";
}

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
    const constant = constantBehind(node, compiler);
    const parts = constant ? [constant.initializer] : yieldedOperandsOf(node, compiler);
    const claim = constant ? annotationOf(constant, compiler) : castAt(node, compiler)?.type;
    if (claims(claim)) origins.push(ACCEPTED);
    else if (parts) for (const part of parts) reached.add(part);
    else if (ts.isNewExpression(node)) origins.push(originOfNew(node, classes, compiler));
    else origins.push(originOfData(node, compiler));
  }
  return origins;
}

type Constant = ReturnType<typeof constDeclarationOf>;

const aliasedConstants = perNode((_: ts.SourceFile) => new Map<Constant, Constant>());

/** The constant that a name refers to, past those that only rename another, as `const b = a` does. */
function constantBehind(node: ts.Expression, compiler: Compiler): Constant {
  let constant = constDeclarationOf(node, compiler);
  if (!constant) return undefined;
  const known = aliasedConstants(constant.getSourceFile(), compiler);
  const aliases = new Set<Constant>();
  while (!annotationOf(constant, compiler) && !aliases.has(constant)) {
    const next: Constant =
      known.get(constant) ?? constDeclarationOf(constant.initializer, compiler);
    if (!next) break;
    aliases.add(constant);
    constant = next;
  }
  for (const alias of aliases) known.set(alias, constant);
  return constant;
}

/** The expressions whose value this one hands on. */
function yieldedOperandsOf(node: ts.Expression, compiler: Compiler): ts.Expression[] | undefined {
  const { ts, syntax } = compiler;
  if (ts.isCallExpression(node)) {
    const isSame =
      SAME_OBJECT_FUNCTIONS.includes(objectFunctionOf(node, compiler)) && node.arguments.length > 0;
    return isSame ? node.arguments.slice(0, 1) : undefined;
  }
  // What `a ??= b` yields is not followed, since `a` is a variable.
  if (ts.isBinaryExpression(node) && syntax.isLogicalAssignment(node)) return undefined;
  const operands = syntax.alternativesOf(node);
  return operands.length > 0 ? operands : undefined;
}

/** The function of `Object` that is called. No other name is worth resolving a symbol for. */
function objectFunctionOf({ expression }: ts.CallExpression, compiler: Compiler): string {
  const callee = compiler.syntax.unwrap(expression);
  const isCandidate =
    compiler.ts.isPropertyAccessExpression(callee) &&
    nameOf(callee.expression, compiler) === "Object";
  return (isCandidate ? globalNameOf(callee, compiler) : undefined) ?? "";
}

function originOfData(node: ts.Expression, compiler: Compiler): CastOrigin {
  const { ts, syntax } = compiler;
  if (ts.isObjectLiteralExpression(node)) {
    return setsPrototype(node, compiler) ? ACCEPTED : { kind: "literal", node };
  }
  if (ts.isCallExpression(node)) {
    const callee = objectFunctionOf(node, compiler);
    const [first] = node.arguments;
    const isBare = callee === "Object.create" && first && syntax.isNullish(first);
    if (isBare || callee === "Object.fromEntries") return { kind: "literal", node };
    return /^Object\.(?:create|setPrototypeOf)$/.test(callee)
      ? ACCEPTED
      : { kind: "unknown", node };
  }
  const isLiteral =
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node);
  return isLiteral ? { kind: "literal", node } : { kind: "unknown", node };
}

function originOfNew(
  node: ts.NewExpression,
  classes: readonly Class[],
  compiler: Compiler,
): CastOrigin {
  if (nameOf(node.expression, compiler) === "Proxy") return ACCEPTED;
  const type = typeOfOrigin(node, compiler);
  if (derivesFrom(type, classes, compiler)) return ACCEPTED;
  const ancestry = ancestryOf(type, compiler);
  if (!ancestry.isComplete || ancestry.classes.some((c) => returnsObject(c, compiler)))
    return { kind: "unknown", node };
  const isExact =
    classNamedBy(compiler.syntax.unwrap(node.expression), compiler) !== undefined ||
    (globalNameOf(node.expression, compiler) !== undefined && ancestry.classes.length === 0);
  return isExact ? { kind: "built", node } : { kind: "unknown", node };
}

/** Resolving the call of a generic class can take seconds, and no argument changes the class. */
export function typeOfOrigin(node: ts.Node, compiler: Compiler): ts.Type {
  const { ts, checker } = compiler;
  const named = ts.isNewExpression(node) ? classNamedBy(node.expression, compiler) : undefined;
  return named ? checker.getDeclaredTypeOfSymbol(named) : checker.getTypeAtLocation(node);
}

/** Nothing for a variable or parameter of type `typeof Base`, which can hold a subclass. */
function classNamedBy(callee: ts.Expression, compiler: Compiler): ts.Symbol | undefined {
  const { ts } = compiler;
  const isName = ts.isIdentifier(callee) || ts.isPropertyAccessExpression(callee);
  const symbol = isName ? symbolOf(callee, compiler) : undefined;
  return symbol && symbol.flags & ts.SymbolFlags.Class ? symbol : undefined;
}

/** A constructor that returns an object makes `new` yield that one. */
function returnsObject({ members }: ts.ClassLikeDeclaration, compiler: Compiler): boolean {
  return members
    .filter(compiler.ts.isConstructorDeclaration)
    .some((constructor) => compiler.syntax.returnedBy(constructor).length > 0);
}
