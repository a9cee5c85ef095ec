import { expect } from "vitest";
import type { ReportSite } from "../../src/run.ts";
import { migrate, type MigrateOptions } from "./migrate.ts";
import { asFiles, type Files, listing } from "./project.ts";
import { run, typeErrors } from "./run.ts";

interface Expected extends MigrateOptions {
  /** The recipe that every site must get. Unlike `recipe`, it does not force the choice. */
  by?: string;
  /** The code of the assumption. It makes the expected outcome `unsafe`, and passes `unsafe`. */
  assumes?: string;
  /** What the program prints after. The default is what it printed before, without throwing. */
  prints?: string;
  /** What it printed before, where the rewrite repairs it. */
  printedBefore?: string;
}

function summary(sites: readonly ReportSite[]) {
  return sites
    .map(({ file, line, outcome, recipe, reason }) =>
      [`${file}:${line}`, outcome, recipe, reason?.code, reason?.message].filter(Boolean).join(" "),
    )
    .join("\n");
}

function expectWorksAsBefore(
  before: Files,
  result: ReturnType<typeof migrate>,
  expected: Expected,
) {
  const shown = listing(result.changed);
  const errors = typeErrors(result.files);
  if (errors.length > 0) {
    expect(typeErrors(before), "type errors before the rewrite").toEqual([]);
    expect(errors, `type errors after the rewrite${shown}`).toEqual([]);
  }
  const printed = run(before);
  if (expected.printedBefore !== undefined) expect(printed, "before").toBe(expected.printedBefore);
  else if (expected.prints === undefined) {
    expect(printed, "the program should print something, and not throw").not.toMatch(
      /^$|^throws \w+$/m,
    );
  }
  expect(run(result.files), `printed after the rewrite${shown}`).toBe(expected.prints ?? printed);
}

/**
 * Every site is rewritten, the result type-checks and prints the same, and a second run changes
 * nothing. Returns the migration, for a look at its `files`.
 */
export function expectRewritten(project: Files | string, expected: Expected = {}) {
  const before = asFiles(project);
  const options = { ...expected, unsafe: expected.unsafe ?? expected.assumes !== undefined };
  const result = migrate(before, options);
  const why = summary(result.sites) + result.skipped.map((file) => `\n${file.message}`).join("");
  expect(result.sites, `no site was found${why}`).not.toEqual([]);
  for (const site of result.sites) {
    expect(site.written, why).toBe(true);
    if (expected.by) expect(site.recipe, why).toBe(expected.by);
    if (expected.assumes) expect(site.reason?.code, why).toBe(expected.assumes);
  }
  expectWorksAsBefore(before, result, expected);
  const again = migrate(result.files, options);
  expect(again.changed, "a second run").toEqual({});
  return result;
}

/** No file changes, even with `unsafe`, and some site is left for the reason `code`. */
export function expectLeft(project: Files | string, code: string, options: MigrateOptions = {}) {
  const result = migrate(project, { unsafe: true, ...options });
  const why = summary(result.sites) + listing(result.changed);
  expect(result.changed, why).toEqual({});
  expect(
    result.sites.map((site) => site.reason?.code),
    why,
  ).toContain(code);
  return result;
}

/**
 * `verdicts` gives each site's outcome, then its recipe and its reason code where it has them, in
 * source order: `"safe adapter, manual escapes, unsafe guard-keys no-then-member"`.
 */
export function expectVerdicts(sites: readonly ReportSite[], verdicts: string) {
  expect(sites, "no site was found").not.toEqual([]);
  const actual = sites.map(({ outcome, recipe, reason }) =>
    [outcome, recipe, reason?.code].filter(Boolean).join(" "),
  );
  expect(actual.join(", "), summary(sites)).toBe(verdicts);
}

/**
 * The program does what it did, and its sites get these `verdicts`. A rewrite and a refusal may both
 * be right, but a change from one to the other should be noticed. Behaviour is checked first, so a
 * failure on the verdicts alone means that the new ones keep it.
 */
export function expectSameBehaviour(
  project: Files | string,
  verdicts: string,
  expected: Expected = {},
) {
  const before = asFiles(project);
  const result = migrate(before, expected);
  expect(summary(result.sites)).not.toContain("internal-error");
  if (Object.keys(result.changed).length > 0) expectWorksAsBefore(before, result, expected);
  expectVerdicts(result.sites, verdicts);
  return result;
}
