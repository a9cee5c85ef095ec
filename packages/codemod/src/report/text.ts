import { groupBy } from "@uncast/core/base/collections";
import type { Colors } from "picocolors/types.js";
import { type Outcome, OUTCOMES } from "../run.ts";
import { unifiedDiff } from "./diff.ts";
import { codeFrame } from "./frame.ts";
import { count, listed, noSites, outputLines, visible, wrap } from "./plain.ts";
import type { Report, ShownSite } from "./report.ts";

export interface TextStyle {
  readonly colors: Colors;
  readonly width: number;
  readonly isTerminal: boolean;
  /** The command line that migrates the same sites, with these flags added. */
  readonly migrateWith: (...flags: string[]) => string;
}

const SCREENFUL = 50;
const TOTALS_SHOWN = 10;

const COLOURS = { safe: "green", unsafe: "yellow", manual: "red" } as const;

export function asText(report: Report, style: TextStyle): string {
  const { mode, sites, writes } = report;
  const entries = sites.filter((site) => !site.isRewritten).map((site) => entry(site, style));
  const isLong = mode === "check" && entries.flat().length > SCREENFUL;
  const blocks = [
    ...(isLong ? [summary(report, style), ...totals(report, style), nextSteps(report, style)] : []),
    ...(mode === "dry-run" ? writes.map((write) => colouredDiff(unifiedDiff(write), style)) : []),
    ...entries,
    rewrites(report, style),
    skippedFiles(report, style),
    summary(report, style),
    nextSteps(report, style),
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}

function colouredDiff(lines: readonly string[], { colors, isTerminal }: TextStyle): string[] {
  // In a pipe the diff is a patch, which needs every character of its files and no other.
  if (!isTerminal) return [...lines];
  const paints = new Map([
    ["+", colors.green],
    ["-", colors.red],
    ["@", colors.cyan],
  ]);
  return lines.map((line, index) => {
    const paint = index < 2 ? colors.bold : (paints.get(line.charAt(0)) ?? String);
    return paint(visible(line.replace(/\r$/, "")));
  });
}

function indented(text: string, by: number, { width }: TextStyle): string[] {
  return wrap(text, width - by).map((line) => " ".repeat(by) + line);
}

function label(outcome: Outcome, { colors }: TextStyle, width = 0): string {
  return colors[COLOURS[outcome]](colors.bold(outcome.padEnd(width)));
}

function entry(site: ShownSite, style: TextStyle): string[] {
  const { colors, width } = style;
  const { file, line, column, rules, finding, outcome, recipe, repairs, reason } = site;
  const place = visible(`${file}:${line}:${column}`);
  const names = rules.join(", ");
  const gap = place.length + names.length + 2 > width ? "\n  " : "  ";
  const how = recipe ? `${recipe}${repairs ? ", repairs code that throws" : ""}` : reason?.code;
  return [
    colors.bold(place) + gap + colors.dim(names),
    ...indented(finding, 2, style),
    "",
    ...codeFrame(site, width - 2, colors).map((text) => `  ${text}`),
    `  ${label(outcome, style)} ${colors.dim(`(${how ?? ""})`)}`,
    ...(reason ? indented(`${reason.file}:${reason.line}: ${reason.message}`, 4, style) : []),
    ...outputLines(reason?.output).map((text) => `    ${colors.dim(text)}`),
    ...indented(reason?.advice ? `What to do: ${reason.advice}` : "", 4, style).map((text) =>
      colors.cyan(text),
    ),
    ...passedOver(site, 4, style),
  ];
}

/** Only the best of the recipes that were passed over. The JSON report has them all. */
function passedOver(
  { passedOver: [best] = [] }: ShownSite,
  by: number,
  style: TextStyle,
): string[] {
  const text = best ? `Not ${best.recipe}: ${best.file}:${best.line}: ${best.message}` : "";
  return indented(text, by, style).map((line) => style.colors.dim(line));
}

function totals({ sites }: Report, { colors }: TextStyle): string[][] {
  const { length: digits } = String(sites.length);
  const table = (title: string, groups: ReadonlyMap<string, readonly ShownSite[]>) => {
    const ranked = [...groups].sort(([, a], [, b]) => b.length - a.length);
    const rows = ranked.slice(0, TOTALS_SHOWN).map(([name, members]) => {
      const outcomes = OUTCOMES.flatMap((outcome) => {
        const { length } = members.filter((site) => site.outcome === outcome);
        if (length === 0) return [];
        return length === members.length ? outcome : `${length} ${outcome}`;
      });
      return `  ${String(members.length).padStart(digits)} ${visible(name)} ${colors.dim(`(${outcomes.join(", ")})`)}`;
    });
    const more = ranked.length > rows.length ? [`  and ${ranked.length - rows.length} more`] : [];
    return rows.length > 0 ? [colors.bold(title), ...rows, ...more] : [];
  };
  const explained = sites.filter(({ reason }) => reason);
  return [
    table(
      "By class",
      groupBy(sites, ({ group }) => group),
    ),
    table(
      "By reason",
      groupBy(explained, ({ reason }) => reason?.code ?? ""),
    ),
  ];
}

/** A short entry for each group: its code is in the diff, or in the files. */
function rewrites({ mode, sites }: Report, style: TextStyle): string[] {
  const groups = groupBy(
    sites.filter((site) => site.isRewritten),
    ({ group, recipe, reason, changedFiles }) =>
      [group, recipe, reason?.message, changedFiles.length, changedFiles[0]].join(),
  );
  const lines = [...groups.values()].flatMap((members) => {
    const [first] = members;
    if (!first) return [];
    const { group, outcome, recipe, reason, repairs, file, line } = first;
    const more = members.length > 1 ? ` and ${count(members.length - 1, "more site")}` : "";
    const notes = [
      `${file}:${line}${more}.`,
      repairs && "Repairs code that threw.",
      reason?.message,
    ];
    return [
      `  ${label(outcome, style, 6)}  ${style.colors.bold(visible(group))} ${style.colors.dim(`(${recipe ?? ""})`)}`,
      ...indented(notes.filter(Boolean).join(" "), 10, style),
      ...passedOver(first, 10, style),
    ];
  });
  const title = mode === "migrate" ? "Rewritten" : "Would be rewritten";
  return lines.length > 0 ? [style.colors.bold(title), ...lines] : [];
}

function skippedFiles({ skipped }: Report, style: TextStyle): string[] {
  const lines = [...groupBy(skipped, ({ message }) => message)].flatMap(([message, files]) => [
    ...indented(listed(files.map(({ file }) => file)), 2, style),
    ...indented(message, 4, style).map((text) => style.colors.dim(text)),
  ]);
  return lines.length > 0
    ? [style.colors.bold(`Skipped ${count(skipped.length, "file")}`), ...lines]
    : [];
}

function summary({ mode, sites, writes, skipped }: Report, style: TextStyle): string[] {
  if (sites.length === 0) {
    return [style.colors[skipped.length > 0 ? "yellow" : "green"](noSites(skipped.length))];
  }
  const done = mode === "migrate" ? "rewritten" : "would be rewritten";
  const pending = {
    safe: mode === "check" ? "can be rewritten" : "not written",
    unsafe: "can be rewritten with --unsafe, if the assumption holds",
    manual: "to rewrite by hand",
  };
  const rows = OUTCOMES.flatMap((outcome) => {
    const members = sites.filter((site) => site.outcome === outcome);
    if (members.length === 0) return [];
    const fate = members.some((site) => site.isRewritten) ? done : pending[outcome];
    const amount = String(members.length).padStart(String(sites.length).length);
    return `  ${amount} ${label(outcome, style, 6)}  ${fate}`;
  });
  const found = `${count(sites.length, "site")} in ${count(new Set(sites.map(({ file }) => file)).size, "file")}.`;
  const changed = `${count(writes.length, "file")} ${mode === "migrate" ? "changed" : "would change"}.`;
  return [style.colors.bold(mode === "check" ? found : `${found} ${changed}`), ...rows];
}

function nextSteps({ mode, sites, writes }: Report, { colors, migrateWith }: TextStyle): string[] {
  const isLeft = (outcome: Outcome) =>
    sites.some((site) => site.outcome === outcome && !site.isRewritten);
  const steps = [
    mode === "check" && isLeft("safe") && ["To see the safe rewrites:", migrateWith("--dry-run")],
    mode === "dry-run" && writes.length > 0 && ["To write these changes:", migrateWith()],
    mode === "dry-run" &&
      sites.some((site) => site.outcome === "unsafe" && site.isRewritten) && [
        "To write those that your tests accept:",
        migrateWith("--verify", "npm test", "--keep-passing"),
      ],
    isLeft("unsafe") && ["To see the unsafe rewrites too:", migrateWith("--unsafe", "--dry-run")],
  ];
  return steps.flatMap((step) =>
    step ? [step[0] ?? "", `  ${colors.cyan(visible(step[1] ?? ""))}`] : [],
  );
}
