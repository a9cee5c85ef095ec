import type { Colors } from "picocolors/types.js";
import { EXCERPT_REACH } from "../run.ts";
import { visible } from "./plain.ts";
import type { ShownSite } from "./report.ts";

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uFF01-\uFF60]/u;

function widthOf(text: string): number {
  let width = 0;
  for (const character of text)
    width += /\p{M}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

/** The site's line with a mark under the site, cut to `width` around it. */
export function codeFrame(site: ShownSite, width: number, colors: Colors): string[] {
  const { excerpt, line, endLine, endColumn } = site;
  const cut = Math.max(0, site.column - 1 - EXCERPT_REACH);
  const column = site.column - cut;
  const gutter = String(line).length;
  const room = Math.max(width - gutter - 3, 20);
  const end = endLine === line ? endColumn - 1 - cut : excerpt.length;
  const part = (from: number, to: number) =>
    visible(excerpt.slice(from, to)).replaceAll("\t", "  ");

  let lead = part(Math.max(0, column - 1 - room * 2), column - 1).trimStart();
  let marked = part(column - 1, Math.min(end, column + room));
  let rest = part(end, end + room);
  if (marked.length > room - 10) [marked, rest] = [marked.slice(0, room - 11), "…"];
  const forLead = room - marked.length - Math.min(rest.length, 9);
  if (lead.length > forLead) lead = `…${lead.slice(lead.length - forLead + 1)}`;
  const forRest = room - lead.length - marked.length;
  if (rest.length > forRest) rest = `${rest.slice(0, forRest - 1)}…`;

  const mark = " ".repeat(widthOf(lead)) + colors.red("^".repeat(Math.max(1, widthOf(marked))));
  return [
    `${colors.dim(`${line} |`)} ${lead}${marked}${rest}`,
    `${colors.dim(`${" ".repeat(gutter)} |`)} ${mark}`,
  ];
}
