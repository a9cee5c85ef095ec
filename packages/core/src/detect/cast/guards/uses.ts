// Where a value is used, and whether the code there allows for its being something else.
import type ts from "typescript";
import { type Compiler, perNode } from "../../../ast/ts/compiler.ts";
import { declarationOf, isDeclaredConst } from "../../../ast/ts/declarations.ts";
import { descendants } from "../../../ast/ts/tree.ts";
import { groupBy } from "../../../base/collections.ts";

/** Beyond this many uses, a variable is not followed. That keeps the work linear. */
const MOST_USES = 32;

/** The reads and writes of a variable or parameter, unless they are too many or out of sight. */
export function usesOfVariable(variable: ts.Node, compiler: Compiler): ts.Identifier[] | undefined {
  const { ts, syntax } = compiler;
  if (!ts.isVariableDeclaration(variable) && !ts.isParameter(variable)) return undefined;
  if (!ts.isIdentifier(variable.name)) return undefined;
  if (ts.getCombinedModifierFlags(variable) !== ts.ModifierFlags.None) return undefined;
  const isBlockScoped = ts.isVariableDeclaration(variable) && isDeclaredConst(variable, compiler);
  const scope = isBlockScoped ? variable.parent.parent.parent : syntax.runnerOf(variable);
  const named = namesIn(scope, compiler).get(variable.name.text) ?? [];
  if (named.length > MOST_USES) return undefined;
  return named.filter(
    (name) =>
      name !== variable.name &&
      (ts.isShorthandPropertyAssignment(name.parent) || declarationOf(name, compiler) === variable),
  );
}

/** What a variable is declared with, if nothing assigns to it. */
export function fixedValueOf(name: ts.Expression, compiler: Compiler): ts.Expression | undefined {
  const { ts, syntax } = compiler;
  const variable = declarationOf(name, compiler);
  if (!variable || !ts.isVariableDeclaration(variable) || !variable.initializer) return undefined;
  const isFixed =
    isDeclaredConst(variable, compiler) ||
    usesOfVariable(variable, compiler)?.every((use) => !syntax.writeTo(use));
  return isFixed ? variable.initializer : undefined;
}

/** An expression without its casts, or the one that it is a name for. */
export function valueBehind(node: ts.Expression, compiler: Compiler): ts.Expression {
  const inner = compiler.syntax.unwrap(node);
  return compiler.syntax.unwrap(fixedValueOf(inner, compiler) ?? inner);
}

const namesIn = perNode((scope: ts.Node, { ts }) =>
  groupBy(descendants(scope, ts.isIdentifier), ({ text }) => text),
);

/** Only the truth of the value is used. */
export function isUsedAsTest(node: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const { AmpersandAmpersandToken, BarBarToken, ExclamationToken } = ts.SyntaxKind;
  for (let value = syntax.wrapped(node); ;) {
    const { parent } = value;
    if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return true;
    if (ts.isConditionalExpression(parent)) return parent.condition === value;
    if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ExclamationToken;
    if (!ts.isBinaryExpression(parent)) return false;
    const { kind } = parent.operatorToken;
    if (kind === AmpersandAmpersandToken && parent.left === value) return true;
    if (kind !== AmpersandAmpersandToken && kind !== BarBarToken) return false;
    value = syntax.wrapped(parent);
  }
}

/** `value?.name`, `value ?? other`, `value === null`, `typeof value`, or a test of its truth. */
export function allowsAbsence(node: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const value = syntax.wrapped(node);
  const { parent } = value;
  if (ts.isOptionalChain(parent) && "questionDotToken" in parent && parent.questionDotToken) {
    return parent.expression === value;
  }
  if (ts.isTypeOfExpression(parent) || isUsedAsTest(value, compiler)) return true;
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  if (/^(?:\?\?|\|\|)=?$/.test(operator)) return parent.left === value;
  return /^[=!]==?$/.test(operator) && [parent.left, parent.right].some(syntax.isNullish);
}

/** An expression, and the uses of the variable that it initialises, if all of them are in sight. */
export function usesOfResult(node: ts.Expression, compiler: Compiler): ts.Expression[] | undefined {
  const holder = compiler.syntax.wrapped(node).parent;
  if (!compiler.ts.isVariableDeclaration(holder) || !compiler.ts.isIdentifier(holder.name))
    return [node];
  return usesOfVariable(holder, compiler);
}
