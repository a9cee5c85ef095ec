// Casts in each spelling.
import type ts from "typescript";
import type { Compiler } from "./compiler.ts";

export interface Cast {
  readonly type: ts.TypeNode;
  readonly operand: ts.Expression;
}

/** `x as T`, `<T>x`, or a JSDoc `@type` before `(x)`. */
export function castAt(node: ts.Node, { ts }: Compiler): Cast | undefined {
  if (ts.isAssertionExpression(node)) return { type: node.type, operand: node.expression };
  if (!ts.isParenthesizedExpression(node) || !(node.flags & ts.NodeFlags.JavaScriptFile)) {
    return undefined;
  }
  // A tag of the declaration around it is handed down to the parentheses too.
  const tag = ts.getJSDocTypeTag(node);
  return tag?.parent.parent === node
    ? { type: tag.typeExpression.type, operand: node.expression }
    : undefined;
}

export function isTopType({ kind }: ts.TypeNode, { ts: { SyntaxKind } }: Compiler): boolean {
  return (
    kind === SyntaxKind.AnyKeyword ||
    kind === SyntaxKind.UnknownKeyword ||
    kind === SyntaxKind.JSDocAllType ||
    kind === SyntaxKind.JSDocUnknownType
  );
}

/** What is left inside parentheses, and casts to `unknown` and `any`. */
export function skipTopCasts(node: ts.Expression, compiler: Compiler): ts.Expression {
  const cast = castAt(node, compiler);
  if (cast) return isTopType(cast.type, compiler) ? skipTopCasts(cast.operand, compiler) : node;
  return compiler.ts.isParenthesizedExpression(node)
    ? skipTopCasts(node.expression, compiler)
    : node;
}
