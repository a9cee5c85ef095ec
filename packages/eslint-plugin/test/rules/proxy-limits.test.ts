// The rules read a trap by running it on paper. Nothing in a trap may crash or stall that reading.
import { describe, expect, test } from "vitest";
import { lint } from "../support/lint.ts";

const RULES = [
  "no-catch-all-proxy",
  "no-unguarded-get-trap",
  "no-recursive-trap",
  "no-partial-proxy",
  "no-proxied-private-state",
];

const times = (count, text, separator = "\n") =>
  Array.from({ length: count }, (_, n) => text(n)).join(separator);
const trap = (body) => `new Proxy(new Map(), { get(target, key, receiver) { ${body} } });`;
const WITNESS = "new Proxy({}, { get: (_, key) => witness[key] });";

// prettier-ignore
const PROGRAMS = [
  ["missing and spread arguments", "new Proxy(); new Proxy({}); new Proxy(...pair); new Proxy({}, ...rest); new Proxy({}, null); Proxy.revocable();"],
  ["traps that are no functions", "new Proxy({}, { get: 1, set: undefined, get has() { return has; }, [name]() {} });"],
  ["odd parameters", "new Proxy({}, { get(this: object, [first, , ...rest] = [], { length = 0, ...others } = {}) {} });"],
  ["generators and async traps", "new Proxy({}, { async *get(t, key) { yield* t[key]; for await (const x of key) yield x; } });"],
  ["odd expressions", trap("tag`${key}`; import(key); new.target; super.x; class A { static #x; static { #x in key; } } 1n + key; key.at(1n); -(2n ** 64n); delete key?.[0]; return /./v;")],
  ["odd statements", trap("a: for (;;) { b: do { switch (key) { default: continue a; case 1: break b; } } while (0); } using r = key; enum E {} debugger;")],
  ["handlers that define each other", "var a = { ...b }, b = { ...a, get: a.get }; new Proxy({}, a); var c = d, d = c; new Proxy(c, d);"],
  ["factories that call each other", "const f = () => g(), g = () => f(); new Proxy(f(), g()); new Proxy({}, { get: f() });"],
  ["classes that extend each other", "class A extends B {} class B extends A {} new Proxy(new A(), new B());"],
  ["a list that spreads itself", `const names = [...names, ...new Set(names)]; ${trap("return names.includes(key);")}`],
  ["a member that is its own value", "const o = {}; o.h = o.h.h; o.h.get = o.h.get; new Proxy(o.h, o.h);"],
  ["a key that grows", trap("return receiver[key + 'x'] + receiver[key.slice(1)];")],
  ["many branches", trap(times(300, (n) => `if (flag${n}) key = key + ${n}; else value = [value, key];`))],
  ["many names", trap(`switch (key) { ${times(400, (n) => `case 'k${n}': return receiver.k${n + 1} + receiver.k${n + 2};`)} }`)],
  ["a long chain of operators", trap(`return ${times(400, () => "key", " + ")};`)],
  ["a long chain of members", trap(`return target${".a(key)".repeat(200)};`)],
  ["helpers that fan out", `${times(30, (n) => `const f${n} = (key) => ${times(8, () => `f${n + 1}(key)`, " ?? ")};`)} ${trap("return f0(key);")}`],
  ["handlers that fan out", `${times(40, (n) => `const h${n} = { ...h${n + 1}, ...(flag ? h${n + 1} : h${n + 2}) };`)} new Proxy({}, h0);`],
  ["arguments that fan out", `${times(6, (n) => `const f${n} = (...all) => f${n + 1}(${times(40, () => "all", ", ")});`)} ${trap("return f0(key);")}`],
  ["a pattern that backtracks", trap("if (key === 'aaaaaaaaaaaaaaaa') return; return /^((((.*)*)*)*)*!$/.test(key) ? receiver[key] : 0;")],
];

describe.each(PROGRAMS)("%s", (_, code) => {
  test("stops no rule, and the next Proxy is still judged", () => {
    const reported = RULES.filter((rule) =>
      lint(rule, `${WITNESS}\n${code}`).some(({ line }) => line === 1),
    );
    expect(reported).toEqual(["no-catch-all-proxy", "no-partial-proxy"]);
  });
});
