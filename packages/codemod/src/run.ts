import type { RecipeName } from "@uncast/core";

export interface RunOptions {
  readonly cwd: string;
  /** Files, folders and `file:line`, which select sites. With none, `cwd` selects them. */
  readonly paths?: readonly string[];
  readonly strict?: boolean | undefined;
  readonly unsafe?: boolean | undefined;
  readonly recipe?: RecipeName | undefined;
  readonly className?: string | undefined;
  /** Globs from `cwd`. What they match has no sites, and is still read as a caller. */
  readonly exclude?: readonly string[] | undefined;
  /** `false` leaves the project's ESLint config unread. */
  readonly eslintConfig?: boolean | undefined;
  /** `false` leaves new code as the recipes lay it out. */
  readonly formatter?: boolean | undefined;
  /** The file of the one function that checked casts call. It is created if it is missing. */
  readonly castHelper?: string | undefined;
  /** The planner stays, to answer {@link RevisableRun.revise}. */
  readonly keepPassing?: boolean | undefined;
  /** Stops at each site's outcome: nothing is type-checked, and there are no units. */
  readonly listOnly?: boolean;
  /** Migrates this text as a project of one file, and reads none of the user's files. */
  readonly overlay?: { readonly path: string; readonly text: string };
}

/** A minified file has thousands of sites on a line of megabytes. */
export const EXCERPT_REACH = 300;

/** What a migration would do. It survives `JSON.stringify`. */
export interface Run {
  /** The folder that holds the whole workspace. Absolute and real, with `/`. */
  readonly root: string;
  readonly sites: readonly ReportSite[];
  /** The line that each site starts on, to {@link EXCERPT_REACH} on either side of its start. */
  readonly excerpts: readonly string[];
  readonly skipped: readonly SkippedFile[];
  readonly units: readonly Unit[];
  /** Where each part of the units is: a rewrite or a single checked cast, which can be left out. */
  readonly parts: readonly string[];
  /** What the user should hear, and is about no site. */
  readonly notes: readonly string[];
}

export interface RevisableRun extends Run {
  /** The run with only some of its parts. Every file must be as it was when the run was planned. */
  readonly revise: (revision: Revision) => Promise<Run>;
}

/** Both lists are of indexes into the first run's {@link Run.parts}. */
export interface Revision {
  readonly kept: readonly number[];
  readonly rejected: readonly (readonly [part: number, failure: VerifyFailure])[];
}

export interface VerifyFailure {
  readonly command: string;
  /** "exit status 1". */
  readonly how: string;
  /** The end of what it printed. */
  readonly output: string;
}

/** Groups that share a changed file. A unit is written whole, or not at all. */
export interface Unit {
  /** Indexes into {@link Run.sites}. */
  readonly sites: readonly number[];
  readonly writes: readonly FileWrite[];
}

/** Only UTF-8 files are rewritten, so each text, with its byte order mark, encodes to the bytes. */
export interface FileWrite {
  /** Absolute and real, with `/`. */
  readonly path: string;
  /** `null` for a new file. */
  readonly before: string | null;
  readonly after: string;
}

/** An entry of the JSON report. Its paths are relative to `cwd`, with `/`. */
export interface ReportSite {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly rules: readonly string[];
  readonly message: string;
  readonly group: string;
  readonly outcome: Outcome;
  readonly recipe: RecipeName | null;
  readonly repairs: boolean;
  readonly changedFiles: readonly string[];
  /** False until whoever writes the site's unit says otherwise. */
  readonly written: boolean;
  readonly reason: Reason | null;
  /** For a `manual` site, every obstacle in rank order. The first is `reason`. */
  readonly reasons?: readonly Reason[];
  /** The recipes that rank above `recipe` and are for such code, with what stopped each. */
  readonly passedOver?: readonly (Reason & { readonly recipe: RecipeName })[];
}

export const OUTCOMES = ["safe", "unsafe", "manual"] as const;

export type Outcome = (typeof OUTCOMES)[number];

export interface Reason {
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
  /** What a person could do about an obstacle. An assumption has none. */
  readonly advice?: string;
  /** For `verify-failed`, the end of what the command printed. */
  readonly output?: string;
}

export interface SkippedFile {
  readonly file: string;
  readonly message: string;
}
