// Plain data is given the class `Crate` or `Gift` by a swap, a copy or a false cast.
import fc from "fast-check";
import { crate, subclass, traits } from "./classes.ts";
import { cast, mostly, type Scene } from "./scene.ts";

const PARSED = `JSON.parse('{"size":3,"tags":["old"]}')`;

const SOURCES = [PARSED, '{ size: 3, tags: ["old"] }'];
const ODD_SOURCES = [
  `JSON.parse('{"tags":[],"__proto__":{"size":1},"label":4}')`,
  `JSON.parse('{"size":3,"tags":[],"half":1,"extra":2}')`,
  `JSON.parse("null")`,
  `JSON.parse('{"size":3}', (key, value) => (key ? value : kept))`,
  "{ ...new Crate() }",
  "structuredClone({ size: 3, tags: [] })",
  "Object.freeze({ size: 3, tags: [] })",
  'Object.fromEntries([["size", 3]])',
  "{ tags: [], get size() { return this.tags.length; } }",
  "{ size: 3, tags: [], wrap() { return super.toString === this.toString; } }",
  "kept",
  "[1].length > 0 ? kept : { size: 1 }",
];

const swap = (object: string) => `Object.setPrototypeOf(${object}, Gift.prototype)`;
const HYDRATE =
  "function hydrate«<T>»(type«: new () => T», data«: object»)«: T» {\n  return Object.setPrototypeOf(data, type.prototype);\n}";

/** `$d` is the data. `raw` is a second hold on it, where the site declares one. */
const USUAL = [
  `const gift«: Gift» = ${swap("$d")};`,
  `const gift«: any» = $d;\n${swap("gift")};`,
  `const gift = ${cast("$d", "Gift")};`,
  "const gift«: Gift» = Object.assign(new Gift(), $d);",
  "const gift«: Gift» = Object.assign(Object.create(Gift.prototype), $d);",
  "const gift = hydrate(Gift, $d);",
  `const [gift]«: Gift[]» = [$d, $d].map((row) => ${swap("row")});`,
  `const rows«: any[]» = [$d, $d];\nfor (const row of rows) ${swap("row")};\nconst gift«: Gift» = rows[0];`,
  `const rows«: any[]» = [$d];\nrows.forEach((row) => ${swap("row")});\nconst gift«: Gift» = rows[0];`,
  `const outer«: any» = { held: $d };\n${swap("outer.held")};\nconst gift«: Gift» = outer.held;`,
  `function load()«: Gift» {\n  const data«: any» = $d;\n  data.__proto__ = Gift.prototype;\n  return data;\n}\nconst gift = load();`,
];

const RAW = "const raw«: any» = $d;";
const ODD = [
  `${RAW}\nconst gift«: Gift» = ${swap("raw")};`,
  `${RAW}\nconst gift = ${cast("raw", "Gift")};`,
  `${RAW}\nconst gift = hydrate(Gift, raw);`,
  `${RAW}\nconst gift«: Gift» = Object.assign(new Gift(), raw);`,
  `${RAW}\nconst gift«: Gift» = raw;\n${swap("raw")};`,
  `${RAW}\nraw.size = 4;\nconsole.log(raw.wrap?.());\n${swap("raw")};\nconst gift«: Gift» = raw;`,
  `${RAW}\nif (raw.size > 5) ${swap("raw")};\nconst gift«: Gift» = raw;`,
  `${RAW}\nconst peek = () => raw;\nconsole.log(peek().size);\n${swap("raw")};\nconst gift«: Gift» = peek();`,
  `${RAW}\nraw.self = raw;\n${swap("raw")};\nconst gift«: Gift» = raw.self;`,
  `${RAW}\nconst rows = [raw, raw];\nfor (const row of rows) ${swap("row")};\nconst gift«: Gift» = rows[1];`,
  `${RAW}\nconst outer = { held: raw };\n${swap("outer.held")};\nconst gift«: Gift» = outer.held;`,
  `${RAW}\nfunction revive(data«: object») {\n  ${swap("data")};\n}\nrevive(raw);\nconst gift«: Gift» = raw;`,
  `const rows«: any[]» = [$d];\nconst copy = rows.slice();\nfor (const row of rows) ${swap("row")};\nconst gift«: Gift» = copy[0];`,
  `const rows«: any[]» = [$d];\nconst same = rows;\nrows.forEach((row) => ${swap("row")});\nconst gift«: Gift» = same[0];`,
  `const rows«: any[]» = [$d, $d];\nfor (const row of rows) {\n  ${swap("row")};\n  console.log(row.wrap(), rows[1] instanceof Gift);\n  break;\n}\nconst gift«: Gift» = rows[0];`,
  `const rows«: any[]» = [$d, $d];\nfor (let at = 0; at < rows.length; at++) ${swap("rows[at]")};\nconst gift«: Gift» = rows[1];`,
  `const outer«: any» = Object.freeze({ held: $d });\n${swap("outer.held")};\nconst gift«: Gift» = outer.held;`,
  `const outer«: any» = { held: $d };\nconst { held } = outer;\n${swap("held")};\nconst gift«: Gift» = outer.held;`,
  `let gift«: any» = $d;\nconsole.log(Reflect.setPrototypeOf(gift, Gift.prototype));`,
  `const gift«: any» = $d;\n${swap("gift")};\nconsole.log(gift.wrap());\nObject.setPrototypeOf(gift, Crate.prototype);`,
  "const gift«: Gift» = Object.assign(new Gift(), $d, (console.log(2), { size: 8 }));",
  `const gift«: Gift» = $d;`,
];

export const data = fc
  .record({ trait: traits, source: mostly(SOURCES, ODD_SOURCES, 25), site: mostly(USUAL, ODD, 35) })
  // An own `__proto__` takes the assignment, so there is no swap and the program only throws.
  .filter(({ source, site }) => !source.includes("__proto__") || !site.includes("__proto__"))
  .map(({ trait, source, site }): Scene => {
    const isKept = source.includes("kept");
    return {
      parts: [
        crate(trait),
        subclass("Gift", trait.role),
        trait.after ?? "",
        site.includes("hydrate") ? HYDRATE : "",
        isKept ? "const kept«: any» = { size: 3, tags: [] };" : "",
      ],
      setup: site.replaceAll("$d", source),
      subject: "gift",
      other: isKept ? "kept" : site.includes("raw") ? "raw" : "gift",
      method: "wrap",
      field: "size",
      type: "Gift",
      uses: trait.use ? [trait.use] : [],
    };
  });
