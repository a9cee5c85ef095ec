import { expect, test } from "vitest";
import { hasUnfinishedRun } from "../../src/disk/index.ts";
import { openProject } from "../support/command.ts";
import { SHOP, TAGS } from "../support/shop.ts";

const FLAGS = ["--verify", "node verify.cjs", "--keep-passing"];

/** Fails once `file` has lost `text`. */
const needing = (file, text) => `
  if (!require("fs").readFileSync("${file}", "utf8").includes("${text}")) {
    console.error("lost it");
    process.exit(3);
  }`;

test("keeps the rewrites that pass, and leaves the other with its output", async () => {
  const project = openProject(
    { ...SHOP, ...TAGS },
    { "verify.cjs": needing("main.ts", "as Label") },
  );
  const { status, stdout, stderr } = await project.command(["migrate", ...FLAGS]);
  expect(status).toBe(0);
  expect(stderr).toContain("Trying 1 rewrite: 0 kept, 0 failed, 2 undecided.");
  expect(stdout).toMatch(/verify-failed[^]*exit\s+status\s+3[^]*> lost it/);
  expect(project.read("main.ts")).toBe(SHOP["main.ts"]);
  expect(project.read("label.ts")).toBe(SHOP["label.ts"]);
  expect(project.read("tags/main.ts")).toContain("Tag.text(item)");
  expect(hasUnfinishedRun(project.folder)).toBe(false);
});

test("parts the checked casts of one class, and calls the failing one a finding", async () => {
  const casts = `
    class Shape { name = ""; }
    class Circle extends Shape { radius = 1; }
    export const shapes = [new Shape(), new Circle()];
    export const first = (one: Shape) => (one as Circle).radius;
    export const second = (two: Shape) => (two as Circle).radius;
    export const third = (three: Shape) => (three as Circle).radius;
  `;
  const project = openProject(casts, { "verify.cjs": needing("main.ts", "two as Circle") });
  const { sites } = await project.report([
    "migrate",
    "--unsafe",
    "--recipe",
    "checked-cast",
    ...FLAGS,
  ]);
  expect(sites.map(({ written }) => written)).toEqual([true, false, true]);
  expect(sites[1].reason).toMatchObject({ code: "verify-failed", output: "lost it" });
  expect(sites[1].reason.message).toContain("the cast is false");
  expect(project.read("main.ts").match(/\w+ as Circle/g)).toEqual(["two as Circle"]);
});

test("writes nothing where the command fails from the start, or is missing", async () => {
  const project = openProject(SHOP, { "verify.cjs": "process.exit(1);" });
  const before = project.snapshot();
  expect((await project.command(["migrate", ...FLAGS])).status).toBe(1);
  expect((await project.command(["migrate", "--keep-passing"])).status).toBe(2);
  expect(project.snapshot()).toEqual(before);
});

/** Fails in the runs that `when` picks by their number. The first is on the original files. */
const failing = (when) => `
  const fs = require("fs");
  fs.appendFileSync("node_modules/.cache/runs", "x");
  const run = fs.readFileSync("node_modules/.cache/runs").length;
  process.exit(Number(${when}));`;

test.each(["run === 2", "run === 2 || run === 3"])(
  "blames no rewrite for a failure by chance: %s",
  async (when) => {
    const project = openProject({ ...SHOP, ...TAGS }, { "verify.cjs": failing(when) });
    const { sites } = await project.report(["migrate", ...FLAGS]);
    expect(sites.map(({ written }) => written)).toEqual([true, true]);
  },
);

test.each(["run > 1", "run > 1 && run !== 3"])(
  "gives up on a command that has stopped working: %s",
  async (when) => {
    const project = openProject({ ...SHOP, ...TAGS }, { "verify.cjs": failing(when) });
    const before = project.snapshot();
    const { status, stdout } = await project.command(["migrate", ...FLAGS]);
    expect([status, stdout, project.snapshot()]).toEqual([1, "", before]);
  },
);
