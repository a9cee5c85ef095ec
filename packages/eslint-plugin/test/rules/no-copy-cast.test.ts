import { expect, test } from "vitest";
import { expectMarked, lint, suggested } from "../support/lint.ts";
import { run } from "../support/run.ts";

const RULE = "no-copy-cast";
const LAMP = `
  class Lamp {
    #watts = 0;
    get watts() { return this.#watts; }
    static from(data) { const lamp = new Lamp(); lamp.#watts = data.watts; return lamp; }
  }
`;

test.each([
  `«Object.assign»(new Lamp(), data);`,
  `«Object.assign»(new Lamp(), { watts: 1 }, data);`,
  `«Object.assign»(new Lamp(), ...parts);`,
  `«Object.assign»(Object.create(Lamp.prototype), data);`,
  `const { assign } = Object; «assign»(new Lamp(), data);`,
  `import { Bulb } from "./bulb.js"; «Object.assign»(new Bulb(), data);`,
])("reports %s", (code) => {
  expectMarked(RULE, LAMP + code, { file: "main.js" });
});

test.each([
  `Object.assign(new Lamp(), { watts: 1 }, isDim && { watts: 0 });`,
  `Object.assign(new Lamp());`,
  `Object.assign(new Error(), data); class Blown extends TypeError {} Object.assign(new Blown(), data);`,
  `Object.assign(Object.create(null), data); Object.assign(new Map(), data);`,
  `class Bulb { clone() { return Object.assign(new Bulb(), this); } }`,
  `class Bulb { static of(data) { return Object.assign(new this(), data); } }`,
  `function Bulb() {} Bulb.prototype.clone = function () { return Object.assign(new Bulb(), this); };`,
])("leaves %s", (code) => {
  expectMarked(RULE, LAMP + code, { file: "main.js" });
});

test("names the private state that is lost", () => {
  const [report] = lint(RULE, `${LAMP} Object.assign(Object.create(Lamp.prototype), data);`);
  expect(report.message).toContain("for which no constructor ran, so using `#watts` throws");
});

test("its suggestion calls the factory", () => {
  const code = `${LAMP} const data = { watts: 40 }; console.log(Object.assign(new Lamp(), data).watts);`;
  expect(run(code)).toMatch(/^throws TypeError/);
  expect(suggested(RULE, code).map(run)).toEqual(["40"]);
});

test("suggests nothing that would drop an argument", () => {
  const code = `${LAMP} Object.assign(new Lamp(1), a); Object.assign(new Lamp(), a, b);`;
  expect(suggested(RULE, code)).toEqual([]);
});
