import { createRequire } from "node:module";
import ts from "typescript";
import { expect, it } from "vitest";
import { blocksUnder, configFor } from "./manual.ts";

/** The page's examples of incorrect code, as JavaScript. */
function examplesOf(rule) {
  const page = `rules/${rule.replace("uncast/", "")}`;
  return blocksUnder(`${page}.md`, "Incorrect").map((code, index) => [
    `src/${page}-${index}.mjs`,
    ts.transpile(code, { target: ts.ScriptTarget.ESNext }),
  ]);
}

export function itRunsUnderOxlint(consumer) {
  it("gives the same reports under oxlint, for each rule that needs no types", async () => {
    const { rules } = createRequire(consumer.path("x"))("eslint-plugin-uncast").configs.strict;
    const documented = JSON.parse(configFor("oxlint")[".oxlintrc.json"]);
    consumer.reset({
      ...Object.fromEntries(Object.keys(rules).flatMap(examplesOf)),
      "eslint.config.mjs": configFor("JavaScript")["eslint.config.mjs"].replace(
        "recommended",
        "strict",
      ),
      ".oxlintrc.json": JSON.stringify({
        ...documented,
        rules,
        categories: { correctness: "off" },
      }),
    });
    const expected = await consumer.lint("src");
    const reporting = new Set(expected.map((finding) => finding.split(" ")[1]));
    expect(reporting).toEqual(new Set(Object.keys(rules)));

    const { diagnostics } = JSON.parse((await consumer.bin("oxlint --format json src", 1)).stdout);
    const found = diagnostics.map(
      ({ filename, labels, code }) =>
        `${filename}:${labels[0].span.line} ${code.replace(/\((.*)\)/, "/$1")}`,
    );
    expect(found.sort()).toEqual(expected.sort());
  });
}
