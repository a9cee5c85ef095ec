import { describe, expect, test, vi } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { withProgress } from "../../src/command/terminal.ts";
import { openProject } from "../support/command.ts";

describe("bad input gets one message and status 2", () => {
  test.each([
    [["migrate", "--dryrun"], "Did you mean --dry-run?"],
    [["migrate", "--recipe", "adaptor"], "Did you mean adapter?"],
    [["migrate", "--recipe", "static"], "Did you mean static-helpers?"],
    [["migrate", "--recipe", "zzz"], "static-helpers, factory,"],
    [["check", "--format", "JSON"], "Did you mean json?"],
    [["check", "--dry-run"], "unknown option '--dry-run'"],
    [["migrate", "--dry-run", "--verify", "true"], "cannot be used with"],
    [["migrate", "--verify", " "], "It is empty."],
    [["src"], "Start with check or migrate."],
    [["migrat"], "Did you mean migrate?"],
    [["migrate", "lost"], "lost: no such file or folder."],
  ])("%j", async (args, message) => {
    const { status, stdout, stderr } = await openProject("").command(args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^error: /);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("a fault of its own shows its stack only on request", async () => {
    const { command } = openProject("");
    const plan = () => JSON.parse("{");
    const { status, stderr } = await command(["check"], { plan });
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: uncast failed: SyntaxError.*\nThis is a bug.*\n$/);
    expect((await command(["check"], { plan, env: { UNCAST_DEBUG: "1" } })).stderr).toMatch(
      /^\s+at /m,
    );
  });
});

test.each([[["--help"]], [["check", "--help"]], [["help", "migrate"]]])(
  "%j has examples, in 80 columns",
  async (args) => {
    const { status, stdout } = await openProject("").command(args);
    expect(status).toBe(0);
    expect(stdout).toContain("Examples:\n  uncast-codemod ");
    expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  },
);

test("--version prints the package's", async () => {
  expect(await openProject("").command(["--version"])).toEqual({
    status: 0,
    stdout: `${manifest.version}\n`,
    stderr: "",
  });
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: "1" }, false],
  [true, { TERM: "dumb" }, false],
  [false, { FORCE_COLOR: "1" }, true],
])("on a terminal (%s) with %j, colour is %s", async (isTTY, env, expected) => {
  const { stdout } = await openProject("").command(["check"], { isTTY, env });
  expect(stdout.includes("\u001B[")).toBe(expected);
});

test.each([
  [true, 5000, true],
  [true, 300, false],
  [false, 5000, false],
])("on a terminal (%s), work of %i ms shows progress: %s", async (isTTY, duration, expected) => {
  vi.useFakeTimers();
  let shown = "";
  await withProgress(
    { stderr: { isTTY, write: (text) => (shown += text) }, env: {} },
    (onProgress) => {
      onProgress("Reading");
      vi.advanceTimersByTime(duration);
    },
  );
  vi.useRealTimers();
  expect(shown.includes("Reading") && shown.endsWith("\r\u001B[K")).toBe(expected);
});
