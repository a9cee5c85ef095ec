// Turns plans into new texts.
import ts from "typescript";
import { addTo, groupBy, unique } from "../base/collections.ts";
import type { Change } from "../model/change.ts";
import type { Planned, Refused } from "../model/plan.ts";
import type { Project } from "../model/project.ts";
import { obstacle, type Place } from "../model/reasons.ts";
import { importSplices } from "./imports.ts";
import { clashesIn, merge } from "./merge.ts";
import { collide } from "./naming.ts";
import { Printer } from "./printer.ts";
import { type Splice, spliced } from "./text.ts";
import { tidy } from "./tidy.ts";
import { lineBreaks } from "./wrapping.ts";

export interface Rewrite {
  readonly file: ts.SourceFile;
  readonly text: string;
  readonly plans: readonly Planned[];
  /** Where the code at an offset of the new text stood; for new code, where its edit began. */
  originalOffset(offset: number): number;
  /** The plans that wrote the code at an offset of the new text. */
  plansAt(offset: number): readonly Planned[];
}

type Asked = readonly [Change, Planned];

/** Of two plans that cannot both be written, the later one is dropped. */
export function render(plans: readonly Planned[], project: Project) {
  const rank = new Map(plans.map((plan, index) => [plan, index]));
  const dropped = new Map<Planned, Refused>();
  for (;;) {
    const asked = plans
      .filter((plan) => !dropped.has(plan))
      .flatMap((plan) => plan.changes.map((change): Asked => [change, plan]));
    const byFile = [...groupBy(asked, ([change]) => change.file)];
    const conflicts = byFile.flatMap(([file, changes]) => conflictsIn(file, changes));
    if (conflicts.length === 0) {
      const rewrites = byFile.map(([file, changes]) => rewrite(file, changes, project));
      return {
        rewrites: rewrites.filter(({ file, text }) => text !== file.text),
        dropped: [...dropped.values()],
      };
    }
    for (const { rivals, place } of conflicts) {
      const [loser, winner] = rivals.toSorted((a, b) => (rank.get(b) ?? 0) - (rank.get(a) ?? 0));
      if (!loser || rivals.some((plan) => dropped.has(plan))) continue;
      const reason = winner
        ? obstacle("overlap", place, `The rewrite of \`${winner.name}\` changes the same code.`)
        : obstacle("internal-error", place, "Two edits of this rewrite overlap.");
      dropped.set(loser, {
        kind: "refusal",
        name: loser.name,
        sites: loser.sites,
        obstacles: [reason],
      });
    }
  }
}

function editsOf(changes: readonly Asked[]) {
  return merge(
    changes.flatMap(([change, plan]) => (change.kind === "edit" ? [[change, plan] as const] : [])),
  );
}

function conflictsIn(file: ts.SourceFile, changes: readonly Asked[]) {
  const placeAt = (offset: number): Place => ({
    file: file.fileName,
    line: file.getLineAndCharacterOfPosition(offset).line + 1,
  });
  const conflicts = clashesIn(editsOf(changes)).map(([outer, inner]) => ({
    rivals: unique([...outer.authors, ...inner.authors]),
    place: placeAt(inner.start),
  }));
  const imports = new Map<string, { source: string; plan: Planned }[]>();
  for (const [change, plan] of changes) {
    if (change.kind === "import")
      addTo(imports, change.local, { source: `${change.specifier} ${change.name ?? ""}`, plan });
  }
  for (const [first, ...rest] of imports.values()) {
    const other = rest.find(({ source }) => source !== first?.source);
    if (first && other)
      conflicts.push({ rivals: unique([first.plan, other.plan]), place: placeAt(0) });
  }
  const declared = changes.flatMap(([change, plan]) =>
    change.kind === "declare" ? [{ change, plan }] : [],
  );
  for (const [index, { change, plan }] of declared.entries()) {
    const other = declared
      .slice(0, index)
      .find((one) => one.plan !== plan && collide(one.change, change));
    if (other)
      conflicts.push({ rivals: [other.plan, plan], place: placeAt(change.scope.getStart()) });
  }
  return conflicts;
}

function rewrite(file: ts.SourceFile, changes: readonly Asked[], project: Project): Rewrite {
  const [first, second, third, last] = stagesOf(file, changes, project);
  const trace = (offset: number) =>
    first.trace(second.trace(third.trace(last.trace(offset).origin).origin).origin);
  return {
    file,
    text: last.toString(),
    plans: unique(changes.map(([, plan]) => plan)),
    originalOffset: (offset) => trace(offset).origin,
    plansAt: (offset) => trace(offset).authors,
  };
}

/** The text with its edits, then its imports, then tidied, then wrapped. Kept apart, so that no `Rewrite` holds the trees. */
function stagesOf(file: ts.SourceFile, changes: readonly Asked[], project: Project) {
  const { text: first, marks } = new Printer(file, editsOf(changes));
  const parse = (text: string) =>
    ts.createSourceFile(file.fileName, text, ts.ScriptTarget.Latest, true);
  const edited = parse(first.toString());
  const needs = changes.flatMap(([change]) =>
    change.kind === "import" || change.kind === "unimport" ? [change] : [],
  );
  const imports = importSplices(file, edited, needs, project);
  const second = spliced(edited.text, imports);

  // The marks are moved past the changed imports, since a removed import leaves a hole too.
  const moved = (offset: number) =>
    imports.reduce((sum, one) => (one.end <= offset ? sum + growthOf(one) : sum), offset);
  const holes = imports.filter(({ text }) => !text).map(({ end }) => end);
  const imported = second.toString();
  let tree = imports.length > 0 ? undefined : edited;
  const third = spliced(
    imported,
    tidy(imported, () => (tree ??= parse(imported)), {
      holes: [...marks.holes, ...holes].map(moved),
      statementStarts: marks.statementStarts.map(moved),
      orphans: marks.orphans.map(({ offset, text }) => ({ offset: moved(offset), text })),
    }),
  );
  const tidied = third.toString();
  let tidyTree: ts.SourceFile | undefined;
  const breaks = lineBreaks(file, tidied, () => (tidyTree ??= parse(tidied)));
  return [first, second, third, spliced(tidied, breaks)] as const;
}

function growthOf({ start, end, text }: Splice): number {
  return text.length - (end - start);
}
