// Who calls a function?
import ts from "typescript";
import { callOf, isNullish, isSuper, isThis, receiversIn } from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { constructorOf, nameOfClass } from "../program/classes.ts";
import { foreignBaseOf, subclassesOf } from "./hierarchy.ts";
import { possibleUsesOf } from "./members.ts";
import type { Escape, Use } from "./use.ts";
import { flowOf } from "./uses.ts";

export interface Callers {
  /** Calls that pass these arguments. */
  readonly calls: readonly { readonly node: Invocation; readonly list: readonly ts.Expression[] }[];
  /** Calls of a built-in, such as `map`, that has the function as its callback. */
  readonly callbacks: readonly Invocation[];
  /** The ways in which it reaches callers that cannot be seen. */
  readonly escapes: readonly Escape[];
}

export const callersOf = memo((code: FunctionNode, project: Project): Callers => {
  const calls: Callers["calls"][number][] = [];
  const callbacks: Invocation[] = [];
  const escapes: Escape[] = [];
  const lose = (node: ts.Node, to: Escape["to"], how: string) =>
    escapes.push({ kind: "escape", node, to, how });
  if (ts.isAccessor(code)) lose(code, "unknown", "is an accessor");
  const owner = ts.isClassLike(code.parent) ? code.parent : undefined;
  if (owner && ts.isMethodDeclaration(code) && foreignBaseOf(owner, project)?.isBuiltIn === false)
    lose(code, "dependency", `may be called by the base class of \`${nameOfClass(owner)}\``);

  // `save.bind(this)` takes the same arguments as `save`.
  const isBound = (use: Use) =>
    use.kind === "call" && use.name === "bind" && keepsReceiver(use.call);
  const usesOf = (node: ts.Node) => flowOf([{ node }], project).uses;
  const uses = new Set(usesOf(code));
  const bound = new Set<ts.Node>();
  for (const use of uses) {
    if (use.kind === "call" && isBound(use)) {
      if (!bound.has(use.call)) for (const next of usesOf(use.call)) uses.add(next);
      bound.add(use.call);
    } else if (use.kind === "escape") escapes.push(use);
    else if (use.kind === "invoke" && use.as === "callback") callbacks.push(use.node);
    else if (use.kind === "invoke") calls.push({ node: use.node, list: use.node.arguments ?? [] });
    else if (use.kind === "call" && use.name === "call")
      calls.push({ node: use.call, list: use.call.arguments.slice(1) });
    else if (use.kind === "call" && (use.name === "apply" || use.name === "bind"))
      lose(use.call, "unknown", `is used in ${quoted(use.node)}`);
  }
  if (owner && ts.isConstructorDeclaration(code)) {
    for (const subclass of subclassesOf(owner, project)) {
      const own = constructorOf(subclass);
      for (const node of own ? receiversIn(own).filter(isSuper).map(callOf) : [])
        if (node) calls.push({ node, list: node.arguments });
    }
    // new this.constructor(...)
    const makers = possibleUsesOf(owner, "constructor", project).map((node) => ({ node }));
    for (const use of flowOf(makers, project).uses)
      if (use.kind === "invoke" && ts.isNewExpression(use.node))
        calls.push({ node: use.node, list: use.node.arguments ?? [] });
  }
  return { calls, callbacks, escapes };
});

/** `bind(this)`, `bind(null)` or `box.paint.bind(box)`, with no further argument. */
function keepsReceiver({ expression, arguments: [receiver, other] }: ts.CallExpression): boolean {
  if (!receiver || other) return false;
  return (
    isThis(receiver) ||
    isNullish(receiver) ||
    expression.getText().startsWith(`${receiver.getText()}.`)
  );
}
