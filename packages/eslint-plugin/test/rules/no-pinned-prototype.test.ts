import { expect, test } from "vitest";
import { expectMarked, suggested } from "../support/lint.ts";
import { run } from "../support/run.ts";

const RULE = "no-pinned-prototype";
const error = (body, modifier = "") =>
  `class Late extends Error { ${modifier} constructor() { super(); ${body} } }`;

test.each([
  error(`«Object.setPrototypeOf»(this, Late.prototype);`),
  error(`«(this as any).__proto__» = Late.prototype;`),
  error(`const own = Late.prototype; «Reflect.setPrototypeOf»(this, own);`),
  `function Late() { «Object.setPrototypeOf»(this, Late.prototype); }`,
])("reports %s", (code) => {
  expectMarked(RULE, code);
});

test.each([
  error(`Object.setPrototypeOf(this, new.target.prototype);`),
  error(`Object.setPrototypeOf(this, (new.target ?? Late).prototype);`),
  error(`Object.setPrototypeOf(this, this.constructor.prototype);`),
  error(`if (new.target === Late) Object.setPrototypeOf(this, Late.prototype);`),
  error(`Object.setPrototypeOf(this, Late.prototype);`, "private"),
  error(`Object.setPrototypeOf(cause, Late.prototype);`),
  `class Late { reset() { Object.setPrototypeOf(this, Late.prototype); } }`,
])("leaves %s", (code) => {
  expectMarked(RULE, code);
});

test("its suggestion gives a subclass its class back", () => {
  const code = `${error(`Object.setPrototypeOf(this, Late.prototype);`)}
    class TooLate extends Late {}
    console.log(new TooLate() instanceof TooLate, new Late() instanceof Late);`;
  expect(run(code)).toBe("false true");
  expect(suggested(RULE, code).map(run)).toEqual(["true true"]);
});

test("suggests nothing in a function, which a subclass may call without `new`", () => {
  const code = `function Late() { Object.setPrototypeOf(this, Late.prototype); }`;
  expect(suggested(RULE, code)).toEqual([]);
});
