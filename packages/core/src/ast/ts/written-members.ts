// Finds a member by the types that are written down. The checker would first infer and narrow the
// object's type, and then resolve all of its members.
import type ts from "typescript";
import { unique } from "../../base/collections.ts";
import { castAt } from "./casts.ts";
import type { Compiler } from "./compiler.ts";
import { annotationOf, symbolOf } from "./declarations.ts";

/** The utility types whose members are declared by their first argument. */
const KEEPS_MEMBERS = /^(?:Readonly|Partial|Required|NonNullable|Pick|Omit)$/;

/** Longer than the paths that people write. It ends a cycle of constants or aliases. */
const MOST_STEPS = 12;

/** What `name`, `this.name` or `a.b().name` refers to. The checker is asked only as a last resort. */
export function referentOf(node: ts.Expression, compiler: Compiler): ts.Symbol | undefined {
  return writtenSymbolOf(node, compiler) ?? symbolOf(node, compiler);
}

/** As `referentOf`, but nothing where only inference could tell. */
export function writtenSymbolOf(
  node: ts.Expression,
  compiler: Compiler,
  depth = 0,
): ts.Symbol | undefined {
  const { ts } = compiler;
  if (ts.isIdentifier(node)) return symbolOf(node, compiler);
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.name)) return undefined;
  return depth < MOST_STEPS
    ? memberOfValue(node.expression, node.name.escapedText, compiler, depth + 1)
    : undefined;
}

/** The declaration of a function or method that has no overloads, or of a class's constructor. */
export function writtenSignatureOf(
  callee: ts.Expression,
  compiler: Compiler,
  depth = 0,
): ts.SignatureDeclaration | undefined {
  const { ts } = compiler;
  const symbol = writtenSymbolOf(callee, compiler, depth);
  const called = symbol?.members?.get(ts.InternalSymbolName.Constructor) ?? symbol;
  const [only, other] = called?.declarations ?? [];
  return only && !other && ts.isFunctionLike(only) && !ts.isAccessor(only) ? only : undefined;
}

/** The type that is written for a variable or field, or for a getter's result. */
export function writtenTypeOf(
  symbol: ts.Symbol | undefined,
  compiler: Compiler,
): ts.TypeNode | undefined {
  const { ts } = compiler;
  const declaration = symbol?.valueDeclaration;
  const isValue = declaration && (ts.isGetAccessor(declaration) || !ts.isFunctionLike(declaration));
  return isValue ? annotationOf(declaration, compiler) : undefined;
}

function memberOfValue(
  object: ts.Expression,
  name: ts.__String,
  compiler: Compiler,
  depth: number,
): ts.Symbol | undefined {
  const { ts, syntax } = compiler;
  const ofType = (type: ts.TypeNode | undefined) => memberOfType(type, name, compiler, depth);
  const cast = castAt(object, compiler);
  if (cast) return ofType(cast.type);
  if (syntax.isWrapper(object)) return memberOfValue(object.expression, name, compiler, depth);
  if (syntax.isThis(object)) return memberOf(classAround(object, compiler), name, compiler, depth);
  if (ts.isCallExpression(object)) {
    const signature = writtenSignatureOf(object.expression, compiler, depth);
    return ofType(signature && annotationOf(signature, compiler));
  }
  const made = ts.isNewExpression(object) ? object.expression : object;
  const symbol = writtenSymbolOf(made, compiler, depth);
  if (symbol && symbol.flags & ts.SymbolFlags.Class)
    return made === object ? symbol.exports?.get(name) : memberOf(symbol, name, compiler, depth);
  if (made !== object) return undefined;
  const written = writtenTypeOf(symbol, compiler);
  const variable = symbol?.valueDeclaration;
  const value = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  return !written && value && depth < MOST_STEPS
    ? memberOfValue(value, name, compiler, depth + 1)
    : ofType(written);
}

/** The class that `this` is an instance of. */
export function classAround(self: ts.Node, compiler: Compiler): ts.Symbol | undefined {
  const { ts, syntax } = compiler;
  const member = ts.findAncestor(
    self,
    (node) => ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
  );
  // method(this: Other)
  const [first] = member && ts.isFunctionLike(member) ? member.parameters : [];
  if (first && syntax.declaredName(first.name) === "this") return undefined;
  const owner = member && !syntax.isStatic(member) ? member.parent : undefined;
  return owner && ts.isClassLike(owner) && owner.name ? symbolOf(owner.name, compiler) : undefined;
}

/** Nothing where the parts of a union or intersection declare it twice. */
export function memberOfType(
  type: ts.TypeNode | undefined,
  name: ts.__String,
  compiler: Compiler,
  depth = 0,
): ts.Symbol | undefined {
  const { ts, checker } = compiler;
  if (!type || depth > MOST_STEPS) return undefined;
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)) {
    const found = type.types.flatMap((part) => memberOfType(part, name, compiler, depth) ?? []);
    return unique(found).length === 1 ? found[0] : undefined;
  }
  if (ts.isTypeLiteralNode(type))
    return checker.getTypeFromTypeNode(type).getSymbol()?.members?.get(name);
  const isReference = ts.isTypeReferenceNode(type);
  if (!isReference && !ts.isExpressionWithTypeArguments(type)) return undefined;
  const named = isReference ? type.typeName : type.expression;
  return ts.isIdentifier(named) && KEEPS_MEMBERS.test(named.text)
    ? memberOfType(type.typeArguments?.[0], name, compiler, depth)
    : memberOf(symbolOf(named, compiler), name, compiler, depth);
}

/** Of a class's instances, an interface or a type alias, also where it is inherited. */
function memberOf(
  owner: ts.Symbol | undefined,
  name: ts.__String,
  compiler: Compiler,
  depth: number,
): ts.Symbol | undefined {
  const own = owner?.members?.get(name);
  if (own) return own;
  for (const declaration of owner?.declarations ?? []) {
    for (const base of extendedBy(declaration, compiler)) {
      const inherited = memberOfType(base, name, compiler, depth + 1);
      if (inherited) return inherited;
    }
  }
  return undefined;
}

function extendedBy(declaration: ts.Declaration, { ts }: Compiler): readonly ts.TypeNode[] {
  if (ts.isTypeAliasDeclaration(declaration)) return [declaration.type];
  if (!ts.isClassLike(declaration) && !ts.isInterfaceDeclaration(declaration)) return [];
  const [clause] = declaration.heritageClauses ?? [];
  return clause?.token === ts.SyntaxKind.ExtendsKeyword ? clause.types : [];
}
