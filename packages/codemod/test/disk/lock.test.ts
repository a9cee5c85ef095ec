import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { openDisk } from "../../src/disk/index.ts";
import { makeScene, run } from "./scene.ts";
import { startWriter } from "./start-writer.ts";
import { snapshot } from "./tree.ts";

const FOREVER = 600_000;
const LONG_AGO = new Date(2020, 0);

function ticketIn(root) {
  const folder = path.join(root, "node_modules/.cache/uncast");
  return path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.startsWith("lock-")),
  );
}

it("lets one run in at a time", async () => {
  const { root } = makeScene();
  const events = [];
  const enter = async () => {
    const disk = await openDisk(root, () => undefined);
    events.push("in");
    await sleep(20);
    events.push("out");
    await disk.close();
  };
  await Promise.all(Array.from({ length: 8 }, enter));
  expect(events.join("")).toBe("inout".repeat(8));
});

it("waits for a live run, says so, and goes on once that is killed", async () => {
  const { root, units, before, after } = makeScene();
  const { child, locked } = startWriter({ root, units: [], blockMs: FOREVER });
  await locked;
  const notify = vi.fn();
  const opening = openDisk(root, notify);
  await vi.waitUntil(() => notify.mock.calls.length > 0, 60_000);
  expect(notify).toHaveBeenCalledWith(expect.stringContaining(`(process ${child.pid})`));
  expect(snapshot(root, { withCache: false })).toEqual(before);
  child.kill("SIGKILL");
  const disk = await opening;
  await disk.write(units);
  await disk.close();
  expect(snapshot(root, { withCache: false })).toEqual(after);
});

it("keeps its ticket fresh while the main thread is busy", async () => {
  const { root } = makeScene();
  await startWriter({ root, units: [], blockMs: FOREVER }).locked;
  fs.utimesSync(ticketIn(root), LONG_AGO, LONG_AGO);
  const mtime = () => fs.statSync(ticketIn(root)).mtimeMs;
  await expect.poll(mtime, { timeout: 60_000 }).toBeGreaterThan(LONG_AGO.getTime());
});

it.each([
  ["a process id that has been reused", (name) => name.replace(/-\d+-/, `-${process.pid}-`)],
  ["another host", (name) => name.replace(/^lock-\w+/, "lock-00000000")],
])("is not blocked by a silent ticket of %s", async (_, rename) => {
  const { root, units } = makeScene();
  const { child, locked, ended } = startWriter({ root, units: [], blockMs: FOREVER });
  await locked;
  child.kill("SIGKILL");
  await ended;
  const dead = ticketIn(root);
  const ticket = path.join(path.dirname(dead), rename(path.basename(dead)));
  fs.renameSync(dead, ticket);
  fs.utimesSync(ticket, LONG_AGO, LONG_AGO);
  expect(await run(root, units)).toMatchObject({ written: units, notices: [] });
  expect(fs.existsSync(ticket)).toBe(false);
});

it("tells a suspended run that another has undone its writes", async () => {
  const { root, units, before } = makeScene();
  const verify = "if grep -q migrated a.ts; then kill -STOP $PPID; touch node_modules/stopped; fi";
  const { child, ended } = startWriter({ root, units, verify });
  await vi.waitUntil(() => fs.existsSync(path.join(root, "node_modules/stopped")), 60_000);
  fs.utimesSync(ticketIn(root), LONG_AGO, LONG_AGO);
  await run(root, []);
  child.kill("SIGCONT");
  expect(await ended).toMatchObject({ status: 2, stderr: expect.stringMatching(/^Another run/) });
  expect(snapshot(root, { withCache: false })).toEqual(before);
});
