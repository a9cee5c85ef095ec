import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { openProject } from "../support/command.ts";
import { SHOP } from "../support/shop.ts";

const BUILT = path.join(import.meta.dirname, "../../dist/bin.js");

test("a project too large for the heap is told what to do, and is not changed", () => {
  const large = `export const rows = [${"{ a: [1] },".repeat(150_000)}];`;
  const { folder, snapshot } = openProject({ ...SHOP, "large.ts": large });
  const before = snapshot();
  const { status, stderr } = spawnSync(process.execPath, [BUILT, "migrate"], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: "1", NODE_OPTIONS: "--max-old-space-size=80" },
    encoding: "utf8",
  });
  expect(stderr).toMatch(/^error: The project does not fit .*--max-old-space-size=4096.*\n$/);
  expect([status, snapshot()]).toEqual([2, before]);
});
