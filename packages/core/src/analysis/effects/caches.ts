// Recognises code that makes an object once, and hands out the same one from then on.
import ts from "typescript";
import {
  isAssignment,
  isAsync,
  isLogicalAssignment,
  isNullish,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { writesTo } from "./effects.ts";
import { effectIn } from "./purity.ts";

export interface Cache {
  /** The variable or field that keeps the object. */
  readonly holder: ts.Expression;
  /** The code that fills it. */
  readonly filling: ts.Node;
}

const MAX_DEPTH = 4;

/** The cache by which running `statements`, and then `result`, has an effect only the first time. */
export function cacheIn(
  statements: readonly ts.Statement[],
  result: ts.Expression | undefined,
  project: Project,
  depth = 0,
): Cache | undefined {
  let cache: Cache | undefined;
  for (const [index, statement] of statements.entries()) {
    if (ts.isReturnStatement(statement))
      return cacheOfResult(statement.expression, cache, project, depth);
    if (
      ts.isIfStatement(statement) &&
      !statement.elseStatement &&
      !effectIn(statement.expression, project)
    ) {
      const { expression: condition, thenStatement: branch } = statement;
      const inner = ts.isBlock(branch) ? branch.statements : [branch];
      // if (instance) return instance; instance = create();
      const early = inner.length === 1 && inner.every(ts.isReturnStatement);
      const filled = early
        ? fillingIn(statements.slice(index + 1), operandsOf(condition, "||"))
        : fillingIn(inner, operandsOf(condition, "||").flatMap(testedForAbsence));
      if (filled && early) return filled;
      cache = filled ?? cache;
      if (filled ?? inner.some(ts.isThrowStatement)) continue;
    }
    if (!effectIn(statement, project)) continue;
    cache = ts.isExpressionStatement(statement)
      ? cacheOfResult(statement.expression, undefined, project, depth)
      : undefined;
    if (!cache) return undefined;
  }
  return cacheOfResult(result, cache, project, depth);
}

function cacheOfResult(
  result: ts.Expression | undefined,
  known: Cache | undefined,
  project: Project,
  depth: number,
): Cache | undefined {
  const node = result && unwrap(result);
  if (!node || !effectIn(node, project)) return known;
  if (ts.isBinaryExpression(node)) {
    // instance ??= create(), instance ?? (instance = create())
    if (isLogicalAssignment(node)) return { holder: unwrap(node.left), filling: node };
    const filling = unwrap(node.right);
    const isFallback = /^(?:\?\?|\|\|)$/.test(node.operatorToken.getText());
    return isFallback && isAssignment(filling) && isSame(filling.left, node.left)
      ? { holder: unwrap(node.left), filling }
      : undefined;
  }
  if (!ts.isCallExpression(node) || node.arguments.length > 0 || depth === MAX_DEPTH)
    return undefined;
  const { functions, unseen } = calleesOf(node.expression, project);
  const [code, other] = functions;
  if (!code?.body || other || unseen || isAsync(code)) return undefined;
  return ts.isBlock(code.body)
    ? cacheIn(code.body.statements, undefined, project, depth + 1)
    : cacheIn([], code.body, project, depth + 1);
}

function isSame(a: ts.Expression, b: ts.Expression): boolean {
  return unwrap(a).getText() === unwrap(b).getText();
}

function operandsOf(node: ts.Expression, operator: string): ts.Expression[] {
  const bare = unwrap(node);
  return ts.isBinaryExpression(bare) && bare.operatorToken.getText() === operator
    ? [...operandsOf(bare.left, operator), ...operandsOf(bare.right, operator)]
    : [bare];
}

/** `x` in `!x` and in `x === undefined`. */
function testedForAbsence(test: ts.Expression): ts.Expression[] {
  if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken)
    return [test.operand];
  const isEquality = ts.isBinaryExpression(test) && /^===?$/.test(test.operatorToken.getText());
  return isEquality && isNullish(test.right) ? [test.left] : [];
}

/** An assignment to one of the holders that is sure to be made. */
function fillingIn(
  statements: readonly ts.Statement[],
  holders: readonly ts.Expression[],
): Cache | undefined {
  const filling = statements
    .filter(
      (one) =>
        ts.isExpressionStatement(one) || ts.isReturnStatement(one) || ts.isVariableStatement(one),
    )
    .flatMap((one) => descendants(one, isAssignment, (node) => !ts.isFunctionLike(node)))
    .findLast(({ left }) => holders.some((holder) => isSame(holder, left)));
  return filling && { holder: unwrap(filling.left), filling };
}

/** A write that may empty the cache or replace its object. */
export function resetOf({ holder, filling }: Cache, project: Project): ts.Node | undefined {
  const writes = writesTo(holder, project);
  return writes ? writes.find((one) => !contains(filling, one)) : holder;
}
