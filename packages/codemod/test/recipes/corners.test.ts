// Corners of the language in which the obvious rewrite changes what a program prints.
import { it } from "vitest";
import { expectRewritten, expectSameBehaviour } from "../support/index.ts";

const CLASSES = `
class Cube { side = 2; }
class Box extends Cube {
  paint(Box) { return this.side + Box; }
  list(...items) { return items.join(); }
  toString() { return "box"; }
}
`;
const SWAP = "const cube = new Cube();\nObject.setPrototypeOf(cube, Box.prototype);\n";

it.each([
  [
    "a parameter named like its class",
    "safe static-helpers",
    `${SWAP}console.log(cube.paint(1), new Box().paint(2));`,
  ],
  [
    "`apply` with an array-like",
    "safe static-helpers",
    'console.log(Box.prototype.list.apply(new Cube(), { length: 1, 0: "a" }));',
  ],
  [
    "`toLocaleString`, which calls `toString`",
    "manual member-observed",
    `${SWAP}console.log(cube.toLocaleString());`,
  ],
  [
    "`valueOf` of a holder",
    "manual order-dependent",
    `${SWAP}console.log({ cube }.valueOf().cube.paint(1));`,
  ],
  [
    "an array's method under a computed name",
    "manual escapes",
    `${SWAP}let each = "forEach";\n[cube][each]((one) => console.log(one.paint(1)));`,
  ],
  [
    "a patch that sets an undeclared variable",
    "safe static-helpers",
    "const cube = new Cube();\ncube.area = function () { last = this.side; return last; };\nconsole.log(cube.area());",
  ],
  [
    "an array that makes more of its class",
    "manual class-observed",
    "class Row extends Array {}\nclass Sum extends Row { total() { return this.length; } }\nconst row = new Row();\nObject.setPrototypeOf(row, Sum.prototype);\nconsole.log(row.slice().total());",
  ],
])("%s", (_title, verdicts, main) => {
  expectSameBehaviour({ "main.js": CLASSES + main }, verdicts, { strict: true });
});

it("a `void` method whose override returns a value", () => {
  const main = `
    class Shape { draw(): void {} }
    class Cube extends Shape { override draw() { return 5; } }
    class Loud extends Shape { shout() {} }
    const wrap = (shape: Shape) => shape as Loud;
    console.log(wrap(new Cube()).draw());`;
  expectSameBehaviour(main, "manual no-recipe", { recipe: "adapter" });
});

it("a site deep in a huge table is found, and the table keeps every row", () => {
  const rows = Array.from({ length: 2000 }, (_, id) => `{ id: ${id}, name: "Town ${id}" }`);
  rows[1500] = 'Object.setPrototypeOf({ name: "Home" }, Town.prototype)';
  const main = `class Town { sign() { return this.name; } }
    const towns = [${rows.join(",\n")}];
    console.log(towns.length, towns[1500].sign(), towns[1999].name);`;
  expectRewritten({ "main.js": main }, { recipe: "factory" });
});
