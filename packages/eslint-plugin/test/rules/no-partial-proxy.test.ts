import ts from "typescript";
import { describe, expect, test } from "vitest";
import { lint, suggested } from "../support/lint.ts";
import { programOf } from "../support/program.ts";
import { run } from "../support/run.ts";

const RULE = "no-partial-proxy";

const GET = "get: (target, key) => inner[key]";
const proxy = (traps, target = "{}") => `const view = new Proxy(${target}, { ${traps} });`;

describe("reports", () => {
  // prettier-ignore
  test.each([
    ["no `set` trap", proxy(GET), "`view` reads from `inner` but has no `set` trap"],
    ["no `has` or `ownKeys` trap", proxy(GET), "With no `has` or `ownKeys` trap, `in` and `Object.keys` see only the target."],
    ["no `ownKeys` trap", proxy(`${GET}, has: (_, key) => key in inner`), "With no `ownKeys` trap, `Object.keys` sees only"],
    ["a fallback", proxy("get: (target, key) => key in target ? target[key] : target.row[key]", "this"), "never reaches `target.row`"],
    ["bound methods", proxy("get(_, key) { const value = client()[key]; return typeof value === 'function' ? value.bind(client()) : value; }"), "reads from `client()`"],
    ["a `set` trap that writes to the target", proxy(`${GET}, set(target, key, value) { target[key] = value; return true; }`), "its `set` trap writes to the target"],
    ["a `set` trap that is Reflect's", proxy(`${GET}, set: (...args) => Reflect.set(...args)`), "its `set` trap writes to the target"],
  ])("%s", (_, code, words) => {
    expect(lint(RULE, code).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });
});

describe("leaves alone", () => {
  // prettier-ignore
  test.each([
    ["forwarded writes", proxy(`${GET}, set: (_, key, value) => Reflect.set(inner, key, value)`)],
    ["writes to both", proxy(`${GET}, set(target, key, value) { target[key] = inner[key] = value; return true; }`)],
    ["writes to whichever has the key", proxy(`${GET}, set(target, key, value) { (key in inner ? inner : target)[key] = value; return true; }`)],
    ["writes passed to a function", proxy(`${GET}, set(target, key, value) { target[key] = value; save(key, value); return true; }`)],
    ["a `set` trap that throws", proxy(`${GET}, set() { throw new TypeError(); }`)],
    ["a `set` trap that declines", proxy(`${GET}, set: () => false`)],
    ["a `set` trap from elsewhere", proxy(`${GET}, set: readOnly`)],
    ["a `defineProperty` trap", proxy(`${GET}, defineProperty: (_, key, how) => Reflect.defineProperty(inner, key, how)`)],
    ["an overlay", proxy("get: (t, key) => key in t ? t[key] : inner[key], set: (t, key, value) => Reflect.set(t, key, value)")],
    ["a frozen target", proxy(GET, "Object.freeze({})")],
    ["a spread that may hold a `set` trap", proxy(`...shared, ${GET}`)],
    ["a handler that is filled by name", `const traps = { ${GET} }; for (const name of names) traps[name] = refuse; new Proxy({}, traps);`],
    ["a handler that is filled by Object.assign", `const traps = { ${GET} }; Object.assign(traps, writes); new Proxy({}, traps);`],
    ["its own target", proxy(GET, "inner")],
    ["remote calls", proxy("get: (_, key) => (...args) => inner[key](...args)")],
    ["values made from a table", proxy("get: (_, key) => factories[key]?.(context)")],
    ["a default", proxy("get: (target, key) => target[key] ?? 0")],
  ])("%s", (_, code) => {
    expect(lint(RULE, code)).toEqual([]);
  });
});

describe("the `set` trap that it suggests", () => {
  const around = (code) =>
    `const inner = { volume: 1 }; ${code} view.volume = 2; console.log(inner.volume);`;

  // prettier-ignore
  test.each([
    ["an arrow", proxy(GET)],
    ["a trailing comma", proxy(`${GET},`)],
    ["a local alias", `const open = () => inner; ${proxy("get(_, key) { const real = open(); return real[key]; }")}`],
    ["a lazy object", `let real; const open = () => inner; ${proxy("get(_, key) { real ??= open(); return real[key]; }")}`],
    ["a field of the target", proxy("get: (row, key) => key in row ? row[key] : row.cells[key]", "{ cells: inner }")],
    ["a field of the handler", proxy("held: inner, get(_, key) { return this.held[key]; }")],
    ["an object called `value`", `const value = inner; ${proxy("get: (_, key) => value[key]")}`],
    ["a class", "class Traps { held = inner; get(_, key) { return this.held[key]; } } const view = new Proxy({}, new Traps());"],
  ])("reaches the object, for %s", (_, code) => {
    const [repaired] = suggested(RULE, around(code));
    expect(run(around(code))).toBe("1");
    expect(run(repaired)).toBe("2");
    expect(lint(RULE, repaired)).toEqual([]);
  });

  test("leaves the target's own members with the target", () => {
    const code = `const inner = {}; ${proxy("get: (t, key) => key in t ? t[key] : inner[key]", "{ id: 1 }")} view.id = 2; console.log(view.id, inner.id);`;
    expect(suggested(RULE, code).map(run)).toEqual(["2 undefined"]);
  });

  test("compiles where the handler has no type", () => {
    const code =
      "const inner = {}; const traps = { get: (_: object, key: string) => Reflect.get(inner, key) }; new Proxy({}, traps);";
    const [repaired] = suggested(RULE, code);
    const program = programOf({ "main.ts": repaired });
    const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith("/main.ts"));
    expect(repaired).toContain("set:");
    expect(
      program
        .getSemanticDiagnostics(file)
        .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n")),
    ).toEqual([]);
  });

  test.each([
    "get: (_, key) => first[key] ?? second[key]",
    "get(_, key) { for (const layer of layers) if (key in layer) return layer[key]; }",
  ])("is not offered where no one object can be named: %s", (traps) => {
    expect(lint(RULE, proxy(traps))).toHaveLength(1);
    expect(suggested(RULE, proxy(traps))).toEqual([]);
  });
});
