import { rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { openProject } from "../support/command.ts";
import { COMPILER_OPTIONS } from "../support/index.ts";
import { SHOP } from "../support/shop.ts";

const json = JSON.stringify;
const config = (options = {}, more = {}) =>
  json({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, ...more });

const siteOn = (from: string) => `import { Item, Label } from "${from}";

export const shown = (new Item() as Label).text();
`;

describe("a run inside one package rewrites its callers in another", () => {
  const library = { composite: true, noEmit: false, rootDir: "src", outDir: "dist" };
  const workspace = {
    "package.json": json({ private: true, workspaces: ["packages/*"] }),
    "tsconfig.json": json({
      files: [],
      references: [{ path: "packages/shop" }, { path: "packages/app" }],
    }),
    "packages/shop/package.json": json({ name: "shop", private: true, main: "dist/index.js" }),
    "packages/shop/tsconfig.json": config(library, { include: ["src"] }),
    "packages/shop/src/item.ts": SHOP["item.ts"],
    "packages/shop/src/label.ts": SHOP["label.ts"],
    "packages/shop/src/index.ts": 'export * from "./item";\nexport * from "./label";\n',
    "packages/shop/src/own.ts": siteOn("./index"),
    "packages/shop/dist/index.js": "exports.stale = true;\n",
    "packages/shop/dist/index.d.ts": "export declare const stale: true;\n",
    "packages/app/package.json": json({ name: "app", private: true }),
    "packages/app/tsconfig.json": config(
      { paths: { "@shop/*": ["../shop/src/*"] } },
      { include: ["src"], references: [{ path: "../shop" }] },
    ),
  };

  test.each([
    ["by name", "src/a.ts", "shop"],
    ["through `paths`", "src/a.ts", "@shop/index"],
    ["through built output", "src/a.ts", "../../shop/dist/index.js"],
    ["from a test that no config includes", "test/a.test.ts", "shop"],
  ])("%s", async (_, file, from) => {
    const { report, read } = openProject({ ...workspace, [`packages/app/${file}`]: siteOn(from) });
    const { sites } = await report(["migrate"], { cwd: "packages/shop" });
    expect(sites).toMatchObject([
      { file: `../app/${file}`, written: true },
      { file: "src/own.ts", written: true },
    ]);
    expect(read(`packages/app/${file}`)).toContain("Label.text(new Item())");
    expect(read("packages/shop/dist/index.js")).toBe("exports.stale = true;\n");
  });
});

test("a script that no config includes keeps the method that it calls", async () => {
  const { command, read } = openProject({
    ...SHOP,
    "tsconfig.json": config({}, { include: ["*.ts"] }),
    "scripts/print.mjs": 'import { Label } from "../label.js";\nnew Label().text();\n',
  });
  await command(["migrate"]);
  expect(read("main.ts")).toContain("Label.text(item)");
  expect(read("label.ts")).toMatch(/class Label extends Item[^]*\n {2}text\(\)/);
});

test.each([
  ["a jsconfig.json", { "jsconfig.json": "{}" }, ["tsconfig.json"]],
  ["no config", {}, ["tsconfig.json"]],
  ["not even a package.json", {}, ["tsconfig.json", "package.json"]],
])("JavaScript with %s is migrated", async (_, more, absent) => {
  const { folder, command, read } = openProject({
    ...more,
    "shop.js": `
      class Item {
        name = "tea";
      }
      class Label extends Item {
        text() {
          return this.name;
        }
      }
      module.exports = { Item, Label };
    `,
    "main.js": `
      const { Item, Label } = require("./shop");

      const item = new Item();
      Object.setPrototypeOf(item, Label.prototype);
      console.log(item.text());
    `,
  });
  for (const name of [...absent, "test-globals.d.ts"]) rmSync(path.join(folder, name));
  await command(["migrate"]);
  expect(read("main.js")).toContain("console.log(Label.text(item));");
});

test("an ignored file is neither listed nor rewritten", async () => {
  const files = { ...SHOP, ".gitignore": "copy.*\n", "copy.js": "Object.setPrototypeOf(a, b);" };
  const { report, read } = openProject(files);
  expect((await report(["migrate"])).sites).toMatchObject([{ file: "main.ts", written: true }]);
  expect(read("copy.js")).toBe(files["copy.js"]);
});
