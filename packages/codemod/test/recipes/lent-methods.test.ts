import { describe, it } from "vitest";
import { expectSameBehaviour } from "../support/index.ts";

const COUNTS = "new Proxy({}, { get: (target, key) => (key in target ? target[key] : 0) })";
const API = "new Proxy({}, { get: (_, name) => () => String(name) })";

describe("a method that its holder has from elsewhere", () => {
  it("gets the default where a spread brings it", () => {
    const main = `
      const counting = {
        bump(key) { return ++this.counts[key]; },
        toString() { return "errors: " + this.counts.error; },
      };
      const store = { ...counting, counts: ${COUNTS} };
      console.log(store.bump("a"), String(store), store.counts.b);`;
    expectSameBehaviour({ "main.js": main }, "safe default-value");
  });

  it.each([
    `class Stats { counts = ${COUNTS}; }
    Object.assign(Stats.prototype, { bump(key) { return ++this.counts[key]; } });
    console.log(new Stats().bump("a"));`,
    `import { bump } from "./actions.js";
    console.log({ counts: ${COUNTS}, bump }.bump("a"));`,
    `const stats = Object.create({ get errors() { return this.counts.error; } });
    stats.counts = ${COUNTS};
    console.log(stats.errors);`,
  ])("is not passed over in %s", (main) => {
    const actions = "export function bump(key) { return ++this.counts[key]; }";
    expectSameBehaviour({ "main.js": main, "actions.js": actions }, "manual mixed-values");
  });

  it("adds to the members that are listed", () => {
    const main = `
      const removing = { remove() { return this.api.remove(); } };
      const users = { ...removing, api: ${API} };
      console.log(users.api.list(), users.remove());`;
    expectSameBehaviour({ "main.js": main }, "safe explicit-members");
  });

  it("reads its key from each object that has it", () => {
    const main = `
      const api = ${API};
      const request = { verb: "get", send() { return api[this.verb](); } };
      console.log(request.send(), { ...request, verb: "post" }.send());`;
    expectSameBehaviour({ "main.js": main }, "safe explicit-members");
  });
});

it.each([
  ["", "{ show() { return this.label(); } }", "model.show()"],
  [
    "const mixIn = (to, from) => Object.assign(to.prototype, from); mixIn(Model, { show() { return this.label(); } });",
    "{}",
    "model.show()",
  ],
  [
    `class Shown { show() { return this.label(); } }
    for (const key of ["show"]) Model.prototype[key] = Shown.prototype[key];`,
    "{}",
    "model.show()",
  ],
  ["Model.prototype.toString = function () { return this.label(); };", "{}", "String(model)"],
])("a swapped object runs what it has from `%s` or `%s`", (setup, options, use) => {
  const main = `
    class Model {
      constructor(options) { Object.assign(this, options); }
      label() { return "model"; }
    }
    ${setup}
    class Order extends Model { label() { return "order"; } }
    const model = new Model(${options});
    Object.setPrototypeOf(model, Order.prototype);
    console.log(model.label(), ${use});`;
  expectSameBehaviour({ "main.js": main }, "manual order-dependent");
});

it("a swapped object may run a method that is installed under a computed name", () => {
  const main = `
    class App {
      static plugin(name, code) { App.prototype[name] = code; }
      role() { return "user"; }
    }
    App.plugin("whoAmI", function () { return this.role(); });
    class Admin extends App { role() { return "admin"; } }
    const app = new App();
    Object.setPrototypeOf(app, Admin.prototype);
    console.log(app.role(), app.whoAmI());`;
  expectSameBehaviour({ "main.js": main }, "manual escapes");
});

it.each([
  ["(key) => function () { return this.counts[key]; }", '"error"'],
  [
    "(code) => function () { return code.apply(this); }",
    "function () { return this.counts.error; }",
  ],
])("a method that `%s` makes has its holder as `this`", (maker, argument) => {
  const main = `
    const make = ${maker};
    const store = { counts: ${COUNTS}, errors: make(${argument}) };
    console.log(store.errors(), store.counts.a);`;
  expectSameBehaviour({ "main.js": main }, "manual mixed-values");
});
