// `JSON.parse` returns `any`, so an annotation alone can give its result a class.
import type ts from "typescript";
import { type Cast, castAt, isTopType } from "../../ast/ts/casts.ts";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { annotationOf, constDeclarationOf, nameOf } from "../../ast/ts/declarations.ts";
import { isParsed, yieldedOperandsOf } from "./origins.ts";

/** The parts of an expression that are parsed data on which no type was claimed yet. */
export function parsedPartsOf(start: ts.Expression, compiler: Compiler): ts.Expression[] {
  const found = new Set<ts.Expression>();
  // Each value, with the part of `start` that it was reached from.
  const reached = new Map([[start, start]]);
  for (const [node, part] of reached) {
    const constant = constDeclarationOf(node, compiler);
    const claim = constant ? annotationOf(constant, compiler) : castAt(node, compiler)?.type;
    if (claim && !isTopType(claim, compiler)) continue;
    if (isParsed(node, compiler)) found.add(part);
    else if (constant) reached.set(constant.initializer, part);
    for (const inner of yieldedOperandsOf(node, compiler) ?? [])
      reached.set(inner, node === part ? inner : part);
  }
  return [...found];
}

/** Parsed data that a declaration, an assignment or a `return` gives a written type. */
export function annotatedValueAt(node: ts.Node, compiler: Compiler): Cast[] {
  const value = valueGivenBy(node, compiler);
  const operands = value ? parsedPartsOf(value, compiler) : [];
  const receiver = operands.length > 0 ? receiverOf(node, compiler) : undefined;
  const type = receiver && annotationOf(receiver, compiler);
  if (!receiver || type?.getSourceFile() !== node.getSourceFile()) return [];
  return operands.map((operand) => ({ operand, type }));
}

function valueGivenBy(node: ts.Node, compiler: Compiler): ts.Expression | undefined {
  const { ts } = compiler;
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node)) {
    return annotationOf(node, compiler) && node.initializer;
  }
  if (ts.isReturnStatement(node)) return node.expression;
  if (ts.isArrowFunction(node)) return ts.isBlock(node.body) ? undefined : node.body;
  const isAssignment =
    ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssignment && nameOf(node.left, compiler) !== "" ? node.right : undefined;
}

function receiverOf(node: ts.Node, { ts, checker }: Compiler): ts.Node | undefined {
  if (ts.isReturnStatement(node)) return ts.findAncestor(node, ts.isFunctionLike);
  if (!ts.isBinaryExpression(node)) return node;
  const declaration = checker.getSymbolAtLocation(node.left)?.valueDeclaration;
  return declaration && !ts.isFunctionLike(declaration) ? declaration : undefined;
}
