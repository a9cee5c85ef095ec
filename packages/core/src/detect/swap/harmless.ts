// Changes of prototype that are exempt, since they give no existing object a class.
import {
  aliasChainOf,
  argumentsOfCall,
  globalPathOf,
  parameterPositionOf,
  type ParsedSource,
  referencedVariable,
  resolveAlias,
  valuesOf,
} from "../../ast/estree/scopes.ts";
import {
  ancestorsOf,
  AST,
  enclosingESFunction,
  isESClass,
  isESFunction,
  lastNameOf,
  namesOf,
  type Node,
  objectOfMember,
  outermostWrapper,
  skipWrappers,
  staticKeyOf,
  textOf,
} from "../../ast/estree/tree.ts";
import { INHERITANCE_HELPER, SET_PROTOTYPE_POLYFILL } from "../../platform/compiler-helpers.ts";
import { EXTENDING_FUNCTIONS, PROTOTYPE_GETTERS } from "../../platform/prototype-functions.ts";
import { isClassLikeName, isPrototype, PROTOTYPE_NAME, prototypeOwnerOf } from "../classes.ts";
import { hasPrototype, isRepair } from "./repair.ts";
import type { Swap } from "./swap.ts";

/** How many of a variable's uses are read, which keeps the work linear. */
const MOST_USES = 64;

export function isHarmless(swap: Swap, source: ParsedSource): boolean {
  return (
    isClassless(swap.prototype, source) ||
    isInheritanceSetup(swap, source) ||
    isRepair(swap, source) ||
    isForwarding(swap, source) ||
    isInCompilerHelper(swap.node) ||
    isMadeFunction(swap.object, source) ||
    isFreshWithTable(swap, source)
  );
}

/** `null`, `Object.prototype`, or a value that is no object at all. */
function isClassless(prototype: Node, source: ParsedSource): boolean {
  return originsOf(prototype, source).every((value) => {
    if (value.type === AST.Literal || value.type === AST.UnaryExpression) return true;
    if (value.type === AST.ObjectExpression) return value.properties.length === 0;
    const [plain] = argumentsOfCall(value, [...PROTOTYPE_GETTERS, "Object.create"], source) ?? [];
    if (plain) return plain.type === AST.ObjectExpression || plain.type === AST.Literal;
    const owner = prototypeOwnerOf(value, source);
    return owner ? lastNameOf(owner) === "Object" : globalPathOf(value, source) === "undefined";
  });
}

/** Each value that an expression can have, through variables, `?:`, `||` and `Object.assign`. */
function originsOf(node: Node, source: ParsedSource, seen = new Set<Node>()): Node[] {
  const value = resolveAlias(node, source);
  if (seen.has(value)) return [];
  seen.add(value);
  const variable = referencedVariable(value, source);
  const parts =
    value.type === AST.ConditionalExpression
      ? [value.consequent, value.alternate]
      : value.type === AST.LogicalExpression
        ? [value.left, value.right]
        : variable
          ? valuesOf(variable)
          : argumentsOfCall(value, EXTENDING_FUNCTIONS, source)?.slice(0, 1);
  return parts?.length ? parts.flatMap((part) => originsOf(part, source, seen)) : [value];
}

/** One prototype is chained to another, or one constructor to another. */
function isInheritanceSetup({ node, object, prototype }: Swap, source: ParsedSource): boolean {
  const names = aliasChainOf(object, source);
  const uses = referencedVariable(object, source)?.references.slice(0, MOST_USES) ?? [];
  if (names.some((name) => isPrototype(name, source))) return true;
  if ([node, ...uses.map(({ identifier }) => identifier)].some(becomesPrototype)) return true;
  const value = resolveAlias(object, source);
  if (value.type === AST.NewExpression || value.type === AST.ObjectExpression) return false;
  if (names.some((name) => isConstructor(name, source))) return true;
  // Only a constructor inherits from a constructor.
  const parent = resolveAlias(prototype, source);
  return isESClass(parent) || (skipWrappers(prototype) === parent && hasPrototype(parent, source));
}

/** `Child.prototype = value`, or `const childProto = value`. */
function becomesPrototype(value: Node): boolean {
  const outer = outermostWrapper(value);
  const holder = outer.parent;
  if (holder?.type === AST.AssignmentExpression) {
    return holder.right === outer && staticKeyOf(holder.left) === "prototype";
  }
  const isHeld = holder?.type === AST.VariableDeclarator && holder.init === outer;
  return isHeld && PROTOTYPE_NAME.test(lastNameOf(holder.id) ?? "");
}

function isConstructor(node: Node, source: ParsedSource): boolean {
  const name = lastNameOf(node);
  return (
    isESClass(node) ||
    isClassLikeName(name) ||
    /^(?:ctor|constructor|[ck]la[sz]{2}|cls|subclass)$|[a-z](?:Ctor|Constructor|Class)$/.test(
      name ?? "",
    ) ||
    hasPrototype(node, source)
  );
}

/** A `setPrototypeOf` trap or polyfill that passes on the prototype which it was given. */
function isForwarding({ node, object, prototype }: Swap, source: ParsedSource): boolean {
  const fn = enclosingESFunction(node);
  if (!fn || parameterPositionOf(prototype, fn, source) < 0) return false;
  if (namesOf(fn).some((name) => SET_PROTOTYPE_POLYFILL.test(name))) return true;
  if (parameterPositionOf(object, fn, source) !== 0) return false;
  // Object.setPrototypeOf || function (o, p) { o.__proto__ = p; }
  let statement: Node = fn;
  while (/^(?:Logical|Conditional)Expression$/.test(statement.parent?.type ?? "")) {
    statement = statement.parent ?? statement;
  }
  const text = textOf(statement, source);
  return text.includes("__proto__") && /setPrototypeOf|__proto__: ?\[\]/.test(text);
}

function isInCompilerHelper(node: Node): boolean {
  return [...ancestorsOf(node)]
    .filter(isESFunction)
    .some((fn) => namesOf(fn).some((name) => INHERITANCE_HELPER.test(name)));
}

/** A function can get another prototype only by a swap, so that is exempt. */
function isMadeFunction(object: Node, source: ParsedSource): boolean {
  return originsOf(justAssignedTo(object, source) ?? object, source).every((value) => {
    if (value.type === AST.CallExpression)
      return objectOfMember(value.callee, "bind") !== undefined;
    if (value.type === AST.NewExpression) return globalPathOf(value.callee, source) === "Function";
    return isESFunction(value);
  });
}

/** The `wrapper` of `fs.read = wrapper`, in the statement before the one with `fs.read`, or with a name. */
function justAssignedTo(member: Node, source: ParsedSource): Node | undefined {
  if (lastNameOf(member) === undefined && skipWrappers(member).type !== AST.MemberExpression)
    return undefined;
  const path = textOf(skipWrappers(member), source);
  let inner = member;
  for (const outer of ancestorsOf(member)) {
    if (isESFunction(outer)) break;
    const body: Node[] =
      outer.type === AST.BlockStatement || outer.type === AST.Program ? outer.body : [];
    const before = body[body.indexOf(inner) - 1];
    const write = before?.type === AST.ExpressionStatement ? before.expression : undefined;
    if (write?.type === AST.AssignmentExpression && textOf(write.left, source) === path)
      return write.right;
    inner = outer;
  }
  return undefined;
}

/** `Object.setPrototypeOf({ x, y }, methods)` is `Object.create(methods)` with fields. */
function isFreshWithTable({ node, object, prototype }: Swap, source: ParsedSource): boolean {
  const tables = originsOf(prototype, source);
  const isOfClass = (table: Node) =>
    table.type === AST.NewExpression ||
    (objectOfMember(table, "prototype") ??
      objectOfMember(table, "__proto__") ??
      argumentsOfCall(table, PROTOTYPE_GETTERS, source)) !== undefined;
  if (tables.some(isOfClass)) return false;
  return originsOf(justAssignedTo(object, source) ?? object, source).every((value) => {
    if (enclosingESFunction(value) !== enclosingESFunction(node)) return false;
    if (value.type === AST.NewExpression) {
      return tables.every((table) => table.type === AST.ObjectExpression);
    }
    return (
      value.type === AST.ObjectExpression ||
      value.type === AST.ArrayExpression ||
      argumentsOfCall(value, ["Object.create", "Object.fromEntries"], source) !== undefined
    );
  });
}
