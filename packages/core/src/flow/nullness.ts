// Whether code reckons with a value being absent.
import ts from "typescript";
import { accessOn, isNullish, wrapped } from "../syntax/expressions.ts";

/** `if (value)`, `!value`, `value == null`: nothing is done with it but to see if it is there. */
export function isOnlyTested(node: ts.Expression): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return true;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent))
    return parent.condition === outer;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (!ts.isBinaryExpression(parent)) return ts.isTypeOfExpression(parent);
  const operator = parent.operatorToken.getText();
  if (/^[=!]==?$/.test(operator)) return isNullish(parent.left) || isNullish(parent.right);
  if (operator === "&&" && parent.left === outer) return true;
  return /^(?:&&|\|\|)$/.test(operator) && isOnlyTested(parent);
}

/** The same, or `value?.name`, `value ?? other` or `value || other`. */
export function isTested(node: ts.Expression): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  const hasFallback =
    ts.isBinaryExpression(parent) &&
    parent.left === outer &&
    /^(?:\|\||\?\?)=?$/.test(parent.operatorToken.getText());
  return hasFallback || isOnlyTested(node) || !!accessOn(node)?.questionDotToken;
}
