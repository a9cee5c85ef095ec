// What keeps an edited text whole: its comments, its statement boundaries and its blank lines.
import ts from "typescript";
import { literalAround, statementBoundsOf } from "./landmarks.ts";
import type { Marks } from "./printer.ts";
import { indentAt, lineEndAt, lineStartAt, startsLine } from "./spans.ts";
import type { Splice } from "./text.ts";

/** `file` is the edited text, parsed. */
export function tidy(file: ts.SourceFile, { holes, statementStarts, orphans }: Marks): Splice[] {
  return [
    ...orphans.map(({ offset, text }) => rehome(file, offset, text)),
    ...semicolonGuards(file, statementStarts),
    ...closeHoles(file.text, holes, new Set(orphans.map(({ offset }) => offset))),
  ];
}

function rehome(file: ts.SourceFile, offset: number, comment: string): Splice {
  const { text } = file;
  const start = lineStartAt(text, offset);
  if (literalAround(file, start) ?? /^\s*\*/.test(text.slice(start, offset))) {
    const body = comment.startsWith("//")
      ? `/*${comment.slice(2).replaceAll("*/", "* /")} */`
      : comment;
    return { start: offset, end: offset, text: `${body} ` };
  }
  return {
    start,
    end: start,
    text: indentAt(text, offset).slice(0, offset - start) + comment + lineEndAt(text, offset),
  };
}

/** A line that starts with `(` or `[` continues the one above it, if that has no semicolon. No other needs one. */
function semicolonGuards(file: ts.SourceFile, offsets: readonly number[]): Splice[] {
  const scanner = ts.createScanner(file.languageVersion, true, file.languageVariant, file.text);
  const guarded = new Set<number>();
  const stray = new Set<number>();
  for (const offset of offsets) {
    scanner.resetTokenState(offset);
    scanner.scan();
    const start = scanner.getTokenStart();
    const { starts } = statementBoundsOf(file);
    const comments = ts.getLeadingCommentRanges(file.text, offset) ?? [];
    const isStart =
      starts.has(start) || starts.has(offset) || comments.some(({ pos }) => starts.has(pos));
    if (/[([`+\-/<]/.test(file.text.charAt(start)) && !isStart) guarded.add(start);
    const isGuarded = file.text[start - 1] === ";" && startsLine(file.text, start - 1);
    if (isGuarded && isStart && /[\w$]/.test(file.text.charAt(start))) stray.add(start);
  }
  return [
    ...[...guarded].map((start) => ({ start, end: start, text: ";" })),
    ...[...stray].map((end) => ({ start: end - 1, end, text: "" })),
  ];
}

/** Removes the lines that were emptied, and a blank line that is then one too many. */
function closeHoles(text: string, holes: readonly number[], filled: ReadonlySet<number>): Splice[] {
  const lineAt = (start: number) => text.slice(start, text.indexOf("\n", start) + 1 || text.length);
  const isBlank = (start: number) => start < text.length && lineAt(start).trim() === "";
  const splices: Splice[] = [];
  const runs: { start: number; end: number; isFilled: boolean }[] = [];
  for (const hole of holes.toSorted((a, b) => a - b)) {
    const start = lineStartAt(text, hole);
    if (lineAt(start).trim() !== "") {
      const gap = /^[ \t]+/.exec(text.slice(hole, hole + 80))?.[0] ?? "";
      if (hole === start || /[ \t]/.test(text.charAt(hole - 1)))
        splices.push({ start: hole, end: hole + gap.length, text: "" });
      continue;
    }
    const end = start + lineAt(start).length;
    const last = runs.at(-1);
    if (last && !last.isFilled && !filled.has(hole) && text.slice(last.end, start).trim() === "") {
      // One blank line between two holes is kept for now, as the line after both.
      const between = text.slice(last.end, start);
      last.end = end;
      if (between && !isBlank(end)) last.end -= lineEndAt(text, start).length;
    } else runs.push({ start, end, isFilled: filled.has(hole) });
  }
  for (const run of runs) {
    let { start, end } = run;
    const above = lineStartAt(text, Math.max(start - 1, 0));
    const opens = start === 0 || /[{[(]\s*$/.test(lineAt(above));
    const closes = end >= text.length || /^\s*[}\])]/.test(lineAt(end));
    if (!run.isFilled) {
      if (isBlank(end) && (opens || isBlank(above))) end += lineAt(end).length;
      else if (closes && start > 0 && isBlank(above)) start = above;
    }
    // The file ended without a line end, and still does.
    if (end >= text.length && !text.endsWith("\n") && start > 0)
      start -= lineEndAt(text, start).length;
    splices.push({ start, end, text: "" });
  }
  return splices;
}
