import { AST, outermostWrapper, textOf } from "../../ast/estree/tree.ts";
import { codeSpan } from "../../model/wording.ts";
import type { ProxyModel } from "./model.ts";

/** What a message calls the Proxy, at the start of a sentence. */
export function proxyLabelOf({ node, origins }: ProxyModel): string {
  const holder = outermostWrapper(node).parent;
  const name =
    (holder?.type === AST.VariableDeclarator && holder.id) ||
    (holder?.type === AST.AssignmentExpression && holder.left);
  if (!name || node.type !== AST.NewExpression) return "This Proxy";
  return codeSpan(name.type === AST.Identifier ? name.name : textOf(name, origins.source));
}
