import { OBSTACLES, type Planned, type Rewrite, type Site, type Verdict } from "@uncast/core";
import { addTo, groupBy, unique } from "@uncast/core/base/collections";
import { placeOf, type Place } from "@uncast/core/model/reasons";
import type { Compiler } from "./load/compiler.ts";
import { relative } from "./load/paths.ts";
import type { Selection } from "./load/selection.ts";
import type { Part } from "./parts.ts";
import { EXCERPT_REACH, type ReportSite, type Run } from "./run.ts";
import type { Rendered } from "./verify/verify.ts";

interface Findings extends Rendered {
  readonly cwd: string;
  readonly compiler: Compiler;
  readonly selection: Selection;
  readonly selected: ReadonlySet<Site>;
  readonly verdicts: readonly Verdict[];
  readonly parts?: readonly Part[];
  readonly notes?: readonly string[];
  /** What the verify command printed, by the refusal that it caused. */
  readonly outputs?: ReadonlyMap<Verdict, string>;
}

/** Turns nodes and plans into plain data. */
export function describeRun(findings: Findings): Run {
  const {
    cwd,
    compiler,
    selection,
    selected,
    verdicts,
    rewrites,
    dropped,
    parts = [],
    notes = [],
    outputs,
  } = findings;
  const { workspace, sources } = compiler;
  const newFile =
    workspace.castHelper?.newText === undefined ? undefined : workspace.castHelper.path;
  const targets = new Set(selection.targets.map(({ path }) => path));
  const shown = (path: string) => relative(cwd, path) || ".";

  const refusals = new Map(
    dropped.flatMap((refusal) => refusal.sites.map((site) => [site, refusal])),
  );
  const written = new Map<Verdict, Rewrite[]>();
  for (const rewrite of rewrites) {
    for (const plan of rewrite.plans) addTo(written, plan, rewrite);
  }

  const entries = verdicts
    .flatMap((planned) => {
      const verdict = planned.sites.map((site) => refusals.get(site)).find(Boolean) ?? planned;
      const outcome = describeVerdict(verdict, written.get(verdict), shown, outputs?.get(verdict));
      const assumedAt = verdict.kind === "plan" ? assumptionsBySite(verdict, shown) : undefined;
      // A site outside the selection is listed where it is rewritten along with its group.
      const listed = planned.sites.filter(
        (site) => selected.has(site) || written.has(verdict) || outputs?.has(verdict),
      );
      return listed.map((site) => ({
        site,
        verdict,
        entry: {
          ...describeSite(site, shown),
          ...outcome,
          reason: assumedAt?.(site) ?? outcome.reason,
        },
      }));
    })
    .sort(
      ({ entry: a }, { entry: b }) =>
        byName(a.file, b.file) || a.line - b.line || a.column - b.column,
    );

  const units = unitsOf(rewrites, written).map((members) => ({
    members,
    sites: new Array<number>(),
  }));
  const unitOf = new Map<Verdict, number[]>(
    units.flatMap(({ members, sites }) =>
      members.flatMap(({ plans }) => plans.map((plan) => [plan, sites] as const)),
    ),
  );
  entries.forEach(({ verdict }, index) => unitOf.get(verdict)?.push(index));

  return {
    root: workspace.root,
    notes,
    parts: parts.map(({ plan, sites: [site] }) => {
      const at = site && describeSite(site, shown);
      return at ? `${plan.name} at ${at.file}:${at.line}` : plan.name;
    }),
    sites: entries.map(({ entry }) => entry),
    excerpts: entries.map(({ site, entry }) => {
      const starts = site.file.getLineStarts();
      const from = Math.max(starts[entry.line - 1] ?? 0, site.anchor.start - EXCERPT_REACH);
      const to = Math.min(starts[entry.line] ?? Infinity, site.anchor.start + EXCERPT_REACH);
      return site.file.text.slice(from, to).trimEnd();
    }),
    skipped: [...workspace.skipped]
      .filter(([path]) => selection.hasFile(path) || targets.has(path) || path.endsWith(".json"))
      .map(([path, message]) => ({ file: shown(path), message }))
      .sort((a, b) => byName(a.file, b.file)),
    units: units.map(({ members, sites }) => ({
      sites,
      writes: members.map(({ file: { fileName: path, text: before }, text }) => ({
        path,
        before: path === newFile ? null : sources.asSaved(path, before),
        after: sources.asSaved(path, text),
      })),
    })),
  };
}

function byName(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function describeSite({ file, anchor, rules, message }: Site, shown: (path: string) => string) {
  const start = file.getLineAndCharacterOfPosition(anchor.start);
  const end = file.getLineAndCharacterOfPosition(anchor.end);
  return {
    file: shown(file.fileName),
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    rules,
    message,
  };
}

function describeVerdict(
  verdict: Verdict,
  rewrites: readonly Rewrite[] | undefined,
  shown: (path: string) => string,
  output: string | undefined,
): Omit<ReportSite, keyof ReturnType<typeof describeSite>> {
  const group = verdict.name;
  if (verdict.kind === "refusal") {
    const reasons = verdict.obstacles.map(({ code, message, file, line }) => ({
      code,
      message,
      file: shown(file),
      line,
      advice: OBSTACLES[code],
      ...(output !== undefined && { output }),
    }));
    return {
      group,
      outcome: "manual",
      recipe: null,
      repairs: false,
      changedFiles: [],
      written: false,
      reason: reasons[0] ?? null,
      reasons,
    };
  }
  const { recipe, repairs, assumptions, changes } = verdict;
  const passedOver = verdict.passedOver.map(
    ({ recipe, obstacle: { code, message, file, line } }) => ({
      recipe,
      code,
      message,
      file: shown(file),
      line,
    }),
  );
  const files = new Set((rewrites ?? changes).map(({ file }) => file.fileName));
  return {
    group,
    outcome: assumptions.length > 0 ? "unsafe" : "safe",
    recipe,
    repairs,
    changedFiles: [...files].map(shown).sort(),
    written: false,
    reason: null,
    ...(passedOver.length > 0 && { passedOver }),
  };
}

/** A site states its own assumptions, and those of its group that no other site states. */
function assumptionsBySite({ sites, assumptions }: Planned, shown: (path: string) => string) {
  const keyOf = ({ file, line }: Place) => `${file}:${line}`;
  const byPlace = groupBy(assumptions, keyOf);
  const places = new Set(
    assumptions.length > 0 ? sites.map(({ node }) => keyOf(placeOf(node))) : [],
  );
  const shared = assumptions.filter((one) => !places.has(keyOf(one)));
  return ({ node }: Site): ReportSite["reason"] => {
    const stated = [...(byPlace.get(keyOf(placeOf(node))) ?? []), ...shared];
    const first = stated[0] ?? assumptions[0];
    if (!first) return null;
    const message = unique([first, ...stated].map((one) => one.message)).join(" ");
    return { code: first.code, message, file: shown(first.file), line: first.line };
  };
}

/** The rewrites, parted so that no plan has files in two parts. */
function unitsOf(
  rewrites: readonly Rewrite[],
  byPlan: ReadonlyMap<Verdict, Rewrite[]>,
): Rewrite[][] {
  const seen = new Set<Planned>();
  const placed = new Set<Rewrite>();
  return rewrites.flatMap((first) => {
    if (placed.has(first)) return [];
    const unit = new Set([first]);
    for (const rewrite of unit) {
      placed.add(rewrite);
      for (const plan of rewrite.plans.filter((other) => !seen.has(other))) {
        seen.add(plan);
        for (const next of byPlan.get(plan) ?? []) unit.add(next);
      }
    }
    return [[...unit].sort((a, b) => byName(a.file.fileName, b.file.fileName))];
  });
}
