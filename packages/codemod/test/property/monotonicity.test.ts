// Unknown means no: code that the planner cannot follow may cost a rewrite, and never gains one.
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { OUTCOMES, type ReportSite } from "../../src/run.ts";
import { type Files, listing } from "../support/project.ts";
import { ADDITIONS, UNRELATED_CALLS } from "./additions.ts";
import { migrateAll, withOwnNames } from "./batch.ts";
import { interruptions } from "./interruptions.ts";
import { type Program, programs, programsOf } from "./programs.ts";
import { COUNT, SEED } from "./settings.ts";
import { calls } from "./uses.ts";

const placeOf = ({ file, line, rules }: ReportSite) => `${file}:${line} ${rules.join()}`;

function sitesOf(projects: Files[]) {
  return migrateAll(projects, { listOnly: true }).map(({ sites }) =>
    sites.map((site) => ({ ...site, file: site.file.replace(/^p\d+\//, "") })),
  );
}

/** Each site that is not safe, with what became of it. Sites on one line are paired in order. */
function pairsOf(before: ReportSite[], after: ReportSite[]) {
  const unpaired = [...after];
  return before.flatMap((was) => {
    const index = unpaired.findIndex((site) => placeOf(site) === placeOf(was));
    const [is] = index < 0 ? [] : unpaired.splice(index, 1);
    return is && was.outcome !== "safe" ? [{ was, is }] : [];
  });
}

function sample(arbitrary: fc.Arbitrary<Program>, count: number, seed: number) {
  return fc.sample(arbitrary, { seed, numRuns: Math.round(count), unbiased: true });
}

// Every interruption is tried, since chance would seldom put one between the two steps.
const interrupted = interruptions.flatMap((scene, index) =>
  sample(programsOf("interruption", fc.constant(scene), calls), COUNT / 600, SEED + index),
);

describe.each([
  ["programs", sample(programs, COUNT / 6, SEED)],
  ["interrupted programs", interrupted],
])(`of seed ${SEED}, no site in the %s gets safer`, { timeout: 0 }, (_title, generated) => {
  let projects: Files[];
  let before: ReportSite[][];
  beforeAll(() => {
    const all = generated.map(({ files }, index) => withOwnNames(files, index));
    // A safe site has nothing to gain. The rest are planned again, as the batch that is added to.
    const sites = sitesOf(all);
    projects = all.filter((_files, index) =>
      sites[index].some(({ outcome }) => outcome !== "safe"),
    );
    before = sitesOf(projects);
  }, 0);

  test.each(Object.entries(ADDITIONS))("with %s", (_name, add) => {
    const added = projects.map((files, index) =>
      add(files, before[index], UNRELATED_CALLS[index % UNRELATED_CALLS.length]),
    );
    const pairs = sitesOf(added).flatMap((after, index) =>
      listing(added[index]) === listing(projects[index])
        ? []
        : pairsOf(before[index], after).map((pair) => ({ ...pair, files: added[index] })),
    );
    const faults = pairs
      .filter(({ was, is }) => OUTCOMES.indexOf(is.outcome) < OUTCOMES.indexOf(was.outcome))
      .map(
        ({ was, is, files }) =>
          `${placeOf(was)} was ${was.outcome} (${was.reason?.message}), ` +
          `and is ${is.outcome} by ${is.recipe} in:${listing(files)}`,
      );
    expect(faults.length, faults.slice(0, 3).join("\n\n")).toBe(0);
    expect(pairs.length / generated.length, "sites compared per program").toBeGreaterThan(0.05);
  });
});
