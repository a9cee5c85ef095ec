// Reading ESTree without scopes. Every node must have its `parent`.
import { AST_NODE_TYPES as AST, type TSESTree } from "@typescript-eslint/types";
import { getStaticValue } from "@typescript-eslint/utils/ast-utils";
import { visitorKeys } from "@typescript-eslint/visitor-keys";

export { AST, type TSESTree };
export type Node = TSESTree.Node;
export type ESClass = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type ESFunction =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

/** The operand of syntax that leaves a value as it is: `x!`, `x as T`, `x?.y`, `(0, x)`. */
export function operandOf(node: Node): Node | undefined {
  switch (node.type) {
    case AST.TSAsExpression:
    case AST.TSTypeAssertion:
    case AST.TSSatisfiesExpression:
    case AST.TSNonNullExpression:
    case AST.TSInstantiationExpression:
    case AST.ChainExpression:
      return node.expression;
    case AST.SequenceExpression:
      return node.expressions.at(-1);
    default:
      return undefined;
  }
}

/** What is left inside casts, `!`, optional chains and comma lists. */
export function skipWrappers(node: Node): Node {
  let inner = node;
  for (let next = operandOf(inner); next; next = operandOf(inner)) inner = next;
  return inner;
}

/** The inverse of {@link skipWrappers}: the node whose parent uses the value. */
export function outermostWrapper(node: Node): Node {
  let outer = node;
  while (outer.parent && operandOf(outer.parent) === outer) outer = outer.parent;
  return outer;
}

/** From the parent outwards. */
export function* ancestorsOf(node: Node): Generator<Node> {
  for (let outer = node.parent; outer; outer = outer.parent) yield outer;
}

export function rangeContains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function isESFunction(node: Node): node is ESFunction {
  return (
    node.type === AST.FunctionDeclaration ||
    node.type === AST.FunctionExpression ||
    node.type === AST.ArrowFunctionExpression
  );
}

export function isESClass(node: Node): node is ESClass {
  return node.type === AST.ClassDeclaration || node.type === AST.ClassExpression;
}

export function enclosingESFunction(node: Node): ESFunction | undefined {
  for (const outer of ancestorsOf(node)) if (isESFunction(outer)) return outer;
  return undefined;
}

/** The function, field or static block that gives `this` its meaning at a node. */
export function thisBinderOf(node: Node): Node | undefined {
  for (const outer of ancestorsOf(node)) {
    if (isESFunction(outer) && outer.type !== AST.ArrowFunctionExpression) return outer;
    if (outer.parent?.type === AST.ClassBody) return outer;
  }
  return undefined;
}

/** More nodes than a name is ever spelled with. */
const MOST_TEXT_PARTS = 32;

/**
 * `getStaticValue` really runs the built-ins and operators that it meets, such as
 * `"".padEnd(2 ** 28)`. So it is given only a few joined literals, and no scope to find more in.
 */
function isJoinedLiterals(root: Node): boolean {
  let count = 0;
  for (const node of descendantsOf(root)) {
    const isAllowed =
      node.type === AST.Literal ||
      node.type === AST.TemplateLiteral ||
      node.type === AST.TemplateElement ||
      (node.type === AST.BinaryExpression && node.operator === "+");
    if (!isAllowed || ++count > MOST_TEXT_PARTS) return false;
  }
  return true;
}

/** The text of `"a"`, of `"a" + "b"`, or of a template of literals. */
export function stringOf(node: Node): string | undefined {
  const inner = skipWrappers(node);
  const value = isJoinedLiterals(inner) ? getStaticValue(inner)?.value : undefined;
  return typeof value === "string" ? value : undefined;
}

/** The name in `a.name`, `a["name"]`, `a.#name`, or of a property or class member. */
export function staticKeyOf(node: Node): string | undefined {
  if (node.type === AST.TSEnumMember || !("computed" in node)) return undefined;
  const key = "property" in node ? node.property : "key" in node ? node.key : undefined;
  if (!key) return undefined;
  if (key.type === AST.PrivateIdentifier) return `#${key.name}`;
  return key.type === AST.Identifier && !node.computed ? key.name : stringOf(key);
}

/** The `a` of `a.key`. */
export function objectOfMember(node: Node, key: string): Node | undefined {
  const inner = skipWrappers(node);
  return inner.type === AST.MemberExpression && staticKeyOf(inner) === key
    ? skipWrappers(inner.object)
    : undefined;
}

/** The `name` of `name` or `a.b.name`. */
export function lastNameOf(node: Node): string | undefined {
  const inner = skipWrappers(node);
  return inner.type === AST.Identifier ? inner.name : staticKeyOf(inner);
}

/** A function's or class's own name, then those of the variables and members that it is put in. */
export function namesOf(node: ESFunction | ESClass): string[] {
  const names: (string | undefined)[] = [node.id?.name];
  for (let value = outermostWrapper(node); value.parent; value = outermostWrapper(value.parent)) {
    const holder = value.parent;
    if (holder.type === AST.VariableDeclarator) names.push(lastNameOf(holder.id));
    else if ("value" in holder && holder.value === value) names.push(staticKeyOf(holder));
    if (holder.type !== AST.AssignmentExpression) break;
    names.push(lastNameOf(holder.left));
  }
  return names.filter((name) => name !== undefined);
}

export function textOf(node: Node, source: { readonly text: string }): string {
  return source.text.slice(node.range[0], node.range[1]);
}

/** The node and all below it, in the order of the text, except below nodes that `enter` rejects. */
export function* descendantsOf(root: Node, enter?: (node: Node) => boolean): Generator<Node> {
  // A stack, since a long chain of `+` nests deeper than the call stack allows.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (enter && !enter(node)) continue;
    for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

export function childrenOf(node: Node): Node[] {
  return (visitorKeys[node.type] ?? [])
    .flatMap((key): unknown => Reflect.get(node, key))
    .filter((child): child is Node => typeof child === "object" && child !== null);
}
