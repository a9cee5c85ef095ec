// Runs the examples of docs/recipes/<name>.md. A page has one or more pairs of headings, at any
// level, that start with "Before" and "After", each followed by fenced ts, tsx or js blocks:
//
// - A block whose first line is a comment with a file name, `// user.ts`, is that file. A block
//   without one is `main.ts` (or `main.js`, `main.tsx`), which is run, and must print something.
// - "After" holds each file that changes, exactly as `migrate --strict --unsafe --recipe <name>`
//   writes it.
// - Both print the same, unless "Before" ends in an uncaught error that the rewrite repairs.
import { readdirSync, readFileSync } from "node:fs";
import { RECIPE_NAMES } from "@uncast/core";
import { describe, expect, test } from "vitest";
import { migrate, run, typeErrors } from "./support/index.ts";

const folder = new URL("../../../docs/recipes/", import.meta.url);
const pages = readdirSync(folder);

function examplesUnder(title: string, page: string) {
  const sections = page.split(/^#+ /m).filter((section) => section.startsWith(title));
  return sections.map((section) => {
    const blocks = [...section.matchAll(/^```(tsx?|jsx?)\n(?:\/\/ (\S+\.\w+)\n)?([^]*?)^```/gm)];
    return Object.fromEntries(
      blocks.map(([, language, name, text]) => [name ?? `main.${language}`, text]),
    );
  });
}

test("each recipe has a page, and each page a recipe", () => {
  expect(pages.toSorted()).toEqual(RECIPE_NAMES.map((name) => `${name}.md`).sort());
});

describe.each(RECIPE_NAMES.filter((name) => pages.includes(`${name}.md`)))("%s", (recipe) => {
  const page = readFileSync(new URL(`${recipe}.md`, folder), "utf8");
  const befores = examplesUnder("Before", page);
  const afters = examplesUnder("After", page);

  test("has an After for each Before", () => {
    expect(befores.length).toBeGreaterThan(0);
    expect(afters).toHaveLength(befores.length);
  });

  test.each(befores.map((before, index) => [index + 1, before]))("example %i", (number, before) => {
    const after = { ...before, ...afters[number - 1] };
    const { sites, files } = migrate(before, { recipe, strict: true, unsafe: true });
    expect(sites.filter((site) => !site.written)).toEqual([]);
    expect(files).toEqual(after);
    expect(after).not.toEqual(before);
    expect(typeErrors(after)).toEqual([]);

    const [was, is] = [run(before), run(after)];
    expect(is).not.toMatch(/^$|^throws /m);
    if (/^throws /m.test(was)) expect(is.startsWith(was.replace(/\n?throws \w+$/, ""))).toBe(true);
    else expect(is).toBe(was);
  });
});
