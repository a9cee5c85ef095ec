// Operators in an estimate. A numeric operator reads a non-numeric name as NaN.
import type { Node, TSESTree } from "../../../ast/estree/tree.ts";
import { madeFrom, testMember } from "./access.ts";
import type { TrapEstimate } from "./state.ts";
import {
  type AbstractKey,
  type AbstractValue,
  constant,
  fromTruth,
  hasRole,
  HIDDEN_KEY_TEST,
  isExact,
  isKeyed,
  nullishnessOf,
  truthOf,
  UNDECIDED,
  UNDEFINED,
  union,
  type ValueSet,
} from "./values.ts";

const RELATIONS = new Map<string, (a: number, b: number) => boolean>([
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
]);

function pairs(
  left: ValueSet,
  right: ValueSet,
  operate: (a: AbstractValue, b: AbstractValue) => ValueSet,
): ValueSet {
  return union(...left.flatMap((a) => right.map((b) => operate(a, b))));
}

function not(values: ValueSet): ValueSet {
  return union(
    ...values.map((value) => {
      const truth = truthOf(value);
      if (truth !== undefined) return constant(!truth);
      if (value.kind === "undecided") return [value];
      return isKeyed(value) ? HIDDEN_KEY_TEST : UNDECIDED;
    }),
  );
}

/** A lookup is read as an index, as in `names.indexOf(key)`: -1 if the key is absent. */
export function numberOf(value: AbstractValue): number | undefined {
  if (value.kind === "constant") return Number(value.value);
  if (value.kind === "key") return value.form === "cut" ? undefined : Number(value.text);
  if (value.kind !== "member" || value.via !== "lookup") return undefined;
  return { absent: -1, present: 1, wrapped: undefined }[value.state];
}

export function unary(
  estimate: TrapEstimate,
  node: TSESTree.UnaryExpression,
  operands: ValueSet,
): ValueSet {
  if (node.operator === "!") return not(operands);
  if (node.operator === "void") return UNDEFINED;
  return union(
    ...operands.map((operand) => {
      if (node.operator === "typeof") return typeOf(estimate, operand);
      const number = numberOf(operand);
      if (number === undefined) return UNDECIDED;
      if (node.operator === "+" || Number.isNaN(number)) return constant(number);
      return constant(node.operator === "-" ? -number : ~number);
    }),
  );
}

export function typeOf(estimate: TrapEstimate, value: AbstractValue): ValueSet {
  const { key, holds } = estimate.probe;
  switch (value.kind) {
    case "constant":
      return constant(typeof value.value);
    case "key":
      return constant(value.form === "raw" && key.kind === "symbol" ? "symbol" : "string");
    case "closure":
      return constant("function");
    case "member":
      if (value.state === "absent") return constant("undefined");
      if (value.state === "wrapped" || !holds) return UNDECIDED;
      return constant(holds === "method" ? "function" : "number");
    default:
      return UNDECIDED;
  }
}

export function binary(
  estimate: TrapEstimate,
  node: TSESTree.BinaryExpression,
  left: ValueSet,
  right: ValueSet,
): ValueSet {
  switch (node.operator) {
    case "===":
    case "==":
      return compare(estimate, left, right, node.operator === "==");
    case "!==":
    case "!=":
      return not(compare(estimate, left, right, node.operator === "!="));
    case "in":
      return testMember(estimate, node, right, left, "has");
    case "instanceof":
      estimate.operate(node, left, "getPrototypeOf", { kind: "undeclared" });
      return pairs(left, right, (value, maker) => isInstance(estimate, value, maker));
    case "+":
      return joinText(estimate, node, [left, right]);
    default:
      return pairs(left, right, (a, b) => {
        const [x, y] = [numberOf(a), numberOf(b)];
        const relation = RELATIONS.get(node.operator);
        // A minifier writes `typeof value < "u"`.
        if (relation && b.kind === "constant" && b.value === "u") {
          return a.kind === "constant"
            ? constant(relation(String(a.value).localeCompare("u"), 0))
            : UNDECIDED;
        }
        if (Number.isNaN(x) || Number.isNaN(y)) return constant(relation ? false : NaN);
        if (relation && x !== undefined && y !== undefined) return constant(relation(x, y));
        return relation ? UNDECIDED : madeFrom(estimate, node, [a, b]);
      });
  }
}

function isInstance(estimate: TrapEstimate, value: AbstractValue, maker: AbstractValue): ValueSet {
  if (value.kind === "key" || value.kind === "constant" || nullishnessOf(value))
    return constant(false);
  const { holds } = estimate.probe;
  if (value.kind !== "member" || value.state !== "present" || !holds) return UNDECIDED;
  return constant(holds === "method" && maker.kind === "object" && maker.place === "Function");
}

export function compare(
  estimate: TrapEstimate,
  left: ValueSet,
  right: ValueSet,
  isLoose = false,
): ValueSet {
  return pairs(left, right, (a, b) => {
    if (a.kind === "key") return compareKey(estimate, a, b);
    if (b.kind === "key") return compareKey(estimate, b, a);
    // The receiver is another object only where something inherits from the Proxy.
    if (hasRole(a, "proxy") || hasRole(b, "proxy")) return HIDDEN_KEY_TEST;
    const truth = equals(a, b, isLoose) ?? equals(b, a, isLoose);
    const isHidden = [a, b].some((v) => (v.kind === "undecided" ? v.hidesKeyTest : isKeyed(v)));
    return truth === undefined && isHidden ? HIDDEN_KEY_TEST : fromTruth(truth);
  });
}

function equals(a: AbstractValue, b: AbstractValue, isLoose: boolean): boolean | undefined {
  if (b.kind !== "constant") return undefined;
  if (Number.isNaN(b.value)) return false;
  if (a.kind === "constant") {
    return (
      a.value === b.value || (isLoose && nullishnessOf(a) === true && nullishnessOf(b) === true)
    );
  }
  if (a.kind === "member" && a.state === "absent") {
    // A lookup may say "none" with `undefined`, `null`, -1 or `false`.
    if (a.via === "lookup") return nullishnessOf(b) === true || b.value === -1 || b.value === false;
    return isLoose ? nullishnessOf(b) : b.value === undefined;
  }
  if (nullishnessOf(b)) return nullishnessOf(a);
  return b.value === -1 && numberOf(a) === 1 ? false : undefined;
}

function compareKey(estimate: TrapEstimate, key: AbstractKey, other: AbstractValue): ValueSet {
  const probed = estimate.probe.key;
  if (other.kind === "constant") {
    if (typeof other.value !== "string") return constant(false);
    if (isExact(key)) estimate.summary.compared.add(other.value);
    if (key.form === "raw" && probed.kind === "symbol") return constant(false);
    if (isExact(key) && key.text === other.value) estimate.summary.matchesKeyByName = true;
    if (key.text !== undefined) return constant(key.text === other.value);
    if (probed.kind !== "undeclared") return HIDDEN_KEY_TEST;
    // `key.slice(0, 3) === "get"` tests a prefix.
    return key.form === "cut" ? UNDECIDED : constant(false);
  }
  if (other.kind === "key") return fromTruth(isExact(key) && isExact(other) ? true : undefined);
  if (other.kind === "undecided") return HIDDEN_KEY_TEST;
  if (other.kind !== "object") return constant(false);
  if (key.form === "cut") return HIDDEN_KEY_TEST;
  estimate.summary.comparedNodes.push(other.node);
  // Any other variable holds one declared key.
  return constant(probed.kind === "symbol" && other.place === probed.name);
}

/** `+`, and templates. */
export function joinText(
  estimate: TrapEstimate,
  node: Node,
  operands: readonly ValueSet[],
): ValueSet {
  for (const values of operands) {
    estimate.operate(node, values, "get", { kind: "symbol", name: "Symbol.toPrimitive" });
  }
  const parts = operands.flat();
  const keys = parts.filter((part) => part.kind === "key");
  const throws = estimate.probe.key.kind === "symbol" && keys.some(({ form }) => form === "raw");
  if (throws && estimate.catching === 0 && !estimate.summary.mayFilterKey)
    estimate.summary.joins.push(node);
  if (parts.some((part) => part.kind === "constant" && Number.isNaN(part.value))) {
    if (keys.length === 0) return constant(NaN);
  }
  const texts = parts.map((part) => {
    if (part.kind === "key") return part.text;
    return part.kind === "constant" && typeof part.value === "string" ? part.value : undefined;
  });
  const isKnown = parts.length === operands.length && !texts.includes(undefined);
  const text = isKnown ? texts.join("") : undefined;
  const [key] = keys;
  if (!key) return text === undefined ? madeFrom(estimate, node, parts) : constant(text);
  if (parts.some((part) => part.kind === "member")) return madeFrom(estimate, node, parts);
  const isAlone = texts.filter((part) => part !== "").length === 1 && isExact(key);
  const form = key.form === "cut" ? "cut" : "respelled";
  return [{ kind: "key", form: isAlone ? "text" : form, text }];
}
