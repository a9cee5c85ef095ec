import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten } from "../support/index.ts";

const FLEET = `
class Vehicle {
  wheels = 4;
  honk() { return "beep"; }
}
class Truck extends Vehicle {
  tonnes = 7;
}
class Van extends Vehicle {
  tonnes = 1;
}
`;

describe("declares the subclass", () => {
  test.each([
    [
      "for a variable",
      "let v: Vehicle; if (Date.now() > 0) v = new Truck(); else v = new Truck(); console.log((v as Truck).tonnes);",
      "let v: Truck;",
    ],
    [
      "for a parameter",
      "const f = (v: Vehicle) => (v as Truck).tonnes; console.log(f(new Truck()));",
      "(v: Truck) => v.tonnes",
    ],
    [
      "for a result",
      "function make(): Vehicle { return new Truck(); } console.log((make() as Truck).tonnes);",
      "make(): Truck",
    ],
    [
      "for a promised result",
      "async function make(): Promise<Vehicle> { return new Truck(); } void make().then((v) => console.log((v as Truck).tonnes));",
      "Promise<Truck>",
    ],
    [
      "for a parameter property",
      "class Bay { constructor(public v: Vehicle) {} } console.log((new Bay(new Truck()).v as Truck).tonnes);",
      "public v: Truck",
    ],
    [
      "in a union with null",
      "const f = (v: Vehicle | null) => v && (v as Truck).tonnes; console.log(f(new Truck()), f(null));",
      "v: Truck | null",
    ],
    [
      "for a Map's values, and keeps the claim that one is there",
      "const all = new Map<number, Vehicle>(); all.set(1, new Truck()); console.log((all.get(1) as Truck).tonnes);",
      "all.get(1)!.tonnes",
    ],
    [
      "for a list that is cast whole",
      "const f = (all: Vehicle[]) => (all as Truck[])[0].tonnes; console.log(f([new Truck()]));",
      "(all: Truck[]) => all[0].tonnes",
    ],
    [
      "for a union of two",
      "const f = (v: Vehicle[]) => (v[0] as Truck | Van).tonnes; console.log(f([new Truck(), new Van()]));",
      "(Truck | Van)[]",
    ],
    [
      "for an interface with one implementation",
      "interface Lane { get first(): Vehicle } class Ramp implements Lane { get first(): Truck { return new Truck(); } } const f = (l: Lane) => (l.first as Truck).tonnes; console.log(f(new Ramp()));",
      "interface Lane { get first(): Truck }",
    ],
    [
      "for a field that a typed initialiser fills",
      "class Bay { v!: Vehicle; constructor(init: Partial<Bay>) { Object.assign(this, init); } } console.log((new Bay({ v: new Truck() }).v as Truck).tonnes);",
      "v!: Truck",
    ],
  ])("%s", (_name, code, written) => {
    const { files } = expectRewritten(FLEET + code, { by: "narrow-type" });
    expect(files["main.ts"]).toContain(written);
  });
});

describe("leaves a declaration that compiles as the subclass, and may hold", () => {
  test.each([
    [
      "a sibling of the same shape",
      "const f = (v: Vehicle) => (v as Truck).tonnes; f(new Truck()); f(new Van());",
    ],
    [
      "anything",
      "const f = (v: Vehicle) => (v as Truck).tonnes; f(new Truck()); f(JSON.parse('{}'));",
    ],
    [
      "what a cast let in",
      "const f = (v: Vehicle) => (v as Truck).tonnes; const t = JSON.parse('{}') as unknown as Truck & {}; f(t);",
    ],
    [
      "what another name for the list added",
      "const all: Vehicle[] = [new Truck()]; const add = (to: Vehicle[]) => to.push(new Van()); add(all); (all[1] as Truck).tonnes;",
    ],
    [
      "what a subclass stores",
      "class Bay { v: Vehicle = new Truck(); load() { return (this.v as Truck).tonnes; } } class Small extends Bay { v = new Van(); } new Small().load();",
    ],
    [
      "what Object.assign copies",
      "class Bay { v: Vehicle = new Truck(); } const bay = new Bay(); Object.assign(bay, JSON.parse('{}')); (bay.v as Truck).tonnes;",
    ],
    [
      "what a computed key writes",
      "class Bay { v: Vehicle = new Truck(); set(key: keyof Bay, to: never) { this[key] = to; } } (new Bay().v as Truck).tonnes;",
    ],
    [
      "what an override returns",
      "class Bay { get(): Vehicle { return new Truck(); } } class Small extends Bay { get() { return new Van(); } } const f = (b: Bay) => (b.get() as Truck).tonnes; f(new Small());",
    ],
    [
      "what its base accepts",
      "class Bay { take(v: Vehicle) { return v.wheels; } } class Big extends Bay { take(v: Vehicle) { return (v as Truck).tonnes; } } new Big().take(new Truck());",
    ],
    [
      "whatever a caller that is not written yet passes",
      "export const f = (v: Vehicle) => (v as Truck).tonnes;",
    ],
  ])("%s", (_name, code) => {
    expectLeft(FLEET + code, "unknown-origin", { recipe: "narrow-type", paths: ["main.ts"] });
  });
});

test("imports the class as a type where the declaration is", () => {
  const { files } = expectRewritten(
    {
      "fleet.ts": FLEET.replaceAll("class ", "export class "),
      "bay.ts": `import type { Vehicle } from "./fleet";\n\nexport class Bay {\n  constructor(public parked: Vehicle) {}\n}\n`,
      "main.ts": `import { Bay } from "./bay";\nimport { Truck } from "./fleet";\n\nconsole.log((new Bay(new Truck()).parked as Truck).tonnes);\n`,
    },
    { by: "narrow-type" },
  );
  expect(files["bay.ts"]).toContain('import type { Truck } from "./fleet";');
});

test("names the class by its module in JSDoc that has not imported it", () => {
  const { files } = expectRewritten(
    {
      "fleet.js": FLEET.replaceAll("class ", "export class "),
      "park.js": `/**\n * @param {import("./fleet.js").Vehicle} vehicle\n */\nexport const park = (vehicle) => vehicle;\n`,
      "main.js": `import { Truck } from "./fleet.js";\nimport { park } from "./park.js";\n\nconsole.log(/** @type {Truck} */ (park(new Truck())).tonnes);\n`,
    },
    { by: "narrow-type" },
  );
  expect(files["park.js"]).toContain('@param {import("./fleet.js").Truck} vehicle');
});

describe("keeps the base class for a field that gets another", () => {
  const BAY = `${FLEET}class Bay {
    constructor(public v: Vehicle) {}
    load() { return (this.v as Truck).tonnes; }
  }`;
  test.each([
    [
      "through `this.constructor`",
      "class Dock extends Bay { with(v: Vehicle): Bay { return new (this.constructor as any)(v); } } const bay = new Dock(new Truck()).with(new Van());",
    ],
    [
      "in a loop over objects",
      "const bay = new Bay(new Truck()); const all: object[] = [bay]; for (const one of all) Object.assign(one, { v: new Van() });",
    ],
    [
      "through an untyped name",
      'const bay = new Bay(new Truck()); const loose: any = bay; for (const key of ["v"]) loose[key] = new Van();',
    ],
  ])("%s", (_title, body) => {
    expectLeft(`${BAY}\n${body}\nconsole.log(bay.load());`, "unknown-origin", {
      recipe: "narrow-type",
    });
  });
});

describe("a method that is bound to its instance", () => {
  const loading = (vehicle) => `${FLEET}
    class Yard {
      private parked: Vehicle[] = [];
      park(one: Vehicle) { this.parked.push(one); }
      open() { const park = this.park.bind(this); park(new Truck()); park(new ${vehicle}()); }
      weigh() { return (this.parked[1] as Truck).tonnes; }
    }
    const yard = new Yard();
    yard.open();
    console.log(yard.weigh());`;

  test("is followed to its callers", () => {
    const { files } = expectRewritten(loading("Truck"), { by: "narrow-type" });
    expect(files["main.ts"]).toContain("park(one: Truck)");
  });

  test("may be given another class by them", () => {
    expectLeft(loading("Van"), "unknown-origin", { recipe: "narrow-type" });
  });
});
