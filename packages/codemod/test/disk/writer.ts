// A run in a process of its own, for tests that signal, kill or limit it.
import fs from "node:fs/promises";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { openDisk } from "../../src/disk/index.ts";

const { root, units, verify, signal, afterRename, blockMs } = JSON.parse(await text(process.stdin));

const rename = fs.rename;
let renames = 0;
let turn = Promise.resolve();
fs.rename = (from, to) =>
  (turn = turn.then(async () => {
    if (afterRename !== 0 || renames > 0) await rename(from, to);
    if (++renames === Math.max(afterRename, 1)) {
      process.kill(process.pid, signal);
      await sleep(100);
    }
  }));

const disk = await openDisk(root, console.error);
console.log("locked");
// As planning does.
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, blockMs ?? 0);
const { failure } = await disk.write(units, { verify, cwd: root });
await disk.close();
if (failure) console.error(failure.message);
process.exitCode = failure?.exitCode ?? 0;
