import fs from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode } from "./failure.ts";
import { stagingPath } from "./places.ts";

/** What Windows answers while a virus scanner, an indexer or an editor has the file open. */
const LOCKED: readonly unknown[] = ["EPERM", "EACCES", "EBUSY"];
const RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** Writes `text` beside `file`, with that file's mode and owner. `file` itself is not touched. */
export async function stage(file: string, text: string, isNew = false): Promise<void> {
  if (isNew) {
    await discardStaged(file);
    await fs.writeFile(stagingPath(file), text, { flag: "wx", flush: true });
    return;
  }
  // A rename would replace a read-only file without a word.
  await fs.access(file, fs.constants.W_OK);
  const { mode, uid, gid } = await fs.stat(file);
  await discardStaged(file);
  const handle = await fs.open(stagingPath(file), "wx", 0o600);
  try {
    await handle.writeFile(text);
    // Only root may give a file away, and some file systems have no owners.
    await handle.chown(uid, gid).catch(() => undefined);
    await handle.chmod(mode);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** One atomic step: a reader, or a crash, finds the old text or the new and never a part. */
export async function replaceWithStaged(file: string): Promise<void> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      await fs.rename(stagingPath(file), file);
      return;
    } catch (error) {
      if (!LOCKED.includes(errorCode(error))) throw error;
      await sleep(delay);
    }
  }
  await fs.rename(stagingPath(file), file);
}

export async function discardStaged(file: string): Promise<void> {
  await fs.unlink(stagingPath(file)).catch(unlessGone);
}

/** The file's bytes, or `undefined` where it is no longer a plain file, which a rename may replace. */
export async function currentBytes(file: string): Promise<Buffer | undefined> {
  const stats = await fs.lstat(file).catch(unlessGone);
  return stats?.isFile() ? fs.readFile(file) : undefined;
}

/** `null` asks whether there is nothing of that name. */
export async function holds(file: string, text: string | null): Promise<boolean> {
  if (text === null) return (await fs.lstat(file).catch(unlessGone)) === undefined;
  return (await currentBytes(file))?.equals(Buffer.from(text)) ?? false;
}

function unlessGone(error: unknown): undefined {
  if (errorCode(error) !== "ENOENT" && errorCode(error) !== "ENOTDIR") throw error;
}
