import { describe, expect, test } from "vitest";
import { expectMarked, lint, suggested } from "../support/lint.ts";
import { run } from "../support/run.ts";

const RULE = "no-recursive-trap";

const proxy = (traps) => `const bag = new Proxy({ size: 1 }, { ${traps} });`;
const USE = `bag.size = 2; console.log(bag.size, bag.other, "size" in bag, Object.keys(bag).join(), delete bag.other);`;

// Each program is also run, so that the overflow decides which list it belongs to.
describe("reports", () => {
  // prettier-ignore
  test.each([
    ["the receiver", proxy("get: (target, key, receiver) => «receiver[key]»")],
    ["its own name", proxy("get: (target, key) => «bag[key]»")],
    ["Reflect.get", proxy("get: (target, key, receiver) => «Reflect.get(receiver, key)»")],
    ["an alias", proxy("get(target, key, receiver) { const self = receiver; return «self[key]»; }")],
    ["a fixed name that no branch ends", proxy("get(target, key) { return «bag.size» && target[key]; }")],
    ["a miss", proxy("get: (target, key) => (key in target ? target[key] : «bag[key]»)")],
    ["two names that lead to each other", proxy("get(target, key) { if (key === 'size') return «bag.other»; if (key === 'other') return «bag.size»; }")],
    ["a helper", `const read = (object, name) => «object[name]»; ${proxy("get: (target, key, receiver) => read(receiver, key)")}`],
    ["a template", proxy("get(target, key, receiver) { «`${receiver}`»; return target[key]; }")],
    ["JSON.stringify", proxy("get(target, key, receiver) { «JSON.stringify(receiver)»; return target[key]; }")],
    ["a write", proxy("set(target, key, value, receiver) { «receiver[key] = value»; return true; }")],
    ["Reflect.set", proxy("set: (target, key, value, receiver) => «Reflect.set(receiver, key, value)»")],
    ["`in`", proxy("has: (target, key) => «key in bag»")],
    ["Object.keys", proxy("ownKeys: (target) => «Object.keys(bag)»")],
    ["`delete`", proxy("deleteProperty: (target, key) => «delete bag[key]»")],
    ["two traps that lead to each other", proxy("get: (target, key) => «key in bag», has: (target, key) => «bag[key]»")],
    ["a variable that the Proxy took over", "let bag = { size: 1 }; bag = new Proxy(bag, { get: (target, key) => «bag[key]» });"],
    ["a field", "class Box { constructor() { this.bag = new Proxy({}, { get: (target, key) => «this.bag[key]» }); } } const { bag } = new Box();"],
  ])("%s", (_, marked) => {
    expectMarked(RULE, marked);
    expect(run(marked.replace(/[«»]/g, "") + USE)).toMatch(/^throws RangeError/);
  });

  test("a shared handler once", () => {
    expectMarked(
      RULE,
      "const traps = { get: (t, key, self) => «self[key]» }; new Proxy(a, traps); new Proxy(b, traps);",
    );
  });

  test("the access and the trap by name", () => {
    expect(lint(RULE, proxy("has: (target, key) => key in bag"))[0].message).toBe(
      "`key in bag` goes through the Proxy itself, so the `has` trap runs again and again until the stack overflows. Use the target instead of `bag`.",
    );
  });
});

describe("leaves alone", () => {
  // prettier-ignore
  test.each([
    ["a receiver that is passed on", proxy("get: (t, key, receiver) => Reflect.get(t, key, receiver), set: (t, key, value, receiver) => Reflect.set(t, key, value, receiver)")],
    ["a name that another branch answers", proxy("get: (target, key) => (key === 'other' ? bag.size : target[key])")],
    ["a name that the target has", proxy("get: (target, key) => (key in target ? target[key] : bag.size)")],
    ["a shorter key", proxy("get: (target, key) => (key.startsWith('o') ? bag[key.slice(1)] : target[key])")],
    ["a function that runs later", proxy("get: (target, key) => () => bag[key]")],
    ["a callback that runs later", `const later = []; ${proxy("get(target, key) { later.push(() => bag[key]); return target[key]; }")}`],
    ["a trap that the handler lacks", proxy("set: (target, key, value) => bag[key] === value || Reflect.set(target, key, value)")],
    ["a flag", `let busy = false; ${proxy("get(target, key) { if (busy) return target[key]; busy = true; const value = bag[key]; busy = false; return value; }")}`],
    ["a write that a key check ends", proxy("set(target, key, value) { target[key] = value; if (key !== 'dirty') bag.dirty = true; return true; }")],
    ["a write that a changed value ends", proxy("set(target, key, value) { if (target[key] === value) return true; target[key] = value; bag.dirty = true; return true; }")],
    ["a miss that is filled first", proxy("get(target, key) { if (key in target) return target[key]; target[key] = 0; return bag[key]; }")],
    ["the original under another name", "let bag = {}; const plain = bag; bag = new Proxy(bag, { get: (target, key) => plain[key] });"],
    ["the original of a patched member", "const app = {}; Object.assign(app, { bag: {} }); const plain = app.bag; app.bag = new Proxy({}, { get: (target, key) => plain[key] }); const { bag } = app;"],
    ["a Proxy from the same function", "const chain = (depth) => new Proxy({}, { get: (target, key) => (depth > 2 ? key : chain(depth + 1)[key]) }); const bag = chain(0);"],
    ["a parent from the same function", "function scope(parent) { const self = new Proxy({}, { get: (target, key) => target[key] ?? parent?.[key] }); return self; } const bag = scope(scope());"],
    ["a parent from the same class", "class Scope { constructor(parent) { this.parent = parent; this.vars = new Proxy({}, { get: (t, key) => this.parent?.vars[key] }); } } const bag = new Scope(new Scope()).vars;"],
    ["the last Proxy of a pile", "let bag = {}; for (const n of [1, 2]) { const below = bag; bag = new Proxy({}, { get: (t, key) => below[key] }); }"],
  ])("%s", (_, code) => {
    expect(lint(RULE, code)).toEqual([]);
    expect(run(code + USE)).not.toMatch(/throws/);
  });
});

describe("the suggestion", () => {
  // prettier-ignore
  test.each([
    ["get: (target, key, receiver) => receiver[key]", "Reflect.get(target, key)"],
    ["get: (raw, key, receiver) => Reflect.get(receiver, key)", "Reflect.get(raw, key)"],
    ["get: (target, key) => bag.size && target[key]", 'Reflect.get(target, "size") &&'],
    ["set(target, key, value, receiver) { receiver[key] = value; return true; }", "Reflect.set(target, key, value)"],
    ["has: (target, key) => key in bag", "key in target"],
    ["ownKeys: (target) => Object.keys(bag)", "Object.keys(target)"],
  ])("uses the target in `%s`", (traps, text) => {
    const [repaired] = suggested(RULE, proxy(traps) + USE);
    expect(repaired).toContain(text);
    expect(run(repaired)).toBe("2 undefined true size true");
  });

  test.each([
    "get: ({ size }, key) => bag[key]",
    "get(target, key) { { const target = 1; return bag[key]; } }",
  ])("is not offered where the target has no name: %s", (traps) => {
    expect(lint(RULE, proxy(traps))).toHaveLength(1);
    expect(suggested(RULE, proxy(traps))).toEqual([]);
  });
});
