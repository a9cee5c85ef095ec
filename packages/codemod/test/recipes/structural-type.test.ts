import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, migrate } from "../support/index.ts";

const FLEET = `
class Vehicle {
  wheels = 4;
  honk() { return "beep"; }
}
class Truck extends Vehicle {
  tonnes = 7;
  built = new Date(0);
  tip() { return "tipped"; }
  override toString() { return "a truck"; }
}
`;

const onBoth = (body) =>
  `${FLEET}function f(v: Vehicle) { ${body} }\nconsole.log(f(new Truck()), f(new Vehicle()));`;
const parsed = (code) => `${FLEET}const TEXT = '{"tonnes":2,"wheels":6}';\n${code}`;

test("a dependency's base is imported from its entry point", () => {
  const { files } = expectRewritten(
    {
      "node_modules/forms/index.js": `class Control { reset() { return "reset"; } } class Input extends Control {}
        Object.assign(exports, { Control, Input, find: () => new Input() });`,
      "node_modules/forms/index.d.ts": `export { Control, Input, find } from "./src/model";`,
      "node_modules/forms/src/model.d.ts": `export class Control { reset(): string }
        export class Input extends Control { focus(): void }
        export function find(): Control;`,
      "main.ts": `import { find, Input } from "forms";
        const input: Input = find() as Input;
        console.log(input.reset());`,
    },
    { by: "structural-type" },
  );
  expect(files["main.ts"]).toContain('import { type Control, find } from "forms";');
});

test.each([
  ["a fallback", "return (v as Truck).tonnes ?? 0;", "(v as Partial<Truck>).tonnes"],
  ["an optional call", "return (v as Truck).tip?.();", "(v as Partial<Truck>).tip?.()"],
  [
    "a test through a constant",
    "const t = v as Truck; return typeof t.tip;",
    "const t = v as Partial<Truck>;",
  ],
  [
    "a member that is held and then tested",
    "const tonnes = (v as Truck).tonnes; return tonnes ? tonnes * 2 : 0;",
    "const tonnes = (v as Partial<Truck>).tonnes;",
  ],
  [
    "a probe beside a member of the base",
    "const t = v as Truck; return t.tonnes ? t.honk() : '';",
    "v as Vehicle & Partial<Truck>",
  ],
  ["a member of the base", "return (v as Truck).honk();", "return v.honk();"],
  [
    "an argument that takes the base",
    "return ((one: Vehicle) => one.wheels)(v as Truck);",
    "one.wheels)(v)",
  ],
])("says what is so for %s", (_name, body, written) => {
  expect(expectRewritten(onBoth(body), { by: "structural-type" }).files["main.ts"]).toContain(
    written,
  );
});

test.each([
  ["arithmetic", "return (v as Truck).tonnes * 2;"],
  ["printing", "return `${(v as Truck).tonnes}`;"],
  ["a write", "(v as Truck).tonnes = 1;"],
  ["an override that is meant to run", "return (v as Truck).toString();"],
])("takes %s for no probe", (_name, body) => {
  expectLeft(onBoth(body), "no-recipe", { recipe: "structural-type" });
});

describe("a member that the interface declares too", () => {
  const calling = (call) => `
    interface Source { read(path?: string): string | number; name(path?: string): string }
    class Disk implements Source {
      read(path = "a"): string { return path; }
      name(path = "disk", times = 1) { return path.repeat(times); }
    }
    const use = (source: Source) => (source as Disk).${call};
    console.log(use(new Disk()));`;

  test("needs no cast", () => {
    const { files } = expectRewritten(calling('name("b")'), { recipe: "structural-type" });
    expect(files["main.ts"]).toContain('=> source.name("b");');
  });

  test.each(["read().length", 'name("b", 2)'])("needs the class for %s", (call) => {
    expectLeft(calling(call), "no-recipe", { recipe: "structural-type" });
  });
});

describe("plain data", () => {
  test("gets a type of fields, in each declaration that it passes", () => {
    const { files } = expectRewritten(
      parsed(`class Yard { all: Truck[] = []; add(one: Truck) { this.all.push(one); } }
const yard = new Yard();
yard.add(JSON.parse(TEXT) as Truck);
console.log(yard.all[0].tonnes);`),
      { by: "structural-type" },
    );
    expect(files["main.ts"]).toContain("all: TruckData[] = []; add(one: TruckData)");
    expect(files["main.ts"]).toContain(
      'type TruckData = Pick<Truck, "tonnes" | "built" | "wheels">;',
    );
  });

  test("gets the interface that its class implements", () => {
    const { files } = expectRewritten(
      `interface Sized { litres: number }
class Tank implements Sized { litres = 0; isFull() { return this.litres > 9; } }
console.log((JSON.parse('{"litres":3}') as Tank).litres);`,
      { by: "structural-type" },
    );
    expect(files["main.ts"]).toContain("as Sized).litres");
  });

  test.each([
    ["a method", "(JSON.parse(TEXT) as Truck).tip();"],
    ["a field that promises a date", "(JSON.parse(TEXT) as Truck).built.getTime();"],
    ["its toString", "`${JSON.parse(TEXT) as Truck}`;"],
    ["its class", "const t = JSON.parse(TEXT) as Truck; t.tonnes; t instanceof Truck;"],
    ["unknown code", "declare function send(t: Truck): void; send(JSON.parse(TEXT) as Truck);"],
    ["the method of a clone", "(structuredClone(new Truck()) as Truck).tip();"],
  ])("is left where the code relies on %s", (_name, code) => {
    expectLeft(parsed(code), "no-recipe", { recipe: "structural-type" });
  });
});

test("a literal that has every member is checked by the compiler", () => {
  const { files } = expectRewritten(
    `class Size { width = 0; }
const small = { width: 1 } as Size;
const sizes = [{ width: 2 } as Size];
const widthOf = (size: Size) => size.width;
console.log(small.width, sizes[0].width, widthOf({ width: 3 } as Size));`,
    { by: "structural-type", strict: true },
  );
  expect(files["main.ts"]).toContain("const small: Size = { width: 1 };");
  expect(files["main.ts"]).toContain("[{ width: 2 } satisfies Size]");
  expect(files["main.ts"]).toContain("widthOf({ width: 3 })");
});

test("a probe gets no type that a sibling class contradicts", () => {
  const main = `${onBoth("return (v as Truck).tonnes ?? 0;")}
    class Barge extends Vehicle { tonnes = "many"; }
    console.log(f(new Barge()));`;
  expect(migrate(main).changed).toEqual({});
});

describe("a declaration that holds a downcast", () => {
  const depot = (use) => `${FLEET}
    class Depot {
      constructor(private all: Vehicle[]) {}
      private get first(): Truck { return this.all[0] as Truck; }
      show() { const one: Truck = this.first; ${use} }
    }
    console.log(new Depot([new Truck(), new Vehicle()]).show());`;

  test.each(["return one.wheels + this.first.honk();", "return ((v: Vehicle) => v.wheels)(one);"])(
    "names the base where no reader needs more: %s",
    (use) => {
      const { files } = expectRewritten(depot(use), { by: "structural-type" });
      expect(files["main.ts"]).toContain("get first(): Vehicle { return this.all[0]; }");
      expect(files["main.ts"]).toContain("const one: Vehicle = this.first;");
    },
  );

  test.each([
    "return one.tonnes;",
    "return (one as any).tonnes;",
    "return [one][0].tip();",
    "return eval('one.tip()');",
  ])("stays where one may: %s", (use) => {
    expect(migrate(depot(use), { recipe: "structural-type" }).changed).toEqual({});
  });
});

test("a held member is no probe if it is also used where no test of it decides", () => {
  const main = `
    export class Item { price = 1; }
    class Sale extends Item { discount = 2; note() { return ""; } }
    function row(item: Item) {
      const discount = (item as Sale).discount;
      const style = discount ? "sale" : "";
      return style + discount;
    }
    console.log(row(new Sale()), row(new Item()));`;
  expectLeft(main, "no-recipe", { recipe: "structural-type" });
});
