import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { openProject } from "../support/command.ts";
import { SHOP, TAGS } from "../support/shop.ts";

function install(project, name) {
  const home = realpathSync(path.join(import.meta.dirname, "../../../../node_modules", name));
  mkdirSync(path.join(project.folder, "node_modules"), { recursive: true });
  symlinkSync(home, path.join(project.folder, "node_modules", name), "junction");
  return project;
}

const groupsOf = async (project, ...args) =>
  (await project.report(["check", ...args])).sites.map(({ group }) => group);

test("--exclude takes out the sites under each of its globs", async () => {
  const project = openProject({ ...SHOP, ...TAGS });
  expect(await groupsOf(project, "--exclude", "tags")).toEqual(["Label"]);
  expect(await groupsOf(project, "--exclude", "tags/**", "--exclude", "main.ts")).toEqual([]);
});

test("a path that is wholly exempt does not pass for clean", async () => {
  const { skipped } = await openProject(TAGS).report(["check", "tags", "--exclude", "tags"]);
  expect(skipped).toEqual([{ file: "tags", message: expect.stringContaining("--exclude") }]);
});

describe("the ESLint config", () => {
  const config = (entry) => `
    const rule = { meta: { schema: false }, create: () => ({}) };
    const rules = { "no-false-cast": rule, "no-unsafe-downcast": rule };
    export default [{ plugins: { uncast: { rules } } }, ${JSON.stringify(entry)}];`;
  const both = (value) => ({ "uncast/no-false-cast": value, "uncast/no-unsafe-downcast": value });
  const open = (files) => install(openProject({ ...SHOP, ...TAGS, ...files }), "eslint");

  test.each([
    ["eslint.config.mjs", { ignores: ["tags/"] }],
    ["eslint.config.mjs", { rules: both(["error", { allow: ["Tag"] }]) }],
    ["tags/eslint.config.mjs", { rules: both("off") }],
  ])("%s exempts by %j", async (name, entry) => {
    expect(await groupsOf(open({ [name]: config(entry) }))).toEqual(["Label"]);
  });

  test("exempts a folder whose own config does not use uncast", async () => {
    const files = { "eslint.config.mjs": config({ ignores: ["tags/"] }) };
    const own = (text) => open({ ...files, "tags/eslint.config.mjs": text });
    expect(await groupsOf(own("export default [{}];"))).toEqual(["Label"]);
    expect(await groupsOf(own(config({})))).toEqual(["Label", "Tag"]);
  });

  test("is named if it does not load, unless it is not to be read", async () => {
    const project = open({ "eslint.config.mjs": 'import "eslint-plugin-uncast-typo";' });
    const before = project.read("main.ts");
    const { status, stderr } = await project.command(["migrate"]);
    expect([status, project.read("main.ts")]).toEqual([2, before]);
    expect(stderr).toContain("eslint.config.mjs does not load");
    expect(await groupsOf(project, "--no-eslint-config")).toEqual(["Label", "Tag"]);
  });
});

describe("Prettier", () => {
  const open = (files = {}) =>
    install(
      openProject({ ...SHOP, ".prettierrc": '{ "printWidth": 40 }', "label.ts": LABEL, ...files }),
      "prettier",
    );
  const LABEL = SHOP["label.ts"].replaceAll("text()", "shortText()");
  const main = SHOP["main.ts"].replace(
    "console.log((item as Label).text())",
    "console.log(\n  (item as Label).shortText(),\n)",
  );
  const WRAPPED = "console.log(\n  Label.shortText(item),\n);";
  const JOINED = "console.log(Label.shortText(item));";

  test("lays out a file that it passed, and --dry-run shows the same", async () => {
    const project = open({ "main.ts": main });
    expect((await project.command(["migrate", "--dry-run"])).stdout).toContain(`+${JOINED}`);
    await project.command(["migrate"]);
    expect(project.read("main.ts")).toContain(JOINED);
  });

  test("takes an override, and a plugin that only the config's folder can import", async () => {
    const overrides = [{ files: "main.ts", options: { printWidth: 40, plugins: ["house-style"] } }];
    const project = open({
      "main.ts": main,
      ".prettierrc": JSON.stringify({ printWidth: 20, overrides }),
      "node_modules/house-style/index.js": "exports.options = {};",
    });
    expect((await project.command(["migrate"])).stderr).toBe("");
    expect(project.read("main.ts")).toContain(JOINED);
  });

  test("that has no config and passes no file does not lay out a new one", async () => {
    const files = {
      "shapes.ts":
        "export class Shape {}\nexport class Circle extends Shape { radius = 1; }\nnew Circle();",
      "main.ts": `import { Circle, Shape } from "./shapes";\n\nexport function radiusOf(shape: Shape) {\n    return (shape as Circle).radius;\n}\n`,
    };
    const project = install(openProject(files), "prettier");
    await project.command([
      "migrate",
      "--unsafe",
      "--recipe=checked-cast",
      "--cast-helper=checks.ts",
    ]);
    expect(project.read("checks.ts")).toContain(`\n    return value as`);
  });

  test("says once that it fails, and the rewrite is written", async () => {
    const project = open({ "main.ts": main, ".prettierrc": '{ "plugins": ["missing"] }' });
    const { stderr } = await project.command(["migrate"]);
    expect(stderr).toMatch(/^note: The formatter failed on label.ts, main.ts: .*missing.*\n$/);
    expect(project.read("main.ts")).toContain(WRAPPED);
  });

  test.each([
    ["it failed", { "main.ts": `${main}console.log( 1 );\n` }, []],
    ["it ignores", { "main.ts": main, ".prettierignore": "main.ts" }, []],
    ["under --no-formatter", { "main.ts": main }, ["--no-formatter"]],
  ])("leaves a file alone: %s", async (_, files, flags) => {
    const project = open(files);
    await project.command(["migrate", ...flags]);
    expect(project.read("main.ts")).toContain(WRAPPED);
  });
});
