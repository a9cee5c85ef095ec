// The value of an expression in a trap.
import ts from "typescript";
import { isAssignment, isLogicalAssignment, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { effectIn } from "../effects/purity.ts";
import { bindingOf } from "../program/bindings.ts";
import { primitive } from "../value-flow/constants.ts";
import { callIn, wrapperIn } from "./calls.ts";
import { equals, isNullishValue, isTruthy } from "./conditions.ts";
import type { Owner, Run, TrapValue } from "./run.ts";

export function evaluate(node: ts.Expression, run: Run): TrapValue {
  const bare = unwrap(node);
  const held = ts.isIdentifier(bare) ? run.variableAt(bare) : undefined;
  if (held) return held;
  if (ts.isArrowFunction(bare) || ts.isFunctionExpression(bare))
    return wrapperIn(bare, run) ?? { kind: "function", node: bare };
  if (!run.dependsOnKey(bare)) {
    if (effectIn(bare, run.project)) run.steps.push({ kind: "effect", node: bare });
    return { kind: "object", node: bare };
  }
  return run.constantAt(bare) ?? structureOf(bare, run) ?? opaque(bare, run);
}

/** Code that is not understood. It may have changed the variables that it names. */
export function opaque(node: ts.Node, run: Run): TrapValue {
  run.steps.push({ kind: "effect", node });
  run.forgetWritesIn(node);
  return { kind: "other", node };
}

export function asOwner(value: TrapValue | undefined): Owner | undefined {
  return value?.kind === "target" || value?.kind === "object" ? value : undefined;
}

export function read(owner: Owner, run: Run, hasReceiver = false): TrapValue {
  run.steps.push({ kind: "read", owner });
  return { kind: "member", owner, hasReceiver, isBound: false };
}

/** Evaluates a condition, and notes which way it went. */
export function evaluateCondition(condition: ts.Expression, run: Run): boolean {
  const effects = () => run.steps.filter(({ kind }) => kind !== "read").length + run.guessCount;
  const before = effects();
  const holds = isTruthy(evaluate(condition, run), run);
  run.branches.set(condition, effects() === before ? holds : undefined);
  return holds;
}

function structureOf(node: ts.Expression, run: Run): TrapValue | undefined {
  if (ts.isElementAccessExpression(node)) {
    const owner = ownerIn(node, run);
    return owner && read(owner, run);
  }
  if (ts.isConditionalExpression(node))
    return evaluate(evaluateCondition(node.condition, run) ? node.whenTrue : node.whenFalse, run);
  if (ts.isTypeOfExpression(node)) {
    const of = evaluate(node.expression, run);
    if (of.kind === "key") return primitive(of.symbol ? "symbol" : "string");
    return of.kind === "primitive" ? primitive(typeof of.value) : { kind: "type", of };
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
    return primitive(!isTruthy(evaluate(node.operand, run), run));
  if (ts.isCallExpression(node)) return callIn(node, run);
  if (!ts.isBinaryExpression(node)) return undefined;
  return isAssignment(node) ? assign(node, run) : operate(node, run);
}

/** `owner` in `owner[key]`. */
function ownerIn(access: ts.ElementAccessExpression, run: Run): Owner | undefined {
  const owner = access.questionDotToken ? undefined : asOwner(evaluate(access.expression, run));
  return owner && run.isKey(evaluate(access.argumentExpression, run)) ? owner : undefined;
}

function operate(node: ts.BinaryExpression, run: Run): TrapValue | undefined {
  const { kind } = node.operatorToken;
  const left = evaluate(node.left, run);
  const right = () => evaluate(node.right, run);
  switch (kind) {
    case ts.SyntaxKind.AmpersandAmpersandToken:
      return isTruthy(left, run) ? right() : left;
    case ts.SyntaxKind.BarBarToken:
      return isTruthy(left, run) ? left : right();
    case ts.SyntaxKind.QuestionQuestionToken:
      return isNullishValue(left, run) ? right() : left;
    case ts.SyntaxKind.CommaToken:
      return right();
    case ts.SyntaxKind.InKeyword: {
      const owner = run.isKey(left) ? asOwner(right()) : undefined;
      return owner && primitive(run.decide({ kind: "in", owner }));
    }
    case ts.SyntaxKind.InstanceOfKeyword:
      return left.kind === "member" && node.right.getText() === "Function"
        ? primitive(run.decide({ kind: "callable", owner: left.owner }))
        : undefined;
    default: {
      const sign = node.operatorToken.getText();
      const same = /^[=!]==?$/.test(sign) ? equals(left, right(), sign.length, run) : undefined;
      return same === undefined ? undefined : primitive(same === sign.startsWith("="));
    }
  }
}

function assign(node: ts.BinaryExpression, run: Run): TrapValue | undefined {
  const { kind } = node.operatorToken;
  const left = unwrap(node.left);
  if (ts.isIdentifier(left)) {
    const binding = bindingOf(left, run.project);
    const isLocal = binding && contains(run.trap, binding) && run.variables.has(binding);
    if (!isLocal || kind !== ts.SyntaxKind.EqualsToken) return undefined;
    const value = evaluate(node.right, run);
    run.variables.set(binding, value);
    return value;
  }
  const owner = ts.isElementAccessExpression(left) ? ownerIn(left, run) : undefined;
  if (!owner || kind === ts.SyntaxKind.AmpersandAmpersandEqualsToken) return undefined;
  if (isLogicalAssignment(node)) {
    const old = read(owner, run);
    const isKept =
      kind === ts.SyntaxKind.BarBarEqualsToken ? isTruthy(old, run) : !isNullishValue(old, run);
    if (isKept) return old;
  } else if (kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const value = evaluate(node.right, run);
  run.steps.push({ kind: "store", owner, value });
  return value;
}
