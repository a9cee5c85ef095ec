// A text under construction, which remembers where each part of it came from.

export interface Part<Author> {
  /** Where it starts in the new text. */
  readonly start: number;
  /** Where it starts in the old text; for new code, where its edit does. */
  readonly origin: number;
  readonly isCopied: boolean;
  /** Those whose edits made it, or hold it. */
  readonly authors: readonly Author[];
}

export class TracedText<Author> {
  length = 0;
  /** That of the last line. */
  indent = "";
  #isAtLineStart = true;
  readonly #texts: string[] = [];
  readonly #parts: Part<Author>[] = [];

  add(text: string, part: Omit<Part<Author>, "start">): void {
    if (!text) return;
    this.#parts.push({ ...part, start: this.length });
    this.#texts.push(text);
    this.length += text.length;
    const lineStart = text.lastIndexOf("\n") + 1;
    if (lineStart > 0) [this.indent, this.#isAtLineStart] = ["", true];
    if (!this.#isAtLineStart) return;
    const blanks = /^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? "";
    this.indent += blanks;
    this.#isAtLineStart = lineStart + blanks.length === text.length;
  }

  toString(): string {
    return this.#texts.join("");
  }

  trace(offset: number): { origin: number; authors: readonly Author[] } {
    const part = this.#parts[firstIndex(this.#parts, ({ start }) => start > offset) - 1];
    if (!part) return { origin: 0, authors: [] };
    return {
      origin: part.origin + (part.isCopied ? offset - part.start : 0),
      authors: part.authors,
    };
  }
}

/** The first index that passes, in a list where all later ones do. Its length if none does. */
export function firstIndex<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const item = items[middle];
    if (item !== undefined && passes(item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Where splices overlap, the later one starts at the end of the earlier. */
export function spliced(text: string, splices: readonly Splice[]): TracedText<never> {
  const result = new TracedText<never>();
  let done = 0;
  const copyTo = (end: number) => {
    result.add(text.slice(done, end), { origin: done, isCopied: true, authors: [] });
  };
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    copyTo(splice.start);
    result.add(splice.text, { origin: splice.start, isCopied: false, authors: [] });
    done = Math.max(done, splice.end);
  }
  copyTo(text.length);
  return result;
}
