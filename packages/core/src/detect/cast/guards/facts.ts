// What is known to hold when control reaches a node, from the branches and exits before it.
import type ts from "typescript";
import { type Compiler, perNode } from "../../../ast/ts/compiler.ts";
import { annotationOf, nameOf } from "../../../ast/ts/declarations.ts";
import { factAssertedBy, factAssertedByGetter, signatureDeclarationOf } from "./assertions.ts";
import {
  assignmentFact,
  conditionOf,
  conjunction,
  disjunction,
  equality,
  type Fact,
  NEVER,
  NOTHING,
} from "./conditions.ts";

/** How many of a block's earlier checks are read, which keeps the work linear in its length. */
const MOST_EARLIER_FACTS = 64;

export function factAt(start: ts.Node, compiler: Compiler): Fact {
  const facts: Fact[] = [];
  for (let node = start; !compiler.ts.isSourceFile(node); node = node.parent) {
    facts.push(factOnEntering(node, compiler), ...factsBefore(node, compiler));
  }
  // A guard that always exits leaves dead code behind it, which proves nothing about a class.
  return conjunction(facts.filter((fact) => fact !== NEVER));
}

function factOnEntering(node: ts.Node, compiler: Compiler): Fact {
  const { ts } = compiler;
  const { parent } = node;
  if (ts.isIfStatement(parent) && node !== parent.expression) {
    return conditionOf(parent.expression, node === parent.thenStatement, compiler);
  }
  if (ts.isConditionalExpression(parent) && node !== parent.condition) {
    return conditionOf(parent.condition, node === parent.whenTrue, compiler);
  }
  if (ts.isBinaryExpression(parent) && node === parent.right) {
    const { kind } = parent.operatorToken;
    const isAnd = kind === ts.SyntaxKind.AmpersandAmpersandToken;
    if (isAnd || kind === ts.SyntaxKind.BarBarToken)
      return conditionOf(parent.left, isAnd, compiler);
  }
  if (ts.isWhileStatement(parent) && node === parent.statement) {
    return conditionOf(parent.expression, true, compiler);
  }
  if (ts.isForStatement(parent) && (node === parent.statement || node === parent.incrementor)) {
    return parent.condition ? conditionOf(parent.condition, true, compiler) : NOTHING;
  }
  return ts.isCaseBlock(parent) ? (entriesOf(parent, compiler).get(node) ?? NOTHING) : NOTHING;
}

/** What holds at the top of each clause of a `switch`, by its own label or by falling through. */
const entriesOf = perNode((block: ts.CaseBlock, compiler) => {
  const entries = new Map<ts.Node, Fact>();
  let fallen: Fact = NEVER;
  for (const clause of block.clauses) {
    const entry = disjunction([fallen, labelOf(clause, compiler)]);
    entries.set(clause, entry);
    fallen = conjunction([entry, ...clause.statements.map((inner) => factAfter(inner, compiler))]);
  }
  return entries;
});

function labelOf(clause: ts.CaseOrDefaultClause, compiler: Compiler): Fact {
  if (!compiler.ts.isCaseClause(clause)) return noLabelOf(clause.parent, compiler);
  return equality(clause.parent.parent.expression, clause.expression, true, compiler);
}

function noLabelOf({ clauses, parent }: ts.CaseBlock, compiler: Compiler): Fact {
  const labels = clauses.filter(compiler.ts.isCaseClause);
  return conjunction(
    labels.map((label) => equality(parent.expression, label.expression, false, compiler)),
  );
}

function factsBefore(node: ts.Node, compiler: Compiler): Fact[] {
  const statements = compiler.syntax.statementsOf(node.parent);
  if (!statements) return [];
  const index = indexesOf(statements, compiler).get(node) ?? 0;
  const { facts, counts } = factsAlong(statements, compiler);
  for (const statement of statements.slice(counts.length - 1, index)) {
    const fact = factAfter(statement, compiler);
    // `dominatingAssignmentOf` finds an assignment directly, so it takes no check's place.
    if (fact !== NOTHING && fact.kind !== "assigned") facts.push(fact);
    counts.push(facts.length);
  }
  const count = counts[index] ?? 0;
  return facts.slice(Math.max(0, count - MOST_EARLIER_FACTS), count);
}

/** The facts of a list of statements, as far as it has been read, and how many precede each one. */
const factsAlong = perNode((_: readonly ts.Statement[]): { facts: Fact[]; counts: number[] } => ({
  facts: [],
  counts: [0],
}));

const indexesOf = perNode(
  (statements: readonly ts.Node[]) => new Map(statements.map((one, index) => [one, index])),
);

function siblingOf(node: ts.Node, distance: number, compiler: Compiler): ts.Statement | undefined {
  const statements = compiler.syntax.statementsOf(node.parent);
  const index = statements && indexesOf(statements, compiler).get(node);
  return index === undefined ? undefined : statements?.[index + distance];
}

export function factOfNextStatement(statement: ts.Statement, compiler: Compiler): Fact {
  const next = siblingOf(statement, 1, compiler);
  return next ? factAfter(next, compiler) : NOTHING;
}

/** The statement before the one that holds a node, in the same block and function. */
export function statementBefore(node: ts.Node, compiler: Compiler): ts.Statement | undefined {
  const { ts } = compiler;
  const own = ts.findAncestor(node, (outer) => ts.isStatement(outer) || ts.isFunctionLike(outer));
  return own && siblingOf(own, -1, compiler);
}

export function alwaysExits(statement: ts.Statement, compiler: Compiler): boolean {
  return factAfter(statement, compiler) === NEVER;
}

/** What holds if a statement completes normally. */
export const factAfter = perNode((node: ts.Statement, compiler): Fact => {
  const { ts } = compiler;
  const after = (inner: ts.Statement | undefined) => (inner ? factAfter(inner, compiler) : NOTHING);
  if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) return NEVER;
  if (ts.isBreakOrContinueStatement(node)) return NEVER;
  if (ts.isBlock(node)) return conjunction(node.statements.map(after));
  if (ts.isExpressionStatement(node)) return factAfterExpression(node.expression, compiler);
  if (ts.isSwitchStatement(node)) return factAfterSwitch(node.caseBlock, compiler);
  if (ts.isTryStatement(node)) {
    return disjunction([
      after(node.tryBlock),
      node.catchClause ? after(node.catchClause.block) : NEVER,
    ]);
  }
  if (ts.isWhileStatement(node) || ts.isDoStatement(node)) {
    return mayBreak(node) ? NOTHING : conditionOf(node.expression, false, compiler, node.end);
  }
  if (ts.isForOfStatement(node) && !/\b(?:break|continue)\b/.test(node.getText()))
    return { kind: "looped", loop: node, holds: true, since: node.end };
  if (!ts.isIfStatement(node)) return NOTHING;
  const [then, otherwise] = [after(node.thenStatement), after(node.elseStatement)];
  if (then === NOTHING && otherwise === NOTHING) return NOTHING;
  // Without an `else`, nothing runs between a failed test and the end of the statement.
  const since = node.elseStatement ? undefined : node.end;
  return disjunction([
    conjunction([conditionOf(node.expression, true, compiler), then]),
    conjunction([conditionOf(node.expression, false, compiler, since), otherwise]),
  ]);
});

function mayBreak(node: ts.Node): boolean {
  return /\bbreak\b/.test(node.getText());
}

function factAfterSwitch(block: ts.CaseBlock, compiler: Compiler): Fact {
  const entries = entriesOf(block, compiler);
  const leaving = block.clauses.filter(
    (clause) =>
      mayBreak(clause) ||
      (clause === block.clauses.at(-1) &&
        !clause.statements.some((inner) => alwaysExits(inner, compiler))),
  );
  const hasDefault = block.clauses.some(compiler.ts.isDefaultClause);
  return disjunction([
    ...leaving.map((clause) => entries.get(clause) ?? NOTHING),
    hasDefault ? NEVER : noLabelOf(block, compiler),
  ]);
}

const THROWER = /^_*(?:throw|raise|fail|fatal|panic|die|abort|exit|unreachable|assertNever|bail)/;

function factAfterExpression(expression: ts.Expression, compiler: Compiler): Fact {
  const { ts, syntax } = compiler;
  const node = syntax.unwrap(expression);
  if (ts.isCallExpression(node)) {
    const asserted = factAssertedBy(node, compiler);
    if (asserted !== NOTHING) return asserted;
    return isLastInBlock(node, compiler) && neverReturns(node, compiler) ? NEVER : NOTHING;
  }
  if (ts.isPropertyAccessExpression(node)) return factAssertedByGetter(node, compiler);
  if (!ts.isBinaryExpression(node)) return NOTHING;
  const { kind } = node.operatorToken;
  // payment = new Card()
  if (kind === ts.SyntaxKind.EqualsToken) return assignmentFact(node);
  // isCard(payment) || fail()
  const isOr = kind === ts.SyntaxKind.BarBarToken;
  if (!isOr && kind !== ts.SyntaxKind.AmpersandAmpersandToken) return NOTHING;
  const exits = factAfterExpression(node.right, compiler) === NEVER;
  return exits ? conditionOf(node.left, isOr, compiler) : NOTHING;
}

/** A call that never returns ends its block, so earlier calls need not be resolved. */
function isLastInBlock(call: ts.Node, { ts }: Compiler): boolean {
  const { parent: statement } = call;
  return !ts.isBlock(statement.parent) || statement.parent.statements.at(-1) === statement;
}

/** By the callee's declaration, since resolving the call would check all of its arguments. */
function neverReturns({ expression }: ts.CallExpression, compiler: Compiler): boolean {
  const { ts } = compiler;
  if (ts.isOptionalChain(expression)) return false;
  const name = nameOf(expression, compiler);
  const signature = signatureDeclarationOf(expression, compiler);
  const returned = signature && annotationOf(signature, compiler);
  if (returned?.kind === ts.SyntaxKind.NeverKeyword) return true;
  const body = signature && "body" in signature ? signature.body : undefined;
  const last = body && ts.isBlock(body) ? body.statements.at(-1) : undefined;
  if (last) return ts.isThrowStatement(last) && !/\breturn\b/.test(last.parent.getText());
  return THROWER.test(name) && !/If|Unless|On|When/.test(name);
}
