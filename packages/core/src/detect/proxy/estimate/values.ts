// What an estimate knows about a value. An expression gives a list of these: all that it may be.
import type { ESFunction, Node } from "../../../ast/estree/tree.ts";

export type AbstractValue =
  | AbstractConstant
  | AbstractKey
  | AbstractObject
  | AbstractMember
  | AbstractClosure
  | AbstractList
  | Undecided;
export type ValueSet = readonly AbstractValue[];

export interface AbstractConstant {
  readonly kind: "constant";
  readonly value: string | number | bigint | boolean | null | undefined;
}

/** The key that the trap is asked for, or text made from it. */
export interface AbstractKey {
  readonly kind: "key";
  /** `key`, `String(key)`, `key.toLowerCase()` or `"_" + key`, and `key.slice(3)`. */
  readonly form: "raw" | "text" | "respelled" | "cut";
  /** Known where the estimate asks for a certain name. */
  readonly text?: string | undefined;
}

/** An object that is known only by the expression that it comes from. */
export interface AbstractObject {
  readonly kind: "object";
  readonly node: Node;
  /** Equal for two abstract objects that stand for the same object at run time. */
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
export interface AbstractMember {
  readonly kind: "member";
  readonly node: Node;
  readonly owner: AbstractObject;
  readonly key: AbstractKey;
  readonly via: "read" | "lookup";
  /** `wrapped` is anything made from the member. */
  readonly state: "absent" | "present" | "wrapped";
  /** Returned by a bare function, as in `camelCase(key)`: a stored value or a new one. */
  readonly isResult?: boolean;
  /** Read so that a getter would have the Proxy as `this`. */
  readonly hasReceiver?: boolean;
  readonly boundTo?: ValueSet;
}

export interface AbstractClosure {
  readonly kind: "closure";
  readonly node: ESFunction;
}

/** Rest parameters, and `arguments`. */
export interface AbstractList {
  readonly kind: "list";
  readonly items: readonly ValueSet[];
}

/** A value that the estimate cannot tell, most often the result of a test. */
export interface Undecided {
  readonly kind: "undecided";
  /** A test of the key that cannot be seen into, and so may filter it. */
  readonly hidesKeyTest: boolean;
}

export const UNDECIDED: ValueSet = [{ kind: "undecided", hidesKeyTest: false }];
export const HIDDEN_KEY_TEST: ValueSet = [{ kind: "undecided", hidesKeyTest: true }];
export const UNDEFINED = constant(undefined);

export function constant(value: AbstractConstant["value"]): ValueSet {
  return [{ kind: "constant", value }];
}

/** The result of a test, where `undefined` is either. */
export function fromTruth(truth: boolean | undefined): ValueSet {
  return truth === undefined ? UNDECIDED : constant(truth);
}

/** Past this many, an estimate gives up. */
export const MOST_VALUES = 24;

export function union(...lists: readonly ValueSet[]): ValueSet {
  const byIdentity = new Map<unknown, AbstractValue>();
  for (const value of lists.flat()) {
    byIdentity.set(value.kind === "constant" ? value.value : value, value);
  }
  return [...byIdentity.values()];
}

export function isExact({ form }: AbstractKey): boolean {
  return form === "raw" || form === "text";
}

export function isKeyed(value: AbstractValue): boolean {
  if (value.kind === "list") return value.items.flat().some(isKeyed);
  if (value.kind === "member") return value.isResult ?? false;
  return value.kind === "key" || (value.kind === "object" && value.isKeyed);
}

export function hasRole(
  value: AbstractValue,
  role: AbstractObject["role"],
): value is AbstractObject {
  return value.kind === "object" && value.role === role;
}

export function truthOf(value: AbstractValue): boolean | undefined {
  switch (value.kind) {
    case "constant":
      return Boolean(value.value);
    case "member":
      return value.state === "wrapped" ? undefined : value.state === "present";
    case "object":
      return value.role === "target" || value.role === "proxy" ? true : undefined;
    case "undecided":
      return undefined;
    default:
      return true;
  }
}

export function nullishnessOf(value: AbstractValue): boolean | undefined {
  if (value.kind === "constant") return value.value === undefined || value.value === null;
  const truth = truthOf(value);
  return truth === undefined ? undefined : !truth;
}
