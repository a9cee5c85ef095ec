// The names that matter to a Proxy, by what the language and common tools do with them.

/** What `await` and `JSON.stringify` ask every object for, and call if it is a function. */
export const PROBED_METHODS: readonly string[] = ["then", "toJSON"];

/** What tools ask besides: promise tests, Node's `util.inspect`, and React's test for an element. */
const TOOL_PROBES = new Set(["catch", "finally", "constructor", "inspect", "$$typeof"]);

/** A symbol or a method that the language asks for on its own. */
export function isProbedByLanguage(name: string): boolean {
  return name.startsWith("@@") || PROBED_METHODS.includes(name);
}

/** Also the markers of bundlers and test tools, such as `__esModule`. */
export function isProbedName(name: string): boolean {
  return isProbedByLanguage(name) || TOOL_PROBES.has(name) || /^__\w+$/.test(name);
}

/** The traps that decide which keys and which prototype the Proxy appears to have. */
export const STRUCTURE_TRAPS: ReadonlySet<string> = new Set([
  "has",
  "ownKeys",
  "deleteProperty",
  "defineProperty",
  "getOwnPropertyDescriptor",
  "getPrototypeOf",
]);

/** The built-ins that throw for any Proxy. */
export const REJECTS_PROXIES: ReadonlySet<string> = new Set(["structuredClone"]);

/** The built-ins that see an object's own keys, and read none of its values. */
export const READS_ONLY_KEYS: ReadonlySet<string> = new Set(["Object.keys", "Object.hasOwn"]);

/** The methods of `Object.prototype` that test for an own key. */
export const OWN_KEY_TESTS: ReadonlySet<string> = new Set([
  "hasOwnProperty",
  "propertyIsEnumerable",
]);

/** The members that work on a bound function as they do on the original. */
export const KEPT_BY_BIND: ReadonlySet<string> = new Set(["call", "apply", "bind", "length"]);

/** Every method that a handler may have. */
export const HANDLER_TRAPS = [
  ...["get", "set", "has", "deleteProperty", "defineProperty", "getOwnPropertyDescriptor"],
  ...["ownKeys", "getPrototypeOf", "setPrototypeOf", "isExtensible", "preventExtensions"],
  ...["apply", "construct"],
];

/** The built-ins by which a trap reads from its target, or makes it a method's `this`. */
export const TARGET_READERS: ReadonlySet<string> = new Set(["Reflect.get", "Reflect.apply"]);

/** The methods by which a trap looks its key up in an array or a Set. */
export const LIST_LOOKUPS: ReadonlySet<string> = new Set(["includes", "has", "indexOf"]);

/** Whether the built-in of this name returns a number or a string, and so never `undefined`. */
export function returnsNumberOrString(name: string): boolean {
  return name === "Number" || name === "String" || name.startsWith("Math.");
}

/** The traps are named after the functions of `Reflect`. */
export const PROXY_TRAPS: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(Reflect));
