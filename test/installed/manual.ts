import fs from "node:fs";
import path from "node:path";
import { CHECKOUT } from "./consumer.ts";

/** The code blocks under a heading of a page, so that the tests run what a reader would. */
export function blocksUnder(page, heading) {
  const text = fs.readFileSync(path.join(CHECKOUT, "docs", page), "utf8");
  const section = text.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`));
  if (!section) throw new Error(`docs/${page} has no heading "${heading}".`);
  return [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
}

export function configFor(heading) {
  const [code] = blocksUnder("install.md", heading);
  const names = {
    CommonJS: "eslint.config.cjs",
    ".eslintrc": ".eslintrc.json",
    oxlint: ".oxlintrc.json",
  };
  return { [names[heading] ?? "eslint.config.mjs"]: code };
}
