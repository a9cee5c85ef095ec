// The methods of ECMAScript's built-in types, and of the Fetch standard's bodies.
import type { Step } from "../model/path.ts";
import {
  type FunctionModel,
  type ModelTable,
  type OverloadedModel,
  rowsFor,
  type Slot,
  type SlotFlow,
  type SlotObservation,
} from "./function-model.ts";

const ITEMS: Slot = ["this", "item"];
const NEW_ITEMS: Slot = ["result", "item"];
const RETURNS_THIS: SlotFlow = [["this"], ["result"]];
const RETURNS_ITEM: SlotFlow = [ITEMS, ["result"]];
const KEEPS_ITEMS: SlotFlow = [ITEMS, NEW_ITEMS];
const AS_TEXT: SlotObservation = { of: ITEMS, aspect: "coerced" };

const MUTATOR: FunctionModel = { mutates: ["this"] };
const REORDERER: FunctionModel = { ...MUTATOR, reorders: true };
const COPY: FunctionModel = { flows: [KEEPS_ITEMS], returns: "fresh-array" };
const ITEM_ITERATOR: FunctionModel = { flows: [KEEPS_ITEMS], returns: "fresh-instance" };
const PAIR_ITERATOR: FunctionModel = {
  flows: [[ITEMS, [...NEW_ITEMS, "item"]]],
  returns: "fresh-instance",
};
const SEARCH: FunctionModel = {
  observes: [
    { of: [0], aspect: "identity" },
    { of: ITEMS, aspect: "identity" },
  ],
  returns: "primitive",
};

/** `list.method((item, index, list) => ...)` */
function eachItem(...flows: SlotFlow[]): FunctionModel {
  return { calls: [0], flows: [[ITEMS, [0, "param0"]], [["this"], [0, "param2"]], ...flows] };
}

/** Without a comparator, the items are compared as text. */
function sorts(rest: FunctionModel, result: SlotFlow): OverloadedModel {
  return {
    argument: 0,
    given: { ...rest, calls: [0], flows: [[ITEMS, [0, "param0"]], [ITEMS, [0, "param1"]], result] },
    omitted: { ...rest, observes: [AS_TEXT], flows: [result] },
  };
}

/** `list.reduce((total, item, index, list) => ...)`, where the total starts as one of `seeds`. */
function reduces(...seeds: Slot[]): FunctionModel {
  const totals: Slot[] = [...seeds, [0, "returned"]];
  return {
    calls: [0],
    flows: [
      [ITEMS, [0, "param1"]],
      [["this"], [0, "param3"]],
      ...totals.flatMap((total): SlotFlow[] => [
        [total, [0, "param0"]],
        [total, ["result"]],
      ]),
    ],
  };
}

/** Flattening asks whether the value is an array, as `Array.isArray` does. */
function flattens(of: Slot): FunctionModel {
  return { observes: [{ of, aspect: "typeof" }] };
}

const ARRAY: ModelTable = {
  ...rowsFor("Array#", "forEach some every findIndex findLastIndex", {
    ...eachItem(),
    returns: "primitive",
  }),
  ...rowsFor("Array#", "find findLast", eachItem(RETURNS_ITEM)),
  "Array#filter": { ...eachItem(KEEPS_ITEMS), returns: "fresh-array" },
  "Array#map": { ...eachItem([[0, "returned"], NEW_ITEMS]), returns: "fresh-array" },
  "Array#flatMap": {
    ...eachItem([[0, "returned", "flattened"], NEW_ITEMS]),
    ...flattens([0, "returned"]),
    returns: "fresh-array",
  },
  ...rowsFor("Array#", "reduce reduceRight", {
    argument: 1,
    given: reduces([1]),
    omitted: reduces([1], ITEMS),
  }),
  "Array#sort": sorts(REORDERER, RETURNS_THIS),
  "Array#toSorted": sorts({ returns: "fresh-array" }, KEEPS_ITEMS),
  "Array#at": { folds: true, flows: [RETURNS_ITEM] },
  ...rowsFor("Array#", "pop shift", { ...REORDERER, flows: [RETURNS_ITEM] }),
  ...rowsFor("Array#", "reverse copyWithin", { ...REORDERER, flows: [RETURNS_THIS] }),
  "Array#push": { ...MUTATOR, flows: [[["0+"], ITEMS]], returns: "primitive" },
  "Array#unshift": { ...REORDERER, flows: [[["0+"], ITEMS]], returns: "primitive" },
  "Array#fill": { ...REORDERER, flows: [[[0], ITEMS], RETURNS_THIS] },
  "Array#splice": { ...REORDERER, ...COPY, flows: [[["2+"], ITEMS], KEEPS_ITEMS] },
  "Array#slice": { ...COPY, folds: true },
  "Array#toReversed": COPY,
  "Array#toSpliced": { ...COPY, flows: [KEEPS_ITEMS, [["2+"], NEW_ITEMS]] },
  "Array#with": { ...COPY, flows: [KEEPS_ITEMS, [[1], NEW_ITEMS]] },
  "Array#concat": {
    ...COPY,
    ...flattens(["0+"]),
    flows: [KEEPS_ITEMS, [["0+", "flattened"], NEW_ITEMS]],
  },
  "Array#flat": {
    argument: 0,
    omitted: { ...COPY, ...flattens(ITEMS), flows: [[[...ITEMS, "flattened"], NEW_ITEMS]] },
    given: { escapes: ["this"], returns: "unknown" },
  },
  ...rowsFor("Array#", "includes indexOf", { ...SEARCH, folds: true }),
  "Array#lastIndexOf": SEARCH,
  "Array#join": { folds: true, observes: [AS_TEXT], returns: "primitive" },
  ...rowsFor("Array#", "toString toLocaleString", { observes: [AS_TEXT], returns: "primitive" }),
  "Array#keys": { returns: "fresh-instance" },
  "Array#values": ITEM_ITERATOR,
  "Array#entries": PAIR_ITERATOR,
};

const BY_KEY: FunctionModel = { observes: [{ of: [0], aspect: "identity" }] };

const SET: ModelTable = {
  "Set#add": { ...MUTATOR, ...BY_KEY, flows: [[[0], ITEMS], RETURNS_THIS] },
  "Set#has": { ...SEARCH, folds: true },
  "Set#delete": { ...MUTATOR, ...SEARCH },
  "Set#clear": { ...MUTATOR, returns: "primitive" },
  "Set#forEach": { ...eachItem([ITEMS, [0, "param1"]]), returns: "primitive" },
  ...rowsFor("Set#", "keys values", ITEM_ITERATOR),
  "Set#entries": PAIR_ITERATOR,
};

const KEYS: Slot = ["this", "key"];
const ENTRIES: Slot = ["this", "entry"];

const MAP: ModelTable = {
  "Map#get": { ...BY_KEY, flows: [[ENTRIES, ["result"]]] },
  "Map#set": { ...MUTATOR, ...BY_KEY, flows: [[[0], KEYS], [[1], ENTRIES], RETURNS_THIS] },
  "Map#has": { ...BY_KEY, returns: "primitive" },
  "Map#delete": { ...MUTATOR, ...BY_KEY, returns: "primitive" },
  "Map#clear": { ...MUTATOR, returns: "primitive" },
  "Map#forEach": {
    calls: [0],
    flows: [
      [ENTRIES, [0, "param0"]],
      [KEYS, [0, "param1"]],
      [["this"], [0, "param2"]],
    ],
    returns: "primitive",
  },
  "Map#keys": { flows: [[KEYS, NEW_ITEMS]], returns: "fresh-instance" },
  "Map#values": { flows: [[ENTRIES, NEW_ITEMS]], returns: "fresh-instance" },
  "Map#entries": {
    flows: [
      [KEYS, [...NEW_ITEMS, "item"]],
      [ENTRIES, [...NEW_ITEMS, "item"]],
    ],
    returns: "fresh-instance",
  },
};

const RESOLVED: Slot = ["this", "resolved"];
const PASSES_THROUGH: SlotFlow = [RESOLVED, ["result", "resolved"]];

/** The new promise resolves to what one of the handlers returns. */
function chains(handlers: number[], flow: SlotFlow): FunctionModel {
  return {
    callsLater: handlers,
    observes: handlers.map((one) => ({ of: [one, "returned"], aspect: "awaited" })),
    flows: [
      ...handlers.map((one): SlotFlow => [
        [one, "returned", "awaited"],
        ["result", "resolved"],
      ]),
      flow,
    ],
    returns: "fresh-promise",
  };
}

const PROMISE: ModelTable = {
  "Promise#then": {
    argument: 0,
    given: chains([0, 1], [RESOLVED, [0, "param0"]]),
    omitted: chains([1], PASSES_THROUGH),
  },
  "Promise#catch": chains([0], PASSES_THROUGH),
  "Promise#finally": {
    callsLater: [0],
    ignores: [0],
    flows: [PASSES_THROUGH],
    returns: "fresh-promise",
  },
  "Body#json": { ...MUTATOR, returns: "promised-plain-data" },
};

const TEXT: ModelTable = {
  ...rowsFor("String#", "at charAt endsWith includes indexOf slice startsWith substring", {
    folds: true,
  }),
  ...rowsFor("String#", "split toLowerCase toString toUpperCase trim", { folds: true }),
  ...rowsFor(
    "String#",
    "charCodeAt concat lastIndexOf padEnd padStart repeat trimEnd trimStart",
    {},
  ),
  ...rowsFor("String#", "replace replaceAll", { folds: true, calls: [1] }),
  // A global or sticky pattern keeps its `lastIndex`.
  "RegExp#test": { ...MUTATOR, folds: true },
};

/** By `Type#method`. */
export const BUILT_IN_METHODS: ModelTable = { ...ARRAY, ...SET, ...MAP, ...PROMISE, ...TEXT };

/** Declared types whose methods are listed under another name. */
export const TYPE_ALIASES: ReadonlyMap<string, string> = new Map([
  ["ReadonlyArray", "Array"],
  ["ReadonlyMap", "Map"],
  ["WeakMap", "Map"],
  ["ReadonlySet", "Set"],
  ["WeakSet", "Set"],
  ["PromiseLike", "Promise"],
  ["EventEmitter", "events:EventEmitter"],
  ["events:", "events:EventEmitter"],
  ["rxjs:Subject", "rxjs:Observable"],
  ["rxjs:AsyncSubject", "rxjs:Observable"],
  ["rxjs:BehaviorSubject", "rxjs:Observable"],
  ["rxjs:ReplaySubject", "rxjs:Observable"],
  ["undici-types:BodyMixin", "Body"],
  ["undici:BodyMixin", "Body"],
  ["node-fetch:BodyMixin", "Body"],
  ["node-fetch:Body", "Body"],
]);

/** The types that can hold a value by each kind of step. */
export const CONTAINER_TYPES: Readonly<Partial<Record<Step["kind"], readonly string[]>>> = {
  item: ["Array", "Set"],
  entry: ["Map"],
  awaited: ["Promise"],
};

/** The method names that identify the type of an untyped receiver. */
export const DISTINCTIVE_METHODS: Readonly<Record<string, readonly string[]>> = {
  Array: "forEach map flatMap filter reduce push unshift sort some every slice concat join".split(
    " ",
  ),
  Promise: ["then", "catch", "finally"],
  "rxjs:Observable": ["do", "tap"],
};
