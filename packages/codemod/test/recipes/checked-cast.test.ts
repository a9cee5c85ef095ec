import { describe, expect, test } from "vitest";
import { dedent, expectLeft, expectRewritten, migrate } from "../support/index.ts";

const SHAPES = `
export class Shape {
  id = "shape";
}
export class Circle extends Shape {
  radius = 2;
  roll(): string {
    return "rolls";
  }
}
export class Square extends Shape {
  side = 3;
}
export class Group<Item> extends Shape {
  items: Item[] = [];
}
export const all: Shape[] = [new Circle(), new Square(), new Group<number>()];
`;

const project = (body: string) => ({
  "shapes.ts": SHAPES,
  "main.ts": `import { all, type Circle, type Group, type Shape, type Square } from "./shapes";\n${dedent(body)}`,
});

const OPTIONS = { recipe: "checked-cast", assumes: "cast-is-true" } as const;

const rewritten = (body: string, expected = {}) =>
  expectRewritten(project(body), { ...OPTIONS, ...expected }).files["main.ts"];

test("is never written without --unsafe", () => {
  const { changed, sites } = migrate(project("console.log((all[0] as Circle).radius);"));
  expect(changed).toEqual({});
  expect(sites[0]).toMatchObject({ outcome: "unsafe", recipe: "checked-cast" });
});

describe("a guard", () => {
  test("covers the later casts of its variable, and throws for another class", () => {
    const text = rewritten(
      `
        function show(shape: Shape) {
          // Twice the radius.
          const width = (shape as Circle).radius * 2;
          console.log(width, [(shape as Circle).radius]);
        }
        show(all[0]);
        show(all[1]);
      `,
      { printedBefore: "4 [ 2 ]\nNaN [ undefined ]", prints: "4 [ 2 ]\nthrows TypeError" },
    );
    expect(text).toContain('"Expected this Shape to be a Circle");\n  // Twice the radius.');
    expect(text.match(/instanceof/g)).toHaveLength(1);
  });

  test("stays inside its branch", () => {
    const text = rewritten(`
      function size(shape: Shape, isRound: boolean) {
        if (isRound) {
          return (shape as Circle).radius;
        }
        return (shape as Square).side;
      }
      console.log(size(all[0], true), size(all[1], false));
    `);
    expect(text).toContain("if (isRound) {\n    if (!(shape instanceof Circle))");
  });

  test("follows a constant", () => {
    const text = rewritten("const circle = all.at(0) as Circle;\nconsole.log(circle.radius);");
    expect(text).toContain("const circle = all.at(0);\nif (!(circle instanceof Circle))");
  });

  test.each([
    [
      "a variable that changes",
      "let shape = all[1];\nshape = all[0];\nconsole.log((shape as Circle).radius);",
      "if (!(shape instanceof Circle))",
    ],
    [
      "a field",
      "const box = { shape: all[0] };\nconsole.log((box.shape as Circle).radius);",
      "if (!(box.shape instanceof Circle))",
    ],
    [
      "a `let` that is never assigned",
      "let one = all[0] as Circle;\nconsole.log(one.radius);",
      "let one = all[0];\nif (!(one instanceof Circle))",
    ],
    [
      "a call, which runs once",
      "let calls = 0;\nfunction get() {\n  return all[calls++] as Circle;\n}\nconsole.log(get().radius, calls);",
      "const circle = all[calls++];\n  if (!(circle instanceof Circle))",
    ],
    [
      "a getter, which runs once",
      "const box = { get shape() { console.log('read'); return all[0]; } };\n(box.shape as Circle).roll();",
      "const circle = box.shape;",
    ],
    [
      "a constant that a hoisted function reads",
      "const circle = all[0] as Circle;\nfunction show() { console.log(circle.radius); }\nshow();",
      "const shape = all[0];",
    ],
    [
      "a list",
      "const circles = all.slice(0, 1) as Circle[];\nconsole.log(circles.map((one) => one.radius));",
      "if (!circles.every((item): item is Circle => item instanceof Circle))",
    ],
  ])("tests %s", (_title, body, guard) => {
    const text = rewritten(body);
    expect(text).toContain(guard);
    expect(text).not.toContain("asCircle");
  });

  test("lets through what a nullable or union cast allows", () => {
    rewritten(`
      function show(shape: Shape | undefined) {
        console.log((shape as Circle | Square | undefined)?.id);
      }
      [all[0], all[1], undefined].forEach(show);
    `);
  });

  test("leaves the cast that gives the type arguments", () => {
    const text = rewritten("const shape = all[2];\nconsole.log((shape as Group<number>).items);");
    expect(text).toContain("(shape as Group<number>).items");
  });
});

describe("a function", () => {
  test.each([
    [
      "a condition",
      "for (const shape of all) console.log(shape === all[0] && (shape as Circle).radius);",
    ],
    [
      "a branch",
      "const [, shape] = all;\nconsole.log(all.length > 5 ? (shape as Circle).radius : 0);",
    ],
    [
      "a statement without braces",
      "const [, shape] = all;\nif (all.length > 5) (shape as Circle).roll();\nconsole.log(1);",
    ],
    [
      "an optional call",
      "const [, shape] = all;\nconsole.log(all.at(9)?.id.repeat((shape as Circle).radius));",
    ],
    [
      "an argument after one that the operand changes",
      "let calls = 0;\nconsole.log(calls, (all[calls++] as Circle).radius, calls);",
    ],
    [
      "an argument after one that changes the operand",
      "let at = 1;\nconsole.log(--at, (all[at] as Circle).radius);",
    ],
    [
      "a sum whose operand changes it",
      "let sum = 1;\nconst next = () => all[--sum];\nsum += (next() as Circle).radius;\nconsole.log(sum);",
    ],
    [
      "a store whose holder the operand replaces",
      "const box = { to: { n: 0 } };\nconst next = () => ((box.to = { n: 1 }), all[0]);\nbox.to.n = (next() as Circle).radius;\nconsole.log(box);",
    ],
    [
      "the condition of a loop",
      "let n = 0;\nconst next = () => (n++, all[0]);\nwhile ((next() as Circle).radius > n) console.log(n);",
    ],
    [
      "a file with many casts",
      "const a = all[0] as Circle;\nconst b = all[0] as Circle;\nconst c = all[0] as Circle;\nconsole.log(a.radius, b.radius, c.radius);",
    ],
    [
      "a name that is taken",
      "const asCircle = 1;\nconsole.log(asCircle && (all[0] as Circle).radius);",
    ],
  ])("checks in %s", (_title, body) => {
    expect(rewritten(body).match(/^function asCircle\d?\(value: unknown\): Circle/gm)).toHaveLength(
      1,
    );
  });

  test("lets absence through where the code tests for it", () => {
    rewritten(`
      const circle = all.find(({ id }) => id === "none") as Circle;
      console.log(circle ? circle.radius : "none");
    `);
  });

  test("names both classes", () => {
    rewritten(
      "try { console.log(all.length && (all[1] as Circle).radius); } catch (error) { console.log(String(error)); }",
      { prints: "TypeError: Expected a Circle, but got Square" },
    );
  });

  describe("that several files need", () => {
    const user = (name) => `import type { Circle, Shape } from "./shapes";
      export const ${name} = (list: Shape[]) => (list[0] as Circle).radius;`;
    const files = (one, other) => ({
      "shapes.ts": SHAPES,
      [`${one}.ts`]: user("one"),
      [`${other}.ts`]: user("other"),
      "main.ts": `import { all } from "./shapes";
        import { one } from "./${one}";
        import { other } from "./${other}";
        console.log(one(all), other(all));`,
    });

    test("is written once, beside the class", () => {
      const after = expectRewritten(files("a", "b"), OPTIONS).files;
      expect(after["shapes.ts"]).toContain("export function asCircle(value: unknown): Circle");
      expect(after["a.ts"]).toContain('import { asCircle, type Shape } from "./shapes";');
      expect(after["b.ts"]).not.toContain("instanceof");
    });

    test("is not added to production code for tests", () => {
      const { changed } = expectRewritten(files("a.test", "b.test"), OPTIONS);
      expect(Object.keys(changed).sort()).toEqual(["a.test.ts", "b.test.ts"]);
    });
  });

  test("stands beside a class that is local", () => {
    rewritten(`
      function main() {
        class Dot {
          id = "dot";
          size = 1;
        }
        const list: Shape[] = [new Dot()];
        return list.length && (list[0] as Dot).size;
      }
      console.log(main());
    `);
  });

  test("is JavaScript in JavaScript", () => {
    const main = `
      // @ts-check
      class Shape { id = 1 }
      class Circle extends Shape { radius = 2 }
      /** @param {Shape[]} list */
      const first = (list) => /** @type {Circle} */ (list[0]).radius
      console.log(first([new Circle()]))
    `;
    const { files } = expectRewritten({ "main.js": main }, OPTIONS);
    expect(files["main.js"]).toContain("=> asCircle(list[0]).radius\n");
  });
});

test.each([
  ["if (typeof (all[1] as Circle).roll === 'function') console.log(1);", "member-observed"],
  ["(all[1] as Circle).roll?.();", "member-observed"],
  [
    "class Pen { static make() { return new Pen(); } }\nclass Quill extends Pen { ink = 1; static make() { return super.make() as Quill; } }\nconsole.log(Quill.make(), new Quill());",
    "unknown-origin",
  ],
  ["if ((all[1] as Circle).radius !== undefined) console.log(1);", "member-observed"],
  ["const one = all[1] as Circle;\nconsole.log(one.constructor === String);", "class-observed"],
  ["const one = all[1] as Circle;\nconsole.log(typeof one === 'string');", "class-observed"],
  [
    "class Dot {}\nconst one = all[1] as Circle;\nconsole.log(one.constructor !== Dot);",
    "class-observed",
  ],
  [
    "class Dot {}\nconst one = all[1] as Circle;\nconsole.log(one instanceof Dot);",
    "class-observed",
  ],
  [
    "interface Ring { inner: Shape }\nexport const open = (ring: Ring) => ring.inner.id && (ring as unknown as Circle);",
    "member-observed",
  ],
])("a cast that is expected to be false is left: %s", (body, code) => {
  expectLeft(project(body), code, { recipe: "checked-cast" });
});

test.each([
  "const one = all[0] as Circle;\nconsole.log(one.radius > 0, one.radius !== null);",
  "interface Handle { brand: 'circle' }\nconst open = (handle: Handle) => (handle as unknown as Circle).radius;\nconsole.log(open(all[0] as never));",
])("a test or a type that a true cast allows is no doubt: %s", (body) => {
  rewritten(body);
});
