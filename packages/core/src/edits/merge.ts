// Merges the edits of several plans, and finds the plans that cannot be written together.
import { addTo } from "../base/collections.ts";
import type { Edit, Quote, Span } from "../model/change.ts";
import { keyOfCode, quotesIn } from "./code.ts";
import { encloses } from "./spans.ts";

export interface Authored<Author> extends Edit {
  readonly authors: Author[];
}

export function isInsertion({ start, end }: Span): boolean {
  return start === end;
}

/** Whether an edit is made in a span's text. An insertion at either end is not. */
export function isMadeIn(span: Span, edit: Edit): boolean {
  if (!isInsertion(edit)) return encloses(span, edit);
  return span.file === edit.file && span.start < edit.start && edit.end < span.end;
}

function wraps(edit: Edit): boolean {
  return quotesIn(edit.code).some((one) => encloses(one, edit));
}

/** In the order of the text, each before those inside it. */
export function inTextOrder<One extends Edit>(edits: readonly One[]): One[] {
  return edits.toSorted(
    (a, b) =>
      a.start - b.start ||
      Number(isInsertion(b)) - Number(isInsertion(a)) ||
      b.end - a.end ||
      Number(wraps(b)) - Number(wraps(a)),
  );
}

/** The edits of one file in text order, with equal ones made one. */
export function merge<Author>(edits: readonly (readonly [Edit, Author])[]): Authored<Author>[] {
  const merged = new Map<string, Authored<Author>>();
  for (const [edit, author] of edits) {
    const key = `${edit.start}-${edit.end}:${keyOfCode(edit.code)}`;
    const known = merged.get(key);
    if (!known) merged.set(key, { ...edit, authors: [author] });
    else if (known.authors.at(-1) !== author) known.authors.push(author);
  }
  return inTextOrder([...merged.values()]);
}

/** Pairs of which the second would cut across the first, or be lost in text that it drops. */
export function clashesIn<Author>(edits: readonly Authored<Author>[]) {
  const quotes = new Map<Author, Quote[]>();
  for (const { code, authors } of edits)
    for (const one of quotesIn(code)) for (const author of authors) addTo(quotes, author, one);
  const isKept = (outer: Authored<Author>, inner: Edit) => {
    const keeps = (one: Quote) => isMadeIn(one, inner);
    const moves = (one: Quote) => encloses(outer, one) && keeps(one);
    return (
      quotesIn(outer.code).some(keeps) || outer.authors.some((one) => quotes.get(one)?.some(moves))
    );
  };

  const clashes: [Authored<Author>, Authored<Author>][] = [];
  const open: Authored<Author>[] = [];
  for (const edit of edits) {
    while ((open.at(-1)?.end ?? Infinity) <= edit.start) open.pop();
    const outer = open.at(-1);
    if (outer) {
      const isSameSpan = outer.start === edit.start && outer.end === edit.end;
      // A plan may edit code and also drop it.
      const isOwn = !isSameSpan && edit.authors.every((one) => outer.authors.includes(one));
      if (!encloses(outer, edit) || !(isOwn || isKept(outer, edit))) clashes.push([outer, edit]);
    }
    if (!isInsertion(edit)) open.push(edit);
  }
  return clashes;
}
