// Names in a trial: what they are given, and what they then hold.
import {
  isReassigned,
  resolve,
  resolveKey,
  type Source,
  type Variable,
  variableOf,
} from "../../../ast/estree/scopes.ts";
import {
  AST,
  contains,
  descendantsOf,
  type Node,
  type TSESTree,
  unwrap,
} from "../../../ast/estree/tree.ts";
import { read, write } from "./access.ts";
import { evaluate, keyIn } from "./expressions.ts";
import type { Trial } from "./trial.ts";
import { constant, isNullish, UNDECIDED, UNDEFINED, union, type Values } from "./values.ts";

const GLOBAL_CONSTANTS = new Map([
  ["undefined", UNDEFINED],
  ["NaN", constant(NaN)],
]);

export function valueOfName(trial: Trial, name: TSESTree.Identifier): Values {
  const { source } = trial.subject.origins;
  const variable = variableOf(name, source);
  if (name.name === "arguments" && !variable) {
    const frame = trial.frames.findLast(({ fn }) => fn.type !== AST.ArrowFunctionExpression);
    return frame && contains(frame.fn, name) ? [{ kind: "list", items: frame.args }] : UNDECIDED;
  }
  const known = variable ? trial.path?.known.get(variable) : GLOBAL_CONSTANTS.get(name.name);
  // The Proxy is named as the trap names it here.
  const isProxy = known?.length === 1 && known[0]?.kind === "thing" && known[0].role === "proxy";
  if (isProxy) return [{ ...trial.subject.proxy, node: name }];
  if (known) return known;
  if (variable && variable === trial.subject.takenOver)
    return [{ ...trial.subject.proxy, node: name }];
  const declaration = variable?.defs[0]?.node;
  if (variable && declaration?.type === AST.VariableDeclarator && declaration.init) {
    const value = isReassigned(variable) ? undefined : resolve(name, source);
    if (value?.type === AST.Literal && !("regex" in value)) return constant(value.value);
  }
  return [trial.thing(name)];
}

/** Gives values to a name, a member or a pattern. */
export function bind(trial: Trial, pattern: Node, values: Values, whole: Node = pattern): void {
  const { source } = trial.subject.origins;
  const node = unwrap(pattern);
  switch (node.type) {
    case AST.Identifier: {
      const variable = variableOf(node, source);
      if (!variable) return;
      trial.path?.known.set(variable, values);
      if (!trial.frames.some(({ fn }) => isDeclaredIn(fn, variable))) {
        trial.hasEffects = true;
      }
      return;
    }
    case AST.MemberExpression:
      write(trial, whole, evaluate(trial, node.object), keyIn(trial, node), values);
      return;
    case AST.AssignmentPattern: {
      const given = values.filter((value) => isNullish(value) !== true);
      const fallback = given.length < values.length ? evaluate(trial, node.right) : [];
      bind(trial, node.left, union(given, fallback));
      return;
    }
    case AST.ObjectPattern:
      for (const property of node.properties) {
        if (property.type === AST.RestElement) continue;
        const name = resolveKey(property, source);
        const key = name === undefined ? evaluate(trial, property.key) : constant(name);
        bind(trial, property.value, read(trial, property, values, key));
      }
      return;
    case AST.ArrayPattern:
      for (const [index, element] of node.elements.entries()) {
        if (element) bind(trial, element, read(trial, element, values, constant(index)));
      }
      return;
    default:
  }
}

/** The values of the trial's variables that a piece of code takes from around it. */
export function capturedBy(trial: Trial, code: Node): Values {
  const captured = new Set<Values>();
  const pending = new Set([code]);
  for (const body of pending) {
    for (const variable of freeVariablesOf(body, trial.subject.origins.source)) {
      const values = trial.path?.known.get(variable) ?? [];
      captured.add(values);
      for (const value of values) if (value.kind === "closure") pending.add(value.node);
    }
  }
  return union(...captured);
}

const freeVariables = new WeakMap<Node, Set<Variable>>();

function freeVariablesOf(code: Node, source: Source): ReadonlySet<Variable> {
  let variables = freeVariables.get(code);
  if (!variables) {
    variables = new Set();
    for (const node of descendantsOf(code)) {
      if (node.type !== AST.Identifier || isMemberName(node)) continue;
      const variable = variableOf(node, source);
      if (variable && !isDeclaredIn(code, variable)) variables.add(variable);
    }
    freeVariables.set(code, variables);
  }
  return variables;
}

export function isDeclaredIn(code: Node, variable: Variable): boolean {
  return variable.defs.some(({ name }) => contains(code, name));
}

function isMemberName(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  if (parent.type === AST.MemberExpression) return !parent.computed && parent.property === name;
  return parent.type === AST.Property && !parent.computed && parent.value !== name;
}
