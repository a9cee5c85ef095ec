import { describe, expect, test } from "vitest";
import { expectMarked, lint } from "../support/lint.ts";

const RULE = "no-catch-all-proxy";

/** A Proxy around `target` whose `get` trap has this body. */
const trap = (body, before = "", target = "subject") =>
  `${before}\nconst view = new Proxy(${target}, { get(target, key, receiver) { ${body} } });`;

const kindsIn = (code) => lint(RULE, code).map(({ messageId }) => messageId);

describe("reports", () => {
  // prettier-ignore
  test.each([
    ["forward", "another object", trap("return inner[key];")],
    ["forward", "Reflect.get", trap("return Reflect.get(inner, key, receiver);")],
    ["forward", "an alias of Reflect.get", trap("return get(inner, key);", "const { get } = Reflect;")],
    ["forward", "a fallback after `in`", trap("return key in target ? target[key] : inner[key];")],
    ["forward", "a fallback after `??`", trap("return target[key] ?? inner?.[key];")],
    ["forward", "`key in inner`", trap("if (key in inner) return inner[key]; return target[key];")],
    ["forward", "`key in` a literal with state", trap("return key in limits ? limits[key] : target[key];", "const limits = { retries: 3 };")],
    ["forward", "a field of the target", trap("return target.attributes[key];")],
    ["forward", "bound methods", trap("const value = inner[key]; return typeof value === 'function' ? value.bind(inner) : value;")],
    ["forward", "a function that calls on", trap("return (...args) => current()[key](...args);")],
    ["forward", "a function that is given the object and the key", trap("if (!(key in target) && key in inner) return (...args) => guarded(inner, key)(...args); return target[key];")],
    ["forward", "a helper of the same file", trap("return pick(inner, key);", "function pick(object, name) { return object[name]; }")],
    ["forward", "a list of sources", trap("for (const layer of layers) if (key in layer) return layer[key];")],
    ["lookup", "the first source that has it", trap("return layers.find((layer) => key in layer)?.[key];")],
    ["forward", "destructuring", trap("const { [key]: value } = inner; return value;")],
    ["forward", "a promised object", trap("return async (...args) => (await ready)[key](...args);")],
    ["forward", "a switch's default", trap("switch (key) { case 'id': return 1; default: return inner[key]; }")],
    ["forward", "all but a deny-list", trap("return HIDDEN.has(key) ? undefined : inner[key];")],
    ["forward", "an object that must be set first", trap("if (!current) throw new Error('not ready'); return current[key];")],
    ["lazy", "`??=`", trap("return (pool ??= new Pool())[key];", "let pool;", "{}")],
    ["lazy", "an `if`", trap("if (!pool) pool = connect(); return Reflect.get(pool, key);", "let pool = null;", "{}")],
    ["lazy", "a getter function", trap("return open()[key];", "let pool; function open() { pool ||= new Pool(); return pool; }", "{}")],
    ["indirect", "a table that only gives a key", trap("const field = fields[ids[key]]; return field ? wrap(field.type) : target[key];")],
    ["lookup", "a Map", trap("return entries.get(key);")],
    ["lookup", "a Map behind `has`", trap("return entries.has(key) ? entries.get(key) : target[key];")],
    ["lookup", "a respelled key", trap("return process.env[`APP_${String(key).toUpperCase()}`];")],
    ["lookup", "a method of the target", trap("return key in target ? target[key] : target.getAttribute(key);")],
    ["lookup", "an object behind the target", trap("const item = implOf(target).getItem(key); if (item !== null && !(key in target)) return item; return target[key];")],
    ["lookup", "an imported function", trap("return resolve(key);")],
    ["lookup", "a search with `find`", trap("return key in target ? target[key] : target.find((item) => item.name === key);")],
    ["lookup", "a search in a method", "class Fields { constructor() { return new Proxy(this, { get: (t, key) => key in t ? t[key] : t.named(key) }); } named(name) { for (const item of this.items) if (item.id === name) return item; return null; } }"],
    ["callable", "remote calls", trap("return (...args) => send(key, args);")],
    ["callable", "a wrapper around whatever is there", trap("return (...args) => retry(() => target[key](...args));")],
    ["computed", "a cache of paths", "const made = new Map(); function ref(path) { if (made.has(path.join())) return made.get(path.join()); const next = new Proxy({}, { get: (_, key) => ref([...path, key]) }); made.set(path.join(), next); return next; }"],
    ["forward", "a minified test", trap("return (typeof inner < 'u' ? inner : target)[key];")],
    ["forward", "a private bag behind the target", "const bag = {}; new Proxy(api, { get(t, key) { if (key in t) return t[key]; return key in bag ? bag[key] : t[key]; }, set: (t, key, value) => Reflect.set(bag, key, value) });"],
    ["forward", "what the target returns", trap("return target()[key];", "", "() => load()")],
    ["forward", "an object that the target keeps under a symbol", trap("return key in target ? target[key] : target[INNER][key];")],
    ["computed", "a test made from a suffix", trap("return key.startsWith('is') ? target.state === key.slice(2) : target[key];")],
    ["callable", "one function for all", trap("return noop;", "const noop = () => {};")],
    ["callable", "a bound function", trap("return tag.bind(null, key);", "function tag(name) {}")],
    ["callable", "a prefix", trap("if (key.startsWith('findBy')) return (value) => find(key.slice(6), value); return target[key];")],
    ["callable", "a pattern", trap("const match = /^on(\\w+)$/.exec(key); return match ? (fn) => listen(match[1], fn) : target[key];")],
    ["callable", "a cache", trap("if (!made.has(key)) made.set(key, () => send(key)); return made.get(key);", "const made = new Map();")],
    ["callable", "a cache on the target", trap("return (target[key] ??= () => send(key));")],
    ["callable", "a stub that fails later", trap("if (key in target) return target[key]; const failure = wrap(Effect.die(`${String(key)}`)); return () => failure;")],
    ["callable", "a path", "function route(path) { return new Proxy(() => {}, { get: (_, key) => route([...path, key]) }); }"],
    ["callable", "an encoded path", "function route(path) { return new Proxy(() => {}, { get: (_, key) => route(path + encodeURIComponent(key)) }); }"],
    ["callable", "a chain", "const chain = new Proxy(() => chain, { get: () => chain });"],
    ["computed", "a deep mock", "function mock(name) { const handler = { get(t, key) { const own = t[key]; return key in t ? own : mock(name + String(key)); } }; return new Proxy(fn(), handler); }"],
    ["computed", "the key itself", trap("return key;")],
    ["computed", "a template", trap("return `var(--${String(key)})`;")],
    ["computed", "an instance", trap("return new Column(key);")],
    ["computed", "a member installed on a miss", trap("if (!(key in target)) createStub(key); return target[key];")],
    ["default", "zero", trap("return key in target ? target[key] : 0;")],
    ["default", "an argument", trap("return target[key] ?? fallback;")],
    ["default", "null", trap("return Object.hasOwn(target, key) ? target[key] : null;")],
    ["default", "a list made on a miss", trap("if (!(key in target)) target[key] = []; return target[key];")],
    ["default", "a nested tree", "const tree = () => new Proxy({}, { get: (t, key) => (t[key] ??= tree()) });"],
  ])("%s: %s", (kind, _, code) => {
    expect(kindsIn(code)).toEqual([kind]);
  });

  // prettier-ignore
  test.each([
    ["a constant", "const handler = { get: (_, key) => inner[key] }; «new Proxy»({}, handler);"],
    ["a frozen constant", "const handler = Object.freeze({ get: (_, key) => inner[key] }); «new Proxy»({}, handler);"],
    ["a spread", "const reads = { get: (_, key) => inner[key] }; «new Proxy»({}, { ...reads, has: () => true });"],
    ["an assignment", "const handler = {}; handler.get = (_, key) => inner[key]; «new Proxy»({}, handler);"],
    ["a factory", "const to = (object) => ({ get: (_, key) => object[key] }); «new Proxy»({}, to(inner));"],
    ["a subclass", "class Base { get(_, key) { return this.inner[key]; } } class Sub extends Base {} «new Proxy»({}, new Sub());"],
    ["`this`", "class Client { get(_, key) { return () => this.send(key); } proxy() { return «new Proxy»({}, this); } }"],
    ["a bound method", "class Client { #read(_, key) { return this.bag[key]; } proxy() { return «new Proxy»({}, { get: this.#read.bind(this) }); } }"],
    ["a prototype", "function Handler() {} Handler.prototype.get = function (_, key) { return inner[key]; }; «new Proxy»({}, new Handler());"],
    ["a choice", "«new Proxy»({}, quiet ? {} : { get: (_, key) => inner[key] });"],
    ["esbuild's `__name`", "«new Proxy»({}, { get: __name((_, key) => inner[key], 'get') });"],
    ["Proxy.revocable", "«Proxy.revocable»({}, { get: (_, key) => inner[key] });"],
    ["globalThis.Proxy", "«new globalThis.Proxy»({}, { get: (_, key) => inner[key] });"],
  ])("a handler reached through %s", (_, marked) => {
    expectMarked(RULE, marked, { file: "main.js" });
  });
});

describe("leaves alone", () => {
  // prettier-ignore
  test.each([
    ["the target", trap("return Reflect.get(target, key, receiver);")],
    ["the target, by its outer name", trap("return subject[key];")],
    ["the target, through `arguments`", trap("return Reflect.get(...arguments);")],
    ["the target, through an adapter of Reflect", trap("if (Object.hasOwn(target, key)) return Adapter.get(target, key); warn(key); return Adapter.get(target, key);")],
    ["the target, through an imported reader", trap("if (!(key in target)) warn(key); return readField(target, key);")],
    ["the target, inside a callback", trap("return untracked(() => target[key]);")],
    ["the target, under a respelled key", trap("return target[key.toLowerCase()];")],
    ["the target, under a key from an import", trap("return target[camelCase(key)];")],
    ["the target, unwrapped", trap("return toRaw(target)[key];")],
    ["the target's administration", trap("return adminOf(target).get(key);")],
    ["tracking", trap("track(target, key); const value = target[key]; return isObject(value) ? reactive(value) : value;")],
    ["tracking with a path", "function watch(object, path) { return new Proxy(object, { get(t, key) { const value = t[key]; return typeof value === 'object' && value ? watch(value, [...path, key]) : value; } }); }"],
    ["tracking with signals", trap("let cell = cells.get(key); if (cell === undefined) { cell = within(() => signal(target[key])); cells.set(key, cell); } return unwrap(cell);", "const cells = new Map(); const within = (run) => run();")],
    ["a copy made on write", trap("return (copy ?? target)[key];", "let copy; const edit = () => (copy ??= { ...subject });")],
    ["changes that are kept apart", "const changes = {}; new Proxy(base, { get: (t, key) => key in changes ? changes[key] : t[key], set: (t, key, value) => Reflect.set(changes, key, value) });"],
    ["wrapped methods", trap("const value = target[key]; return typeof value === 'function' ? (...args) => time(key, value, args) : value;")],
    ["a cache of bound methods", trap("if (bound.has(key)) return bound.get(key); const value = target[key]; if (typeof value !== 'function') return value; bound.set(key, value.bind(target)); return bound.get(key);")],
    ["literals", trap("if (key === 'size' || key === RAW) return inner[key]; return target[key];")],
    ["a switch", trap("switch (key) { case 'open': case 'close': return () => send(key); }")],
    ["an array", trap("return ['open', 'close'].includes(key) ? inner[key] : undefined;")],
    ["indexOf", trap("return NAMES.indexOf(key) !== -1 ? inner[key] : undefined;")],
    ["an imported Set", trap("return NAMES.has(key) ? () => send(key) : target[key];")],
    ["a closed pattern", trap("return /^(?:open|close)$/.test(key) ? inner[key] : target[key];")],
    ["a predicate", trap("return isPromiseMethod(key) ? promise[key].bind(promise) : target[key];")],
    ["a literal of methods", trap("return key in extra ? extra[key] : target[key];", "const extra = { last() {} };")],
    ["a literal of methods with no prototype", trap("return key in extra ? extra[key] : target[key];", "const extra = { __proto__: null, last() {} };")],
    ["an imported table of methods", trap("return Object.hasOwn(arrayMethods, key) ? arrayMethods[key] : target[key];")],
    ["a table of aliases", trap("return target[ALIASES[key] ?? key];")],
    ["a table of old names", trap("return key in RENAMED ? target[RENAMED[key]] : target[key];", "const RENAMED = { old: 'new' };")],
    ["`some`", trap("return names.some((name) => name === key) ? inner[key] : undefined;")],
    ["the target, through the receiver", trap("return key === RAW ? target : receiver[RAW][key];")],
    ["a prototype", trap("return key in target ? target[key] : Object.prototype[key];")],
    ["numbers, by pattern", trap("return /^\\d+$/.test(key) ? items[key] : target[key];")],
    ["numbers, by conversion", trap("const index = Number(key); return Number.isInteger(index) ? items.at(index) : target[key];")],
    ["numbers, by comparison", trap("return +key < 0 ? target[target.length + +key] : target[key];")],
    ["numbers, by a round trip", trap("return String(key >>> 0) === key ? item(key) : target[key];")],
    ["numbers, by loose equality", trap("return key == parseInt(key) ? item(key) : target[key];")],
    ["symbols alone", trap("return typeof key === 'symbol' ? inner[key] : target[key];")],
    ["a throw on unknown names", trap("if (key in inner) return inner[key]; throw new Error('unknown');")],
    ["an assertion", trap("assert(key in inner); return inner[key];")],
    ["a helper that throws", trap("return key in target ? target[key] : missing(key);", "function missing(name) { throw new Error(name); }")],
    ["a hook that throws by default", trap("return key.startsWith('PUBLIC_') ? target[key] : refuse(key);", "const refuse = options.refuse ?? (() => { throw new Error(); });")],
    ["nothing for any name", trap("warn(key);")],
    ["no `get` trap", "new Proxy(fn, { apply: (_, self, args) => inner[args[0]] });"],
    ["a handler from a parameter", "const wrap = (handler) => new Proxy({}, handler);"],
    ["a factory that is given the target", "const to = (object) => ({ get: (_, key) => object[key] }); new Proxy(inner, to(inner));"],
    ["another Proxy", "import { Proxy } from 'tunnel'; new Proxy({}, { get: (_, key) => inner[key] });"],
  ])("%s", (_, code) => {
    expect(kindsIn(code)).toEqual([]);
  });
});

test.each([
  ["return this.#engine[key];", "`view` forwards names to `this.#engine` without listing them, so"],
  ["return () => send(key, limits[key]);", "makes a function"],
  ["return { [key]: () => send(key) }[key];", "makes a function"],
  ["return new Proxy(() => {}, { path: path.concat(key) });", "makes a function"],
  ["return new Proxy(load(key), {});", "makes a value"],
  [
    "const find = (name) => entries.get(name); return find(key);",
    "`view` answers unlisted names with a look-up, so",
  ],
  ["return entries.get(key);", "`view` answers unlisted names with `entries.get(key)`, so"],
  ["return target[key] ?? '';", '`view` answers a missing name with `""`, so'],
  [
    "if (key in builtinMethods) return builtinMethods[key]; return () => send(key);",
    "makes a function",
  ],
])("names what `%s` answers with", (body, words) => {
  expect(lint(RULE, trap(body, "", "{}"))[0].message).toContain(words);
});
