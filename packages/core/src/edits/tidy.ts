// What keeps an edited text whole: its comments, its statement boundaries and its blank lines.
import ts from "typescript";
import { literalAround, statementBoundsOf } from "./landmarks.ts";
import type { Marks } from "./printer.ts";
import { indentAt, lineEndAt, lineStartAt, startsLine } from "./spans.ts";
import type { Splice } from "./text.ts";

/** `parsed` gives the tree of the edited text, which few edits need. */
export function tidy(
  text: string,
  parsed: () => ts.SourceFile,
  { holes, statementStarts, orphans }: Marks,
): Splice[] {
  return [
    ...orphans.map((orphan) => rehome(parsed(), orphan.offset, orphan.text)),
    ...semicolonGuards(text, parsed, statementStarts),
    ...closeHoles(text, holes, new Set(orphans.map(({ offset }) => offset))),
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

/** A line that starts with `(` or `[` continues the one above it, if that has no semicolon. */
function semicolonGuards(
  text: string,
  parsed: () => ts.SourceFile,
  offsets: readonly number[],
): Splice[] {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text);
  const guarded = new Set<number>();
  const stray = new Set<number>();
  for (const offset of offsets) {
    scanner.resetTokenState(offset);
    scanner.scan();
    const start = scanner.getTokenStart();
    const isStart = () => {
      const { starts } = statementBoundsOf(parsed());
      const comments = ts.getLeadingCommentRanges(text, offset) ?? [];
      return starts.has(start) || starts.has(offset) || comments.some(({ pos }) => starts.has(pos));
    };
    if (/[([`+\-/<]/.test(text.charAt(start)) && !isStart()) guarded.add(start);
    const isGuarded = text[start - 1] === ";" && startsLine(text, start - 1);
    // Below `while (next())`, the semicolon is the loop's body.
    const isBody = () => statementBoundsOf(parsed()).emptyBodies.has(start);
    if (isGuarded && /[\w$]/.test(text.charAt(start)) && isStart() && !isBody()) stray.add(start);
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
