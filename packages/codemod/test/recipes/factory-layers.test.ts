// Swaps onto a new instance whose constructor takes arguments, and results that are stored.
import { describe, expect, it } from "vitest";
import { expectRewritten, expectSameBehaviour } from "../support/index.ts";

const SKILL = `
  class Skill {
    rank: number;
    name: string;
    constructor(rank: number, name: string) { this.rank = rank ?? 9; this.name = name; }
    show() { return this.name + this.rank; }
  }
  interface Sheet { skills: Skill[]; best: Skill }
  const load = (): Sheet => JSON.parse('{"skills":[{"rank":3,"name":"a"},{"name":"b"}],"best":{"name":"c"}}') as any;`;

const rewritten = (main: string) =>
  expectRewritten(`${SKILL}\n${main}`, { recipe: "factory" }).files["main.ts"];

describe("the constructor's arguments", () => {
  it.each([
    ["the data", "Object.setPrototypeOf(sheet.best, new Skill(sheet.best.rank, sheet.best.name));"],
    [
      "an alias",
      "const x = sheet.best; Object.setPrototypeOf(sheet.best, new Skill(x.rank, x.name));",
    ],
  ])("are read by the factory where they are fields of %s", (_title, swap) => {
    const main = rewritten(`const sheet = load(); ${swap} console.log(sheet.best.show());`);
    expect(main).toContain("Object.create(new Skill(data.rank, data.name), ");
    expect(main).toContain("sheet.best = Skill.from(sheet.best);");
  });

  it.each([
    ["are no fields", "", '7, "z"'],
    ["are another object's fields", "const x = sheet.skills[0];", "x.rank, x.name"],
    [
      "are fields of what the place held before",
      'const x = sheet.best; sheet.best = JSON.parse(\'{"name":"d"}\');',
      "x.name.length, x.name",
    ],
  ])("are passed where they %s", (_title, before, list) => {
    const main = rewritten(`const sheet = load(); ${before}
      Object.setPrototypeOf(sheet.best, new Skill(${list}));
      console.log(sheet.best.show());`);
    expect(main).toMatch(/Skill\.withDefaults\(/);
  });

  it("are read after the place that they name is filled", () => {
    rewritten(`const sheet = load();
      sheet.best = JSON.parse('{"name":"long"}');
      Object.setPrototypeOf(sheet.best, new Skill(sheet.best.name.length, "z"));
      console.log(sheet.best.show());`);
  });

  it.each([
    ["a method", "sheet.best", "sheet.best =", "sheet.title()"],
    ["a method that prints its holder", "sheet.best", "sheet.best =", "sheet.text()"],
    ["the whole of its holder", "sheet.best", "sheet.best =", "JSON.stringify(sheet)"],
    ["a closure", "best", "const title = (): string => best.name; const best =", "title()"],
  ])("are read after the place is filled, by %s", (_title, place, filling, name) => {
    rewritten(`const sheet = {
        best: null as any,
        title(): string { return this.best.name; },
        text(): string { return JSON.stringify(this); },
      };
      ${filling} JSON.parse('{"title":"t"}');
      Object.setPrototypeOf(${place}, new Skill(1, ${name} + "!"));
      console.log(${place}.show());`);
  });

  it("see the items that have their class already", () => {
    rewritten(`const rows = JSON.parse('[{"name":"a"},{"name":"b"}]');
      for (const row of rows) Object.setPrototypeOf(row, new Skill((rows[0].rank ?? 0) + 1, "z"));
      console.log(rows[0].show(), rows[1].show());`);
  });

  it("may name the variable of a loop", () => {
    rewritten(`for (const skill of load().skills.slice()) {
      Object.setPrototypeOf(skill, new Skill(skill.name.length, "z"));
      console.log(skill.show());
    }`);
  });

  it("go to the factory of an earlier run", () => {
    const swap = (name) => `const ${name} = JSON.parse('{"name":"n"}');
      console.log(Object.setPrototypeOf(${name}, new Skill(${name}.rank, ${name}.name)).show());`;
    const { files } = expectRewritten(`${rewritten(swap("one"))}\n${swap("two")}`);
    expect(files["main.ts"]?.match(/static /g)).toHaveLength(1);
  });
});

describe("a swap whose result is stored", () => {
  const storing = (between) => `const sheets: Sheet[] = [];
    const sheet = load();
    sheets.push(sheet);
    ${between}
    sheets[sheets.length - 1].best = Object.setPrototypeOf(sheet.best, Skill.prototype);
    console.log(sheet.best.show(), sheets.map((one) => one.best.name));`;

  it("writes once where that is the data's own place", () => {
    expect(rewritten(storing(""))).toContain("sheets[sheets.length - 1].best = Skill.from(");
  });

  it.each([
    "sheets.push(load());",
    "const add = () => sheets.push(load()); add();",
    "sheets[0] = load();",
  ])("writes to both places after `%s`", (between) => {
    const { files } = expectSameBehaviour(`${SKILL} ${storing(between)}`, "safe factory");
    expect(files["main.ts"]).toContain(".best = sheet.best = Skill.from(");
  });

  it.each([
    `const skill: Skill = Object.setPrototypeOf(JSON.parse('{"name":"a"}'), Skill.prototype);`,
    `const skill: Skill = JSON.parse('{"name":"a"}'); Object.setPrototypeOf(skill, Skill.prototype);`,
  ])("needs no annotation that the factory repeats, in `%s`", (swap) => {
    expect(rewritten(`${swap} console.log(skill.show());`)).toContain("const skill = Skill.from(");
  });

  it("names a list after its items where it has their name", () => {
    const main =
      rewritten(`const book: { skill?: Skill[] } = JSON.parse('{"skill":[{"name":"a"}]}');
      book.skill?.forEach((skill) => { Object.setPrototypeOf(skill, Skill.prototype); });
      console.log(book.skill?.[0].show());`);
    expect(main).toContain("skills[index] = Skill.from(skill)");
  });
});

it("calls a helper that lists the data's holder only once that is filled", () => {
  expectSameBehaviour(
    `${SKILL}
    const sheet: { best?: any } = {};
    function revive(skill: any) { console.log(Object.keys(sheet)); Object.setPrototypeOf(skill, Skill.prototype); }
    sheet.best = JSON.parse('{"name":"a"}');
    revive(sheet.best);
    console.log(sheet.best.show());`,
    "safe factory",
  );
});

it("gives no factory to a class that its parameter would hide", () => {
  expectSameBehaviour(
    `class data { name = ""; show() { return this.name; } }
    const one = Object.setPrototypeOf(JSON.parse('{"name":"a"}'), data.prototype);
    console.log(one.show(), one instanceof data);`,
    "safe factory",
  );
});
