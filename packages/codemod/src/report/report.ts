import type { FileWrite, ReportSite, Run, SkippedFile } from "../run.ts";

export const FORMATS = ["text", "json", "markdown", "sarif"] as const;

export type Format = (typeof FORMATS)[number];

/** What a command found and did, for any format to show. */
export interface Report {
  readonly mode: "check" | "dry-run" | "migrate";
  readonly sites: readonly ShownSite[];
  readonly skipped: readonly SkippedFile[];
  /** The files that were written, or in a dry run would be. Paths are as the user should see them. */
  readonly writes: readonly FileWrite[];
}

export interface ShownSite extends ReportSite {
  readonly excerpt: string;
  /** The rule's message less its pointer to this command, which may have no rewrite for the site. */
  readonly finding: string;
  /** It was rewritten, or in a dry run would be. */
  readonly isRewritten: boolean;
}

export interface Fate {
  /** The units that were written, or would be. */
  readonly written: Run["units"];
  /** The units that were given up because a file changed meanwhile. */
  readonly left: readonly { unit: Run["units"][number]; path: string; message: string }[];
}

export function reportOf(
  run: Run,
  mode: Report["mode"],
  fate: Fate,
  shown: (path: string) => string,
  inDiff = shown,
): Report {
  const rewritten = new Set(fate.written.flatMap((unit) => unit.sites));
  const reasons = new Map(
    fate.left.flatMap(({ unit, path, message }) => {
      const reason = {
        code: "file-changed",
        message,
        file: shown(path),
        line: 1,
        advice: "Migrate again.",
      };
      return unit.sites.map((index) => [index, reason] as const);
    }),
  );
  return {
    mode,
    sites: run.sites.map((site, index) => {
      const reason = reasons.get(index);
      const isRewritten = rewritten.has(index);
      return {
        ...site,
        ...(reason && {
          outcome: "manual",
          recipe: null,
          repairs: false,
          changedFiles: [],
          reason,
          reasons: [reason],
          passedOver: [],
        }),
        written: isRewritten && mode === "migrate",
        excerpt: run.excerpts[index] ?? "",
        finding: site.message.replace(/: `npx uncast-codemod [^`]*`/, ""),
        isRewritten,
      };
    }),
    skipped: run.skipped,
    writes: fate.written
      .flatMap((unit) => unit.writes)
      .map((write) => ({ ...write, path: inDiff(write.path) }))
      .sort((a, b) => (a.path < b.path ? -1 : 1)),
  };
}
