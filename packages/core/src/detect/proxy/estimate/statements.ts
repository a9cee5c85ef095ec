// The control flow of an estimate.
import { referencedVariable } from "../../../ast/estree/scopes.ts";
import {
  AST,
  type ESFunction,
  type Node,
  rangeContains,
  type TSESTree,
} from "../../../ast/estree/tree.ts";
import { valueParametersOf } from "../origins/origins.ts";
import { bind } from "./bindings.ts";
import { branch, interpret } from "./expressions.ts";
import { compare } from "./operators.ts";
import { BudgetExceeded, type CallFrame, type PathState, type TrapEstimate } from "./state.ts";
import { UNDEFINED, union, type ValueSet } from "./values.ts";

const MOST_STEPS = 20_000;
const DEEPEST = 150;

/** Runs one step, unless the estimate has grown past what any real trap needs. */
export function step<T>(estimate: TrapEstimate, run: () => T): T {
  estimate.steps += 1;
  estimate.depth += 1;
  if (estimate.steps > MOST_STEPS || estimate.depth > DEEPEST) throw new BudgetExceeded();
  const result = run();
  estimate.depth -= 1;
  return result;
}

/** Runs a function, and gives each way in which it returns. */
export function enter(
  estimate: TrapEstimate,
  fn: ESFunction,
  args: readonly ValueSet[],
  self?: ValueSet,
): CallFrame["returns"] {
  const frame: CallFrame = { fn, self, args, returns: [] };
  estimate.frames.push(frame);
  for (const [index, parameter] of valueParametersOf(fn).entries()) {
    if (parameter.type === AST.RestElement) {
      bind(estimate, parameter.argument, [{ kind: "list", items: args.slice(index) }]);
    } else {
      bind(
        estimate,
        parameter,
        args[index] ?? (estimate.deferred ? [estimate.object(parameter)] : UNDEFINED),
      );
    }
  }
  if (fn.body.type === AST.BlockStatement) execute(estimate, fn.body);
  leave(estimate, fn.body.type === AST.BlockStatement ? UNDEFINED : interpret(estimate, fn.body));
  estimate.frames.pop();
  return frame.returns;
}

export function invoke(
  estimate: TrapEstimate,
  fn: ESFunction,
  args: readonly ValueSet[],
  self?: ValueSet,
): ValueSet {
  const makesTrap = estimate.frames.some((frame) => rangeContains(fn, frame.fn));
  const before = makesTrap ? new Map(estimate.path?.known) : undefined;
  const returns = enter(estimate, fn, args, self);
  estimate.join(returns.map(({ path }) => path));
  // A trap that calls its own maker keeps the variables of the call that made it.
  if (before && estimate.path) estimate.path = { ...estimate.path, known: before };
  return union(...returns.map(({ values }) => values));
}

function leave(estimate: TrapEstimate, values: ValueSet): void {
  if (estimate.path) estimate.frames.at(-1)?.returns.push({ values, path: estimate.path });
  estimate.path = undefined;
}

function execute(estimate: TrapEstimate, node: Node | null): ValueSet {
  if (node && estimate.path) {
    step(estimate, () => {
      executeNode(estimate, node);
    });
  }
  return [];
}

function executeNode(estimate: TrapEstimate, node: Node): void {
  switch (node.type) {
    case AST.BlockStatement:
      for (const statement of node.body) hoist(estimate, statement);
      for (const statement of node.body) execute(estimate, statement);
      return;
    case AST.ExpressionStatement:
      interpret(estimate, node.expression);
      return;
    case AST.VariableDeclaration:
      for (const { id, init } of node.declarations) {
        bind(estimate, id, init ? interpret(estimate, init) : UNDEFINED, init ?? undefined);
      }
      return;
    case AST.ReturnStatement:
      leave(estimate, node.argument ? interpret(estimate, node.argument) : UNDEFINED);
      return;
    case AST.ThrowStatement:
      interpret(estimate, node.argument);
      estimate.path = undefined;
      return;
    case AST.IfStatement:
      branch(
        estimate,
        interpret(estimate, node.test),
        () => execute(estimate, node.consequent),
        () => execute(estimate, node.alternate),
      );
      return;
    case AST.SwitchStatement:
      breakable(estimate, () => {
        executeSwitch(estimate, node);
      });
      return;
    case AST.TryStatement:
      executeTry(estimate, node);
      return;
    case AST.BreakStatement:
    case AST.ContinueStatement:
      if (estimate.path) estimate.breaks.at(-1)?.push(estimate.path);
      estimate.path = undefined;
      return;
    case AST.LabeledStatement:
      breakable(estimate, () => execute(estimate, node.body));
      return;
    case AST.ForStatement:
    case AST.ForInStatement:
    case AST.ForOfStatement:
    case AST.WhileStatement:
    case AST.DoWhileStatement:
      executeLoop(estimate, node);
      return;
    default:
  }
}

function hoist(estimate: TrapEstimate, node: Node): void {
  if (node.type !== AST.FunctionDeclaration || !node.id) return;
  const variable = referencedVariable(node.id, estimate.subject.origins.source);
  if (variable) estimate.path?.known.set(variable, [{ kind: "closure", node }]);
}

function breakable(estimate: TrapEstimate, run: () => void): void {
  const breaks: PathState[] = [];
  estimate.breaks.push(breaks);
  run();
  estimate.breaks.pop();
  estimate.join([estimate.path, ...breaks]);
}

function executeSwitch(
  estimate: TrapEstimate,
  { discriminant, cases }: TSESTree.SwitchStatement,
): void {
  const subject = interpret(estimate, discriminant);
  const entries = new Map<TSESTree.SwitchCase | undefined, PathState | undefined>();
  for (const clause of cases) {
    if (!clause.test) continue;
    const enterHere = () => {
      entries.set(clause, estimate.path);
      estimate.path = undefined;
      return [];
    };
    branch(
      estimate,
      compare(estimate, subject, interpret(estimate, clause.test)),
      enterHere,
      () => [],
    );
  }
  const fallback = cases.find(({ test }) => !test);
  entries.set(fallback, estimate.path);
  estimate.path = undefined;
  for (const clause of cases) {
    estimate.join([estimate.path, entries.get(clause)]);
    for (const statement of clause.consequent) execute(estimate, statement);
  }
  estimate.join([estimate.path, entries.get(undefined)]);
}

function executeTry(
  estimate: TrapEstimate,
  { block, handler, finalizer }: TSESTree.TryStatement,
): void {
  const attempt = () => {
    estimate.catching += handler ? 1 : 0;
    execute(estimate, block);
    estimate.catching -= handler ? 1 : 0;
    return [];
  };
  estimate.either(handler ? [attempt, () => execute(estimate, handler.body)] : [attempt]);
  execute(estimate, finalizer);
}

type Loop = Extract<Node, { type: `${"For" | "ForIn" | "ForOf" | "While" | "DoWhile"}Statement` }>;

/** The body is run once or not at all, which is enough to reach each of its effects. */
function executeLoop(estimate: TrapEstimate, loop: Loop): void {
  const body = () => {
    breakable(estimate, () => execute(estimate, loop.body));
    return [];
  };
  if (loop.type === AST.DoWhileStatement) {
    body();
  } else if ("right" in loop) {
    const items = interpret(estimate, loop.right);
    if (loop.type === AST.ForInStatement) {
      estimate.operate(loop.right, items, "ownKeys", { kind: "undeclared" });
    } else {
      estimate.operate(loop.right, items, "get", { kind: "symbol", name: "Symbol.iterator" });
    }
    estimate.either([body, () => []]);
  } else {
    const init = loop.type === AST.ForStatement ? loop.init : null;
    if (init?.type === AST.VariableDeclaration) execute(estimate, init);
    if (loop.test) interpret(estimate, loop.test);
    estimate.either([body, () => []]);
  }
}
