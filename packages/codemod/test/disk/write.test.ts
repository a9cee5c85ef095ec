import fs from "node:fs";
import promises from "node:fs/promises";
import path from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { makeScene, run } from "./scene.ts";
import { snapshot } from "./tree.ts";

afterEach(() => vi.restoreAllMocks());

const systemError = (code, text) => Object.assign(new Error(`${code}: ${text}, call`), { code });

/** Makes the calls of `object[method]` for which `when` holds fail. Answers how many did. */
function breakCalls(object, method, when, error = systemError("EIO", "i/o error")) {
  const original = object[method];
  const broken = { count: 0 };
  let calls = 0;
  vi.spyOn(object, method).mockImplementation(function (...args) {
    if (!when(++calls, ...args)) return original.apply(this, args);
    broken.count++;
    return Promise.reject(error);
  });
  return broken;
}

async function fileHandles() {
  const handle = await promises.open(import.meta.filename);
  await handle.close();
  return Object.getPrototypeOf(handle);
}

describe("writing", () => {
  it("keeps modes, links and odd bytes, and leaves nothing behind", async () => {
    const { root, units, after } = makeScene();
    expect(await run(root, units)).toEqual({ written: units, left: [], notices: [] });
    expect(snapshot(root)).toEqual(after);
  });

  it("leaves a node_modules folder that it did not make", async () => {
    const { root, units, after } = makeScene();
    fs.mkdirSync(path.join(root, "node_modules"));
    await run(root, units);
    expect(snapshot(root)).toEqual({ ...after, node_modules: "folder" });
  });

  it.runIf(process.getuid?.() === 0)("keeps a file's owner", async () => {
    const { root, units, writes } = makeScene();
    fs.chownSync(writes[0].path, 1234, 5678);
    await run(root, units);
    expect(fs.statSync(writes[0].path)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  it("names the folder where the lock cannot be made", async () => {
    const { root, units, before } = makeScene();
    fs.symlinkSync("nowhere", path.join(root, "node_modules"));
    await expect(run(root, units)).rejects.toThrow(/Cannot take the lock in .*\.cache\/uncast: /);
    expect(snapshot(root, { withCache: false })).toEqual(before);
  });
});

describe("a file that changed after planning", () => {
  it.each([
    ["edited", (file) => fs.appendFileSync(file, " ")],
    ["deleted", (file) => fs.rmSync(file)],
    [
      "turned into a link",
      (file) => {
        fs.renameSync(file, `${file}.moved`);
        fs.symlinkSync(`${file}.moved`, file);
      },
    ],
  ])("is left with its unit when %s, and the others are written", async (_, change) => {
    const { root, units, writes, after } = makeScene();
    change(writes[1].path);
    const changed = snapshot(root);
    const { written, left } = await run(root, units);
    expect(written).toEqual([units[1]]);
    expect(left).toMatchObject([{ unit: units[0], path: writes[1].path }]);
    const { "bin/c.js": c, "src/d.ts": d } = after;
    expect(snapshot(root)).toEqual({ ...changed, "bin/c.js": c, "src/d.ts": d });
  });

  it("is not overwritten when the edit comes in the middle of the writing", async () => {
    const { root, units, writes, before } = makeScene();
    breakCalls(await fileHandles(), "chmod", (call) => {
      if (call === 1) fs.appendFileSync(writes[3].path, "edit");
    });
    const { failure } = await run(root, units);
    expect(failure.message).toMatch(/d\.ts: it was edited just now/);
    expect(snapshot(root)).toEqual({ ...before, "src/d.ts": `${before["src/d.ts"]}edit` });
  });
});

describe("a failed write", () => {
  it.each(["open", "rename", "access", "handle.writeFile", "handle.sync", "handle.chmod"])(
    "puts everything back, whichever %s fails",
    async (name) => {
      const object = name.startsWith("handle.") ? await fileHandles() : promises;
      for (let failing = 1; ; failing++) {
        const { root, units, before } = makeScene();
        const broken = breakCalls(object, name.split(".").at(-1), (call) => call === failing);
        const { failure, written } = await run(root, units);
        vi.restoreAllMocks();
        if (broken.count === 0) return expect(failing).toBeGreaterThan(4);
        expect(written).toEqual([]);
        expect(failure.exitCode).toBe(2);
        expect(failure.message).toMatch(/^Cannot write .*\.(ts|js|jsonl): i\/o error \(EIO\)\.\n/);
        expect(snapshot(root)).toEqual(before);
      }
    },
  );

  it.each([1, 2, 3, 6])("changes nothing when the disk is full from write %i on", async (first) => {
    const { root, units, before } = makeScene();
    const full = systemError("ENOSPC", "no space left on device");
    breakCalls(await fileHandles(), "writeFile", (call) => call >= first, full);
    const { failure } = await run(root, units);
    expect(failure.message).toMatch(/no space left on device \(ENOSPC\)\.\nNo file was changed\.$/);
    expect(snapshot(root)).toEqual(before);
  });

  it.each(["EPERM", "EACCES", "EBUSY"])("is tried again after a passing %s", async (code) => {
    const { root, units, after } = makeScene();
    breakCalls(promises, "rename", (call) => call <= 6, systemError(code, "locked"));
    expect((await run(root, units)).failure).toBeUndefined();
    expect(snapshot(root)).toEqual(after);
  });

  it("keeps the journal when it cannot restore either, and the next run finishes", async () => {
    const { root, units, before } = makeScene();
    breakCalls(promises, "rename", (call) => call > 2);
    const { failure } = await run(root, units);
    expect(failure.message.match(/Cannot restore /g)).toHaveLength(2);
    await expect(run(root, [])).rejects.toThrow(/Cannot restore /);
    vi.restoreAllMocks();
    expect((await run(root, [])).notices[0].match(/Restored /g)).toHaveLength(2);
    expect(snapshot(root, { withCache: false })).toEqual(before);
  });
});

describe("verify", () => {
  const node = (code) => `"${process.execPath}" -e "${code}"`;
  const isMigrated = "fs.readFileSync('a.ts', 'utf8').includes('migrated')";

  it("runs before and after, and keeps the files when both pass", async () => {
    const { root, units, after } = makeScene();
    const verify = node(`fs.appendFileSync('log', ${isMigrated} + ' ')`);
    expect((await run(root, units, { verify })).failure).toBeUndefined();
    expect(snapshot(root)).toEqual({ ...after, log: expect.stringMatching(/ false true $/) });
  });

  it("writes nothing when the command fails already", async () => {
    const { root, units, before } = makeScene();
    const { failure } = await run(root, units, { verify: "exit 3" });
    expect(failure.message).toBe(
      "`exit 3` fails before any change (exit status 3).\nNo file was changed.",
    );
    expect(snapshot(root)).toEqual(before);
  });

  it("restores everything when it fails afterwards", async () => {
    const { root, units, before } = makeScene();
    const { failure } = await run(root, units, { verify: node(`process.exit(+${isMigrated})`) });
    expect(failure.exitCode).toBe(1);
    expect(failure.message).toMatch(/fails after the migration.*\nEvery file was put back/);
    expect(snapshot(root)).toEqual(before);
  });

  it("is not run when there is nothing to write", async () => {
    expect((await run(makeScene().root, [], { verify: "exit 1" })).failure).toBeUndefined();
  });

  it.each([
    ["passes", "0", "after"],
    ["fails", `+${isMigrated}`, "before"],
  ])("outlives a command that wipes node_modules and %s", async (_, status, expected) => {
    const scene = makeScene();
    const verify = node(`fs.rmSync('node_modules', { recursive: true }); process.exit(${status})`);
    await run(scene.root, scene.units, { verify });
    expect(snapshot(scene.root)).toEqual(scene[expected]);
  });

  it("puts back a file that the command edits, and saves the edited text", async () => {
    const { root, units, before } = makeScene();
    const verify = node(`if (${isMigrated}) fs.appendFileSync('a.ts', '!'), process.exit(1)`);
    const { failure } = await run(root, units, { verify });
    const [, copy] = /saved as (.*)\.\nEvery file was put back/.exec(failure.message);
    expect(fs.readFileSync(copy, "utf8")).toBe(`${units[0].writes[0].after}!`);
    expect(snapshot(root, { withCache: false })).toEqual(before);
  });

  it("puts back a file that the command deletes", async () => {
    const { root, units, writes } = makeScene();
    const verify = node(`if (${isMigrated}) fs.rmSync('a.ts'), process.exit(1)`);
    await run(root, units, { verify });
    expect(writes.map(({ path }) => fs.readFileSync(path, "utf8"))).toEqual(
      writes.map(({ before }) => before),
    );
  });
});
