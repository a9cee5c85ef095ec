import { existsSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { UsageError } from "../usage-error.ts";
import { causeOf } from "./failure.ts";
import { deleteJournal, type JournalEntry, readJournal } from "./journal.ts";
import { digest, journalPath, relativePath, shown, stateFolder } from "./places.ts";
import { currentBytes, discardStaged, replaceWithStaged, stage } from "./staging.ts";

interface Undone {
  readonly restored: readonly string[];
  /** One line for each file that had changed, or is not back as it was. */
  readonly notes: readonly string[];
  /** False where an error stood in the way. The journal then stays, for the next run. */
  readonly isSettled: boolean;
}

/** Whether files may be half migrated: a run is writing now, or was killed while it did. */
export function hasUnfinishedRun(root: string): boolean {
  return existsSync(journalPath(root));
}

/** Undoes a killed run, and says what was done. The caller holds the lock. */
export async function recover(root: string): Promise<string | undefined> {
  const entries = await readJournal(root);
  if (entries === undefined) return undefined;
  const { restored, notes, isSettled } = await undo(root, entries, "keep");
  const message = [
    "An earlier run stopped before it had finished writing.",
    ...restored.map((file) => `Restored ${shown(file)}.`),
    ...notes,
  ].join("\n");
  if (!isSettled) throw new UsageError(message);
  return restored.length + notes.length > 0 ? message : undefined;
}

/**
 * Puts the files back, and then drops the journal.
 *
 * @param edits What becomes of a file that has changed since it was written. After a kill that may
 * be days of work, so it stays. Within a run it is a formatter's touch on half of a migration.
 */
export async function undo(
  root: string,
  entries: readonly JournalEntry[],
  edits: "keep" | "set-aside",
): Promise<Undone> {
  const time = Date.now();
  const restored = new Set<string>();
  const notes: string[] = [];
  let isSettled = true;

  async function attempt(file: string, step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      isSettled = false;
      notes.push(`Cannot restore ${shown(file)}: ${causeOf(error)}. Fix that and migrate again.`);
      await discardStaged(file).catch(() => undefined);
    }
  }

  async function save(kind: string, file: string, content: string | Buffer): Promise<string> {
    const name = relativePath(root, file).replaceAll("../", "__/");
    const copy = path.join(stateFolder(root), `${kind}-${time}`, name);
    await fs.mkdir(path.dirname(copy), { recursive: true });
    await fs.writeFile(copy, content, { mode: 0o600 });
    return shown(copy);
  }

  // These go first: on a full disk, restoring needs the room.
  for (const { path: file } of entries) await attempt(file, () => discardStaged(file));
  // A file that was written twice goes back step by step.
  for (const { path: file, before, afterSha256 } of entries.toReversed()) {
    await attempt(file, async () => {
      const bytes = await currentBytes(file);
      if (before === null ? !bytes : bytes?.equals(Buffer.from(before))) return;
      const isEdited = bytes !== undefined && digest(bytes) !== afterSha256;
      if (bytes && (!isEdited || edits === "set-aside")) {
        if (isEdited) {
          const copy = await save("edited", file, bytes);
          notes.push(
            `${shown(file)} was edited after it was rewritten. That text is saved as ${copy}.`,
          );
        }
        if (before === null) await fs.unlink(file);
        else await stage(file, before).then(() => replaceWithStaged(file));
        restored.add(file);
      } else if (before === null) {
        notes.push(`Kept ${shown(file)}, which the run created, because it was edited since.`);
      } else if (edits === "set-aside" && !existsSync(file)) {
        await fs.mkdir(path.dirname(file), { recursive: true });
        await fs.writeFile(file, before, { flag: "wx" });
        restored.add(file);
      } else {
        const copy = await save("originals", file, before);
        notes.push(
          `Kept ${shown(file)} as it is, because it was ${bytes ? "edited" : "removed"} since. ` +
            `It may hold part of the migration: compare it with its original, ${copy}.`,
        );
      }
    });
  }
  const undone = { restored: [...restored].sort(), notes, isSettled };
  if (undone.isSettled) await deleteJournal(root);
  return undone;
}
