import { describe, expect, test } from "vitest";
import { COMPILER_OPTIONS, expectLeft, expectRewritten } from "../support/index.ts";

const SWAP = `
const tag: Tag = Object.setPrototypeOf(JSON.parse('{"name":"x"}'), Tag.prototype);
console.log(tag.name, tag instanceof Tag, Object.keys(tag));
`;

const rewritten = (main: string, expected = {}) =>
  expectRewritten(main, { by: "factory", ...expected }).files["main.ts"];

describe("the factory's name", () => {
  test.each([
    ["a static of the class", "class Tag { name = ''; static from = 1; }"],
    [
      "a static of its base",
      "class Base { static from(n: number) { return n; } }\nclass Tag extends Base { name = ''; }",
    ],
    [
      "a static of a subclass",
      "class Tag { name = ''; }\nclass Sub extends Tag { static from(n: number) { return n; } }",
    ],
    ["a merged namespace", "class Tag { name = ''; }\nnamespace Tag { export const from = 1; }"],
    ["a test for it", "class Tag { name = ''; }\nconsole.log('from' in Tag);"],
  ])("avoids %s", (_title, classes) => {
    expect(rewritten(classes + SWAP)).toContain("Tag.fromData(JSON.parse(");
  });

  test.each([
    "static revive(raw: object): Tag { return Object.create(this.prototype, Object.getOwnPropertyDescriptors(raw)) as Tag; }",
    "static revive(raw: unknown): Tag { const tag = Object.create(Tag.prototype, Object.getOwnPropertyDescriptors(raw)); return tag; }",
  ])("reuses %s", (method) => {
    const text = rewritten(`class Tag { name = ""; ${method} }${SWAP}`);
    expect(text).toContain("Tag.revive(JSON.parse(");
    expect(text).not.toContain("static from");
  });

  test.each([
    [
      "public GetName() { return this.name; } public toString() { return ''; }",
      "public static From(",
    ],
    ["Show() {} hide() {}", "static from("],
    ["Show() {} Move() {} hide() {}", "static From("],
  ])("is written like `%s`", (methods, head) => {
    expect(rewritten(`class Tag { name = ""; ${methods} }${SWAP}`)).toMatch(
      new RegExp(`^ *${head.replace("(", "\\(")}`, "m"),
    );
  });

  test("has underscores where the methods do", () => {
    const main = `class Tag { name = ""; get_name() { return this.name; } }
      console.log((JSON.parse('[{"name":"x"}]') as Tag[]).map((tag) => tag.name || tag.get_name()));`;
    expect(rewritten(main)).toContain("Tag.from_parsed_list(");
  });

  test("a factory that swaps is rewritten itself", () => {
    const text = rewritten(`
      class Tag {
        static from(data: object): Tag {
          return Object.setPrototypeOf(data, Tag.prototype);
        }
      }
      console.log(Tag.from({ name: "x" }));
    `);
    expect(text.match(/static/g)).toHaveLength(1);
  });

  test("a swap and a copy of one class get a factory each", () => {
    const text = rewritten(
      `class Tag { name = ""; size = 1; }${SWAP}const row = { name: "y" };\nconsole.log(Object.assign(new Tag(), row));\n`,
      { strict: true },
    );
    expect(text).toContain("console.log(Tag.fromData(row));");
  });
});

test.each([
  ["a package's class", 'const { Tag } = require("tags");'],
  ["a class without a name", 'const Tag = require("./tag");'],
])("%s gets the copy in place", (_title, declaration) => {
  const { changed } = expectRewritten({
    "node_modules/tags/index.js": "exports.Tag = class Tag {};",
    "tag.js": "module.exports = class {};",
    "main.js": declaration + SWAP.replace(": Tag", ""),
  });
  expect(Object.keys(changed)).toEqual(["main.js"]);
  expect(changed["main.js"]).toContain("Object.create(Tag.prototype, ");
});

test("a project whose library is older than ES2017 copies key by key", () => {
  const { files } = expectRewritten({
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, lib: ["es2016"] } }),
    "main.ts": `class Tag { name = ""; }${SWAP}`,
  });
  expect(files["main.ts"]).toContain("for (const key of Reflect.ownKeys(data)) {");
});

test("with such a library, the swaps of a module share one function", () => {
  const { files } = expectRewritten({
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, lib: ["es2016"] } }),
    "main.ts": `export class Tag { name = ""; }${SWAP}
      export abstract class Mark { set size(value: number) { console.log(value); } }
      const mark: Mark = Object.setPrototypeOf(JSON.parse('{"size":1,"__proto__":2}'), Mark.prototype);
      console.log(mark instanceof Mark, Object.keys(mark));`,
  });
  expect(files["main.ts"].match(/for \(const key/g)).toHaveLength(1);
  expect(files["main.ts"]).not.toContain("static");
});

test("a factory goes below the fields that follow the constructor", () => {
  const tag = "class Tag {\n  constructor() {}\n\n  name = '';\n\n  show() {}\n}";
  expect(rewritten(tag + SWAP)).toMatch(/name = ''[^]*static from[^]*show\(\)/);
});

describe("copies", () => {
  const ROW = `
    let made = 0;
    class Row {
      id = 0;
      declare stored: string;
      constructor(public table = "none") {
        made++;
      }
      set label(text: string) {
        this.stored = text.trim();
      }
    }
    const data = { label: " a " };
    const more = { id: 2 };
  `;

  test.each([
    ["Object.assign(new Row(), data)", "Row.from(data)"],
    ["Object.assign(new Row, data, more)", "Row.fromAll(data, more)"],
    ['Object.assign(new Row("users"), data)', 'Row.fromWith(data, "users")'],
    ["Object.assign(Object.create(Row.prototype), data)", "Row.from(data)"],
    ["[data, undefined].map((one) => Object.assign(new Row(), one))", "Row.from(one ?? {})"],
    ["Object.assign(new Row(), JSON.parse('{\"id\":3}'))", "Row.from(JSON.parse("],
    ["[{ data }].map((one) => Object.assign(new Row(), one.data))", "Row.from(one.data)"],
  ])("%s runs what it ran", (copy, call) => {
    expect(rewritten(`${ROW}console.log(${copy}, made);\n`, { strict: true })).toContain(call);
  });

  test("a source that could tell when the constructor ran is left", () => {
    const main = `${ROW}const next = () => ({ id: made });\nObject.assign(new Row(), next());`;
    expectLeft(main, "order-dependent", { strict: true });
  });

  test("a factory in three steps is reused", () => {
    const main = `
      class Row {
        id = 0;
        static of(fields: Partial<Row>): Row {
          const row = new Row();
          Object.assign(row, fields);
          return row;
        }
      }
      const data = { id: 1 };
      console.log(Object.assign(new Row(), data));
    `;
    expect(rewritten(main, { strict: true })).toContain("console.log(Row.of(data));");
  });
});

test.each([
  ["installed", { "node_modules/seals/index.d.ts": "export class Seal { text(): string }" }],
  ["missing", {}],
])(
  "what a package supplies may be a real instance of its class, with types %s",
  (_title, types) => {
    const files = {
      ...types,
      "node_modules/seals/index.js": `exports.Seal = class { #text = "wax"; text() { return this.#text; } };
      exports.receive = (take) => take(new exports.Seal());`,
      "main.js": `const { Seal, receive } = require("seals");
      receive((seal) => console.log(Object.setPrototypeOf(seal, Seal.prototype).text()));`,
    };
    expectLeft(files, "unknown-origin", { recipe: "factory" });
  },
);
