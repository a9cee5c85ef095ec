// The control flow of a trial.
import { variableOf } from "../../../ast/estree/scopes.ts";
import {
  AST,
  contains,
  type FunctionNode,
  type Node,
  type TSESTree,
} from "../../../ast/estree/tree.ts";
import { parametersOf } from "../origins.ts";
import { bind } from "./bindings.ts";
import { branch, evaluate } from "./expressions.ts";
import { compare } from "./operators.ts";
import { type Frame, GaveUp, type Path, type Trial } from "./trial.ts";
import { UNDEFINED, union, type Values } from "./values.ts";

const MOST_STEPS = 20_000;
const DEEPEST = 150;

/** Runs one step, unless the trial has grown past what any real trap needs. */
export function step<T>(trial: Trial, run: () => T): T {
  trial.steps += 1;
  trial.depth += 1;
  if (trial.steps > MOST_STEPS || trial.depth > DEEPEST) throw new GaveUp();
  const result = run();
  trial.depth -= 1;
  return result;
}

/** Runs a function, and gives each way in which it returns. */
export function enter(
  trial: Trial,
  fn: FunctionNode,
  args: readonly Values[],
  self?: Values,
): Frame["returns"] {
  const frame: Frame = { fn, self, args, returns: [] };
  trial.frames.push(frame);
  for (const [index, parameter] of parametersOf(fn).entries()) {
    if (parameter.type === AST.RestElement) {
      bind(trial, parameter.argument, [{ kind: "list", items: args.slice(index) }]);
    } else {
      bind(trial, parameter, args[index] ?? (trial.later ? [trial.thing(parameter)] : UNDEFINED));
    }
  }
  if (fn.body.type === AST.BlockStatement) execute(trial, fn.body);
  leave(trial, fn.body.type === AST.BlockStatement ? UNDEFINED : evaluate(trial, fn.body));
  trial.frames.pop();
  return frame.returns;
}

export function invoke(
  trial: Trial,
  fn: FunctionNode,
  args: readonly Values[],
  self?: Values,
): Values {
  const makesTrap = trial.frames.some((frame) => contains(fn, frame.fn));
  const before = makesTrap ? new Map(trial.path?.known) : undefined;
  const returns = enter(trial, fn, args, self);
  trial.join(returns.map(({ path }) => path));
  // A trap that calls its own maker keeps the variables of the call that made it.
  if (before && trial.path) trial.path = { ...trial.path, known: before };
  return union(...returns.map(({ values }) => values));
}

function leave(trial: Trial, values: Values): void {
  if (trial.path) trial.frames.at(-1)?.returns.push({ values, path: trial.path });
  trial.path = undefined;
}

function execute(trial: Trial, node: Node | null): Values {
  if (node && trial.path) {
    step(trial, () => {
      executeNode(trial, node);
    });
  }
  return [];
}

function executeNode(trial: Trial, node: Node): void {
  switch (node.type) {
    case AST.BlockStatement:
      for (const statement of node.body) hoist(trial, statement);
      for (const statement of node.body) execute(trial, statement);
      return;
    case AST.ExpressionStatement:
      evaluate(trial, node.expression);
      return;
    case AST.VariableDeclaration:
      for (const { id, init } of node.declarations) {
        bind(trial, id, init ? evaluate(trial, init) : UNDEFINED, init ?? undefined);
      }
      return;
    case AST.ReturnStatement:
      leave(trial, node.argument ? evaluate(trial, node.argument) : UNDEFINED);
      return;
    case AST.ThrowStatement:
      evaluate(trial, node.argument);
      trial.path = undefined;
      return;
    case AST.IfStatement:
      branch(
        trial,
        evaluate(trial, node.test),
        () => execute(trial, node.consequent),
        () => execute(trial, node.alternate),
      );
      return;
    case AST.SwitchStatement:
      breakable(trial, () => {
        executeSwitch(trial, node);
      });
      return;
    case AST.TryStatement:
      executeTry(trial, node);
      return;
    case AST.BreakStatement:
    case AST.ContinueStatement:
      if (trial.path) trial.breaks.at(-1)?.push(trial.path);
      trial.path = undefined;
      return;
    case AST.LabeledStatement:
      breakable(trial, () => execute(trial, node.body));
      return;
    case AST.ForStatement:
    case AST.ForInStatement:
    case AST.ForOfStatement:
    case AST.WhileStatement:
    case AST.DoWhileStatement:
      executeLoop(trial, node);
      return;
    default:
  }
}

function hoist(trial: Trial, node: Node): void {
  if (node.type !== AST.FunctionDeclaration || !node.id) return;
  const variable = variableOf(node.id, trial.subject.origins.source);
  if (variable) trial.path?.known.set(variable, [{ kind: "closure", node }]);
}

function breakable(trial: Trial, run: () => void): void {
  const breaks: Path[] = [];
  trial.breaks.push(breaks);
  run();
  trial.breaks.pop();
  trial.join([trial.path, ...breaks]);
}

function executeSwitch(trial: Trial, { discriminant, cases }: TSESTree.SwitchStatement): void {
  const subject = evaluate(trial, discriminant);
  const entries = new Map<TSESTree.SwitchCase | undefined, Path | undefined>();
  for (const clause of cases) {
    if (!clause.test) continue;
    const enterHere = () => {
      entries.set(clause, trial.path);
      trial.path = undefined;
      return [];
    };
    branch(trial, compare(trial, subject, evaluate(trial, clause.test)), enterHere, () => []);
  }
  const fallback = cases.find(({ test }) => !test);
  entries.set(fallback, trial.path);
  trial.path = undefined;
  for (const clause of cases) {
    trial.join([trial.path, entries.get(clause)]);
    for (const statement of clause.consequent) execute(trial, statement);
  }
  trial.join([trial.path, entries.get(undefined)]);
}

function executeTry(trial: Trial, { block, handler, finalizer }: TSESTree.TryStatement): void {
  const attempt = () => {
    trial.catching += handler ? 1 : 0;
    execute(trial, block);
    trial.catching -= handler ? 1 : 0;
    return [];
  };
  trial.either(handler ? [attempt, () => execute(trial, handler.body)] : [attempt]);
  execute(trial, finalizer);
}

type Loop = Extract<Node, { type: `${"For" | "ForIn" | "ForOf" | "While" | "DoWhile"}Statement` }>;

/** The body runs once or not at all, which shows each thing that it can do. */
function executeLoop(trial: Trial, loop: Loop): void {
  const body = () => {
    breakable(trial, () => execute(trial, loop.body));
    return [];
  };
  if (loop.type === AST.DoWhileStatement) {
    body();
  } else if ("right" in loop) {
    const items = evaluate(trial, loop.right);
    if (loop.type === AST.ForInStatement) {
      trial.operate(loop.right, items, "ownKeys", { kind: "undeclared" });
    } else {
      trial.operate(loop.right, items, "get", { kind: "symbol", name: "Symbol.iterator" });
    }
    trial.either([body, () => []]);
  } else {
    const init = loop.type === AST.ForStatement ? loop.init : null;
    if (init?.type === AST.VariableDeclaration) execute(trial, init);
    if (loop.test) evaluate(trial, loop.test);
    trial.either([body, () => []]);
  }
}
