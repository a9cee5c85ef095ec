import { expect, test } from "vitest";
import { expectLeft, expectRewritten } from "../support/index.ts";

// A check needs its class as a value, where the file had it only as a type.
const OPTIONS = { recipe: "checked-cast", assumes: "cast-is-true" } as const;

const CLASSES = `// @ts-check
class Shape {
  id = "shape";
}
class Circle extends Shape {
  roll() {
    return "rolls";
  }
}
/** @typedef {string} Label */
`;

const SHAPES = "/** @type {Shape[]} */\nconst all = [new Circle(), new Shape()];\n";

const project = (shapes: string, docs: string) => ({
  "package.json": '{ "private": true, "type": "commonjs" }',
  "shapes.js": shapes,
  "main.js": `// @ts-check
const { all } = require("./shapes.js");

${docs}

/** @type {Label} */
const label = /** @type {Circle} */ (all[0]).roll();
console.log(label);
`,
});

test.each([
  ["a list", '/** @import { Circle, Label } from "./shapes.js" */'],
  [
    "a comment",
    '/**\n * @import { Circle } from "./shapes.js"\n * @import { Label } from "./shapes.js"\n */',
  ],
])("a required class leaves %s of JSDoc imports, and the others stay", (_, docs) => {
  const shapes = `${CLASSES}${SHAPES}module.exports = { all, Circle };\n`;
  const main = expectRewritten(project(shapes, docs), OPTIONS).files["main.js"];
  expect(main).toContain('const { all, Circle } = require("./shapes.js");');
  expect(main).toMatch(/^\/\*\*(?:\n \*)? @import \{ Label \} from "\.\/shapes\.js"\s+\*\/$/m);
});

test("a class that hangs on the exported function is not exported again", () => {
  const exports =
    "function draw() {}\ndraw.all = all;\ndraw.Circle = Circle;\nmodule.exports = draw;\n";
  const docs = `/** @import { Label } from "./shapes.js" */
/** @typedef {InstanceType<typeof import("./shapes.js").Circle>} Round */`;
  const files = project(CLASSES + SHAPES + exports, docs);
  const main = files["main.js"].replace("{Circle}", "{Round}");
  const { changed } = expectRewritten({ ...files, "main.js": main }, OPTIONS);
  expect(Object.keys(changed)).toEqual(["main.js"]);
});

test("the name of a class expression is not exported", () => {
  const shapes = `// @ts-check
class Shape {}
Shape.Round = class Circle extends Shape {
  roll() {
    return "rolls";
  }
};
/** @typedef {string} Label */
/** @type {Shape[]} */
const all = [new Shape.Round(), new Shape()];
module.exports = { all, Shape };
`;
  const docs = `/** @import { Label } from "./shapes.js" */
/** @typedef {InstanceType<typeof import("./shapes.js").Shape.Round>} Circle */`;
  expectLeft(project(shapes, docs), "not-editable", OPTIONS);
});
