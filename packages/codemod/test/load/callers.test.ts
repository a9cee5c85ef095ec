import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import packlist from "npm-packlist";
import { describe, expect, onTestFinished, test } from "vitest";
import { provenanceOf } from "../../src/load/provenance.ts";
import { findRoot } from "../../src/load/root.ts";
import { walk } from "../../src/load/walk.ts";
import { load } from "../support/load.ts";
import { inFolder, makeFolder } from "../support/project.ts";

const json = JSON.stringify;
const CUBE = "export class Cube {}\n";
const using = (specifier: string) => `import { Cube } from "${specifier}";\nnew Cube();\n`;
const BASE = {
  "package.json": json({ private: true }),
  "tsconfig.json": json({ compilerOptions: { lib: ["es5"], allowJs: true } }),
};

describe("the files", () => {
  const git = (cwd: string, ...args: string[]) => execFileSync("git", args, { cwd, stdio: "pipe" });
  const namesIn = (folder: string) => walk(folder).code.map((file) => path.relative(folder, file));

  test("are those that git tracks or would add, in nested repositories too", () => {
    const names = ["gone.js", "new.js", "nested/a.js", "tools/kept.js", "tools/local.js"];
    const files = { ".gitignore": "tools\n", ...Object.fromEntries(names.map((one) => [one, ""])) };
    inFolder(files, (folder) => {
      git(folder, "init");
      git(path.join(folder, "nested"), "init");
      git(folder, "add", "--force", "tools/kept.js", "gone.js");
      rmSync(path.join(folder, "gone.js"));
      expect(namesIn(folder)).toEqual(["nested/a.js", "new.js", "tools/kept.js"]);
    });
  });

  test("follow a nested .gitignore that brings a folder back, where there is no git", () => {
    const files = {
      ".gitignore": "out/",
      "a/.gitignore": "!out/",
      "a/out/x.js": "",
      "out/x.js": "",
    };
    expect(inFolder(files, namesIn)).toEqual(["a/out/x.js"]);
  });

  test("hold JavaScript that lies where output would, if it calls what its source does not", () => {
    const files = {
      ...BASE,
      "package.json": json({ private: true, main: "lib/cube.js" }),
      "src/cube.js": CUBE,
      "lib/cube.js": using("../src/cube.js"),
      "src/own.ts": "export const side = 2;",
      "src/own.js": using("./cube.js"),
      "src/built.ts": using("./cube"),
      "src/built.js": using("./cube.js"),
    };
    const scripts = inFolder(files, load).names.filter((name) => name.endsWith(".js"));
    expect(scripts).toEqual(["lib/cube.js", "src/cube.js", "src/own.js"]);
  });
});

test.each([
  [["{apps,libs}/*"], ""],
  [["@(apps|libs)/*"], ""],
  [["libs/*", "!libs/cube"], "libs/cube"],
])("the workspace %j has its root at %j", (workspaces, root) => {
  const files = {
    "package.json": json({ workspaces }),
    "libs/cube/package.json": json({ name: "cube" }),
  };
  const rootIn = (folder) => path.relative(folder, findRoot(path.join(folder, "libs/cube"), []));
  expect(inFolder(files, rootIn)).toBe(root);
});

describe("an import may mean", () => {
  const BOTH = ["parts/a.js", "parts/b.js"];
  const branches = { worker: "./parts/a.js", node: { import: "./parts/b.js" } };
  const manifest = (fields) => ({
    "package.json": json({ name: "app", private: true, ...fields }),
  });
  const OWN = ["parts/a.js"];

  test.each([
    ["each branch of exports", "app", manifest({ exports: branches }), BOTH],
    ["each branch of imports", "#cube", manifest({ imports: { "#cube": branches } }), BOTH],
    ["each platform's file", "./parts/a", { "parts/a.ios.js": CUBE }, ["parts/a.ios.js", ...OWN]],
    ["the file before a query", "./parts/a.js?worker", {}, OWN],
    [
      "what an import map names",
      "solid/a.js",
      { "deno.json": json({ imports: { "solid/": "./parts/" } }) },
      OWN,
    ],
    [
      "what webpack's alias names",
      "Solid",
      { "webpack.config.js": 'c.resolve.alias.Solid$ = join(dir, "parts", "a.js");' },
      OWN,
    ],
    [
      "what Vite's alias names",
      "Solid",
      { "vite.config.js": 'f({ alias: [{ find: "Solid", replacement: "/parts/a" }] });' },
      OWN,
    ],
    ["each exporter of its names, if nothing explains it", "Solid", {}, BOTH],
    [
      "nothing, for a dependency that is not installed",
      "solid",
      manifest({ dependencies: { solid: "1" } }),
      [],
    ],
  ])("%s", (_, specifier, more, expected) => {
    const files = {
      ...BASE,
      "parts/a.js": CUBE,
      "parts/b.js": CUBE,
      "parts/c.js": "export class Ball {}",
      "main.js": using(specifier),
      ...more,
    };
    expect(inFolder(files, load).possible(specifier, "main.js")).toEqual(expected);
  });

  test.each(["workspace:@my/cubes@*", "npm:@my/cubes@1", "link:./cubes"])(
    "the package behind %s",
    (range) => {
      const files = {
        ...BASE,
        ...manifest({ dependencies: { solids: range } }),
        "cubes/package.json": json({ name: "@my/cubes", main: "cube.js" }),
        "cubes/cube.js": CUBE,
        "main.js": using("solids"),
      };
      expect(inFolder(files, load).declarerOf("Cube", "main.js")).toBe("cubes/cube.js");
    },
  );
});

test.each([
  [{ files: ["{lib,tools}/*.js"] }, {}],
  [{ files: ["lib/**/!(b).js"] }, {}],
  [{ files: ["lib", "!lib/deep"] }, {}],
  [{}, { ".npmignore": "*\n!lib/**" }],
  [{}, { ".npmignore": "deep\nb.js" }],
])("a package with %j and %j publishes what npm packs", async (fields, more) => {
  const manifest = { name: "cubes", main: "index.js", ...fields };
  const sources = ["index.js", "lib/a.js", "lib/b.js", "lib/deep/c.js", "tools/d.js"];
  const texts = Object.fromEntries(sources.map((name) => [name, CUBE]));
  const folder = makeFolder({ ...BASE, "package.json": json(manifest), ...texts, ...more });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const packed = await packlist({
    path: folder,
    package: manifest,
    isProjectRoot: true,
    edgesOut: new Map(),
  });
  expect(sources.filter(load(folder).publishes)).toEqual(
    sources.filter((name) => packed.includes(name)),
  );
});

test.each([
  [
    "generated",
    "api.ts",
    "/* eslint-disable */\n// Code generated by protoc. DO NOT EDIT.\nlet a;",
  ],
  ["generated", "api.js", '"use strict";\n/** @generated */\nlet a;'],
  ["generated", "src/__generated__/api.ts", "let a;"],
  ["vendored", "lib/third_party/a.js", "let a;"],
  ["minified", "a.min.js", "let a;"],
  ["minified", "a.js", "a=b(c);".repeat(200)],
  ["minified", "wrapped.js", `${"a=b(c);".repeat(10)}\n`.repeat(1000)],
  [undefined, "terse.js", `  ${"a=b(c);".repeat(10)}\n`.repeat(1000)],
  [undefined, "logo.js", `export const logo = "${"A".repeat(5000)}";\n`],
  [
    undefined,
    "ids.ts",
    "// Checks the ids that are generated by the server.\nlet a; // @generated",
  ],
  [undefined, "src/vendor-list.ts", "let a;"],
])("the provenance is %s for %s (%#)", (provenance, name, text) => {
  expect(provenanceOf(name, text)).toBe(provenance);
});

test.each([
  ["tsconfig.json", json({ compilerOptions: { lib: ["es5"], target: "es2040" } })],
  ["e2e/tsconfig.json", json({ rootDir: ".." })],
  ["blueprint/package.json", '{ "name": <%= name %> }'],
])("an odd %s is named, and the run goes on", (name, text) => {
  const files = { ...BASE, "blueprint/a.ts": "", "e2e/a.ts": "", [name]: text };
  expect(Object.keys(inFolder(files, load).skipped)).toEqual([name]);
});

test.each([
  ["module.exports=function(e){return require('fs').readFileSync(e)}", false],
  ["export function read(e){return e.name}", false],
  ["export{Cube}from'./cube.js'", true],
  ["module.exports=function(e){return require(e)}", true],
  ["function read(e){return e.name}", true],
])("whether the minified `%s` is read as the project's own code: %s", (text, isRead) => {
  const files = { ...BASE, "cube.js": CUBE, "lib.min.js": text };
  expect(inFolder(files, load).names.includes("lib.min.js")).toBe(isRead);
});
