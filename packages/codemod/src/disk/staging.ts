import fs from "node:fs/promises";
import { errorCode } from "./failure.ts";
import { stagingPath } from "./places.ts";

/** Writes `text` beside `file`, with that file's mode and owner. `file` itself is not touched. */
export async function stage(file: string, text: string): Promise<void> {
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

export async function holds(file: string, text: string): Promise<boolean> {
  return (await currentBytes(file))?.equals(Buffer.from(text)) ?? false;
}

function unlessGone(error: unknown): undefined {
  if (errorCode(error) !== "ENOENT" && errorCode(error) !== "ENOTDIR") throw error;
}
