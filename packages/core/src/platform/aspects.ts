export type Aspect =
  /** `===`, `switch`, a Map's key, `includes`. */
  | "identity"
  /** `instanceof`, `getPrototypeOf`. `operand` is the class that it is tested against. */
  | "class"
  /** It is the right side of `instanceof`. */
  | "instances"
  /** Spread, `Object.keys`, `for...in`, `structuredClone`. */
  | "keys"
  /** `in`, `Reflect.has`. `operand` is the key. */
  | "has"
  /** `Object.assign` onto it, `defineProperty`, `Reflect.set`: its own keys change. */
  | "reshaped"
  /** `Object.freeze`, `seal` and `preventExtensions`. */
  | "frozen"
  /** `JSON.stringify`: own keys and `toJSON`. */
  | "json"
  /** `console.log`: own keys and the class's name. */
  | "printed"
  /** `toString`, `valueOf` and `Symbol.toPrimitive`. */
  | "coerced"
  /** `then` is read, as by `await`. */
  | "awaited"
  /** `Symbol.iterator` is called. */
  | "iterated"
  /** `typeof`, `Array.isArray`. */
  | "typeof";

/** The members that the language calls on its own. */
export const IMPLICIT_MEMBERS: Partial<Record<Aspect, readonly string[]>> = {
  json: ["toJSON"],
  coerced: ["toString", "valueOf", "@@toPrimitive", "@@toStringTag"],
  awaited: ["then"],
  iterated: ["@@iterator", "@@asyncIterator"],
};

export const IMPLICIT_NAMES: readonly string[] = Object.values(IMPLICIT_MEMBERS).flat();
