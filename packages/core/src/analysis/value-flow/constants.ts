// Works out the expressions whose value is fixed by the text: literals, and string work on them.
import ts from "typescript";
import { accessedName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import type { Project } from "../../model/project.ts";
import { type Binding, bindingOf, isConstant, isImportBinding } from "../program/bindings.ts";
import { esExportOf, importOf } from "../program/exports.ts";
import { builtInName } from "../program/external-names.ts";
import { modelNamed, modelOf } from "../program/models.ts";
import { tableKeysFor } from "./constant-tables.ts";
import { via } from "./origin.ts";
import { resolve } from "./origins.ts";
import { hasFallback, mayYieldNothing } from "./presence.ts";
import { mayBeRefilled } from "./refilled.ts";
import type { Use } from "./use.ts";
import { flowOf } from "./uses.ts";

export type Primitive = string | number | boolean | null | undefined;

/** An array or a Set that nothing changes is a list. */
export type Constant =
  | { readonly kind: "primitive"; readonly value: Primitive }
  | { readonly kind: "list"; readonly items: readonly Primitive[] }
  | { readonly kind: "pattern"; readonly source: string; readonly flags: string };

/** What a variable is taken to hold. `"unknown"` keeps its declaration from being asked. */
export type KnownValues = (binding: Binding) => Constant | "unknown" | undefined;

/** Ends a cycle of constants that refer to each other. */
const MAX_DEPTH = 24;

export function primitive(value: Primitive): Constant {
  return { kind: "primitive", value };
}

export function constantOf(
  root: ts.Expression,
  project: Project,
  given?: KnownValues,
): Constant | undefined {
  const valueOf = (node: ts.Expression, depth: number): Constant | undefined => {
    if (depth > MAX_DEPTH) return undefined;
    const bare = unwrap(node);
    const inner = (one: ts.Expression) => valueOf(one, depth + 1);
    if (ts.isIdentifier(bare)) {
      const binding = bindingOf(bare, project);
      if (!binding) return bare.text === "undefined" ? primitive(undefined) : undefined;
      const known = given?.(binding);
      if (known) return known === "unknown" ? undefined : known;
      const variable = constantBehind(binding, project);
      const value = variable?.initializer && inner(variable.initializer);
      const isKept = value?.kind !== "list" || (variable && isUntouched(variable, project));
      return isKept ? value : undefined;
    }
    if (ts.isCallOrNewExpression(bare)) return resultOf(bare, inner, project);
    return literalOf(bare) ?? compoundOf(bare, inner);
  };
  return valueOf(root, 0);
}

type Inner = (node: ts.Expression) => Constant | undefined;

function constantBehind(binding: Binding, project: Project): ts.VariableDeclaration | undefined {
  let declared: Binding | undefined = binding;
  if (isImportBinding(binding)) {
    const { file, name } = importOf(binding, project);
    const found = file && name !== undefined ? esExportOf(file, name, project) : undefined;
    declared = found?.kind === "binding" ? found.binding : undefined;
  }
  return declared && ts.isVariableDeclaration(declared) && isConstant(declared, project)
    ? declared
    : undefined;
}

function isUntouched(list: ts.VariableDeclaration, project: Project): boolean {
  const onlyLooks = (use: Use) =>
    use.kind === "read" ||
    (use.kind === "call" && isFoldable("list", use.name ?? "")) ||
    (use.kind === "observe" && use.aspect !== "reshaped");
  return flowOf([{ node: list }], project).uses.every(onlyLooks);
}

function literalOf(node: ts.Expression): Constant | undefined {
  if (ts.isStringLiteralLike(node)) return primitive(node.text);
  if (ts.isNumericLiteral(node)) return primitive(Number(node.text));
  if (ts.isVoidExpression(node) && ts.isNumericLiteral(node.expression))
    return primitive(undefined);
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf("/");
    return { kind: "pattern", source: node.text.slice(1, end), flags: node.text.slice(end + 1) };
  }
  if (node.kind === ts.SyntaxKind.NullKeyword) return primitive(null);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return primitive(true);
  return node.kind === ts.SyntaxKind.FalseKeyword ? primitive(false) : undefined;
}

function primitivesOf(nodes: readonly ts.Expression[], inner: Inner): Primitive[] | undefined {
  const values = nodes.map(inner).flatMap((one) => (one?.kind === "primitive" ? [one.value] : []));
  return values.length === nodes.length ? values : undefined;
}

function compoundOf(node: ts.Expression, inner: Inner): Constant | undefined {
  if (ts.isArrayLiteralExpression(node)) {
    const items = primitivesOf(node.elements, inner);
    return items && { kind: "list", items };
  }
  if (ts.isTemplateExpression(node)) {
    const { head, templateSpans: spans } = node;
    const parts = primitivesOf(
      spans.map(({ expression }) => expression),
      inner,
    );
    const texts = parts?.map((part, index) => String(part) + (spans[index]?.literal.text ?? ""));
    return texts && primitive(head.text + texts.join(""));
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const [value] = primitivesOf([node.operand], inner) ?? [];
    return typeof value === "number" ? primitive(-value) : undefined;
  }
  if (isAccess(node)) {
    const owner = inner(node.expression);
    const text = owner?.kind === "primitive" && typeof owner.value === "string" && owner.value;
    const items = owner?.kind === "list" ? owner.items : text;
    if (items === false) return undefined;
    if (accessedName(node) === "length") return primitive(items.length);
    const keys = ts.isElementAccessExpression(node) ? [node.argumentExpression] : [];
    const [index] = primitivesOf(keys, inner) ?? [];
    return typeof index === "number" ? primitive(items[index]) : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const operands = primitivesOf([node.left, node.right], inner);
  return operands && operate(node.operatorToken.kind, operands[0], operands[1]);
}

function operate(operator: ts.SyntaxKind, left: Primitive, right: Primitive): Constant | undefined {
  const isText = typeof left === "string" || typeof right === "string";
  if (operator === ts.SyntaxKind.PlusToken && isText)
    return primitive(String(left) + String(right));
  if (typeof left !== "number" || typeof right !== "number") return undefined;
  const results = new Map<ts.SyntaxKind, Primitive>([
    [ts.SyntaxKind.PlusToken, left + right],
    [ts.SyntaxKind.MinusToken, left - right],
    [ts.SyntaxKind.LessThanToken, left < right],
    [ts.SyntaxKind.LessThanEqualsToken, left <= right],
    [ts.SyntaxKind.GreaterThanToken, left > right],
    [ts.SyntaxKind.GreaterThanEqualsToken, left >= right],
  ]);
  return results.has(operator) ? primitive(results.get(operator)) : undefined;
}

function resultOf(call: Invocation, inner: Inner, project: Project): Constant | undefined {
  const list = (call.arguments ?? []).map(inner).filter((one) => one !== undefined);
  if (list.length < (call.arguments?.length ?? 0)) return undefined;
  const [first] = list;
  const global = builtInName(call.expression, project);
  if (global !== undefined) {
    const { folds, returns } = modelOf(call, project) ?? {};
    if (!folds) return undefined;
    // new Set(list), Object.freeze(list)
    if (returns !== "primitive") return first?.kind === "list" ? first : undefined;
    const isConversion = ts.isCallExpression(call) && first?.kind === "primitive";
    return isConversion ? evaluateMethod(globalThis, global, list) : undefined;
  }

  const callee = unwrap(call.expression);
  const owner = isAccess(callee) ? inner(callee.expression) : undefined;
  const name = isAccess(callee) ? (accessedName(callee) ?? "") : "";
  if (!owner || !isFoldable(owner.kind, name)) return undefined;
  if (owner.kind === "pattern" && /[gy]/.test(owner.flags)) return undefined;
  // A Set is held as an array.
  return evaluateMethod(runtimeValueOf(owner), name === "has" ? "includes" : name, list);
}

const TYPES_OF_CONSTANTS = { primitive: ["String"], list: ["Array", "Set"], pattern: ["RegExp"] };

function isFoldable(kind: Constant["kind"], method: string): boolean {
  return TYPES_OF_CONSTANTS[kind].some((type) => modelNamed(`${type}#${method}`)?.folds);
}

function evaluateMethod(
  receiver: unknown,
  name: string,
  list: readonly Constant[],
): Constant | undefined {
  try {
    const method: unknown = Reflect.get(Object(receiver), name);
    if (typeof method !== "function") return undefined;
    return fromRuntime(Reflect.apply(method, receiver, list.map(runtimeValueOf)));
  } catch {
    // The program would throw here too, so there is no value.
    return undefined;
  }
}

function runtimeValueOf(constant: Constant): unknown {
  if (constant.kind === "pattern") return new RegExp(constant.source, constant.flags);
  return constant.kind === "list" ? constant.items : constant.value;
}

function isPrimitive(value: unknown): value is Primitive {
  return value === null || /^(?:string|number|boolean|undefined)$/.test(typeof value);
}

function fromRuntime(value: unknown): Constant | undefined {
  if (isPrimitive(value)) return primitive(value);
  const items: unknown[] | undefined = Array.isArray(value) ? value : undefined;
  return items?.every(isPrimitive) ? { kind: "list", items } : undefined;
}

/** Every name that a computed key can be, where each is written out somewhere. */
export function namesMeantBy(key: ts.Expression, project: Project): string[] | undefined {
  const fixed = constantOf(key, project);
  if (fixed?.kind === "primitive") return [String(fixed.value)];
  const origins = resolve(
    [via(key)],
    project,
    (one) => mayBeRefilled(one, project) || (!hasFallback(one) && mayYieldNothing(one, project)),
  );
  const names = origins.flatMap(({ node }) => (ts.isStringLiteralLike(node) ? [node.text] : []));
  return names.length > 0 && names.length === origins.length
    ? [...new Set(names)]
    : tableKeysFor(key, project);
}
