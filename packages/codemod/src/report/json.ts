import { visible } from "./plain.ts";
import type { Report } from "./report.ts";

const FOR_PEOPLE = { excerpt: undefined, finding: undefined, isRewritten: undefined };

export function asJson({ sites, skipped }: Report): string {
  const entries = sites.map((site) => ({ ...site, ...FOR_PEOPLE }));
  return stringify({ version: 1, sites: entries, skipped });
}

/** `JSON.stringify` escapes only the lower half of the control characters. */
export function stringify(value: unknown): string {
  const text = JSON.stringify(value, undefined, 2);
  return `${text.replace(/[\x7F-\uFFFF]+/g, visible)}\n`;
}
