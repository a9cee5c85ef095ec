import { stripVTControlCharacters } from "node:util";
import type { FileWrite, Unit, VerifyFailure } from "../run.ts";
import { causeOf, Failure } from "./failure.ts";
import type { WriteOptions } from "./index.ts";
import { trapInterrupts } from "./interrupts.ts";
import {
  appendToJournal,
  createJournal,
  deleteJournal,
  entryFor,
  type JournalEntry,
} from "./journal.ts";
import type { Lock } from "./lock.ts";
import { journalPath, shown } from "./places.ts";
import { undo } from "./recovery.ts";
import { discardStaged, holds, replaceWithStaged, stage } from "./staging.ts";
import { runVerifyCommand } from "./verify-command.ts";

/** A unit that was not written, because one of its files changed after it was planned. */
export interface LeftUnit {
  readonly unit: Unit;
  /** That file. */
  readonly path: string;
  readonly message: string;
}

const FILES_AT_ONCE = 32;
const OUTPUT_LINES = 40;
const OUTPUT_CHARACTERS = 8000;

/**
 * The writes of one run, which stay only if `commit` succeeds. A method that throws a `Failure`
 * has put back every file first. Calls must not overlap.
 */
export class Transaction {
  readonly #root: string;
  readonly #lock: Lock;
  readonly #options: WriteOptions;
  readonly #interruption = new AbortController();
  readonly #untrap = trapInterrupts(this.#interruption);
  /** The files that have been replaced. */
  readonly #replaced: JournalEntry[] = [];
  #hasBaseline = false;
  #hasJournal = false;
  /** The verify command has passed the files as they are. */
  #isVerified = false;
  #failure: Failure | undefined;

  constructor(root: string, lock: Lock, options: WriteOptions) {
    this.#root = root;
    this.#lock = lock;
    this.#options = options;
  }

  /** Makes the call that is under way, or else the next one, fail and put everything back. */
  abort(failure: Failure): void {
    this.#interruption.abort(failure);
  }

  async add(units: readonly Unit[]): Promise<{ written: Unit[]; left: LeftUnit[] }> {
    if (units.length === 0) return { written: [], left: [] };
    return this.#orUndo(async () => {
      if (!this.#hasBaseline) await this.#verify("fails before any change");
      this.#hasBaseline = true;
      await this.#lock.confirm();

      const changed = new Set<FileWrite>();
      await this.#each(writesOf(units), async (write) => {
        if (!(await holds(write.path, write.before))) changed.add(write);
      });
      const written: Unit[] = [];
      const left: LeftUnit[] = [];
      for (const unit of units) {
        const path = unit.writes.find((write) => changed.has(write))?.path;
        if (path === undefined) written.push(unit);
        else left.push({ unit, path, message: changedMessage(path) });
      }
      if (written.length > 0) await this.#write(writesOf(written));
      return { written, left };
    });
  }

  /** Runs the verify command on what is written. Its failure is an answer, and undoes nothing. */
  test(): Promise<VerifyFailure | undefined> {
    return this.#orUndo(async () => {
      const { verify: command, cwd } = this.#options;
      if (command === undefined) return undefined;
      let printed = "";
      const how = await runVerifyCommand(command, cwd, this.#interruption.signal, (text) => {
        printed = (printed + text).slice(-OUTPUT_CHARACTERS);
      });
      this.#isVerified = how === undefined;
      const lines = stripVTControlCharacters(printed).trim().split(/\r?\n/);
      const output = lines.slice(-OUTPUT_LINES).join("\n");
      return how === undefined ? undefined : { command, how, output };
    });
  }

  /** Puts every file back, and stays open for other writes. Answers a note on each edited file. */
  revert(): Promise<readonly string[]> {
    return this.#orUndo(async () => {
      this.#interruption.signal.throwIfAborted();
      if (!this.#hasJournal) return [];
      await this.#lock.confirm();
      const { notes, isSettled } = await undo(this.#root, this.#replaced, "set-aside");
      if (!isSettled) throw new Failure(notes.join("\n"), 2);
      this.#replaced.length = 0;
      this.#hasJournal = false;
      return notes;
    });
  }

  async commit(): Promise<void> {
    await this.#orUndo(async () => {
      if (this.#replaced.length > 0 && !this.#isVerified)
        await this.#verify("fails after the migration");
      this.#interruption.signal.throwIfAborted();
      if (!this.#hasJournal) return;
      // A run that took the lock from this one while it slept has also undone its writes.
      if (!this.#lock.isHeld()) await this.#requireStillWritten();
      await naming(journalPath(this.#root), deleteJournal(this.#root));
    });
    this.#untrap();
  }

  /** Puts every file back, once, and answers `failure` with a word on how that went. */
  async rollBack(failure: Failure): Promise<Failure> {
    if (!this.#failure) {
      const outcome = await this.#undo().finally(this.#untrap);
      this.#failure = new Failure(`${failure.message}\n${outcome}`, failure.exitCode);
    }
    return this.#failure;
  }

  async #write(writes: readonly FileWrite[]): Promise<void> {
    const journal = journalPath(this.#root);
    this.#isVerified = false;
    if (!this.#hasJournal) await naming(journal, createJournal(this.#root));
    this.#hasJournal = true;
    await naming(journal, appendToJournal(this.#root, writes.map(entryFor)));
    try {
      // A full disk shows here, while every file is still as it was.
      await this.#each(writes, ({ path, before, after }) => stage(path, after, before === null));
      await this.#each(writes, async (write) => {
        if (!(await holds(write.path, write.before))) throw new Error("it was edited just now");
        await replaceWithStaged(write.path);
        this.#replaced.push(entryFor(write));
      });
    } catch (error) {
      await Promise.allSettled(writes.map(({ path }) => discardStaged(path)));
      throw error;
    }
  }

  async #requireStillWritten(): Promise<void> {
    await this.#lock.confirm();
    for (const { path, before } of this.#replaced) {
      if (await holds(path, before)) throw new Failure("Another run undid this one's writes.", 2);
    }
  }

  async #verify(complaint: string): Promise<void> {
    const { verify, cwd } = this.#options;
    if (verify === undefined) return;
    const how = await runVerifyCommand(verify, cwd, this.#interruption.signal);
    if (how !== undefined) throw new Failure(`\`${verify}\` ${complaint} (${how}).`, 1);
  }

  /** Lets every step that has started end before it throws, so that none outlives the undo. */
  async #each(
    writes: readonly FileWrite[],
    step: (write: FileWrite) => Promise<void>,
  ): Promise<void> {
    for (let start = 0; start < writes.length; start += FILES_AT_ONCE) {
      this.#interruption.signal.throwIfAborted();
      const batch = writes.slice(start, start + FILES_AT_ONCE);
      const steps = batch.map((write) => naming(write.path, step(write)));
      await Promise.allSettled(steps);
      await Promise.all(steps);
    }
  }

  async #orUndo<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw await this.rollBack(error instanceof Failure ? error : new Failure(causeOf(error), 2));
    }
  }

  async #undo(): Promise<string> {
    const entries = this.#replaced.splice(0);
    // The journal must be this run's own, since `undo` deletes it.
    await this.#lock.confirm().catch(() => undefined);
    const { notes = [], restored = [] } = this.#hasJournal
      ? await undo(this.#root, entries, "set-aside")
      : {};
    const isWhole = notes.length === 0 || entries.every(({ path }) => restored.includes(path));
    if (!isWhole) return [...notes, "Every other file is as it was."].join("\n");
    const outcome =
      entries.length > 0 ? "Every file was put back as it was." : "No file was changed.";
    return [...notes, outcome].join("\n");
  }
}

function writesOf(units: readonly Unit[]): FileWrite[] {
  return units.flatMap((unit) => unit.writes);
}

function changedMessage(path: string): string {
  return `${shown(path)} changed while the migration was being planned. Migrate again.`;
}

async function naming(file: string, step: Promise<void>): Promise<void> {
  try {
    await step;
  } catch (error) {
    throw new Failure(`Cannot write ${shown(file)}: ${causeOf(error)}.`, 2);
  }
}
