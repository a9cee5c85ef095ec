import { globalNameOf, type Source, type Variable, variableOf } from "../../ast/estree/scopes.ts";
import { AST, type Node, type TSESTree, wrapped } from "../../ast/estree/tree.ts";
import type { Range } from "../finding.ts";

/** `new Proxy(target, handler)`, or `Proxy.revocable(target, handler)`. */
export interface Creation {
  readonly node: TSESTree.NewExpression | TSESTree.CallExpression;
  /** `new Proxy` or `Proxy.revocable`. */
  readonly anchor: Range;
  readonly targetNode: Node;
  readonly handlerNode: Node;
}

export function creationAt(node: Node, source: Source): Creation | undefined {
  if (node.type !== AST.NewExpression && node.type !== AST.CallExpression) return undefined;
  const [target, handler] = node.arguments;
  if (!target || !handler || target.type === AST.SpreadElement) return undefined;
  const maker = node.type === AST.NewExpression ? "Proxy" : "Proxy.revocable";
  if (globalNameOf(node.callee, source) !== maker) return undefined;
  return {
    node,
    anchor: [node.range[0], node.callee.range[1]],
    targetNode: target,
    handlerNode: handler,
  };
}

/** The `user` of `user = new Proxy(user, handler)`, unless it is assigned again further on. */
export function takenOverBy({ node }: Creation, source: Source): Variable | undefined {
  const assignment = wrapped(node).parent;
  if (node.type !== AST.NewExpression || assignment?.type !== AST.AssignmentExpression)
    return undefined;
  const variable = assignment.operator === "=" ? variableOf(assignment.left, source) : undefined;
  const isLast = variable?.references.every(
    (reference) => !reference.isWrite() || reference.identifier.range[0] < node.range[0],
  );
  return isLast ? variable : undefined;
}
