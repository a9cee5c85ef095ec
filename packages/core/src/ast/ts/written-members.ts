// Finds a member by the types that are written down. The checker would first infer and narrow the
// object's type, and then resolve all of its members.
import type ts from "typescript";
import { reachable } from "../../base/collections.ts";
import type { Compiler } from "./compiler.ts";
import { annotationOf, symbolOf } from "./declarations.ts";

/** The utility types whose members are declared by their first argument. */
const KEEPS_MEMBERS = /^(?:Readonly|Partial|Required|NonNullable|Pick)$/;

/** The declaration of `name`, `this.name` or `a.b.name`. */
export function valueDeclarationOf(
  node: ts.Identifier | ts.PropertyAccessExpression,
  compiler: Compiler,
): ts.Declaration | undefined {
  return (writtenSymbolOf(node, compiler) ?? symbolOf(node, compiler))?.valueDeclaration;
}

function writtenSymbolOf(node: ts.Expression, compiler: Compiler): ts.Symbol | undefined {
  const { ts } = compiler;
  if (ts.isIdentifier(node)) return symbolOf(node, compiler);
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.name)) return undefined;
  const owners = reachable(ownersOf(node.expression, compiler), ({ declarations = [] }) =>
    declarations.flatMap((declaration) => extendedBy(declaration, compiler)),
  );
  for (const { members } of owners) {
    const member = members?.get(node.name.escapedText);
    if (member) return member;
  }
  return undefined;
}

/** The classes and interfaces that an object is declared as. */
function ownersOf(object: ts.Expression, compiler: Compiler): ts.Symbol[] {
  const { ts, syntax } = compiler;
  if (!syntax.isThis(object)) {
    const declaration = writtenSymbolOf(object, compiler)?.valueDeclaration;
    const isValue = declaration && !ts.isFunctionLike(declaration);
    return namedBy(isValue ? annotationOf(declaration, compiler) : undefined, compiler);
  }
  const member = ts.findAncestor(
    object,
    (node) => ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
  );
  const owner = member && !syntax.isStatic(member) ? member.parent : undefined;
  const symbol = owner && ts.isClassLike(owner) && owner.name && symbolOf(owner.name, compiler);
  return symbol ? [symbol] : [];
}

/** What a class, an interface or a type alias takes members from. */
function extendedBy(declaration: ts.Declaration, compiler: Compiler): ts.Symbol[] {
  const { ts } = compiler;
  if (ts.isTypeAliasDeclaration(declaration)) return namedBy(declaration.type, compiler);
  if (!ts.isClassLike(declaration) && !ts.isInterfaceDeclaration(declaration)) return [];
  const clause = declaration.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  );
  return clause?.types.flatMap(({ expression }) => symbolOf(expression, compiler) ?? []) ?? [];
}

function namedBy(type: ts.TypeNode | undefined, compiler: Compiler): ts.Symbol[] {
  const { ts } = compiler;
  if (type && ts.isIntersectionTypeNode(type))
    return type.types.flatMap((part) => namedBy(part, compiler));
  if (!type || !ts.isTypeReferenceNode(type)) return [];
  if (ts.isIdentifier(type.typeName) && KEEPS_MEMBERS.test(type.typeName.text))
    return namedBy(type.typeArguments?.[0], compiler);
  const symbol = symbolOf(type.typeName, compiler);
  return symbol ? [symbol] : [];
}
