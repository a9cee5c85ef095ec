// What can be told about a class from its own file, without types.
import {
  aliasChainOf,
  argumentsOfCall,
  globalPathOf,
  type ParsedSource,
  referencedVariable,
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
import { anInstanceOf, codeSpan } from "../model/wording.ts";
import { BUILT_IN_CLASS_NAME, NODE_MODULE } from "../platform/built-in-classes.ts";
import { SUPER_CALL_HELPER, THIS_ALIAS, THIS_HELPER } from "../platform/compiler-helpers.ts";
import { PROTOTYPE_GETTERS } from "../platform/prototype-functions.ts";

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

/** "a `Box`" where the name is a class's own. Anything else that has a `prototype` may be no class. */
export function instanceLabelOf(reference: Node, source: ParsedSource): string {
  const name = lastNameOf(reference);
  const isParameter = referencedVariable(reference, source)?.defs.some(
    ({ node, name }) => isESFunction(node) && node.id !== name,
  );
  const isNamed =
    name !== undefined &&
    !isParameter &&
    (isClassLikeName(name) || declaredLineageOf(reference, source).length > 0);
  return isNamed
    ? anInstanceOf(name)
    : `an object with the \`prototype\` of ${codeSpan(textOf(reference, source))}`;
}

/** The expression that a function consists of: `{ return x; }`. */
export function soleResultOf({ body }: TSESTree.MethodDefinition["value"]): Node | undefined {
  const [only, ...others] = body?.body ?? [];
  const isSole = only?.type === AST.ReturnStatement && others.length === 0;
  return isSole && only.argument ? skipWrappers(only.argument) : undefined;
}

/** The text of the type that a parameter, or the variable that a name refers to, is declared with. */
export function annotatedTypeOf(node: Node, source: ParsedSource): string | undefined {
  const declared =
    node.type === AST.Identifier ? referencedVariable(node, source)?.identifiers[0] : node;
  if (!declared || !("typeAnnotation" in declared) || !declared.typeAnnotation) return undefined;
  const type = textOf(declared.typeAnnotation, source).replace(/^:\s*/, "");
  return "optional" in declared && declared.optional ? `${type} | undefined` : type;
}

/** Whether an argument is sure to type-check, as far as that can be told without types. */
export function fitsParameter(argument: Node, parameter: Node, source: ParsedSource): boolean {
  const wanted = annotatedTypeOf(parameter, source);
  return /^(?:any|unknown)$/.test(wanted ?? "any") || wanted === annotatedTypeOf(argument, source);
}
