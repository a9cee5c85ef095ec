import fs from "node:fs";
import path from "node:path";
import { describe, expect, it, vi } from "vitest";
import { makeScene } from "./scene.ts";
import { startWriter } from "./start-writer.ts";
import { snapshot } from "./tree.ts";

describe("a signal", () => {
  it.each([
    ["SIGINT", 1, 130],
    ["SIGINT", 4, 130],
    ["SIGTERM", 2, 143],
    ["SIGHUP", 3, 129],
  ])("%s after rename %i puts every file back", async (signal, afterRename, status) => {
    const { root, units, before } = makeScene();
    expect(await startWriter({ root, units, signal, afterRename }).ended).toMatchObject({
      status,
      stderr: `Interrupted by ${signal}.\nEvery file was put back as it was.\n`,
    });
    expect(snapshot(root)).toEqual(before);
  });

  it.each([
    ["with its children", ""],
    ["that ignores it", "trap '' TERM;"],
  ])("stops a verify command %s", async (_, trap) => {
    const { root, units, before } = makeScene();
    const verify = `if grep -q migrated a.ts; then ${trap} touch node_modules/on; sleep 600; fi`;
    const { child, ended } = startWriter({ root, units, verify });
    const flag = path.join(root, "node_modules/on");
    await vi.waitUntil(() => fs.existsSync(flag), 60_000);
    fs.rmSync(flag);
    child.kill("SIGINT");
    // `sleep` shares standard error, so this also waits for it to be gone.
    expect((await ended).status).toBe(130);
    expect(snapshot(root)).toEqual(before);
  });
});

it("changes nothing when the system refuses a write half way through a file", async () => {
  const { root, units, writes, before } = makeScene();
  writes[2].after += "x".repeat(100_000);
  const { status, stderr } = await startWriter({ root, units }, "ulimit -f 16;").ended;
  expect(status).toBe(2);
  expect(stderr).toMatch(/^Cannot write .*bin\/c\.js: file too large \(EFBIG\)\./);
  expect(snapshot(root)).toEqual(before);
});
