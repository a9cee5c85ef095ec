import { describe, expect, test } from "vitest";
import { dedent, expectRewritten, expectSameBehaviour, migrate } from "../support/index.ts";

const PET = `
class Pet {
  name = "";
  legs = 4;
  friend?: Pet;
  describe(): string {
    return this.name + " on " + this.legs;
  }
}
const ONE = '{"name":"Rex","friend":{"name":"Tom","legs":3}}';
const MANY = '[{"name":"Rex","friend":{"name":"Kit"}},{"legs":2,"name":"Polly","friend":{"name":"Ed"}}]';
`;

/** Rewrites the code below a class `Pet`, and returns the new text of that code. */
function rewritten(body: string, expected = {}) {
  const { files } = expectRewritten(PET + dedent(body), { by: "factory", ...expected });
  expect(migrate(files).sites).toEqual([]);
  return files["main.ts"].slice(files["main.ts"].indexOf("const MANY")).replace(/.*\n/, "");
}

describe("variables", () => {
  test("converts at the declaration, and takes the comment along", () => {
    const text = rewritten(`
      const pet = JSON.parse(ONE) as Pet;
      // JSON has no methods.
      Reflect.setPrototypeOf(pet, Pet.prototype);
      console.log(pet.describe());
    `);
    expect(text).toContain("// JSON has no methods.\nconst pet = Pet.from(JSON.parse(ONE));\ncons");
  });

  test("reassigns where the data is tested or used first", () => {
    const text = rewritten(`
      function load(text: string): Pet | null {
        const pet: Pet | null = JSON.parse(text);
        if (!pet) return null;
        console.log(Object.keys(pet), pet);
        Object.setPrototypeOf(pet, Pet.prototype);
        console.log(pet.describe());
        return pet;
      }
      console.log(load("null"), load(ONE)?.describe());
    `);
    expect(text).toContain("let pet: Pet | null = JSON.parse(text);");
    expect(text).toContain("pet = Pet.from(pet);");
  });

  test("drops the casts and the annotation that the swap made necessary", () => {
    const text = rewritten(`
      const pet: { name: string } = { name: "Rex" };
      Object.setPrototypeOf(pet, Pet.prototype);
      console.log((pet as Pet).describe());
    `);
    expect(text).toBe('const pet = Pet.from({ name: "Rex" });\nconsole.log(pet.describe());\n');
  });

  test("keeps `any` where members are used that the class does not declare", () => {
    const text = rewritten(`
      const pet = Object.setPrototypeOf(JSON.parse('{"name":"Rex","age":3}'), Pet.prototype);
      console.log(pet.describe(), pet.age);
    `);
    expect(text).toContain("Object.create(Pet.prototype, Object.getOwnPropertyDescriptors(");
  });

  test("keeps `any` where an optional member is taken to be there", () => {
    rewritten(`
      const pet = JSON.parse(ONE);
      Object.setPrototypeOf(pet, Pet.prototype);
      console.log(pet.friend.name);
    `);
  });

  test("updates the variable where both it and the result are used", () => {
    rewritten(`
      const data = JSON.parse(ONE);
      const pet: Pet = Object.setPrototypeOf(data, Pet.prototype);
      data.legs = 5;
      console.log(pet === data, pet.describe());
    `);
  });

  test("picks a class in the branches of a switch", () => {
    const text = rewritten(`
      class Bird extends Pet {
        override describe() {
          return "bird " + this.name;
        }
      }
      function revive(data: { legs?: number }): Pet {
        switch (data.legs) {
          case 2:
            return Object.setPrototypeOf(data, Bird.prototype);
          default:
            return Object.setPrototypeOf(data, Pet.prototype);
        }
      }
      console.log(JSON.parse(MANY).map(revive).map((pet: Pet) => pet.describe()));
    `);
    expect(text).toContain("return Bird.from(data);");
  });

  test("lets a function borrow the data first, and a closure read the variable", () => {
    rewritten(`
      function check(value: { name?: string }) {
        const { name } = value;
        if (!name) throw new Error("nameless");
      }
      const pet = JSON.parse(ONE);
      const show = () => console.log(pet.describe());
      check(pet);
      pet.__proto__ = Pet.prototype;
      show();
    `);
  });

  test("follows a helper that other code also parses with", () => {
    rewritten(`
      const read = (text: string): unknown => JSON.parse(text);
      const kept = [read(ONE)];
      const pet: Pet = Object.setPrototypeOf(read(ONE), Pet.prototype);
      console.log(pet.describe(), kept);
    `);
  });

  test("follows promises", () => {
    rewritten(`
      async function get(text: string) {
        const body = JSON.parse(text);
        return body;
      }
      async function main() {
        const pet = await get(ONE);
        Object.setPrototypeOf(pet, Pet.prototype);
        const friend = await get(ONE).then((all) => Object.setPrototypeOf(all.friend, Pet.prototype));
        console.log(pet.describe(), friend.describe());
      }
      void main();
    `);
  });

  test("converts in a reviver", () => {
    rewritten(`
      const pet = JSON.parse(ONE, (_key, value) => {
        if (value.name) Object.setPrototypeOf(value, Pet.prototype);
        return value;
      });
      console.log(pet.describe(), pet.friend.describe());
    `);
  });

  test("keeps a literal's getters live, and removes an alias of the setter", () => {
    const text = rewritten(`
      const { setPrototypeOf } = Object;
      let count = 0;
      const pet: Pet = setPrototypeOf({ name: "Rex", get legs() { return ++count; } }, Pet.prototype);
      console.log(count, pet.describe(), pet.describe());
    `);
    expect(text).toMatch(/^let count/);
  });
});

describe("lists", () => {
  test.each([
    [
      "an index",
      "for (let i = 0; i < pets.length; i++) Object.setPrototypeOf(pets[i], Pet.prototype);",
    ],
    ["for...in", "for (const key in pets) Object.setPrototypeOf(pets[key], Pet.prototype);"],
    [
      "a map whose result is dropped",
      "pets.map((pet) => Object.setPrototypeOf(pet, Pet.prototype));",
    ],
    ["a condition", "pets.forEach(pet => pet.name && Object.setPrototypeOf(pet, Pet.prototype));"],
    ["an optional chain", "pets?.forEach((pet) => Object.setPrototypeOf(pet, Pet.prototype));"],
    ["a fallback", "for (const pet of pets ?? []) Object.setPrototypeOf(pet, Pet.prototype);"],
    [
      "an alias in a loop",
      "for (let i = 0; i < pets.length; i++) { const pet = pets[i]; Object.setPrototypeOf(pet, Pet.prototype); pet.legs = i; }",
    ],
    [
      "a callback that has an index",
      "pets.forEach(function (pet, at) { Object.setPrototypeOf(pet, Pet.prototype); pet.legs = at; });",
    ],
  ])("writes back through %s", (_title, loop) => {
    rewritten(`
      const pets: Pet[] = JSON.parse(MANY);
      ${loop}
      console.log(pets.map((pet) => pet.describe()), JSON.stringify(pets));
    `);
  });

  test("writes into the very list where another variable holds it", () => {
    const text = rewritten(`
      const page = { pets: JSON.parse(MANY) };
      const { pets } = page;
      for (const pet of pets) Object.setPrototypeOf(pet, Pet.prototype);
      console.log(page.pets[1].describe(), page.pets === pets);
    `);
    expect(text).toContain(
      "for (const [index, pet] of pets.entries()) pets[index] = Pet.from(pet);",
    );
  });

  test("gives the copy the loop variable's name, where the body goes on", () => {
    const text = rewritten(`
      const pets: Pet[] = JSON.parse(MANY);
      const byName = new Map<string, Pet>();
      for (const pet of pets) {
        Object.setPrototypeOf(pet, Pet.prototype);
        Object.setPrototypeOf(pet.friend, Pet.prototype);
        byName.set(pet.name, pet);
      }
      console.log(byName.get("Rex") === pets[0], pets[1].friend?.describe());
    `);
    expect(text).toContain("  const pet = Pet.from(data);\n  pets[index] = pet;\n");
  });

  test("leaves a list alone that is not read again", () => {
    const text = rewritten(`
      const found: Pet[] = [];
      for (const pet of JSON.parse(MANY)) {
        Object.setPrototypeOf(pet, Pet.prototype);
        found.push(pet);
      }
      console.log(found[1].describe());
    `);
    expect(text).toContain("for (const data of JSON.parse(MANY)) {\n  const pet = Pet.from(data);");
  });

  test("writes back to the keys of a dictionary", () => {
    rewritten(`
      const near: Record<string, Pet> = JSON.parse('{"a":{"name":"Rex"}}');
      const far: Record<string, Pet> = JSON.parse('{"b":{"name":"Tom"}}');
      for (const pet of Object.values(near)) Object.setPrototypeOf(pet, Pet.prototype);
      Object.values(far).forEach((pet) => Object.setPrototypeOf(pet, Pet.prototype));
      const more: Record<string, Pet> = JSON.parse('{"c":{"name":"Ed"}}');
      Object.keys(more).forEach((key) => Object.setPrototypeOf(more[key], Pet.prototype));
      console.log(near.a.describe(), far.b.describe(), more.c.describe());
    `);
  });

  test("maps a list that is replaced at once, unless the old one is kept", () => {
    const body = (before: string) => `
      const page: { pets: Pet[] } = JSON.parse('{"pets":' + MANY + "}");
      ${before}
      page.pets = page.pets.map((pet) => Object.setPrototypeOf(pet, Pet.prototype));
      console.log(page.pets[0].describe(), old[0]?.describe());
    `;
    expect(rewritten(body("const old: Pet[] = [];"))).toContain("map((pet) => Pet.from(pet));");
    expect(rewritten(body("const old = page.pets;"))).toContain("= Pet.from(pet)));");
  });

  test("picks each item's class by the item", () => {
    const text = rewritten(`
      class Bird extends Pet {
        override describe() {
          return "bird";
        }
      }
      const pets: Pet[] = JSON.parse(MANY);
      for (const pet of pets) {
        if (pet.legs === 2) Object.setPrototypeOf(pet, Bird.prototype);
        else Object.setPrototypeOf(pet, Pet.prototype);
      }
      const more: Pet[] = JSON.parse(MANY);
      for (const pet of more) Object.setPrototypeOf(pet, (pet.legs ? Bird : Pet).prototype);
      console.log([...pets, ...more].map((pet) => pet.describe()));
    `);
    expect(text).toContain("if (pet.legs === 2) pets[index] = Bird.from(pet);");
  });

  test("converts in the callback of Array.from", () => {
    rewritten(`
      const rows: object[] = JSON.parse(MANY);
      const pets: Pet[] = Array.from(rows, (row) => Object.setPrototypeOf(row, Pet.prototype));
      console.log(pets[0].describe());
    `);
  });

  test("is not held up by a downcast of an item", () => {
    const main = `${PET}const rows: object[] = [{ name: "Rex" }];
      rows.forEach((row) => Object.setPrototypeOf(row, Pet.prototype));
      console.log((rows[0] as Pet).describe());`;
    const { files } = expectSameBehaviour(main, "safe factory, unsafe checked-cast cast-is-true");
    expect(files["main.ts"]).not.toContain("setPrototypeOf");
  });

  test("converts a grid", () => {
    rewritten(`
      const grid: Pet[][] = JSON.parse("[" + MANY + "," + MANY + "]");
      for (const row of grid) {
        for (const pet of row) Object.setPrototypeOf(pet, Pet.prototype);
      }
      console.log(grid[1][1].describe());
    `);
  });
});

describe("members and parameters", () => {
  test("converts a field where it is assigned", () => {
    const text = rewritten(`
      class Home {
        pet = new Pet();
        load(text: string) {
          this.pet = JSON.parse(text);
          Object.setPrototypeOf(this.pet, Pet.prototype);
          if (this.pet.friend) Object.setPrototypeOf(this.pet.friend, Pet.prototype);
        }
      }
      const home = new Home();
      const first = home.pet;
      home.load(ONE);
      console.log(first.describe(), home.pet.describe(), home.pet.friend?.describe());
    `);
    expect(text).toContain("this.pet = Pet.from(JSON.parse(text));");
  });

  test("converts the parts of what a caller passes", () => {
    rewritten(`
      function befriend(pet: { friend: object }) {
        const { friend } = pet;
        Object.setPrototypeOf(friend, Pet.prototype);
      }
      const pet = JSON.parse(ONE);
      befriend(pet);
      console.log(pet.friend.describe());
    `);
  });

  test("returns the copy of a parameter that is only returned", () => {
    const text = rewritten(`
      function load(text: string): Pet | null {
        const pet: Pet | null = JSON.parse(text);
        if (!pet) return null;
        Object.setPrototypeOf(pet, Pet.prototype);
        return pet;
      }
      console.log(load(ONE)?.describe());
      function hydrate<Type>(type: { prototype: Type & object }, data: object): Type {
        Object.setPrototypeOf(data, type.prototype);
        return data as Type;
      }
      console.log(hydrate<Pet>(Pet, JSON.parse(ONE)).describe());
    `);
    expect(text).toContain("): Type {\n  return Object.create(type.prototype, ");
  });

  test("writes to a readonly field", () => {
    rewritten(`
      const home: { readonly friend: Pet } = JSON.parse(ONE);
      Object.setPrototypeOf(home.friend, Pet.prototype);
      console.log(home.friend.describe());
    `);
  });

  test("has a helper return the copy to itself, and to a loop", () => {
    const text = rewritten(`
      function revive(pet: Pet) {
        Object.setPrototypeOf(pet, Pet.prototype);
        if (!pet.friend) return;
        revive(pet.friend);
      }
      const pets: Pet[] = JSON.parse(MANY);
      pets.forEach(revive);
      console.log(pets[0].describe(), pets[1].friend?.describe());
    `);
    expect(text).toContain("pets = pets.map(revive);");
  });

  test("has a method return the copy", () => {
    const text = rewritten(`
      class Loader {
        load(text: string) {
          const home = JSON.parse(text);
          this.revive(home.friend);
          return home;
        }
        revive(pet: Pet) {
          Object.setPrototypeOf(pet, Pet.prototype);
          pet.legs++;
        }
      }
      console.log(new Loader().load(ONE).friend.describe());
    `);
    expect(text).toContain("home.friend = this.revive(home.friend);");
  });

  test("converts a tree", () => {
    rewritten(`
      function revive(data: { friend?: object }): Pet {
        if (data.friend) data.friend = revive(data.friend);
        return Object.setPrototypeOf(data, Pet.prototype);
      }
      console.log(revive(JSON.parse(ONE)).friend?.describe());
    `);
  });

  test("converts a module's variable in the function that fills it", () => {
    rewritten(`
      let current: Pet | undefined;
      const show = () => console.log(current?.describe());
      function load(text: string) {
        current = JSON.parse(text);
        if (current) Object.setPrototypeOf(current, Pet.prototype);
        show();
      }
      load(ONE);
      load("null");
    `);
  });

  test("converts fields in a method that runs straight after they are filled", () => {
    rewritten(`
      class Home {
        pets: Pet[] = [];
        load(text: string) {
          this.pets = JSON.parse(text);
          this.revive();
        }
        revive() {
          for (const pet of this.pets) Object.setPrototypeOf(pet, Pet.prototype);
        }
      }
      const home = new Home();
      home.load(MANY);
      console.log(home.pets[1].describe());
    `);
  });

  test("converts fields that a constructor copies from data", () => {
    rewritten(`
      class Home {
        declare friend: Pet;
        constructor(data: object) {
          Object.assign(this, data);
          Object.setPrototypeOf(this.friend, Pet.prototype);
        }
      }
      console.log(new Home(JSON.parse(ONE)).friend.describe());
    `);
  });

  test("has a helper return the copy, where its callers go on using what they passed", () => {
    const text = rewritten(`
      function revive(pet: Pet): void {
        Object.setPrototypeOf(pet, Pet.prototype);
      }
      const pet = JSON.parse(ONE);
      revive(pet);
      revive(pet.friend);
      console.log(pet.describe(), pet.friend.describe());
    `);
    expect(text).toContain("pet.friend = revive(pet.friend);");
  });
});

test("a group is chosen by any of its classes", () => {
  const main = `class Cat {} class Dog {}
    const pet = JSON.parse('{"barks":true}');
    if (pet.barks) Object.setPrototypeOf(pet, Dog.prototype);
    else Object.setPrototypeOf(pet, Cat.prototype);
    console.log(pet instanceof Dog);`;
  for (const className of ["Cat", "Dog"])
    expectRewritten({ "main.js": main }, { recipe: "factory", className });
});
