// The notation that the generators share. Code is written once for all languages: `«...»` is kept
// only in TypeScript and `‹...›` only in JavaScript.
import fc from "fast-check";

/** Declarations and a site, and the words by which a use can speak of them. */
export interface Scene {
  /** Top-level code. A layout may put each part in a file of its own. */
  parts: string[];
  /** Statements that end with the site. They may go inside a function, together with the uses. */
  setup: string;
  /** `$x`: what the site yields. */
  subject: string;
  /** `$o`: another hold on the same state, such as the object from before the site. */
  other: string;
  /** `$m`: a method that can be called with no argument or with a string. */
  method: string;
  /** `$f`: a member that holds a number. */
  field: string;
  /** `$C`: the class that the subject passes for. */
  type: string;
  /** Uses that every program with this scene makes. */
  uses: string[];
  /** Asks for a recipe that the planner would seldom get to. */
  recipe?: "adapter" | undefined;
}

/** Names that each program has a spelling of its own for, so that many can share a project. */
export const OWN_NAMES =
  /\b(Crate|crate|Gift|gift|Prize|Deluxe|Holder|Wrapper|Service|Courier|deliver|size|tags|label|grow|wrap|extra|half|held|inner)\b/g;

export function cast(value: string, type: string) {
  return `‹/** @type {${type}} */ ›(${value}« as ${type}»)`;
}

export function untyped(value: string) {
  return `«(»${value}« as any)»`;
}

function indent(code: string) {
  return code.replace(/^(?=.)/gm, "  ");
}

export function braced(head: string, ...lines: (string | undefined)[]) {
  return `${head} {\n${indent(lines.filter(Boolean).join("\n"))}\n}`;
}

/** One of `usual`, or in `percent` of the cases one of `odd`. It shrinks towards the usual. */
export function mostly<T>(usual: T[], odd: T[], percent: number) {
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constantFrom(...usual), weight: 100 - percent },
    { arbitrary: fc.constantFrom(...odd), weight: percent },
  );
}
