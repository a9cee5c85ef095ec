import {
  globalPathOf,
  type ParsedSource,
  referencedVariable,
  type ScopeVariable,
} from "../../ast/estree/scopes.ts";
import { AST, type Node, outermostWrapper, type TSESTree } from "../../ast/estree/tree.ts";
import type { Range } from "../finding.ts";

/** `new Proxy(target, handler)`, or `Proxy.revocable(target, handler)`. */
export interface Creation {
  readonly node: TSESTree.NewExpression | TSESTree.CallExpression;
  /** `new Proxy` or `Proxy.revocable`. */
  readonly anchor: Range;
  readonly targetNode: Node;
  readonly handlerNode: Node;
}

export function creationAt(node: Node, source: ParsedSource): Creation | undefined {
  if (node.type !== AST.NewExpression && node.type !== AST.CallExpression) return undefined;
  const [target, handler] = node.arguments;
  if (!target || !handler || target.type === AST.SpreadElement) return undefined;
  const maker = node.type === AST.NewExpression ? "Proxy" : "Proxy.revocable";
  if (globalPathOf(node.callee, source) !== maker) return undefined;
  return {
    node,
    anchor: [node.range[0], node.callee.range[1]],
    targetNode: target,
    handlerNode: handler,
  };
}

/** The `user` of `user = new Proxy(user, handler)`, unless it is assigned again further on. */
export function variableReboundTo(
  { node }: Creation,
  source: ParsedSource,
): ScopeVariable | undefined {
  const assignment = outermostWrapper(node).parent;
  if (node.type !== AST.NewExpression || assignment?.type !== AST.AssignmentExpression)
    return undefined;
  const variable =
    assignment.operator === "=" ? referencedVariable(assignment.left, source) : undefined;
  const isLast = variable?.references.every(
    (reference) => !reference.isWrite() || reference.identifier.range[0] < node.range[0],
  );
  return isLast ? variable : undefined;
}
