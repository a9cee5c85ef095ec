// A comment that calls the object a Proxy would be wrong once it is none.
import ts from "typescript";
import { replace } from "../../edits/change.ts";
import { commentsIn } from "../../edits/landmarks.ts";
import { upperFirst } from "../../edits/naming.ts";
import { spanOf, withComments } from "../../edits/spans.ts";
import type { Edit } from "../../model/change.ts";

/** "Proxy", and not the "proxy" of a network: with its article, and without a noun after it. */
const MENTION =
  /(?:\b([Aa]n?) )?(?:(?<![\w.`])Proxy(?: object)?|(?<=\b[Ll]azy )proxy)(?![\w(`-]|\.\w)/g;

/** Puts `noun` in the place of "Proxy", in the comments directly above the statement that makes it. */
export function restateComments(statement: ts.Statement | undefined, noun: string): Edit[] {
  if (!statement) return [];
  const above = { ...withComments(statement), end: spanOf(statement).start };
  return commentsIn(above).flatMap(({ file, start, end }) => {
    const text = file.text.slice(start, end);
    return [...text.matchAll(MENTION)].map(({ 0: mention, 1: article, index }) => {
      const startsSentence = /(?:^\W*|[.!?]\W+)$/.test(text.slice(0, index));
      const words = article ? `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}` : noun;
      const span = { file, start: start + index, end: start + index + mention.length };
      return replace(span, startsSentence && /^\p{Lu}/u.test(mention) ? upperFirst(words) : words);
    });
  });
}
