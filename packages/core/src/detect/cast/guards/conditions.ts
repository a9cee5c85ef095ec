// A condition as a formula over its tests, with negations pushed down to them.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { nameOf } from "../../../ast/ts/declarations.ts";
import { fixedValueOf } from "./uses.ts";

export type Fact = Test | { readonly kind: "all" | "any"; readonly facts: readonly Fact[] };

export type Test = {
  readonly holds: boolean;
  /** The offset from which it is known. */
  readonly since: number;
} & (
  | { readonly kind: "truthy"; readonly value: ts.Expression }
  /** The loop has run its body to the end for every item. */
  | { readonly kind: "looped"; readonly loop: ts.ForOfStatement }
  | {
      readonly kind: "equal" | "instanceof" | "assigned";
      readonly left: ts.Expression;
      readonly right: ts.Expression;
    }
);

export const NOTHING: Fact = { kind: "all", facts: [] };
/** What holds in code that is never reached. */
export const NEVER: Fact = { kind: "any", facts: [] };

export function conjunction(facts: readonly Fact[]): Fact {
  return facts.includes(NEVER) ? NEVER : combine("all", facts, NOTHING);
}

export function disjunction(facts: readonly Fact[]): Fact {
  return facts.includes(NOTHING) ? NOTHING : combine("any", facts, NEVER);
}

function combine(kind: "all" | "any", given: readonly Fact[], neutral: Fact): Fact {
  const facts = given.filter((fact) => fact !== neutral);
  return facts.length > 1 ? { kind, facts } : (facts[0] ?? neutral);
}

/** Conditions held in constants nest, but not deeply. The limit ends a cycle. */
const MOST_CONSTANTS = 4;

export function conditionOf(
  condition: ts.Expression,
  holds: boolean,
  compiler: Compiler,
  since?: number,
  depth = 0,
): Fact {
  const { ts, syntax } = compiler;
  const node = syntax.unwrap(condition);
  const inner = (part: ts.Expression, sense = holds) =>
    conditionOf(part, sense, compiler, since, depth);
  const truthy: Test = { kind: "truthy", value: node, holds, since: since ?? node.end };
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return inner(node.operand, !holds);
  }
  if (ts.isCallExpression(node) && nameOf(node.expression, compiler) === "Boolean") {
    return node.arguments[0] ? inner(node.arguments[0]) : NOTHING;
  }
  // const isCard = payment.kind === "card";
  const held = depth < MOST_CONSTANTS ? fixedValueOf(node, compiler) : undefined;
  if (held) return conditionOf(held, holds, compiler, undefined, depth + 1);
  if (!ts.isBinaryExpression(node)) return truthy;
  const { left, right } = node;
  const operands = () => chainedOperandsOf(node, compiler).map((operand) => inner(operand));
  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.AmpersandAmpersandToken:
      return (holds ? conjunction : disjunction)(operands());
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.QuestionQuestionToken:
      return (holds ? disjunction : conjunction)(operands());
    case ts.SyntaxKind.EqualsEqualsToken:
    case ts.SyntaxKind.EqualsEqualsEqualsToken:
      return equality(left, right, holds, compiler, since);
    case ts.SyntaxKind.ExclamationEqualsToken:
    case ts.SyntaxKind.ExclamationEqualsEqualsToken:
      return equality(left, right, !holds, compiler, since);
    case ts.SyntaxKind.InstanceOfKeyword:
      return { kind: "instanceof", left, right, holds, since: truthy.since };
    default:
      return truthy;
  }
}

export function equality(
  left: ts.Expression,
  right: ts.Expression,
  holds: boolean,
  compiler: Compiler,
  since = Math.min(left.end, right.end),
): Fact {
  const { TrueKeyword, FalseKeyword } = compiler.ts.SyntaxKind;
  const sides = [
    [left, right],
    [right, left],
  ] as const;
  // isCard(payment) === true, and switch (true)
  for (const [side, other] of sides) {
    if (side.kind === TrueKeyword) return conditionOf(other, holds, compiler);
    if (side.kind === FalseKeyword) return conditionOf(other, !holds, compiler);
  }
  return { kind: "equal", left, right, holds, since };
}

export function assignmentFact({ left, right, end }: ts.BinaryExpression): Fact {
  return { kind: "assigned", left, right, holds: true, since: end };
}

/** The operands of `a || b || c`. The chain is as deep as it is long, so this does not recurse. */
function chainedOperandsOf(chain: ts.BinaryExpression, { ts }: Compiler): ts.Expression[] {
  const operands: ts.Expression[] = [];
  let rest: ts.Expression = chain;
  while (ts.isBinaryExpression(rest) && rest.operatorToken.kind === chain.operatorToken.kind) {
    operands.push(rest.right);
    rest = rest.left;
  }
  return [rest, ...operands.reverse()];
}
