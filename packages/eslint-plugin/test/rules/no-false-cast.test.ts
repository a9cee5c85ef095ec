import { expect, test } from "vitest";
import { expectMarked, lint, suggested } from "../support/lint.ts";
import { run } from "../support/run.ts";

const RULE = "no-false-cast";
const PETS = `
  class Pet { name = "Rex"; }
  class Dog extends Pet {
    bark(times = 1) { return Dog.bark(this, times); }
    static bark(pet: Pet, times = 1) { return pet.name + "!".repeat(times); }
    static from(data: { name: string }) { return Object.assign(new Dog(), data); }
  }
  class Car { wheels = 4; }
  const text = '{"name":"Bo"}';
`;

test.each([
  `new Pet() as «Dog»;`,
  `<«Dog»>new Pet();`,
  `new Pet() as «Dog | Car | null»;`,
  `const pet = new Pet(); const same = pet; same as «Dog»;`,
  `(text ? new Pet() : { name: "" }) as «Dog»;`,
  `({}) as «Dog»;`,
  `({ ...new Dog() }) as unknown as «Dog»;`,
  `Object.freeze({ name: "" }) as «Dog»;`,
  `structuredClone(new Dog()) as «Dog»;`,
  `(car: Car) => car as any as «Dog»;`,
  `JSON.parse(text) as «Dog»;`,
  `JSON.parse(text).pet as «Dog»;`,
  `JSON.parse(text) as «Dog[]»;`,
  `const dog: Dog = «JSON.parse»(text); dog as Dog;`,
  `let dog: Dog | undefined; dog = «JSON.parse»(text);`,
  `(dog: Dog = «JSON.parse»(text)) => dog;`,
  `async function load(): Promise<Dog[]> { return «JSON.parse»(text); }`,
])("reports %s", (code) => {
  expectMarked(RULE, PETS + code);
});

test.each([
  `new Dog() as Pet;`,
  `(pet: Pet) => pet as Dog;`,
  `let pet = new Pet(); pet = new Dog(); pet as Dog;`,
  `(text ? new Pet() : new Dog()) as Dog;`,
  `(Kind: typeof Pet) => new Kind() as Dog;`,
  `class Stray extends Pet { constructor() { super(); return new Dog(); } } new Stray() as Dog;`,
  `JSON.parse(text, (_, value) => value) as Dog;`,
  `JSON.parse(text) as { name: string };`,
  `structuredClone(new Date()) as Date;`,
  `const dog = new Pet() as Dog; Object.setPrototypeOf(dog, Dog.prototype);`,
  `({ __proto__: Dog.prototype }) as unknown as Dog;`,
  `Object.create(Dog.prototype) as Dog;`,
  `new Proxy({} as Dog, {});`,
  `const mixin: Partial<Dog> = { bark() { return this.name; } } as Dog;`,
  `null as unknown as Dog;`,
  `import { Base } from "absent"; class Kid extends Base {} new Kid() as Dog;`,
])("leaves %s", (code) => {
  expectMarked(RULE, PETS + code);
});

test("reads JSDoc casts and annotations", () => {
  const code = `
    import { Dog, Pet } from "./pets";
    /** @type {«Dog»} */ (new Pet()).bark();
    /** @returns {Dog} */
    const load = () => «JSON.parse»("{}");`;
  expectMarked(RULE, code, {
    file: "main.js",
    files: { "pets.ts": `${PETS} export { Pet, Dog };` },
  });
});

test.each([
  [`(new Pet() as Dog).bark();`, "`new Pet()` is a `Pet`, not a `Dog`, so `bark` is missing"],
  [`JSON.parse(text) as Dog[];`, "is parsed JSON, not an array of `Dog`, so `bark` is missing"],
  [`({ wheels: 3 }) as Car;`, "so `instanceof Car` is false"],
])("says what goes wrong in %s", (code, words) => {
  expect(lint(RULE, PETS + code)[0].message).toContain(words);
});

test.each([
  [`console.log((new Pet() as Dog).bark(2));`, "Rex!!"],
  [`console.log((JSON.parse(text) as Dog).bark());`, "Bo!"],
  [`const dog: Dog = JSON.parse(text); console.log(dog.bark());`, "Bo!"],
])("its suggestion repairs %s", (code, printed) => {
  expect(run(PETS + code)).toMatch(/^throws TypeError/);
  expect(suggested(RULE, PETS + code).map(run)).toEqual([printed]);
});

test("suggests no call of a class that is imported as a type", () => {
  const files = { "pets.ts": `${PETS} export { Dog };` };
  const code = `import type { Dog } from "./pets"; JSON.parse("") as Dog;`;
  expect(lint(RULE, code, { files })).toHaveLength(1);
  expect(suggested(RULE, code, { files })).toEqual([]);
});

test("spares the classes that are allowed", () => {
  const code = `${PETS} ({}) as Dog; ({}) as «Dog | Car»;`;
  expectMarked(RULE, code, { options: { allow: ["Dog"] } });
});
