import { expect, test } from "vitest";
import { expectMarked, lint, suggested } from "../support/lint.ts";
import { run } from "../support/run.ts";

const RULE = "no-method-borrowing";
const BILL = `
  class Bill {
    #rate = 2;
    total(tip) { return this.net * this.#rate + tip; }
    static total(bill, tip) { return bill.net * 2 + tip; }
  }
`;

test.each([
  `«Bill.prototype.total».call(quote, 1);`,
  `«Bill.prototype["total"]».apply(quote, [1]);`,
  `«Bill.prototype.total».bind(quote);`,
  `const total = Bill.prototype.total; «total».call(quote);`,
  `import { Tab } from "./tab.js"; «Tab.prototype.total».call(quote);`,
  `class Quote { total() { return «Bill.prototype.total».call(this); } }`,
])("reports %s", (code) => {
  expectMarked(RULE, BILL + code, { file: "main.js" });
});

test.each([
  `Array.prototype.slice.call(list); Object.prototype.toString.call(list);`,
  `import { Readable } from "node:stream"; Readable.prototype.push.call(stream, null);`,
  `Tab.prototype.total = function () { return Bill.prototype.total.call(this); };`,
  `class Tab extends Bill { total() { return Bill.prototype.total.call(this); } }`,
  `const total = Bill.prototype.total; Bill.prototype.total = (bill) => total.call(bill);`,
  `class Tab extends Bill {} Bill.prototype.total.call(new Tab());`,
  `if (quote instanceof Bill) Bill.prototype.total.call(quote);`,
  `Bill.prototype.total.call(Bill.prototype);`,
  `const { Int8Array } = require("./realm"); Int8Array.prototype.join.call(list);`,
  `Bill.total.call(null, quote);`,
])("leaves %s", (code) => {
  expectMarked(RULE, BILL + code, { file: "main.js" });
});

test("names what the other object may lack", () => {
  const [report] = lint(RULE, `${BILL} Bill.prototype.total.call(quote);`);
  expect(report.message).toContain("runs here on `quote`, which may lack `#rate`.");
});

test("its suggestion calls the static helper", () => {
  const code = `class Bill { total(tip) { return Bill.sum(this, tip); } static sum(bill, tip) { return bill.net * 2 + tip; } }
    console.log(Bill.prototype.total.call({ net: 3 }, 1));`;
  expect(run(code)).toBe("7");
  expect(suggested(RULE, code).map(run)).toEqual(["7"]);
});

test("suggests nothing for `apply` and `bind`", () => {
  const code = `${BILL} Bill.prototype.total.apply(a, [1]); Bill.prototype.total.bind(a);`;
  expect(suggested(RULE, code)).toEqual([]);
});
