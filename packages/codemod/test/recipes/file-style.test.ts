// New code follows the habits of the file that it goes into.
import { expect, test } from "vitest";
import { expectRewritten, expectSameBehaviour } from "../support/index.ts";

const SHAPES = `
class Shape { sides = 0; }
class Circle extends Shape { radius = 1; }
const shapes = [new Shape(), new Circle()];
const pick = (index: number): Shape => shapes[index]!;
`;
const CHECK = { by: "checked-cast", assumes: "cast-is-true" };
const mainAfter = (code, expected) => expectRewritten(SHAPES + code, expected).files["main.ts"];

test.each([
  [
    "if (!shapes) {\n  console.log(0);\n}",
    "if (value instanceof Circle) {\n    return value;\n  }",
  ],
  ["if (!shapes) console.log(0);", "if (value instanceof Circle) return value;"],
  ["if (!shapes) {\n  console.log(0);\n  console.log(1);\n}", "if (value instanceof Circle) {"],
])("an `if` has braces as in `%s`", (sample, written) => {
  expect(mainAfter(`${sample}\nconsole.log((pick(1) as Circle).radius);`, CHECK)).toContain(
    written,
  );
});

test("a property whose cast goes becomes a shorthand, where the file has those", () => {
  const code = `const count = (all: { shape: Shape; shapes: Shape[] }) => all.shape.sides;
for (const shape of shapes) console.log(count({ shape: shape as Circle, shapes }));`;
  expect(mainAfter(code, { by: "structural-type" })).toContain("count({ shape, shapes })");
});

test.each(["const circle = (pick(1) as Circle);", "const circle: Circle = pick(1) as Circle;"])(
  "`%s` gets a guard, and no function",
  (declaration) => {
    const after = mainAfter(`${declaration}\nconsole.log(circle.radius);`, CHECK);
    expect(after).toContain("const circle = pick(1);\nif (!(circle instanceof Circle))");
  },
);

test("a list's check names the item that fails it", () => {
  const code = `try { console.log((shapes.slice() as Circle[]).map((one) => one.radius).length); }
catch (error) { console.log(String(error)); }`;
  const prints = "TypeError: Expected an array whose items are each a Circle, but got Shape";
  mainAfter(code, { ...CHECK, printedBefore: "2", prints });
});

test("a copy that is stored and handed on gets a statement of its own", () => {
  const code = `function add(data: { sides: number }) {
  data.sides++;
  shapes.push(Object.setPrototypeOf(data, Circle.prototype));
  data.sides++;
}
add(JSON.parse('{"sides":1}'));
console.log(shapes[2]!.sides);`;
  expect(mainAfter(code, { recipe: "factory" })).toContain(
    "data = Circle.from(data);\n  shapes.push(data);",
  );
});

test("a trap that returns an assignment keeps its parentheses", () => {
  const main = `const api = new Proxy({}, { get: (made, key) => (made[key] = () => key) });
console.log(api[String(Math.PI)]());`;
  const { files } = expectRewritten({ "main.js": main }, { by: "guard-keys", unsafe: true });
  expect(files["main.js"]).toContain("return (made[key] = () => key);");
});

const askingFor = (typescript) =>
  JSON.stringify({ private: true, devDependencies: { typescript } });

test.each([
  ["~3.5.3", 'import { StopData } from "./stop";'],
  ["~3.8.0", 'import type { StopData } from "./stop";'],
])("under TypeScript %s a type is imported as `%s`", (range, written) => {
  const { files } = expectRewritten({
    "package.json": askingFor(range),
    "stop.ts": 'export class Stop { name = ""; sign() { return this.name; } }',
    "main.ts": `import { Stop } from "./stop";
      const stop = JSON.parse('{"name":"elm"}') as Stop;
      console.log(stop.name);`,
  });
  expect(files["main.ts"]).toContain(written);
});

test("under a TypeScript without `?.`, a factory tests each holder of a part", () => {
  const main = `class Stop { name = ""; sign() { return this.name; } }
    class Route { ends?: { last: Stop }; code() { return 1; } }
    for (const text of ["{}", '{"ends":{"last":{"name":"elm"}}}']) {
      const { ends } = JSON.parse(text) as Route;
      console.log(ends ? ends.last.sign() : "none");
    }`;
  const { files } = expectRewritten(
    { "package.json": askingFor("~3.5.3"), "main.ts": main },
    { recipe: "factory", printedBefore: "none\nthrows TypeError", prints: "none\nelm" },
  );
  expect(files["main.ts"]).toContain("if (route.ends && route.ends.last)");
});

test.each([
  ["~3.5.3", "target[key] || 0", "safe default-value"],
  ["~3.5.3", "key in target ? target[key] : 0", "manual old-compiler"],
  ["~3.9.0", "key in target ? target[key] : 0", "safe default-value"],
  ["~3.9.0", "key in target ? target[key] : (target[key] = 0)", "manual old-compiler"],
])("under TypeScript %s the default `%s` is %s", (range, answer, verdicts) => {
  const main = `const counts = new Proxy({} as Record<string, number>, {
      get: (target, key: string) => ${answer},
    });
    console.log(counts.elm++, counts.elm, counts.oak);`;
  const project = { "package.json": askingFor(range), "main.ts": main };
  const { files } = expectSameBehaviour(project, verdicts);
  expect(files["main.ts"]).not.toContain(range === "~3.5.3" ? "??" : "??=");
});

test("under a TypeScript without `??`, a helper's arguments get their default by `||`", () => {
  const main = `class Stop { name = "elm"; }
    class Sign extends Stop { text(...words: unknown[]) { return this.name + words.join(); } }
    const show = (words: any) => Sign.prototype.text.apply(new Stop(), words);
    console.log(show(undefined), show(["a"]));`;
  const project = { "package.json": askingFor("~3.5.3"), "main.ts": main };
  expect(
    expectRewritten(project, { by: "static-helpers", strict: true }).files["main.ts"],
  ).toContain("words || []");
});

test("a new type goes below the file's header, and its name does not stutter", () => {
  const main = `/* Copyright (c) The authors */
/** What a form holds. */
class EntryData { title = ""; shout() { return this.title; } }
console.log((JSON.parse('{"title":"a"}') as EntryData).title);`;
  const { files } = expectRewritten(main, { by: "structural-type" });
  expect(files["main.ts"]).toMatch(
    /^\/\* Copyright .*\ntype EntryDataFields = .*\n\n\/\*\* What a form holds/,
  );
});

test.each([
  ["// Copyright (c) The authors.\n// Licensed under the MIT License.\n", ""],
  ["// SPDX-License-Identifier: MIT\n", "// eslint-disable-next-line max-classes-per-file\n"],
  ["", "/* eslint-disable-next-line max-classes-per-file */\n"],
  ["", "/** A track, with its title and copyright holder. */\n"],
  ["", "/* Global list of tracks. */\n"],
])("a new type goes between the header %j and the comment %j", (header, comment) => {
  const main = `${header}${comment}class Track { title = ""; shout() { return this.title; } }
console.log((JSON.parse('{"title":"a"}') as Track).title);`;
  expect(expectRewritten(main, { by: "structural-type" }).files["main.ts"]).toContain(
    `${header}type TrackData = Pick<Track, "title">;\n\n${comment}class Track`,
  );
});
