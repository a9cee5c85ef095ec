// What a trial knows about a value. An expression gives a list of these: all that it may be.
import type { FunctionNode, Node } from "../../../ast/estree/tree.ts";

export type Value = Constant | Key | Thing | Member | Closure | List | Undecided;
export type Values = readonly Value[];

export interface Constant {
  readonly kind: "constant";
  readonly value: string | number | bigint | boolean | null | undefined;
}

/** The key that the trap is asked for, or text made from it. */
export interface Key {
  readonly kind: "key";
  /** `key`, `String(key)`, `key.toLowerCase()` or `"_" + key`, and `key.slice(3)`. */
  readonly form: "raw" | "text" | "respelled" | "cut";
  /** Known where the trial asks for a certain name. */
  readonly text?: string | undefined;
}

/** Anything that is known only by where it comes from. */
export interface Thing {
  readonly kind: "thing";
  readonly node: Node;
  /** The same for two things that are one object. */
  readonly place: string;
  readonly trail: readonly Node[];
  /** `unwrapped` is what a function makes of the target, as in `toRaw(target)`. */
  readonly role: "target" | "unwrapped" | "proxy" | "other";
  /** Made from the key, as `[...path, key]` is. */
  readonly isKeyed: boolean;
  /** What `bind` returned, and so a function. */
  readonly isBound?: boolean;
}

/** What an object has under the key: `owner[key]` is a read, and `owner.find(key)` a lookup. */
export interface Member {
  readonly kind: "member";
  readonly node: Node;
  readonly owner: Thing;
  readonly key: Key;
  readonly via: "read" | "lookup";
  /** `wrapped` is anything made from the member. */
  readonly state: "absent" | "present" | "wrapped";
  /** Returned by a bare function, as in `camelCase(key)`: it may be found, or made. */
  readonly isResult?: boolean;
  /** Read so that a getter would have the Proxy as `this`. */
  readonly hasReceiver?: boolean;
  readonly boundTo?: Values;
}

export interface Closure {
  readonly kind: "closure";
  readonly node: FunctionNode;
}

/** Rest parameters, and `arguments`. */
export interface List {
  readonly kind: "list";
  readonly items: readonly Values[];
}

/** A value that the trial cannot tell, most often the result of a test. */
export interface Undecided {
  readonly kind: "undecided";
  /** A test of the key that cannot be seen into, and so may screen it. */
  readonly hidesKeyTest: boolean;
}

export const UNDECIDED: Values = [{ kind: "undecided", hidesKeyTest: false }];
export const HIDDEN_KEY_TEST: Values = [{ kind: "undecided", hidesKeyTest: true }];
export const UNDEFINED = constant(undefined);

export function constant(value: Constant["value"]): Values {
  return [{ kind: "constant", value }];
}

/** The result of a test, where `undefined` is either. */
export function verdict(truth: boolean | undefined): Values {
  return truth === undefined ? UNDECIDED : constant(truth);
}

/** Past this many, a trial gives up. */
export const MOST_VALUES = 24;

export function union(...lists: readonly Values[]): Values {
  const byIdentity = new Map<unknown, Value>();
  for (const value of lists.flat()) {
    byIdentity.set(value.kind === "constant" ? value.value : value, value);
  }
  return [...byIdentity.values()];
}

export function isExact({ form }: Key): boolean {
  return form === "raw" || form === "text";
}

export function isKeyed(value: Value): boolean {
  if (value.kind === "list") return value.items.flat().some(isKeyed);
  if (value.kind === "member") return value.isResult ?? false;
  return value.kind === "key" || (value.kind === "thing" && value.isKeyed);
}

export function hasRole(value: Value, role: Thing["role"]): value is Thing {
  return value.kind === "thing" && value.role === role;
}

export function truthOf(value: Value): boolean | undefined {
  switch (value.kind) {
    case "constant":
      return Boolean(value.value);
    case "member":
      return value.state === "wrapped" ? undefined : value.state === "present";
    case "thing":
      return value.role === "target" || value.role === "proxy" ? true : undefined;
    case "undecided":
      return undefined;
    default:
      return true;
  }
}

export function isNullish(value: Value): boolean | undefined {
  if (value.kind === "constant") return value.value === undefined || value.value === null;
  const truth = truthOf(value);
  return truth === undefined ? undefined : !truth;
}
