import { describe, expect, it } from "vitest";
import { expectLeft, expectRewritten, expectSameBehaviour } from "../support/index.ts";
import { swapped, withBox } from "./shapes.ts";

function rewritten(project, options = {}) {
  const { files } = expectRewritten(project, { recipe: "adapter", ...options });
  return Object.values(files).join("\n");
}

it("forwards only the members that are used, and writes only where they happen", () => {
  const reading = rewritten(swapped("console.log(box.side, box.paint());"));
  expect(reading).toContain("get side(): number");
  expect(reading).not.toMatch(/set side|#cube\.volume/);
  expect(rewritten(swapped("box.side++;\nconsole.log(cube.side, box.volume());"))).toContain(
    "set side(value: number)",
  );
});

it("keeps an override of `toString`, unless the language calls it on its own", () => {
  const members = "override toString() {\n  return `box of ${this.side}`;\n}";
  const text = rewritten(swapped("console.log(box.toString());", members), { prints: "box of 2" });
  expect(text).toContain("new Box(cube)");
  expectLeft(swapped("console.log(`${box}`);", members), "member-observed", { recipe: "adapter" });
});

it("gives a swap that stood alone a variable", () => {
  const main =
    "const cube = new Cube();\nObject.setPrototypeOf(cube, Box.prototype);\nconsole.log((cube as Box).paint(), cube.side);";
  expect(rewritten(withBox(main))).toContain(
    "const box = new Box(cube);\nconsole.log(box.paint(), cube.side);",
  );
});

it("returns the adapter from a chained method of the base's", () => {
  expect(rewritten(swapped("console.log(box.grow().grow().paint());"))).toContain(
    "grow(): this {\n    this.#cube.grow();\n    return this;",
  );
});

it("hands the object itself to code that wants the base", () => {
  const members = "paint(): string {\n  return JSON.stringify(this) + (this === cube);\n}";
  expect(rewritten(swapped("console.log(box.paint());", members))).toContain(
    "JSON.stringify(this.#cube)",
  );
});

it("takes no look-alike for an object whose class is known", () => {
  const main =
    "class Tofu extends Cube {\n  paint() {\n    return 0;\n  }\n}\nconsole.log((new Cube() as Box).paint());";
  expect(rewritten(withBox(main), { printedBefore: "throws TypeError", prints: "24" })).toContain(
    "new Box(new Cube()).paint()",
  );
});

it("wraps only a value that is there", () => {
  const main =
    "function show(cube?: Cube) {\n  const box = cube as Box | undefined;\n  return box?.paint();\n}\nconsole.log(show());\nconsole.log(show(new Cube()));";
  const text = rewritten(withBox(main), {
    printedBefore: "undefined\nthrows TypeError",
    prints: "undefined\n24",
  });
  expect(text).toContain("const box = cube && new Box(cube);");
});

it("runs an initialiser that reads the object once the adapter has it", () => {
  const members =
    "coats = 2;\narea = this.side * this.coats;\npaint(): number {\n  return this.area;\n}";
  const text = rewritten(swapped("console.log(box.paint());", members), {
    assumes: "initialisers-run",
    printedBefore: "undefined",
    prints: "4",
  });
  expect(text).toContain("this.#cube = cube;\n    this.area = this.#cube.side * this.coats;");
});

it("writes JavaScript in JavaScript, with types in JSDoc where it is checked", () => {
  const main = `
    // @ts-check
    class Cube {
      constructor() {
        this.side = 2
      }
      /** @param {number} by */
      scaled(by) {
        return this.side * by
      }
    }
    class Box extends Cube {
      paint() {
        return this.scaled(6)
      }
    }
    /** @type {Box} */
    const box = Object.setPrototypeOf(new Cube(), Box.prototype)
    console.log(box.paint(), box.scaled(2), box.side)`;
  const text = rewritten({ "main.js": main });
  expect(text).toContain("  #cube\n\n  /** @param {Cube} cube */\n  constructor(cube) {");
  expect(text).toContain("   * @param {number} by\n   */\n  scaled(by) {");
});

it("forwards all of the base where the adapter is passed as one", () => {
  const main =
    "const measure = (shape: Cube) => shape.side;\nconsole.log(measure(box), box.paint());";
  expect(rewritten(swapped(main))).toContain("volume(): number {\n    return this.#cube.volume();");
});

describe("a class that is chosen at run time", () => {
  const units = (main) => ({
    "main.js": `
class Unit { health = 3 }
class Archer extends Unit { act() { return "shoots " + this.health } }
class Knight extends Unit { act() { return "charges " + this.health-- } }
${main}`,
  });
  const ASSIGN =
    "const roles = [Archer, Knight]\nconst assign = (unit, kind) => Object.setPrototypeOf(unit, roles[kind].prototype)\n";
  const inLoop = (prototype) =>
    `const unit = new Unit()\nfor (const kind of [0, 1, 0]) {\n  Object.setPrototypeOf(unit, ${prototype})\n  console.log(unit.act())\n}`;

  it.each([
    [
      "a condition",
      inLoop("kind ? Knight.prototype : Archer.prototype"),
      "new (kind ? Knight : Archer)(unit)",
    ],
    [
      "a table of prototypes",
      `const roles = [Archer.prototype, Knight.prototype]\n${inLoop("roles[kind]")}`,
      "const roles = [Archer, Knight]",
    ],
    [
      "a Map",
      `const roles = new Map([[0, Archer], [1, Knight]])\n${inLoop("roles.get(kind).prototype")}`,
      "new (roles.get(kind))(unit)",
    ],
    [
      "a function, for new objects",
      `${ASSIGN}const a = assign(new Unit(), 0)\nconst b = assign(new Unit(), 1)\nconsole.log(a.act(), b.act())`,
      "new roles[kind](unit)",
    ],
    [
      "a function, for one object in turn",
      `${ASSIGN}const unit = new Unit()\nconst a = assign(unit, 0)\nconsole.log(a.act())\nconsole.log(assign(unit, 1).act())`,
      "new roles[kind](unit)",
    ],
  ])("by %s", (_title, main, text) => {
    expect(rewritten(units(main))).toContain(text);
  });

  it.each([
    "const unit = new Unit()\nconst a = assign(unit, 0)\nassign(unit, 1)\nconsole.log(a.act())",
    "const a = assign(new Unit(), 0)\nassign(a, 1)\nconsole.log(a.act())",
  ])("stays where an earlier holder sees the later class", (main) => {
    expectLeft(units(ASSIGN + main), "order-dependent");
  });
});

it.each([
  ["one block", "{}", ""],
  ["nested blocks", "{", "}"],
])("gives the adapters of %s a name each", (_name, open, close) => {
  const main = `const total = new Cube();
Object.setPrototypeOf(total, Box.prototype);
${open}
const part = new Cube();
Object.setPrototypeOf(part, Box.prototype);
part.grow();
console.log((total as Box).paint(), (part as Box).paint());
${close}`;
  expect(rewritten(withBox(main))).toContain("const adapter = new Box(part);");
});

it("passes every argument to a callback that took the place of an empty one", () => {
  const main = `class Job {
  constructor() {
    this.onDone = () => {};
  }
}
class Nightly extends Job {
  hour() {
    return 3;
  }
}
const job = new Job();
job.onDone = (hour) => console.log("done at", hour);
const nightly = Object.setPrototypeOf(job, Nightly.prototype);
nightly.onDone(nightly.hour());
`;
  rewritten({ "main.js": main }, { prints: "done at 3" });
});

describe.each(["adapter", "static-helpers"])("%s, for a swap whose failure is caught", (recipe) => {
  const program = (guard) => ({
    "main.js": `class User {}
class Admin extends User {
  mayEdit() {
    return true;
  }
}
const users = new Map([[1, new User()]]);
function mayEdit(id) {
  try {
    const user = users.get(id);${guard}
    const admin = Object.setPrototypeOf(user, Admin.prototype);
    return admin.mayEdit();
  } catch {
    return false;
  }
}
console.log(mayEdit(1), mayEdit(2));
`,
  });

  it("leaves one that throws for a missing object", () => {
    expectLeft(program(""), "caught-failure", { recipe });
  });

  it("leaves one in a function that is handed a missing object", () => {
    const main = program("")["main.js"].replace(
      "Object.setPrototypeOf(user, Admin.prototype)",
      "promote(user)",
    );
    const promote =
      "function promote(user) {\n  return Object.setPrototypeOf(user, Admin.prototype);\n}\n";
    expectLeft({ "main.js": main + promote }, "caught-failure", { recipe });
  });

  it("rewrites one whose object is tested first", () => {
    rewritten(program("\n    if (!user) return false;"), { recipe, prints: "true false" });
  });
});

it.each([
  ['const low = as(cart, "low"), high = as(cart, "high");\nconsole.log(low.fee(), high.fee());'],
  ['const low = as(cart, "low"), high = as(cart, "high"), fee = low.fee();\nconsole.log(fee);'],
])("a second swap in the same declaration is seen: %s", (uses) => {
  const main = `class Cart { total = 3; }
class Low extends Cart { fee() { return this.total + 1; } }
class High extends Cart { fee() { return this.total * 2; } }
const KINDS = { low: Low, high: High };
function as(cart, kind) { return Object.setPrototypeOf(cart, KINDS[kind].prototype); }
const cart = new Cart();
${uses}
`;
  expectSameBehaviour({ "main.js": main }, "manual order-dependent");
});
