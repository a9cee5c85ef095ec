// Guesses what a function does, where an estimate does not run it.
import {
  ancestorsOf,
  AST,
  descendantsOf,
  type ESFunction,
  isESFunction,
  type Node,
  outermostWrapper,
  rangeContains,
  skipWrappers,
} from "../../../ast/estree/tree.ts";
import { returnsOf, valueParametersOf } from "../origins/origins.ts";
import type { AbstractCall } from "./calls.ts";
import type { TrapEstimate } from "./state.ts";
import type { AbstractValue } from "./values.ts";

const THROWER = /^_*(?:throw(?!If|Unless)|fail$|die$|panic|unreachable)/;

/** `fail(key)`, or `options.onMissing ?? (() => { throw ... })`. */
export function seemsToThrow(
  estimate: TrapEstimate,
  callee: AbstractValue,
  { node, name }: AbstractCall,
): boolean {
  const ends = callee.kind === "object" ? estimate.subject.origins.endsOf(callee.trail) : [];
  const seen = ends.filter(isESFunction);
  if (seen.length > 0) return seen.every(alwaysThrows);
  // In `wrap(fail(error))`, the call returns a value.
  const user = outermostWrapper(node).parent?.type;
  return THROWER.test(name) && user !== AST.CallExpression && user !== AST.VariableDeclarator;
}

function alwaysThrows(fn: ESFunction): boolean {
  const last = fn.body.type === AST.BlockStatement ? fn.body.body.at(-1) : undefined;
  return last?.type === AST.ThrowStatement && !fn.async && returnsOf(fn).length === 0;
}

/** `for (const item of items) if (item.id === name) return item;` */
export function isSearch(fn: ESFunction): boolean {
  const [parameter] = valueParametersOf(fn);
  if (parameter?.type !== AST.Identifier) return false;
  const isSought = (node: Node) => node.type === AST.Identifier && node.name === parameter.name;
  const compares = (node: Node) =>
    node.type === AST.BinaryExpression &&
    node.operator.startsWith("==") &&
    [node.left, node.right].some(isSought);
  return returnsOf(fn).some((result) => {
    const loop = [...ancestorsOf(result)].find(({ type }) => /^(?:For|While)/.test(type));
    if (!loop || !rangeContains(fn, loop) || skipWrappers(result).type === AST.Literal)
      return false;
    return [...descendantsOf(loop)].some(compares);
  });
}
