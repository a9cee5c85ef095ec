import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { hasUnfinishedRun } from "../../src/disk/index.ts";
import { appendToJournal, createJournal, entryFor } from "../../src/disk/journal.ts";
import { makeScene, run } from "./scene.ts";
import { startWriter } from "./start-writer.ts";
import { makeTree, snapshot } from "./tree.ts";

const JOURNAL = "node_modules/.cache/uncast/journal.jsonl";
const sources = (root) => snapshot(root, { withCache: false });

async function killedScene(afterRename) {
  const scene = makeScene();
  const { signal } = await startWriter({ ...scene, signal: "SIGKILL", afterRename }).ended;
  expect(signal).toBe("SIGKILL");
  expect(sources(scene.root)).not.toEqual(scene.before);
  return scene;
}

describe("after a kill", () => {
  it.each([0, 1, 3, 4])("with %i files replaced, the next run restores all", async (count) => {
    const { root, before } = await killedScene(count);
    expect(hasUnfinishedRun(root)).toBe(true);
    const { notices } = await run(root, []);
    expect(notices.join().match(/Restored /g) ?? []).toHaveLength(count);
    expect(sources(root)).toEqual(before);
    expect(fs.readdirSync(path.join(root, "node_modules/.cache"))).toEqual([]);
  });

  it("in the middle of a recovery, the run after that restores the rest", async () => {
    const { root, before } = await killedScene(4);
    await startWriter({ root, units: [], signal: "SIGKILL", afterRename: 2 }).ended;
    expect(sources(root)).not.toEqual(before);
    await run(root, []);
    expect(sources(root)).toEqual(before);
  });

  it("during the verify command, the unverified files go back", async () => {
    const { root, units, before, after } = makeScene();
    const verify = "if grep -q migrated a.ts; then kill -9 $PPID; fi";
    await startWriter({ root, units, verify }).ended;
    expect(sources(root)).toEqual(after);
    await run(root, []);
    expect(sources(root)).toEqual(before);
  });

  it("an edit or a deletion made since stays, and the originals are saved", async () => {
    const { root, writes, before } = await killedScene(4);
    fs.writeFileSync(writes[0].path, "mine");
    fs.rmSync(writes[2].path);
    const { "a.ts": mine } = sources(root);
    const [notice] = (await run(root, [])).notices;
    expect(sources(root)).toEqual({ ...before, "a.ts": mine, "bin/c.js": undefined });
    const copies = [...notice.matchAll(/its original, (.*)\.$/gm)].map(([, copy]) => copy);
    expect(copies.map((copy) => fs.readFileSync(copy, "utf8")).sort()).toEqual(
      [writes[0].before, writes[2].before].sort(),
    );
    expect(hasUnfinishedRun(root)).toBe(false);
  });

  it("a project that was moved since is restored where it now is", async () => {
    const { root, before } = await killedScene(2);
    const moved = path.join(makeTree({}), "moved");
    fs.renameSync(root, moved);
    await run(moved, []);
    expect(sources(moved)).toEqual(before);
  });

  it("a run in a checkout that links to the same node_modules restores the killed one", async () => {
    const { root, before } = await killedScene(2);
    const other = makeScene();
    fs.symlinkSync(path.join(root, "node_modules"), path.join(other.root, "node_modules"));
    await run(other.root, other.units);
    expect(sources(root)).toEqual(before);
    expect(sources(other.root)).toEqual(other.after);
  });
});

// Users' disks hold journals like this one. Never regenerate it: add a fixture for a new version.
const stored = (name) => fs.readFileSync(path.join(import.meta.dirname, "fixtures", name));
const VERSION_1 = stored("journal-v1.jsonl");

describe("the stored journal", () => {
  const halfWritten = {
    "src/one.ts": "one, migrated\n",
    "src/twö.ts": "two\n",
    "src/.uncast-839b21df3668ee31.tmp": "two, migr",
  };

  it.each([
    ["journal-v1.jsonl", {}],
    ["journal-v1-root.jsonl", {}],
    ["journal-v2.jsonl", { "src/checks.ts": "new\n" }],
  ])("%s is read", async (name, created) => {
    const root = makeTree({ ...halfWritten, ...created, [JOURNAL]: stored(name) });
    await run(root, []);
    const original = makeTree({ "src/one.ts": "\uFEFFone\r\n", "src/twö.ts": "two\n" });
    expect(sources(root)).toEqual(sources(original));
  });

  it("of a run that creates a file is version 2, which a reader of version 1 declines", async () => {
    const root = makeTree({ "node_modules/.cache/uncast/other": "" });
    await createJournal(root);
    const write = { path: path.join(root, "src/checks.ts"), before: null, after: "new\n" };
    await appendToJournal(root, [entryFor(write)]);
    const [header, entry] = fs.readFileSync(path.join(root, JOURNAL), "utf8").split("\n");
    expect(JSON.parse(header).version).toBe(2);
    expect(stored("journal-v2.jsonl").toString().split("\n")).toContain(entry);
  });

  it.each([
    ["", "empty"],
    ['{"vers', "cut off in its header"],
    ['{"version":1}\n{"path":"src/one.ts","bef', "cut off in an entry"],
  ])("is dropped when it is %j (%s), since no file was touched yet", async (journal) => {
    const root = makeTree({ ...halfWritten, [JOURNAL]: journal });
    const before = sources(root);
    expect((await run(root, [])).notices).toEqual([]);
    expect(sources(root)).toEqual(before);
    expect(hasUnfinishedRun(root)).toBe(false);
  });

  it.each([
    ['{"version":3}\n', /journal\.jsonl has version 3, which this release cannot read/],
    ["garbage\n", /journal\.jsonl is damaged at line 1/],
    [`${VERSION_1.toString()}{"path":7}\n`, /journal\.jsonl is damaged at line 4/],
  ])("is kept, and stops the run, when it cannot be understood (%#)", async (journal, message) => {
    const root = makeTree({ ...halfWritten, [JOURNAL]: journal });
    const before = snapshot(root);
    await expect(run(root, [])).rejects.toThrow(message);
    expect(snapshot(root)).toEqual(before);
  });
});
