import {
  globalPathOf,
  type ParsedSource,
  referencedVariable,
  resolveAlias,
  resolveKey,
} from "../ast/estree/scopes.ts";
import {
  ancestorsOf,
  AST,
  descendantsOf,
  isESClass,
  lastNameOf,
  type Node,
  objectOfMember,
  rangeContains,
  skipWrappers,
  staticKeyOf,
  textOf,
  thisBinderOf,
  type TSESTree,
} from "../ast/estree/tree.ts";
import { codeSpan, listOf, MIGRATE } from "../model/wording.ts";
import { UNIVERSAL_METHOD } from "../platform/built-in-classes.ts";
import { METHOD_REPLACER } from "../platform/method-replacers.ts";
import {
  classNameOf,
  declaredLineageOf,
  fitsParameter,
  instanceLabelOf,
  isBuiltInClass,
  isClassLikeName,
  isThisAlias,
  methodDefinitionsOf,
  prototypeOwnerOf,
  soleResultOf,
  staticMethodsOf,
} from "./classes.ts";
import { USE_HELPER } from "./factories.ts";
import type { Check, Finding, Suggestion } from "./finding.ts";

const messages = {
  borrowed: `{{method}} is written for {{instance}}, and runs here on {{object}}, which may lack {{needs}}. Make it a static helper that takes the object: ${MIGRATE}.`,
  useHelper: USE_HELPER,
};
type MessageId = keyof typeof messages;

interface Borrowing {
  readonly node: TSESTree.CallExpression;
  readonly how: "call" | "apply" | "bind";
  /** `Class.prototype.method`, or a constant that holds it. */
  readonly method: Node;
  readonly owner: Node;
  readonly name: string;
  readonly object: Node;
}

export interface BorrowFinding extends Finding<MessageId> {
  readonly borrowing: Borrowing;
}

export const methodBorrowing: Check<BorrowFinding> = {
  rule: "no-method-borrowing",
  messages,
  prefilter: /\.\s*prototype\b|["'`]prototype["'`]/,
  on: [AST.CallExpression],
  judge(node, source) {
    const borrowing = borrowingAt(node, source);
    if (!borrowing || isLegitimate(borrowing, source)) return [];
    const { method, owner, name, object } = borrowing;
    const className = classNameOf(owner, source);
    const needs = membersUsedBy(borrowing, source);
    const data = {
      method: codeSpan(name),
      instance: instanceLabelOf(owner, source),
      object: codeSpan(textOf(skipWrappers(object), source)),
      needs: needs.length > 0 ? listOf(needs) : "that class's members",
    };
    const suggest = () => suggestHelper(borrowing, source);
    const { range } = method;
    return [{ borrowing, range, messageId: "borrowed", data, classNames: [className], suggest }];
  },
};

function borrowingAt(node: Node, source: ParsedSource): Borrowing | undefined {
  if (node.type !== AST.CallExpression) return undefined;
  const callee = skipWrappers(node.callee);
  const how = staticKeyOf(callee);
  const [object] = node.arguments;
  if (how !== "call" && how !== "apply" && how !== "bind") return undefined;
  if (callee.type !== AST.MemberExpression || !object) return undefined;
  const member = resolveAlias(callee.object, source);
  if (member.type !== AST.MemberExpression || object.type === AST.SpreadElement) return undefined;
  const owner = prototypeOwnerOf(member.object, source);
  const name = resolveKey(member, source) ?? textOf(member.property, source);
  return owner && { node, how, method: skipWrappers(callee.object), owner, name, object };
}

function isLegitimate(borrowing: Borrowing, source: ParsedSource): boolean {
  const { owner, name, object } = borrowing;
  if (!isClassLikeName(lastNameOf(owner)) || isBuiltInClass(owner, source)) return true;
  if (UNIVERSAL_METHOD.test(name)) return true;
  if (skipWrappers(object).type === AST.Literal || globalPathOf(object, source) === "undefined")
    return true;
  // Brush.prototype.paint.call(Brush.prototype) involves no other object.
  if (prototypeOwnerOf(object, source)) return true;
  if (isSavedOriginal(borrowing, source) || isInstance(borrowing, source)) return true;
  return isThisAlias(object, source) && !isUnrelatedClass(borrowing, source);
}

/** `const draw = Widget.prototype.draw`, in a file that then replaces or spies on that method. */
function isSavedOriginal({ node, method, name }: Borrowing, source: ParsedSource): boolean {
  if (method.type !== AST.Identifier) return false;
  if (/^_*(?:orig|old|real|native|saved|prev|super|base)/i.test(method.name)) return true;

  return [...ancestorsOf(node)].some((outer) => {
    if (outer.type === AST.AssignmentExpression) return resolveKey(outer.left, source) === name;
    if (outer.type !== AST.CallExpression) return staticKeyOf(outer) === name;
    return METHOD_REPLACER.test(textOf(outer.callee, source));
  });
}

/** The object has the class, so the call only passes over an override. */
function isInstance({ node, owner, object }: Borrowing, source: ParsedSource): boolean {
  const className = lastNameOf(owner);
  const value = resolveAlias(object, source);
  if (value.type === AST.NewExpression) {
    if (lastNameOf(value.callee) === className) return true;
    const bases = declaredLineageOf(value.callee, source).map(({ superClass }) => superClass);
    return bases.some((base) => base && lastNameOf(base) === className);
  }
  const declared = referencedVariable(object, source)?.identifiers[0]?.typeAnnotation
    ?.typeAnnotation;
  if (declared?.type === AST.TSTypeReference && lastNameOf(declared.typeName) === className) {
    return true;
  }
  const test = `${textOf(skipWrappers(object), source)} instanceof ${textOf(owner, source)}`;
  let inner: Node = node;
  for (const outer of ancestorsOf(node)) {
    const isBranch = outer.type === AST.IfStatement || outer.type === AST.ConditionalExpression;
    if (isBranch && outer.consequent === inner && textOf(outer.test, source) === test) return true;
    inner = outer;
  }
  return false;
}

/** `this` is an instance of a class whose bases are all in sight, and the lender is none of them. */
function isUnrelatedClass({ node, owner }: Borrowing, source: ParsedSource): boolean {
  const member = thisBinderOf(node)?.parent;
  const around = member?.type === AST.MethodDefinition ? member.parent.parent : undefined;
  if (!around) return false;
  const lineage = declaredLineageOf(around, source);
  const lender = resolveAlias(owner, source);
  return !lineage.at(-1)?.superClass && !(isESClass(lender) && lineage.includes(lender));
}

/** What the method reads from `this` that its own class declares. */
function membersUsedBy(borrowing: Borrowing, source: ParsedSource): string[] {
  const method = definitionOf(borrowing, source);
  if (!method) return [];
  const own = new Set(method.parent.body.map(staticKeyOf));
  const used = [...descendantsOf(method.value)]
    .filter((node) => node.type === AST.MemberExpression && node.object.type === AST.ThisExpression)
    .map(staticKeyOf);
  return [...new Set(used)].filter((key) => key !== undefined).filter((key) => own.has(key));
}

/** Only where the method does nothing but call the helper, so that both calls mean the same. */
function suggestHelper(borrowing: Borrowing, source: ParsedSource): Suggestion<MessageId>[] {
  const { node, how, method, owner, object } = borrowing;
  const definition = definitionOf(borrowing, source);
  const call = definition && !definition.value.async && soleResultOf(definition.value);
  if (how !== "call" || method.type !== AST.MemberExpression) return [];
  if (!call || call.type !== AST.CallExpression) return [];
  const helper = staticMethodsOf(owner, source).find((member) => {
    const holder = objectOfMember(call.callee, staticKeyOf(member) ?? "");
    return (
      holder && !member.computed && resolveAlias(holder, source) === resolveAlias(owner, source)
    );
  });
  const [self, ...parameters] = helper?.value.params ?? [];
  if (!helper || !self || rangeContains(helper, node) || !fitsParameter(object, self, source))
    return [];
  const texts = (nodes: readonly Node[]) => nodes.map((part) => textOf(part, source)).join();
  const names = definition.value.params.map((name) =>
    /^(?:\.\.\.)?[\w$]+/.exec(textOf(name, source)),
  );
  if (texts(call.arguments) !== ["this", ...names].join()) return [];
  if (texts(parameters) !== texts(definition.value.params)) return [];
  const text = `${textOf(owner, source)}.${textOf(helper.key, source)}`;
  const edits = [{ range: node.callee.range, text }];
  return [{ messageId: "useHelper", data: { callee: codeSpan(text) }, edits }];
}

function definitionOf(
  { owner, name }: Borrowing,
  source: ParsedSource,
): TSESTree.MethodDefinition | undefined {
  const [declared] = declaredLineageOf(owner, source);
  return (
    declared &&
    methodDefinitionsOf(declared).find((member) => !member.static && staticKeyOf(member) === name)
  );
}
