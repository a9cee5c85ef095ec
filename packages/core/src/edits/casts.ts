// Takes a cast or a swap out of the code.
import ts from "typescript";
import { builtInName } from "../analysis/index.ts";
import type { Code, Edit } from "../model/change.ts";
import type { Project } from "../model/project.ts";
import { replace } from "./change.ts";
import { asArgument, asReceiver, withParentheses } from "./code.ts";
import { styleOf } from "./style.ts";

/** Whether any expression but a comma can stand where `node` does, without parentheses. */
export function takesAnyExpression(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent))
    return parent.right === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return (
    (ts.isStatement(parent) && !ts.isExpressionStatement(parent)) ||
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isJsxExpression(parent)
  );
}

/** Puts `value` where `node` is, with parentheses only where they are needed. */
export function replaceWithPart(node: ts.Expression, value: ts.Expression, suffix = ""): Edit {
  const outer = withParentheses(node);
  const fits = takesAnyExpression(outer) && !suffix;
  const { parent } = outer;
  const [key, name] = [ts.isPropertyAssignment(parent) && parent.name, asArgument(value)];
  const isNamesake = key && ts.isIdentifier(name) && key.getText() === name.text;
  // { creature: creature }
  if (isNamesake && fits && name.text !== "__proto__" && styleOf(node).shorthand)
    return replace(parent, name.text);
  return replace(outer, [fits ? asArgument(value) : asReceiver(value), suffix]);
}

/** Puts code that is no call or name, such as `a ? b : c`, where `node` is. */
export function replaceWithOperation(node: ts.Expression, operation: Code): Edit {
  const fits = takesAnyExpression(node) || ts.isArrowFunction(node.parent);
  return replace(node, fits ? operation : ["(", operation, ")"]);
}

/** `value` in `value as unknown`, a step that only serves the cast around it. */
export function withoutEscapeCasts(node: ts.Expression): ts.Expression {
  const inner = asArgument(node);
  const isEscape =
    ts.isAssertionExpression(inner) && /^(?:unknown|any)$/.test(inner.type.getText());
  return isEscape ? withoutEscapeCasts(inner.expression) : node;
}

/** `Object.setPrototypeOf` does. `Reflect.setPrototypeOf` and an assignment yield something else. */
export function yieldsObject(swap: ts.Expression, project: Project): boolean {
  return (
    ts.isCallExpression(swap) && builtInName(swap.expression, project) === "Object.setPrototypeOf"
  );
}

export function isNullable(
  type: ts.Type,
  kinds = ts.TypeFlags.Null | ts.TypeFlags.Undefined,
): boolean {
  return (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & kinds);
}
