// Code that is shown the data on its way to a copy, and exceptions that cut a copy short.
import { describe, expect, test } from "vitest";
import { expectRewritten, migrate, run } from "../support/index.ts";

const PETS = `
class Pet {
  describe() { return "pet " + this.name; }
}
const ONE = '{"name":"Rex","toy":{"name":"ball"}}';
const MANY = '[{"name":"Rex","toy":{"name":"ball"}},{"name":"Tom","toy":{"name":"wool"}}]';
const swap = Object.setPrototypeOf;
const show = (pet) => console.log(pet.describe());
const kept = [];
`;
const ALL = "pets.forEach((pet) => swap(pet, Pet.prototype));";
const stray = (members: string) =>
  `class Stray { name = "S"; ${members} adopt() { return swap(this, Pet.prototype); } }`;

function expectNoSafeCopy(body: string) {
  const project = { "main.js": PETS + body };
  const { sites, files } = migrate(project, { recipe: "factory" });
  expect(run(project)).not.toMatch(/^$|throws/);
  expect(run(files)).toBe(run(project));
  expect(sites.map(({ outcome }) => outcome)).toEqual(["manual"]);
}

function expectSafeCopy(body: string) {
  return expectRewritten({ "main.js": PETS + body }, { by: "factory", recipe: "factory" });
}

describe("a callback that is shown each item", () => {
  test.each([
    [
      "in a Map",
      `const byName = new Map(); let pets = JSON.parse(MANY); pets = pets.filter((pet) => byName.set(pet.name, pet)); ${ALL} show(byName.get("Rex"));`,
    ],
    [
      "from a named function",
      `function note(pet) { return kept.push(pet); } const pets = JSON.parse(MANY).filter(note); ${ALL} show(kept[0]);`,
    ],
    [
      "in a variable",
      `let last; const pets = JSON.parse(MANY).filter((pet) => { last = pet; return true; }); ${ALL} show(last);`,
    ],
    [
      "in a closure",
      `const pets = JSON.parse(MANY).filter((pet) => kept.push(() => pet)); ${ALL} show(kept[0]());`,
    ],
    [
      "in another item",
      `const pets = JSON.parse(MANY).sort((a, b) => { a.rival = b; return 1; }); ${ALL} show(pets[1].rival);`,
    ],
    [
      "by a pattern",
      `const pets = JSON.parse(MANY).filter(({ toy }) => kept.push(toy)); for (const pet of pets) swap(pet.toy, Pet.prototype); show(kept[0]);`,
    ],
  ])("keeps it %s", (_title, body) => {
    expectNoSafeCopy(body);
  });

  test("may read it", () => {
    expectSafeCopy(`const names = new Set();
      const pets = JSON.parse(MANY)
        .filter(Boolean)
        .filter((pet) => !names.has(pet.name) && names.add(pet.name))
        .sort((a, b) => a.name.localeCompare(b.name));
      ${ALL} show(pets[0]);`);
  });
});

describe("a method that ran before the swap", () => {
  test.each([
    [
      "in a closure",
      `${stray("watch() { kept.push(() => this); }")} let s = new Stray(); s.watch(); s = s.adopt(); show(kept[0]());`,
    ],
    [
      "in a generator",
      `${stray("*selves() { yield this.name; }")} let s = new Stray(); const it = s.selves(); s = s.adopt(); s.name = "B"; console.log(it.next().value);`,
    ],
    [
      "in a getter that a pattern runs",
      `${stray("get later() { return () => this; }")} let s = new Stray(); const { later } = s; s = s.adopt(); show(later());`,
    ],
    [
      "from the prototype",
      `${stray("")} Stray.prototype.join = function () { kept.push(this); }; let s = new Stray(); s.join(); s = s.adopt(); show(kept[0]);`,
    ],
    [
      "from a property",
      `const a = { name: "A", join: function () { kept.push(this); } }; a.join(); swap(a, Pet.prototype); show(kept[0]); show(a);`,
    ],
    [
      "under a computed name",
      `const a = { name: "A", join() { kept.push(this); } }; for (const step of ["join"]) a[step](); swap(a, Pet.prototype); show(kept[0]); show(a);`,
    ],
    [
      "as its holder's",
      `const home = { pet: JSON.parse(ONE), note: function () { kept.push(this.pet); } }; home.note(); swap(home.pet, Pet.prototype); show(kept[0]);`,
    ],
  ])("keeps the object %s", (_title, body) => {
    expectNoSafeCopy(body);
  });

  test("may use it in a loop", () => {
    expectSafeCopy(`${stray("rename(parts) { parts.forEach((part) => { this.name += part; }); }")}
      let s = new Stray(); s.rename(["a"]); s = s.adopt(); show(s);`);
  });
});

test("a constructor is also called as `this.constructor`", () => {
  expectNoSafeCopy(`class Home {
      constructor(pet) { swap(pet, Pet.prototype); this.pet = pet; }
      with(pet) { return new this.constructor(pet); }
    }
    const rex = JSON.parse(ONE); new Home(JSON.parse(ONE)).with(rex); show(rex);`);
});

test.each([
  `let pets = [["Rex"]]; pets = pets.filter(Boolean); ${ALL}`,
  `let pets = [["Rex"]]; pets = pets.map((pet) => swap(pet, Pet.prototype));`,
])("an array inside a list that is replaced stays an array: %s", (body) => {
  expectNoSafeCopy(`${body} console.log(JSON.stringify(pets));`);
});

describe("after an exception that is caught", () => {
  test.each([
    [
      "a variable has lost its old value",
      `let pet = {}; try { pet = JSON.parse("null"); swap(pet, Pet.prototype); } catch {} console.log(pet);`,
    ],
    [
      "so has a field, where a caller catches",
      `class Home { load(text) { this.pet = JSON.parse(text); swap(this.pet, Pet.prototype); } } const home = new Home(); home.load(ONE); try { home.load("null"); } catch {} console.log(home.pet);`,
    ],
    [
      "or where a promise does",
      `let pet = {}; async function load() { pet = JSON.parse("null"); swap(pet, Pet.prototype); } load().catch(() => console.log(pet));`,
    ],
    [
      "the first items of a list are done",
      `const pets = JSON.parse('[{"name":"Rex"},null]'); try { ${ALL} } catch {} show(pets[0]);`,
    ],
    [
      "and those of a list that is mapped",
      `let pets = JSON.parse('[{"name":"Rex"},null]'); try { pets = pets.map((pet) => swap(pet, Pet.prototype)); } catch {} show(pets[0]);`,
    ],
  ])("%s", (_title, body) => {
    expectSafeCopy(body);
  });

  test.each([
    [
      "a helper",
      `function revive(pet) { swap(pet, Pet.prototype); if (!pet.age) throw new Error(); } const pet = JSON.parse(ONE); try { revive(pet); } catch {} show(pet);`,
    ],
    [
      "a method",
      `class Stray { name = "S"; adopt() { const pet = swap(this, Pet.prototype); pet.check(); return pet; } } let s = new Stray(); try { s = s.adopt(); } catch {} show(s);`,
    ],
  ])("%s has handed no copy back", (_title, body) => {
    expectNoSafeCopy(body);
  });

  test("a list that ends with the `try` is still mapped", () => {
    const { files } = expectSafeCopy(
      `try { const pets = JSON.parse(MANY); ${ALL} show(pets[0]); } catch {}`,
    );
    expect(files["main.js"]).toContain("JSON.parse(MANY).map(");
  });
});
