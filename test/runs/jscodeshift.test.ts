import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { makeTree, snapshot } from "../../packages/codemod/test/disk/tree.ts";
import {
  classesOf,
  IN_BAND,
  makeProject,
  MANIFESTS,
  migratedByCommand,
  ONE_WORKER,
  require,
  run,
  siteOf,
  startNode,
  THREE_WORKERS,
  transformPath,
} from "./harness.ts";

const MODES = [THREE_WORKERS, ONE_WORKER, IN_BAND];

const LEFT_ALONE = {
  "src/swap.js": `Object.setPrototypeOf(globalThis.thing, Array.prototype);
export const isArray = globalThis.thing instanceof Array;
`,
  "src/broken.ts": "export const = ;\n",
  "src/dist/bundle.js": "Object.setPrototypeOf(a, B.prototype);\n",
  "src/node_modules/dep/index.js": "Object.setPrototypeOf(a, B.prototype);\n",
  ".gitignore": "dist\n",
};

it("plans once, writes the command's bytes, and says what it wrote and left", async () => {
  const expected = migratedByCommand(makeProject(LEFT_ALONE), "src");
  for (const mode of MODES) {
    const root = makeProject(LEFT_ALONE);
    const { status, output, plans } = await run(mode, root, ["src"]);
    expect({ status, plans }, mode.name).toEqual({ status: 0, plans: 1 });
    expect(snapshot(root), mode.name).toEqual(expected);

    expect(output).toMatch(/src\/ring\.ts 3:\d+ LoudBell rewritten .*\n +Also wrote src\/bell\.ts/);
    expect(output).toMatch(/src\/swap\.js 1:\d+ \S+ left \(manual\)\n[^]*?\(src\/swap\.js:\d\)/);
    expect(output).toMatch(/src\/broken\.ts skipped\n/);
    expect(output).toMatch(/2 sites rewritten, in 4 files\n +1 site left .*\n +1 file skipped\./);
    expect(output).not.toMatch(/bundle|node_modules/);
  }
});

it("takes --exclude and --keep-passing, with several workers", async () => {
  const root = makeProject({
    "src/gong.ts": classesOf("Gong"),
    "src/old/bang.ts": siteOf("Gong", "../gong"),
    "verify.cjs": `process.exit(require("fs").readFileSync("src/ring.ts", "utf8").includes(" as ") ? 0 : 1);`,
  });
  const flags = ["--verify=node verify.cjs", "--keep-passing=true", "--exclude=src/old"];
  const { status, output } = await run(THREE_WORKERS, root, ["src", ...flags]);
  const hasCast = (file) => fs.readFileSync(path.join(root, "src", file), "utf8").includes(" as ");
  expect(status, output).toBe(0);
  expect(["ring.ts", "old/bang.ts", "z/z/z/honk.ts"].map(hasCast)).toEqual([true, true, false]);
  expect(output).toMatch(/LoudBell left \(manual\)\n +`node verify.cjs` fails/);
});

it("prints each new text once under --dry --print, hidden or not, and writes none", async () => {
  const migrated = makeProject();
  migratedByCommand(migrated);
  const root = makeProject();
  const before = snapshot(root);
  for (const mode of MODES) {
    const { output } = await run(mode, root, [
      "src",
      "--dry",
      "--print",
      "--ignore-pattern=bell.ts",
    ]);
    expect(snapshot(root), mode.name).toEqual(before);
    expect(output).toContain("3 ok");
    for (const name of ["bell.ts", "ring.ts", "z/z/z/horn.ts", "z/z/z/honk.ts"]) {
      const text = fs.readFileSync(path.join(migrated, "src", name), "utf8");
      expect(output.split(text), `${mode.name}: ${name}`).toHaveLength(2);
    }
  }
});

it("writes a selected group whole, and no hidden group that shares a file with it", async () => {
  const shared = {
    "src/bell.ts": `${classesOf("Bell")}\n${classesOf("Gong")}`,
    "src/hidden.ts": siteOf("Gong", "./bell"),
  };
  const expected = migratedByCommand(makeProject(shared), "src/ring.ts");
  const hide = ["bell.ts", "hidden.ts", "honk.ts"].map((name) => `--ignore-pattern=${name}`);
  for (const mode of [THREE_WORKERS, IN_BAND]) {
    const root = makeProject(shared);
    expect((await run(mode, root, ["src", ...hide])).output).toContain(
      "1 site rewritten, in 2 files",
    );
    expect(snapshot(root), mode.name).toEqual(expected);
  }
});

it("starts over when the first files made the project look smaller than it is", async () => {
  const files = { "package.json": MANIFESTS["package.json"] };
  for (const [folder, name] of Object.entries({ one: "Bell", two: "Horn", three: "Gong" })) {
    files[`${folder}/package.json`] = `{ "name": "${folder}", "private": true }`;
    files[`${folder}/tsconfig.json`] = MANIFESTS["tsconfig.json"];
    files[`${folder}/class.ts`] = classesOf(name);
    files[`${folder}/site.ts`] = siteOf(name, "./class");
  }
  const root = makeTree(files);
  const { status, output } = await run(THREE_WORKERS, root, ["one", "two", "three"]);
  expect(status).toBe(0);
  expect(output).toContain("3 sites rewritten, in 6 files");
  expect(snapshot(root)).toEqual(migratedByCommand(makeTree(files)));
});

it("is not stopped by a broken config outside its paths", async () => {
  const root = makeProject({ "tools/tsconfig.json": "{ broken" });
  const { status, output } = await run(THREE_WORKERS, root, ["src"]);
  expect(status).toBe(0);
  expect(output).toContain("2 sites rewritten, in 4 files");
});

it.each([THREE_WORKERS, IN_BAND])(
  "plans afresh for each run of one script: $name",
  async (mode) => {
    const root = makeProject();
    const script = `
    const fs = require("fs");
    const { run } = require(${JSON.stringify(require.resolve("jscodeshift/src/Runner"))});
    const options = { runInBand: ${mode === IN_BAND}, extensions: "ts" };
    const once = () => run(${JSON.stringify(transformPath("migrate"))}, ["src"], options);
    const originals = ["src/bell.ts", "src/ring.ts"].map((file) => [file, fs.readFileSync(file, "utf8")]);
    once().then(() => {
      for (const [file, text] of originals) fs.writeFileSync(file, text.replaceAll("shout", "yell"));
      return once();
    });
  `;
    const file = path.join(makeTree({ "run.cjs": script }), "run.cjs");
    expect(await startNode(root, [file], mode).ended).toMatchObject({ status: 0, plans: 2 });
    expect(snapshot(root)["src/ring.ts"]).toContain("LoudBell.yell(");
  },
);

it("takes its recipe from the transform's name", async () => {
  const root = makeTree({
    ...MANIFESTS,
    "src/bell.ts": classesOf("Bell"),
    "src/ring.ts": siteOf("Bell", "./bell"),
  });
  const { output } = await run(ONE_WORKER, root, ["src"], { transform: "adapter" });
  expect(output).toContain("LoudBell rewritten (adapter)");
  expect(snapshot(root)["src/ring.ts"]).toContain("new LoudBell(");
});

it.each([
  [["--dry-run=true"], {}, "jscodeshift spells --dry-run as --dry."],
  [["--unsafe", "lib"], {}, 'Write --unsafe=true or --unsafe=false, not "lib".'],
  [["--recipe=adaptor"], {}, 'There is no recipe "adaptor".'],
  [[], { "tsconfig.json": "{ broken" }, "tsconfig.json:1: "],
])("refuses %j %j with one message and no stack", async (args, files, message) => {
  const root = makeProject(files);
  const before = snapshot(root);
  const { status, output } = await run(ONE_WORKER, root, ["src", ...args]);
  expect(status).toBe(1);
  expect(output.split(message)).toHaveLength(2);
  expect(output).not.toMatch(/^\s+at /m);
  expect(snapshot(root)).toEqual(before);
});
