// Operators in a trial. A name that is no number is NaN to every one that wants a number.
import type { Node, TSESTree } from "../../../ast/estree/tree.ts";
import { has, madeFrom } from "./access.ts";
import type { Trial } from "./trial.ts";
import {
  constant,
  hasRole,
  HIDDEN_KEY_TEST,
  isExact,
  isKeyed,
  isNullish,
  type Key,
  truthOf,
  UNDECIDED,
  UNDEFINED,
  union,
  type Value,
  type Values,
  verdict,
} from "./values.ts";

const RELATIONS = new Map<string, (a: number, b: number) => boolean>([
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
]);

function pairs(left: Values, right: Values, operate: (a: Value, b: Value) => Values): Values {
  return union(...left.flatMap((a) => right.map((b) => operate(a, b))));
}

function not(values: Values): Values {
  return union(
    ...values.map((value) => {
      const truth = truthOf(value);
      if (truth !== undefined) return constant(!truth);
      if (value.kind === "undecided") return [value];
      return isKeyed(value) ? HIDDEN_KEY_TEST : UNDECIDED;
    }),
  );
}

/** A lookup counts as an index, as that of `names.indexOf(key)` is. */
export function numberOf(value: Value): number | undefined {
  if (value.kind === "constant") return Number(value.value);
  if (value.kind === "key") return value.form === "cut" ? undefined : Number(value.text);
  if (value.kind !== "member" || value.via !== "lookup") return undefined;
  return { absent: -1, present: 1, wrapped: undefined }[value.state];
}

export function unary(trial: Trial, node: TSESTree.UnaryExpression, operands: Values): Values {
  if (node.operator === "!") return not(operands);
  if (node.operator === "void") return UNDEFINED;
  return union(
    ...operands.map((operand) => {
      if (node.operator === "typeof") return typeOf(trial, operand);
      const number = numberOf(operand);
      if (number === undefined) return UNDECIDED;
      if (node.operator === "+" || Number.isNaN(number)) return constant(number);
      return constant(node.operator === "-" ? -number : ~number);
    }),
  );
}

export function typeOf(trial: Trial, value: Value): Values {
  const { key, holds } = trial.probe;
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
  trial: Trial,
  node: TSESTree.BinaryExpression,
  left: Values,
  right: Values,
): Values {
  switch (node.operator) {
    case "===":
    case "==":
      return compare(trial, left, right, node.operator === "==");
    case "!==":
    case "!=":
      return not(compare(trial, left, right, node.operator === "!="));
    case "in":
      return has(trial, node, right, left, "has");
    case "instanceof":
      trial.operate(node, left, "getPrototypeOf", { kind: "undeclared" });
      return pairs(left, right, (value, maker) => isInstance(trial, value, maker));
    case "+":
      return joinText(trial, node, [left, right]);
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
        return relation ? UNDECIDED : madeFrom(trial, node, [a, b]);
      });
  }
}

function isInstance(trial: Trial, value: Value, maker: Value): Values {
  if (value.kind === "key" || value.kind === "constant" || isNullish(value)) return constant(false);
  const { holds } = trial.probe;
  if (value.kind !== "member" || value.state !== "present" || !holds) return UNDECIDED;
  return constant(holds === "method" && maker.kind === "thing" && maker.place === "Function");
}

export function compare(trial: Trial, left: Values, right: Values, isLoose = false): Values {
  return pairs(left, right, (a, b) => {
    if (a.kind === "key") return compareKey(trial, a, b);
    if (b.kind === "key") return compareKey(trial, b, a);
    // The receiver is another object only where something inherits from the Proxy.
    if (hasRole(a, "proxy") || hasRole(b, "proxy")) return HIDDEN_KEY_TEST;
    const truth = equals(a, b, isLoose) ?? equals(b, a, isLoose);
    const isHidden = [a, b].some((v) => (v.kind === "undecided" ? v.hidesKeyTest : isKeyed(v)));
    return truth === undefined && isHidden ? HIDDEN_KEY_TEST : verdict(truth);
  });
}

function equals(a: Value, b: Value, isLoose: boolean): boolean | undefined {
  if (b.kind !== "constant") return undefined;
  if (Number.isNaN(b.value)) return false;
  if (a.kind === "constant") {
    return a.value === b.value || (isLoose && isNullish(a) === true && isNullish(b) === true);
  }
  if (a.kind === "member" && a.state === "absent") {
    // A lookup may say "none" with `undefined`, `null`, -1 or `false`.
    if (a.via === "lookup") return isNullish(b) === true || b.value === -1 || b.value === false;
    return isLoose ? isNullish(b) : b.value === undefined;
  }
  if (isNullish(b)) return isNullish(a);
  return b.value === -1 && numberOf(a) === 1 ? false : undefined;
}

function compareKey(trial: Trial, key: Key, other: Value): Values {
  const probed = trial.probe.key;
  if (other.kind === "constant") {
    if (typeof other.value !== "string") return constant(false);
    if (isExact(key)) trial.outcome.compared.add(other.value);
    if (key.form === "raw" && probed.kind === "symbol") return constant(false);
    if (isExact(key) && key.text === other.value) trial.outcome.isSingledOut = true;
    if (key.text !== undefined) return constant(key.text === other.value);
    if (probed.kind !== "undeclared") return HIDDEN_KEY_TEST;
    // `key.slice(0, 3) === "get"` tests a prefix.
    return key.form === "cut" ? UNDECIDED : constant(false);
  }
  if (other.kind === "key") return verdict(isExact(key) && isExact(other) ? true : undefined);
  if (other.kind === "undecided") return HIDDEN_KEY_TEST;
  if (other.kind !== "thing") return constant(false);
  if (key.form === "cut") return HIDDEN_KEY_TEST;
  trial.outcome.comparedNodes.push(other.node);
  // Any other variable holds one declared key.
  return constant(probed.kind === "symbol" && other.place === probed.name);
}

/** `+`, and templates. */
export function joinText(trial: Trial, node: Node, operands: readonly Values[]): Values {
  for (const values of operands) {
    trial.operate(node, values, "get", { kind: "symbol", name: "Symbol.toPrimitive" });
  }
  const parts = operands.flat();
  const keys = parts.filter((part) => part.kind === "key");
  const throws = trial.probe.key.kind === "symbol" && keys.some(({ form }) => form === "raw");
  if (throws && trial.catching === 0 && !trial.outcome.mayScreen) trial.outcome.joins.push(node);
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
  if (!key) return text === undefined ? madeFrom(trial, node, parts) : constant(text);
  if (parts.some((part) => part.kind === "member")) return madeFrom(trial, node, parts);
  const isAlone = texts.filter((part) => part !== "").length === 1 && isExact(key);
  const form = key.form === "cut" ? "cut" : "respelled";
  return [{ kind: "key", form: isAlone ? "text" : form, text }];
}
