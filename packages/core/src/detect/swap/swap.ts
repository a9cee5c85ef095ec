import { globalPathOf, type ParsedSource, resolveKey } from "../../ast/estree/scopes.ts";
import { AST, type Node, objectOfMember, skipWrappers } from "../../ast/estree/tree.ts";
import { PONYFILLS } from "../../platform/library-functions.ts";
import { PROTOTYPE_SETTERS } from "../../platform/prototype-functions.ts";

/** A change of prototype in any spelling, harmless or not. */
export interface Swap {
  readonly node: Node;
  /** The callee, or the assignment's target. */
  readonly anchor: Node;
  readonly object: Node;
  readonly prototype: Node;
}

export const SWAP_PREFILTER = /setPrototypeOf|setprototypeof|__proto__/;
export const SWAP_NODES = [AST.CallExpression, AST.AssignmentExpression];

const SETTERS = new Set([
  ...PROTOTYPE_SETTERS,
  ...[...PONYFILLS]
    .filter(([, global]) => PROTOTYPE_SETTERS.includes(global))
    .map(([name]) => `import(${name})`),
]);

export function swapAt(node: Node, source: ParsedSource): Swap | undefined {
  if (node.type === AST.AssignmentExpression) {
    const target = skipWrappers(node.left);
    if (node.operator !== "=" || target.type !== AST.MemberExpression) return undefined;
    if (resolveKey(target, source) !== "__proto__") return undefined;
    return { node, anchor: node.left, object: target.object, prototype: node.right };
  }
  if (node.type !== AST.CallExpression) return undefined;
  // Object.setPrototypeOf.call(Object, object, prototype)
  const called = objectOfMember(node.callee, "call");
  const [object, prototype] = called ? node.arguments.slice(1) : node.arguments;
  if (!object || !prototype || !isSetter(called ?? node.callee, source)) return undefined;
  if (node.arguments.some((argument) => argument.type === AST.SpreadElement)) return undefined;
  return { node, anchor: node.callee, object, prototype };
}

function isSetter(node: Node, source: ParsedSource): boolean {
  return SETTERS.has(globalPathOf(node, source) ?? "");
}
