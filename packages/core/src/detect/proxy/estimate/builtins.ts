// The built-in functions that a trial understands.
import type { Node } from "../../../ast/estree/tree.ts";
import { has, madeFrom, probeKeyOf, read, write } from "./access.ts";
import { asText } from "./key-tests.ts";
import { numberOf } from "./operators.ts";
import type { ProbeKey, Trial } from "./trial.ts";
import { constant, hasRole, UNDECIDED, union, type Values, verdict } from "./values.ts";

type Builtin = (trial: Trial, node: Node, args: readonly Values[]) => Values;

const ANY_KEY: ProbeKey = { kind: "undeclared" };

export const reflectGet: Builtin = (trial, node, [objects = [], keys = [], receivers = []]) => {
  const hasReceiver = receivers.length > 0 && receivers.every((value) => hasRole(value, "proxy"));
  return read(trial, node, objects, keys).map((value) =>
    value.kind === "member" ? { ...value, hasReceiver } : value,
  );
};

const set: Builtin = (trial, node, [objects = [], keys = [], values = []]) => {
  write(trial, node, objects, keys, values);
  return constant(true);
};

const define: Builtin = (trial, node, [objects = [], keys = [], descriptors = []]) => {
  write(trial, node, objects, keys, descriptors, "defineProperty");
  return UNDECIDED;
};

const describe: Builtin = (trial, node, [objects = [], keys = []]) => {
  trial.operate(node, objects, "getOwnPropertyDescriptor", probeKeyOf(trial, keys));
  const others = objects.filter((object) => !hasRole(object, "proxy"));
  return others.length > 0 ? read(trial, node, others, keys) : UNDECIDED;
};

const remove: Builtin = (trial, node, [objects = [], keys = []]) => {
  trial.operate(node, objects, "deleteProperty", probeKeyOf(trial, keys));
  trial.hasEffects = true;
  return UNDECIDED;
};

const hasOwn: Builtin = (trial, node, [objects = [], keys = []]) =>
  has(trial, node, objects, keys, "getOwnPropertyDescriptor");

const toText: Builtin = (trial, node, [values = []]) => {
  trial.operate(node, values, "get", { kind: "symbol", name: "Symbol.toPrimitive" });
  return values.flatMap((value) => {
    if (value.kind === "key") return [asText(trial, value)];
    return value.kind === "constant" ? [value] : madeFrom(trial, node, [value]);
  });
};

const toNumber: Builtin = (trial, node, [values = []]) =>
  union(
    ...values.map((value) => {
      const number = value.kind === "member" ? undefined : numberOf(value);
      return number === undefined ? madeFrom(trial, node, [value]) : constant(number);
    }),
  );

function testsNumber(test: (number: number) => boolean): Builtin {
  return (_trial, _node, [values = []]) =>
    union(
      ...values
        .map(numberOf)
        .map((number) => verdict(number === undefined ? number : test(number))),
    );
}

function sets(trap: string, key: ProbeKey = ANY_KEY): Builtin {
  return (trial, node, args) => {
    trial.operate(node, args[0] ?? [], trap, key);
    return madeFrom(trial, node, args.flat());
  };
}

const byNames: readonly (readonly [readonly string[], Builtin])[] = [
  [["Reflect.get"], reflectGet],
  [["Reflect.set"], set],
  [
    ["Reflect.has"],
    (trial, node, [objects = [], keys = []]) => has(trial, node, objects, keys, "has"),
  ],
  [["Reflect.deleteProperty"], remove],
  [["Reflect.defineProperty", "Object.defineProperty"], define],
  [["Reflect.getOwnPropertyDescriptor", "Object.getOwnPropertyDescriptor"], describe],
  [["Object.hasOwn", "Object.prototype.hasOwnProperty.call", "Object.hasOwnProperty.call"], hasOwn],
  [["Reflect.getPrototypeOf", "Object.getPrototypeOf"], sets("getPrototypeOf")],
  [["Reflect.ownKeys", "Object.getOwnPropertyNames"], sets("ownKeys")],
  [["Object.keys", "Object.values", "Object.entries"], sets("ownKeys")],
  [["Reflect.construct"], sets("construct")],
  [["JSON.stringify"], sets("get", { kind: "name", name: "toJSON" })],
  [["String"], toText],
  [["Number", "parseInt", "parseFloat", "Number.parseInt", "Number.parseFloat"], toNumber],
  [["isNaN", "Number.isNaN"], testsNumber(Number.isNaN)],
  [["isFinite", "Number.isFinite"], testsNumber(Number.isFinite)],
  [["Number.isInteger", "Number.isSafeInteger"], testsNumber(Number.isInteger)],
];

/** By their global names. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  byNames.flatMap(([names, builtin]) => names.map((name) => [name, builtin] as const)),
);
