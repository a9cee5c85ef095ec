import { count, outputLines, visible, wrap } from "../report/plain.ts";
import type { ReportSite } from "../run.ts";

// jscodeshift starts each report with " REP " and the file's name.

export function rewrittenText(site: ReportSite, others: readonly string[], dry: boolean): string {
  return report(`${headOf(site)} ${dry ? "would be " : ""}rewritten (${String(site.recipe)})`, [
    site.reason?.message,
    others.length > 0 ? `Also ${dry ? "changes" : "wrote"} ${others.join(", ")}.` : undefined,
  ]);
}

export function leftText(site: ReportSite): string {
  const { reason, outcome, recipe } = site;
  return report(`${headOf(site)} left (${outcome})`, [
    reason ? `${reason.message} (${reason.file}:${reason.line})` : undefined,
    outcome === "unsafe" ? `--unsafe=true rewrites it with ${String(recipe)}.` : reason?.advice,
    ...outputLines(reason?.output),
  ]);
}

export function staleText(site: ReportSite, why: string): string {
  return report(`${headOf(site)} left`, [why]);
}

export function skippedText(message: string): string {
  return report("skipped", [message]);
}

export function summaryText(
  counts: Record<"rewritten" | "files" | "stale" | "unsafe" | "manual" | "skipped", number>,
  dry: boolean,
): string {
  const { rewritten, files, stale, unsafe, manual, skipped } = counts;
  const done = `${count(rewritten, "site")} ${dry ? "would be " : ""}rewritten`;
  return report(files > 0 ? `${done}, in ${count(files, "file")}` : done, [
    unsafe > 0 ? `${count(unsafe, "site")} left for --unsafe=true.` : undefined,
    manual > 0 ? `${count(manual, "site")} left to rewrite by hand.` : undefined,
    stale > 0 ? `${count(stale, "site")} left for another run.` : undefined,
    skipped > 0 ? `${count(skipped, "file")} skipped.` : undefined,
  ]);
}

function headOf({ line, column, group }: ReportSite): string {
  return `${line}:${column} ${group}`;
}

function report(head: string, details: readonly (string | undefined)[]): string {
  const lines = details.flatMap((detail) => (detail === undefined ? [] : wrap(detail, 75)));
  return [visible(head), ...lines].join("\n     ");
}
