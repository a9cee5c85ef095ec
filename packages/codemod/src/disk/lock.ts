import { randomUUID } from "node:crypto";
import { existsSync, rmdirSync, rmSync } from "node:fs";
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { UsageError } from "../usage-error.ts";
import { causeOf, errorCode } from "./failure.ts";
import { beforeFatalSignal } from "./interrupts.ts";
import { digest, shown, stateFolder } from "./places.ts";

export interface Lock {
  /** False once it is lost: to `npm ci`, or to another run while this one was suspended. */
  isHeld(): boolean;
  /** Takes the lock again if it was lost. */
  confirm(): Promise<void>;
  release(): Promise<void>;
}

const TICKET = /^lock-(?<host>[\da-f]+)-(?<pid>\d+)-/;
const SILENCE_MS = 10_000;

// A thread of its own, because planning blocks the main one for as long as it takes.
const HEARTBEAT = `
  const { workerData: ticket } = process.getBuiltinModule("node:worker_threads");
  const { utimes } = process.getBuiltinModule("node:fs");
  setInterval(() => utimes(ticket, new Date(), new Date(), () => {}), 1000);
`;

/**
 * Each run lays down a ticket, and holds the lock if it then sees no other live one. No two
 * tickets share a name, so clearing a dead run's ticket can never remove a live run's.
 */
export async function acquireLock(root: string, notify: (message: string) => void): Promise<Lock> {
  const folder = stateFolder(root);
  const ticket = path.join(folder, `lock-${hostId()}-${process.pid}-${randomUUID()}`);
  let firstMade: string | undefined;

  async function tryToTake(): Promise<string | undefined> {
    const made = await fs.mkdir(folder, { recursive: true });
    firstMade ??= made;
    await fs.writeFile(ticket, "");
    const rival = await findRival(folder, path.basename(ticket));
    if (rival !== undefined) await fs.rm(ticket, { force: true });
    return rival;
  }

  async function take(): Promise<void> {
    for (let attempt = 1, misses = 0; ; attempt++) {
      try {
        const rival = await tryToTake();
        if (rival === undefined) return;
        // Two runs that start together see each other once or twice, which is not worth a word.
        if (attempt === 5) notify(`Waiting for another uncast run (process ${rival}) to finish.`);
      } catch (error) {
        // The run that leaves removes the empty folder, maybe between two of our steps.
        if (errorCode(error) !== "ENOENT" || ++misses > 5) {
          throw new UsageError(`Cannot take the lock in ${shown(folder)}: ${causeOf(error)}.`);
        }
      }
      await sleep(20 + Math.random() * 100);
    }
  }

  function leave(): void {
    rmSync(ticket, { force: true });
    removeWhileEmpty(folder, firstMade ?? folder);
  }

  await take();
  const stopWatching = beforeFatalSignal(leave);
  const heartbeat = new Worker(HEARTBEAT, { eval: true, workerData: ticket, execArgv: [] });
  heartbeat.unref();
  return {
    isHeld: () => existsSync(ticket),
    async confirm() {
      if (!existsSync(ticket)) await take();
    },
    async release() {
      await heartbeat.terminate();
      leave();
      stopWatching();
    },
  };
}

function hostId(): string {
  return digest(os.hostname()).slice(0, 8);
}

/** The process id of another live run. Clears the tickets of dead ones. */
async function findRival(folder: string, own: string): Promise<string | undefined> {
  for (const name of await fs.readdir(folder)) {
    const { host, pid } = TICKET.exec(name)?.groups ?? {};
    if (pid === undefined || name === own) continue;
    const ticket = path.join(folder, name);
    // An id can be reused, and means nothing on another host: there the heartbeat decides.
    const mayLive = host !== hostId() || isRunning(Number(pid));
    if (mayLive && (await isBeating(ticket))) return pid;
    await fs.rm(ticket, { force: true });
  }
  return undefined;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

async function isBeating(ticket: string): Promise<boolean> {
  const stats = await fs.stat(ticket).catch(() => undefined);
  return stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) < SILENCE_MS;
}

function removeWhileEmpty(folder: string, last: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds a journal, saved originals, or another tool's files.
    return;
  }
  if (folder.length > last.length) removeWhileEmpty(path.dirname(folder), last);
}
