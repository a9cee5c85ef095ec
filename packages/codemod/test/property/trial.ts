// Migrates programs, and says of each what went wrong.
import type { ReportSite } from "../../src/run.ts";
import { type Files, listing } from "../support/project.ts";
import { migrateAll, withOwnNames } from "./batch.ts";
import { execute } from "./execute.ts";
import type { Program } from "./programs.ts";

export interface Trial {
  program: Program;
  before: Files;
  changed: Files;
  sites: ReportSite[];
  fault?: string | undefined;
}

function failureIn({ sites, skipped }: ReturnType<typeof migrateAll>[number]) {
  return skipped ?? sites.find(({ reason }) => reason?.code === "internal-error")?.reason?.message;
}

function differenceIn({ before, changed, sites }: Trial) {
  const compiled = new Map<string, string>();
  const [old, now] = [execute(before, compiled), execute({ ...before, ...changed }, compiled)];
  // `repairs` is only for a call that was sure to throw. A helper also mends one that might have.
  const mayRepair = sites.some(
    ({ written, repairs, recipe }) => written && (repairs || recipe === "static-helpers"),
  );
  const isRepair = mayRepair && old.at(-1) === "throws TypeError";
  const [expected, actual] = isRepair
    ? [old.slice(0, -1), now.slice(0, old.length - 1)]
    : [old, now];
  if (expected.join("\n") === actual.join("\n")) return undefined;
  return `It printed:\n${old.join("\n")}\n\nIt now prints:\n${now.join("\n")}`;
}

/** The programs must ask for the same recipe. One rewritten program in `period` is migrated twice. */
export function tryAll(programs: Program[], period = 1): Trial[] {
  const recipe = programs[0]?.recipe;
  const projects = programs.map(({ files }, index) =>
    programs.length > 1 ? withOwnNames(files, index) : files,
  );
  const trials = migrateAll(projects, { recipe }).map((result, index): Trial => ({
    ...result,
    program: programs[index],
    before: projects[index],
    fault: failureIn(result),
  }));
  const rewritten = trials.filter(({ changed }) => Object.keys(changed).length > 0);
  for (const trial of rewritten) trial.fault ??= differenceIn(trial);
  const repeated = rewritten.filter((_trial, index) => index % period === 0);
  if (repeated.length === 0) return trials;
  const again = migrateAll(
    repeated.map(({ before, changed }) => ({ ...before, ...changed })),
    { recipe },
  );
  for (const [index, trial] of repeated.entries()) {
    const second = listing(again[index].changed);
    trial.fault ??= failureIn(again[index]);
    if (second) trial.fault ??= `A second run writes:\n${second}`;
  }
  return trials;
}

export function describeFault({ before, changed, fault }: Trial) {
  return `${listing(before)}\nbecomes\n\n${listing(changed)}\n${fault}`;
}
