// Each suggestion is applied to code that compiles, and the result is type-checked and run.
import { describe, expect, test } from "vitest";
import { lint, suggested } from "../support/lint.ts";
import { typeErrorsIn } from "../support/program.ts";
import { run } from "../support/run.ts";

function expectRepair(rule, code, printed, file = "main.ts") {
  expect(typeErrorsIn(code, file)).toEqual([]);
  const repairs = suggested(rule, code, { file });
  expect(repairs.map((repair) => typeErrorsIn(repair, file))).toEqual([[]]);
  expect(repairs.map(run)).toEqual([printed]);
}

function expectNoSuggestion(rule, code, setup?) {
  expect(lint(rule, code, setup)).not.toEqual([]);
  expect(suggested(rule, code, setup)).toEqual([]);
}

describe("a factory", () => {
  const tune = (factory) => `
    class Tune { title = ""; hum() { return this.title + "~"; } static ${factory} }
    const text = '{"title":"Air"}';`;
  const TUNE = tune("from(data: { title: string }) { return Object.assign(new Tune(), data); }");

  test.each([
    `console.log((JSON.parse(text) as Tune).hum());`,
    `const tune = { title: "Air" } as Tune; console.log(tune.hum());`,
  ])("is called in %s", (code) => {
    expectRepair("no-false-cast", TUNE + code, "Air~");
  });

  test.each([
    `const tune = JSON.parse(text) as Tune; if (tune) tune.hum();`,
    `(JSON.parse(text) as Tune)?.hum();`,
    `(saved: string | null) => JSON.parse(saved!) as Tune;`,
    `(saved?: string) => JSON.parse(saved ?? "null") as Tune;`,
    `(text ? JSON.parse(text) : null) as Tune;`,
    `({}) as Tune;`,
    `const data = { title: "" }; (data as Tune).title = "Air"; console.log(data.title);`,
  ])("is not offered for %s", (code) => {
    expectNoSuggestion("no-false-cast", TUNE + code);
  });

  test.each([
    "from(id: number) { return new Tune(); }",
    "from(row: { tune_title: string }) { return new Tune(); }",
    "from(row: any) { const tune = new Tune(); tune.title = row.tune_title; return tune; }",
    "from(other: Tune) { return new Tune(); }",
    "from(data: object) { return data ? new Tune() : undefined; }",
  ])("is not `%s`", (factory) => {
    expectNoSuggestion("no-false-cast", `${tune(factory)} JSON.parse(text) as Tune;`);
  });

  test("replaces a copy that it makes itself", () => {
    const code = `${TUNE} const show = (data: { title: string }) => Object.assign(new Tune(), data).hum();
      console.log(show({ title: "Air" }));`;
    expectRepair("no-copy-cast", code, "Air~");
  });

  test.each([
    `${TUNE} (data?: { title: string }) => Object.assign(new Tune(), data);`,
    `${tune("from(data) { const tune = new Tune(); tune.title = data.title; return tune; }")} (data) => Object.assign(new Tune(), data);`,
  ])("replaces no copy that takes more than it does: %#", (code) => {
    expectNoSuggestion("no-copy-cast", code);
  });
});

describe("a static helper", () => {
  const clock = (members) => `class Time { hour = 9; } class Clock extends Time { ${members} }`;
  const CLOCK = clock(`
    show(unit: string) { return Clock.format(this, unit); }
    static format(time: Time, unit: string) { return time.hour + unit; }`);
  const NAMESAKE = clock(`
    show(unit: string) { return this.hour + unit; }
    static show(time: Time, zone: string) { return zone; }`);

  test("is called where the method only calls it", () => {
    expectRepair("no-false-cast", `${CLOCK} console.log((new Time() as Clock).show("h"));`, "9h");
    const borrowed = `const time: Time = new Time(); console.log(Clock.prototype.show.call(time, "h"));`;
    expectRepair("no-method-borrowing", CLOCK + borrowed, "9h");
  });

  test.each([
    ["no-false-cast", `${NAMESAKE} (new Time() as Clock).show("h");`],
    ["no-method-borrowing", `${NAMESAKE} (time: Time) => Clock.prototype.show.call(time, "h");`],
    ["no-method-borrowing", `${CLOCK} (time: object) => Clock.prototype.show.call(time, "h");`],
    [
      "no-unsafe-downcast",
      `${CLOCK} class Alarm extends Clock { show() { return "!"; } } (time: Time) => (time as Clock).show("h");`,
    ],
  ])("is not offered by %s where it may do something else: %#", (rule, code) => {
    expectNoSuggestion(rule, code);
  });
});

describe("an `instanceof` guard", () => {
  const RULE = "no-unsafe-downcast";
  const TOOLS = `
    class Tool { kind = ""; }
    class Saw extends Tool { teeth = 24; cut() {} }
    class Awl extends Tool { point = 1; }`;

  test.each([
    `function count(tool?: Tool) { return (tool as Saw)?.teeth; }`,
    `function count(tool?: Tool) { const saw = tool as Saw; return saw?.teeth; }`,
    `function count(tool?: Tool) { return teethOf(tool as Saw); } const teethOf = (saw?: Saw) => saw?.teeth;`,
  ])("lets `undefined` pass in %s", (code) => {
    const calls = `console.log(count(new Saw()), count()); count(new Awl());`;
    const printed = "24 undefined\nthrows TypeError: Expected tool to be an instance of Saw";
    expectRepair(RULE, TOOLS + code + calls, printed);
  });

  test.each([
    `async (box: { tool: Tool }, fill: () => Promise<void>) => { console.log(await fill(), (box.tool as Saw).teeth); };`,
    `(tool: Tool, next: Tool) => { console.log((tool = next), (tool as Saw).teeth); };`,
    `(tool: Tool) => { return (tool as Saw).teeth ?? 0; };`,
    `(tool: Tool) => { (tool as Saw).cut?.(); };`,
    `(tool: Tool) => { const saw = tool as Saw; return tool instanceof Awl ? tool.point : saw.teeth; };`,
    `(data: { teeth: number }) => { return (data as Saw).teeth; };`,
    `declare class Plane extends Tool { shave(): void } (tool: Tool) => { (tool as Plane).shave(); };`,
    `let tool!: Tool; (tool as Rasp).rub(); class Rasp extends Tool { rub() {} }`,
  ])("is not offered for %s", (code) => {
    expectNoSuggestion(RULE, TOOLS + code);
  });

  test("names no class that is exported as a type", () => {
    const files = { "tools.ts": `${TOOLS} export type { Tool, Saw };` };
    const code = `import { Saw, Tool } from "./tools"; (tool: Tool) => { (tool as Saw).cut(); };`;
    expectNoSuggestion(RULE, code, { files });
  });
});

describe("a key guard", () => {
  const RULE = "no-unguarded-get-trap";
  const api = (trap) =>
    `const api: any = new Proxy({}, { ${trap} }); console.log(api.then, api.ping());`;

  test("compiles where the key is declared as a few names", () => {
    expectRepair(RULE, api(`get(_, key: "ping" | "pong") { return () => key; }`), "undefined ping");
    const documented = `/** @type {any} */ const api = new Proxy({}, {
      /** @param {object} _ @param {"ping"} key */ get(_, key) { return () => key; } });
      console.log(api.then, api.ping());`;
    expectRepair(RULE, documented, "undefined ping", "main.js");
  });

  test("leaves the symbols that are forwarded", () => {
    const code = `const inner: any = [1, 2];
      const list: any = new Proxy({}, { get: (_, key) => (...args: unknown[]) => inner[key](...args) });
      console.log(list.then, [...list].join());`;
    expectRepair(RULE, code, "undefined 1,2");
  });

  test("is not offered where the trap is declared to return a function", () => {
    expectNoSuggestion(RULE, api("get(_, key): () => unknown { return () => key; }"));
  });
});

describe("the target of a recursive trap", () => {
  const RULE = "no-recursive-trap";
  const bag = (trap) =>
    `const bag = new Proxy({ size: 1 }, { ${trap} }); bag.size = 2; console.log(bag.size);`;

  test.each([
    "get: (target, key, receiver) => receiver[key]",
    "get: (target, key, receiver) => receiver[String(key)]",
    "set(target, key, value, receiver) { receiver[key] = value; return true; }",
  ])("compiles in `%s`", (trap) => {
    expectRepair(RULE, bag(trap), "2");
  });

  test("is not offered for a member that it lacks", () => {
    expectNoSuggestion(RULE, bag("get: (target, key, receiver) => receiver.cache[key]"));
  });
});

describe("a `set` trap", () => {
  const RULE = "no-partial-proxy";

  test("keeps the assertion that lets the read compile", () => {
    const code = `const make = (inner: unknown): any => new Proxy({}, { get: (_, key) => (inner as any)[key] });
      const dial = { level: 1 }; make(dial).level = 2; console.log(dial.level);`;
    expectRepair(RULE, code, "2");
  });

  test.each(["get: (_, key) => inner?.[key]", "get: (target, key) => inner[key] ?? target[key]"])(
    "is not offered for `%s`",
    (trap) => {
      expectNoSuggestion(RULE, `new Proxy({ id: 1 }, { ${trap} });`);
    },
  );
});

describe("`new.target.prototype`", () => {
  const errors = (pinned) => `
    class Gone extends Error {}
    class Late extends Error { constructor() { super(); Object.setPrototypeOf(this, ${pinned}.prototype); } }
    class Later extends Late {}
    console.log(new Later() instanceof Later);`;

  test("replaces the constructor's own class, and no other", () => {
    expectRepair("no-pinned-prototype", errors("Late"), "true");
    expectNoSuggestion("no-pinned-prototype", errors("Gone"));
  });
});
