import { symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { load } from "../support/load.ts";
import { inFolder, withDefaults } from "../support/project.ts";

function open(files) {
  const loaded = inFolder(withDefaults(files), load);
  return { ...loaded, names: loaded.names.filter((name) => name !== "test-globals.d.ts") };
}

describe("the files of a project", () => {
  test("leave out what git ignores, at any depth", () => {
    const { names } = open({
      ".gitignore": "/tmp\r\n*.gen.js\r\n",
      "lib/.gitignore": "!keep.gen.js\nlocal/\n",
      ...Object.fromEntries(
        [
          "tmp/a.js",
          "a.gen.js",
          "lib/keep.gen.js",
          "lib/local/a.js",
          "lib/tmp/a.js",
          "node_modules/a/a.js",
          ".storybook/a.js",
        ].map((name) => [name, ""]),
      ),
    });
    expect(names).toEqual([".storybook/a.js", "lib/keep.gen.js", "lib/tmp/a.js"]);
  });

  test("hold an ignored file that is imported, which may not be edited", () => {
    const { project, file } = open({
      ".gitignore": "gen",
      "gen/a.js": "export {};",
      "b.ts": 'import "./gen/a.js";',
    });
    expect([file("gen/a.js"), file("b.ts")].map(project.isEditable)).toEqual([false, true]);
  });

  test("leave out built output that is checked in, and keep code that only looks like it", () => {
    const { names } = open({
      "tsconfig.json":
        '{ "compilerOptions": { "lib": ["es2023"], "outDir": "out" }, "include": ["src"] }',
      ...Object.fromEntries(
        ["src/a.ts", "src/a.js", "out/a.js", "out/a.d.ts", "out/own.js", "build/a.js"].map(
          (name) => [name, ""],
        ),
      ),
    });
    expect(names).toEqual(["build/a.js", "out/own.js", "src/a.ts"]);
  });

  test.each([
    [
      ["src/a.ts", "dist/all.min.js", "lib/own.js"],
      ["lib/own.js", "src/a.ts"],
    ],
    [["src.ts/a.ts", "lib.esm/a.js", "dist/all.js"], ["src.ts/a.ts"]],
    [["dist/all.js"], ["dist/all.js"]],
  ])("leave out bundles that lie beside their sources: %j", (files, kept) => {
    const { names } = open({
      "package.json": '{ "name": "cubes", "main": "lib.esm/a.js" }',
      ...Object.fromEntries(files.map((name) => [name, ""])),
    });
    expect(names).toEqual(kept);
  });

  test("are seen once through links, and loops of links end", () => {
    const { names, declarerOf } = inFolder(
      withDefaults({
        "é [1]/cube.ts": "export class Cube {}",
        "a.ts": 'import { Cube } from "./link";\nnew Cube();',
      }),
      (folder) => {
        symlinkSync("é [1]/cube.ts", path.join(folder, "link.ts"));
        symlinkSync("..", path.join(folder, "é [1]/up"));
        symlinkSync("self.ts", path.join(folder, "self.ts"));
        return load(folder);
      },
    );
    expect(names).toEqual(["a.ts", "test-globals.d.ts", "é [1]/cube.ts"]);
    expect(declarerOf("Cube", "a.ts")).toBe("é [1]/cube.ts");
  });

  test("have no byte order mark until they are saved", () => {
    const { file, compiler } = open({ "a.ts": "\uFEFFlet a;\r\n" });
    expect(file("a.ts").text).toBe("let a;\r\n");
    expect(compiler.sources.asSaved(file("a.ts").fileName, "let b;")).toBe("\uFEFFlet b;");
  });

  const text = 'export const name = "Zoë";\n';
  test.each([
    ["Latin-1", Buffer.from(text, "latin1")],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("are read but not edited in %s", (_, bytes) => {
    const { project, file, skipped } = open({ "a.ts": bytes });
    expect(file("a.ts").text).toBe(text);
    expect(project.isEditable(file("a.ts"))).toBe(false);
    expect(skipped["a.ts"]).toMatch("not UTF-8");
  });
});

describe("a file is skipped by name, and stays a possible caller", () => {
  test.each([
    ["a.ts", "let a;\nlet = = 1;", "syntax error on line 2"],
    ["a.js", `a = ${"[".repeat(1500)}${"]".repeat(1500)};`, "deeper than the limit of 1,000"],
    ["a.ts", `a = ${"(".repeat(100_000)}1${")".repeat(100_000)};`, "deeper than the limit"],
    ["a.js", `a = b${".c".repeat(50_000)};`, "deeper than the limit"],
    ["a.js", " ".repeat(17 * 2 ** 20), "larger than the limit of 16 MB"],
    ["App.vue", "<script>a()</script>", ".vue files"],
    ["App.svelte", "<script>a()</script>", ".svelte files"],
    ["index.html", "<script>a()</script>", ".html files"],
    ["bin/www", "#!/usr/bin/env node\na();", "no extension"],
  ])("%s (%#)", (name, text, why) => {
    const { names, unread, skipped } = open({
      [name]: text,
      "z.ts": "export const z = (x: number) => x;",
    });
    expect(names).toEqual(["z.ts"]);
    expect(unread).toEqual([name]);
    expect(skipped[name]).toMatch(why);
  });

  test("but not one that is only old, large or free of code", () => {
    const { skipped } = open({
      "old.js": 'chmod("\\033", 0755);',
      "bundle.js": `a = "${"x".repeat(4 * 2 ** 20)}";`,
      "index.html": '<script src="old.js"></script>',
      LICENSE: "MIT",
    });
    expect(skipped).toEqual({});
  });
});
