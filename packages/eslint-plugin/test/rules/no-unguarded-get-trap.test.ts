import { describe, expect, test } from "vitest";
import { lint, suggested } from "../support/lint.ts";
import { run } from "../support/run.ts";

const RULE = "no-unguarded-get-trap";

const trap = (body, target = "{}") =>
  `const api = new Proxy(${target}, { get(target, key) { ${body} } });`;

describe("reports", () => {
  // prettier-ignore
  test.each([
    ["a function for any name", trap("return () => send(key);"), "`api` invents a function for `then` and `toJSON`"],
    ["only `then` screened", trap("if (key === 'then') return; return () => send(key);"), "for `toJSON`, so `JSON.stringify`"],
    ["only `toJSON` screened", trap("if (key === 'toJSON') return; return () => send(key);"), "for `then`, so `await`"],
    ["only symbols screened", trap("if (typeof key !== 'string') return; return () => send(key);"), "Return early for `then` and `toJSON`."],
    ["a list without them", trap("if (['inspect'].includes(key)) return; return () => send(key);"), "invents"],
    ["a prefix that they have", trap("if (key.startsWith('t')) return () => send(key);"), "invents"],
    ["a wrapper around whatever is there", trap("return (...args) => target[key](...args);", "service"), "invents"],
    ["a bound method from elsewhere", trap("return socket.call.bind(socket, key);"), "invents"],
    ["a Proxy around a function", "const route = (path) => new Proxy(() => {}, { get: (_, key) => route([...path, key]) });", "invents"],
    ["`+`", trap("return 'icon-' + key;"), "joins its key to a string in `'icon-' + key`"],
    ["`+=`", trap("path += key;"), "joins"],
    ["a template", trap("log(`read ${key}`); return target[key];"), "joins"],
    ["a template in a helper", `const label = (name) => \`<\${name}>\`; ${trap("return label(key);")}`, "joins"],
    ["a template in an error", trap("if (key in target) return target[key]; throw new Error(`No ${key}`);"), "joins"],
  ])("%s", (_, code, words) => {
    expect(lint(RULE, code).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });
});

describe("leaves alone", () => {
  // prettier-ignore
  test.each([
    ["comparisons", trap("if (key === 'then' || key === 'toJSON') return; return () => send(key);")],
    ["a Set", `const SKIP = new Set(['then', 'toJSON']); ${trap("return SKIP.has(key) ? undefined : () => send(key);")}`],
    ["an imported list", trap("return RESERVED.includes(key) ? undefined : () => send(key);")],
    ["an imported predicate", trap("return isReserved(key) ? undefined : () => send(key);")],
    ["a pattern", trap("return /^(?:then|toJSON)$/.test(String(key)) ? undefined : () => send(key);")],
    ["a prefix that they lack", trap("if (String(key).startsWith('fetch')) return () => send(key);")],
    ["a target that has them", trap("return key in target ? target[key] : () => send(key);", "{ then: undefined, toJSON: undefined }")],
    ["a `then` made on purpose", trap("if (key === 'then') return (done) => ready.then(done); if (key !== 'toJSON') return () => send(key);")],
    ["an `apply` trap that answers them", "const route = (path) => new Proxy(() => {}, { get: (_, key) => key === 'then' ? undefined : route([...path, key]), apply: () => path.at(-1) === 'toJSON' ? 'route' : send(path) });"],
    ["forwarding", trap("const value = inner[key]; return typeof value === 'function' ? value.bind(inner) : value;")],
    ["wrapping the methods that exist", trap("return typeof target[key] === 'function' ? () => target[key]() : target[key];", "service")],
    ["a default that cannot be called", trap("return target[key] ?? 0;")],
    ["String(key)", trap("return `icon-${String(key)}`;")],
    ["key.toString()", trap("return 'icon-' + key.toString();")],
    ["a join after a test of the type", trap("return typeof key === 'string' ? `icon-${key}` : undefined;")],
    ["a join for listed keys", trap("if (key === 'a' || key === 'b') return `icon-${key}`;")],
    ["a join that is caught", trap("try { return `icon-${key}`; } catch { return undefined; }")],
  ])("%s", (_, code) => {
    expect(lint(RULE, code)).toEqual([]);
  });
});

describe("the key guard", () => {
  const USE = `
    console.log(typeof api.then, JSON.stringify({ api }), api.ping());`;

  // prettier-ignore
  test.each([
    ["a method", trap("return () => key;")],
    ["an arrow", "const api = new Proxy({}, { get: (_, name) => () => name });"],
    ["an arrow with a comma list", "const api = new Proxy({}, { get: (_, name) => (0, () => name) });"],
    ["a directive", trap("'use strict'; return () => key;")],
    ["no semicolons", "const api = new Proxy({}, {\n  get(_, key) {\n    [key] = [key]\n    return () => key\n  }\n})"],
    ["a special case with no semicolon", "const api = new Proxy({}, { get(_, key) { if (key === 'id') return 1\n return () => key } })"],
  ])("ends the invented members of %s", (_, code) => {
    const [repaired] = suggested(RULE, code + USE);
    expect(run(code + USE)).toBe('function {"api":"toJSON"} ping');
    expect(run(repaired)).toBe('undefined {"api":{}} ping');
    expect(lint(RULE, repaired)).toEqual([]);
  });

  test("ends the TypeError of a join", () => {
    const code = `${trap("return 'icon-' + key;")} console.log(api.home, Object.prototype.toString.call(api));`;
    expect(run(code)).toMatch(/^throws TypeError/);
    expect(suggested(RULE, code).map(run)).toEqual(["icon-home [object Object]"]);
  });

  test("keeps what the target has", () => {
    const code = `${trap("log(`${key}`); return target[key];", "[1, 2]")} function log() {} console.log([...api].join());`;
    expect(run(code)).toMatch(/^throws TypeError/);
    expect(suggested(RULE, code).map(run)).toEqual(["1,2"]);
  });

  test.each([
    "if (key === RAW) return 'raw'; return () => key;",
    "switch (key) { case RAW: return 'raw'; default: return () => key; }",
  ])("keeps a symbol that the trap answers on purpose: %s", (body) => {
    const code = `const RAW = Symbol(); ${trap(body)} console.log(api[RAW], api.then);`;
    expect(suggested(RULE, code).map(run)).toEqual(["raw undefined"]);
  });

  test("follows the file's layout", () => {
    const lines = [
      "new Proxy({}, {",
      "\tget(_, key) {",
      "\t\t// remote",
      "\t\treturn () => send('v1', key)",
      "\t}",
      "})",
    ];
    const guard =
      "\t\tif (typeof key === 'symbol' || key === 'then' || key === 'toJSON') return undefined";
    expect(suggested(RULE, lines.join("\r\n"))).toEqual([
      lines.toSpliced(2, 0, guard).join("\r\n"),
    ]);
  });

  test("is not offered where the key has no name", () => {
    expect(lint(RULE, "new Proxy({}, { get: () => () => {} });")).toEqual([
      expect.not.objectContaining({ suggestions: expect.anything() }),
    ]);
  });
});
