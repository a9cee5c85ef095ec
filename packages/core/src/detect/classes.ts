// What can be told about a class from its own file, without types.
import { aliasChainOf, globalNameOf, resolve, type Source } from "../ast/estree/scopes.ts";
import {
  AST,
  type ClassNode,
  descendantsOf,
  isClass,
  isFunction,
  keyOf,
  lastNameOf,
  namesOf,
  type Node,
  objectOf,
  textOf,
  type TSESTree,
  unwrap,
} from "../ast/estree/tree.ts";
import { FACTORY_NAME } from "./factories.ts";

/** The `Box` of `Box.prototype`, also where a constant holds that. */
export function prototypeOwnerOf(prototype: Node, source: Source): Node | undefined {
  return objectOf(resolve(prototype, source), "prototype");
}

/** `Box` for `Box` and `shapes.Box`, and the whole text of `roles[name]`. */
export function classNameOf(reference: Node, source: Source): string {
  return lastNameOf(reference) ?? textOf(reference, source);
}

/** `Box`, `_Box` and `URL`, but neither `box` nor `DEFAULT_BOX`. */
export function isClassLikeName(name: string | undefined): boolean {
  return name !== undefined && /^[_$]*[A-Z](?:[A-Z\d]*[a-z]|[A-Z\d]{0,4}$)/.test(name);
}

/** A class, then as many of its base classes as the file declares. */
export function lineageOf(reference: Node, source: Source): ClassNode[] {
  const lineage: ClassNode[] = [];
  for (let next = resolve(reference, source); isClass(next) && !lineage.includes(next);) {
    lineage.push(next);
    if (next.superClass) next = resolve(next.superClass, source);
  }
  return lineage;
}

export function isErrorClass(reference: Node, source: Source): boolean {
  const names = [
    ...aliasChainOf(reference, source).map(lastNameOf),
    ...lineageOf(reference, source).flatMap((declared) => [
      ...namesOf(declared),
      declared.superClass ? lastNameOf(declared.superClass) : undefined,
    ]),
  ];
  return names.some((name) => /(?:Error|Exception)(?:[_$]?\d+)?$/.test(name ?? ""));
}

export function methodsOf(declared: ClassNode): TSESTree.MethodDefinition[] {
  return declared.body.body.filter((member) => member.type === AST.MethodDefinition);
}

const fieldsByClass = new WeakMap<ClassNode, readonly string[]>();

/** What only the class's own constructor gives an instance: `#private` members first. */
export function fieldsOf(declared: ClassNode): readonly string[] {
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
  if (keyOf(member)?.startsWith("#")) return [keyOf(member)];
  if (member.type === AST.PropertyDefinition) return member.value ? [keyOf(member)] : [];
  if (member.type !== AST.MethodDefinition || member.kind !== "constructor") return [];
  const ownCode = descendantsOf(member.value, (node) => node === member.value || !isFunction(node));
  return [...ownCode].map((node) => {
    if (node.type === AST.TSParameterProperty) {
      const { parameter } = node;
      return lastNameOf(parameter.type === AST.AssignmentPattern ? parameter.left : parameter);
    }
    if (node.type !== AST.AssignmentExpression || node.left.type !== AST.MemberExpression) return;
    return unwrap(node.left.object).type === AST.ThisExpression ? keyOf(node.left) : undefined;
  });
}

const BUILT_IN_CLASS =
  /^(?:Object|Function|String|Number|Boolean|Symbol|BigInt|RegExp|Date|Promise|Proxy|Error|(?:Weak)?(?:Map|Set)|(?:Typed|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?)?Array|(?:Shared)?ArrayBuffer|DataView|Buffer|EventEmitter|EventTarget|(?:HTML|SVG)\w*Element)$/;
const NODE_MODULE = /^import\((?:node:[\w/]+|buffer|events|https?|net|stream|tls|url|util)\)/;

/** A class of the language, the browser or Node, also from another realm. */
export function isBuiltInClass(reference: Node, source: Source): boolean {
  const global = globalNameOf(reference, source);
  if (global && NODE_MODULE.test(global)) return true;
  const value = resolve(reference, source);
  if (isClass(value) || isFunction(value)) return false;
  const isGlobal = global !== undefined && /^[\w$]+$/.test(global);
  return isGlobal || BUILT_IN_CLASS.test(lastNameOf(value) ?? "");
}

export function staticMethodsOf(reference: Node, source: Source): TSESTree.MethodDefinition[] {
  const [declared] = lineageOf(reference, source);
  return (declared ? methodsOf(declared) : []).filter(
    (method) =>
      method.static &&
      method.kind === "method" &&
      (method.accessibility ?? "public") === "public" &&
      !method.value.async,
  );
}

/** The name of a static method that makes an instance from one piece of data. */
export function factoryOf(reference: Node, source: Source): string | undefined {
  return staticMethodsOf(reference, source)
    .filter(({ value }) => value.params.length === 1)
    .filter(({ value }) => !textOf(value, source).includes("JSON.parse"))
    .map(keyOf)
    .find((name) => FACTORY_NAME.test(name ?? ""));
}
