import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, expectSameBehaviour } from "../support/index.ts";
import { typeErrors } from "../support/run.ts";

const chosen = { by: "explicit-members" };
const only = { recipe: "explicit-members" };

const API = `interface Api {
  list(limit?: number): Promise<string[]>;
  drop(id: number): Promise<boolean>;
}
const send = async (name: string, args: unknown[]): Promise<unknown> => [name, ...args];
`;

describe("a client", () => {
  test.each([
    ['(_, key) => () => (key += "!")', "a! a!"],
    ["(_, key) => { let calls = 0; return () => key + ++calls; }", "a1 a1"],
  ])("starts the variables of `%s` afresh for each call", (trap, prints) => {
    const main = `const api = new Proxy({}, { get: ${trap} });\nconsole.log(api.a(), api.a());\n`;
    expectRewritten({ "main.js": main }, { ...chosen, prints });
  });

  test.each([
    ["", "manual opaque-trap"],
    ['if (typeof key === "symbol") return target[key];', "safe explicit-members"],
  ])("whose inherited toString asks a trap that starts with `%s` is %s", (guard, verdicts) => {
    const main = `const api: { getUser(): string } = new Proxy({} as any, {
        get(target, key: any) {
          ${guard}
          if (key.startsWith("get")) return () => key.slice(3);
          return target[key];
        },
      });
      console.log(api.getUser());
      console.log(api.toString());`;
    expectSameBehaviour(main, verdicts);
  });

  test("loses the guards that its names never meet", () => {
    const { files } = expectRewritten(
      `${API}
const SILENT = new Set(["then", "toJSON"]);

function createClient(prefix: string): Api {
  return new Proxy({} as Api, {
    get(_target, key) {
      if (typeof key === "symbol" || SILENT.has(key)) return undefined;
      const path = key.replace(/^./, "/$&");
      return (...args: unknown[]) => send(prefix + path, args);
    },
  });
}
const connect = async () => createClient("v1");
void connect().then((api) => api.list()).then((list) => console.log(list));
`.trimStart(),
      chosen,
    );
    expect(files["main.ts"]).not.toMatch(/SILENT|symbol/);
  });

  test("is made in an arrow function, from the names that JavaScript uses", () => {
    const project = {
      "main.js": `
        const remote = (service) => new Proxy({}, {
          get: (_, name) => (...args) => \`\${service}.\${name}(\${args})\`,
        })
        const users = remote('users')
        for (const name of ['find', 'find-all']) console.log(users[name](1))
        console.log(remote('jobs').run())
      `,
    };
    expectRewritten(project, chosen);
  });

  test("reads at each use what the trap read at each use", () => {
    const project = {
      "main.js": `
        let host = "a";
        const api = new Proxy({}, {
          get(_, name) {
            const url = host + "/" + name;
            return () => url;
          },
        });
        const early = api.ping;
        host = "b";
        console.log(early(), api.ping());
      `,
    };
    expectRewritten(project, chosen);
  });

  test("keeps a cache in its target, and the `this` around it", () => {
    const project = {
      "main.js": `
        class Socket {
          sent = 0;
          constructor() {
            this.calls = new Proxy({}, {
              get: (cache, name) => (cache[name] ??= () => name + ++this.sent),
            });
          }
        }
        const { calls } = new Socket();
        console.log(calls.open(), calls.close(), calls.open === calls.open);
      `,
    };
    expectRewritten(project, { ...chosen, unsafe: true });
  });

  test("that is awaited is assumed to have no `then`", () => {
    const project = `${API}
const api = new Proxy({} as Api, { get: (_, key: string) => (...args: unknown[]) => send(key, args) });
void (async () => api)().then((client) => client.drop(1)).then((done) => console.log(done));
`;
    const printed = { printedBefore: "", prints: "[ 'drop', 1 ]" };
    expectRewritten(project, { ...chosen, ...printed, assumes: "no-then-member" });
  });
});

test("a bag is written through its `set` trap, unless its type has every name", () => {
  const project = (type) => `
    const stored = new Map<string, string>();
    const prefs: ${type} = new Proxy({}, {
      get: (_, key: string) => stored.get("app." + key),
      set(_, key: string, value: string) {
        stored.set("app." + key, value);
        return true;
      },
    });
    prefs.theme = "dark";
    console.log(prefs.theme, prefs.font, stored);
  `;
  expectRewritten(project("{ theme?: string; font?: string }"), chosen);
  expectLeft(project("Record<string, string | undefined>"), "computed-member", {
    recipe: "explicit-members",
  });
});

test("a class gets a typed method for each name, by its prefix", () => {
  const project = `
    interface Shelf {
      findByTitle(title: string): string[];
      countByTitle(title: string): number;
    }

    class Shelf {
      books: Record<string, string>[] = [{ title: "Tides" }];

      constructor() {
        return new Proxy(this, {
          get(target, key, receiver) {
            if (typeof key !== "string" || key in target) return Reflect.get(target, key, receiver);
            const field = key.replace(/^\\w+By/, "").toLowerCase();
            if (key.startsWith("countBy")) return (value: string) => target.books.filter((book) => book[field] === value).length;
            return (value: string) => target.books.filter((book) => book[field] === value).map((book) => book.title);
          },
        });
      }
    }

    console.log(new Shelf().findByTitle("Tides"), new Shelf().countByTitle("Dunes"));
  `;
  const { files } = expectRewritten(project, chosen);
  expect(files["main.ts"]).toContain(`return this.#countBy("title", title);`);
  expect(files["main.ts"]).not.toContain("interface");
});

test.each([
  ["computed-member", "(...args) => name", "api[String(Date.now())]()"],
  ["keys-observed", "(...args) => name", "Object.keys(api), api.ping()"],
  ["split-state", "name", "(api.mode = 1), api.mode"],
  ["opaque-trap", "function () { return this.other; }", "api.ping()"],
  ["opaque-trap", "() => receiver", "api.ping()"],
])("leaves %s: %s", (code, value, uses) => {
  const main = `const api = new Proxy({}, { get: (_, name, receiver) => ${value} });\nconsole.log(${uses});\n`;
  expectLeft({ "main.js": main }, code, only);
});

test("a field's trap becomes a private method of its class", () => {
  const project = `interface Calls { ping(n: number): string }
class Socket {
  url = "u";
  readonly calls = new Proxy({} as Calls, {
    get: (_t, name: string) => (...args: unknown[]) => this.send(name, args),
  });
  private send(name: string, args: unknown[]): string { return this.url + name + args.join(); }
}
console.log(new Socket().calls.ping(1));
`;
  expect(expectRewritten(project, chosen).files["main.ts"]).toContain(`this.#callsMethod("ping")`);
});

test("a generic client lists all that its one caller's type has", () => {
  const project = `interface Calls { ping(n: number): string; pong(): string }
function createClient<T extends object>(base: string): T {
  return new Proxy({} as T, { get: (_t, name) => (...args: unknown[]) => base + String(name) + args.join() });
}
const c = createClient<Calls>("/");
console.log(c.ping(1));
`;
  expect(expectRewritten(project, chosen).files["main.ts"]).toContain(`("pong")`);
});

describe("a Proxy over a table", () => {
  const project = (code) => ({
    "main.js": `
      const units = { metre: { convert: (n) => n }, foot: { convert: (n) => n * 0.3 } };
      // Proxy for converting by a unit's name.
      const convert = new Proxy({}, { get: (_, unit) => units[unit].convert });
      ${code}`,
  });

  test.each([
    "for (const unit in units) console.log(convert[unit](2));",
    "console.log(Object.keys(units).filter((unit) => unit !== 'foot').map((unit) => convert[unit](2)));",
    "const found = Object.entries(units).find(([, one]) => one.convert(1) < 1); const [unit] = found; console.log(convert[unit](2));",
  ])("has the table's entries: %s", (code) => {
    const { files } = expectRewritten(project(code), chosen);
    expect(files["main.js"]).toContain("foot: units.foot.convert,");
    expect(files["main.js"]).toContain("// Object for converting by a unit's name.");
  });

  test.each([
    ["main.js", "{}", "id"],
    [
      "main.ts",
      "{} as { [Id in keyof typeof steps]: (n: number) => number }",
      "id: keyof typeof steps",
    ],
  ])("is made from a long table in %s, and so keeps up with it", (file, target, key) => {
    const entries = [..."abcde"].map((name, index) => `${name}: { run: (n = 0) => n + ${index} }`);
    const main = `
      const steps = { ${entries.join(", ")} };
      const run = new Proxy(${target}, { get: (_, ${key}) => steps[id].run });
      console.log(run.a(1), run.b(1), run.c(1), run.d(1), run.e(1));`;
    expect(expectRewritten({ [file]: main }, chosen).files[file]).toContain(
      "Object.entries(steps).map(([id, entry]) => [id, entry.run])",
    );
  });

  test("reads an entry at each use where it may be replaced", () => {
    expectRewritten(
      project("units.foot.convert = (n) => -n; console.log(convert.foot(2));"),
      chosen,
    );
  });

  test.each([
    "units.inch = units.foot; for (const unit in units) console.log(convert[unit](2));",
    "const names = Object.keys(units); names.push(String(Math.random())); for (const unit of names) convert[unit](2);",
    "for (const [, unit] of Object.entries(units)) console.log(convert[unit](2));",
  ])("is left where the key may be another: %s", (code) => {
    expectLeft(project(code), "computed-member", { recipe: "explicit-members" });
  });
});

test("the function that makes the members is named for one of them", () => {
  const { files } = expectRewritten(
    `
    const hostMethods = new Proxy({} as { quit(): string }, { get: (_, name: string) => () => name });
    console.log(hostMethods.quit());`,
    chosen,
  );
  expect(files["main.ts"]).toContain('quit: hostMethod("quit")');
});

test("the entries of a published table are read once, under an assumption", () => {
  const { files } = expectRewritten(
    {
      "package.json": '{ "name": "units", "main": "main.js" }',
      "main.js": `
        export const units = { foot: { convert: (n) => n * 0.3 } };
        const convert = new Proxy({}, { get: (_, unit) => units[unit].convert });
        console.log([2].map(convert.foot));`,
    },
    { ...chosen, assumes: "no-outside-holder" },
  );
  expect(files["main.js"]).toContain("foot: units.foot.convert,");
});

test("the key of a table's entry does not carry the entry to where the key goes", () => {
  const main = `
    const tools = { brush: { action: () => "painting" } };
    const use = new Proxy({} as { brush(): string }, {
      get: (_target, id: "brush") => tools[id].action,
    });
    for (const [id] of Object.entries(tools)) Reflect.set(globalThis, "last", id);
    console.log(use.brush());`;
  const { files } = expectRewritten(main, { by: "explicit-members" });
  expect(files["main.ts"]).toContain("brush: tools.brush.action");
});

describe("a client with many members", () => {
  const names = "abcdefghijklm".split("").map((letter) => `${letter}Job`);
  const client = (result: string) => `
    interface Jobs { ${names.map((name) => `${name}(id: number): ${result};`).join(" ")} }
    const jobs = new Proxy({} as Jobs, {
      get: (_target, method: string) => (...args: unknown[]) => method + args.join(),
    });
    console.log(jobs.aJob(1), jobs.mJob(2));`;

  test.each(["string", '"done"'])(
    "that return %s names each once, and the compiler checks the names",
    (result) => {
      const { files } = expectRewritten(client(result), { by: "explicit-members" });
      const text = files["main.ts"];
      expect(text).toContain("const jobs: Jobs = jobsMethodsNamed([");
      expect(text.match(/^function /gm)).toHaveLength(1);
      const errorsWith = (name: string) =>
        typeErrors({ ...files, "main.ts": text.replace('"bJob",', name) });
      expect(errorsWith("")).not.toEqual([]);
      expect(errorsWith('"bJob", "zJob",')).not.toEqual([]);
    },
  );
});
