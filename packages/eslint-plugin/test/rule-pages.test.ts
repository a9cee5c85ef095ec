// Lints the examples of docs/rules/<name>.md: each fenced ts, tsx or js block under a heading that
// starts with "Incorrect" must be reported by the page's rule, and none under "Correct" may be.
// A block sets options with an `/* eslint uncast/<name>: [...] */` comment.
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import plugin from "../src/index.ts";
import { lint } from "./support/lint.ts";

const files = { "dom.d.ts": `/// <reference lib="dom" />` };

function examplesUnder(title, page) {
  return page
    .split(/^#+ /m)
    .filter((section) => section.startsWith(title))
    .flatMap((section) => [...section.matchAll(/^```(tsx?|js)\n([^]*?)^```/gm)])
    .map(([, language, code], index) => [index + 1, code, `main.${language}`]);
}

describe.each(Object.keys(plugin.rules))("%s", (rule) => {
  const url = new URL(`../../../docs/rules/${rule}.md`, import.meta.url);
  const page = existsSync(url) ? readFileSync(url, "utf8") : "";

  test("has a page with every section", () => {
    expect(examplesUnder("Incorrect", page)).not.toEqual([]);
    expect(examplesUnder("Correct", page)).not.toEqual([]);
    expect(page).toContain("\n## When not to use it\n");
  });

  test.each(examplesUnder("Incorrect", page))("incorrect example %i", (_, code, file) => {
    expect(lint(rule, code, { file, files })).not.toEqual([]);
  });

  test.each(examplesUnder("Correct", page))("correct example %i", (_, code, file) => {
    expect(lint(rule, code, { file, files })).toEqual([]);
  });
});
