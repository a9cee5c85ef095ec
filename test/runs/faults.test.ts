import { describe, expect, it, vi } from "vitest";
import { snapshot } from "../../packages/codemod/test/disk/tree.ts";
import {
  COMMAND,
  IN_BAND,
  makeProject,
  migratedByCommand,
  ONE_WORKER,
  PATIENCE_MS,
  run,
  start,
  THREE_WORKERS,
} from "./harness.ts";

// jscodeshift comes to this one last, so with several workers the other group is written by then.
const LAST = "src/z/z/z/honk.ts";
const PUT_BACK = "Every file was put back as it was.";

function makeScene() {
  const root = makeProject();
  return { root, before: snapshot(root) };
}

async function hangWhileWriting(entry, { root, before }) {
  const running = start(entry, root, ["src"], { file: LAST, action: "hang" });
  await running.untilHanging();
  expect(snapshot(root)[LAST]).not.toBe(before[LAST]);
  return running;
}

describe.each([
  ["the command", COMMAND, { failedWrite: 2, interrupted: 130 }],
  ["three workers", THREE_WORKERS, { failedWrite: 1, interrupted: null }],
  ["--run-in-band", IN_BAND, { failedWrite: 1, interrupted: null }],
])("with %s, every file of the run goes back after", (_, entry, statuses) => {
  it("a failed write", async () => {
    const { root, before } = makeScene();
    const { status, output } = await run(entry, root, ["src"], { file: LAST, action: "fail" });
    expect(status).toBe(statuses.failedWrite);
    expect(output).toContain(`Cannot write ${LAST}: i/o error (EIO).`);
    expect(output).toContain(PUT_BACK);
    expect(snapshot(root)).toEqual(before);
  });

  it("a failed --verify", async () => {
    const { root, before } = makeScene();
    const verify = `--verify=grep -q "as LoudHorn" ${LAST}`;
    const { status, output } = await run(entry, root, ["src", verify]);
    expect(status).toBe(1);
    expect(output).toContain("fails after the migration");
    expect(snapshot(root)).toEqual(before);
  });

  it("Ctrl-C", async () => {
    const scene = makeScene();
    const running = await hangWhileWriting(entry, scene);
    running.signalAll("SIGINT");
    const { status, output } = await running.ended;
    expect(status).toBe(statuses.interrupted);
    expect(output).toContain(PUT_BACK);
    expect(snapshot(scene.root)).toEqual(scene.before);
  });

  it("a kill, once the next run starts", async () => {
    const scene = makeScene();
    const running = await hangWhileWriting(entry, scene);
    running.signalAll("SIGKILL");
    await running.ended;
    expect((await run(entry, scene.root, ["src/filler/f0.ts"])).output).toContain(
      `Restored ${LAST}.`,
    );
    expect(snapshot(scene.root, { withCache: false })).toEqual(scene.before);
  });
});

it.each([THREE_WORKERS, ONE_WORKER, IN_BAND])(
  "puts all back if only jscodeshift dies: $name",
  async (entry) => {
    const scene = makeScene();
    const running = await hangWhileWriting(entry, scene);
    running.child.kill("SIGKILL");
    await vi.waitUntil(() => running.child.signalCode, PATIENCE_MS);
    running.resume();
    expect((await running.ended).output).toContain(PUT_BACK);
    expect(snapshot(scene.root)).toEqual(scene.before);
  },
);

it.each([COMMAND, IN_BAND])("leaves no lock after Ctrl-C while planning: $name", async (entry) => {
  const { root, before } = makeScene();
  const running = start(entry, root, ["src"], { action: "hang while planning" });
  await running.untilHanging();
  expect(snapshot(root)).toHaveProperty("node_modules");
  running.signalAll("SIGINT");
  await running.ended;
  expect(snapshot(root)).toEqual(before);
});

it("leaves a group whose file changes after planning, and says so", async () => {
  const otherGroupOnly = migratedByCommand(makeProject(), "src/z");
  // Its first run comes between planning and writing.
  const verify = "--verify=grep -q edited src/bell.ts || printf '// edited' >> src/bell.ts";
  for (const entry of [COMMAND, THREE_WORKERS]) {
    const { root, before } = makeScene();
    const { status, output } = await run(entry, root, ["src", verify]);
    expect(status).toBe(0);
    expect(output).toContain("src/bell.ts changed while");
    const edited = `${before["src/bell.ts"]}// edited`;
    expect(snapshot(root)).toEqual({ ...otherGroupOnly, "src/bell.ts": edited });
  }
});

it("makes a second run wait, which then finds nothing to do", async () => {
  const scene = makeScene();
  const first = await hangWhileWriting(COMMAND, scene);
  const second = start(IN_BAND, scene.root, ["src"]);
  await second.untilItSays("Waiting for another uncast run");
  first.resume();
  expect((await first.ended).status).toBe(0);
  expect((await second.ended).output).toContain("0 sites rewritten");
  expect(snapshot(scene.root, { withCache: false })).toEqual(migratedByCommand(makeProject()));
});
