import { statSync } from "node:fs";
import { isAbsolute } from "node:path";
import { addTo } from "@uncast/core/base/collections";
import { UsageError } from "../usage-error.ts";
import { matcherOf } from "./globs.ts";
import { absolute, folderOf, realPath, relative, upwardsFrom } from "./paths.ts";

/** One path of the command line. */
export interface Target {
  /** Real. */
  readonly path: string;
  readonly isFolder: boolean;
  readonly line?: number;
  readonly column?: number | undefined;
}

export function readTargets(cwd: string, paths: readonly string[]): Target[] {
  return (paths.length > 0 ? paths : ["."]).map((given) => readTarget(cwd, given));
}

function readTarget(cwd: string, given: string): Target {
  const whole = realPath(absolute(cwd, given));
  if (whole !== undefined) return { path: whole, isFolder: statSync(whole).isDirectory() };

  // `file:12:5` is how reports and editors write a place, so a column is allowed.
  const [, file, digits, column] = /^(.+?):(\d+)(?::(\d+))?$/.exec(given) ?? [];
  const path = file === undefined ? undefined : realPath(absolute(cwd, file));
  if (path === undefined) {
    const hint = given.includes("*") ? " Patterns are not expanded: name a folder." : "";
    throw new UsageError(`${file ?? given}: no such file or folder.${hint}`);
  }
  if (statSync(path).isDirectory()) throw new UsageError(`${given}: a folder has no lines.`);
  if (Number(digits) < 1) throw new UsageError(`${given}: lines start at 1.`);
  return {
    path,
    isFolder: false,
    line: Number(digits),
    column: column ? Number(column) : undefined,
  };
}

/** The test of `--exclude`, whose globs start at the current folder. */
export function excludedBy(cwd: string, globs: readonly string[]): (file: string) => boolean {
  const matches = matcherOf(globs.map((glob) => (isAbsolute(glob) ? relative(cwd, glob) : glob)));
  return (file) => globs.length > 0 && matches(relative(cwd, file));
}

export function folderOfTarget(target: Target): string {
  return target.isFolder ? target.path : folderOf(target.path);
}

/** Where a site is reported, and the lines that its code covers. All start at 1. */
interface Extent {
  readonly line: number;
  readonly column: number;
  readonly first: number;
  readonly last: number;
}

/** The files and lines that the user asked about. */
export class Selection {
  readonly targets: readonly Target[];
  /** Such a file has no sites, not even those that share a group with a selected one. */
  readonly isExcluded: (file: string) => boolean;
  readonly #byPath = new Map<string, Target[]>();

  constructor(targets: readonly Target[], isExcluded: (file: string) => boolean = () => false) {
    this.targets = targets;
    this.isExcluded = isExcluded;
    for (const target of targets) addTo(this.#byPath, target.path, target);
  }

  hasFile(file: string): boolean {
    return this.#over(file).length > 0 && !this.isExcluded(file);
  }

  /** A place means the sites that are reported there, or else the smallest that cover its line. */
  pick<Site>(file: string, sites: readonly Site[], extentOf: (site: Site) => Extent): Site[] {
    const targets = this.#over(file);
    if (targets.some(({ line }) => line === undefined)) return [...sites];
    const picked = targets.flatMap(({ line = 0, column }) => {
      const distances = sites.map(extentOf).map((at) => {
        if (at.line === line) return at.column === column ? 0 : 1;
        return at.first <= line && line <= at.last ? 2 + at.last - at.first : Infinity;
      });
      const least = Math.min(...distances);
      return sites.filter((_, index) => least < Infinity && distances[index] === least);
    });
    return sites.filter((site) => picked.includes(site));
  }

  #over(file: string): Target[] {
    return upwardsFrom(file).flatMap((path) => this.#byPath.get(path) ?? []);
  }
}
