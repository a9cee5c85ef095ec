// Finds, by halves, the parts of a migration that make the verify command fail.
import { causeOf, Failure } from "./disk/failure.ts";
import type { Transaction } from "./disk/transaction.ts";
import { count, outputLines } from "./report/plain.ts";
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
  if (written.written.length === 0) return { run: whole, ...written };
  notify(`Trying ${count(whole.parts.length, "rewrite")} at once.`);
  const first = await transaction.test();
  if (!first) return { run: whole, ...written };

  const kept: number[] = [];
  const rejected: [number, VerifyFailure][] = [];
  /** Whether a trial has passed since the last rejection. */
  let hasPassed = false;

  async function write(parts: readonly number[]) {
    for (const note of await transaction.revert()) notify(note);
    const run: Run = await whole.revise({ kept: parts, rejected }).catch(async (error: unknown) => {
      throw await transaction.rollBack(new Failure(causeOf(error), 2));
    });
    return { run, ...(await transaction.add(run.units)) };
  }

  async function trial(parts: readonly number[], what: string): Promise<VerifyFailure | undefined> {
    const open = whole.parts.length - kept.length - rejected.length;
    notify(`Trying ${what}: ${kept.length} kept, ${rejected.length} failed, ${open} undecided.`);
    const [stale] = (await write([...kept, ...parts])).left;
    // A part that is not written would pass untested.
    if (stale) throw await transaction.rollBack(new Failure(stale.message, 2));
    const failure = await transaction.test();
    hasPassed ||= !failure;
    return failure;
  }

  /** One failure may be chance, and nothing but failures may be a command that has stopped working. */
  async function judge(part: number): Promise<void> {
    const name = `the rewrite of ${whole.parts[part] ?? ""}`;
    const failure = await trial([part], `${name} again`);
    if (!failure) {
      kept.push(part);
      notify("It passed this time, so the command can fail at random.");
      return;
    }
    const control = hasPassed ? undefined : await trial([], "without it");
    if (control) {
      const message = `\`${control.command}\` now fails on files that it passed (${control.how}), so it cannot judge a rewrite.`;
      const lines = [message, ...outputLines(control.output)];
      throw await transaction.rollBack(new Failure(lines.join("\n"), 1));
    }
    hasPassed = false;
    rejected.push([part, failure]);
    notify(`\`${failure.command}\` fails with ${name}.`);
  }

  /** `hasFailed` says that these parts have already failed beside those that are kept. */
  async function search(parts: readonly number[], hasFailed: boolean): Promise<void> {
    if (!hasFailed && !(await trial(parts, count(parts.length, "rewrite")))) {
      for (const part of parts) kept.push(part);
    } else if (parts.length > 1) {
      const [half, { length }] = [parts.length >> 1, rejected];
      await search(parts.slice(0, half), false);
      await search(parts.slice(half), rejected.length === length);
    } else {
      for (const part of parts) await judge(part);
    }
  }

  await search([...whole.parts.keys()], true);
  return write(kept);
}
