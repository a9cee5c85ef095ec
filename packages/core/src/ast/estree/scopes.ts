// What a name stands for: its variable, its one value, or the global that it is an alias of.
import { findVariable } from "@typescript-eslint/utils/ast-utils";
import type { Scope, ScopeManager, ScopeVariable } from "@typescript-eslint/scope-manager";
import { GLOBAL_OBJECT_NAMES } from "../global-object.ts";
import { AST, type Node, outermostWrapper, skipWrappers, staticKeyOf, stringOf } from "./tree.ts";
import type { Types } from "./types.ts";

export type { ScopeVariable };

/** One parsed file. */
export interface ParsedSource {
  readonly text: string;
  readonly scopeManager: ScopeManager;
  /** Given to the checks of typed rules. */
  readonly types?: Types;
}

/** Far more aliases of aliases than people write. It ends the walk in `var a = b, b = a`. */
const MOST_ALIASES = 20;

function scopeOf(node: Node, { scopeManager }: ParsedSource): Scope | null {
  for (let outer: Node | undefined = node; outer; outer = outer.parent) {
    const scope = scopeManager.acquire(outer, true);
    if (scope) return scope;
  }
  return scopeManager.globalScope;
}

/** The variable that `name` would mean at a node. Globals and types have none. */
export function variableNamed(
  name: string,
  at: Node,
  source: ParsedSource,
): ScopeVariable | undefined {
  // Given a node, `findVariable` would search every child scope on the way down to it.
  for (let scope = scopeOf(at, source); scope;) {
    const variable = findVariable(scope, name);
    if (!variable) break;
    if (variable.defs.some(({ node }) => isValueDeclaration(node))) return variable;
    // `interface Box` hides no value of that name.
    scope = variable.scope.upper;
  }
  return undefined;
}

function isValueDeclaration({ type }: Node): boolean {
  return (
    type !== AST.TSInterfaceDeclaration &&
    type !== AST.TSTypeAliasDeclaration &&
    type !== AST.TSTypeParameter
  );
}

/** The variable that an identifier, wrapped or not, refers to. */
export function referencedVariable(node: Node, source: ParsedSource): ScopeVariable | undefined {
  const inner = skipWrappers(node);
  return inner.type === AST.Identifier ? variableNamed(inner.name, inner, source) : undefined;
}

const writesByVariable = new WeakMap<ScopeVariable, readonly Node[]>();

/** The identifiers at which a variable gets a value, its declaration included. */
function writesOf(variable: ScopeVariable): readonly Node[] {
  let writes = writesByVariable.get(variable);
  if (!writes) {
    const declared = variable.defs.filter(({ node }) => node.type !== AST.VariableDeclarator);
    const assigned = variable.references.filter((reference) => reference.isWrite());
    writes = [
      ...new Set([
        ...declared
          .filter(({ node }) => isValueDeclaration(node) && node.type !== AST.TSDeclareFunction)
          .filter(({ node }) => node.type !== AST.TSModuleDeclaration)
          .flatMap(({ name }) => (name.type === AST.Identifier ? [name] : [])),
        ...assigned.map((reference) => reference.identifier),
      ]),
    ];
    writesByVariable.set(variable, writes);
  }
  return writes;
}

/** None for a parameter, an import, a loop variable or a destructured name. */
function valueWrittenAt(name: Node): Node | undefined {
  const target = outermostWrapper(name);
  const holder = target.parent;
  switch (holder?.type) {
    case AST.VariableDeclarator:
      return holder.init ?? undefined;
    case AST.AssignmentExpression:
      return /^(?:\?\?|\|\|)?=$/.test(holder.operator) ? holder.right : undefined;
    case AST.FunctionDeclaration:
    case AST.FunctionExpression:
    case AST.ClassDeclaration:
    case AST.ClassExpression:
      return holder.id === target ? holder : undefined;
    default:
      return undefined;
  }
}

/** Every value that a variable is given, or `undefined` if one of them cannot be seen. */
export function valuesOf(variable: ScopeVariable): Node[] | undefined {
  const writes = writesOf(variable);
  if (writes.length === 0 || writes.length > MOST_ALIASES) return undefined;
  const values = writes.map(valueWrittenAt);
  return values.every((value) => value !== undefined) ? values : undefined;
}

export function isReassigned(variable: ScopeVariable): boolean {
  return writesOf(variable).length > 1;
}

/** The identifier at which a name gets its only value. */
function onlyWriteOf(node: Node, source: ParsedSource): Node | undefined {
  const variable = referencedVariable(node, source);
  return variable && !isReassigned(variable) ? writesOf(variable)[0] : undefined;
}

/**
 * An expression, unwrapped, then what it is an alias of, and so on to the value itself. This gives
 * nodes, such as a class or a call, which `getStaticValue` has no value for.
 */
export function aliasChainOf(node: Node, source: ParsedSource): Node[] {
  const chain: Node[] = [];
  for (let next: Node | undefined = node; next && chain.length < MOST_ALIASES;) {
    const inner = skipWrappers(next);
    chain.push(inner);
    if (inner.type === AST.AssignmentExpression && inner.operator === "=") {
      next = inner.right;
    } else {
      const write = onlyWriteOf(inner, source);
      next = write && valueWrittenAt(write);
    }
  }
  return chain;
}

/** Follows names that get one value to that value: an expression, a function or a class. */
export function resolveAlias(node: Node, source: ParsedSource): Node {
  return aliasChainOf(node, source).at(-1) ?? node;
}

/** A member's name, also where a constant holds it. */
export function resolveKey(node: Node, source: ParsedSource): string | undefined {
  const key = staticKeyOf(node);
  if (key !== undefined || !("computed" in node)) return key;
  const computed = "property" in node ? node.property : "key" in node ? node.key : undefined;
  return computed && stringOf(resolveAlias(computed, source));
}

/** The position of the parameter that a name refers to in `fn`, or -1. */
export function parameterPositionOf(
  node: Node,
  fn: { params: Node[] },
  source: ParsedSource,
): number {
  const declared = referencedVariable(resolveAlias(node, source), source)?.defs[0]?.name;
  return fn.params
    .filter((parameter) => parameter.type !== AST.Identifier || parameter.name !== "this")
    .findIndex((p) => (p.type === AST.AssignmentPattern ? p.left : p) === declared);
}

/**
 * The global that an expression stands for, as in `Object.setPrototypeOf`: through `globalThis`,
 * aliases and destructuring. What a package exports is named as in `import(name).member`.
 */
export function globalPathOf(node: Node, source: ParsedSource, depth = 0): string | undefined {
  if (depth > MOST_ALIASES) return undefined;
  const value = resolveAlias(node, source);
  const nameOf = (inner: Node) => globalPathOf(inner, source, depth + 1);
  switch (value.type) {
    case AST.Identifier: {
      if (!referencedVariable(value, source)) return value.name;
      const write = onlyWriteOf(value, source);
      return write && boundNameOf(write, nameOf);
    }
    case AST.MemberExpression:
      return memberName(nameOf(value.object), resolveKey(value, source));
    case AST.CallExpression: {
      const [specifier] = value.arguments;
      const callee = skipWrappers(value.callee);
      const isRequire = callee.type === AST.Identifier && callee.name === "require";
      return isRequire && specifier ? moduleName(specifier) : undefined;
    }
    // Object.setPrototypeOf || fallback
    case AST.LogicalExpression:
      return nameOf(value.operator === "&&" ? value.right : value.left);
    // Object.setPrototypeOf ? Object.setPrototypeOf : fallback
    case AST.ConditionalExpression:
      return nameOf(value.consequent);
    default:
      return undefined;
  }
}

/** The global behind a name or pattern that an import or destructuring binds. */
function boundNameOf(name: Node, nameOf: (node: Node) => string | undefined): string | undefined {
  const holder = name.parent;
  switch (holder?.type) {
    case AST.VariableDeclarator:
      return holder.init ? nameOf(holder.init) : undefined;
    case AST.AssignmentPattern:
      return holder.parent.type === AST.Property ? boundNameOf(holder, nameOf) : undefined;
    case AST.Property:
      return memberName(boundNameOf(holder.parent, nameOf), staticKeyOf(holder));
    case AST.ImportDefaultSpecifier:
    case AST.ImportNamespaceSpecifier:
      return moduleName(holder.parent.source);
    case AST.ImportSpecifier: {
      const { imported, parent } = holder;
      const key = imported.type === AST.Identifier ? imported.name : imported.value;
      return memberName(parent.source ? moduleName(parent.source) : undefined, key);
    }
    case AST.TSImportEqualsDeclaration:
      return holder.moduleReference.type === AST.TSExternalModuleReference
        ? moduleName(holder.moduleReference.expression)
        : undefined;
    default:
      return undefined;
  }
}

function moduleName(specifier: Node): string | undefined {
  const name = stringOf(specifier);
  return name === undefined ? undefined : `import(${name})`;
}

function memberName(owner: string | undefined, key: string | undefined): string | undefined {
  if (owner === undefined || key === undefined) return undefined;
  if (GLOBAL_OBJECT_NAMES.has(owner)) return key;
  return key === "default" && owner.endsWith(")") ? owner : `${owner}.${key}`;
}

/** The arguments of a call of one of the named globals. */
export function argumentsOfCall(
  node: Node,
  callees: readonly string[],
  source: ParsedSource,
): Node[] | undefined {
  if (node.type !== AST.CallExpression) return undefined;
  return callees.includes(globalPathOf(node.callee, source) ?? "") ? node.arguments : undefined;
}
