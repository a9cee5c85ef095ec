// What is left of a trap's body once the conditions that its keys settle are taken out.
import ts from "typescript";
import { unwrap, variablesOf } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { effectIn } from "../effects/purity.ts";
import { referencesTo } from "../program/bindings.ts";
import { agreed } from "../value-flow/shapes.ts";
import type { TrapPath } from "./paths.ts";

export interface ResidualTrap {
  readonly trap: FunctionNode;
  readonly statements: readonly ts.Statement[];
  /** What is returned after them, and the statement that did so. */
  readonly result: ts.Expression | undefined;
  readonly exit: ts.Statement | undefined;
}

export function residualCodeOf({ statements, result }: ResidualTrap): ts.Node[] {
  return result ? [...statements, result] : [...statements];
}

export function residualTrapOf(
  trap: FunctionNode,
  paths: readonly TrapPath[],
  project: Project,
): ResidualTrap {
  const isLost = paths.some(({ end }) => end.kind === "lost");
  const branchOf = (condition: ts.Node) =>
    isLost
      ? undefined
      : agreed(
          paths.flatMap(({ run }) =>
            run.branches.has(condition) ? [run.branches.get(condition)] : [],
          ),
        );
  const settle = (node: ts.Expression): ts.Expression => {
    const bare = unwrap(node);
    const taken = ts.isConditionalExpression(bare) ? branchOf(bare.condition) : undefined;
    if (!ts.isConditionalExpression(bare) || taken === undefined) return node;
    return settle(taken ? bare.whenTrue : bare.whenFalse);
  };
  const flatten = (node: ts.Statement): ts.Statement[] => {
    if (ts.isBlock(node)) return node.statements.flatMap(flatten);
    if (!isLost && !paths.some(({ run }) => run.reached.has(node))) return [];
    const taken = ts.isIfStatement(node) ? branchOf(node.expression) : undefined;
    if (!ts.isIfStatement(node) || taken === undefined) return [node];
    const branch = taken ? node.thenStatement : node.elseStatement;
    return branch ? flatten(branch) : [];
  };

  const { body } = trap;
  if (!body || !ts.isBlock(body))
    return { trap, statements: [], result: body && settle(body), exit: undefined };
  const flat = flatten(body);
  const declared = flat.flatMap(variablesOf).map(({ name }) => name.getText());
  const all = new Set(declared).size === declared.length ? flat : [...body.statements];
  const last = all.at(-1);
  const exit = last && ts.isReturnStatement(last) && last.expression ? last : undefined;
  const result = exit?.expression && settle(exit.expression);

  // A variable may have served only a condition that is gone.
  const live: ts.Statement[] = [];
  for (const statement of (exit ? all.slice(0, -1) : all).toReversed()) {
    const users = result ? [...live, result] : live;
    const isIdle = (variable: ts.VariableDeclaration) =>
      ts.isIdentifier(variable.name) &&
      (!effectIn(variable, project) || isConstantOn(paths, variable)) &&
      !referencesTo(variable, project).some((name) => users.some((one) => contains(one, name)));
    const variables = variablesOf(statement);
    if (isLost || variables.length === 0 || !variables.every(isIdle)) live.unshift(statement);
  }
  return { trap, statements: live, result, exit };
}

/** Whether the key alone fixes the variable. */
export function isConstantOn(
  paths: readonly TrapPath[],
  variable: ts.VariableDeclaration,
): boolean {
  return paths.every(
    ({ run }) =>
      run.guessCount === 0 &&
      run.variables.get(variable)?.kind === "primitive" &&
      !run.steps.some(({ kind }) => kind === "effect"),
  );
}
