// The global functions of ECMAScript, and those that HTML and Node.js add.
import type { Aspect } from "./aspects.ts";
import {
  type FunctionModel,
  type ModelTable,
  type Operand,
  rowsFor,
  type SlotFlow,
  type SlotObservation,
} from "./function-model.ts";

const PRIMITIVE: FunctionModel = { returns: "primitive" };

function inspects(aspect: Aspect, operand: Operand = "0+"): FunctionModel {
  return { ...PRIMITIVE, observes: [{ of: [operand], aspect }] };
}

const RETURNS_FIRST: SlotFlow = [[0], ["result"]];
const COPIES_ITEMS: SlotFlow = [
  [0, "item"],
  ["result", "item"],
];
const READS_KEYS: SlotObservation = { of: [0], aspect: "keys" };
const ITERATES: SlotObservation = { of: [0], aspect: "iterated" };
const RESHAPES: SlotObservation = { of: [0], aspect: "reshaped" };

/** Descriptors and setters take values where no slot can follow them. */
const DEFINES: FunctionModel = { mutates: [0], observes: [RESHAPES], escapes: [0] };
const LOCKS: FunctionModel = {
  mutates: [0],
  observes: [{ of: [0], aspect: "frozen" }],
  flows: [RETURNS_FIRST],
};
const LISTS_ARGUMENTS: FunctionModel = {
  flows: [[["0+"], ["result", "item"]]],
  returns: "fresh-array",
};
const SETS_PROTOTYPE: FunctionModel = { mutates: [0], setsPrototype: { of: 0, to: 1 } };

const OBJECTS: ModelTable = {
  ...rowsFor(
    "",
    "Object.keys Object.getOwnPropertyNames Object.getOwnPropertySymbols Reflect.ownKeys",
    {
      observes: [READS_KEYS],
      returns: "fresh-array",
    },
  ),
  ...rowsFor("Object.", "hasOwn hasOwnProperty.call propertyIsEnumerable.call", inspects("keys")),
  ...rowsFor(
    "Object.prototype.",
    "hasOwnProperty.call propertyIsEnumerable.call",
    inspects("keys"),
  ),
  "Object.prototype.toString.call": inspects("printed"),
  "Object.is": inspects("identity"),
  ...rowsFor("", "Object.getPrototypeOf Reflect.getPrototypeOf", {
    ...inspects("class"),
    returns: "unknown",
  }),
  ...rowsFor(
    "",
    "Object.isFrozen Object.isSealed Object.isExtensible Reflect.isExtensible",
    inspects("frozen"),
  ),
  ...rowsFor("Object.", "seal preventExtensions", LOCKS),
  "Object.freeze": { ...LOCKS, freezes: 0, folds: true },
  "Object.assign": {
    mutates: [0],
    observes: [RESHAPES, { of: ["1+"], aspect: "keys" }],
    flows: [
      [
        ["1+", "property"],
        [0, "property"],
      ],
      RETURNS_FIRST,
    ],
  },
  "Object.create": {
    setsPrototype: { of: "result", to: 0 },
    flows: [
      [
        [1, "property", ".value"],
        ["result", "property"],
      ],
    ],
    escapes: [1],
    returns: "fresh-object",
  },
  "Object.setPrototypeOf": { ...SETS_PROTOTYPE, flows: [RETURNS_FIRST] },
  "Reflect.setPrototypeOf": { ...SETS_PROTOTYPE, ...PRIMITIVE },
  ...rowsFor("Object.", "defineProperty defineProperties", { ...DEFINES, flows: [RETURNS_FIRST] }),
  ...rowsFor("Reflect.", "set defineProperty", { ...DEFINES, ...PRIMITIVE }),
  ...rowsFor("Reflect.", "deleteProperty preventExtensions", { ...PRIMITIVE, mutates: [0] }),
  ...rowsFor("", "Reflect.get Reflect.getOwnPropertyDescriptor Object.getOwnPropertyDescriptor", {
    returns: "unknown",
  }),
  ...rowsFor("Reflect.", "apply construct", { calls: [0], returns: "unknown" }),
  "Reflect.has": { ...PRIMITIVE, observes: [{ of: [0], aspect: "has", key: 1 }] },
  "Object.getOwnPropertyDescriptors": {
    observes: [READS_KEYS],
    flows: [
      [
        [0, "property"],
        ["result", "property", ".value"],
      ],
    ],
    returns: "fresh-object",
  },
  "Object.values": {
    observes: [READS_KEYS],
    flows: [
      [
        [0, "property"],
        ["result", "item"],
      ],
    ],
    returns: "fresh-array",
  },
  "Object.entries": {
    observes: [READS_KEYS],
    flows: [
      [
        [0, "property"],
        ["result", "item", "item"],
      ],
    ],
    returns: "fresh-array",
  },
  Proxy: { returns: "unknown" },
  "Object.fromEntries": {
    observes: [ITERATES, { of: [0, "item", ".0"], aspect: "coerced" }],
    flows: [
      [
        [0, "item", ".1"],
        ["result", "property"],
      ],
    ],
    returns: "fresh-object",
  },
  ...rowsFor("", "Object.groupBy Map.groupBy", { calls: [1] }),
};

const CONTAINERS: ModelTable = {
  // A lone number is a length.
  Array: { argument: 0, omitted: LISTS_ARGUMENTS, given: {} },
  "Array.isArray": inspects("typeof"),
  "Array.of": LISTS_ARGUMENTS,
  "Array.from": {
    argument: 1,
    omitted: { observes: [ITERATES], flows: [COPIES_ITEMS], returns: "fresh-array" },
    given: {
      calls: [1],
      observes: [ITERATES],
      flows: [
        [
          [0, "item"],
          [1, "param0"],
        ],
        [
          [1, "returned"],
          ["result", "item"],
        ],
      ],
      returns: "fresh-array",
    },
  },
  ...rowsFor("", "Set WeakSet", {
    folds: true,
    observes: [ITERATES, { of: [0, "item"], aspect: "identity" }],
    flows: [COPIES_ITEMS],
    returns: "fresh-instance",
  }),
  ...rowsFor("", "Map WeakMap", {
    observes: [ITERATES, { of: [0, "item", ".0"], aspect: "identity" }],
    flows: [
      [
        [0, "item", ".0"],
        ["result", "key"],
      ],
      [
        [0, "item", ".1"],
        ["result", "entry"],
      ],
    ],
    returns: "fresh-instance",
  }),
  Promise: {
    calls: [0],
    flows: [
      [
        [0, "param0", "param0", "awaited"],
        ["result", "resolved"],
      ],
    ],
    observes: [{ of: [0, "param0", "param0"], aspect: "awaited" }],
    returns: "fresh-promise",
  },
  "Promise.resolve": {
    observes: [{ of: [0], aspect: "awaited" }],
    flows: [
      [
        [0, "awaited"],
        ["result", "resolved"],
      ],
    ],
    returns: "fresh-promise",
  },
  "Promise.all": {
    observes: [ITERATES, { of: [0, "item"], aspect: "awaited" }],
    flows: [
      [
        [0, "item", "awaited"],
        ["result", "resolved", "item"],
      ],
    ],
    returns: "fresh-promise",
  },
};

const SERIALIZES: FunctionModel = {
  ...PRIMITIVE,
  observes: [{ of: ["0+"], aspect: "json", isDeep: true }],
};

const DATA: ModelTable = {
  "JSON.parse": {
    argument: 1,
    omitted: { returns: "plain-data" },
    given: { calls: [1], reviver: 1, returns: "plain-data" },
  },
  "JSON.stringify": { argument: 1, omitted: SERIALIZES, given: { ...PRIMITIVE, calls: [1] } },
  structuredClone: {
    observes: [{ of: ["0+"], aspect: "keys", isDeep: true }],
    clones: 0,
    returns: "plain-data",
  },
  String: { ...inspects("coerced"), folds: true },
  Boolean: { ...PRIMITIVE, ignores: ["0+"] },
  ...rowsFor("", "Number BigInt parseInt parseFloat isNaN isFinite Math.*", inspects("coerced")),
  ...rowsFor("Number.", "isFinite isInteger isNaN isSafeInteger parseFloat parseInt", PRIMITIVE),
  ...rowsFor("", "String.fromCharCode String.fromCodePoint Date.parse Date.UTC", PRIMITIVE),
  ...rowsFor("", "RegExp Symbol Symbol.for", {}),
  ...rowsFor(
    "",
    "Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError",
    {},
  ),
};

const HOST: ModelTable = {
  "console.*": {
    ...PRIMITIVE,
    world: "writes",
    observes: [{ of: ["0+"], aspect: "printed", isDeep: true }],
  },
  ...rowsFor("", "Math.random Date.now performance.now", { ...PRIMITIVE, world: "reads" }),
  Date: { world: "reads" },
  ...rowsFor("localStorage.", "getItem key", { world: "reads" }),
  ...rowsFor("sessionStorage.", "getItem key", { world: "reads" }),
  ...rowsFor("localStorage.", "setItem removeItem clear", { world: "writes" }),
  ...rowsFor("sessionStorage.", "setItem removeItem clear", { world: "writes" }),
  ...rowsFor(
    "",
    "setTimeout setInterval setImmediate queueMicrotask requestAnimationFrame process.nextTick",
    {
      world: "writes",
      callsLater: [0],
    },
  ),
  ...rowsFor("", "clearTimeout clearInterval clearImmediate cancelAnimationFrame", {
    world: "writes",
  }),
};

/** By the global's name. `Math.*` is every member of `Math` without a row of its own. */
export const GLOBAL_FUNCTIONS: ModelTable = { ...OBJECTS, ...CONTAINERS, ...DATA, ...HOST };

/** Globals whose functions may return an object that exists already, unless a row says otherwise. */
export const SHARING_GLOBALS: ReadonlySet<string> = new Set(["Object", "Reflect", "document"]);

/** `onmessage`, `window.onload`: the platform calls what is stored there. https://html.spec.whatwg.org/#event-handlers */
export const EVENT_HANDLER = /^on[a-z]+$/;
