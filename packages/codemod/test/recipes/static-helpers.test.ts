import { describe, expect, it } from "vitest";
import { expectRewritten } from "../support/index.ts";
import { CUBE, swapped, withBox } from "./shapes.ts";

function rewritten(project, options = {}) {
  const { files } = expectRewritten(project, { by: "static-helpers", ...options });
  return Object.values(files).join("\n");
}

describe("members", () => {
  it("moves the methods of a class without instances, and drops its base", () => {
    const text = rewritten(swapped("console.log(box.paint(2), box.volume());"));
    expect(text).toContain("class Box {\n  static paint(cube: Cube, coats = 1): number {");
    expect(text).toContain(
      "const cube = new Cube();\nconsole.log(Box.paint(cube, 2), cube.volume());",
    );
  });

  it("leaves a method behind for real instances, with the same signature", () => {
    const members = `
      label<T>({ unit }: { unit: T }, digits = this.side, ...notes: string[]): string {
        return [this.side, unit, digits, notes].join();
      }`;
    const text = rewritten(
      swapped(
        `console.log(box.label({ unit: "m" }), new Box().label({ unit: 1 }, 3, "a"));`,
        members,
      ),
    );
    expect(text).toContain(
      "label<T>(options: { unit: T }, digits?: number, ...notes: string[]): string {",
    );
    expect(text).toContain("return Box.label(this, options, digits, ...notes);");
  });

  it("turns accessors into two helpers", () => {
    const members = `
      get width(): number {
        return this.side * 10;
      }
      set width(value: number) {
        this.side = value / 10;
      }`;
    const main =
      "box.width = 50;\nbox.width *= 1 + 1;\nconsole.log(box.width, cube.side, new Box().width);";
    expect(rewritten(swapped(main, members))).toContain(
      "Box.setWidth(cube, Box.width(cube) * (1 + 1));",
    );
  });

  it("follows a chain through methods that return their object", () => {
    const members = `
      double(): this {
        this.side *= 2;
        return this;
      }
      paint(): number {
        return this.grow().double().side;
      }`;
    expect(rewritten(swapped("console.log(box.double().grow().paint());", members))).toContain(
      "Box.paint(Box.double(cube).grow())",
    );
    expect(
      rewritten(swapped("console.log(box.double().side, new Box().double().paint());", members)),
    ).toContain("Box.double(this);\n    return this;");
  });

  it("renames a helper that would hide a member of every function, or a static", () => {
    const members = `
      static paint = "red";
      name(): string {
        return "box";
      }
      paint(): number {
        return this.side;
      }`;
    expect(
      rewritten(swapped("console.log(box.name(), box.paint(), Box.name, Box.paint);", members)),
    ).toContain("Box.nameOf(cube), Box.paintOf(cube)");
  });

  it("takes no name that code looks for on the class", () => {
    const main = 'console.log(box.paint(), [Cube, Box].map((one) => "paint" in one));';
    expect(rewritten(swapped(main))).toContain("Box.paintOf(cube)");
  });

  it("knows that `this` in a computed name is the method's", () => {
    const members = "paint() {\n  return { side: 5, [this.side]() { return this.side; } };\n}";
    expect(rewritten(swapped("console.log(Object.keys(box.paint()));", members))).toContain(
      "[cube.side]() { return this.side; }",
    );
  });

  it("keeps a private helper private, and leaves no unused method", () => {
    const members = `
      private face(): number {
        return this.side ** 2;
      }
      paint(): number {
        return this.face() * 6;
      }`;
    const text = rewritten(swapped("console.log(box.paint(), new Box().paint());", members));
    expect(text).toContain("private static face(cube: Cube)");
    expect(text).not.toContain("private face(");
  });

  it("calls an override of a swapped object, and the base's method through `super`", () => {
    const members = `
      override volume(): number {
        return super.volume() - 1;
      }`;
    const main =
      "const cube = new Cube();\nconsole.log(cube.volume());\nObject.setPrototypeOf(cube, Box.prototype);\nconsole.log(cube.volume());";
    expect(rewritten(withBox(main, members))).toContain(
      "console.log(cube.volume());\nconsole.log(Box.volume(cube));",
    );
  });

  it("reaches the base's method past an override that real instances keep", () => {
    const members = "override volume(): number {\n  return super.volume() - 1;\n}";
    const text = rewritten(swapped("console.log(box.volume(), new Box().volume());", members));
    expect(text).toContain("return Cube.volume(cube) - 1;");
  });

  it("follows objects that the target class's own methods make and take", () => {
    const members = `
      twin(): Box {
        return Object.setPrototypeOf(new Cube(), Box.prototype);
      }
      larger(other: Box): this | Box {
        return this.paint() > other.paint() ? this : other;
      }
      paint(): number {
        return this.side;
      }`;
    const text = rewritten(swapped("console.log(box.larger(box.twin()).paint());", members));
    expect(text).toContain("Box.paint(Box.larger(cube, Box.twin(cube)))");
  });

  it("finds a member in a class between the target class and the base", () => {
    const main = `
      class Crate extends Box {
        ship(): string {
          return "painted " + this.paint();
        }
      }
      const crate: Crate = Object.setPrototypeOf(new Cube(), Crate.prototype);
      console.log(crate.ship(), crate.paint(2));`;
    expect(rewritten(withBox(main))).toContain('"painted " + Box.paint(cube)');
  });

  it("follows `this` into an alias and into another function", () => {
    const members = `
      paint(): number {
        return this.side;
      }
      report(): string {
        const self = this;
        return self.paint() + show(this);
      }`;
    const main = `function show(subject: Box): string {\n  return "/" + subject.paint();\n}\nconsole.log(box.report());`;
    expect(rewritten(swapped(main, members))).toContain("function show(subject: Cube)");
  });
});

describe("a target class that extends a built-in", () => {
  it("takes a Map that was swapped", () => {
    const text = rewritten(`
      class Counter extends Map<string, number> {
        count(key: string): number {
          return this.get(key) ?? 0;
        }
        bump(key: string): void {
          this.set(key, this.count(key) + 1);
        }
      }
      const counter: Counter = Object.setPrototypeOf(new Map<string, number>(), Counter.prototype);
      counter.bump("a");
      console.log(counter.count("a"), counter.size);`);
    expect(text).toContain(
      "class Counter {\n  static count(map: Map<string, number>, key: string)",
    );
    expect(text).toContain("const counter: Map<string, number> = new Map");
  });

  it("takes an array that was cast", () => {
    const main = `
      class Stack<Item> extends Array<Item> {
        peek(): Item | undefined {
          return this[this.length - 1];
        }
      }
      const items = [1, 2];
      console.log((items as Stack<number>).peek());`;
    const text = rewritten(main, { printedBefore: "throws TypeError", prints: "2" });
    expect(text).toContain("static peek<Item>(array: Array<Item>)");
  });
});

describe("holders", () => {
  it("corrects the types of results, arrays and fields", () => {
    const text = rewritten(
      withBox(`
        async function make(): Promise<Box> {
          return Object.setPrototypeOf(new Cube(), Box.prototype);
        }
        class Shelf {
          top: Box | undefined;
        }
        void make().then((box) => {
          const all: Box[] = [box];
          const shelf = new Shelf();
          shelf.top = box;
          console.log(all.map((one) => one.paint()), shelf.top?.paint());
        });`),
    );
    expect(text).toContain("Promise<Cube>");
    expect(text).toContain("const all: Cube[]");
    expect(text).toContain("top: Cube | undefined");
  });

  it("drops the casts that a swap made true, and the aliases that served it", () => {
    const text = rewritten(
      withBox(`
        const { setPrototypeOf } = Object;
        const cube = new Cube();
        setPrototypeOf(cube, Box.prototype);
        console.log((cube as unknown as Box).paint(), cube instanceof Cube, JSON.stringify(cube), "side" in cube);`),
    );
    expect(text).toContain("\n\nconst cube = new Cube();\nconsole.log(Box.paint(cube),");
    expect(text).not.toContain("setPrototypeOf");
  });

  it("gives each of two target classes its turn", () => {
    const main = `
      class Tofu extends Cube {
        paint(): number {
          return 0;
        }
      }
      const cube = new Cube();
      Object.setPrototypeOf(cube, Box.prototype);
      console.log((cube as Box).paint());
      Object.setPrototypeOf(cube, Tofu.prototype);
      console.log((cube as Tofu).paint());`;
    expect(rewritten(withBox(main))).toContain(
      "console.log(Box.paint(cube));\nconsole.log(Tofu.paint(cube));",
    );
  });

  it("reaches objects that are swapped in one loop and used in another, beside real instances", () => {
    const main = `
      const cubes = [new Cube(), new Cube()];
      cubes.forEach((cube) => Object.setPrototypeOf(cube, Box.prototype));
      for (const cube of [...cubes, new Box()]) console.log((cube as Box).paint());`;
    expect(rewritten(withBox(main))).toContain("console.log(Box.paint(cube));");
  });

  it("sees through a cast in another function to the override that a swap brings", () => {
    const main = "const show = (cube: Cube) => (cube as Box).volume();\nconsole.log(show(box));";
    expect(rewritten(swapped(main, "override volume(): number {\n  return 0;\n}"))).toContain(
      "=> Box.volume(cube);",
    );
  });

  it("reaches the importers of an object that its module swaps", () => {
    const text = rewritten({
      "shapes.js":
        "export class Cube { side = 2 }\nexport class Box extends Cube {\n  paint() { return this.side }\n}\n",
      "store.js":
        'import { Box, Cube } from "./shapes.js"\n\nexport const cube = new Cube()\ncube.__proto__ = Box.prototype\n',
      "main.js": 'import { cube } from "./store.js"\n\nconsole.log(cube.paint())\n',
    });
    expect(text).toContain(
      'import { Cube } from "./shapes.js"\n\nexport const cube = new Cube()\n\n',
    );
    expect(text).toContain('import { Box } from "./shapes.js"\n\nconsole.log(Box.paint(cube))');
  });

  it("assumes that a dependency keeps no hold on what it supplies", () => {
    const files = {
      "node_modules/cubes/index.js":
        "class Cube { side = 2 }\nmodule.exports = { Cube, make: () => new Cube() };",
      "node_modules/cubes/index.d.ts":
        "export class Cube { side: number }\nexport function make(): Cube;",
      "main.ts": `
        import { Cube, make } from "cubes";
        class Box extends Cube {
          paint(): number {
            return this.side;
          }
        }
        const box: Box = Object.setPrototypeOf(make(), Box.prototype);
        console.log(box.paint());`,
    };
    expect(rewritten(files, { assumes: "no-outside-holder" })).toContain(
      "const box: Cube = make();",
    );
  });
});

describe("calls", () => {
  const show = (body) =>
    withBox(
      `function show(cube: Cube | null) {\n  ${body}\n}\nconsole.log(show(new Cube()), show(null));`,
    );
  const repaired = (prints) => ({ printedBefore: "throws TypeError", prints });

  it("keeps `undefined` as the result of a chain on `null`", () => {
    expect(
      rewritten(
        show("return (cube as Box | null)?.paint().toFixed(1);"),
        repaired("24.0 undefined"),
      ),
    ).toContain("return cube ? Box.paint(cube).toFixed(1) : undefined;");
  });

  it("makes a statement of a chain whose result is not used", () => {
    expect(
      rewritten(show("(cube as Box | null)?.paint();"), repaired("undefined undefined")),
    ).toContain("if (cube) Box.paint(cube);");
  });

  it("evaluates the receiver of a chain once", () => {
    const main =
      "const queue: Cube[] = [new Cube()];\nconsole.log((queue.pop() as Box)?.paint());\nconsole.log((queue.pop() as Box)?.paint());";
    expect(rewritten(withBox(main), repaired("24\nundefined"))).toContain(
      "const cube = queue.pop();\nconsole.log(cube && Box.paint(cube));\nconst found = queue.pop();",
    );
  });

  it("keeps the claim that a value is there", () => {
    const main =
      "const cubes = new Map<string, Cube>([['a', new Cube()]]);\nconsole.log((cubes.get('a') as Box).paint());";
    expect(rewritten(withBox(main), repaired("24"))).toContain("Box.paint(cubes.get('a')!)");
  });

  it("keeps arguments on their own lines, and binds a bound method", () => {
    const text = rewritten(
      swapped("const paint = box.paint.bind(box);\nconsole.log(paint(), box.paint(\n  3,\n));"),
    );
    expect(text).toContain("Box.paint.bind(null, cube)");
    expect(text).toContain("Box.paint(\n  cube,\n  3,\n)");
  });

  it("repairs a call that could only throw", () => {
    const { sites } = expectRewritten(withBox("console.log((new Cube() as Box).paint());"), {
      printedBefore: "throws TypeError",
      prints: "24",
    });
    expect(sites).toMatchObject([{ outcome: "safe", repairs: true }]);
  });
});

describe("strict sites", () => {
  const strict = { strict: true };

  it("rewrites `call`, `apply` and `bind`", () => {
    const main = `
      const cube = new Cube();
      console.log(Box.prototype.paint.call(cube, 2), Box.prototype.paint.apply(cube, [3]), Box.prototype.paint.bind(cube, 4)());`;
    expect(rewritten(withBox(main), strict)).toContain(
      "Box.paint(cube, 2), Box.paint(cube, 3), Box.paint.bind(null, cube, 4)()",
    );
  });

  it("asks of an unrelated object only the members that the method uses", () => {
    const main = `
      class Tile {
        side = 5;
      }
      console.log(Box.prototype.paint.call(new Tile()));`;
    expect(rewritten(withBox(main), strict)).toContain('static paint(box: Pick<Box, "side">');
  });

  const patched = (main) => ({ "main.js": `class Cube {\n  side = 2;\n}\n\n${main}` });

  it("moves a patched function into the class", () => {
    const main =
      "const cube = new Cube();\ncube.area = function (faces) {\n  return faces ? this.side ** 2 + this.area(faces - 1) : 0;\n};\nconsole.log(cube.area(6));\n";
    expect(rewritten(patched(main), strict)).toContain(
      "  static area(cube, faces) {\n    return faces ? cube.side ** 2 + Cube.area(cube, faces - 1) : 0;\n  }\n}",
    );
  });

  it("removes the interface that was merged for the patch", () => {
    const main = `${CUBE}\ninterface Cube {\n  area(): number;\n}\n\nconst cube = new Cube();\ncube.area = function (this: Cube) {\n  return this.side;\n};\nconsole.log(cube.area());`;
    expect(rewritten(main, strict)).not.toContain("interface");
  });

  it("keeps it where it is if it uses the variables there", () => {
    const main =
      "function area(faces) {\n  const cube = new Cube();\n  cube.total = function () {\n    return this.side * faces;\n  };\n  return cube.total();\n}\nconsole.log(area(6));\n";
    expect(rewritten(patched(main), strict)).toContain(
      "  function total(cube) {\n    return cube.side * faces;\n  }\n  return total(cube);",
    );
  });

  it("calls a patched method of another class as that class's helper", () => {
    const main =
      "class Box extends Cube {\n  paint() {\n    return this.side * 6;\n  }\n}\nconst cube = new Cube();\ncube.coat = Box.prototype.paint;\nconsole.log(cube.coat());\n";
    expect(rewritten(patched(main), strict)).toContain(
      "const cube = new Cube();\nconsole.log(Box.paint(cube));",
    );
  });
});
