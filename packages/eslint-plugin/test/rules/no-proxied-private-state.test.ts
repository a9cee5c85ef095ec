import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import plugin from "../../src/index.ts";
import { expectMarked, lint } from "../support/lint.ts";
import { FOLDER, programOf } from "../support/program.ts";
import { run } from "../support/run.ts";

const RULE = "no-proxied-private-state";

const CLASSES = `
  class Counter { #count = 0; next() { return ++this.#count; } }
  class Gauge { #level = 0; get level() { return this.#level; } }
  class Steps extends Counter {}`;
const BIND = "typeof value === 'function' ? value.bind(target) : value";

// Each program is also run, so that the TypeError decides which list it belongs to.
describe("reports", () => {
  // prettier-ignore
  test.each([
    ["no trap", "new Proxy(new Counter(), {}).next()", "`this` in `next`, which needs the `#count` of `Counter`"],
    ["a plain read", "new Proxy(new Counter(), { get: (target, key) => target[key] }).next()", "Bind methods to the target"],
    ["a trap that only logs", "const seen = []; new Proxy(new Counter(), { get(target, key) { seen.push(key); return Reflect.get(target, key); } }).next()", "`next`"],
    ["a base class", "new Proxy(new Steps(), {}).next()", "of `Counter`"],
    ["a type parameter", "(<T extends Counter>(counter: T) => new Proxy(counter, {}))(new Counter()).next()", "`#count`"],
    ["`this`", "class Own { #id = 1; constructor() { return new Proxy(this, {}); } id() { return this.#id; } } new Own().id()", "`#id`"],
    ["a private method", "class Job { #run() {} start() { this.#run(); } } new Proxy(new Job(), {}).start()", "`#run`"],
    ["a static member", "class Ids { static #last = 0; static next() { return this.#last; } } new Proxy(Ids, {}).next()", "`#last`"],
    ["a wrapper that passes `this` on", "new Proxy(new Counter(), { get(target, key) { const value = target[key]; return function (...args) { return value.apply(this, args); }; } }).next()", "`next`"],
    ["methods bound to the receiver", "new Proxy(new Counter(), { get: (target, key, receiver) => target[key].bind(receiver) }).next()", "`next`"],
    ["a getter that is given the receiver", `new Proxy(new Gauge(), { get(target, key, receiver) { const value = Reflect.get(target, key, receiver); return ${BIND}; } }).level`, "the getter `level`"],
    ["the `size` of a Map", `new Proxy(new Map(), { get(target, key, receiver) { const value = Reflect.get(target, key, receiver); return ${BIND}; } }).size`, "the getter `size`"],
    ["an object that reads are forwarded to", "const counter = new Counter(); new Proxy({}, { get: (_, key) => counter[key] }).next()", "Bind methods to `counter`"],
    ["an argument whose method is called", "const use = (steps: { next(): number }) => steps.next(); use(new Proxy(new Counter(), {}))", "`next`"],
    ["a Set", "new Proxy(new Set(), {}).has(1)", "the internal slots of a `Set`"],
    ["a Date", "new Proxy(new Date(), {}).getTime()", "a `Date`"],
    ["a Promise", "new Proxy(Promise.resolve(), {}).then()", "`then`"],
    ["a typed array", "new Proxy(new Uint8Array(1), {}).fill(0)", "`Uint8Array`"],
  ])("%s", (_, use, words) => {
    expect(lint(RULE, CLASSES + use).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
    expect(run(CLASSES + use)).toMatch(/^throws TypeError/);
  });

  test("a class that a declaration file marks with `#private`", () => {
    const files = { "sdk.d.ts": "export declare class Client { #private; send(): void }" };
    const code = "import { Client } from './sdk'; new Proxy(new Client(), {});";
    expect(lint(RULE, code, { files })[0].message).toContain(
      "`Client` declares `#private` members",
    );
  });

  test("after a rule without types has read the same Proxy", () => {
    const code = "new Proxy(new Map(), {});";
    const parserOptions = { programs: [programOf({ "main.ts": code })], tsconfigRootDir: FOLDER };
    const config = { files: ["**/*.ts"], languageOptions: { parser, parserOptions } };
    const configs = [plugin.configs.recommendedTypeChecked, config];
    const reports = new Linter({ cwd: FOLDER }).verify(code, configs, `${FOLDER}/main.ts`);
    expect(reports.map(({ ruleId }) => ruleId)).toEqual([`uncast/${RULE}`]);
  });
});

describe("leaves alone", () => {
  // prettier-ignore
  test.each([
    ["methods bound to the target", `new Proxy(new Counter(), { get(target, key) { const value = target[key]; return ${BIND}; } }).next()`],
    ["`instanceof Function`", "new Proxy(new Map(), { get: (target, key) => target[key] instanceof Function ? target[key].bind(target) : target[key] }).has(1)"],
    ["a wrapper that calls the target", "new Proxy(new Counter(), { get: (target, key) => (...args) => target[key](...args) }).next()"],
    ["a wrapper that swaps `this`", "const p = new Proxy(new Counter(), { get(target, key, receiver) { const value = target[key]; return function () { return value.call(this === receiver ? target : this); }; } }); p.next()"],
    ["a getter read from the target", "new Proxy(new Gauge(), { get: (target, key) => Reflect.get(target, key) }).level"],
    ["a Promise whose `then` is bound", "new Proxy(Promise.resolve(), { get: (target, key) => key === 'then' ? target.then.bind(target) : target[key] }).catch(() => {})"],
    ["a reader from elsewhere", "const wrap = (reader) => new Proxy(new Counter(), { get: (t, key, receiver) => reader.get(t, key, receiver) }); wrap({ get: (t, key) => t[key].bind(t) }).next()"],
    ["a binder from elsewhere", "const wrap = (counter: Counter, binder) => new Proxy(counter, { get(t, key) { binder.bind(key); return t[key]; } }); const c = new Counter(); wrap(c, { bind(key) { c[key] = c[key].bind(c); } }).next()"],
    ["the `private` keyword", "class Soft { private id = 1; read() { return this.id; } } new Proxy(new Soft(), {}).read()"],
    ["arrow functions", "class Arrow { #id = 1; read = () => this.#id; } new Proxy(new Arrow(), {}).read()"],
    ["methods that the constructor binds", "class Tied { #id = 1; constructor() { this.read = this.read.bind(this); } read() { return this.#id; } } new Proxy(new Tied(), {}).read()"],
    ["a Proxy that holds the members itself", "class Base { constructor() { return new Proxy(this, {}); } } class Sub extends Base { #id = 1; read() { return this.#id; } } new Sub().read()"],
    ["a class with private instances", "new (new Proxy(Counter, {}))().next()"],
    ["a Proxy that is only read as data", "const read = (init: { size?: number }) => init.size; const p = new Proxy(new Map(), { get: (t, key) => t[key] }); read(p)"],
    ["an array", "new Proxy([1], {}).indexOf(1)"],
    ["a literal that is cast", "new Proxy({} as Counter, { get: () => () => 1 }).next()"],
    ["a handler from a parameter", "const wrap = (traps: ProxyHandler<Counter>) => new Proxy(new Counter(), traps)"],
    ["a union with a plain member", "const wrap = (value: Map<string, string> | string[]) => value instanceof Map ? value : new Proxy(value, {})"],
  ])("%s", (_, use) => {
    expect(lint(RULE, CLASSES + use)).toEqual([]);
    expect(run(CLASSES + use)).toBe("");
  });
});

describe("with a helper that wraps what it is given", () => {
  const WRAP = "export const wrap = <T extends object>(value: T): T => «new Proxy»(value, {});";

  test("reports the Proxy for a caller in any file", () => {
    const files = { "use.ts": `import { wrap } from "./main"; ${CLASSES} wrap(new Counter());` };
    const [report] = expectMarked(RULE, WRAP, { files });
    expect(report.message).toContain("when a caller passes a `Counter`, becomes `this` in `next`");
  });

  test.each([
    `${WRAP.replace(/[«»]/g, "")} wrap({ id: 1 });`,
    `const wrap = <T extends object>(value: T) => value instanceof Counter ? value : new Proxy(value, {}); wrap(new Counter());`,
  ])("leaves %s", (code) => {
    expectMarked(RULE, CLASSES + code);
  });
});

describe("with `Object.create`", () => {
  test.each([`«Object.create»(new Counter()).next();`, `«Object.create»(new Map()).has(1);`])(
    "reports %s",
    (code) => {
      expectMarked(RULE, CLASSES + code);
      expect(run(CLASSES + code.replace(/[«»]/g, ""))).toMatch(/^throws TypeError/);
    },
  );

  test.each([
    `Object.create(Counter.prototype);`,
    `Object.create(new Counter(), { next: { value: () => 1 } }).next();`,
    `const own = new Counter(); const child = Object.create(own); child.next = () => own.next();`,
  ])("leaves %s", (code) => {
    expectMarked(RULE, CLASSES + code);
  });
});

describe("with Vue", () => {
  const IMPORTS = `import { markRaw, reactive, ref as box, shallowRef } from "vue"; ${CLASSES}`;

  test.each([
    `«reactive»(new Counter());`,
    `const gauge = new Gauge(); «box»({ gauges: [gauge], raw: markRaw(new Counter()) });`,
  ])("reports %s", (code) => {
    expectMarked(RULE, IMPORTS + code);
  });

  test("names no member of a class that is only declared, and may freeze itself", () => {
    const files = { "sdk.d.ts": "export declare class Client { #private; send(): void }" };
    const code = `import { ref } from "vue"; import { Client } from "./sdk"; ref(new Client());`;
    const [{ message }] = lint(RULE, code, { files });
    expect(message).toContain("`ref` puts one around a `Client`, unless that is frozen or exempt");
    expect(message).not.toContain("`send`");
  });

  test("reports the class that a `ref` is declared to hold", () => {
    expectMarked(RULE, `import { ref } from "vue"; ${CLASSES} «ref»<Counter | null>(null);`);
  });

  test.each([
    `shallowRef(new Counter());`,
    `const raw = markRaw(new Counter()); reactive({ raw });`,
    `reactive(new Map()); reactive(new Date());`,
    `class Fault extends Error { #code = 1; code() { return this.#code; } } reactive(new Fault());`,
    `class Raw extends Counter { constructor() { super(); markRaw(this); } } reactive(new Raw());`,
    `{ const reactive = (value: object) => value; reactive(new Counter()); }`,
  ])("leaves %s", (code) => {
    expectMarked(RULE, IMPORTS + code);
  });
});
