import type { Unit } from "../run.ts";
import { Failure } from "./failure.ts";
import { acquireLock } from "./lock.ts";
import { recover } from "./recovery.ts";
import { type LeftUnit, Transaction } from "./transaction.ts";

export { hasUnfinishedRun } from "./recovery.ts";

/** A project's files, held against other runs until `close`. */
export interface Disk {
  /** Writes the units whose files are as they were planned: all of those, or none. */
  write(units: readonly Unit[], options?: WriteOptions): Promise<WriteResult>;
  /** For a run that learns of its units bit by bit. */
  begin(options?: WriteOptions): Transaction;
  close(): Promise<void>;
}

export interface WriteOptions {
  /** A shell command that must pass before and after. Its output goes to standard error. */
  readonly verify?: string | undefined;
  /** Where `verify` runs. The default is the current folder. */
  readonly cwd?: string;
}

export interface WriteResult {
  readonly written: readonly Unit[];
  readonly left: readonly LeftUnit[];
  /** Why nothing is written. It holds the whole message for the user, and the exit status. */
  readonly failure: Failure | undefined;
}

/**
 * Waits for other runs in `root`, and undoes one that was killed. Call it before planning.
 * Throws a `UsageError` where the lock cannot be taken or the journal cannot be read.
 *
 * @param notify Gets what the user should hear about: a wait, or a recovery.
 */
export async function openDisk(root: string, notify: (message: string) => void): Promise<Disk> {
  const lock = await acquireLock(root, notify);
  try {
    const recovery = await recover(root);
    if (recovery !== undefined) notify(recovery);
  } catch (error) {
    await lock.release();
    throw error;
  }
  const begin = (options: WriteOptions = {}) => new Transaction(root, lock, options);
  return {
    begin,
    write: (units, options) => writeAll(begin(options), units),
    close: () => lock.release(),
  };
}

async function writeAll(transaction: Transaction, units: readonly Unit[]): Promise<WriteResult> {
  try {
    const { written, left } = await transaction.add(units);
    await transaction.commit();
    return { written, left, failure: undefined };
  } catch (error) {
    if (error instanceof Failure) return { written: [], left: [], failure: error };
    throw error;
  }
}
