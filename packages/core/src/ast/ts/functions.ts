import type ts from "typescript";
import { memo } from "../../base/memo.ts";
import { expressionQueries } from "./expressions.ts";
import { statementQueries } from "./statements.ts";
import type { TypeScript } from "./syntax.ts";
import { descendants } from "./tree.ts";

export type FunctionNode = ts.FunctionLikeDeclaration;

/** Questions about functions. */
export function functionQueries(ts: TypeScript) {
  const { isSuper, isThis, unwrap } = expressionQueries(ts);
  const { hasModifier } = statementQueries(ts);

  function isFunction(node: ts.Node): node is FunctionNode {
    return (
      ts.isFunctionDeclaration(node) ||
      ts.isFunctionExpression(node) ||
      ts.isArrowFunction(node) ||
      ts.isMethodDeclaration(node) ||
      ts.isAccessor(node) ||
      ts.isConstructorDeclaration(node)
    );
  }

  function isAsync(node: FunctionNode): boolean {
    return hasModifier(node, ts.SyntaxKind.AsyncKeyword);
  }

  function isStatic(node: ts.Node): boolean {
    return ts.isClassStaticBlockDeclaration(node) || hasModifier(node, ts.SyntaxKind.StaticKeyword);
  }

  function enclosingFunction(node: ts.Node): FunctionNode | undefined {
    return ts.findAncestor(node.parent, isFunction);
  }

  /** The function, field initialiser or file whose run evaluates `node`. */
  function runnerOf(node: ts.Node): ts.Node {
    const isRunner = (one: ts.Node) =>
      isFunction(one) || (ts.isPropertyDeclaration(one) && !isStatic(one));
    return ts.findAncestor(node.parent, isRunner) ?? node.getSourceFile();
  }

  function bindsThis(node: ts.Node): boolean {
    return (
      (isFunction(node) && !ts.isArrowFunction(node)) ||
      ts.isPropertyDeclaration(node) ||
      ts.isClassStaticBlockDeclaration(node)
    );
  }

  /** The function or field that decides what `this` is at `node`. */
  function thisOwnerOf(node: ts.Node): ts.Node | undefined {
    // A computed name or a decorator is evaluated outside the member that it belongs to.
    const isInside = (part: ts.Node) =>
      !ts.isSourceFile(part) &&
      bindsThis(part.parent) &&
      !ts.isComputedPropertyName(part) &&
      !ts.isDecorator(part);
    return ts.findAncestor(node, isInside)?.parent;
  }

  /** Each `this` and `super` that means the receiver of `owner`, in its arrow functions too. */
  const receiversIn = memo((owner: ts.Node): (ts.ThisExpression | ts.SuperExpression)[] =>
    descendants(owner, (node) => isThis(node) || isSuper(node)).filter(
      (node) => thisOwnerOf(node) === owner,
    ),
  );

  const argumentsObjectIn = memo((owner: FunctionNode): ts.Identifier | undefined =>
    descendants(owner, ts.isIdentifier).find(
      (name) =>
        name.text === "arguments" &&
        !(ts.isPropertyAccessExpression(name.parent) && name.parent.name === name) &&
        thisOwnerOf(name) === owner,
    ),
  );

  const returnedBy = memo(({ body }: FunctionNode): ts.Expression[] => {
    if (!body) return [];
    if (!ts.isBlock(body)) return [body];
    return descendants(body, ts.isReturnStatement, (node) => !isFunction(node)).flatMap(
      (statement) => statement.expression ?? [],
    );
  });

  function alwaysReturnsThis(method: FunctionNode): boolean {
    const { body, asteriskToken } = method;
    if (!body || !ts.isBlock(body) || asteriskToken || isAsync(method)) return false;
    const returns = descendants(body, ts.isReturnStatement, (node) => !isFunction(node));
    return (
      body.statements.some(ts.isReturnStatement) &&
      returns.every(({ expression }) => expression && isThis(unwrap(expression)))
    );
  }

  /** The parameters that take arguments, which a `this` parameter does not. */
  function parametersOf(node: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
    return node.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  }

  /** Whether the function around `node`, or one that it is a closure of, catches what `node` throws. */
  function isInTry(node: ts.Node): boolean {
    const runner = runnerOf(node);
    for (let inner = node; inner !== runner; inner = inner.parent) {
      if (ts.isTryStatement(inner.parent) && inner.parent.finallyBlock !== inner) {
        if (inner.parent.tryBlock === inner || inner.parent.finallyBlock) return true;
      }
    }
    // try { users.map((user) => user.greet()) }
    return (ts.isArrowFunction(runner) || ts.isFunctionExpression(runner)) && isInTry(runner);
  }

  return {
    isFunction,
    isAsync,
    isStatic,
    enclosingFunction,
    runnerOf,
    thisOwnerOf,
    receiversIn,
    argumentsObjectIn,
    returnedBy,
    alwaysReturnsThis,
    parametersOf,
    isInTry,
  };
}
