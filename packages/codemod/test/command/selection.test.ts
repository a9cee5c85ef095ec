import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { openProject } from "../support/command.ts";

const SHAPES = `
  export class Shape {
    inner?: Shape;
  }
  export class Ring extends Shape {
    radius() {
      return 1;
    }
  }
  export class Line extends Shape {
    length() {
      return 2;
    }
  }
`;

const SWAP = `
  import { Ring, Shape } from "../shapes";
  // \f\u202b
  const shape = new Shape();
  Object.setPrototypeOf(shape, Ring.prototype);
  console.log((shape as Ring).radius());
`;

describe("a place selects its own group:", () => {
  const casts = `
    import { Line, Ring, Shape } from "./shapes";
    export const either = (shape: Shape) => shape as Ring | Line;
    export const both = (a: Shape, b: Shape) => (a as Ring).radius() + (b as Line).length();
    export const nested = (shape: Shape) =>
      ((shape as Ring)
        .inner as Line).length();
    export const made = [new Ring(), new Line()];
  `;

  test.each([
    ["casts.ts:5", "Ring"],
    ["casts.ts:6", "Line"],
    ["casts.ts:3:74", "Line"],
  ])("%s", async (place, group) => {
    const { report } = openProject({ "shapes.ts": SHAPES, "casts.ts": casts });
    const { sites } = await report(["migrate", "--unsafe", "--recipe", "checked-cast", place]);
    expect(sites.map((site) => [site.group, site.written])).toEqual([
      [group, true],
      [group, true],
    ]);
  });
});

test("a piped dry run applies, from a subfolder, in colour and with odd characters", async () => {
  const files = { "shapes.ts": SHAPES, 'app/my "ring".ts': SWAP };
  const [patched, migrated] = [openProject(files), openProject(files)];
  await migrated.command(["migrate"]);
  const options = { cwd: "app", env: { FORCE_COLOR: "1" } };
  const { stdout, stderr } = await patched.command(["migrate", "--dry-run"], options);
  expect(stderr).toContain("Apply it in ..");
  execFileSync("git", ["apply"], { cwd: patched.folder, input: stdout });
  expect(patched.snapshot()).toEqual(migrated.snapshot());
});

test("vendored code has no sites, and is named", async () => {
  const { report } = openProject({ "shapes.ts": SHAPES, "vendor/ring.ts": SWAP });
  expect(await report(["check"])).toMatchObject({
    sites: [],
    skipped: [{ file: "vendor/ring.ts" }],
  });
});

test("code whose dependency is not installed does not pass for clean", async () => {
  const { command } = openProject({
    "package.json": '{ "private": true, "dependencies": { "shapes": "1" } }',
    "main.ts":
      'import * as shapes from "shapes";\nexport const f = (a: object) => a as shapes.Ring;',
  });
  const { stdout, status } = await command(["check"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/main\.ts\n +Its casts to the types of shapes are not judged/);
  expect(stdout).toMatch(/package\.json\n +The classes and values that come from shapes/);
  expect(stdout).not.toContain("No sites found");
});

test("an installed compiler that does not load is named, and the bundled one verifies", async () => {
  const { report } = openProject({
    "shapes.ts": SHAPES,
    "app/ring.ts": SWAP,
    "node_modules/typescript/package.json": '{ "version": "5.9.3", "main": "lost.js" }',
  });
  const { sites, skipped } = await report(["migrate"]);
  expect(sites[0].written).toBe(true);
  expect(skipped).toEqual([
    { file: "tsconfig.json", message: expect.stringContaining("The installed TypeScript failed") },
  ]);
});

test("a declared class is not said to extend itself", async () => {
  const { report } = openProject({
    "lamp.d.ts": "declare class Lamp { lit: boolean; shine(): void }",
    "main.ts": "({} as Lamp).shine();",
  });
  const [{ reasons }] = (await report(["check", "--recipe", "factory"])).sites;
  expect(JSON.stringify(reasons)).toContain("`Lamp` is a class from outside the project");
});
