// A check is written the way the project writes its own.
import { describe, expect, test } from "vitest";
import { COMPILER_OPTIONS, expectRewritten } from "../support/index.ts";

const CHECK = { by: "checked-cast", assumes: "cast-is-true" };

describe("the project's own predicate", () => {
  const zoo = (code, cat = "") => `
class Pet {
  isDog(): this is Dog { return false; }
  isFox(): this is Fox { return this instanceof Fox; }
}
class Dog extends Pet {
  tricks = 2;
  override isDog(): this is Dog { return true; }
}
class Fox extends Pet { tricks = 0; den = ""; }
class Cat extends Pet { lives = 9; ${cat} }
const pets: Pet[] = [new Dog(), new Fox(), new Cat()];
${code}`;
  const FIRST = "const pet = pets[0];\nconsole.log((pet as Dog).tricks + 1);";

  test.each([
    [FIRST, "if (!pet.isDog()) throw"],
    [FIRST.replace("as Dog", "as Fox | Dog"), "if (!pet.isFox() && !pet.isDog())"],
    [FIRST.replace("pets[0]", "pets.at(0)"), "if (!pet?.isDog()) throw"],
    [
      "console.log(pets.slice(0, 1).map((pet) => (pet as Dog).tricks + 1));",
      "function asDog(value: Pet): Dog {\n  if (value.isDog()) return value;",
    ],
    [
      "console.log([0].map((index) => (pets.at(index) as Dog).tricks + 1));",
      "function asDog(value: Pet | null | undefined): Dog {\n  if (value?.isDog()) return value;",
    ],
  ])("is called: %s", (code, written) => {
    expect(expectRewritten(zoo(code), CHECK).files["main.ts"]).toContain(written);
  });

  test.each([
    "override isDog(): this is Dog { return true; }",
    "override isDog(): this is Dog { return this.lives > 9; }",
    "constructor() { super(); this.isDog = Dog.prototype.isDog; }",
  ])("is passed over where it may answer otherwise than the class: %s", (cat) => {
    expect(expectRewritten(zoo(FIRST, cat), CHECK).files["main.ts"]).toContain(
      "pet instanceof Dog",
    );
  });
});

describe("a value that is chosen by what the enclosing `if` tests", () => {
  const SWITCH = "switch (side) { case Side.Away: return this.away; default: return this.home; }";
  const game = ({ choice = SWITCH, before = "", value = "this.team", more = "" }) => `
enum Side { Home, Away }
class Team { goals = 0; }
class Host extends Team { ground = "park"; }
class Game {
  static home = new Host();
  static away = new Team();
  static teamOf(side: Side): Team { ${choice} }
}
class Board {
  side = Side.Home;
  get team(): Team { return Game.teamOf(this.side); }
  reset() { console.log("reset"); }
  show(side: Side) {
    this.side = side;
    if (this.side === Side.Home) {
      ${before}
      return (${value} as Host).ground + "!";
    }
    return this.team.goals;
  }
}
${more}
console.log(new Board().show(Side.Home), new Board().show(Side.Away));`;

  test.each([
    {},
    { value: "Game.teamOf(this.side)" },
    { choice: "if (side === Side.Home) return this.home; return this.away;" },
  ])("is named by what it is there: %o", (parts) => {
    const { files } = expectRewritten(game(parts), CHECK);
    expect(files["main.ts"]).toContain('return Game.home.ground + "!";');
    expect(files["main.ts"]).not.toContain("throw");
  });

  test.each([
    { choice: `console.log("asked"); ${SWITCH}` },
    { before: "this.reset();" },
    {
      more: "class Replay extends Board { override get team() { return new Host(); } } new Replay();",
    },
  ])("is checked where that could differ: %o", (parts) => {
    expect(expectRewritten(game(parts), CHECK).files["main.ts"]).toContain("instanceof Host");
  });

  test.each(["static teamOf", "get team"])("is checked where `%s` has a decorator", (member) => {
    const main = `function logged<T, A extends unknown[], R>(run: (this: T, ...all: A) => R, _: unknown) {
  return function (this: T, ...all: A) { console.log("asked"); return run.apply(this, all); };
}${game({}).replace(member, `@logged ${member}`)}`;
    expect(expectRewritten(main, CHECK).files["main.ts"]).toContain("instanceof Host");
  });

  test("is checked where the call is skipped for a missing receiver", () => {
    const more = `function groundOf(game: typeof Game, side: Side) {
  if (side === Side.Home) {
    const host = game?.teamOf(side) as Host;
    return host ? host.ground + "!" : "none";
  }
}
console.log(groundOf(Game, Side.Home), groundOf(undefined, Side.Home));`;
    const compilerOptions = { ...COMPILER_OPTIONS, strict: false };
    expectRewritten(
      { "main.ts": game({ more }), "tsconfig.json": JSON.stringify({ compilerOptions }) },
      CHECK,
    );
  });
});

const SHAPES = `class Shape {}
class Circle extends Shape { radius = 2; }
const shapes: Shape[] = [new Circle(), new Shape()];
`;

test.each(["\n", "\r\n"])("a guard is set apart as the file's own `if`s are, with %j", (end) => {
  const tests = [1, 2, 3].map((one) => `\n  if (index === ${one}) return 0;\n`).join("");
  const main = `${SHAPES}
function size(index: number) {
  console.log(index);
${tests}
  const circle = shapes[index] as Circle;
  return circle.radius;
}
console.log(size(0));
`;
  expect(expectRewritten(main.replaceAll("\n", end), CHECK).files["main.ts"]).toMatch(
    new RegExp(`shapes\\[index\\];${end}${end}  if .*${end}${end}  return circle`),
  );
});

test("so is the `if` of a checking function", () => {
  const tests = [1, 2, 3]
    .map((one) => `\nif (shapes.length === ${one}) console.log(${one});\n`)
    .join("");
  const main = `${SHAPES}${tests}
console.log(shapes.slice(0, 1).map((shape) => (shape as Circle).radius + 1));
`;
  expect(expectRewritten(main, CHECK).files["main.ts"]).toContain("return value;\n\n  const");
});
