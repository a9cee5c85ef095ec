import type ts from "typescript";
import type { TypeScript } from "./syntax.ts";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
export type Invocation = ts.CallExpression | ts.NewExpression;

type Wrapper =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression;

export interface Write {
  /** The assignment, `++`, `delete`, loop or destructuring pattern. */
  readonly node: ts.Node;
  /** What is stored, where one expression says so. */
  readonly value: ts.Expression | undefined;
  /** The old value is read first, as by `+=`. */
  readonly reads: boolean;
}

/** Questions about expressions. */
export function expressionQueries(ts: TypeScript) {
  /** Syntax that leaves the value inside it as it is. */
  function isWrapper(node: ts.Node): node is Wrapper {
    return (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node)
    );
  }

  function unwrap(node: ts.Expression): ts.Expression {
    while (isWrapper(node)) node = node.expression;
    return node;
  }

  /** `node` with the parentheses and casts around it. */
  function wrapped(node: ts.Expression): ts.Expression {
    while (isWrapper(node.parent) && node.parent.expression === node) node = node.parent;
    return node;
  }

  function isAccess(node: ts.Node): node is Access {
    return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  }

  function isInvocation(node: ts.Node): node is Invocation {
    return ts.isCallExpression(node) || ts.isNewExpression(node);
  }

  function isThis(node: ts.Node): node is ts.ThisExpression {
    return node.kind === ts.SyntaxKind.ThisKeyword;
  }

  function isSuper(node: ts.Node): node is ts.SuperExpression {
    return node.kind === ts.SyntaxKind.SuperKeyword;
  }

  function isNullish(node: ts.Expression): boolean {
    const bare = unwrap(node);
    return (
      bare.kind === ts.SyntaxKind.NullKeyword ||
      ts.isVoidExpression(bare) ||
      (ts.isIdentifier(bare) && bare.text === "undefined")
    );
  }

  /** The member that a key names, with `Symbol.iterator` as `@@iterator`; `undefined` if computed. */
  function keyName(key: ts.Expression): string | undefined {
    const bare = unwrap(key);
    if (ts.isStringLiteralLike(bare) || ts.isNumericLiteral(bare)) return bare.text;
    const isWellKnown =
      ts.isPropertyAccessExpression(bare) &&
      ts.isIdentifier(bare.expression) &&
      bare.expression.text === "Symbol";
    return isWellKnown ? `@@${bare.name.text}` : undefined;
  }

  function accessedName(access: Access): string | undefined {
    return ts.isPropertyAccessExpression(access)
      ? access.name.text
      : keyName(access.argumentExpression);
  }

  function declaredName(name: ts.PropertyName | ts.BindingName | undefined) {
    if (!name || ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))
      return undefined;
    return ts.isComputedPropertyName(name) ? keyName(name.expression) : name.text;
  }

  /** The call whose callee is `node`. */
  function callOf(node: ts.Expression): ts.CallExpression | undefined {
    const callee = wrapped(node);
    const { parent } = callee;
    return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined;
  }

  /** The member access whose receiver is `node`. */
  function accessOn(node: ts.Expression): Access | undefined {
    const receiver = wrapped(node);
    const { parent } = receiver;
    return isAccess(parent) && parent.expression === receiver ? parent : undefined;
  }

  /** `C` in `C.prototype`. */
  function prototypeOwner(node: ts.Expression): ts.Expression | undefined {
    const bare = unwrap(node);
    return isAccess(bare) && accessedName(bare) === "prototype" ? bare.expression : undefined;
  }

  function isAssignment(node: ts.Node): node is ts.BinaryExpression {
    return (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
      node.operatorToken.kind <= ts.SyntaxKind.LastAssignment
    );
  }

  function isLogicalAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
    return (
      kind === ts.SyntaxKind.BarBarEqualsToken ||
      kind === ts.SyntaxKind.QuestionQuestionEqualsToken ||
      kind === ts.SyntaxKind.AmpersandAmpersandEqualsToken
    );
  }

  /** How the variable or member at `target` is changed, if it is. */
  function writeTo(target: ts.Expression): Write | undefined {
    const outer = wrapped(target);
    const { parent: node } = outer;
    if (isAssignment(node) && node.left === outer) {
      const isPlain = node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
      const stores = (isPlain && !isInPattern(node)) || isLogicalAssignment(node);
      return { node, value: stores ? node.right : undefined, reads: !isPlain };
    }
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      const counts = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken];
      return counts.includes(node.operator) ? { node, value: undefined, reads: true } : undefined;
    }
    const isLoopTarget =
      (ts.isForOfStatement(node) || ts.isForInStatement(node)) && node.initializer === outer;
    return isLoopTarget || ts.isDeleteExpression(node) || isInPattern(outer)
      ? { node, value: undefined, reads: false }
      : undefined;
  }

  /** `a` in `[a] = list` and in `({ key: a } = object)`. */
  function isInPattern(node: ts.Expression): boolean {
    const { parent } = node;
    const isPart =
      (ts.isPropertyAssignment(parent) && parent.initializer === node) ||
      (ts.isShorthandPropertyAssignment(parent) && parent.name === node) ||
      ts.isSpreadAssignment(parent) ||
      ts.isSpreadElement(parent);
    const literal = isPart ? parent.parent : parent;
    return (
      (ts.isArrayLiteralExpression(literal) || ts.isObjectLiteralExpression(literal)) &&
      writeTo(literal) !== undefined
    );
  }

  /** Whether nothing looks at the value of `node`. */
  function isDiscarded(node: ts.Expression): boolean {
    const { parent } = wrapped(node);
    return ts.isExpressionStatement(parent) || ts.isVoidExpression(parent);
  }

  /** The operands of which `a ? b : c`, `a ?? b`, `a = b` and their like yield one. */
  function alternativesOf(node: ts.Node): ts.Expression[] {
    if (isWrapper(node)) return [node.expression];
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (!ts.isBinaryExpression(node)) return [];
    switch (node.operatorToken.kind) {
      case ts.SyntaxKind.BarBarToken:
      case ts.SyntaxKind.QuestionQuestionToken:
      case ts.SyntaxKind.BarBarEqualsToken:
      case ts.SyntaxKind.QuestionQuestionEqualsToken:
        return [node.left, node.right];
      // The left side of `&&` is yielded only when it is falsy, and so no object.
      case ts.SyntaxKind.AmpersandAmpersandToken:
      case ts.SyntaxKind.AmpersandAmpersandEqualsToken:
      case ts.SyntaxKind.CommaToken:
      case ts.SyntaxKind.EqualsToken:
        return [node.right];
      default:
        return [];
    }
  }

  /** The other side of `node === other`, or of `==`, `!==` or `!=`. */
  function comparedWith(node: ts.Expression): ts.Expression | undefined {
    const outer = wrapped(node);
    const { parent } = outer;
    if (!ts.isBinaryExpression(parent) || !/^[=!]==?$/.test(parent.operatorToken.getText()))
      return undefined;
    return parent.left === outer ? parent.right : parent.left;
  }

  /** The same, or each `case` of a `switch` on the node. */
  function allComparedWith(node: ts.Expression): ts.Expression[] {
    const { parent } = wrapped(node);
    if (ts.isSwitchStatement(parent))
      return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
    const other = comparedWith(node);
    return other ? [other] : [];
  }

  return {
    isWrapper,
    unwrap,
    wrapped,
    isAccess,
    isInvocation,
    isThis,
    isSuper,
    isNullish,
    keyName,
    accessedName,
    declaredName,
    callOf,
    comparedWith,
    allComparedWith,
    accessOn,
    prototypeOwner,
    isAssignment,
    isLogicalAssignment,
    writeTo,
    isDiscarded,
    alternativesOf,
  };
}
