// A comment that calls the object a Proxy would be wrong once it is none.
import ts from "typescript";
import { replace } from "../../edits/change.ts";
import { commentsIn } from "../../edits/landmarks.ts";
import { upperFirst } from "../../edits/naming.ts";
import { spanOf, withComments } from "../../edits/spans.ts";
import type { Edit, Span } from "../../model/change.ts";

/** "Proxy", and not the "proxy" of a network: with its article, and without a noun after it. */
const MENTION =
  /(?:\b([Aa]n?) )?(?:(?<![\w.`])Proxy(?: object)?|(?<=\b[Ll]azy )proxy)(?![\w(`-]|\.\w)/g;

/** Puts `noun` in the place of "Proxy", in the comments directly above the statement that makes it. */
export function restateComments(statement: ts.Statement | undefined, noun: string): Edit[] {
  if (!statement) return [];
  return commentsIn(spanAbove(statement)).flatMap(({ file, start, end }) => {
    const text = file.text.slice(start, end);
    return [...text.matchAll(MENTION)].map(({ 0: mention, 1: article, index }) => {
      const startsSentence = /(?:^\W*|[.!?]\W+)$/.test(text.slice(0, index));
      const words = article ? `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}` : noun;
      const span = { file, start: start + index, end: start + index + mention.length };
      return replace(span, startsSentence && /^\p{Lu}/u.test(mention) ? upperFirst(words) : words);
    });
  });
}

export function spanAbove(statement: ts.Statement): Span {
  return { ...withComments(statement), end: spanOf(statement).start };
}

/** Tags and directives. */
const ABOUT_THE_DECLARATION =
  /^\/\*\*[^]*@(?:deprecated|type)\b|eslint-disable-next-line|biome-ignore|@ts-/;
/** Not a "legacy database", nor mail that is "forwarded to support". */
const ABOUT_THE_ALIAS =
  /\b(?:alias|backwards?\b|compat(?:ibility)?\b|convenien|drop-in|shorthand|(?:existing|old|legacy) (?:call|code|export|import|name)|(?:forward|delegat)(?:e|e?s|ing)? (?:to|all|each|every|calls|propert))/i;
const NETWORK_PROXY =
  /\b(?:https?|reverse|corporate|cors|socks5?)[ -]prox\w+|\bproxy (?:server|url|host|port|agent)/gi;
const ABOUT_LAZINESS = /\b(?:laz[iy]|defer|first|until|build|import)/i;

/**
 * The comments above a Proxy that also hold for the getter which it called, such as why the object
 * is lazy. One that speaks of the Proxy itself, or has one of the `names` as code, does not.
 */
export function commentsForGetter(statement: ts.Statement, names: readonly string[]): Span[] {
  const textOf = ({ file, start, end }: Span) => file.text.slice(start, end);
  const isStale = (text: string) =>
    ABOUT_THE_ALIAS.test(text) ||
    /\bprox[iy]/i.test(
      (ABOUT_LAZINESS.test(text) ? text.replace(MENTION, "") : text).replace(NETWORK_PROXY, ""),
    ) ||
    (text.match(/(?<=`)[\w$]+|[\w$]+(?=\(|\.\w)/g) ?? []).some((word) => names.includes(word));
  const comments = commentsIn(spanAbove(statement)).filter(
    (one) => !ABOUT_THE_DECLARATION.test(textOf(one)),
  );
  // A sentence may run over several line comments, so those stay or go together.
  const lines = comments.filter((one) => textOf(one).startsWith("//"));
  return comments.filter(
    (one) => !isStale((lines.includes(one) ? lines : [one]).map(textOf).join(" ")),
  );
}
