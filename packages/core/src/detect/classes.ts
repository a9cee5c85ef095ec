// What can be told about a class from its own file, without types.
import {
  aliasChainOf,
  argumentsOfCall,
  globalPathOf,
  type ParsedSource,
  resolveAlias,
} from "../ast/estree/scopes.ts";
import {
  AST,
  descendantsOf,
  type ESClass,
  isESClass,
  isESFunction,
  lastNameOf,
  namesOf,
  type Node,
  objectOfMember,
  skipWrappers,
  staticKeyOf,
  textOf,
  type TSESTree,
} from "../ast/estree/tree.ts";
import { BUILT_IN_CLASS_NAME, NODE_MODULE } from "../platform/built-in-classes.ts";
import { SUPER_CALL_HELPER, THIS_ALIAS, THIS_HELPER } from "../platform/compiler-helpers.ts";
import { PROTOTYPE_GETTERS } from "../platform/prototype-functions.ts";
import { FACTORY_NAME } from "./factories.ts";

/** The `Box` of `Box.prototype`, also where a constant holds that. */
export function prototypeOwnerOf(prototype: Node, source: ParsedSource): Node | undefined {
  return objectOfMember(resolveAlias(prototype, source), "prototype");
}

/** `Box` for `Box` and `shapes.Box`, and the whole text of `roles[name]`. */
export function classNameOf(reference: Node, source: ParsedSource): string {
  return lastNameOf(reference) ?? textOf(reference, source);
}

/** `Box`, `_Box` and `URL`, but neither `box` nor `DEFAULT_BOX`. */
export function isClassLikeName(name: string | undefined): boolean {
  return name !== undefined && /^[_$]*[A-Z](?:[A-Z\d]*[a-z]|[A-Z\d]{0,4}$)/.test(name);
}

/** A class, then as many of its base classes as the file declares. */
export function declaredLineageOf(reference: Node, source: ParsedSource): ESClass[] {
  const lineage: ESClass[] = [];
  for (let next = resolveAlias(reference, source); isESClass(next) && !lineage.includes(next);) {
    lineage.push(next);
    if (next.superClass) next = resolveAlias(next.superClass, source);
  }
  return lineage;
}

export function isErrorClass(reference: Node, source: ParsedSource): boolean {
  const names = [
    ...aliasChainOf(reference, source).map(lastNameOf),
    ...declaredLineageOf(reference, source).flatMap((declared) => [
      ...namesOf(declared),
      declared.superClass ? lastNameOf(declared.superClass) : undefined,
    ]),
  ];
  return names.some((name) => /(?:Error|Exception)(?:[_$]?\d+)?$/.test(name ?? ""));
}

export function methodDefinitionsOf(declared: ESClass): TSESTree.MethodDefinition[] {
  return declared.body.body.filter((member) => member.type === AST.MethodDefinition);
}

const fieldsByClass = new WeakMap<ESClass, readonly string[]>();

/** What only the class's own constructor gives an instance: `#private` members first. */
export function fieldsOf(declared: ESClass): readonly string[] {
  let fields = fieldsByClass.get(declared);
  if (!fields) {
    const names = [...new Set(declared.body.body.flatMap(initialisedBy))].filter(
      (name) => name !== undefined,
    );
    fields = names.toSorted((a, b) => Number(b.startsWith("#")) - Number(a.startsWith("#")));
    fieldsByClass.set(declared, fields);
  }
  return fields;
}

function initialisedBy(member: TSESTree.ClassElement): (string | undefined)[] {
  if (!("static" in member) || member.static) return [];
  if (staticKeyOf(member)?.startsWith("#")) return [staticKeyOf(member)];
  if (member.type === AST.PropertyDefinition) return member.value ? [staticKeyOf(member)] : [];
  if (member.type !== AST.MethodDefinition || member.kind !== "constructor") return [];
  const ownCode = descendantsOf(
    member.value,
    (node) => node === member.value || !isESFunction(node),
  );
  return [...ownCode].map((node) => {
    if (node.type === AST.TSParameterProperty) {
      const { parameter } = node;
      return lastNameOf(parameter.type === AST.AssignmentPattern ? parameter.left : parameter);
    }
    if (node.type !== AST.AssignmentExpression || node.left.type !== AST.MemberExpression) return;
    return skipWrappers(node.left.object).type === AST.ThisExpression
      ? staticKeyOf(node.left)
      : undefined;
  });
}

/** A class of the language, the browser or Node, also from another realm. */
export function isBuiltInClass(reference: Node, source: ParsedSource): boolean {
  const global = globalPathOf(reference, source);
  if (global && NODE_MODULE.test(global)) return true;
  const value = resolveAlias(reference, source);
  if (isESClass(value) || isESFunction(value)) return false;
  const isGlobal = global !== undefined && /^[\w$]+$/.test(global);
  return isGlobal || BUILT_IN_CLASS_NAME.test(lastNameOf(value) ?? "");
}

export function staticMethodsOf(
  reference: Node,
  source: ParsedSource,
): TSESTree.MethodDefinition[] {
  const [declared] = declaredLineageOf(reference, source);
  return (declared ? methodDefinitionsOf(declared) : []).filter(
    (method) =>
      method.static &&
      method.kind === "method" &&
      (method.accessibility ?? "public") === "public" &&
      !method.value.async,
  );
}

/** The name of a static method that makes an instance from one piece of data. */
export function factoryMethodNameOf(reference: Node, source: ParsedSource): string | undefined {
  return staticMethodsOf(reference, source)
    .filter(({ value }) => value.params.length === 1)
    .filter(({ value }) => !textOf(value, source).includes("JSON.parse"))
    .map(staticKeyOf)
    .find((name) => FACTORY_NAME.test(name ?? ""));
}

export const PROTOTYPE_NAME =
  /(?:^_*p|[a-z\d]P|_p|^P|[A-Z]P|_P)roto(?:type)?(?:_*|Obj|Object|[_$]?\d+)$|PROTO(?:TYPE)?$/;

export function isPrototype(node: Node, source: ParsedSource): boolean {
  return (
    PROTOTYPE_NAME.test(lastNameOf(node) ?? "") ||
    argumentsOfCall(node, PROTOTYPE_GETTERS, source) !== undefined
  );
}

/** `this`, or what a compiler puts in its place: `_this = _super.call(this) || this`. */
export function isThisAlias(node: Node, source: ParsedSource): boolean {
  const value = resolveAlias(node, source);
  if (value.type === AST.ThisExpression) return true;
  if (value.type === AST.LogicalExpression)
    return skipWrappers(value.right).type === AST.ThisExpression;
  if (value.type === AST.Identifier) return THIS_ALIAS.test(value.name);
  if (value.type !== AST.CallExpression) return false;
  if (value.callee.type === AST.Super) return true;
  const [first] = value.arguments;
  const callee = lastNameOf(value.callee) ?? "";
  const isSuperCall = SUPER_CALL_HELPER.test(callee);
  if (isSuperCall && first?.type === AST.ThisExpression) return true;
  return THIS_HELPER.test(callee) || THIS_ALIAS.test(lastNameOf(node) ?? "");
}
