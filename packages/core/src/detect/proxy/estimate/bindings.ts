// Names in an estimate: what they are given, and what they then hold.
import {
  isReassigned,
  type ParsedSource,
  referencedVariable,
  resolveAlias,
  resolveKey,
  type ScopeVariable,
} from "../../../ast/estree/scopes.ts";
import {
  AST,
  descendantsOf,
  type Node,
  rangeContains,
  skipWrappers,
  type TSESTree,
} from "../../../ast/estree/tree.ts";
import { readMember, writeMember } from "./access.ts";
import { interpret, keyIn } from "./expressions.ts";
import type { TrapEstimate } from "./state.ts";
import { constant, nullishnessOf, UNDECIDED, UNDEFINED, union, type ValueSet } from "./values.ts";

const GLOBAL_CONSTANTS = new Map([
  ["undefined", UNDEFINED],
  ["NaN", constant(NaN)],
]);

export function valueOfName(estimate: TrapEstimate, name: TSESTree.Identifier): ValueSet {
  const { source } = estimate.subject.origins;
  const variable = referencedVariable(name, source);
  if (name.name === "arguments" && !variable) {
    const frame = estimate.frames.findLast(({ fn }) => fn.type !== AST.ArrowFunctionExpression);
    return frame && rangeContains(frame.fn, name)
      ? [{ kind: "list", items: frame.args }]
      : UNDECIDED;
  }
  const known = variable ? estimate.path?.known.get(variable) : GLOBAL_CONSTANTS.get(name.name);
  // The Proxy is named as the trap names it here.
  const isProxy = known?.length === 1 && known[0]?.kind === "object" && known[0].role === "proxy";
  if (isProxy) return [{ ...estimate.subject.proxy, node: name }];
  if (known) return known;
  if (variable && variable === estimate.subject.rebound)
    return [{ ...estimate.subject.proxy, node: name }];
  const declaration = variable?.defs[0]?.node;
  if (variable && declaration?.type === AST.VariableDeclarator && declaration.init) {
    const value = isReassigned(variable) ? undefined : resolveAlias(name, source);
    if (value?.type === AST.Literal && !("regex" in value)) return constant(value.value);
  }
  return [estimate.object(name)];
}

/** Gives values to a name, a member or a pattern. */
export function bind(
  estimate: TrapEstimate,
  pattern: Node,
  values: ValueSet,
  whole: Node = pattern,
): void {
  const { source } = estimate.subject.origins;
  const node = skipWrappers(pattern);
  switch (node.type) {
    case AST.Identifier: {
      const variable = referencedVariable(node, source);
      if (!variable) return;
      estimate.path?.known.set(variable, values);
      if (!estimate.frames.some(({ fn }) => isDeclaredIn(fn, variable))) {
        estimate.hasEffects = true;
      }
      return;
    }
    case AST.MemberExpression:
      writeMember(estimate, whole, interpret(estimate, node.object), keyIn(estimate, node), values);
      return;
    case AST.AssignmentPattern: {
      const given = values.filter((value) => nullishnessOf(value) !== true);
      const fallback = given.length < values.length ? interpret(estimate, node.right) : [];
      bind(estimate, node.left, union(given, fallback));
      return;
    }
    case AST.ObjectPattern:
      for (const property of node.properties) {
        if (property.type === AST.RestElement) continue;
        const name = resolveKey(property, source);
        const key = name === undefined ? interpret(estimate, property.key) : constant(name);
        bind(estimate, property.value, readMember(estimate, property, values, key));
      }
      return;
    case AST.ArrayPattern:
      for (const [index, element] of node.elements.entries()) {
        if (element)
          bind(estimate, element, readMember(estimate, element, values, constant(index)));
      }
      return;
    default:
  }
}

/** The values of the estimate's variables that a piece of code takes from around it. */
export function capturedBy(estimate: TrapEstimate, code: Node): ValueSet {
  const captured = new Set<ValueSet>();
  const pending = new Set([code]);
  for (const body of pending) {
    for (const variable of freeVariablesOf(body, estimate.subject.origins.source)) {
      const values = estimate.path?.known.get(variable) ?? [];
      captured.add(values);
      for (const value of values) if (value.kind === "closure") pending.add(value.node);
    }
  }
  return union(...captured);
}

const freeVariables = new WeakMap<Node, Set<ScopeVariable>>();

function freeVariablesOf(code: Node, source: ParsedSource): ReadonlySet<ScopeVariable> {
  let variables = freeVariables.get(code);
  if (!variables) {
    variables = new Set();
    for (const node of descendantsOf(code)) {
      if (node.type !== AST.Identifier || isMemberName(node)) continue;
      const variable = referencedVariable(node, source);
      if (variable && !isDeclaredIn(code, variable)) variables.add(variable);
    }
    freeVariables.set(code, variables);
  }
  return variables;
}

export function isDeclaredIn(code: Node, variable: ScopeVariable): boolean {
  return variable.defs.some(({ name }) => rangeContains(code, name));
}

function isMemberName(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  if (parent.type === AST.MemberExpression) return !parent.computed && parent.property === name;
  return parent.type === AST.Property && !parent.computed && parent.value !== name;
}
