// What a function gives back.
import ts from "typescript";
import { isFunction, returnedBy } from "../../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../../ast/ts/functions.ts";
import { descendants } from "../../../ast/ts/tree.ts";
import { memo } from "../../../base/memo.ts";
import { type Source, via } from "../origin.ts";

/** The `undefined` of a function that may run to its end, or to a bare `return`. */
export const missingResultOf = memo((code: FunctionNode): Source[] => {
  const { body } = code;
  if (!body || !ts.isBlock(body)) return [];
  const returns = descendants(body, ts.isReturnStatement, (one) => !isFunction(one));
  const mayGiveNone =
    !!(code.flags & ts.NodeFlags.HasImplicitReturn) || returns.some((one) => !one.expression);
  return mayGiveNone ? [{ kind: "primitive", node: body }] : [];
});

export function resultSourcesOf(code: FunctionNode): Source[] {
  return [...returnedBy(code).map(via), ...missingResultOf(code)];
}
