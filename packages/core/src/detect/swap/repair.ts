// Constructor repair: a constructor gives its new object the prototype that `new` meant it to have.
import {
  aliasChainOf,
  argumentsOfCall,
  globalPathOf,
  isReassigned,
  parameterPositionOf,
  type ParsedSource,
  referencedVariable,
  resolveAlias,
  valuesOf,
} from "../../ast/estree/scopes.ts";
import {
  AST,
  descendantsOf,
  enclosingESFunction,
  type ESClass,
  type ESFunction,
  isESClass,
  isESFunction,
  lastNameOf,
  namesOf,
  type Node,
  objectOfMember,
  skipWrappers,
  thisBinderOf,
} from "../../ast/estree/tree.ts";
import { PROTOTYPE_GETTERS } from "../../platform/prototype-functions.ts";
import { isClassLikeName, isErrorClass, isThisAlias, prototypeOwnerOf } from "../classes.ts";
import type { Swap } from "./swap.ts";

/** A class's constructor, or a function that is written to be one. */
export interface Constructor {
  readonly fn: ESFunction;
  readonly owner: ESClass | ESFunction;
}

export function constructorAround(node: Node, source: ParsedSource): Constructor | undefined {
  const fn = thisBinderOf(node);
  if (!fn || !isESFunction(fn)) return undefined;
  const { parent } = fn;
  if (parent.type === AST.MethodDefinition) {
    return parent.kind === "constructor" ? { fn, owner: parent.parent.parent } : undefined;
  }
  const isConstructor = namesOf(fn).some(isClassLikeName) || (fn.id && hasPrototype(fn.id, source));
  return isConstructor ? { fn, owner: fn } : undefined;
}

const constructorVariables = new WeakMap<object, boolean>();

/** Whether the file mentions `name.prototype`, `new name` or `extends name`. */
export function hasPrototype(name: Node, source: ParsedSource): boolean {
  const variable = referencedVariable(name, source);
  if (!variable) return false;
  const known =
    constructorVariables.get(variable) ??
    variable.references.some(({ identifier }) => {
      const user = identifier.parent;
      if (user.type === AST.NewExpression) return user.callee === identifier;
      return isESClass(user) || objectOfMember(user, "prototype") === identifier;
    });
  constructorVariables.set(variable, known);
  return known;
}

export function isRepair(swap: Swap, source: ParsedSource): boolean {
  const constructor = constructorAround(swap.node, source);
  // What a constructor is handed is the caller's object, and not its own.
  const isHanded = constructor && parameterPositionOf(swap.object, constructor.fn, source) >= 0;
  const variable = referencedVariable(swap.object, source);
  if (isHanded && variable && !isReassigned(variable) && isOfNewTarget(swap.prototype, source))
    return false;
  if (isOfNewTarget(swap.prototype, source)) return true;
  const named = prototypeOwnerOf(swap.prototype, source);
  if (!constructor) return false;
  if (!isThisAlias(swap.object, source)) {
    // function NotFound() { const error = new Error(); setPrototypeOf(error, NotFound.prototype) }
    const isOwnPrototype = named
      ? isOwnClass(named, constructor, source)
      : isOfThis(swap.prototype, source);
    return isOwnPrototype && isReturned(swap, constructor.fn, source);
  }
  if (!named || isOwnClass(named, constructor, source)) return true;
  return isErrorClass(constructor.owner, source) || !isOtherClass(named, source);
}

export function isOwnClass(named: Node, { owner }: Constructor, source: ParsedSource): boolean {
  if (resolveAlias(named, source) === owner) return true;
  // Compilers rename a class that refers to itself: `_Box`, `Box_1`, `Box$1`.
  const plain = (name: string | undefined) => name?.replace(/^_+|[_$]\d+$/g, "");
  return namesOf(owner).some((name) => plain(name) === plain(lastNameOf(named)));
}

function isOtherClass(named: Node, source: ParsedSource): boolean {
  const value = resolveAlias(named, source);
  const isPicked = value.type === AST.MemberExpression && value.computed;
  if (isPicked || isESClass(value) || value.type === AST.ConditionalExpression) return true;
  return isESFunction(value) || globalPathOf(value, source)?.startsWith("import(") === true;
}

/** `new.target.prototype`, `this.constructor.prototype`, or a `construct` trap's equivalent. */
export function isOfNewTarget(prototype: Node, source: ParsedSource): boolean {
  const value = resolveAlias(prototype, source);
  const variable = referencedVariable(value, source);
  const branches = (variable ? (valuesOf(variable) ?? []) : [value]).flatMap(alternativesOf);
  return branches.some((branch) => {
    const owner = prototypeOwnerOf(branch, source);
    return owner && alternativesOf(resolveAlias(owner, source)).some((n) => isNewTarget(n, source));
  });
}

function alternativesOf(node: Node): Node[] {
  const inner = skipWrappers(node);
  if (inner.type === AST.ConditionalExpression) return [inner.consequent, inner.alternate];
  return inner.type === AST.LogicalExpression ? [inner.left, inner.right] : [inner];
}

function isNewTarget(node: Node, source: ParsedSource): boolean {
  const value = resolveAlias(node, source);
  if (value.type === AST.MetaProperty || /^_*newTarget$/i.test(lastNameOf(value) ?? ""))
    return true;
  if (objectOfMember(value, "constructor")?.type === AST.ThisExpression) {
    return constructorAround(value, source) !== undefined;
  }
  const trap = enclosingESFunction(value);
  return (
    !!trap && namesOf(trap).includes("construct") && parameterPositionOf(value, trap, source) >= 0
  );
}

function isOfThis(prototype: Node, source: ParsedSource): boolean {
  const value = resolveAlias(prototype, source);
  const object = argumentsOfCall(value, PROTOTYPE_GETTERS, source)?.[0];
  return (object ?? objectOfMember(value, "__proto__"))?.type === AST.ThisExpression;
}

function isReturned({ node, object }: Swap, fn: ESFunction, source: ParsedSource): boolean {
  const variable = referencedVariable(object, source);
  for (const inner of descendantsOf(fn.body, (below) => !isESFunction(below))) {
    if (inner.type !== AST.ReturnStatement || !inner.argument) continue;
    const chain = aliasChainOf(inner.argument, source);
    if (chain.includes(node)) return true;
    if (variable && chain.some((alias) => referencedVariable(alias, source) === variable))
      return true;
  }
  return false;
}
