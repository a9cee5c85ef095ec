import { describe, expect, it } from "vitest";
import { expectLeft, migrate } from "../support/index.ts";
import { CUBE, PAINT, swapped, withBox } from "./shapes.ts";

const TOFU = "class Tofu extends Cube {\n  paint(): number {\n    return 0;\n  }\n}\n";

describe("a swap stays where the program would notice", () => {
  it.each([
    ["a test for the class", "class-observed", "console.log(box.paint(), cube instanceof Box);"],
    ["a look at the constructor", "class-observed", "console.log(cube.constructor.name);"],
    ["printing, inside other data too", "class-observed", "console.log({ items: [cube] });"],
    ["a test for the member", "member-observed", 'console.log("paint" in cube);'],
    ["a computed name", "computed-member", 'declare const key: "paint" | "volume";\nbox[key]();'],
    ["a destructured method", "detached-method", "const { paint } = box;\npaint.call(box);"],
    [
      "a dependency that gets the object",
      "escapes",
      "declare function send(value: object): void;\nsend(cube);",
    ],
    ["a thrown object", "escapes", "throw box;"],
    [
      "a swap that stays",
      "order-dependent",
      "// eslint-disable-next-line uncast/no-class-swap\nObject.setPrototypeOf(cube, Cube.prototype);\nbox.paint();",
    ],
    [
      "a later swap",
      "order-dependent",
      `${TOFU}Object.setPrototypeOf(cube, Tofu.prototype);\nconsole.log(box.paint());`,
    ],
    [
      "a replaced method",
      "class-in-use",
      "Box.prototype.paint = () => 1;\nconsole.log(box.paint());",
    ],
  ])("%s", (_title, code, main) => {
    expectLeft(swapped(main), code);
  });

  it.each([
    ["toJSON", "toJSON() {\n  return 1;\n}", "console.log(JSON.stringify([cube]));"],
    ["toString", "override toString() {\n  return 'box';\n}", "console.log(`${cube}`);"],
    ["an iterator", "*[Symbol.iterator]() {\n  yield 1;\n}", "console.log([...box]);"],
  ])("an implicit call of %s", (_title, members, main) => {
    expectLeft(swapped(main, members), "member-observed");
  });

  it("an override that the base's own code reaches", () => {
    const main =
      "class Lid extends Cube {\n  twice() {\n    return this.volume() * 2;\n  }\n}\nclass Flat extends Lid {\n  override volume() {\n    return 0;\n  }\n}\nconst lid = new Lid();\nObject.setPrototypeOf(lid, Flat.prototype);\nconsole.log(lid.twice());";
    expectLeft(CUBE + main, "overridden");
  });

  it.each([
    [
      "under a condition",
      "const cube = new Cube();\nif (Date.now()) Object.setPrototypeOf(cube, Box.prototype);\nconsole.log(cube.volume());",
    ],
    [
      "in a loop",
      "const cube = new Cube();\nfor (const _ of [1, 2]) {\n  console.log(cube.volume());\n  Object.setPrototypeOf(cube, Box.prototype);\n}",
    ],
    [
      "after a hoisted function ran",
      "const cube = new Cube();\nshow();\nObject.setPrototypeOf(cube, Box.prototype);\nfunction show() {\n  console.log(cube.volume());\n}\nshow();",
    ],
  ])("a use with and without the swap: %s", (_title, main) => {
    expectLeft(withBox(main, "override volume(): number {\n  return 0;\n}"), "order-dependent");
  });

  it.each([
    ["is put on the prototype", "class-in-use", "Box.prototype.paint = function () {};"],
    ["a mixin may add", "class-in-use", "Object.assign(Box.prototype, { paint() {} });"],
    ["a dependency may add", "escapes", 'require("mixins").paintable(Box);'],
  ])("a method that %s", (_title, code, patch) => {
    const main = `class Cube {}\nclass Box extends Cube {}\n${patch}\nconst cube = new Cube();\ncube.__proto__ = Box.prototype;\ncube.paint();`;
    expectLeft({ "main.js": main }, code);
  });

  it("a method that a test spies on", () => {
    const test =
      'declare const vi: { spyOn(object: object, name: string): void };\nvi.spyOn(new Box(), "paint");\nbox.paint();';
    expectLeft(swapped(test), "mocked");
  });

  it("a patch that shows among the own keys", () => {
    const main =
      'class Cube {}\nconst cube = new Cube();\ncube.area = function () {\n  return this.side;\n};\ncube.hasOwnProperty("area");';
    expectLeft({ "main.js": main }, "keys-observed", { strict: true });
  });

  it("an array, whose methods make more of its class", () => {
    const main =
      "class Stack extends Array {\n  peek() {}\n}\nObject.setPrototypeOf([1], Stack.prototype).slice().peek();";
    expectLeft({ "main.js": main }, "unknown-origin");
  });

  it("an object that swaps itself", () => {
    expectLeft(
      withBox(
        "class Dough extends Cube {\n  bake() {\n    Object.setPrototypeOf(this, Box.prototype);\n  }\n}",
      ),
      "unknown-origin",
    );
  });

  it("a prototype that is no class", () => {
    expectLeft(
      {
        "main.js":
          "module.exports = function handle(app, request) {\n  Object.setPrototypeOf(request, app.request);\n};",
      },
      "unknown-class",
    );
  });

  it("a constructor function, which is named as one", () => {
    const main =
      "function Box() {}\nexports.pack = (item) => { Object.setPrototypeOf(item, Box.prototype); };";
    const { sites } = expectLeft({ "main.js": main }, "unknown-class");
    expect(sites[0].reason.message).toContain("`Box` is a constructor function");
  });

  it("an object that a published package exports", () => {
    const files = {
      "package.json": '{ "name": "cubes", "main": "main.ts" }',
      "main.ts": swapped("export { box };"),
    };
    expectLeft(files, "published");
  });

  it("an object that a component might import", () => {
    const files = {
      "main.ts": swapped("export { box };"),
      "App.vue": '<script>\nimport { box } from "./main";\nbox.paint();\n</script>',
    };
    expectLeft(files, "unread-caller");
  });
});

describe("static-helpers leaves", () => {
  const only = { recipe: "static-helpers" };
  const show = "function show(cube: Cube) {\n  return (cube as Box).paint();\n}\n";

  it.each([
    ["a field of the target class", "has-state", "coats = 2;\npaint() {\n  return this.coats;\n}"],
    [
      "a private name",
      "has-state",
      "#face() {\n  return 1;\n}\npaint() {\n  return this.#face();\n}",
    ],
    ["`arguments`", "unmovable-member", "paint() {\n  return arguments.length;\n}"],
    [
      "a method passed as a callback",
      "detached-method",
      `${PAINT.replace("paint", "coat")}\npaint() {\n  return [1].map(this.coat);\n}`,
    ],
  ])("%s", (_title, code, members) => {
    expectLeft(swapped("console.log(box.paint());", members), code, only);
  });

  it("a cast of what may be a subclass with its own method", () => {
    expectLeft(
      withBox(`${show}class Crate extends Box {\n  override paint() {\n    return 0;\n  }\n}`),
      "overridden",
      only,
    );
  });

  it("a cast of what may be a sibling with a method of that name", () => {
    expectLeft(withBox(show + TOFU), "overridden", only);
  });

  it("a cast to reach a field that a JavaScript constructor assigns", () => {
    const main = `
      class Cube {}
      class Box extends Cube {
        constructor() {
          super();
          this.coats = 2;
        }
      }
      /** @param {Cube} cube */
      export const coats = (cube) => /** @type {Box} */ (cube).coats;`;
    expectLeft({ "main.js": main }, "has-state", only);
  });

  it("a failure that is caught", () => {
    expectLeft(withBox("try {\n  (new Cube() as Box).paint();\n} catch {}"), "caught-failure");
  });

  it("a call that is skipped while the method is missing", () => {
    expectLeft(withBox("(new Cube() as Box).paint?.();"), "member-observed");
  });

  it("a call that can run before the class is declared", () => {
    expectLeft(
      `${CUBE}${show}show(new Cube());\nclass Box extends Cube {\n${PAINT}\n}`,
      "order-dependent",
      only,
    );
  });
});

describe("adapter leaves", () => {
  it("a field that the target class declares again", () => {
    expectLeft(swapped("console.log(box.side);", "override side = 5;"), "has-state", {
      recipe: "adapter",
    });
  });

  it.each([
    ["a class with real instances", "class-in-use", "console.log(box.paint(), new Box().paint());"],
    ["a comparison", "identity-observed", "console.log(box === cube);"],
    ["a key of a Set", "identity-observed", "console.log(new Set<Cube>([cube]).has(box));"],
    ["a test for the base", "class-observed", "console.log(box instanceof Cube);"],
    ["own keys", "keys-observed", "console.log(Object.keys(box));"],
    ["a detached method of the base's", "detached-method", "console.log(box.volume.call(cube));"],
  ])("%s", (_title, code, main) => {
    expectLeft(swapped(main), code, { recipe: "adapter" });
  });
});

describe("every obstacle is listed", () => {
  const codesOf = (source, recipe) =>
    migrate(source, { recipe }).sites[0].reasons.map(({ code }) => code);

  it("by static-helpers: of the object, of the member and of the call", () => {
    const main = "const loose = box.paint;\nconsole.log(cube instanceof Box, loose);";
    const members = "paint() {\n  return arguments.length;\n}";
    expect(codesOf(swapped(main, members), "static-helpers")).toEqual([
      "class-observed",
      "unmovable-member",
      "detached-method",
    ]);
  });

  it("by adapter: of the class, of the adapter's uses and of the class's members", () => {
    const main = "console.log(new Box(), box.paint(), box === cube);";
    const members = `constructor() {\n  super();\n}\n${PAINT}`;
    expect(new Set(codesOf(swapped(main, members), "adapter"))).toEqual(
      new Set(["class-in-use", "identity-observed", "has-state"]),
    );
  });

  it("without calling a cast unused because its use is refused", () => {
    const main =
      "function open(cube: Cube) {\n  const box = cube as Box;\n  const { paint } = box;\n  return paint;\n}\nopen(new Box());";
    const codes = codesOf(withBox(main), "static-helpers");
    expect(codes).toContain("detached-method");
    expect(codes).not.toContain("no-recipe");
  });
});
