import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { NATIVE_FROM } from "../../src/verify/judges.ts";
import { COMPILER_OPTIONS, writeFiles } from "../support/project.ts";
import { verified } from "./verified.ts";

const NATIVE = realpathSync(path.join(import.meta.dirname, "../../node_modules/typescript-native"));

function install(folder: string) {
  mkdirSync(`${folder}/node_modules`, { recursive: true });
  symlinkSync(NATIVE, `${folder}/node_modules/typescript`, "junction");
}

const config = (options: object) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options } });

const BULK = { "bulk.ts": `// ${"x".repeat(NATIVE_FROM)}\nexport {};\n` };

const FILES = {
  "a.ts": '\uFEFFexport const sign = "𝒳", a = 1, b = 2;\nexport const old: string = 3;\n',
  "main.ts": 'import { b, sign } from "./a";\n"𝒳𝒳𝒳𝒳𝒳𝒳" + sign;\nb.toFixed();\n',
};
const EDITS = { good: [["a.ts", "1", "5"]], bad: [["a.ts", "2", "true"]] };

describe.each([
  ["the installed version 7", {}, install],
  ["in a large project with no compiler, the bundled version 7", BULK, undefined],
])("%s", (_, bulk, prepare) => {
  test("finds a new error in an importer, and passes an old one", () => {
    const { kept, dropped, checked, skipped } = verified({ ...bulk, ...FILES }, EDITS, prepare);
    expect(kept).toEqual(["good"]);
    expect(dropped.bad).toMatch(/^main\.ts:3 .*TS2339/);
    expect([checked, skipped]).toEqual([[], []]);
  });

  test("sees a rewrite through a sibling package that is not built", () => {
    const { dropped, checked } = verified(
      {
        ...bulk,
        "package.json": '{ "private": true, "workspaces": ["shop"] }',
        "shop/package.json": '{ "name": "shop", "main": "dist/index.js" }',
        "shop/src/index.ts": "export const price = 2;",
        "main.ts": 'import { price } from "shop";\nprice.toFixed();',
      },
      { bad: [["shop/src/index.ts", "2", "true"]] },
      prepare,
    );
    expect(dropped.bad).toMatch(/^main\.ts:2 .*TS2339/);
    expect(checked).toEqual([]);
  });

  test("takes a sibling's source for a new error only at a new import", () => {
    const files = {
      ...bulk,
      "package.json": '{ "private": true, "workspaces": ["shop", "app"] }',
      "shop/package.json": '{ "name": "shop", "main": "dist/index.js" }',
      "shop/src/index.ts": "export const price = 2;",
      "shop/src/tax.ts": "export const tax = 1;",
      "app/package.json": '{ "name": "app" }',
      "app/tsconfig.json": config({ rootDir: "src", outDir: "dist", noEmit: false }),
      "app/src/bulk.ts": bulk === BULK ? BULK["bulk.ts"] : "",
      "app/src/a.ts": 'import "shop";\nexport {};',
      "app/src/b.ts": 'import { price } from "shop";\nexport const sum = price + 1;',
      "app/src/c.ts": "export {};",
    };
    const edits = {
      good: [
        ["app/src/a.ts", 'import "shop";', ""],
        ["app/src/b.ts", "1", "3"],
      ],
      bad: [["app/src/c.ts", "export {};", 'export { tax } from "../../shop/src/tax";']],
    };
    const { kept, dropped } = verified(files, edits, prepare);
    expect(kept).toEqual(["good"]);
    expect(dropped.bad).toMatch(/TS6059/);
  });

  test("knows the types of dependencies, and of `types`", () => {
    const { dropped, checked } = verified(
      {
        ...bulk,
        "tsconfig.json": config({ types: ["clock"] }),
        "node_modules/pay/index.d.ts": "export declare function pay(sum: number): void;",
        "node_modules/@types/clock/index.d.ts": "declare function wait(time: number): void;",
        "main.ts": 'import { pay } from "pay";\npay(1);\nwait(2);',
      },
      { pay: [["main.ts", "1", "true"]], wait: [["main.ts", "2", "true"]] },
      prepare,
    );
    expect(Object.values(dropped)).toEqual(Array(2).fill(expect.stringContaining("TS2345")));
    expect(checked).toEqual([]);
  });

  test("leaves JavaScript that nobody type-checks to version 6", () => {
    const cube =
      "function Cube() {}\nCube.prototype.paint = function () {};\nnew Cube().paint();\n";
    const edits = { gone: [["cube.js", "prototype.paint", "prototype.draw"]] };
    expect(verified({ ...bulk, "cube.js": cube }, edits, prepare).dropped.gone).toContain("TS2339");
  });
});

describe("with no compiler installed", () => {
  test("`baseUrl` and `node10` do not keep version 7 away", () => {
    const options = { baseUrl: "src", module: "commonjs", moduleResolution: "node10" };
    const { dropped, checked } = verified(
      {
        ...BULK,
        "tsconfig.json": config(options),
        "src/a.ts": FILES["a.ts"],
        "src/main.ts": FILES["main.ts"].replace("./a", "a"),
      },
      { bad: [["src/a.ts", "2", "true"]] },
    );
    expect(dropped.bad).toMatch(/^src\/main\.ts:3 /);
    expect(checked).toEqual([]);
  });

  test("an error that only ES5 has is found", () => {
    const files = { ...BULK, "tsconfig.json": config({ target: "es5" }), "a.ts": "class A {}" };
    expect(verified(files, { plan: [["a.ts", "{}", "{ #a = 1 }"]] }).dropped.plan).toContain(
      "TS18028",
    );
  });

  const checkJs = { ...BULK, "tsconfig.json": config({ checkJs: true }) };

  test("JSDoc that only version 7 rejects is no fault", () => {
    const files = { ...checkJs, "a.js": "/** @type {Function} */\nexport const f = () => 1;\n" };
    expect(verified(files, { plan: [["a.js", "Function", "function(): number"]] }).kept).toEqual([
      "plan",
    ]);
  });

  test("a constructor function's instances keep their types", () => {
    const files = {
      ...checkJs,
      "cube.js":
        "export function Cube() {\n  this.size = 1;\n}\nCube.prototype.paint = function () {};\n",
      "main.js": 'import { Cube } from "./cube.js";\nnew Cube().paint();\n',
    };
    const edits = { gone: [["cube.js", "prototype.paint", "prototype.draw"]] };
    expect(verified(files, edits).dropped.gone).toMatch(/^main\.js:2 .*TS2339/);
  });

  test("so do those of one in JavaScript that only TypeScript imports", () => {
    const files = {
      ...BULK,
      "cube.js": "export function Cube() {}\nCube.prototype.paint = function () {};\n",
      "main.ts": 'import { Cube } from "./cube.js";\nnew Cube().paint();\n',
    };
    expect(verified(files, { plan: [["main.ts", "paint", "draw"]] }).dropped.plan).toContain(
      "TS2339",
    );
  });

  test.each([
    ["auto", []],
    ["legacy", ["plan"]],
  ])("`moduleDetection: %s` keeps its meaning", (moduleDetection, expected) => {
    const { kept, checked } = verified(
      {
        ...BULK,
        "package.json": '{ "type": "module" }',
        "tsconfig.json": config({
          moduleDetection,
          module: "nodenext",
          moduleResolution: "nodenext",
        }),
        "a.ts": "const a = 1;",
        "b.ts": "const b = 2;",
      },
      { plan: [["b.ts", "2", "a"]] },
    );
    expect([kept, checked]).toEqual([expected, []]);
  });
});

const CLIENT = JSON.stringify(`${NATIVE}/dist/api/sync/api.js`);

test.each([
  ["has no binary", 'exports.API = function () { throw new Error("No binary."); };'],
  [
    "has a binary that cannot run",
    `const { API } = require(${CLIENT});
     exports.API = function () { return new API({ tsserverPath: __filename }); };`,
  ],
  [
    "is killed after its first answers",
    `exports.API = class extends require(${CLIENT}).API {
       createSnapshot(changes) {
         const snapshot = super.createSnapshot(changes);
         this.client.channel.child.kill("SIGKILL");
         return snapshot;
       }
     };`,
  ],
])(
  "the bundled compiler stands in for an installed version 7 that %s, and says so",
  async (_, client) => {
    const manifest = { version: "7.1.2", exports: { "./sync": "./sync.cjs" } };
    const { kept, skipped } = verified(FILES, EDITS, (folder) => {
      writeFiles(`${folder}/node_modules/typescript`, {
        "package.json": JSON.stringify(manifest),
        "sync.cjs": client,
      });
    });
    // An event that nobody handles would fail the run here.
    await setImmediate();
    expect(kept).toEqual(["good"]);
    expect(skipped).toEqual([
      expect.stringMatching(/^The installed TypeScript failed.*: \w*Error: /),
    ]);
  },
);
