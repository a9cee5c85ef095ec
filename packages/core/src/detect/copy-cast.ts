import {
  argumentsOfCall,
  type ParsedSource,
  referencedVariable,
  resolveAlias,
} from "../ast/estree/scopes.ts";
import {
  ancestorsOf,
  AST,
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
import { codeSpan, listOf, MIGRATE } from "../model/wording.ts";
import {
  classNameOf,
  declaredLineageOf,
  fieldsOf,
  fitsParameter,
  instanceLabelOf,
  isBuiltInClass,
  isErrorClass,
  prototypeOwnerOf,
  soleResultOf,
  staticMethodsOf,
} from "./classes.ts";
import { FACTORY_NAME, USE_FACTORY } from "./factories.ts";
import type { Check, Finding, Suggestion } from "./finding.ts";

const messages = {
  constructed: `{{source}} is copied onto {{instance}} unchecked: {{loss}}nested objects stay as they are. Build it in a static factory: ${MIGRATE}.`,
  created: `{{source}} is copied onto {{instance}}, for which no constructor ran{{loss}}. Build it in a static factory: ${MIGRATE}.`,
  useFactory: USE_FACTORY,
};
type MessageId = keyof typeof messages;

interface Copy {
  readonly node: Node;
  /** `new Class()`, or `Object.create(Class.prototype)`. */
  readonly blank: Node;
  readonly owner: Node;
  readonly sources: readonly Node[];
}

export interface CopyFinding extends Finding<MessageId> {
  readonly copy: Copy;
}

export const copyCast: Check<CopyFinding> = {
  rule: "no-copy-cast",
  messages,
  prefilter: /assign\b/,
  on: [AST.CallExpression],
  judge(node, source) {
    const copy = copyAt(node, source);
    const copied = copy?.sources.find((value) => !isSpelledOut(value));
    if (!copy || !copied || node.type !== AST.CallExpression) return [];
    const { owner, blank } = copy;
    if (isBuiltInClass(owner, source) || isErrorClass(owner, source)) return [];
    if (isInsideOwnClass(copy, source)) return [];
    const className = classNameOf(owner, source);
    const messageId = blank.type === AST.NewExpression ? "constructed" : "created";
    const data = {
      source: codeSpan(textOf(skipWrappers(copied), source)),
      instance: instanceLabelOf(owner, source),
      loss: lossOf(messageId, declaredLineageOf(owner, source).flatMap(fieldsOf)),
    };
    const suggest = () => suggestFactory(copy, source);
    return [{ copy, range: node.callee.range, messageId, data, classNames: [className], suggest }];
  },
};

function copyAt(node: Node, source: ParsedSource): Copy | undefined {
  if (node.type !== AST.CallExpression || !node.arguments[0] || !node.arguments[1])
    return undefined;
  const blank = skipWrappers(node.arguments[0]);
  const prototype = argumentsOfCall(blank, ["Object.create"], source)?.[0];
  const owner =
    blank.type === AST.NewExpression
      ? skipWrappers(blank.callee)
      : prototype && prototypeOwnerOf(prototype, source);
  if (!owner || !argumentsOfCall(node, ["Object.assign"], source)) return undefined;
  return { node, blank, owner, sources: node.arguments.slice(1) };
}

/** `{ unit: "mi" }`, or `isMetric && { unit: "km" }`. */
function isSpelledOut(node: Node): boolean {
  const value = skipWrappers(node);
  if (value.type === AST.ConditionalExpression) {
    return isSpelledOut(value.consequent) && isSpelledOut(value.alternate);
  }
  if (value.type === AST.LogicalExpression && value.operator === "&&") {
    return isSpelledOut(value.right);
  }
  return value.type === AST.ObjectExpression || value.type === AST.Literal;
}

/** A class knows its own fields, so its factories and `clone` may copy them. */
function isInsideOwnClass({ node, owner }: Copy, source: ParsedSource): boolean {
  const value = resolveAlias(owner, source);
  if (value.type === AST.ThisExpression || objectOfMember(value, "constructor")) return true;
  const name = lastNameOf(owner) ?? "";
  return [...ancestorsOf(node)].some((outer) => {
    if (isESClass(outer) || isESFunction(outer))
      return outer === value || namesOf(outer).includes(name);
    if (outer.type === AST.TSModuleDeclaration) return lastNameOf(outer.id) === name;
    // Meter.prototype.clone = function () { ... }
    if (outer.type !== AST.AssignmentExpression || outer.right === node) return false;
    if (outer.left.type !== AST.MemberExpression) return false;
    const holder = outer.left.object;
    return lastNameOf(objectOfMember(holder, "prototype") ?? holder) === name;
  });
}

function lossOf(messageId: "constructed" | "created", fields: readonly string[]): string {
  const hidden = fields.filter((field) => field.startsWith("#"));
  if (messageId === "created") {
    return hidden.length > 0 ? `, so using ${listOf(hidden, "or")} throws` : "";
  }
  return hidden.length > 0 ? `${listOf(hidden)} cannot be copied, and ` : "";
}

function suggestFactory(copy: Copy, source: ParsedSource): Suggestion<MessageId>[] {
  const { node, blank, owner, sources } = copy;
  const [data, ...others] = sources;
  if (!data || data.type === AST.SpreadElement || others.length > 0) return [];
  if (blank.type === AST.NewExpression && blank.arguments.length > 0) return [];
  const factory = staticMethodsOf(owner, source).find(
    (method) => FACTORY_NAME.test(staticKeyOf(method) ?? "") && takes(method, data, copy, source),
  );
  if (!factory) return [];
  const callee = `${textOf(owner, source)}.${staticKeyOf(factory) ?? ""}`;
  const edits = [{ range: node.range, text: `${callee}(${textOf(data, source)})` }];
  return [{ messageId: "useFactory", data: { callee: codeSpan(callee) }, edits }];
}

/** The copy keeps every field and lets `null` pass, so the factory must do so too, or be meant for this data. */
function takes(
  { value: factory }: TSESTree.MethodDefinition,
  data: Node,
  { blank }: Copy,
  source: ParsedSource,
): boolean {
  const [parameter, ...others] = factory.params;
  if (parameter?.type !== AST.Identifier || others.length > 0) return false;
  if (!fitsParameter(data, parameter, source) || data.type === AST.SequenceExpression) return false;
  const result = soleResultOf(factory);
  const own = result && copyAt(result, source);
  if (own && textOf(own.blank, source) === textOf(blank, source)) {
    return own.sources.map((part) => textOf(part, source)).join() === parameter.name;
  }
  const literal = resolveAlias(data, source);
  const reads = (referencedVariable(parameter, source)?.references ?? []).map(({ identifier }) =>
    staticKeyOf(identifier.parent),
  );
  if (literal.type !== AST.ObjectExpression || reads.includes(undefined)) return false;
  const keys = literal.properties.map(staticKeyOf);
  return keys.every((key) => reads.includes(key)) && reads.every((key) => keys.includes(key));
}
