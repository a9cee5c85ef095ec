import { expect, test } from "vitest";
import { expectMarked, lint } from "../support/lint.ts";

const RULE = "no-instance-patch";
const DOOR = `class Door { chime = null; open() {} } const door = new Door();\n`;

test.each([
  `«door.slam» = function () { this.open(); };`,
  `«door["slam"]» = function () { return () => this; };`,
  `function slam() { this.open(); } «door.slam» = slam;`,
  `«door.slam» = Gate.prototype.slam;`,
  `«door.slam» = Gate.prototype.slam.bind(door);`,
  `const same = door; «same.slam» = function () { this.open(); };`,
])("reports %s", (code) => {
  expectMarked(RULE, DOOR + code, { file: "main.js" });
});

test.each([
  `door.slam = () => door.open();`,
  `door.slam = function () { return function () { return this; }; };`,
  `door.onOpen = function () { this.open(); };`,
  `door.chime = function () { this.open(); };`,
  `door.open = door.open.bind(door);`,
  `Door.prototype.slam = function () { this.open(); };`,
  `const proto = (Gate.prototype = new Door()); proto.slam = function () { this.open(); };`,
  `const plain = {}; plain.slam = function () { this.open(); };`,
])("leaves %s", (code) => {
  expectMarked(RULE, DOOR + code, { file: "main.js" });
});

test("names the object, the method and the class", () => {
  const [report] = lint(RULE, `${DOOR} door.slam = Gate.prototype.slam;`);
  expect(report.message).toContain("Only `door` gets this `slam` here: `Door` does not give it");
});
