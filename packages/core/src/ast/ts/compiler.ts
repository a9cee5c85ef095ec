import type ts from "typescript";
import type { Syntax, TypeScript } from "./syntax.ts";

/** A checker with the copy of TypeScript that made it, whose enums differ between versions. */
export interface Compiler {
  readonly ts: TypeScript;
  readonly syntax: Syntax;
  readonly checker: ts.TypeChecker;
}

/** Remembers a function's answer for each node. Answers rest on types, so for each checker anew. */
export function perNode<N extends object, T>(
  compute: (node: N, compiler: Compiler) => T,
): (node: N, compiler: Compiler) => T {
  const caches = new WeakMap<ts.TypeChecker, WeakMap<N, { readonly answer: T }>>();
  return (node, compiler) => {
    const cache = caches.get(compiler.checker) ?? new WeakMap<N, { readonly answer: T }>();
    caches.set(compiler.checker, cache);
    const known = cache.get(node) ?? { answer: compute(node, compiler) };
    cache.set(node, known);
    return known.answer;
  };
}
