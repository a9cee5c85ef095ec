// Migrates many programs at once.
import { migrate, type MigrateOptions } from "../support/migrate.ts";
import type { Files } from "../support/project.ts";
import { LIBRARY_TYPES } from "./library.ts";
import { OWN_NAMES } from "./scene.ts";

/** As folders of one project, since loading a project costs more than migrating a program. */
export function migrateAll(projects: Files[], options: MigrateOptions) {
  const all = projects.flatMap((files, index) =>
    Object.entries(files).map(([name, text]) => [`p${index}/${name}`, text]),
  );
  const result = migrate(
    { ...Object.fromEntries(all), "library.d.ts": LIBRARY_TYPES },
    { strict: true, ...options },
  );
  return projects.map((_files, index) => {
    const folder = `p${index}/`;
    const changed = Object.entries(result.changed).filter(([name]) => name.startsWith(folder));
    return {
      changed: Object.fromEntries(changed.map(([name, text]) => [name.slice(folder.length), text])),
      sites: result.sites.filter(({ file }) => file.startsWith(folder)),
      skipped: result.skipped.find(({ file }) => file.startsWith(folder) && !file.endsWith(".vue"))
        ?.message,
    };
  });
}

export function withOwnNames(files: Files, index: number): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(OWN_NAMES, `$&${index}`)]),
  );
}
