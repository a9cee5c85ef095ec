// Constructor repair: a constructor gives its new object the prototype that `new` meant it to have.
import {
  aliasChainOf,
  argumentsOfCall,
  globalNameOf,
  parameterIndexOf,
  resolve,
  type Source,
  valuesOf,
  variableOf,
} from "../../ast/estree/scopes.ts";
import {
  AST,
  type ClassNode,
  descendantsOf,
  enclosingFunction,
  type FunctionNode,
  isClass,
  isFunction,
  lastNameOf,
  namesOf,
  type Node,
  objectOf,
  thisOwnerOf,
  unwrap,
} from "../../ast/estree/tree.ts";
import { isClassLikeName, isErrorClass, prototypeOwnerOf } from "../classes.ts";
import type { Swap } from "./swap.ts";

export const PROTOTYPE_GETTERS = ["Object.getPrototypeOf", "Reflect.getPrototypeOf"];

/** A class's constructor, or a function that is written to be one. */
export interface Constructor {
  readonly fn: FunctionNode;
  readonly owner: ClassNode | FunctionNode;
}

export function constructorAround(node: Node, source: Source): Constructor | undefined {
  const fn = thisOwnerOf(node);
  if (!fn || !isFunction(fn)) return undefined;
  const { parent } = fn;
  if (parent.type === AST.MethodDefinition) {
    return parent.kind === "constructor" ? { fn, owner: parent.parent.parent } : undefined;
  }
  const isConstructor = namesOf(fn).some(isClassLikeName) || (fn.id && hasPrototype(fn.id, source));
  return isConstructor ? { fn, owner: fn } : undefined;
}

const constructorVariables = new WeakMap<object, boolean>();

/** Whether the file mentions `name.prototype`, `new name` or `extends name`. */
export function hasPrototype(name: Node, source: Source): boolean {
  const variable = variableOf(name, source);
  if (!variable) return false;
  const known =
    constructorVariables.get(variable) ??
    variable.references.some(({ identifier }) => {
      const user = identifier.parent;
      if (user.type === AST.NewExpression) return user.callee === identifier;
      return isClass(user) || objectOf(user, "prototype") === identifier;
    });
  constructorVariables.set(variable, known);
  return known;
}

export function isRepair(swap: Swap, source: Source): boolean {
  if (isOfNewTarget(swap.prototype, source)) return true;
  const constructor = constructorAround(swap.node, source);
  const named = prototypeOwnerOf(swap.prototype, source);
  if (!constructor) return false;
  if (!isThis(swap.object, source)) {
    // function NotFound() { const error = new Error(); setPrototypeOf(error, NotFound.prototype) }
    const isOwnPrototype = named
      ? isOwnClass(named, constructor, source)
      : isOfThis(swap.prototype, source);
    return isOwnPrototype && isReturned(swap, constructor.fn, source);
  }
  if (!named || isOwnClass(named, constructor, source)) return true;
  return isErrorClass(constructor.owner, source) || !isOtherClass(named, source);
}

/** `this`, or what a compiler puts in its place: `_this = _super.call(this) || this`. */
export function isThis(node: Node, source: Source): boolean {
  const value = resolve(node, source);
  if (value.type === AST.ThisExpression) return true;
  if (value.type === AST.LogicalExpression) return unwrap(value.right).type === AST.ThisExpression;
  if (value.type === AST.Identifier) return /^_this\d*$/.test(value.name);
  if (value.type !== AST.CallExpression) return false;
  if (value.callee.type === AST.Super) return true;
  const [first] = value.arguments;
  const callee = lastNameOf(value.callee) ?? "";
  const isSuperCall = /^(?:call|apply)$|callSuper|possibleConstructorReturn/.test(callee);
  if (isSuperCall && first?.type === AST.ThisExpression) return true;
  return /^_+(?:assert_?this|this\d*$)/i.test(callee) || /^_this\d*$/.test(lastNameOf(node) ?? "");
}

function isOwnClass(named: Node, { owner }: Constructor, source: Source): boolean {
  if (resolve(named, source) === owner) return true;
  // Compilers rename a class that refers to itself: `_Box`, `Box_1`, `Box$1`.
  const plain = (name: string | undefined) => name?.replace(/^_+|[_$]\d+$/g, "");
  return namesOf(owner).some((name) => plain(name) === plain(lastNameOf(named)));
}

function isOtherClass(named: Node, source: Source): boolean {
  const value = resolve(named, source);
  const isPicked = value.type === AST.MemberExpression && value.computed;
  if (isPicked || isClass(value) || value.type === AST.ConditionalExpression) return true;
  return isFunction(value) || globalNameOf(value, source)?.startsWith("import(") === true;
}

/** `new.target.prototype`, `this.constructor.prototype`, or a `construct` trap's equivalent. */
export function isOfNewTarget(prototype: Node, source: Source): boolean {
  const value = resolve(prototype, source);
  const variable = variableOf(value, source);
  const branches = (variable ? (valuesOf(variable) ?? []) : [value]).flatMap(alternativesOf);
  return branches.some((branch) => {
    const owner = prototypeOwnerOf(branch, source);
    return owner && alternativesOf(resolve(owner, source)).some((n) => isNewTarget(n, source));
  });
}

function alternativesOf(node: Node): Node[] {
  const inner = unwrap(node);
  if (inner.type === AST.ConditionalExpression) return [inner.consequent, inner.alternate];
  return inner.type === AST.LogicalExpression ? [inner.left, inner.right] : [inner];
}

function isNewTarget(node: Node, source: Source): boolean {
  const value = resolve(node, source);
  if (value.type === AST.MetaProperty || /^_*newTarget$/i.test(lastNameOf(value) ?? ""))
    return true;
  if (objectOf(value, "constructor")?.type === AST.ThisExpression) {
    return constructorAround(value, source) !== undefined;
  }
  const trap = enclosingFunction(value);
  return (
    !!trap && namesOf(trap).includes("construct") && parameterIndexOf(value, trap, source) >= 0
  );
}

function isOfThis(prototype: Node, source: Source): boolean {
  const value = resolve(prototype, source);
  const object = argumentsOfCall(value, PROTOTYPE_GETTERS, source)?.[0];
  return (object ?? objectOf(value, "__proto__"))?.type === AST.ThisExpression;
}

function isReturned({ node, object }: Swap, fn: FunctionNode, source: Source): boolean {
  const variable = variableOf(object, source);
  for (const inner of descendantsOf(fn.body, (below) => !isFunction(below))) {
    if (inner.type !== AST.ReturnStatement || !inner.argument) continue;
    const chain = aliasChainOf(inner.argument, source);
    if (chain.includes(node)) return true;
    if (variable && chain.some((alias) => variableOf(alias, source) === variable)) return true;
  }
  return false;
}
