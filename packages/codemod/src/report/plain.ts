/** Control characters, and the marks that reverse the direction of text, written as escapes. */
export function visible(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

const NAMES_SHOWN = 5;

/** "a.vue, b.vue, c.vue, d.vue, e.vue and 40 more". */
export function listed(names: readonly string[]): string {
  if (names.length <= NAMES_SHOWN + 1) return names.join(", ");
  return `${names.slice(0, NAMES_SHOWN).join(", ")} and ${names.length - NAMES_SHOWN} more`;
}

/** Breaks text at spaces, but not within `code` that fits on a line. */
export function wrap(text: string, width: number): string[] {
  const room = Math.max(width, 20);
  const words = (visible(text.replace(/\s+/g, " ")).match(/(?:`[^`]*`|\S)+/g) ?? []).flatMap(
    (word) => (word.length > room ? word.split(" ") : word),
  );
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= room)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** What a failing command printed, set off from the report's own words. */
export function outputLines(output: string | undefined): string[] {
  return output ? output.split("\n").map((line) => `> ${visible(line)}`.trimEnd()) : [];
}

/** Code that was skipped must not pass for clean. */
export function noSites(skipped: number): string {
  if (skipped === 0) return "No sites found.";
  return `The code that could be judged has no sites. ${count(skipped, "file")} ${skipped === 1 ? "was" : "were"} skipped.`;
}
