import path from "node:path";
import { planRun, type RunOptions } from "../../src/migration.ts";
import { asFiles, type Files, inFolder, withDefaults } from "./project.ts";

export type MigrateOptions = Omit<RunOptions, "cwd">;

// A fault that the product would step over shows its stack in the test's report.
process.env.UNCAST_DEBUG = "1";

/** Migrates a project in this process. `files` is the whole result, `changed` the part rewritten. */
export function migrate(project: Files | string, options: MigrateOptions = {}) {
  const before = asFiles(project);
  return inFolder(withDefaults(before), (cwd) => {
    const { sites, skipped, units } = planRun({ ...options, cwd });
    const writes = units.flatMap((unit) => unit.writes);
    const changed: Files = Object.fromEntries(
      writes.map((write) => [path.relative(cwd, write.path).replaceAll("\\", "/"), write.after]),
    );
    const written = new Set(units.flatMap((unit) => unit.sites));
    return {
      sites: sites.map((site, index) => ({ ...site, written: written.has(index) })),
      skipped,
      files: { ...before, ...changed },
      changed,
    };
  });
}
