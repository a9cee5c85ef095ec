import { diffArrays } from "diff";
import type { FileWrite } from "../run.ts";

const CONTEXT = 3;

/** Myers' algorithm is quadratic in the number of edits, so longer stretches are split first. */
const MAX_EDITS = 200;

type Line = readonly [sign: " " | "-" | "+", text: string];

/** The lines of a unified diff that `git apply` takes. A carriage return stays on its line. */
export function unifiedDiff({ path, before, after }: FileWrite): string[] {
  const lines = compare(linesOf(before ?? ""), linesOf(after));
  const isShown = (index: number) =>
    lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some(([sign]) => sign !== " ");

  const output = [
    `--- ${before === null ? "/dev/null" : fileName(`a/${path}`)}`,
    `+++ ${fileName(`b/${path}`)}`,
  ];
  let [oldLine, newLine] = [1, 1];
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const shown = isShown(start);
    while (end < lines.length && isShown(end) === shown) end++;
    const hunk = lines.slice(start, end);
    const oldCount = hunk.filter(([sign]) => sign !== "+").length;
    const newCount = hunk.filter(([sign]) => sign !== "-").length;
    if (shown) {
      output.push(`@@ -${range(oldLine, oldCount)} +${range(newLine, newCount)} @@`);
      for (const [sign, text] of hunk) {
        output.push(sign + text.replace(/\n$/, ""));
        if (!text.endsWith("\n")) output.push("\\ No newline at end of file");
      }
    }
    oldLine += oldCount;
    newLine += newCount;
  }
  return output;
}

/** As git writes it: in C's quotes if need be, or with a tab to show where a name with spaces ends. */
function fileName(path: string): string {
  const escaped = path.replace(/["\\]|[^ -\u{10FFFF}]/gu, (character) => {
    return `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  });
  if (escaped !== path) return `"${escaped}"`;
  return path.includes(" ") ? `${path}\t` : path;
}

function range(first: number, length: number): string {
  return `${length === 0 ? first - 1 : first},${length}`;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function compare(before: string[], after: string[]): Line[] {
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (changes) {
    return changes.flatMap(({ added, removed, value }) =>
      value.map((text): Line => [added ? "+" : removed ? "-" : " ", text]),
    );
  }
  const [i, j] = middleOf(before, after);
  return [
    ...compare(before.slice(0, i), after.slice(0, j)),
    ...compare(before.slice(i), after.slice(j)),
  ];
}

/** Where to split both sides: at a line near the middle that each has once, or else in half. */
function middleOf(before: readonly string[], after: readonly string[]): [number, number] {
  const [inBefore, inAfter] = [uniqueLines(before), uniqueLines(after)];
  const quarter = Math.ceil(before.length / 4);
  for (let i = quarter; i < before.length - quarter; i++) {
    const text = before[i] ?? "";
    const j = inAfter.get(text);
    if (j !== undefined && inBefore.get(text) === i) return [i, j];
  }
  return [before.length >> 1, after.length >> 1];
}

function uniqueLines(lines: readonly string[]): Map<string, number | undefined> {
  const places = new Map<string, number | undefined>();
  lines.forEach((text, index) => places.set(text, places.has(text) ? undefined : index));
  return places;
}
