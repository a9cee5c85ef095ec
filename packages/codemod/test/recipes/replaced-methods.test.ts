// A helper is bound statically, so it would pass by whatever takes a method's place.
import { describe, expect, it } from "vitest";
import { expectRewritten, expectSameBehaviour } from "../support/index.ts";

const KIT = {
  "node_modules/kit/index.js": `
    exports.fake = (object, name) => { object[name] = () => "fake"; };
    exports.watch = (object) => { object.mark = () => "watched"; };
    exports.watchClass = (type) => { type.prototype.mark = () => "watched"; };
    exports.Watched = class { constructor() { exports.watch(this); } };
    exports.double = () => ({ mark: () => "double" });
    exports.build = (type, part) => new type(new part());
  `,
  "node_modules/kit/index.d.ts": `
    export function fake(object: object, name: string): void;
    export function watch(object: object): void;
    export function watchClass(type: Function): void;
    export class Watched {}
    export function double<T>(): T;
    export function build<T>(type: new (part: never) => T, part: Function): T;
  `,
};

function program(main: string, { base = "", above = "", members = "" } = {}) {
  return {
    ...KIT,
    "main.ts": `
      import * as kit from "kit";
      class Note ${base} { text = "call"; }
      ${above}
      class Alert extends Note {
        ${members}
        mark() { return "!"; }
        shout() { return this.text + this.mark(); }
      }
      ${main}
    `,
  };
}

const SWAP = "const alert: Alert = Object.setPrototypeOf(new Note(), Alert.prototype);";
const BOTH = `${SWAP} console.log(real.shout(), alert.shout());`;
const REAL = "const real = new Alert();";
const HELPERS = { recipe: "static-helpers" };

describe("a method that real instances reach through `this`", () => {
  it("becomes a helper where nothing can replace it", () => {
    expectRewritten(program(`${REAL} ${BOTH}`), { by: "static-helpers" });
  });

  it.each([
    ["a spy of any name", 'kit.fake(real, "mark");', "manual overridden"],
    ["a library that is given the instance", "kit.watch(real);", "manual overridden"],
    ["a library that is given the class", "kit.watchClass(Alert);", "manual overridden"],
    [
      "a computed name",
      'for (const key of "mark".split(" ")) (real as any)[key] = () => "?";',
      "manual overridden",
    ],
    [
      "the instance's prototype",
      'Object.getPrototypeOf(real)["ma" + "rk"] = () => "?";',
      "manual overridden",
    ],
    [
      "an alias of the prototype",
      'const methods: any = Alert.prototype; methods["ma" + "rk"] = () => "?";',
      "manual class-in-use",
    ],
  ])("is left to %s", (_title, step, verdict) => {
    expectSameBehaviour(program(`${REAL} ${step} ${BOTH}`), verdict, HELPERS);
  });

  it("is left to a library that the constructor calls", () => {
    const members = "constructor() { super(); kit.watch(this); }";
    expectSameBehaviour(program(`${REAL} ${BOTH}`, { members }), "manual overridden", HELPERS);
  });

  it("is left to a base class of a library", () => {
    const main = `${REAL} const later = () => (new Note() as Alert).shout(); console.log(real.shout());`;
    const files = program(main, { base: "extends kit.Watched" });
    expectSameBehaviour(files, "manual overridden", HELPERS);
  });

  it("is left to a class decorator", () => {
    const above = `
      const quiet = (Base: any, _context: unknown): any => class extends Base { mark() { return "."; } };
      @quiet`;
    expectSameBehaviour(program(`${REAL} ${BOTH}`, { above }), "manual class-in-use", HELPERS);
  });
});

describe("an unproven cast", () => {
  const SHOW = "function show(note: Note) { console.log((note as Alert).mark()); }";

  it.each([
    ["a real instance", "show(new Alert());", "manual class-in-use"],
    [
      "a literal double",
      'const stub: any = { mark: () => "stub" }; show(stub);',
      "manual overridden",
    ],
    [
      "an injected double",
      'class Desk { constructor(note: Note) { show(note); } } kit.build(Desk, function () { return { mark: () => "stub" }; });',
      "manual overridden",
    ],
    ["a library's double", "show(kit.double<any>());", "manual overridden"],
  ])("keeps its call for %s", (_title, main, verdict) => {
    expectSameBehaviour(program(`${SHOW} ${main}`), verdict, HELPERS);
  });
});

it("leaves a swapped object that is assigned a table of methods", () => {
  const main = `
    ${SWAP}
    const table = () => ({ mark: () => "?" });
    Object.assign(alert, table());
    console.log(alert.shout());`;
  expectSameBehaviour(program(main), "manual overridden");
});

it("leaves a class whose variable is given another", () => {
  const main = `
    class Note { text = "call"; }
    let Alert = class extends Note { mark() { return "!"; } };
    const alert = Object.setPrototypeOf(new Note(), Alert.prototype);
    Alert = undefined;
    console.log(alert.mark());`;
  expect(
    expectSameBehaviour({ "main.mjs": main }, "manual unknown-class", HELPERS).changed,
  ).toEqual({});
});

it.each(["implements Printer", ""])("follows a call into an injected class (%s)", (clause) => {
  const main = `
    import { build } from "kit";
    class Note { title() { return "note"; } }
    class Alert extends Note { title() { return "alert"; } }
    abstract class Printer { abstract print(note: Note): void; }
    class Screen ${clause} { print(note: Note) { console.log(note.title()); } }
    class Desk {
      constructor(private printer: Printer) {}
      ring() {
        const note = new Note();
        Object.setPrototypeOf(note, Alert.prototype);
        this.printer.print(note);
      }
    }
    build(Desk, Screen).ring();`;
  expectSameBehaviour({ ...KIT, "main.ts": main }, "manual order-dependent");
});

it("leaves a field whose type promises the subclass, filled from an annotated variable", () => {
  const main = `
    interface Board { alert: Alert }
    ${SWAP}
    const board: Board = { alert: alert };
    console.log(board.alert.mark());`;
  expectSameBehaviour(program(main), "manual mixed-values", HELPERS);
});

describe("a new import", () => {
  it.each([
    [
      "a field",
      'export const unit = { name: "none" };',
      'unit.name = "cm"',
      "const name = unit.name;",
    ],
    [
      "a pattern",
      'export const unit = { name: "none" };',
      'unit.name = "cm"',
      "const { name } = unit;",
    ],
    ["a variable", 'export let unit = "none";', 'unit = "cm"', "const name = unit;"],
    [
      "a static",
      'export class unit { static word = "none"; }',
      'unit.word = "cm"',
      "const name = unit.word;",
    ],
  ])("does not load a module before %s that it reads is set", (_title, state, write, read) => {
    const files = {
      "base.ts": `${state} export function setUp() { ${write}; } export class Size { value = 4; }`,
      "shown.ts": `
        import { Size, unit } from "./base";
        ${read}
        export class Shown extends Size { text() { return this.value + name; } }`,
      "sample.ts": `
        import { Size } from "./base";
        import type { Shown } from "./shown";
        export const sample = () => (new Size() as Shown).text();`,
      "set-up.ts": 'import { setUp } from "./base"; setUp();',
      "main.ts": `
        import { sample } from "./sample";
        import "./set-up";
        import { Shown } from "./shown";
        console.log(new Shown().text(), typeof sample);`,
    };
    expectSameBehaviour(files, "unsafe static-helpers loads-earlier");
  });
});

describe("what a constructor copies onto the object hides the member of a later swap", () => {
  const swapped = (member: string, data: string, use: string) => ({
    "main.js": `
      class Row { constructor(data) { Object.assign(this, data); } }
      class Person extends Row { ${member} }
      const options = { first: "Ann" };
      ${data}
      Object.setPrototypeOf(row, Person.prototype);
      console.log(${use});
    `,
  });
  const PARSED = `const row = new Row(JSON.parse('{"first":"Ann","title":"Dr"}'));`;

  it("where parsed data may have a getter's name", () => {
    expectSameBehaviour(
      swapped("get title() { return this.first; }", PARSED, "row.title"),
      "manual overridden",
    );
  });

  it("where a literal is given the method afterwards", () => {
    const data = 'options.greet = () => "own"; const row = new Row(options);';
    expectSameBehaviour(
      swapped("greet() { return this.first; }", data, "row.greet()"),
      "manual overridden",
    );
  });

  it("but not a method, where the data is parsed", () => {
    expectRewritten(swapped("greet() { return this.first; }", PARSED, "row.greet()"));
  });

  it("nor a getter that a literal lacks", () => {
    expectRewritten(
      swapped("get title() { return this.first; }", "const row = new Row(options);", "row.title"),
    );
  });
});
