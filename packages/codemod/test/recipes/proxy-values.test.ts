// Values that are not what their types or their uses suggest.
import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, expectSameBehaviour } from "../support/index.ts";

const KIT = {
  "node_modules/kit/index.js": `
    exports.once = (make) => make();
    exports.box = (current) => ({ current });
    exports.using = (value, use) => use(value);
    exports.size = (value) => Object.keys(value).length;
    exports.observe = (value) => new Proxy(value, {
      get(target, key, receiver) {
        const inner = Reflect.get(target, key, receiver);
        return typeof inner === "object" ? exports.observe(inner) : inner;
      },
    });
    exports.Cache = class { set(value) { this.value = value; } get() { return this.value; } };
    const listeners = new Set();
    exports.listen = (listener) => listeners.add(listener).size;
  `,
  "node_modules/kit/index.d.ts": `
    export function once<T>(make: () => T): T;
    export function box<T>(value: T): { current: T };
    export function using<T>(value: T, use: (value: T) => void): void;
    export function size(value: object): number;
    export function observe<T>(value: T): T;
    export class Cache<T> { set(value: T): void; get(): T; }
    export function listen(listener: () => void): number;
  `,
};

describe("a stored value", () => {
  const storing = (code) => `
    const flags = new Proxy({} as Record<string, string>, {
      get: (target, key: string) => (key in target ? target[key] : "off"),
    });
    const words = "debug".split("=");
    ${code}
    console.log(flags.debug, flags.other);
  `;

  test.each([
    `const [, value] = words; flags.debug = value;`,
    `const value = words[1]; flags.debug = value;`,
    `function set(value: string) { flags.debug = value; } set(words[1]);`,
    `const second = () => words[1]; flags.debug = second();`,
    `const pair = { value: words[1] }; flags.debug = pair.value;`,
    `const value: string = words.at(1)!; flags.debug = value;`,
    `const parsed: { value: string } = JSON.parse("{}"); flags.debug = parsed.value;`,
    `const all: Record<string, string> = {}; const { value } = all; flags.debug = value;`,
  ])("may be undefined in spite of its type: %s", (code) => {
    expectLeft(storing(code), "mixed-values");
  });

  test.each([
    `const [, value = "on"] = words; flags.debug = value;`,
    `const value = words[1] ?? "on"; flags.debug = value;`,
    `const value = words.at(0); if (value) flags.debug = value;`,
    `for (const word of words) flags[word] = word.toUpperCase();`,
    `function set(value: string) { flags.debug = value; } set("on");`,
  ])("is there: %s", (code) => {
    expectRewritten(storing(code), { by: "default-value" });
  });
});

describe("a table with a default", () => {
  const counting = (code) => ({
    "main.js": `const counts = new Proxy({}, { get: (target, key) => target[key] ?? 0 });\n${code}\n`,
  });

  test("may hold text that `++` converts", () => {
    const code = `counts.tea = "4";\ncounts.tea++;\ncounts.milk++;\nconsole.log(counts.tea, counts.milk);`;
    expectRewritten(counting(code), { by: "default-value" });
  });

  test("is left where a key's `toString` has a side effect", () => {
    const code = `let next = 0;\nconst key = { toString: () => "k" + next++ };\ncounts[key] += 1;`;
    expectLeft(counting(code), "opaque-trap");
  });

  test("keeps a target that the new code reads", () => {
    const main = `const name = { de: "German" };
const names = new Proxy(name, { get: (target, code) => target[code] ?? code });
console.log(names.de, names.fr);\n`;
    expect(expectRewritten({ "main.js": main }).files["main.js"]).toContain("const name =");
  });
});

describe("a dependency", () => {
  const passing = (code) => ({
    ...KIT,
    "main.ts": `
      import * as kit from "kit";
      const counts = new Proxy({} as Record<string, number>, {
        get: (target, key: string) => target[key] ?? 0,
      });
      ${code}
    `,
  });

  test.each([
    `console.log(kit.once(() => counts).tea);`,
    `const { current } = kit.box(counts); console.log(current.tea);`,
    `kit.using(counts, (same) => console.log(same.tea));`,
    `const cache = new kit.Cache<Record<string, number>>(); cache.set(counts); console.log(cache.get().tea);`,
    `console.log((kit as any).observe(counts).tea);`,
  ])("may hand a table back: %s", (code) => {
    expectLeft(passing(code), "escapes");
  });

  test("hands nothing back in a number", () => {
    expectRewritten(passing(`console.log(kit.size(counts).toFixed(), counts.tea);`), {
      assumes: "no-outside-holder",
    });
  });

  test.each(["count", "#count"])(
    "may put a Proxy around an adapter of a class with `%s`",
    (field) => {
      const main = `
      import { observe } from "kit";
      interface Counter { next(): number }
      class Tally { ${field} = 0; next() { return ++this.${field}; } }
      function wrap(tally: Tally): Counter {
        return new Proxy({} as Counter, {
          get(_target, key) {
            const value = Reflect.get(tally, key);
            return typeof value === "function" ? value.bind(tally) : value;
          },
        });
      }
      console.log(observe(wrap(new Tally())).next());
    `;
      expectRewritten({ ...KIT, "main.ts": main }, { by: "adapter", assumes: "no-outside-holder" });
    },
  );

  test.each([
    `(_target, name: string) => () => console.log(name)`,
    `(_target, name: "close") => real[name].bind(real)`,
  ])("gets a new listener at each read from %s", (trap) => {
    const main = `
      import { listen } from "kit";
      const real = { close() { console.log("close"); } };
      const actions = new Proxy({} as { close(): void }, { get: ${trap} });
      console.log(listen(actions.close), listen(actions.close));
    `;
    expectRewritten({ ...KIT, "main.ts": main });
  });
});

describe("a forwarded member", () => {
  const BINDS = `typeof value === "function" ? value.bind(job) : value`;
  const LOGS = `typeof value === "function" ? (...args) => (console.log(key), value.apply(job, args)) : value`;
  const forwarding = (result, code) => ({
    "main.js": `class Job {
  name = "job";
  done = function (text) { return this.name + text; };
}
function wrap(job) {
  return new Proxy({}, {
    get(_target, key) {
      const value = job[key];
      return ${result};
    },
  });
}
const job = new Job();
const view = wrap(job);
${code}\n`,
  });

  test.each([BINDS, LOGS])("may be replaced by its own arguments: %s", (result) => {
    const code = `function swap() { job.done = () => "new"; return "!"; }\nconsole.log(view.done(swap()));`;
    expectRewritten(forwarding(result, code));
  });

  test.each([BINDS, LOGS])("may be no function at times: %s", (result) => {
    const code = `for (const off of [null, false, "no"]) {
  console.log(typeof view.done === "function" ? view.done("!") : view.done);
  job.done = off;
}`;
    expectRewritten(forwarding(result, code));
  });

  test("that is no function gets the trap's fallback", () => {
    const result = `typeof value === "function" ? value.bind(job) : () => "nothing"`;
    expectRewritten(forwarding(result, `job.done = null;\nconsole.log(view.done("!"));`));
  });

  test("that is no function is not logged before its call throws", () => {
    const code = `job.done = null;\ntry { view.done("!"); } catch (error) { console.log(error.name); }`;
    expectRewritten(forwarding(LOGS, code));
  });

  test("is not logged as an iterator where there is none", () => {
    const code = `view.done("!");
try { for (const item of wrap(JSON.parse("{}"))) console.log(item); } catch (error) { console.log(error.name); }`;
    expectRewritten(forwarding(LOGS.replace("log(key)", "log(String(key))"), code));
  });
});

test("a method that the language calls also had the Proxy as `this`", () => {
  const main = `
    class Meter {
      reading = 2;
      toJSON() { return this.reading; }
    }
    const real = new Meter();
    function connect() {
      console.log("connecting");
      return real;
    }
    const meter: Meter = new Proxy({} as Meter, { get: (_, key) => Reflect.get(connect(), key) });
    console.log(JSON.stringify([meter]));`;
  expectSameBehaviour(main, "unsafe adapter this-changes");
});

test.each(["byStatus[302]", 'new Map([[1, "ok"]]).get(2)', 'Date.now() < 0 && "ok"'])(
  "the key %s may be none of the names that are written out",
  (key) => {
    const main = `
      const byStatus = { 200: "ok" };
      const icon = new Proxy({}, { get: (_, name) => "<" + String(name) + ">" });
      console.log(icon[${key}]);`;
    expectLeft({ "main.js": main }, "computed-member", { recipe: "explicit-members" });
  },
);
