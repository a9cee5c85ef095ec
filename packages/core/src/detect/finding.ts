import type { ParsedSource } from "../ast/estree/scopes.ts";
import type { AST, Node } from "../ast/estree/tree.ts";

/** Offsets into the file's text. */
export type Range = readonly [start: number, end: number];

/** The values of a template's `{{placeholders}}`. */
export type MessageData = Readonly<Record<string, string>>;

/** One report, in terms that neither ESLint nor the codemod owns. */
export interface Finding<Id extends string = string> {
  /** What is underlined. */
  readonly range: Range;
  readonly messageId: Id;
  readonly data: MessageData;
  /** The classes that an `allow` option is compared with. */
  readonly classNames?: readonly string[];
  /** A function, since the codemod never asks. */
  readonly suggest?: () => readonly Suggestion<Id>[];
}

export interface Suggestion<Id extends string = string> {
  readonly messageId: Id;
  readonly data: MessageData;
  readonly edits: readonly { readonly range: Range; readonly text: string }[];
}

/** A rule's logic and its messages, which the plugin and `findSites` both run. */
export interface Check<F extends Finding = Finding> {
  /** Without the plugin's prefix. */
  readonly rule: string;
  readonly messages: Readonly<Record<F["messageId"], string>>;
  /** Matches the text of every file with a finding. Other files are not visited. */
  readonly prefilter: RegExp;
  /** Whether `judge` needs `source.types`. */
  readonly typed?: boolean;
  /** The types of node that `judge` is asked about. */
  readonly on: readonly AST[];
  judge(node: Node, source: ParsedSource): readonly F[];
}

export function isAllowed({ classNames }: Finding, allow: readonly string[] = []): boolean {
  return classNames?.every((name) => allow.includes(name)) ?? false;
}

/** The message as ESLint would print it. */
export function messageOf(finding: Finding, messages: Readonly<Record<string, string>>): string {
  const template = messages[finding.messageId] ?? finding.messageId;
  return template.replace(/\{\{\s*(\w+)\s*\}\}/g, (all, name: string) => finding.data[name] ?? all);
}
