// What a function is for, where a trial does not run it.
import {
  ancestorsOf,
  AST,
  contains,
  descendantsOf,
  type FunctionNode,
  isFunction,
  type Node,
  unwrap,
  wrapped,
} from "../../../ast/estree/tree.ts";
import { parametersOf, returnsOf } from "../origins.ts";
import type { Call } from "./calls.ts";
import type { Trial } from "./trial.ts";
import type { Value } from "./values.ts";

const THROWER = /^_*(?:throw(?!If|Unless)|fail$|die$|panic|unreachable)/;

/** `fail(key)`, or `options.onMissing ?? (() => { throw ... })`. */
export function seemsToThrow(trial: Trial, callee: Value, { node, name }: Call): boolean {
  const ends = callee.kind === "thing" ? trial.subject.origins.endsOf(callee.trail) : [];
  const seen = ends.filter(isFunction);
  if (seen.length > 0) return seen.every(alwaysThrows);
  // In `wrap(Effect.die(error))`, it makes a value.
  const user = wrapped(node).parent?.type;
  return THROWER.test(name) && user !== AST.CallExpression && user !== AST.VariableDeclarator;
}

function alwaysThrows(fn: FunctionNode): boolean {
  const last = fn.body.type === AST.BlockStatement ? fn.body.body.at(-1) : undefined;
  return last?.type === AST.ThrowStatement && !fn.async && returnsOf(fn).length === 0;
}

/** `for (const item of items) if (item.id === name) return item;` */
export function isSearch(fn: FunctionNode): boolean {
  const [parameter] = parametersOf(fn);
  if (parameter?.type !== AST.Identifier) return false;
  const isSought = (node: Node) => node.type === AST.Identifier && node.name === parameter.name;
  const compares = (node: Node) =>
    node.type === AST.BinaryExpression &&
    node.operator.startsWith("==") &&
    [node.left, node.right].some(isSought);
  return returnsOf(fn).some((result) => {
    const loop = [...ancestorsOf(result)].find(({ type }) => /^(?:For|While)/.test(type));
    if (!loop || !contains(fn, loop) || unwrap(result).type === AST.Literal) return false;
    return [...descendantsOf(loop)].some(compares);
  });
}
