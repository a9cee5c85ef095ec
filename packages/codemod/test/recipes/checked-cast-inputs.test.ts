// A check is not written where the source shows that it would throw.
import { expect, test } from "vitest";
import { COMPILER_OPTIONS, expectLeft, expectRewritten, migrate } from "../support/index.ts";

const FLEET = `
class Vehicle {
  honk() { return "beep"; }
}
class Truck extends Vehicle {
  tonnes = 7;
}
class Van extends Vehicle {
  tonnes = 1;
}
const trucks = [new Truck()];
`;
const CHECK = { recipe: "checked-cast", assumes: "cast-is-true" };

test.each([
  "if ((v as Tanker).tanks) return 1;",
  "const t = v as Tanker; if (t.tanks) return 1;",
  "const tanks = (v as Tanker).tanks; if (tanks) return 1;",
])("no check where a member is only tested for: %s", (code) => {
  const main = `${FLEET} class Tanker extends Vehicle { tanks = [1]; }
      export function count(v: Vehicle) { ${code} return new Tanker(); }`;
  for (const strict of [true, false]) {
    const config = JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, strict } });
    const project = { "tsconfig.json": config, "main.ts": main };
    expectLeft(project, "member-observed", { recipe: "checked-cast" });
  }
});

test.each([
  ["a sibling is passed in", "const f = (v: Vehicle) => (v as Truck).tonnes; f(new Van());"],
  [
    "a base is passed on twice",
    "const f = (v: Vehicle) => (v as Truck).tonnes; const g = (v: Vehicle) => f(v); g(new Vehicle());",
  ],
  [
    "a literal is passed in",
    "const f = (v: Vehicle) => (v as Truck).tonnes; f({ honk: () => '' });",
  ],
  [
    "an argument is declared as a sibling",
    "const f = (v: Vehicle) => (v as Truck).tonnes; export const g = (van: Van) => f(van);",
  ],
  [
    "a list has a placeholder",
    "function all(): Vehicle[] { return trucks.length ? trucks : []; } function some(): Vehicle[] { if (!trucks.length) return [new Van()]; return all(); } (some() as Truck[])[0].tonnes;",
  ],
  [
    "a function adds siblings to the list that it returns",
    "function withEscorts(all: Vehicle[]) { const row: Vehicle[] = []; for (const one of all) { if (!row.length) { const escort = new Van(); row.push(escort); } row.push(one); } return row; } (withEscorts(trucks) as Truck[]).map((one) => one.tonnes);",
  ],
  [
    "a list has a placeholder after a failure",
    "class Depot { async list(): Promise<Vehicle[]> { return []; } } class Yard extends Depot { async list(): Promise<Vehicle[]> { return Promise.resolve().then(() => [new Truck()]).catch(() => [new Van()]); } } export const f = async (depot: Depot) => ((await depot.list()) as Truck[]).length; new Yard();",
  ],
  [
    "a constructor returns a promise of its instance",
    "class Ferry { sail() {} constructor() { return (async () => this)() as unknown as Ferry; } } new Ferry();",
  ],
  [
    "a Map is taken for the class",
    "export const f = (v: Map<string, number>) => (v as unknown as Truck).tonnes;",
  ],
  [
    "several tags pass, and another class has what is read",
    "interface Listed { tags: string } class Lorry { tags = 'lorry'; axles = 3; go() {} } class Trailer { tags = 'trailer'; axles = 2; } const listed: Listed[] = [new Lorry(), new Trailer()]; for (const one of listed) { if (!one.tags.includes('lorry') && !one.tags.includes('trailer')) continue; console.log((one as Lorry).axles + 1); }",
  ],
  [
    "a sibling runs the method",
    "class Part { weigh() { return (this as unknown as Axle).kilos; } } class Axle extends Part { kilos = 1; } class Seat extends Part { kilos = 2; } new Axle(); new Seat().weigh();",
  ],
  [
    "nothing constructs the class",
    "class Taxi extends Vehicle { fare = 3; } export const f = (v: Vehicle) => (v as Taxi).fare;",
  ],
])("no check where %s", (_name, code) => {
  expectLeft(FLEET + code, "mixed-values", { recipe: "checked-cast" });
});

test.each([
  [
    "a condition guards the cast",
    "function f(v: Vehicle, big: boolean) { if (!big) return 0; return (v as Truck).tonnes; } console.log(f(new Van(), false), f(trucks[0], true));",
  ],
  [
    "the value is picked from a mixed list",
    "const all: Vehicle[] = [new Truck(), new Van()]; console.log((all[trucks.length - 1] as Truck).tonnes);",
  ],
  [
    "a registry makes a subclass of each class that it is given",
    "const kinds = new Map<string, new () => Vehicle>(); const register = (name: string, base: typeof Vehicle) => kinds.set(name, class extends base {}); register('big', Truck); register('small', Van); function make(name: string) { const kind = kinds.get(name)!; return new kind(); } console.log((make('big') as Truck).tonnes);",
  ],
  [
    "the value is declared as a class that the target implements",
    "abstract class Horn { abstract honk(): string; } class Siren implements Horn { volume = 9; honk() { return ''; } } const horns: Horn[] = [new Siren(), { honk: () => '' }]; const horn = horns[0]; console.log((horn as Siren).volume);",
  ],
  [
    "a list is cast whole",
    "const f = (all: Vehicle[]) => (all as Truck[]).map((one) => one.tonnes); console.log(f(trucks));",
  ],
  [
    "a missing value is tested after it is returned",
    "const find = (all: Vehicle[]) => all.at(0) as Truck; console.log(find([]) ? 1 : 0, find(trucks).tonnes);",
  ],
])("a check where %s", (_name, code) => {
  expectRewritten(FLEET + code, CHECK);
});

test("a check lets null pass without strictNullChecks", () => {
  expectRewritten(
    {
      "tsconfig.json": '{ "compilerOptions": { "strict": false, "lib": ["es2022"], "types": [] } }',
      "main.ts": `${FLEET}const next = (all: Vehicle[]) => (all.pop() as Truck | null)?.tonnes;\nconsole.log(next(trucks), next([]));`,
    },
    CHECK,
  );
});

test("a check names a global class by its namespace", () => {
  const { files } = expectRewritten(
    {
      "maps.d.ts":
        "declare namespace Maps { class Layer { show(): void } class Pin extends Layer { title: string } }",
      "main.ts": `Object.assign(globalThis, { Maps: { Pin: class { title = "home"; } } });
const titleOf = (layer: Maps.Layer) => (layer as Maps.Pin).title;
console.log(titleOf(new Maps.Pin()));`,
    },
    CHECK,
  );
  expect(files["main.ts"]).toContain("instanceof Maps.Pin");
});

test("a check imports across a cycle that nothing uses while it loads", () => {
  expectRewritten(
    {
      "place.ts": "export class Place { open() {} }\n",
      "depot.ts": `import { Bay } from "./bay";\nimport { Place } from "./place";\nexport class Depot extends Place { town = "Ely"; bay() { return new Bay(this); } }\n`,
      "bay.ts": `import type { Depot } from "./depot";\nimport type { Place } from "./place";\nexport class Bay { town: string; constructor(place: Place) { this.town = (place as Depot).town; } }\n`,
      "main.ts": `import { Depot } from "./depot";\nconsole.log(new Depot().bay().town);\n`,
    },
    CHECK,
  );
});

test("no check where a template passes a parameter whose union lists a sibling", () => {
  const files = {
    "main.ts": `${FLEET}declare function Component(options: object): (type: unknown, context: unknown) => void;
@Component({ template: '<a (click)="weigh(next)"></a>' })
export class Scale {
  weigh(v: Truck | Van) { return (v as Truck).tonnes; }
}`,
  };
  expectLeft(files, "mixed-values", { recipe: "checked-cast" });
});

test("no check where the function makes a base, and at most hands the class through", () => {
  const main = `${FLEET}
    function from(given: unknown): Vehicle { return given instanceof Vehicle ? given : new Vehicle(); }
    export const truckOf = (given: unknown) => (from(given) as Truck).tonnes;`;
  expectLeft(main, "mixed-values", { recipe: "checked-cast" });
});

test.each([{ strict: false }, {}])("a constant that may be null is checked under %o", (options) => {
  const main = `${FLEET}
    const all: Vehicle[] = trucks;
    const truck = all[0] as Truck | null;
    console.log(truck ? truck.tonnes : 0);
    const last = (): Truck => all.slice(-1)[0] as Truck;
    console.log(last() ? 1 : 0);`;
  const compilerOptions = { ...COMPILER_OPTIONS, strict: undefined, ...options };
  expectRewritten({ "tsconfig.json": JSON.stringify({ compilerOptions }), "main.ts": main }, CHECK);
});

test.each([
  ["vi", "./main", "manual"],
  ["rs", "./main", "manual"],
  ["vi", "./other", "unsafe"],
])(
  "%s.mock of the class's module in a test of %s leaves the site %s",
  (runner, tested, outcome) => {
    const { sites } = migrate({
      "fleet.ts": FLEET.replaceAll(/^(?=class|const)/gm, "export "),
      "main.ts": `import type { Truck, Vehicle } from "./fleet";
      export const load = (v: Vehicle) => (v as Truck).tonnes;`,
      "other.ts": "export {};",
      "one.test.js": `import "${tested}"; ${runner}.mock("./fleet", () => ({})); test("loads", () => {});`,
    });
    expect(sites.map((site) => site.outcome)).toEqual([outcome]);
  },
);

test("a check names a package's class by the file's alias for its namespace", () => {
  const { files } = expectRewritten(
    {
      "node_modules/maps/index.js": `class Layer {} class Pin extends Layer { title = "home"; }
        exports.__esModule = true;
        exports.default = { Parts: { Layer, Pin }, top: () => new Pin() };`,
      "node_modules/maps/index.d.ts": `declare namespace Maps {
          namespace Parts { class Layer { show(): void } class Pin extends Layer { title: string } }
          function top(): Parts.Layer;
        }
        export default Maps;`,
      "main.ts": `import Maps from "maps";
        import Parts = Maps.Parts;
        console.log((Maps.top() as Parts.Pin).title);`,
    },
    CHECK,
  );
  expect(files["main.ts"]).toContain("Parts.Pin");
});

test("checks what a promise gives, once that is awaited", () => {
  const main = `${FLEET} const next = (): Promise<Vehicle> => Promise.resolve(trucks[0]);
    async function weigh() { const pending = next(); const v = await pending; return (v as Truck).tonnes; }
    void weigh().then(console.log);`;
  expectRewritten(main, CHECK);
});

const GARAGE = `${FLEET}
class Bus extends Vehicle { seats = 40; }
const isBus = (v: Vehicle) => v.constructor.name.length === 3;
const show = (size: (v: Vehicle) => unknown) => console.log(size(trucks[0]), size([new Bus()].pop()!));
`;

test.each([
  "return [7].includes((v as Truck).tonnes) || [40].includes((v as Bus).seats);",
  "return (v as Partial<Truck>).tonnes || (v as Bus).seats;",
  "const sizes = [(v as Truck).tonnes]; if (isBus(v)) sizes.push((v as Partial<Bus>).seats ?? 0); return sizes;",
])("no check where the same value is also taken for a sibling: %s", (code) => {
  expectLeft(`${GARAGE} show((v) => { ${code} });`, "class-observed", { recipe: "checked-cast" });
});

test.each([
  "return isBus(v) ? (v as Bus).seats : (v as Truck).tonnes;",
  "if (isBus(v)) return (v as Bus).seats; return (v as Truck).tonnes;",
  "return (isBus(v) && (v as Bus).seats + 1) || (v as Truck).tonnes + 1;",
  "switch (Number(isBus(v))) { case 1: return (v as Bus).seats; default: return (v as Truck).tonnes; }",
  "const seats = (v as Partial<Bus>).seats; if (seats) return seats; return (v as Truck).tonnes;",
])("casts to siblings on different paths are each checked: %s", (code) => {
  expectRewritten(`${GARAGE} show((v) => { ${code} });`, CHECK);
});

const SAVED = `${FLEET}
const parked: Vehicle[] = [new Van(), ...trucks];
const saved: Vehicle[] = JSON.parse(JSON.stringify(parked));
`;

test.each([
  ["gets to the cast", "parked.push(...saved); console.log((parked[3] as Truck).tonnes);"],
  [
    "is the list that is cast",
    "parked.push(...saved); console.log((parked as Truck[])[3].tonnes);",
  ],
  [
    "goes out of sight",
    `declare function store(items: Vehicle[]): void; declare function stored(): Vehicle;
    export function weigh() { store(saved); return (stored() as Truck).tonnes; }`,
  ],
])("no check where parsed data is typed as the base and %s", (_name, code) => {
  expectLeft(SAVED + code, "mixed-values", { recipe: "checked-cast" });
});

test("nor in a second run, once a factory has made a base of that data", () => {
  const main = `${SAVED} parked.push(...saved); console.log(saved[0].honk(), (parked[3] as Truck).tonnes);`;
  const { files } = migrate(main, { unsafe: true });
  expect(files["main.ts"]).toContain("Vehicle.fromParsedList(");
  expectLeft(files, "mixed-values");
});

test("data that goes out of sight stops no check of a value that is made in sight", () => {
  const main = `${SAVED} declare function store(items: Vehicle[]): void;
    export const save = () => store(saved);
    console.log((parked.pop() as Truck).tonnes);`;
  const { changed } = migrate(main, { unsafe: true, recipe: "checked-cast" });
  expect(changed["main.ts"]).toContain("instanceof Truck");
});

test("a class that another cast names only as a member's type is no rival", () => {
  const code = "return [(v as Truck).tonnes, (v as Vehicle & { towed?: Bus }).towed];";
  const main = `${GARAGE} const read = (v: Vehicle) => { ${code} }; console.log([...trucks, new Bus()].slice(0, 1).map(read));`;
  expectRewritten(main, CHECK);
});

test("parsed data of the base's type that stays apart stops no check", () => {
  const main = `${SAVED} console.log(saved.length, (parked.pop() as Truck).tonnes);`;
  const { files } = expectRewritten(main, { unsafe: true });
  expect(files["main.ts"]).toContain("instanceof Truck");
});

test("the failure does not name a value by the base of a dependency's classes", () => {
  const { changed } = migrate(
    {
      "node_modules/stage/index.d.ts": `export class Emitter { on(): void }
        export class Flat extends Emitter { fill(): void }
        export class Deep extends Emitter { shade(): void }`,
      "main.ts": `import { Deep, Flat } from "stage";
        export function draw(renderer: Flat | Deep) {
          (renderer as Deep).shade();
        }`,
    },
    { unsafe: true },
  );
  expect(changed["main.ts"]).toContain("Expected renderer to be a Deep");
});

const DEPOT = `${FLEET}
class Tanker extends Truck { litres = 900; }
const all: Vehicle[] = [new Tanker(), ...trucks];
function weigh(truck: Truck) { return truck.tonnes; }
interface Convoy { members: Truck[] }
`;

test.each([
  "const convoy: Convoy = { members: all as Tanker[] }; console.log(convoy.members[1].tonnes);",
  `const count = (some: Truck[] | Truck[][]) => some.length;
  const either = (some: Truck[] | Truck[][]) => count(some as Truck[]);
  console.log([trucks, [trucks]].map(either));`,
  `function form(): Promise<Convoy> { return Promise.resolve({ members: all as Tanker[] }); }
  void form().then(({ members }) => console.log(members[1].tonnes));`,
])("no check where the result only goes to a wider place: %s", (code) => {
  expectLeft(DEPOT + code, "wider-place", { recipe: "checked-cast" });
});

test.each([
  "const first = all[all.length - 2] as Tanker; console.log(weigh(first), first.litres);",
  "const { litres } = all[all.length - 2] as Tanker; console.log(litres + 1);",
  "const fill = (one: Tanker) => weigh(one) + one.litres; console.log(fill(all[all.length - 2] as Tanker));",
  "const kept: Readonly<Tanker> = all[all.length - 2] as Tanker; console.log(kept.litres);",
  `async function first(): Promise<Tanker> { return all[all.length - 2] as Tanker; }
  void first().then(({ litres }) => console.log(litres));`,
  "const same = <T extends Vehicle>(one: T) => { return one; }; console.log(same(all[all.length - 2] as Tanker).litres);",
  `const fill = (one: Tanker | string) => (typeof one === "string" ? 0 : one.litres);
  console.log(fill(all[all.length - 2] as Tanker));`,
  "const fill = (one: { litres: number }) => one.litres; console.log(fill(all[all.length - 2] as Tanker));",
])("a check where the class is relied on as well: %s", (code) => {
  expectRewritten(DEPOT + code, CHECK);
});

test.each([
  "console.log(shape.radius); if (shape.isSquare) return 0;",
  "const { isSquare } = shape; if (isSquare) return 0;",
])("no check where a flag is tested that no instance has set: %s", (code) => {
  const main = `class Shape { readonly isSquare: boolean = false; }
      class Square extends Shape { override readonly isSquare = true; }
      class Circle extends Shape { override readonly isSquare = false; radius = 2; }
      function size(any: Shape) { const shape = any as Circle; ${code} return shape.radius; }
      console.log([new Circle(), new Square()].map(size));`;
  expectLeft(main, "member-observed", { recipe: "checked-cast" });
});

test("a dependency's abstract class is checked for only if something extends it", () => {
  const withTypings = (inner) => ({
    "node_modules/views/index.d.ts": `export abstract class View { destroy(): void }
      export abstract class Embedded extends View { abstract get nodes(): string[] }
      export class Inner ${inner} Embedded { destroy(): void; get nodes(): string[] }`,
    "main.ts": `import { Embedded, View } from "views";
      export const count = (view: View) => (view as Embedded).nodes.length;`,
  });
  expectLeft(withTypings("implements"), "mixed-values", { recipe: "checked-cast" });
  const { changed } = migrate(withTypings("extends"), { unsafe: true });
  expect(changed["main.ts"]).toContain("instanceof Embedded");
});

test("no check of a dependency's export for a class of the project's", () => {
  const files = {
    "node_modules/tokens/index.d.ts": `export class Token { toString(): string }
      export const START: Token;`,
    "main.ts": `import { START, Token } from "tokens";
      class SafeToken extends Token { tag = 1; }
      export const own = new SafeToken();
      export const tag = (START as SafeToken).tag;`,
  };
  expectLeft(files, "mixed-values", { recipe: "checked-cast" });
});

test("no check where a parameter names the class, and uses only what the value had", () => {
  const code = `function greet(tanker: Tanker) { return tanker.honk(); }
    console.log(all.map((one) => greet(one as Tanker)));`;
  expectLeft(DEPOT + code, "wider-place", { recipe: "checked-cast" });
});

test("no check where the class's members are only compared", () => {
  const code = `function isFull(one: Vehicle) { const tanker: Tanker = one as Tanker; return tanker.litres === 900; }
    console.log(all.map(isFull));`;
  expectLeft(DEPOT + code, "member-observed", { recipe: "checked-cast" });
});

test("no check where the value is declared as another class of the same name", () => {
  const files = {
    "wire.ts": "export class Order { id = 0; }\nexport declare function load(): Order[];",
    "main.ts": `import { load } from "./wire";
      class Order { id = 0; note = ""; }
      export const notes = () => [new Order(), ...(load() as Order[])].map(({ note }) => note);`,
  };
  expectLeft(files, "mixed-values", { recipe: "checked-cast" });
});

test.each([
  ["view.tsx", "manual"],
  ["view.ts", "unsafe"],
])("a class that loads fs, and is only a type in %s, leaves the site %s", (name, outcome) => {
  const { sites } = migrate({
    "fleet.js": `import "fs";\n${FLEET.replaceAll(/^(?=class|const)/gm, "export ")}`,
    [name]: `import type { Truck, Vehicle } from "./fleet";
      export const load = (v: Vehicle) => (v as Truck).tonnes;`,
  });
  expect(sites.map((site) => site.outcome)).toEqual([outcome]);
});

test("a check where the class implements its namesake", () => {
  const files = {
    "port.ts": "export abstract class Horn { abstract honk(): string; }",
    "main.ts": `import type { Horn as Port } from "./port";
      class Horn implements Port { volume = 9; honk() { return ""; } }
      const horns: Port[] = [new Horn(), { honk: () => "" }];
      console.log((horns[0] as Horn).volume);`,
  };
  expectRewritten(files, CHECK);
});
