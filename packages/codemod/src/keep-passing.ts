// Finds, by halves, the parts of a migration that make the verify command fail.
import { causeOf, Failure } from "./disk/failure.ts";
import type { Transaction } from "./disk/transaction.ts";
import { count } from "./report/plain.ts";
import type { RevisableRun, Run, VerifyFailure } from "./run.ts";

/**
 * Writes the parts that pass, and leaves the transaction to commit. Each trial starts from the
 * original files under a journal of its own, so a kill at any step is undone like any other.
 */
export async function writePassing(
  whole: RevisableRun,
  transaction: Transaction,
  notify: (message: string) => void,
) {
  const written = await transaction.add(whole.units);
  const first = written.written.length > 0 ? await transaction.test() : undefined;
  if (!first) return { run: whole, ...written };

  const kept: number[] = [];
  const rejected: [number, VerifyFailure][] = [];

  async function write(parts: readonly number[]) {
    for (const note of await transaction.revert()) notify(note);
    const run: Run = await whole.revise({ kept: parts, rejected }).catch(async (error: unknown) => {
      throw await transaction.rollBack(new Failure(causeOf(error), 2));
    });
    return { run, ...(await transaction.add(run.units)) };
  }

  async function trial(parts: readonly number[]): Promise<VerifyFailure | undefined> {
    const open = whole.parts.length - kept.length - rejected.length;
    notify(
      `Trying ${count(parts.length, "rewrite")}: ${kept.length} kept, ${rejected.length} failed, ${open} undecided.`,
    );
    const [stale] = (await write([...kept, ...parts])).left;
    // A part that is not written would pass untested.
    if (stale) throw await transaction.rollBack(new Failure(stale.message, 2));
    return transaction.test();
  }

  /** `known` is how these parts have already failed beside those that are kept. */
  async function search(parts: readonly number[], known?: VerifyFailure): Promise<void> {
    const failure = known ?? (await trial(parts));
    if (!failure) {
      for (const part of parts) kept.push(part);
    } else if (parts.length > 1) {
      const [half, { length }] = [parts.length >> 1, rejected];
      await search(parts.slice(0, half));
      await search(parts.slice(half), rejected.length === length ? failure : undefined);
    } else {
      for (const part of parts) {
        rejected.push([part, failure]);
        notify(`\`${failure.command}\` fails with the rewrite of ${whole.parts[part] ?? ""}.`);
      }
    }
  }

  await search([...whole.parts.keys()], first);
  return write(kept);
}
