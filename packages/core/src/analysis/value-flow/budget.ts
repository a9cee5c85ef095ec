// In a large program, whatever is stored on a central object is soon held in countless ways. A
// search that goes there would take minutes to end in "unknown", so it is given up early. Effort
// is counted in the paths that walks follow, which does not grow with the number of callers.
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";

/** For all the walks that one step back from a value takes. */
const MAX_PATHS = 48;

class Exhausted extends Error {}

/** A walk that has met this many searches that were given up would only meet more of them. */
const MAX_FAILURES = 3;

const budgetOf = memo((_project: Project): { left?: number | undefined; failures: number } => ({
  failures: 0,
}));

/** `undefined` if the budget runs out. A nested search shares the budget of the outer one. */
export function withinBudget<Result>(project: Project, search: () => Result): Result | undefined {
  const budget = budgetOf(project);
  if (budget.left !== undefined) return search();
  budget.left = MAX_PATHS;
  try {
    return search();
  } catch (error) {
    // Unwinding keeps the half answers of the searches inside out of their caches.
    if (!(error instanceof Exhausted)) throw error;
    budget.failures++;
    return undefined;
  } finally {
    budget.left = undefined;
  }
}

/** Tells when too many searches have been given up since this call. */
export function watchFailures(project: Project): () => boolean {
  const budget = budgetOf(project);
  const before = budget.failures;
  return () => budget.failures - before >= MAX_FAILURES;
}

/** For an index of the whole project, which the search that happens to ask first should not pay. */
export function offBudget<Result>(project: Project, build: () => Result): Result {
  const budget = budgetOf(project);
  const { left } = budget;
  budget.left = undefined;
  try {
    return build();
  } finally {
    budget.left = left;
  }
}

export function spendOnPath(project: Project): void {
  const budget = budgetOf(project);
  if (budget.left !== undefined && --budget.left < 0) throw new Exhausted();
}
