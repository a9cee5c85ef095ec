import path from "node:path";
import { describe, expect, test } from "vitest";
import { findRoot } from "../../src/load/root.ts";
import { inFolder } from "../support/project.ts";

const named = (name: string, more = {}) => JSON.stringify({ name, ...more });

function rootOf(files, cwd: string, paths: string[] = []) {
  return inFolder(files, (folder) =>
    path.relative(folder, findRoot(path.join(folder, cwd), paths)),
  );
}

describe("the root of a run", () => {
  test.each([
    ["npm workspaces", { "package.json": named("all", { workspaces: ["packages/*"] }) }],
    [
      "Yarn's form",
      { "package.json": named("all", { workspaces: { packages: ["./packages/*/"] } }) },
    ],
    ["pnpm", { "pnpm-workspace.yaml": "packages:\n  - 'packages/**' # all\n" }],
    ["project references", { "tsconfig.json": '{ "references": [{ "path": "packages/a" }] }' }],
    ["a repository", { ".git/HEAD": "" }],
  ])("is above the package, with %s", (_, files) => {
    const project = { ...files, "packages/a/package.json": named("a"), "packages/a/src/a.ts": "" };
    expect(rootOf(project, "packages/a/src")).toBe("");
    expect(rootOf(project, "packages", ["a/src/a.ts:1"])).toBe("");
  });

  test("is a package that its workspace does not list", () => {
    const files = {
      ".git/HEAD": "",
      "package.json": named("all", { workspaces: ["packages/*"] }),
      "demo/package.json": named("demo"),
    };
    expect(rootOf(files, "demo")).toBe("demo");
  });

  test("is a package that its repository ignores", () => {
    const files = { ".git/HEAD": "", ".gitignore": "tmp\n", "tmp/package.json": named("try") };
    expect(rootOf(files, "tmp")).toBe("tmp");
  });

  test("is above a package.json that only sets the module system", () => {
    const files = { "package.json": named("a"), "esm/package.json": '{ "type": "module" }' };
    expect(rootOf(files, "esm")).toBe("");
  });

  test("is the current folder where nothing marks one", () => {
    expect(rootOf({ "lib/a.js": "" }, "", ["lib/a.js"])).toBe("");
  });

  test("is not shared by unrelated projects", () => {
    const files = { "a/package.json": named("a"), "b/package.json": named("b") };
    expect(() => rootOf(files, "a", [".", "../b"])).toThrow(". and ../b are separate projects.");
  });

  test.each([
    ["lost", "lost: no such file or folder."],
    ["lost.ts:3", "lost.ts: no such file or folder."],
    ["lib/*.js", "Patterns are not expanded"],
    ["lib:3", "lib:3: a folder has no lines."],
    ["lib/a.js:0", "lines start at 1."],
  ])("rejects the path %s", (given, message) => {
    expect(() => rootOf({ "lib/a.js": "" }, "", [given])).toThrow(message);
  });
});
