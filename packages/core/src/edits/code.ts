// New code, as generated text around quotations of the original.
import ts from "typescript";
import type { Code, Edit, Indented, Quote, Span } from "../model/change.ts";
import { spanOf } from "./spans.ts";
import { styleOf } from "./style.ts";

export function code(texts: TemplateStringsArray, ...parts: readonly Code[]): Code {
  return texts.flatMap((text, index) => [text, parts[index] ?? ""]);
}

export function quote(source: ts.Node | Span, edits: readonly Edit[] = []): Quote {
  return { ...spanOf(source), kind: "quote", edits };
}

export function copyOf(source: ts.Node | Span): Quote {
  return { ...quote(source), isCopy: true };
}

export function joined(parts: readonly Code[], separator: string): Code {
  return parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));
}

export function indented(inner: Code): Code {
  return { kind: "indented", code: inner };
}

/** Braces around the items, one to a line. Members of a class take `"\n\n"` between them. */
export function block(items: readonly Code[], separator = "\n"): Code {
  return items.length === 0 ? "{}" : ["{", indented(["\n", joined(items, separator)]), "\n}"];
}

/** An `if` of one statement, as the file at `at` writes them. */
export function ifThen(test: Code, statement: Code, at: ts.Node): Code {
  const { braces, semi } = styleOf(at);
  return code`if (${test}) ${braces ? block([[statement, semi]]) : [statement, semi]}`;
}

/** The expression as an argument or initialiser: without the parentheses that it no longer needs. */
export function asArgument(node: ts.Expression): ts.Expression {
  const isComma = (one: ts.Node) =>
    ts.isBinaryExpression(one) && one.operatorToken.kind === ts.SyntaxKind.CommaToken;
  if (isComma(node) && ts.isParenthesizedExpression(node.parent)) return node.parent;
  let inner = node;
  while (isPlainParentheses(inner) && !isComma(inner.expression)) inner = inner.expression;
  return inner;
}

/** The expression as the left side of a `.`: in parentheses only if it needs them. */
export function asReceiver(node: ts.Expression): Code {
  const inner = asArgument(node);
  const standsAlone =
    ts.isLeftHandSideExpression(inner) &&
    !ts.isOptionalChain(inner) &&
    !(ts.isNewExpression(inner) && !inner.arguments) &&
    !ts.isObjectLiteralExpression(inner) &&
    !ts.isFunctionExpression(inner) &&
    !ts.isClassExpression(inner) &&
    !ts.isNumericLiteral(inner);
  return standsAlone ? inner : code`(${inner})`;
}

/** The expression with the parentheses around it, to replace it by code that needs none. */
export function withParentheses(node: ts.Expression): ts.Expression {
  let outer = node;
  while (isPlainParentheses(outer.parent)) outer = outer.parent;
  // new (a.b())()
  return ts.isNewExpression(outer.parent) && outer.parent.expression === outer ? node : outer;
}

/** Parentheses that are no JSDoc cast. */
function isPlainParentheses(node: ts.Node): node is ts.ParenthesizedExpression {
  return ts.isParenthesizedExpression(node) && spanOf(node).start === node.getStart();
}

export type Piece = string | Quote | Indented;

export function piecesOf(source: Code): Piece[] {
  if (typeof source === "string") return source ? [source] : [];
  if (!("kind" in source)) return source.flatMap(piecesOf);
  return source.kind === "quote" || source.kind === "indented" ? [source] : [quote(source)];
}

export function quotesIn(source: Code): Quote[] {
  return piecesOf(source).flatMap((piece) => {
    if (typeof piece === "string") return [];
    if (piece.kind === "indented") return quotesIn(piece.code);
    return [piece, ...piece.edits.flatMap((edit) => quotesIn(edit.code))];
  });
}

/** Equal for equal code. */
export function keyOfCode(source: Code): string {
  const keyOfPiece = (piece: Piece): string => {
    if (typeof piece === "string") return piece;
    if (piece.kind === "indented") return `\0(${keyOfCode(piece.code)}\0)`;
    const edits = piece.edits.map((one) => `${one.start}-${one.end}:${keyOfCode(one.code)}`);
    return `\0[${piece.start}-${piece.end} ${edits.join()}\0]`;
  };
  return piecesOf(source).map(keyOfPiece).join("");
}
