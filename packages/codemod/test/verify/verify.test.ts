import { describe, expect, test } from "vitest";
import { COMPILER_OPTIONS } from "../support/project.ts";
import { verified } from "./verified.ts";

describe("a new type error", () => {
  test("drops the plan that wrote it, and names its line in the file as it is", () => {
    const { kept, dropped } = verified("export const a = 1;\nexport const b: number = 2;\n", {
      good: [["main.ts", "a = 1", "a =\n\n3"]],
      bad: [["main.ts", "b: number = 2", 'b: number = "2"']],
    });
    expect(kept).toEqual(["good"]);
    expect(dropped.bad).toMatch(/^main\.ts:2 .*TS2322.*'string' is not assignable/);
  });

  test("is traced from a file that no plan touches, through a barrel and an inferred type", () => {
    const { kept, dropped } = verified(
      {
        "a.ts": "export const a = 1, b = 2, c = 3, d = 4;",
        "index.ts": 'export * from "./a";',
        "pass.ts": 'import { c } from "./index";\nexport const get = () => c;',
        "main.ts": 'import { get } from "./pass";\nget().toFixed();',
      },
      {
        a: [["a.ts", "1", "5"]],
        b: [["a.ts", "2", "6"]],
        c: [["a.ts", "3", "null"]],
        d: [["a.ts", "4", "7"]],
      },
    );
    expect(kept).toEqual(["a", "b", "d"]);
    expect(dropped.c).toMatch(/^main\.ts:2 /);
  });

  test("that takes two plans costs one of them", () => {
    const { kept } = verified(
      "const a: number = 1;\nconst z = 0;\nconst b: number = 2;\nexport const c: string | number = a + b + z;\n",
      {
        a: [["main.ts", "const a: number = 1;", "const a = 1; const x = 1;"]],
        z: [["main.ts", "z = 0", "z = 9"]],
        b: [["main.ts", "const b: number = 2;", "const b = 2; const x = 2;"]],
      },
    );
    expect(kept).toContain("z");
    expect(kept).toHaveLength(2);
  });

  test("that shows only in the order in which two plans are written costs one of them", () => {
    const { kept } = verified("0;\n", {
      first: [["main.ts", "", "if (Math.random()) "]],
      second: [["main.ts", "", "const b = 1;"]],
    });
    expect(kept).toHaveLength(1);
  });

  test("that shows in another plan's new code costs only the plan that caused it", () => {
    const { kept } = verified(
      {
        "size.ts": "export const size = 1;\nexport const unit = 2;",
        "main.ts": 'import { size } from "./size";\nexport const twice = 0;\nsize;',
      },
      {
        faulty: [["size.ts", "size = 1;", "size: string = 1;"]],
        sound: [["main.ts", "twice = 0", "twice = size * 2"]],
      },
    );
    expect(kept).toEqual(["sound"]);
  });

  test("in each of many pairs of plans behind one barrel costs one plan of each", () => {
    const names = Array.from({ length: 12 }, (_, index) => `n${index}`);
    const files = Object.fromEntries(
      names.flatMap((name) => [
        [`${name}.ts`, `export const ${name} = 1;`],
        [`use-${name}.ts`, `import { ${name} } from "./index";\nexport const twice = 0;\n${name};`],
      ]),
    );
    const index = names.map((name) => `export * from "./${name}";`).join("\n");
    const edits = names.flatMap((name) => [
      [`reader-${name}`, [[`use-${name}.ts`, "twice = 0", `twice = ${name} * 2`]]],
      [`writer-${name}`, [[`${name}.ts`, "= 1", '= "1"']]],
    ]);
    const { kept } = verified({ ...files, "index.ts": index }, Object.fromEntries(edits));
    expect(kept.map((name) => name.split("-")[1]).sort()).toEqual(names.toSorted());
  });

  test("is not put down to the only plan in its file where another causes it", () => {
    const { kept } = verified(
      {
        "size.ts": "export const size = 1;",
        "main.ts": 'import { size } from "./size";\nexport const twice = size * 2;',
      },
      {
        sound: [["main.ts", "size * 2", "2 * size"]],
        faulty: [["size.ts", "1", '"1"']],
      },
    );
    expect(kept).toEqual(["sound"]);
  });

  test.each([
    ["declarations", { declaration: true, isolatedDeclarations: true }, "[a].length", "TS90"],
    [
      "emitted code",
      { target: "es2017", noEmitHelpers: true },
      "(({ ...b }) => b)({ a })",
      "__rest",
    ],
  ])("in the %s counts", (_, options, value, error) => {
    const compilerOptions = { ...COMPILER_OPTIONS, allowJs: false, noEmit: false, ...options };
    const { dropped } = verified(
      {
        "tsconfig.json": JSON.stringify({ compilerOptions }),
        "a.ts": "const a = 1;\nexport const c = 2;",
      },
      { plan: [["a.ts", "2", value]] },
    );
    expect(dropped.plan).toContain(error);
  });

  test("in a script is found in the scripts that use it", () => {
    const compilerOptions = { ...COMPILER_OPTIONS, moduleDetection: "auto" };
    const files = {
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "a.ts": "const a = 1;",
      "b.ts": "a.toFixed();",
    };
    expect(verified(files, { a: [["a.ts", "1", "true"]] }).dropped.a).toMatch(/^b\.ts:1 /);
  });

  test("is judged by the options of its own file", () => {
    const half = (name, options) => ({
      [`${name}/tsconfig.json`]: JSON.stringify({
        compilerOptions: { ...COMPILER_OPTIONS, ...options },
      }),
      [`${name}/a.ts`]: "export const a: number = 1;",
    });
    const { kept, dropped } = verified(
      { ...half("lax", { strict: false }), ...half("strict", {}) },
      { lax: [["lax/a.ts", "1", "null"]], strict: [["strict/a.ts", "1", "null"]] },
    );
    expect([kept, Object.keys(dropped)]).toEqual([["lax"], ["strict"]]);
  });

  test("in each of many groups costs a few renders each", () => {
    const names = Array.from({ length: 60 }, (_, index) => `n${index}`);
    const files = Object.fromEntries(
      names.flatMap((name) => [
        [`${name}.ts`, "export const value = 1;"],
        [`use-${name}.ts`, `import { value } from "./${name}";\nvalue.toFixed();`],
      ]),
    );
    const edits = names.map((name, index) => [
      name,
      [[`${name}.ts`, "1", index % 3 ? "2" : "true"]],
    ]);
    const { dropped, renders } = verified(files, Object.fromEntries(edits));
    expect(Object.keys(dropped).sort()).toEqual(names.filter((_, index) => index % 3 === 0).sort());
    expect(renders).toBeLessThan(25);
  });
});

describe("a large importer", () => {
  const files = {
    "a.ts": "/** @internal */\nexport const get = (): number => 1, guess = () => 2;\n",
    "main.ts": `import { get, guess } from "./a";\n${"get().toFixed(guess());\n".repeat(20)}`,
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...COMPILER_OPTIONS, stripInternal: true, declarationMap: true },
    }),
  };

  test("is not checked where a rewrite keeps the types that it sees", () => {
    const { kept, checked } = verified(files, { plan: [["a.ts", "=> 1", "=> 3"]] });
    expect(kept).toEqual(["plan"]);
    expect(checked).toContain("a.ts");
    expect(checked).not.toContain("main.ts");
  });

  test("is not checked where a type's import becomes a value's", () => {
    const typed = `import type { B } from "./b";\n${files["a.ts"]}export let b: B;\n`;
    const all = { ...files, "a.ts": typed, "b.ts": "export class B {}" };
    expect(verified(all, { plan: [["a.ts", "type ", ""]] }).checked).not.toContain("main.ts");
  });

  test("is checked where only an inferred type changes", () => {
    const edits = { good: [["a.ts", "=> 1", "=> 3"]], bad: [["a.ts", "=> 2", "=> true"]] };
    const { kept, dropped } = verified(files, edits);
    expect(kept).toEqual(["good"]);
    expect(dropped.bad).toMatch(/^main\.ts:2 /);
  });
});

describe("an error that was there", () => {
  const broken = "export const a: number = '1';\nexport const b = 2;\n";

  test("may move, or change its wording", () => {
    const edits = [
      ["main.ts", "export const a: number = '1';", ""],
      ["main.ts", "b = 2;", "b = 2, a: boolean = '1';"],
    ];
    expect(verified(broken, { move: edits }).kept).toEqual(["move"]);
  });

  test("does not cover a second one like it", () => {
    expect(verified(broken, { copy: [["main.ts", "b = 2", "b: number = '2'"]] }).kept).toEqual([]);
  });
});

describe("in JavaScript that nobody type-checks", () => {
  const files = {
    "cube.js":
      "export class Cube {\n  paint() {}\n}\nexport const load = (text) => JSON.parse(text);\n",
    "main.js": 'import { Cube, load } from "./cube.js";\nnew Cube().paint();\nload("{}").size;\n',
  };

  test.each([
    ["a parameter with no type", "paint() {}", "paint(self) { return self; }"],
    ["a field that the class does not declare", "JSON.parse(text)", "new Cube()"],
  ])("%s is no fault", (_, from, to) => {
    expect(verified(files, { plan: [["cube.js", from, to]] }).kept).toEqual(["plan"]);
  });

  test.each([
    ["a method that has gone", "paint() {}", "", "TS2339"],
    ["a method that became static", "paint() {}", "static paint() {}", "TS2576"],
    ["an export that has gone", "export const load", "const load", "TS2459"],
    ["an unknown name", "JSON.parse(text)", "Box.from(text)", "TS2304"],
    ["a type annotation", "(text)", "(text: string)", "TS8010"],
    ["broken syntax", "(text) =>", "(text =>", "TS1005"],
  ])("%s is one", (_, from, to, code) => {
    expect(verified(files, { plan: [["cube.js", from, to]] }).dropped.plan).toContain(code);
  });

  test("`@ts-check` makes every error count", () => {
    const checked = { ...files, "main.js": `// @ts-check\n${files["main.js"]}` };
    expect(
      verified(checked, { plan: [["cube.js", "JSON.parse(text)", "new Cube()"]] }).kept,
    ).toEqual([]);
  });
});

test("a name that was missing is no new error, though the checker words it otherwise", () => {
  // A checker suggests a spelling for its first ten unknown names, and no more.
  const unknown = Array.from({ length: 12 }, (_, index) => `missing${index};`).join(" ");
  const main = `export class Logger {}\nexport const a = 1; ${unknown}\nlogger;\n`;
  const { kept } = verified(main, { sound: [["main.ts", unknown, ""]] });
  expect(kept).toEqual(["sound"]);
});

test.each([
  'import { version } from "engine";\nexport const title = version;',
  '/// <reference path="node_modules/engine/units.d.ts" />\nexport {};',
])("a global that only another file brings in is known to the check: %s", (scene) => {
  const { kept, dropped } = verified(
    {
      "node_modules/engine/package.json": '{ "name": "engine", "types": "index.d.ts" }',
      "node_modules/engine/index.d.ts": 'import "./units";\nexport const version: string;',
      "node_modules/engine/units.d.ts": "declare type Pixels = number;",
      "scene.ts": scene,
      "main.ts": "export const width: Pixels = 1;\nexport const height: Pixels = 2;",
    },
    { good: [["main.ts", "= 1", "= 3"]], bad: [["main.ts", "= 2", '= "2"']] },
  );
  expect(kept).toEqual(["good"]);
  expect(dropped.bad).toMatch(/TS2322/);
});

test("an old error that moves with the order of checking is no new one", () => {
  const { kept } = verified(
    {
      "box.ts": "export interface Box<T> { item: T }",
      "a.ts": 'import type { Box } from "./box";\nexport const a: Box<string> = { item: "" };',
      "b.ts": 'import type { Box } from "./box";\nexport const b: Box<number> = { item: 1 };',
      "main.ts": `
        import { a } from "./a";
        import { b } from "./b";
        import type { Box } from "./box";
        declare function stack<T>(boxes: Record<string, Box<T>>): T;
        stack({ a, b });
        export const size = 1;`,
    },
    {
      sound: [
        ["b.ts", "item: 1", "item: 2"],
        ["main.ts", "size = 1", "size = 2"],
      ],
    },
  );
  expect(kept).toEqual(["sound"]);
});
