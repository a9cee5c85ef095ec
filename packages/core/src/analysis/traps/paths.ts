// Runs a trap for one key, in every way that the key leaves open.
import ts from "typescript";
import { isAsync, isFunction, parametersOf } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { primitive } from "../value-flow/constants.ts";
import { equals } from "./conditions.ts";
import { evaluate, evaluateCondition, opaque } from "./expressions.ts";
import { Run, type TrapQuery, type TrapValue } from "./run.ts";

/** `lost` is where the trap may return from code that is not understood. */
export type End = TrapValue | { readonly kind: "throw" | "lost"; readonly node: ts.Node };

export interface TrapPath {
  readonly run: Run;
  readonly end: End;
}

const MAX_PATHS = 64;

export function pathsOf(
  trap: FunctionNode,
  name: "get" | "set" | "has",
  question: TrapQuery,
  project: Project,
): TrapPath[] {
  const paths: TrapPath[] = [];
  const scripts: boolean[][] = [[]];
  for (const script of scripts) {
    const run = new Run(trap, name === "set", question, script, project);
    if (paths.length === MAX_PATHS) return [{ run, end: { kind: "lost", node: trap } }];
    paths.push({ run, end: runTrap(trap, run) });
    const made = [...run.guesses.values()].map(({ holds }) => holds);
    for (let index = script.length; index < made.length; index++)
      scripts.push([...made.slice(0, index), false]);
  }
  return paths;
}

function runTrap(trap: FunctionNode, run: Run): End {
  const { body } = trap;
  const isPlain = parametersOf(trap).every(
    ({ name, dotDotDotToken }) => !dotDotDotToken && (ts.isIdentifier(name) || !name.elements[0]),
  );
  if (!body || !isPlain || isAsync(trap) || trap.asteriskToken) return { kind: "lost", node: trap };
  if (!ts.isBlock(body)) return evaluate(body, run);
  const end = runAll(body.statements, run);
  return !end || end === "break" ? primitive(undefined) : end;
}

type Completion = End | "break" | undefined;

function runAll(statements: readonly ts.Statement[], run: Run): Completion {
  for (const statement of statements) {
    const completion = execute(statement, run);
    if (completion) return completion;
  }
  return undefined;
}

function leaves(node: ts.Node): boolean {
  const isExit = (one: ts.Node) => ts.isReturnStatement(one) || ts.isBreakStatement(one);
  return descendants(node, isExit, (one) => !isFunction(one)).length > 0;
}

function execute(node: ts.Statement, run: Run): Completion {
  run.reached.add(node);
  if (ts.isReturnStatement(node))
    return node.expression ? evaluate(node.expression, run) : primitive(undefined);
  if (ts.isThrowStatement(node)) return { kind: "throw", node };
  if (ts.isBreakStatement(node)) return node.label ? { kind: "lost", node } : "break";
  if (ts.isBlock(node)) return runAll(node.statements, run);
  const isUnset =
    ts.isVariableStatement(node) &&
    node.declarationList.declarations.some(({ initializer }) => !initializer);
  if (!run.dependsOnKey(node) && !leaves(node) && !isUnset) {
    run.steps.push({ kind: "prepare", node });
    return undefined;
  }
  if (ts.isIfStatement(node)) {
    const branch = evaluateCondition(node.expression, run)
      ? node.thenStatement
      : node.elseStatement;
    return branch && execute(branch, run);
  }
  if (ts.isSwitchStatement(node)) return choose(node, run);
  if (ts.isExpressionStatement(node)) evaluate(node.expression, run);
  else if (ts.isVariableStatement(node))
    for (const declaration of node.declarationList.declarations) declare(declaration, run);
  else if (leaves(node) || ts.isFunctionDeclaration(node)) return { kind: "lost", node };
  else opaque(node, run);
  return undefined;
}

function declare(node: ts.VariableDeclaration, run: Run): void {
  const { name, initializer } = node;
  if (!ts.isIdentifier(name)) {
    const value = opaque(node, run);
    for (const element of descendants(name, ts.isBindingElement)) run.variables.set(element, value);
    return;
  }
  const value = initializer ? evaluate(initializer, run) : primitive(undefined);
  run.variables.set(node, value);
  run.steps.push({ kind: "declare", node, value });
}

function choose(node: ts.SwitchStatement, run: Run): Completion {
  const { clauses } = node.caseBlock;
  const subject = evaluate(node.expression, run);
  const matches = clauses.map(
    (clause) =>
      ts.isCaseClause(clause) && equals(subject, evaluate(clause.expression, run), 3, run),
  );
  if (matches.includes(undefined)) return { kind: "lost", node };
  const first = matches.includes(true)
    ? matches.indexOf(true)
    : clauses.findIndex(ts.isDefaultClause);
  const statements = (first < 0 ? [] : clauses.slice(first)).flatMap((one) => one.statements);
  const completion = runAll(statements, run);
  return completion === "break" ? undefined : completion;
}
