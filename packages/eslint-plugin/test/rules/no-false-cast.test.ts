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
  `[{ name: "" }] as «Dog[]»;`,
  `const dog: «Dog» = JSON.parse(text); dog as Dog;`,
  `let dog: Dog | undefined; dog = «JSON.parse»(text);`,
  `(dog: «Dog» = JSON.parse(text)) => dog;`,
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
  `[] as Dog[];`,
  `({}) as Record<string, Dog>;`,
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
  [
    `(car: Car) => (car as any as Dog).bark();`,
    "`car` is typed as a `Car`, not a `Dog`, so `bark` may be missing",
  ],
  [`JSON.parse(text) as Dog[];`, "is parsed JSON, not an array of `Dog`, so `bark` is missing"],
  [`({ name: "", bark() {} }) as unknown as Dog;`, "so `instanceof Dog` is false"],
  [
    `[{ name: "" }] as Dog[];`,
    '`{ name: "" }` is a plain value, not a `Dog`, so `bark` is missing',
  ],
  [`JSON.parse(text) as Record<string, Dog>;`, "not a record of `Dog`, so `bark` is missing"],
  [`(data: object) => ({ ...data }) as Dog;`, "not a `Dog`, so `bark` is missing"],
  [`class Cat { purr() {} } ({}) as Dog | Cat;`, "not a `Dog` or a `Cat`. Type"],
  [`(tricks: { bark(): string }) => ({ ...tricks }) as unknown as Dog;`, "`bark` may be missing"],
  [
    `(pet: Pet) => Object.assign({}, pet, { bark() {} }) as unknown as Dog;`,
    "`bark` may be missing",
  ],
  [`class Toy { bark = () => ""; } ({ ...new Toy() }) as unknown as Dog;`, "`bark` may be missing"],
  [
    `(all: Record<string, () => string>) => ({ ...all }) as unknown as Dog;`,
    "`bark` may be missing",
  ],
  [
    `class Job { constructor() { this.run = this.run.bind(this); } run() { return { ...this } as Job; } }`,
    "`run` may be missing",
  ],
  [`class Job { run() { return { ...this } as Job; } }`, "`run` is missing"],
  [`abstract class Toy {} new Toy() as Dog;`, "`new Toy()` is a `Toy`, not"],
  [
    `class Pup extends Pet { age = 0; wag() {} } () => { const pup = new Pet() as Pup; pup.age = 1; return pup; };`,
    "`age` and `wag` are missing",
  ],
  [`(dog: Dog): Dog[] => [dog, { ...dog }];`, "`[dog, { ...dog }]` holds a copy"],
  [
    `class Tag { get text() { return ""; } } (tag: Tag) => ({ ...tag }) as Tag;`,
    "so `text` may be missing",
  ],
  [`class Tag { private a() {} _b() {} pin() {} } JSON.parse(text) as Tag;`, "so `pin` is missing"],
  [
    `class Tag { toString() { return ""; } pin() {} } JSON.parse(text) as Tag;`,
    "so `pin` is missing",
  ],
  [
    `(JSON.parse(text) as { born: Date }).born.getTime();`,
    "is not a `Date`, and `getTime` is missing",
  ],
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

test.each(["fromParsed", "From", "from_json"])("suggests a factory that is named %s", (name) => {
  const code = `${PETS.replace("static from", `static ${name}`)} console.log((JSON.parse(text) as Dog).bark());`;
  expect(suggested(RULE, code).map(run)).toEqual(["Bo!"]);
});

test("suggests no call of a class that is imported as a type", () => {
  const files = { "pets.ts": `${PETS} export { Dog };` };
  const code = `import type { Dog } from "./pets"; JSON.parse("") as Dog;`;
  expect(lint(RULE, code, { files })).toHaveLength(1);
  expect(suggested(RULE, code, { files })).toEqual([]);
});

test("leaves a test that takes back its mock, but not one that makes a real instance", () => {
  const code = (type) => `${PETS} class MockCar { reset() {} }
    (inject: () => Car) => [inject() as unknown as ${type}, new Car() as unknown as «MockCar»];`;
  expectMarked(RULE, code("«MockCar»"));
  expectMarked(RULE, code("MockCar"), { file: "a.spec.ts" });
  expectMarked(RULE, code("«MockCar»"), { file: "a.spec.ts", options: { checkTests: true } });
});

test("spares the classes that are allowed", () => {
  const code = `${PETS} ({}) as Dog; ({}) as «Dog | Car»;`;
  expectMarked(RULE, code, { options: { allow: ["Dog"] } });
});

test("leaves data classes, unless they are asked for", () => {
  const code = `${PETS} ({}) as «Car»; const car: «Car» = JSON.parse(text); new Car() as unknown as «Pet»;`;
  expectMarked(RULE, code.replace(/[«»]/g, ""));
  expectMarked(RULE, code, { options: { checkDataClasses: true } });
});

test.each(["get age() { return 1; }", "run = () => 1;", "#id = 1;"])(
  "a class that inherits %s is no data class",
  (member) => {
    expectMarked(RULE, `class A { ${member} } class B extends A {} JSON.parse("") as «B»;`);
  },
);

test.each([
  "dog.test.ts",
  "dog.spec.ts",
  "test/dog.ts",
  "src/__mocks__/dog.ts",
  "dog.stories.tsx",
  "specs/dog-spec.ts",
])("leaves the doubles in %s, unless they are asked for", (file) => {
  expectMarked(RULE, `${PETS} ({}) as Dog; JSON.parse(text) as «Dog»;`, { file });
  expectMarked(RULE, `${PETS} ({}) as «Dog»;`, { file, options: { checkTests: true } });
});

test.each(["api-spec.ts", "specs/dog.ts", "stories/dog.ts"])("takes %s for no test", (file) => {
  expectMarked(RULE, `${PETS} ({}) as «Dog»;`, { file });
});

test("leaves a test's callback that only reads fields", () => {
  const code = (type) => `class User { id = 1; greet() {} }
    declare function check(user: User): void;
    JSON.parse("").map((user: ${type}) => user.id);
    JSON.parse("").map((user: «User») => user.greet());
    JSON.parse("").map((user: «User») => check(user));`;
  expectMarked(RULE, code("User"), { file: "user.test.ts" });
  expectMarked(RULE, code("«User»"));
});

test("takes a mock class for a double, but only in a test", () => {
  const code = (type) => `${PETS} class FakeDog {} new FakeDog() as ${type}; new Pet() as «Dog»;`;
  expectMarked(RULE, code("Dog"), { file: "dog.test.ts" });
  expectMarked(RULE, code("«Dog»"));
});

test.each([
  ["JSON.parse('') as Tag", "so `print` is missing"],
  ["(JSON.parse('') as Tag).label", "so `label` may be missing"],
  ["(JSON.parse('') as { tag: Tag }).tag.label", "and `label` may be missing"],
  ["(structuredClone(new Tag()) as Tag).label", "so `label` is missing"],
])("knows that a server may send an accessor's value, in %s", (use, words) => {
  const code = `class Tag { get label() { return ""; } print() {} } ${use};`;
  expect(lint(RULE, code)[0].message).toContain(words);
});

test("takes a class for data where nothing in it gives a function field its value", () => {
  const code = `
    class Column { name!: string; format!: () => string; }
    class Filled { name!: string; format = () => ""; }
    class Built { format!: () => string; constructor(init: object) { Object.assign(this, init); } }
    [{ name: "" } as Column, { name: "" } as «Filled», {} as «Built»];`;
  expectMarked(RULE, code);
});
