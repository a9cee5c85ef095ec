import { describe, expect, test } from "vitest";
import {
  COMPILER_OPTIONS,
  dedent,
  expectLeft,
  expectRewritten,
  migrate,
} from "../support/index.ts";

const NOTE = `
export class Note {
  text = "";
  get size(): number {
    return this.text.length;
  }
  shout(): string {
    return this.text.toUpperCase();
  }
}
export const ONE = '{"text":"hi"}';
`;

const project = (body: string) => ({
  "note.ts": NOTE,
  "main.ts": `import { Note, ONE } from "./note";\n${dedent(body)}`,
});

const rewritten = (body: string, expected = {}) =>
  expectRewritten(project(body), { recipe: "factory", ...expected }).files["main.ts"];

const REPAIRS = { printedBefore: "throws TypeError", prints: "HI" };

describe("repairs", () => {
  test.each([
    ["console.log((JSON.parse(ONE) as Note).shout());", "Note.from(JSON.parse(ONE)).shout()"],
    ["console.log((<Note>{ text: 'hi' }).shout());", "Note.from({ text: 'hi' }).shout()"],
    ["const note: Note = JSON.parse(ONE);\nconsole.log(note.shout());", "Note = Note.from("],
    ["const read = (): Note => JSON.parse(ONE);\nconsole.log(read().shout());", "=> Note.from("],
    [
      "const old = { text: 'x' };\nconsole.log(({ ...old, text: 'hi' } as Note).shout());",
      "({ ...old,",
    ],
    [
      "const raw: unknown = JSON.parse(ONE);\nconsole.log((raw as Note).shout());",
      "from(raw as object)",
    ],
    [
      "const notes = JSON.parse(`[${ONE}]`) as Note[];\nconsole.log(notes[0].shout());",
      "Note.fromParsedList(JSON.parse(",
    ],
    [
      "const raw = JSON.parse(ONE);\n(raw as Note).shout();\nconsole.log((raw as Note).shout());",
      "const raw = Note.from(JSON.parse(ONE));\nraw.shout();",
    ],
    [
      "const old = new Note();\nold.text = 'hi';\nconsole.log((structuredClone(old) as Note).shout());",
      "Note.from(structuredClone(old))",
    ],
  ])("%s", (body, part) => {
    const { files, sites } = expectRewritten(project(body), { by: "factory", ...REPAIRS });
    expect(files["main.ts"]).toContain(part);
    expect(sites[0].repairs).toBe(true);
  });

  test("a JSDoc cast in CommonJS, with a class that was only imported as a type", () => {
    const { files } = expectRewritten(
      {
        "note.js": `
          // @ts-check
          class Note {
            text = "";
            shout() {
              return this.text.toUpperCase();
            }
          }
          module.exports = { Note };
        `,
        "main.js": `
          "use strict";
          const note = /** @type {import("./note").Note} */ (JSON.parse('{"text":"hi"}'));
          console.log(note.shout());
        `,
      },
      REPAIRS,
    );
    expect(files["main.js"]).toContain("const note = Note.from(JSON.parse(");
    expect(files["note.js"]).toContain("@returns {Note}");
  });

  test("a generic class with a private constructor", () => {
    const { files } = expectRewritten(
      `
        class Box<out Item extends { id: number } = { id: number }> {
          private constructor(readonly item: Item) {}
          open(): Item {
            return this.item;
          }
        }
        const box = JSON.parse('{"item":{"id":1,"tag":"HI"}}') as Box<{ id: number; tag: string }>;
        console.log(box.open().tag);
      `,
      REPAIRS,
    );
    expect(files["main.ts"]).toContain("Box.from<{ id: number; tag: string }>(JSON.parse(");
  });

  test("a literal whose functions and strings took their types from the class", () => {
    expectRewritten(
      `
        class Field {
          kind: "text" | "date" = "text";
          format?: (value: string) => string;
          show(): string {
            return this.format?.("hi") ?? "";
          }
        }
        const field = { kind: "date", format: (value) => value.toUpperCase() } as Field;
        console.log(field.show());
      `,
      REPAIRS,
    );
  });
});

describe("null stays null", () => {
  test.each([
    "const note = JSON.parse(text) as Note | null;\nconsole.log(note === null, note?.text);",
    "const note = JSON.parse(text) as Note;\nconsole.log(note ? note.text : 'none');",
    "const note: Note = JSON.parse(text) ?? { text: 'new' };\nconsole.log(note.text);",
    "const note = (text.length > 4 ? { text } : undefined) as Note | undefined;\nconsole.log(note?.text);",
    "const notes: Note[] = JSON.parse(text.replace(/{.*/, '[$&]')) || [];\nconsole.log(notes.length);",
    "const notes = JSON.parse(text.replace(/{.*/, '[$&]')) as Note[] | null;\nconsole.log(notes === null);",
    "const notes = JSON.parse(`[${text}]`) as (Note | null)[];\nconsole.log(notes[0]?.text);",
    "const note = JSON.parse(text) as Note;\nconsole.log(JSON.stringify({ note }));",
  ])("%s", (body) => {
    rewritten(`for (const text of [ONE, "null"]) {\n${body}\n}\n`);
  });
});

describe("what would notice the class", () => {
  const parse = "const note = JSON.parse(ONE) as Note;\n";

  test.each([
    ["console.log(note instanceof Note);", "class-observed"],
    ["console.log(note.constructor.name);", "class-observed"],
    ["console.log('shout' in note);", "member-observed"],
    ["console.log(note.shout?.());", "member-observed"],
    ["console.log(typeof note.shout);", "member-observed"],
    ["try { note.shout(); } catch { console.log(note.text); }", "caught-failure"],
  ])("%s", (use, code) => {
    expectLeft(project(parse + use), code, { recipe: "factory" });
  });

  test("a getter that read as undefined", () => {
    rewritten(`${parse}console.log(note.size);`, {
      assumes: "member-starts-working",
      printedBefore: "undefined",
      prints: "2",
    });
  });

  test("console.log, which prints the name", () => {
    rewritten(`${parse}console.log(note);`, {
      assumes: "cast-is-true",
      prints: "Note { text: 'hi' }",
    });
  });

  test.each([
    ["toJSON() { return 1; }", "JSON.stringify([item]);", "member-observed"],
    ["toString() { return ''; }", "`${item}`;", "member-observed"],
    ["#id = 1; id() { return this.#id; }", "item.id();", "has-state"],
    ["id = () => 1;", "item.id();", "has-state"],
  ])("%s", (members, use, code) => {
    const main = `class Item { ${members} }\nconst item = JSON.parse("{}") as Item;\n${use}`;
    expectLeft(main, code, { recipe: "factory" });
  });

  test("for...in, where a method was assigned to the prototype", () => {
    const body = `Note.prototype.shout = () => "";\n${parse}for (const key in note) console.log(key);`;
    expectLeft(project(body), "keys-observed", { recipe: "factory" });
  });

  test("another holder of the data", () => {
    const body = `
      const all: unknown[] = [];
      const raw = JSON.parse(ONE);
      all.push(raw);
      if (raw.text) console.log(all.includes(raw as Note));
    `;
    expectLeft(project(body), "escapes", { recipe: "factory" });
  });

  test("a union does not say which class is meant", () => {
    const body = "class Memo { id = 1; }\nconsole.log(JSON.parse(ONE) as Note | Memo);";
    expectLeft(project(body), "unknown-class", { recipe: "factory" });
  });
});

test.each([
  ["an auto-accessor", "accessor count = 0;"],
  ["a Svelte rune", "count = $state.raw(0);"],
  ["a rune in the constructor", "count: number;\n  constructor() { this.count = $state(0); }"],
])("data that is written where the class has %s is left", (_title, member) => {
  const main = `declare const $state: { (value: number): number; raw(value: number): number };
class Tally {
  ${member}
}
const tally = {} as Tally;
tally.count = 1;
console.log(tally.count);
`;
  expectLeft(main, "has-state", { recipe: "factory" });
});

test.each([
  [
    "an argument",
    "const show = (note: Note) => console.log(note.shout());\nshow(JSON.parse(ONE));",
  ],
  [
    "a field",
    "const pad: { note: Note | null } = { note: null };\npad.note = JSON.parse(ONE);\nconsole.log(pad.note?.shout());",
  ],
  [
    "a clone",
    'const note = new Note();\nnote.text = "hi";\nconst copy = structuredClone(note);\nconsole.log(copy.shout());',
  ],
])("repairs %s, where no type need be written", (_title, body) => {
  rewritten(body, REPAIRS);
});

test("leaves data that is serialised, where a decorator may add to its class", () => {
  const main = `
    const masked = (type: any) => { Reflect.set(Reflect.get(type, "prototype"), "toJSON", () => "***"); };
    @masked
    class Secret { key = ""; show() { return this.key; } }
    console.log(JSON.stringify(JSON.parse('{"key":"a"}') as Secret));`;
  const config = { compilerOptions: { ...COMPILER_OPTIONS, experimentalDecorators: true } };
  const project = { "tsconfig.json": JSON.stringify(config), "main.ts": main };
  expectLeft(project, "member-observed", { recipe: "factory" });
});

test("assumes that a decorator gives a field no getter", () => {
  const main = `
    const noted = (_prototype: object, _key: string) => undefined;
    class Secret { @noted key = ""; show() { return this.key; } }
    const secret = JSON.parse('{"key":"a"}') as Secret;
    console.log(secret.key);`;
  const config = { compilerOptions: { ...COMPILER_OPTIONS, experimentalDecorators: true } };
  const project = { "tsconfig.json": JSON.stringify(config), "main.ts": main };
  expectRewritten(project, { recipe: "factory", assumes: "member-starts-working" });
});

test("leaves data that goes out of sight, where the class would give it a toJSON", () => {
  const withMembers = (members) => `declare function publish(value: object): void;
    class Piece { x = 1; copy(): Piece { return Object.assign({}, this); } ${members} }
    export function share() { publish(new Piece().copy()); }`;
  const options = { recipe: "factory", unsafe: true };
  expectLeft(withMembers("toJSON() { return { saved: this.x }; }"), "member-observed", options);
  expect(migrate(withMembers(""), options).changed["main.ts"]).toContain("Piece.from(");
});
