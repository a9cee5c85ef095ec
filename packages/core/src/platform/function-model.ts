// What a function outside the project does, as data. Every analysis reads the same row.
import type { Aspect } from "./aspects.ts";

/** The receiver, an argument by its position, or with `"1+"` every argument from that one on. */
export type Operand = "this" | number | `${number}+`;

/** One step from a value to another that is reached through it. */
export type Selector =
  /** What iterating it yields. */
  | "item"
  /** Its items if it is an array, and otherwise itself. */
  | "flattened"
  /** A Map's key, and a Map's value. */
  | "key"
  | "entry"
  /** What a promise resolves to. */
  | "resolved"
  /** What `await` gives: as `"resolved"` for a promise, and otherwise itself. */
  | "awaited"
  /** What an Observable, an emitter or a context hands to its subscribers. */
  | "emitted"
  /** As `"returned"` for a function, and otherwise itself. */
  | "evaluated"
  /** Any property. On both sides of a flow, it is the same one. */
  | "property"
  /** The property of this name. */
  | `.${string}`
  /** The method of this name, or the value itself if that is a function. */
  | `?.${string}`
  /** The `this` of a callback. */
  | "receiver"
  /**
   * What a function returns, and one of its parameters. `[0, "param0"]` is what a callback is
   * given, and `[0, "param0", "param0"]` is what the program passes to that, as to `resolve`.
   */
  | "returned"
  | `param${0 | 1 | 2 | 3}`;

/** A value at a call: `["this", "item"]` is an item of the receiver. */
export type Slot = readonly [base: Operand | "result", ...path: Selector[]];

export type SlotFlow = readonly [from: Slot, to: Slot];

export interface SlotObservation {
  readonly of: Slot;
  readonly aspect: Aspect;
  /** Everything inside the value is looked at too. */
  readonly isDeep?: true;
  /** The argument that names the property in question. */
  readonly key?: number;
}

/**
 * A row lists all of a function's effects, so `{}` is pure. That leaves out the getters, iterators
 * and `toString` of its operands. An argument that no slot names and `ignores` does not list
 * escapes, as if there were no row.
 */
export interface FunctionModel {
  /**
   * The row says where the program's values go, and no more. Other values may arrive by the same
   * ways, and the call may run anything that the library was ever given, as `subject.next()` does.
   * So only the forward walk reads it, and to every other analysis the callee is a dependency.
   */
  readonly isOpen?: true;
  /** It uses state outside the program: the console, the clock, storage, the task queue. */
  readonly world?: "reads" | "writes";
  /** The arguments that it may call before it returns. */
  readonly calls?: readonly number[];
  /** The arguments that it may call after it has returned. */
  readonly callsLater?: readonly number[];
  readonly mutates?: readonly Operand[];
  /** An item of the receiver may no longer be at the index that it had. */
  readonly reorders?: true;
  /** This argument's properties cannot be written afterwards. */
  readonly freezes?: number;
  /** With constant operands, it may be evaluated during analysis. */
  readonly folds?: true;

  /** Every way in which a value gets from one slot to another. */
  readonly flows?: readonly SlotFlow[];
  readonly observes?: readonly SlotObservation[];
  /** The arguments that it neither keeps nor looks into. */
  readonly ignores?: readonly Operand[];
  /** The arguments that go further than their slots say. */
  readonly escapes?: readonly Operand[];
  /** The argument `to` becomes the prototype of `of`. */
  readonly setsPrototype?: { readonly of: number | "result"; readonly to: number };

  /** With neither this nor a flow to `["result"]`, the result is some value of a dependency's. */
  readonly returns?:
    | "primitive"
    /** New, and holding only what flows into it. An instance has hidden state, as a Map does. */
    | "fresh-object"
    | "fresh-array"
    | "fresh-promise"
    | "fresh-instance"
    /** New, and so is everything inside it. */
    | "plain-data"
    | "promised-plain-data"
    /** It may be any of the program's own values. */
    | "unknown";
  /** It keeps its result, and may return the same object from a later call. */
  readonly retains?: true;
  /** The plain data is a deep copy of this argument, and shares its parts as the original does. */
  readonly clones?: number;
  /** This argument is given each part of the plain data, and returns what takes its place. */
  readonly reviver?: number;
}

/** A function that behaves differently when an argument is left out, `null` or `undefined`. */
export interface OverloadedModel {
  readonly argument: number;
  readonly given: FunctionModel;
  readonly omitted: FunctionModel;
}

/** A row that depends on how many arguments there are, or on the first where that is a known string. */
export type ComputedModel = (count: number, text: string | undefined) => FunctionModel | undefined;

export type ModelTable = Readonly<Record<string, FunctionModel | OverloadedModel | ComputedModel>>;

/** The same row for each of the space-separated names. */
export function rowsFor(prefix: string, names: string, row: ModelTable[string]): ModelTable {
  return Object.fromEntries(names.split(/\s+/).map((name) => [prefix + name, row]));
}

/** Whether `operand` stands for the receiver or the argument at `position`. */
export function coversPosition(operand: Slot[0], position: number | "this"): boolean {
  if (operand === position) return true;
  return typeof operand === "string" && position !== "this" && parseInt(operand) <= position;
}

export function slotsOf({ flows = [], observes = [] }: FunctionModel): Slot[] {
  return [...flows.flat(), ...observes.map(({ of }) => of)];
}
