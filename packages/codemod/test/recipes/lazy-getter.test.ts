import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, expectSameBehaviour, migrate } from "../support/index.ts";

const only = { recipe: "lazy-getter" };

const STORE = `
  export class Store {
    label: string | undefined = "main";
    rows: string[] = [];
    Row = class { id = 7; };
    constructor() { console.log("opened"); }
    add(row: string): number { return this.rows.push(row); }
    clear(): void { this.rows = []; }
  }
`;
const BOUND = `
  const value = Reflect.get(open(), key);
  return typeof value === "function" ? value.bind(open()) : value;`;
const UNBOUND = `return open()[key as keyof Store];`;

/** A lazy \`store\` with this trap, and a program that uses it. */
function lazy(main, { trap = BOUND, traps = "", extra = "" } = {}) {
  return {
    "store.ts": STORE,
    "lazy.ts": `import { Store } from "./store";
let opened: Store | undefined;
function open(): Store {
  return (opened ??= new Store());
}
${extra}
export const store = new Proxy({} as Store, {
  get(_target, key) {${trap}
  },${traps}
});
`,
    "main.ts": `import { store } from "./lazy";\nconsole.log("start");\n${main}\n`,
  };
}

describe("the getter", () => {
  test("is made of a trap that creates the object itself", () => {
    const { files } = expectRewritten(
      {
        "store.ts": STORE,
        "main.ts": `
          import { Store } from './store'

          let _store: Store | null = null

          /** Opens late. */
          const store: Store = new Proxy({} as Store, {
            get(_, prop, receiver) {
              if (typeof prop === 'symbol' || prop === 'then') return undefined
              // Once only.
              if (!_store) {
                _store = new Store()
              }
              // eslint-disable-next-line @typescript-eslint/no-explicit-any
              return (_store as any)[prop]
            },
          })

          console.log('start')
          console.log(store.add('a'), store.rows, new store.Row().id)
        `,
      },
      only,
    );
    expect(files["main.ts"]).toContain(
      "/** Opens late. */\nfunction getStore(): Store {\n  // Once only.\n  if (!_store) {",
    );
    expect(files["main.ts"]).not.toContain("eslint-disable");
  });

  test("wraps a function whose result may be null, and drops a handler that is left over", () => {
    const { files } = expectRewritten(
      `
        let cached: { port: number } | null = null;
        const load = () => (cached ??= Math.random() < 2 ? { port: 80 } : null);
        const handler: ProxyHandler<{ port: number }> = { get: (_t, key) => load()![key as "port"] };
        const APP_CONFIG = new Proxy({} as { port: number }, handler);
        console.log(APP_CONFIG.port);
      `,
      only,
    );
    expect(files["main.ts"]).toContain("return load()!;");
    expect(files["main.ts"]).toContain("getAppConfig().port");
    expect(files["main.ts"]).not.toContain("handler");
  });

  test("takes over the Proxy's comment, but not its deprecation", () => {
    const before = lazy("console.log(store.rows);");
    const withComment = (comment) => ({
      ...before,
      "lazy.ts": before["lazy.ts"].replace("export const", `${comment}\nexport const`),
    });
    expect(expectRewritten(withComment("// Lazy."), only).files["lazy.ts"]).toContain(
      "// Lazy.\nexport function open()",
    );
    expect(
      expectRewritten(withComment("/** @deprecated Use open(). */"), only).files["lazy.ts"],
    ).not.toContain("deprecated");
  });

  test.each([
    ["// Handy proxy that acts like the client", ""],
    ["/** An alias, for backwards compatibility. */", ""],
    ["// Callers go on writing\n// `store.rows` as before.", ""],
    ["// Each read goes through open().", ""],
    ["// Forwards every read to the real store.", ""],
    ...[
      "/** The legacy billing database. Write only in a transaction. */",
      "// Uses the service key. Requests are forwarded to the EU region.",
      "// An S3-compatible store, behind the corporate proxy.",
    ].map((comment) => [comment, `${comment}\n`]),
    [
      "/** The shop's store. */\n// A Proxy, so that callers need not change.",
      "/** The shop's store. */\n",
    ],
    [
      "// A Proxy, so that an import does not connect.",
      "// A getter, so that an import does not connect.\n",
    ],
  ])("keeps of `%s` only what holds for the getter", (comment, kept) => {
    const before = lazy("console.log(store.rows);");
    const text = before["lazy.ts"].replace("export const", `${comment}\nexport const`);
    const after = expectRewritten({ ...before, "lazy.ts": text }, only).files["lazy.ts"];
    expect(after.match(/^\/[/*].*\n/gm)?.join("") ?? "").toBe(kept);
    expect(after).toContain(`${kept}export function open()`);
  });
});

describe("modules", () => {
  test("renames default, namespace, dynamic and type imports, through barrels", () => {
    const before = lazy("");
    const { files } = expectRewritten(
      {
        ...before,
        "lazy.ts": `${before["lazy.ts"]}export default store;\nexport const alias = store;\n`,
        "star.ts": `export * from "./lazy";\n`,
        "named.ts": `export { default as db, store } from "./lazy";\nexport const version = 1;\n`,
        "types.ts": `import type { store } from "./lazy";\nexport type Rows = typeof store.rows;\n`,
        "main.ts": `
          import first, { alias } from "./lazy";
          import { db } from "./named";
          import * as all from "./star";
          import type { Rows } from "./types";

          const open = (rows: Rows) => rows.length;
          console.log(first.add("a"), alias.label, db.add("b"), open(all.store.rows));
          async function later() {
            const { store } = await import("./lazy");
            console.log(store.add("c"), (await import("./star")).store.label);
            await import("./named").then(({ db }) => console.log(db.rows));
          }
          void later();
        `,
      },
      only,
    );
    expect(files["types.ts"]).toContain(`ReturnType<typeof open>["rows"]`);
    expect(files["named.ts"]).toContain(`export { open } from "./lazy";`);
  });

  test.each([
    ["module.exports = { pool };", "const { pool } = require('./pool');"],
    ["exports.pool = pool;", "const pool = require('./pool').pool;"],
    ["module.exports = pool;", "const pool = require('./pool');"],
  ])("keeps CommonJS: %s", (exported, imported) => {
    const project = {
      "pool.js": `
        let real;
        const pool = new Proxy({}, {
          get: function (target, name) {
            if (real === undefined) real = { size: 2, query: (sql) => sql + '!' };
            return real[name];
          },
        });
        ${exported}
      `,
      "main.js": `${imported}\nconsole.log(pool.size, pool.query('a'));\n`,
    };
    expect(expectRewritten(project, only).files["main.js"]).toContain("getPool().size");
  });

  test("names a Proxy that is exported as it is made", () => {
    const trap = "{ get: (_, key) => (real ??= { size: 2 })[key] }";
    expectRewritten(
      {
        "pool.mjs": `let real;\n\nexport default new Proxy({}, ${trap});\n`,
        "cache.cjs": `let real;\n\nexports.cache = new Proxy({}, ${trap});\n`,
        "main.mjs": `import pool from "./pool.mjs";\nimport all from "./cache.cjs";\nconsole.log(pool.size, all.cache.size);\n`,
      },
      only,
    );
  });

  test("is not held up by a package that is named like its file", () => {
    const project = lazy("console.log(store.rows);", { extra: `import "@cloud/lazy";` });
    project["package.json"] = `{ "private": true, "dependencies": { "@cloud/lazy": "1" } }`;
    expect(migrate(project, only).sites.map(({ reason }) => reason)).toEqual([null]);
  });

  test("leaves a module that is passed on whole, published or mocked", () => {
    const passed = `import * as all from "./lazy";\nfor (const one of Object.values(all)) console.log(one.label);`;
    expectLeft(lazy(passed), "escapes", only);
    const manifest = `{ "name": "kit", "exports": "./lazy.ts" }`;
    expectLeft({ ...lazy("store.add('a');"), "package.json": manifest }, "published", only);
    const mock = `declare const jest: { mock(path: string): void };\njest.mock("./lazy");`;
    expectLeft({ ...lazy("store.add('a');"), "a.test.ts": mock }, "mocked", only);
  });
});

describe("this", () => {
  test("may change where the methods only read", () => {
    expectRewritten(lazy("console.log(store.add('a'));", { trap: UNBOUND }), only);
  });

  test("may not where a method's write is lost on the Proxy", () => {
    const main = "store.add('a'); store.clear(); console.log(store.rows);";
    expectLeft(lazy(main, { trap: UNBOUND }), "split-state", only);
    const traps = "\n  set: (_target, key, value) => Reflect.set(open(), key, value),";
    expectRewritten(lazy(`${main} store.label = "b";`, { trap: UNBOUND, traps }), only);
  });

  test("is lost by a method that is taken off its object", () => {
    expectLeft(lazy("console.log(['a'].map(store.add));"), "detached-method", only);
    expectRewritten(lazy("const { rows, label } = store; console.log(rows, label);"), only);
  });

  test("repairs a method that needs a private field", () => {
    const project = lazy("console.log(store.add('a'));", { trap: UNBOUND });
    project["store.ts"] = `export class Store { #n = 0; add(_: string) { return ++this.#n; } }`;
    const printed = { printedBefore: "start\nthrows TypeError", prints: "start\n1" };
    expect(expectRewritten(project, { ...only, ...printed }).sites[0].repairs).toBe(true);
  });
});

describe("the moment of creation", () => {
  const passes = `
    const count = (from: typeof store) => from.rows.length;
    function report() { return count(store); }
    console.log(report());`;

  test("is assumed not to matter where the Proxy is passed on", () => {
    expectRewritten(lazy(passes), { ...only, assumes: "initialisers-run" });
  });

  test("matters while the module loads, or if the object can be replaced", () => {
    expectLeft(lazy("const context = { store }; context.store.clear();"), "order-dependent", only);
    const extra = "export function close() { opened = undefined; }";
    expectLeft(lazy(passes, { extra }), "escapes", only);
  });

  test("stays where the member is read at once", () => {
    const main = `
      function size(other?: typeof store) { return (other ?? store).rows.length; }
      for (const name of ["label", "rows"] as const) console.log(store[name], size());`;
    expectRewritten(lazy(main), only);
  });
});

test("leaves what only the Proxy answers", () => {
  expectLeft(lazy("console.log(Object.keys(store));"), "keys-observed", only);
  expectLeft(lazy("console.log('rows' in store);"), "member-observed", only);
  expectLeft(lazy("store.label = 'b'; console.log(store.label);"), "split-state", only);
  const trap = `if (key === "label") return "lazy";${BOUND}`;
  expectLeft(lazy("console.log(store.label);", { trap }), "opaque-trap", only);
});

test("leaves a member that a test has narrowed", () => {
  expectLeft(lazy("if (store.label) console.log(store.label.length);"), "type-error", only);
});

test("reports every obstacle", () => {
  const main =
    "console.log(Object.keys(store)); store.label = 'b'; const { add } = store; add('a');";
  const [site] = migrate(lazy(main), only).sites;
  expect(site.reasons.map(({ code }) => code)).toEqual(
    expect.arrayContaining(["keys-observed", "split-state", "detached-method"]),
  );
});

describe("a function that makes lazy Proxies", () => {
  const project = (main) => ({
    "store.ts": STORE,
    "lazy.ts": `
      // Returns a Proxy that makes its object on first use.
      export function lazy<T extends object>(make: () => T): T {
        let made: T | undefined;
        return new Proxy({} as T, {
          get(_target, key) {
            made ??= make();
            const value = Reflect.get(made, key);
            return typeof value === "function" ? value.bind(made) : value;
          },
        });
      }`,
    "services.ts": `
      import { lazy } from "./lazy";
      import { Store } from "./store";
      export const store = lazy(() => new Store());
      export const limits: { rows: number } = lazy(() => ({ rows: 3 }));`,
    "main.ts": `
      import { lazy } from "./lazy";
      import { limits, store } from "./services";
      console.log("loaded", typeof lazy);
      ${main}`,
  });

  test("returns getters", () => {
    const { files } = expectRewritten(
      project(`console.log(store.add("a"), store.add("b"), limits.rows);`),
      { by: "lazy-getter" },
    );
    expect(files["lazy.ts"]).toContain("// Returns a getter that makes its object on first use.");
    expect(files["services.ts"]).toContain("export const getStore = lazy(() => new Store());");
    expect(files["main.ts"]).toContain("getLimits().rows");
  });

  test("is left where one result has no name", () => {
    const { changed } = migrate(
      project(`console.log(store.label, limits.rows, lazy(() => ({ size: 1 })).size);`),
      only,
    );
    expect(changed).toEqual({});
  });

  test("is left where one result is used as no getter can be", () => {
    expectLeft(project(`console.log(store.label, Object.keys(limits));`), "keys-observed", only);
  });
});

test.each([`mail.open = fake;`, `spyOn(mail, "open", fake);`])(
  "importers do not call an exported getter that a test replaces: %s",
  (stub) => {
    const { sites } = expectRewritten({
      "mail.js": `let client;
function open() {
  return (client ??= { host: "real" });
}
const mailer = new Proxy({}, { get: (_, key) => open()[key] });
module.exports = { mailer, open };
`,
      "main.js": `const mail = require("./mail");
const fake = () => ({ host: "fake" });
const spyOn = (owner, name, value) => { owner[name] = value; };
${stub}
console.log(mail.mailer.host);
`,
    });
    expect(sites).toHaveLength(1);
  },
);

describe("a file that has the Proxy under two names", () => {
  const barrel = { "barrel.ts": `export { store as storage } from "./lazy";\n` };
  const main = `import { storage } from "./barrel";\nconsole.log(store.add("a"), storage.add("b"));`;

  test("imports the getter under two", () => {
    expectRewritten({ ...lazy(main), ...barrel }, only);
  });

  test("calls the getter that it imports already", () => {
    const project = lazy(`import { open } from "./lazy";\n${main}\nopen().clear();`, {
      extra: "export { open };",
    });
    const { files } = expectRewritten({ ...project, ...barrel }, only);
    expect(files["main.ts"]).toContain(`open().add("a"), open().add("b")`);
  });
});

test("a getter that would hide another new one waits for the next run", () => {
  const main = `let shared;
const db = new Proxy({}, { get: (_target, key) => (shared ??= { name: "shared" })[key] });
function names() {
  let own;
  const _db = new Proxy({}, { get: (_target, key) => (own ??= { name: "own" })[key] });
  return [db.name, _db.name].join();
}
console.log(names());
`;
  const first = expectSameBehaviour({ "main.js": main }, "safe lazy-getter, manual overlap");
  expectRewritten(first.files, { ...only, prints: "shared,own" });
});
