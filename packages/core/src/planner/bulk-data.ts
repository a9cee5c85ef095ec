// A file that is mostly one table of constants would cost many times its parse to convert to ESTree.
import ts from "typescript";
import { descendants } from "../ast/ts/tree.ts";

/** Characters. No code is written at this size, and no check tells one row of it from another. */
const BULK = 20_000;
const ROWS_KEPT = 50;

const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
const KEYWORDS = new Set([TrueKeyword, FalseKeyword, NullKeyword]);

type Literal = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/** Runs `read` while each huge literal has only its first rows, and those that hold code. */
export function withoutBulkData<Result>(file: ts.SourceFile, read: () => Result): Result {
  const isBulky = ({ pos, end }: ts.Node) => end - pos > BULK;
  const lists = descendants(file, isLiteral, isBulky)
    .filter(isBulky)
    .map((node) => ({ node, rows: rowsOf(node) }));
  const fill = (node: Literal, rows: readonly ts.Node[]) =>
    Object.assign(node, { [ts.isArrayLiteralExpression(node) ? "elements" : "properties"]: rows });
  try {
    for (const { node, rows } of lists)
      fill(
        node,
        rows.filter((row, index) => index < ROWS_KEPT || !isConstantData(row)),
      );
    return read();
  } finally {
    for (const { node, rows } of lists) fill(node, rows);
  }
}

function isLiteral(node: ts.Node): node is Literal {
  return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
}

function rowsOf(node: Literal): readonly ts.Node[] {
  return ts.isArrayLiteralExpression(node) ? node.elements : node.properties;
}

function isConstantData(node: ts.Node): boolean {
  if (isLiteral(node)) return rowsOf(node).every(isConstantData);
  if (ts.isPrefixUnaryExpression(node)) return isConstantData(node.operand);
  if (ts.isPropertyAssignment(node))
    return !ts.isComputedPropertyName(node.name) && isConstantData(node.initializer);
  return ts.isLiteralExpression(node) || KEYWORDS.has(node.kind);
}
