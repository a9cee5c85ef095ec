import { groupBy } from "@uncast/core/base/collections";
import { OUTCOMES } from "../run.ts";
import { unifiedDiff } from "./diff.ts";
import { count, visible } from "./plain.ts";
import type { Report, ShownSite } from "./report.ts";

const MEANINGS = {
  safe: "`uncast-codemod migrate` rewrites it",
  unsafe: "Rewritten with `--unsafe`, if its assumption holds",
  manual: "Needs a person",
};

/** An inventory to paste into a ticket: a checklist by outcome, then by class. */
export function asMarkdown({ mode, sites, skipped, writes }: Report): string {
  const byOutcome = groupBy(sites, (site) => site.outcome);
  const files = count(new Set(sites.map((site) => site.file)).size, "file");
  const blocks = [
    `# uncast: ${sites.length > 0 ? `${count(sites.length, "site")} in ${files}` : "no sites"}`,
  ];
  if (sites.length > 0) {
    const rows = OUTCOMES.map(
      (name) => `| ${name} | ${byOutcome.get(name)?.length ?? 0} | ${MEANINGS[name]} |`,
    );
    blocks.push(["| Outcome | Sites | Meaning |", "| --- | ---: | --- |", ...rows].join("\n"));
  }
  for (const outcome of OUTCOMES) {
    const groups = groupBy(byOutcome.get(outcome) ?? [], (site) => site.group);
    if (groups.size > 0) blocks.push(`## ${outcome.charAt(0).toUpperCase()}${outcome.slice(1)}`);
    for (const [name, members] of [...groups].sort(([a], [b]) => a.localeCompare(b, "en"))) {
      blocks.push(`### ${code(name)}`, members.map(itemFor).join("\n"));
    }
  }
  if (skipped.length > 0) {
    const items = skipped.map(({ file, message }) => `- ${code(file)}: ${prose(message)}`);
    blocks.push("## Skipped files", items.join("\n"));
  }
  if (mode === "dry-run" && writes.length > 0) {
    const diff = writes
      .flatMap(unifiedDiff)
      .map((line) => visible(line.replace(/\r$/, "")))
      .join("\n");
    const fence = fenceFor(diff, 3);
    blocks.push("## Diff", `${fence}diff\n${diff}\n${fence}`);
  }
  return `${blocks.join("\n\n")}\n`;
}

function itemFor(site: ShownSite): string {
  const { file, line, rules, finding, recipe, repairs, reason, written } = site;
  const details = [
    recipe && `Recipe: ${code(recipe)}${repairs ? ", which repairs code that throws today" : ""}.`,
    reason &&
      `Reason (${code(reason.code)}, at ${code(`${reason.file}:${reason.line}`)}): ${prose(reason.message)}`,
    reason?.output && `Output: ${code(reason.output.replace(/\s+/g, " "))}`,
    reason?.advice && `What to do: ${prose(reason.advice)}`,
  ];
  const head = `- [${written ? "x" : " "}] ${code(`${file}:${line}`)} (${rules.join(", ")}): ${prose(finding)}`;
  return [head, ...details.flatMap((detail) => (detail ? `  - ${detail}` : []))].join("\n");
}

function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function code(text: string): string {
  const fence = fenceFor(text, 1);
  const pad = fence.length > 1 ? " " : "";
  return fence + pad + visible(text) + pad + fence;
}

/** A message keeps its `code` spans. All else that Markdown or HTML would act on is escaped. */
function prose(message: string): string {
  return visible(message.replace(/\s+/g, " ")).replace(
    /(?<!`)`[^`]+`(?!`)|[\\`*_[\]<>&|~#!@$]/g,
    (match) => (match.length > 1 ? match : `\\${match}`),
  );
}
