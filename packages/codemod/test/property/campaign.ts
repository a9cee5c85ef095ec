// Tries many programs from one seed, and counts what became of them.
import fc from "fast-check";
import { programs } from "./programs.ts";
import { describeFault, type Trial, tryAll } from "./trial.ts";

const BATCH = 250;

/** A second run costs a third of the time, so a long campaign gives it to about this many programs. */
const SECOND_RUNS = 1000;

/** Yields each program's trial with its place in the seed's sequence. */
function* trialsOf(count: number, seed: number): Generator<[number, Trial]> {
  const all = [...fc.sample(programs, { seed, numRuns: count, unbiased: true }).entries()];
  for (const recipe of [undefined, "adapter"]) {
    const some = all.filter(([, program]) => program.recipe === recipe);
    for (let start = 0; start < some.length; start += BATCH) {
      const batch = some.slice(start, start + BATCH);
      const trials = tryAll(
        batch.map(([, program]) => program),
        Math.ceil(count / SECOND_RUNS),
      );
      for (const [index, [place]] of batch.entries()) yield [place, trials[index]];
    }
  }
}

/** The smallest program that fails alone, of those that the one at `place` shrinks to. */
function shrink(seed: number, place: number) {
  let smallest: Trial | undefined;
  const passes = fc.property(programs, (program) => {
    const [trial] = tryAll([program]);
    if (trial.fault) smallest = trial;
    return !trial.fault;
  });
  fc.check(passes, { seed, path: String(place), numRuns: 1, unbiased: true });
  return smallest;
}

export function campaign(count: number, seed: number) {
  /** By kind of scene: how many programs there were, and how many each recipe rewrote. */
  const counts: Record<string, Record<string, number>> = {};
  const faults: string[] = [];
  for (const [place, trial] of trialsOf(count, seed)) {
    const row = (counts[trial.program.kind] ??= {});
    const recipes = trial.sites.flatMap(({ written, recipe }) => (written && recipe) || []);
    for (const name of new Set(["programs", ...recipes])) row[name] = (row[name] ?? 0) + 1;
    if (trial.fault) {
      // Each step of shrinking loads a project, so only the first fault gets it.
      const shown = (faults.length === 0 && shrink(seed, place)) || trial;
      faults.push(`Program ${place} of seed ${seed}:\n\n${describeFault(shown)}`);
    }
  }
  return { counts, faults };
}
