// Migrates programs, and says of each what went wrong.
import type { ReportSite } from "../../src/run.ts";
import { migrate } from "../support/migrate.ts";
import type { Files } from "../support/project.ts";
import { execute } from "./execute.ts";
import type { Program } from "./programs.ts";
import { OWN_NAMES } from "./scene.ts";

export interface Trial {
  program: Program;
  before: Files;
  changed: Files;
  sites: ReportSite[];
  fault?: string | undefined;
}

/** As folders of one project, since loading a project costs more than migrating a program. */
function migrateAll(projects: Files[], recipe: Program["recipe"]) {
  const all = projects.flatMap((files, index) =>
    Object.entries(files).map(([name, text]) => [`p${index}/${name}`, text]),
  );
  const result = migrate(Object.fromEntries(all), { strict: true, recipe });
  return projects.map((_files, index) => {
    const folder = `p${index}/`;
    const changed = Object.entries(result.changed).filter(([name]) => name.startsWith(folder));
    return {
      changed: Object.fromEntries(changed.map(([name, text]) => [name.slice(folder.length), text])),
      sites: result.sites.filter(({ file }) => file.startsWith(folder)),
      skipped: result.skipped.find(({ file }) => file.startsWith(folder))?.message,
    };
  });
}

function withOwnNames(files: Files, index: number): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(OWN_NAMES, `$&${index}`)]),
  );
}

function failureIn({ sites, skipped }: ReturnType<typeof migrateAll>[number]) {
  return skipped ?? sites.find(({ reason }) => reason?.code === "internal-error")?.reason?.message;
}

function differenceIn({ before, changed, sites }: Trial) {
  const [old, now] = [execute(before), execute({ ...before, ...changed })];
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

/** The programs must ask for the same recipe. */
export function tryAll(programs: Program[]): Trial[] {
  const recipe = programs[0]?.recipe;
  const projects = programs.map(({ files }, index) =>
    programs.length > 1 ? withOwnNames(files, index) : files,
  );
  const trials = migrateAll(projects, recipe).map((result, index): Trial => ({
    ...result,
    program: programs[index],
    before: projects[index],
    fault: failureIn(result),
  }));
  const rewritten = trials.filter(({ changed }) => Object.keys(changed).length > 0);
  if (rewritten.length === 0) return trials;
  const again = migrateAll(
    rewritten.map(({ before, changed }) => ({ ...before, ...changed })),
    recipe,
  );
  for (const [index, trial] of rewritten.entries()) {
    const second = listing(again[index].changed);
    trial.fault ??= differenceIn(trial) ?? failureIn(again[index]);
    if (second) trial.fault ??= `A second run writes:\n${second}`;
  }
  return trials;
}

function listing(files: Files) {
  return Object.entries(files)
    .map(([name, text]) => `-- ${name} --\n${text}`)
    .join("");
}

export function describeFault({ before, changed, fault }: Trial) {
  return `${listing(before)}\nbecomes\n\n${listing(changed)}\n${fault}`;
}
