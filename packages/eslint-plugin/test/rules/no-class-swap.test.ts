import { expect, test } from "vitest";
import { expectMarked, lint } from "../support/lint.ts";

const RULE = "no-class-swap";
const CLASSES = `
  class Crate { size = 1; }
  class Gift extends Crate { #note = ""; ribbon = "red"; constructor() { super(); this.to = ""; } }
`;

test.each([
  `«Object.setPrototypeOf»(crate, Gift.prototype);`,
  `«Reflect.setPrototypeOf»(crate, Gift.prototype);`,
  `«globalThis.Object["setPrototypeOf"]»(crate, Gift.prototype);`,
  `«Object.setPrototypeOf.call»(null, crate, Gift.prototype);`,
  `«crate.__proto__» = Gift.prototype;`,
  `const key = "__proto__"; «crate[key]» = Gift.prototype;`,
  `const key = "__proto__" + ""; «crate[key]» = Gift.prototype;`,
  `const { setPrototypeOf: set } = Object; «set»(crate, Gift.prototype);`,
  `const set = Object.setPrototypeOf || fallback; «set»(crate, Gift.prototype);`,
  `import set from "setprototypeof"; «set»(crate, Gift.prototype);`,
  `const set = require("setprototypeof"); «set»(request, app.request);`,
  `«Object.setPrototypeOf»(JSON.parse(text), Gift.prototype);`,
  `«Object.setPrototypeOf»({ size: 2 }, Gift.prototype);`,
  `«Object.setPrototypeOf»({ ...crate }, Object.getPrototypeOf(crate));`,
  `«Object.setPrototypeOf»(crate, roles[name].prototype);`,
  `«Object.setPrototypeOf»(crate, isGift ? Gift.prototype : null);`,
  `class Box { constructor(inner) { «Object.setPrototypeOf»(inner, Box.prototype); } }`,
  `class Box { constructor() { «Object.setPrototypeOf»(this, Gift.prototype); } }`,
  `class Box { wrap() { «Object.setPrototypeOf»(this, Gift.prototype); } }`,
  `function become(object, proto) { «Object.setPrototypeOf»(object, proto); }`,
])("reports %s", (code) => {
  expectMarked(RULE, CLASSES + code, { file: "main.js" });
});

test.each([
  `Object.setPrototypeOf(table, null);`,
  `Object.setPrototypeOf(table, Object.prototype);`,
  `const table = { __proto__: Gift.prototype };`,
  `Object.setPrototypeOf(Child.prototype, Parent.prototype); Object.setPrototypeOf(Child, Parent);`,
  `function extend(sub, base) { Object.setPrototypeOf(sub, base); sub.prototype = Object.create(base.prototype); }`,
  `class Late extends Error { constructor() { super(); Object.setPrototypeOf(this, Late.prototype); } }`,
  `class Late extends Error { constructor() { super(); const p = new.target.prototype; this.__proto__ = p; } }`,
  `function Late() { var _this = Error.call(this) || this; Object.setPrototypeOf(_this, Late.prototype); return _this; }`,
  `function Late() { const error = new Error(); Object.setPrototypeOf(error, Late.prototype); return error; }`,
  `new Proxy(Crate, { construct: (t, args, next) => Object.setPrototypeOf(new t(...args), next.prototype) });`,
  `new Proxy(crate, { setPrototypeOf: (target, proto) => Reflect.setPrototypeOf(target, proto) });`,
  `var set = Object.setPrototypeOf || function (o, p) { o.__proto__ = p; };`,
  `function _inherits$1(a, b) { Object.setPrototypeOf(a, b); }`,
  `const call = () => 1; Object.setPrototypeOf(call, Gift.prototype);`,
  `fs.read = function () {}; if (canSet) Object.setPrototypeOf(fs.read, original);`,
  `const cursorProto = Object.setPrototypeOf({ next() {} }, Object.getPrototypeOf(iterator));`,
  `const members = { open() {} }; members.__proto__ = Crate.prototype; Box.prototype = members;`,
  `Object.setPrototypeOf({ x: 1 }, methods);`,
  `function emit(Object) { Object.setPrototypeOf(crate, Gift.prototype); }`,
  `var a = b, b = a; a(crate, Gift.prototype); // setPrototypeOf`,
  `Object.setPrototypeOf(...both); Object.setPrototypeOf();`,
])("leaves %s", (code) => {
  expectMarked(RULE, CLASSES + code, { file: "main.js" });
});

test("sees through TypeScript's wrappers", () => {
  expectMarked(RULE, `${CLASSES} «(crate as any).__proto__» = Gift.prototype satisfies object;`);
});

test.each([
  ["new Crate(), Gift.prototype", "no constructor runs to initialise `#note`, `ribbon` and `to`."],
  ["JSON.parse(text), Crate.prototype", "is plain data that will pass for a `Crate`"],
  ["data, roles[name].prototype", "is turned into an object with the `prototype` of `roles[name]`"],
  ["crate, Gift.prototype); Gift.call(crate", "for everyone who holds it. Wrap"],
  ["request, app.request", "`request` gets `app.request` as its prototype"],
])("says what goes wrong with %s", (operands, words) => {
  const [report] = lint(RULE, `${CLASSES} Object.setPrototypeOf(${operands});`);
  expect(report.message).toContain(words);
});

test("spares the classes that are allowed", () => {
  const code = `${CLASSES}
    Object.setPrototypeOf(a, Gift.prototype);
    Object.setPrototypeOf(b, app.request);
    «Object.setPrototypeOf»(c, Crate.prototype);`;
  expectMarked(RULE, code, { options: { allow: ["Gift", "request"] } });
});

test.each([
  `crate["__proto__".padEnd(9)] = Gift.prototype;`,
  `crate["__proto__" + (2n ** 64n ? "" : "")] = Gift.prototype;`,
])("runs no call and no arithmetic to read the key of %s", (code) => {
  expectMarked(RULE, CLASSES + code, { file: "main.js" });
});

test("a type hides no value of its name", () => {
  const code = `const set = Object.setPrototypeOf;
    function wrap(crate) { interface set {} «set»(crate, Gift.prototype); }`;
  expectMarked(RULE, CLASSES + code);
});

test("tells a constructor's argument from its own object", () => {
  const code = `class Shelf { constructor(items) { return «Object.setPrototypeOf»(items, new.target.prototype); } }`;
  expectMarked(RULE, code, { file: "main.js" });
});

test("knows that a variable was just given a fresh object", () => {
  const code = `function chain(table, parent) { table = {}; Object.setPrototypeOf(table, parent); }`;
  expectMarked(RULE, code, { file: "main.js" });
});
