// What the built-in classes do that matters to a subclass. From ECMA-262 and the URL Standard.

/** These never look at the class of their object, as `Array` does to make the result of `map`. */
export const BUILT_INS_IGNORING_SUBCLASS: ReadonlySet<string> = new Set([
  "Map",
  "Set",
  "WeakMap",
  "WeakSet",
  "Date",
  "URL",
  "URLSearchParams",
]);

/** The methods of arrays, typed arrays and promises that construct `Symbol.species`. */
export const SPECIES_METHODS: ReadonlySet<string> = new Set([
  "map",
  "filter",
  "slice",
  "splice",
  "concat",
  "flat",
  "flatMap",
  "subarray",
  "then",
  "catch",
  "finally",
]);

/** `toString` of `Error` reads `name` and `message`, that of `Array` calls `join`, and `test` calls `exec`. */
export const MEMBERS_USED_BY_BUILT_INS: readonly string[] = ["name", "message", "join", "exec"];

/** Names that a new static member must not take: a class has them as a function, or `await` reads them. */
export const RESERVED_STATIC_NAMES: ReadonlySet<string> = new Set([
  "name",
  "length",
  "prototype",
  "constructor",
  "call",
  "apply",
  "bind",
  "caller",
  "arguments",
  "toString",
  "toLocaleString",
  "valueOf",
  "hasOwnProperty",
  "then",
]);

/** The methods of a function whose first argument becomes its `this`. */
export const THIS_BINDERS: ReadonlySet<string> = new Set(["bind", "call", "apply"]);
