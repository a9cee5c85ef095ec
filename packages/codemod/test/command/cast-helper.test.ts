import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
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
  expect(() => exports.checkedCast(Object.create(null), Date)).toThrow("but got object");
  expect(() => exports.checkedCast(list, [Map])).toThrow("Expected an array of Map, but got Array");
});

test("a run that does not name the function says so", async () => {
  const project = openProject(FILES);
  await project.command(["migrate", "one.ts", "--exclude", "two.ts", ...FLAGS]);
  const { stderr } = await project.command(["migrate", "--dry-run", ...FLAGS.slice(0, -2)]);
  expect(stderr).toContain("add --cast-helper checks.ts");
});

test("is written in the style of its first caller", async () => {
  const one = `import { Circle, Shape } from './shapes'\nexport function one(shape: Shape) {\n\treturn (shape as Circle).radius\n}\n`;
  const project = openProject({ "shapes.ts": FILES["shapes.ts"] }, { "one.ts": one });
  await project.command(["migrate", ...FLAGS]);
  expect(project.read("checks.ts")).toContain(
    "\n\tif (expected === 'null') return value === null\n",
  );
  expect(project.read("checks.ts")).not.toMatch(/[";]/);
});

describe("in JavaScript", () => {
  const SHAPES = `
    class Shape { name = ""; }
    class Circle extends Shape { radius = 1; }
    const shapes = [new Shape(), new Circle()];`;
  const MAIN = `
    const radiusAt = (/** @type {number} */ index) => /** @type {Circle} */ (shapes[index]).radius;
    console.log(radiusAt(1));
    try { radiusAt(Number("0")); } catch (error) { console.log(String(error)); }`;
  const MODULES = {
    "shapes.js": `${SHAPES}\n    export { Circle, shapes };`,
    "main.js": `\n    import { Circle, shapes } from "./shapes.js";${MAIN}`,
  };
  const COMMON_JS = {
    "shapes.js": `${SHAPES}\n    module.exports = { Circle, shapes };`,
    "main.js": `\n    const { Circle, shapes } = require("./shapes.js");${MAIN}`,
  };
  const open = (files, manifest) =>
    openProject(files, {
      "package.json": JSON.stringify({ private: true, ...manifest }),
      "tsconfig.json": JSON.stringify({
        compilerOptions: {
          strict: true,
          checkJs: true,
          module: "preserve",
          target: "es2022",
          types: [],
        },
      }),
    });
  const JS_FLAGS = FLAGS.with(-1, "checks.js");

  test.each([
    ["ES modules", MODULES, { type: "module" }],
    ["CommonJS", COMMON_JS, {}],
  ])("%s call a helper of their kind, which passes checkJs", async (_, files, manifest) => {
    const project = open(files, manifest);
    await project.command(["migrate", ...JS_FLAGS]);
    expect(project.read("main.js")).toContain("checkedCast(shapes[index], Circle).radius");
    const printed = execFileSync(process.execPath, ["main.js"], { cwd: project.folder });
    expect(String(printed)).toBe("1\nTypeError: Expected Circle, but got Shape\n");

    const options = {
      strict: true,
      checkJs: true,
      allowJs: true,
      types: [],
      lib: ["lib.es2022.d.ts"],
    };
    const program = ts.createProgram([path.join(project.folder, "checks.js")], options);
    expect(program.getSemanticDiagnostics(program.getSourceFiles().at(-1))).toEqual([]);
  });

  test("a bundler's modules get a module, in a package with no type", async () => {
    const project = open(MODULES, {});
    await project.command(["migrate", ...JS_FLAGS]);
    expect(project.read("checks.js")).toContain("export function checkedCast(");
  });

  test("a file that cannot import the helper keeps its own check, and is named", async () => {
    const project = open(MODULES, { type: "module" });
    const { stderr } = await project.command(["migrate", ...FLAGS]);
    expect(stderr).toContain("The checks in main.js throw by themselves.");
    expect(project.read("main.js")).toContain("instanceof Circle");
  });
});

test("joins sorted imports in its place, and by their alias", async () => {
  const imports = ["a", "shapes", "z"].map((name) => `import * as ${name} from "@/${name}";\n`);
  const others = Array.from({ length: 5 }, (_, index) => [`user${index}.ts`, imports.join("")]);
  const project = openProject(
    {
      ...Object.fromEntries(others),
      "a.ts": "export {};",
      "z.ts": "export {};",
      "shapes.ts": FILES["shapes.ts"],
      "one.ts": `// Radii.\n${FILES["one.ts"].replace("./", "@/")}`,
    },
    {
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, paths: { "@/*": ["./*"] } },
      }),
    },
  );
  await project.command(["migrate", ...FLAGS]);
  expect(project.read("one.ts")).toContain(
    '// Radii.\nimport { checkedCast } from "@/checks";\nimport { Circle',
  );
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
  ["checks.json", "name a .ts or .js file"],
  ["missing/checks.ts", "its folder does not exist"],
  ["../checks.ts", "outside the project"],
  ["shapes.ts", "has no function `checkedCast`"],
])("refuses %s", async (file, message) => {
  const { status, stderr } = await openProject(FILES).command(["migrate", "--cast-helper", file]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
