import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { appendToJournal, createJournal, entryFor } from "../../src/disk/journal.ts";
import { openProject } from "../support/command.ts";

const FLAGS = ["--unsafe", "--recipe", "checked-cast", "--cast-helper", "checks.ts"];

const IMPORT = 'import { Circle, Shape } from "./shapes";\n';
const FILES = {
  "shapes.ts": `
    export class Shape { name = ""; }
    export class Circle extends Shape { radius = 1; }
    export const shapes = [new Shape(), new Circle()];
  `,
  "one.ts": `${IMPORT}export const one = (shape?: Shape) => (shape as Circle | undefined)?.radius;\n`,
  "two.ts": `${IMPORT}export const two = (all: Shape[]) => (all as Circle[]).map((one) => one.radius);\n`,
};

test("writes one function that checks, and a later run calls it as it finds it", async () => {
  const project = openProject(FILES);
  await project.command(["migrate", "one.ts", "--exclude", "two.ts", ...FLAGS]);
  expect(project.read("one.ts")).toContain('checkedCast(shape, Circle, "undefined")?.radius');
  const edited = `// Ours now.\n${project.read("checks.ts")}`;
  writeFileSync(path.join(project.folder, "checks.ts"), edited);
  await project.command(["migrate", ...FLAGS]);
  expect(project.read("two.ts")).toContain("checkedCast(all, [Circle])");
  expect(project.read("checks.ts")).toBe(edited);

  const exports = {};
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  new Function("exports", ts.transpile(edited, options))(exports);
  const list = [new Date()];
  expect(exports.checkedCast(list, [Date])).toBe(list);
  expect(exports.checkedCast(undefined, Date, "undefined")).toBeUndefined();
  expect(() => exports.checkedCast(null, Date, "undefined")).toThrow(
    "Expected Date or undefined, but got null",
  );
  expect(() => exports.checkedCast(list, [Map])).toThrow("Expected an array of Map, but got Array");
});

test("is a new file in the diff, and goes again when --verify fails", async () => {
  const verify = 'process.exit(Number(require("fs").existsSync("checks.ts")));';
  const project = openProject(FILES, { "verify.cjs": verify });
  const before = project.snapshot();
  const { stdout } = await project.command(["migrate", "--dry-run", ...FLAGS]);
  expect(stdout).toContain("--- /dev/null\n+++ b/checks.ts\n@@ -0,0 +1,");
  const { status } = await project.command(["migrate", ...FLAGS, "--verify", "node verify.cjs"]);
  expect([status, project.snapshot()]).toEqual([1, before]);
});

test("is removed by the run after a kill", async () => {
  const project = openProject(
    { "main.ts": "export {};" },
    { "checks.ts": "//", "node_modules/.cache/uncast/x": "" },
  );
  const file = path.join(project.folder, "checks.ts");
  await createJournal(project.folder);
  await appendToJournal(project.folder, [entryFor({ path: file, before: null, after: "//" })]);
  await project.command(["migrate"]);
  expect(existsSync(file)).toBe(false);
});

test.each([
  ["checks.js", "name a .ts file"],
  ["missing/checks.ts", "its folder does not exist"],
  ["../checks.ts", "outside the project"],
  ["shapes.ts", "has no function `checkedCast`"],
])("refuses %s", async (file, message) => {
  const { status, stderr } = await openProject(FILES).command(["migrate", "--cast-helper", file]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
