// The built-in functions that an estimate understands.
import type { Node } from "../../../ast/estree/tree.ts";
import { madeFrom, probeKeyOf, readMember, testMember, writeMember } from "./access.ts";
import { asText } from "./key-tests.ts";
import { numberOf } from "./operators.ts";
import type { ProbeKey, TrapEstimate } from "./state.ts";
import { constant, fromTruth, hasRole, UNDECIDED, union, type ValueSet } from "./values.ts";

type Builtin = (estimate: TrapEstimate, node: Node, args: readonly ValueSet[]) => ValueSet;

const ANY_KEY: ProbeKey = { kind: "undeclared" };

export const reflectGet: Builtin = (estimate, node, [objects = [], keys = [], receivers = []]) => {
  const hasReceiver = receivers.length > 0 && receivers.every((value) => hasRole(value, "proxy"));
  return readMember(estimate, node, objects, keys).map((value) =>
    value.kind === "member" ? { ...value, hasReceiver } : value,
  );
};

const set: Builtin = (estimate, node, [objects = [], keys = [], values = []]) => {
  writeMember(estimate, node, objects, keys, values);
  return constant(true);
};

const define: Builtin = (estimate, node, [objects = [], keys = [], descriptors = []]) => {
  writeMember(estimate, node, objects, keys, descriptors, "defineProperty");
  return UNDECIDED;
};

const describe: Builtin = (estimate, node, [objects = [], keys = []]) => {
  estimate.operate(node, objects, "getOwnPropertyDescriptor", probeKeyOf(estimate, keys));
  const others = objects.filter((object) => !hasRole(object, "proxy"));
  return others.length > 0 ? readMember(estimate, node, others, keys) : UNDECIDED;
};

const remove: Builtin = (estimate, node, [objects = [], keys = []]) => {
  estimate.operate(node, objects, "deleteProperty", probeKeyOf(estimate, keys));
  estimate.hasEffects = true;
  return UNDECIDED;
};

const hasOwn: Builtin = (estimate, node, [objects = [], keys = []]) =>
  testMember(estimate, node, objects, keys, "getOwnPropertyDescriptor");

const toText: Builtin = (estimate, node, [values = []]) => {
  estimate.operate(node, values, "get", { kind: "symbol", name: "Symbol.toPrimitive" });
  return values.flatMap((value) => {
    if (value.kind === "key") return [asText(estimate, value)];
    return value.kind === "constant" ? [value] : madeFrom(estimate, node, [value]);
  });
};

const toNumber: Builtin = (estimate, node, [values = []]) =>
  union(
    ...values.map((value) => {
      const number = value.kind === "member" ? undefined : numberOf(value);
      return number === undefined ? madeFrom(estimate, node, [value]) : constant(number);
    }),
  );

function testsNumber(test: (number: number) => boolean): Builtin {
  return (_trial, _node, [values = []]) =>
    union(
      ...values
        .map(numberOf)
        .map((number) => fromTruth(number === undefined ? number : test(number))),
    );
}

function sets(trap: string, key: ProbeKey = ANY_KEY): Builtin {
  return (estimate, node, args) => {
    estimate.operate(node, args[0] ?? [], trap, key);
    return madeFrom(estimate, node, args.flat());
  };
}

const byNames: readonly (readonly [readonly string[], Builtin])[] = [
  [["Reflect.get"], reflectGet],
  [["Reflect.set"], set],
  [
    ["Reflect.has"],
    (estimate, node, [objects = [], keys = []]) => testMember(estimate, node, objects, keys, "has"),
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
