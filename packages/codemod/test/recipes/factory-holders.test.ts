import { describe, expect, test } from "vitest";
import { dedent, expectLeft, expectRewritten, migrate, run } from "../support/index.ts";

const PET = `
class Pet {
  describe() {
    return "pet " + this.name;
  }
}
const ONE = '{"name":"Rex","friend":{"name":"Tom"}}';
const MANY = '[{"name":"Rex"},{"name":"Polly"}]';
const swap = Object.setPrototypeOf;
`;

// Each program prints through a holder that a copy would not reach.
const HELD: Record<string, string> = {
  "an alias": `const a = JSON.parse(ONE); const b = a; swap(a, Pet.prototype); show(b);`,
  "a list": `const a = JSON.parse(ONE); const all = []; all.push(a); swap(a, Pet.prototype); show(all[0]);`,
  "a literal": `const a = JSON.parse(ONE); const box = { a }; swap(a, Pet.prototype); show(box.a);`,
  "a Map's key": `const a = JSON.parse(ONE); const m = new Map(); m.set(a, 1); swap(a, Pet.prototype); show([...m.keys()][0]);`,
  "a callee's variable": `let last; function note(x) { last = x; } const a = JSON.parse(ONE); note(a); swap(a, Pet.prototype); show(last);`,
  "a callee's closure": `function later(x) { return () => x; } const a = JSON.parse(ONE); const get = later(a); swap(a, Pet.prototype); show(get());`,
  "an async callee": `async function later(x) { await 0; show(x); } const a = JSON.parse(ONE); later(a); swap(a, Pet.prototype);`,
  "a constructor": `class Box { constructor(x) { this.x = x; } } const a = JSON.parse(ONE); const box = new Box(a); swap(a, Pet.prototype); show(box.x);`,
  "a promise": `const a = JSON.parse(ONE); const p = Promise.resolve(a); swap(a, Pet.prototype); p.then(show);`,
  itself: `const a = JSON.parse(ONE); a.self = a; swap(a, Pet.prototype); show(a.self);`,
  "its child": `const a = JSON.parse(ONE); a.friend.friend = a; swap(a, Pet.prototype); show(a.friend.friend);`,
  "a cache": `let cache; const load = () => (cache ??= JSON.parse(ONE)); swap(load(), Pet.prototype); show(load());`,
  "a constant that is returned": `const D = { name: "D" }; const load = () => D; const a = swap(load(), Pet.prototype); show(D);`,
  "a fallback": `const D = { name: "D" }; const a = JSON.parse("null") ?? D; swap(a, Pet.prototype); show(D);`,
  "a chained assignment": `let b; const a = (b = JSON.parse(ONE)); swap(a, Pet.prototype); show(b);`,
  "a field read before": `const a = JSON.parse(ONE); const f = a.friend; swap(a.friend, Pet.prototype); show(f);`,
  "a pattern": `const a = JSON.parse(ONE); const { friend } = a; swap(a.friend, Pet.prototype); show(friend);`,
  "a shallow copy": `const a = JSON.parse(ONE); const b = { ...a }; swap(a.friend, Pet.prototype); show(b.friend);`,
  "the source of a shallow copy": `const a = JSON.parse(ONE); const b = { ...a }; swap(b.friend, Pet.prototype); show(a.friend);`,
  "an assigned copy": `const a = JSON.parse(ONE); const b = Object.assign({}, a); swap(a.friend, Pet.prototype); show(b.friend);`,
  "a field written before": `const D = { name: "D" }; const a = JSON.parse(ONE); a.friend = D; swap(a.friend, Pet.prototype); show(D);`,
  "a field that a callee writes": `const D = { name: "D" }; const fill = (x) => { x.friend = D; }; const a = JSON.parse(ONE); fill(a); swap(a.friend, Pet.prototype); show(D);`,
  "a second field": `const a = JSON.parse(ONE); a.best = a.friend; swap(a.friend, Pet.prototype); show(a.best);`,
  "an item read before": `const l = JSON.parse(MANY); const first = l[0]; l.forEach((x) => swap(x, Pet.prototype)); show(first);`,
  "a filtered list": `const l = JSON.parse(MANY); const some = l.filter((x) => x.name); for (const x of l) swap(x, Pet.prototype); show(some[0]);`,
  "the source of a filtered list": `const l = JSON.parse(MANY); l.filter((x) => x.name).forEach((x) => swap(x, Pet.prototype)); show(l[0]);`,
  "an item pushed before": `const D = { name: "D" }; const l = JSON.parse(MANY); l.push(D); for (const x of l) swap(x, Pet.prototype); show(D);`,
  "an index filled in the loop": `const l = JSON.parse(MANY); const by = {}; for (const x of l) { by[x.name] = x; swap(x, Pet.prototype); } show(by.Rex);`,
  "an earlier round": `const l = JSON.parse(MANY); for (let i = 0; i < 2; i++) { swap(l[i], Pet.prototype); l[i].next = l[i + 1]; } show(l[0].next);`,
  "the same item twice": `const a = { name: "A" }; const l = [a, a]; for (const x of l) swap(x, Pet.prototype); l[0].name = "B"; show(l[1]);`,
  "an earlier result": `const a = JSON.parse(ONE); const l = []; for (const n of "xy") l.push(swap(a, Pet.prototype)); l[1].name = "B"; show(l[0]);`,
  "an earlier call": `const a = JSON.parse(ONE); const get = () => swap(a, Pet.prototype); const b = get(); get().name = "B"; show(b);`,
  "a method that ran before": `let last; class Other { note() { last = this; } } const a = swap(JSON.parse(ONE), Other.prototype); a.note(); swap(a, Pet.prototype); show(last);`,
  "another method's read": `class Home { load() { this.pet = JSON.parse(ONE); this.note(); swap(this.pet, Pet.prototype); } note() { this.last = this.pet; } } const h = new Home(); h.load(); show(h.last);`,
  "a read during an await": `let pet, seen; async function load() { pet = JSON.parse(ONE); await 0; swap(pet, Pet.prototype); show(seen); } load(); seen = pet;`,
  "a frozen parent": `const a = JSON.parse(ONE); Object.freeze(a); swap(a.friend, Pet.prototype); show(a.friend);`,
  "a getter": `const a = JSON.parse(ONE); const box = { get pet() { return a; } }; swap(box.pet, Pet.prototype); show(a);`,
  "`arguments`": `function revive(x) { "use strict"; swap(x, Pet.prototype); return arguments[0]; } show(revive(JSON.parse(ONE)));`,
  "a reviver's holder": `const a = JSON.parse(ONE, function (k, v) { if (v.name) swap(v, Pet.prototype); return this[k]; }); show(a);`,
  "a cycle in a clone": `const a = { name: "A" }; a.self = a; show(swap(structuredClone(a), Pet.prototype).self);`,
  "a field that is replaced": `const a = JSON.parse(ONE); const f = a.friend; const old = [a.friend]; a.friend = null; swap(f, Pet.prototype); show(old[0]);`,
  "a literal's own method": `const all = []; const a = { name: "A", join() { all.push(this); } }; a.join(); swap(a, Pet.prototype); show(all[0]);`,
  "a rest parameter": `let kept; function note(...xs) { kept = xs; } const a = JSON.parse(ONE); note(a); swap(a, Pet.prototype); show(kept[0]);`,
  "a thrown value": `const a = JSON.parse(ONE); let e; try { throw a; } catch (x) { e = x; } swap(a, Pet.prototype); show(e);`,
  "a variable that a helper reads": `let pet; function revive(x) { swap(x, Pet.prototype); show(pet); } pet = JSON.parse(ONE); revive(pet);`,
  "a call that may run another helper": `function revive(x) { swap(x, Pet.prototype); } const a = JSON.parse(ONE); (ONE ? revive : () => {})(a); show(a);`,
  "a caller's alias": `function revive(x) { swap(x, Pet.prototype); } const a = JSON.parse(ONE); const b = [a]; revive(a); show(b[0]);`,
  "a field read between two calls": `class Home { load() { this.pet = JSON.parse(ONE); } revive() { swap(this.pet, Pet.prototype); } } const h = new Home(); h.load(); const p = h.pet; h.revive(); show(p);`,
  "a constructor's data": `class Home { constructor(d) { Object.assign(this, d); swap(this.friend, Pet.prototype); } } const d = JSON.parse(ONE); new Home(d); show(d.friend);`,
  "a read between two loads": `class Home { saved = { pets: [] }; load(text) { this.saved = JSON.parse(text) ?? this.saved; for (const x of this.saved.pets) swap(x, Pet.prototype); } } const h = new Home(); h.load('{"pets":' + MANY + "}"); const p = h.saved.pets[0]; h.load("null"); h.saved.pets[0].name = "B"; show(p);`,
  "a read between two rounds": `let a = { friend: { name: "A" } }, first; for (const text of ["null", "null"]) { a = JSON.parse(text) ?? a; swap(a.friend, Pet.prototype); first ??= a.friend; } show(first);`,
  "the list before it was filtered": `const a = { all: JSON.parse(MANY) }; const old = a.all; a.all = a.all.filter(Boolean); a.all.forEach((x) => swap(x, Pet.prototype)); show(old[0]);`,
  "an item that was read before a filter": `let l = JSON.parse(MANY); const first = l[0]; l = l.filter(Boolean); l.forEach((x) => swap(x, Pet.prototype)); show(first);`,
  "a constructor's argument": `class Home { constructor(pet) { this.pet = pet; } } const d = JSON.parse(ONE); const h = new Home(d); swap(h.pet, Pet.prototype); show(d);`,
  "a constructor's second field": `class Home { constructor() { this.pet = JSON.parse(ONE); this.best = this.pet; } } const h = new Home(); swap(h.pet, Pet.prototype); show(h.best);`,
  "the caller of a method that swaps `this`": `class Stray { name = "S"; adopt() { return swap(this, Pet.prototype); } } const s = new Stray(); s.adopt(); show(s);`,
  "a list that the constructor joins": `const all = []; class Stray { name = "S"; constructor() { all.push(this); } adopt() { return swap(this, Pet.prototype); } } let s = new Stray(); s = s.adopt(); show(all[0]);`,
  "an arrow function in a field": `class Stray { name = "S"; self = () => this; adopt() { return swap(this, Pet.prototype); } } let s = new Stray(); s = s.adopt(); show(s.self());`,
  "`this` after its swap": `class Stray { name = "S"; adopt() { const p = swap(this, Pet.prototype); show(this); return p; } } let s = new Stray(); s = s.adopt();`,
  "a second test that holds too": `const a = JSON.parse(ONE); let b; if (a.name) b = swap(a, Pet.prototype); if (a.friend) swap(a, Pet.prototype).name = "B"; show(b);`,
  "a variable of an outer loop's round": `const l = JSON.parse(MANY); for (let i = 0; i < 1; i++) { const x = l[i]; for (const round of [1, 2]) { if (round > 1) show(x); swap(l[i], Pet.prototype); } }`,
  "a variable that is read later in its round": `const l = JSON.parse(MANY); for (let i = 0; i < 1; i++) { const x = l[i]; swap(l[i], Pet.prototype); show(x); }`,
  "the prototype's constructor": `class Tame extends Pet { constructor(x) { super(); this.wild = x; } } const l = JSON.parse(MANY); for (let i = 0; i < 1; i++) { const x = l[i]; swap(l[i], new Tame(x)); } show(l[0].wild);`,
  "what is added through an outer list": `const a = { all: [] }, homes = [], rex = JSON.parse(ONE); homes.push(a); homes[0].all.push(rex); for (let i = 0; i < 1; i++) swap(a.all[i], Pet.prototype); show(rex);`,
  "a `finally`": `function f() { const a = JSON.parse(ONE); const b = a; try { return swap(a, Pet.prototype); } finally { show(b); } } f();`,
};

describe("a copy is no safe rewrite where the original is kept by", () => {
  test.each(Object.entries(HELD))("%s", (_title, body) => {
    const project = {
      "main.js": `${PET}const show = (pet) => console.log(pet.describe());\n${body}\n`,
    };
    expect(run(project)).toMatch(/^pet \w+$/);
    const { sites } = migrate(project, { recipe: "factory" });
    expect(sites.at(-1)?.outcome).toMatch(/unsafe|manual/);
  });
});

test.each([
  ["an array", "class Stack extends Array {}\nswap(JSON.parse(MANY), Stack.prototype);"],
  ["an instance", "swap(new Map(), Pet.prototype);"],
  [
    "a literal that uses `super`",
    "swap({ describe() { return super.describe(); } }, Pet.prototype);",
  ],
])("%s cannot be copied", (_title, body) => {
  expectLeft({ "main.js": PET + body }, "unknown-origin", { recipe: "factory" });
});

test("a swap whose methods need private members is left for a person", () => {
  const main = `
    class Purse {
      #coins = 0;
      count() {
        return this.#coins;
      }
    }
    Object.setPrototypeOf(JSON.parse("{}"), Purse.prototype).count();
  `;
  expectLeft({ "main.js": main }, "has-state");
});

describe("data from a package", () => {
  const withBus = (body: string) => ({
    "node_modules/bus/index.js": `
      exports.get = async (text) => ({ data: JSON.parse(text) });
      exports.on = (text, handler) => handler(JSON.parse(text));
      exports.tap = exports.on;
    `,
    "main.js": `const bus = require("bus");${PET}${dedent(body)}`,
  });

  test("is copied on trust, and written back as far as it can be", () => {
    const { files } = expectRewritten(
      withBus(`
        bus.get(MANY).then((response) => {
          response.data.forEach((pet) => swap(pet, Pet.prototype));
          console.log(response.data[1].describe());
        });
      `),
      { assumes: "no-outside-holder" },
    );
    expect(files["main.js"]).toContain("(pet, index, list) => {\n    list[index] = Pet.from(pet);");
  });

  test("is left where only the package could see the swap", () => {
    const only = { recipe: "factory" } as const;
    expectLeft(withBus("bus.on(ONE, (pet) => { swap(pet, Pet.prototype); });"), "escapes", only);
    expectLeft(
      withBus("bus.tap(ONE, (pet) => { swap(pet, Pet.prototype); pet.describe(); });"),
      "escapes",
      only,
    );
  });

  test("is copied on trust where the package was shown it first", () => {
    const body =
      "const pet = JSON.parse(ONE);\nbus.get(ONE, pet);\nswap(pet, Pet.prototype);\nconsole.log(pet.describe());";
    expectRewritten(withBus(body), { assumes: "no-outside-holder" });
  });
});

describe("nothing keeps the original", () => {
  test.each([
    [
      "where a field falls back on its own earlier value",
      `class Home {
        saved = { pets: [] };
        load(text) {
          this.saved = JSON.parse(text) ?? this.saved;
          for (const pet of this.saved.pets) swap(pet, Pet.prototype);
        }
      }
      const home = new Home();
      home.load(\`{"pets":\${MANY}}\`);
      console.log(home.saved.pets[1].describe());`,
    ],
    [
      "where a list is filtered in its place first",
      `const home = JSON.parse(\`{"pets":\${MANY}}\`);
      home.pets = home.pets.filter(Boolean);
      home.pets.forEach((pet) => swap(pet, Pet.prototype));
      console.log(home.pets[1].describe());`,
    ],
    [
      "where each caller stores a method's own object over the old one",
      `class Stray {
        constructor(name) { this.name = name; }
        adopt() { return swap(this, Pet.prototype); }
      }
      let animal = new Stray("Rex");
      animal = animal.adopt();
      console.log(animal.describe());`,
    ],
    [
      "where a helper's later closure uses its parameter",
      `function revive(pet, later) {
        swap(pet, Pet.prototype);
        later.push(() => pet.describe());
      }
      const later = [];
      const rex = JSON.parse(ONE);
      revive(rex, later);
      rex.name = "Max";
      console.log(later[0]());`,
    ],
  ])("%s", (_title, body) => {
    expectRewritten({ "main.js": PET + dedent(body) }, { by: "factory", recipe: "factory" });
  });

  test("if only one of two tests for its class holds", () => {
    const main = `${PET}class Plant {}
      const pasted = JSON.parse(ONE);
      const found = [];
      if (pasted.leaves) found.push(swap(pasted, Plant.prototype));
      if ("friend" in pasted) found.push(swap(pasted, Pet.prototype));
      console.log(found[0].describe());`;
    expectRewritten({ "main.js": main }, { recipe: "factory", assumes: "one-class" });
  });
});

test("an item is written back where its prototype is made of its fields, and its holder is stored", () => {
  const main = `${PET}
    class Tame extends Pet { constructor(name) { super(); this.nick = name + "y"; } }
    const homes = [];
    function adopt(home) {
      homes.push(home);
      for (let i = 0; i < home.pets.length; i++) {
        const pet = home.pets[i];
        homes[homes.length - 1].pets[i] = swap(home.pets[i], new Tame(pet.name));
      }
    }
    adopt({ pets: JSON.parse(MANY) });
    console.log(homes[0].pets.map((pet) => pet.describe() + pet.nick));`;
  expectRewritten({ "main.js": main }, { by: "factory" });
});

test("a handler's event comes from the platform", () => {
  const main = `${PET}
    globalThis.onmessage = ({ data }) => console.log(swap(data, Pet.prototype).describe());
    Reflect.get(globalThis, "onmessage")({ data: JSON.parse(ONE) });`;
  expectRewritten({ "main.js": main }, { by: "factory", assumes: "no-outside-holder" });
});

describe("a row from a connection that is held in too many ways to follow", () => {
  const holders = Array.from({ length: 60 }, (_, index) => `void { holder${index}: store };`);
  const project = (setup: string) => ({
    "node_modules/driver/index.js": `exports.Connection = class {
      table() { return { first: () => ({ name: "elm" }) }; }
    };`,
    "main.js": `const { Connection } = require("driver");
      class Stop { sign() { return this.name; } }
      class Store {
        open() { this.connection = new Connection(); }
        find() {
          const row = this.connection.table("stops").first();
          Object.setPrototypeOf(row, Stop.prototype);
          return row;
        }
      }
      const store = new Store();
      store.open();
      ${holders.join(" ")}
      ${setup}
      console.log(store.find().sign());`,
  });

  test("is copied, on the assumption that the driver keeps no hold on it", () => {
    expectRewritten(project(""), { by: "factory", assumes: "no-outside-holder" });
  });

  test("is left where the project replaces the driver's method", () => {
    const setup = "const kept = {}; store.connection.table = () => ({ first: () => kept });";
    expectLeft(project(setup), "unknown-origin", { recipe: "factory" });
  });
});

test("ends its search where a list is made of itself in many ways", () => {
  const filters = Array.from(
    { length: 14 },
    (_, n) => `rows = rows.filter((row) => row.id !== ${n});`,
  );
  const main = `class Row { id = 0; show() { return this.id; } }
    let rows: Row[] = JSON.parse('[{"id":99}]') as any;
    ${filters.join("\n")}
    rows.forEach((row) => console.log(Object.setPrototypeOf(row, Row.prototype).show()));`;
  const { files } = migrate({ "main.ts": main }, { unsafe: true });
  expect(run(files)).toEqual(run({ "main.ts": main }));
});
