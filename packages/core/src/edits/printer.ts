// Makes the edits of one file, and notes the places that need tidying afterwards.
import ts from "typescript";
import type { Code, Quote, Span } from "../model/change.ts";
import { piecesOf, quotesIn } from "./code.ts";
import { commentsIn, literalAround, statementBoundsOf } from "./landmarks.ts";
import { type Authored, inTextOrder, isInsertion, isMadeIn } from "./merge.ts";
import { encloses, indentAt, lineEndAt } from "./spans.ts";
import { styleOf } from "./style.ts";
import { firstIndex, TracedText } from "./text.ts";

/** Offsets are those of the new text. */
export interface Marks {
  /** Code was removed here. */
  readonly holes: number[];
  /** If code follows, it is meant to begin a statement. */
  readonly statementStarts: number[];
  /** Comments that stood in code which is gone. */
  readonly orphans: { readonly offset: number; readonly text: string }[];
}

interface Context<Author> {
  readonly authors: readonly Author[];
  /** The edits in force: the file's, or also a quotation's own. */
  readonly edits: readonly Authored<Author>[];
  readonly origin: number;
}

/** What a quotation's lines start with in the original, and are to start with. */
type Shift = readonly [from: string, to: string];

const ONLY_A_TYPE = /^\/\*\*\s*@(?:type|extends|augments)\s*\{.*\}\s*\*\/$/s;
/** Moved away from its line, such a comment would suppress the wrong report, or be one itself. */
const FOR_ONE_LINE =
  /^\/[/*]\s*(?:eslint-disable-(?:next-)?line|@ts-(?:ignore|expect-error)|biome-ignore)\b/;

export class Printer<Author> {
  readonly text = new TracedText<Author>();
  readonly marks: Marks = { holes: [], statementStarts: [], orphans: [] };
  readonly #file: ts.SourceFile;
  readonly #open = new Set<Authored<Author>>();
  /** The starts of the comments that are quoted somewhere, or marked already. */
  readonly #quoted = new Set<number>();
  readonly #dropped: { readonly offset: number; readonly comment: Span }[] = [];

  constructor(file: ts.SourceFile, edits: readonly Authored<Author>[]) {
    this.#file = file;
    const whole = { file, start: -1, end: file.text.length + 1 };
    this.#printSpan(whole, { authors: [], edits, origin: 0 }, ["", ""]);
    for (const { offset, comment } of this.#dropped) {
      const text = file.text.slice(comment.start, comment.end);
      if (!this.#quoted.has(comment.start) && !ONLY_A_TYPE.test(text) && !FOR_ONE_LINE.test(text))
        this.marks.orphans.push({ offset, text });
      this.#quoted.add(comment.start);
    }
  }

  #printSpan(span: Span, context: Context<Author>, shift: Shift): void {
    const { edits } = context;
    let done = Math.max(span.start, 0);
    for (let index = firstIndex(edits, ({ start }) => start >= span.start); ; index++) {
      const edit = edits[index];
      if (!edit || edit.start >= span.end) break;
      if (edit.start < done || this.#open.has(edit) || !isMadeIn(span, edit)) continue;
      this.#copy({ ...span, start: done, end: edit.start }, context, shift);
      this.#printEdit(edit, span, context, shift);
      done = edit.end;
    }
    this.#copy({ ...span, start: done }, context, shift);
  }

  #copy(span: Span, { authors, origin }: Context<Author>, shift: Shift): void {
    const { file, start, end } = span;
    const isHere = file === this.#file;
    if (isHere && this.#open.size > 0)
      for (const one of commentsIn(span)) this.#quoted.add(one.start);
    const text = file.text.slice(start, end);
    let offset = start;
    for (const line of shift[0] === shift[1] ? [text] : text.split(/(?<=\n)/)) {
      const literal = offset > start ? literalAround(file, offset) : undefined;
      const isIndentation = offset > start && (!literal || ts.isJsxText(literal));
      const isShifted = isIndentation && !/^\r?\n/.test(line) && line.startsWith(shift[0]);
      const cut = isShifted ? shift[0].length : 0;
      if (isShifted) this.text.add(shift[1], { origin, isCopied: false, authors });
      this.text.add(line.slice(cut), {
        origin: isHere ? offset + cut : origin,
        isCopied: isHere,
        authors,
      });
      offset += line.length;
    }
  }

  #printEdit(
    edit: Authored<Author>,
    within: Span,
    outer: Context<Author>,
    [from, to]: Shift,
  ): void {
    const { file, alignWith } = edit;
    const before = this.text.length;
    const pieces = piecesOf(edit.code);
    const aligned = alignWith === undefined ? undefined : indentAt(file.text, alignWith);
    const indent = aligned?.startsWith(from) ? to + aligned.slice(from.length) : this.text.indent;
    const authors = edit.authors.length > 0 ? edit.authors : outer.authors;
    const origin = file === this.#file ? edit.start : outer.origin;
    this.#open.add(edit);
    this.#printCode(pieces, { ...outer, authors, origin }, indent);
    this.#open.delete(edit);

    const { marks } = this;
    const { starts, ends } = statementBoundsOf(file);
    const [first, last] = [pieces[0], pieces.at(-1)];
    const isBelow = alignWith !== undefined && starts.has(alignWith);
    const isAbove = isInsertion(edit) && typeof last === "string" && last.endsWith("\n");
    if (!first) marks.holes.push(before);
    // What stands beside a quotation's edge is new code, and no longer the next statement.
    const isFirst = starts.has(edit.start) && edit.start > within.start;
    const isLast = ends.has(edit.end) && edit.end < within.end;
    if (isFirst || isBelow) marks.statementStarts.push(before);
    if (isLast || isBelow || (isAbove && starts.has(edit.start)))
      marks.statementStarts.push(this.text.length);
    if (file !== this.#file || edit.dropsComments) return;
    const kept = quotesIn(edit.code);
    for (const comment of commentsIn(edit)) {
      if (!kept.some((one) => encloses(one, comment)))
        this.#dropped.push({ offset: before, comment });
    }
  }

  #printCode(code: Code, context: Context<Author>, indent: string): void {
    const { authors, origin } = context;
    const level = styleOf(this.#file).indent;
    for (const piece of joinTexts(code)) {
      if (typeof piece !== "string") {
        if (piece.kind === "indented") this.#printCode(piece.code, context, indent + level);
        else this.#printQuote(piece, context);
        continue;
      }
      const lineEnd = piece.includes("\n") ? lineEndAt(this.#file.text, origin) : "";
      const text = piece
        .replaceAll("\t", level)
        .replace(/\r?\n(?=(\n)?)/g, (_end, next?: string) => lineEnd + (next ? "" : indent));
      this.text.add(text, { origin, isCopied: false, authors });
    }
  }

  #printQuote(quote: Quote, context: Context<Author>): void {
    const { file, start, end } = quote;
    let edits = quote.isCopy ? [] : context.edits;
    if (quote.edits.length > 0) {
      const from = firstIndex(edits, (one) => one.start >= start);
      const within = edits.slice(
        from,
        firstIndex(edits, (one) => one.start > end),
      );
      edits = inTextOrder([...quote.edits.map((one) => ({ ...one, authors: [] })), ...within]);
    }
    const isLong = file.text.slice(start, end).includes("\n");
    const shift: Shift = isLong ? [indentAt(file.text, start), this.text.indent] : ["", ""];
    this.#printSpan(quote, { ...context, edits }, shift);
  }
}

/** With neighbouring texts made one, so that an empty line can be told from an indented one. */
function joinTexts(code: Code) {
  const pieces: ReturnType<typeof piecesOf> = [];
  for (const piece of piecesOf(code)) {
    const last = pieces.at(-1);
    if (typeof piece === "string" && typeof last === "string") pieces.splice(-1, 1, last + piece);
    else pieces.push(piece);
  }
  return pieces;
}
