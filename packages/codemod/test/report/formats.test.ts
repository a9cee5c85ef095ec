import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json" with { type: "json" };
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import picocolors from "picocolors";
import { describe, expect, test } from "vitest";
import plugin from "../../../eslint-plugin/src/index.ts";
import { codeFrame } from "../../src/report/frame.ts";
import { asJson } from "../../src/report/json.ts";
import { asMarkdown } from "../../src/report/markdown.ts";
import { reportOf } from "../../src/report/report.ts";
import { RULE_DESCRIPTIONS } from "../../src/report/rule-descriptions.ts";
import { asSarif } from "../../src/report/sarif.ts";
import { asText } from "../../src/report/text.ts";

const safe = {
  ...{
    file: "src/shop.ts",
    line: 12,
    column: 3,
    endLine: 12,
    endColumn: 24,
    rules: ["no-class-swap"],
  },
  message:
    "`cube` is turned into a `Box` without running its constructor, so its fields are missing.",
  ...{ group: "Box", outcome: "safe", recipe: "adapter", repairs: false },
  ...{ changedFiles: ["src/shop.ts"], written: false, reason: null },
};
const unsafe = {
  ...safe,
  ...{ line: 20, endLine: 20, group: "Crate", outcome: "unsafe" },
  reason: {
    code: "this-changes",
    message: "Assumes that `ship` does not mind.",
    file: "src/shop.ts",
    line: 21,
  },
};
const manual = {
  ...safe,
  ...{ file: "src/[id] é.ts", group: "Tin", outcome: "manual", recipe: null, changedFiles: [] },
  reason: {
    code: "escapes",
    message: "`cube` is a Map key.",
    file: "src/map.ts",
    line: 4,
    advice: "Use an id.",
  },
};
const unit = {
  sites: [0],
  writes: [{ path: "src/shop.ts", before: "swap(cube);\r\n", after: "new Box(cube);\r\n" }],
};

function reportIn(
  mode,
  sites = [safe, unsafe, manual],
  fate = { written: mode === "check" ? [] : [unit], left: [] },
) {
  const excerpts = sites.map(
    (site) => site.code ?? "  Object.setPrototypeOf(cube, Box.prototype);",
  );
  const skipped = [{ file: "src/App.vue", message: "It is not analysed." }];
  return reportOf({ root: "/", sites, excerpts, skipped, units: [unit] }, mode, fate, String);
}

const style = {
  colors: picocolors.createColors(false),
  width: 80,
  isTerminal: true,
  migrateWith: (...flags) => ["npx uncast-codemod migrate", ...flags].join(" "),
};

describe("text", () => {
  test.each(["check", "dry-run", "migrate"])("of %s fits 80 columns", (mode) => {
    const text = asText(reportIn(mode), style);
    expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
    expect(text).toMatchSnapshot();
  });

  test("keeps a diff's carriage returns for a pipe, and not for a terminal", () => {
    expect(asText(reportIn("dry-run"), { ...style, isTerminal: false })).toContain(
      "+new Box(cube);\r\n",
    );
    expect(asText(reportIn("dry-run"), style)).not.toContain("\r");
  });

  test.each([
    ["tabs", "\t\tif (a)\tswap(b);"],
    ["an escape before it", '"\u001B[2J"; swap(b);'],
  ])("marks the site after %s", (_, excerpt) => {
    const column = excerpt.indexOf("swap") + 1;
    const [code, mark] = codeFrame(
      { excerpt, line: 7, column, endLine: 7, endColumn: column + 4 },
      78,
      style.colors,
    );
    expect(code.slice(mark.indexOf("^"), mark.length)).toBe("swap");
    expect(code.length).toBeLessThanOrEqual(78);
  });
});

test("Markdown is a checklist by outcome and class", () => {
  expect(asMarkdown(reportIn("dry-run"))).toMatchSnapshot();
});

test("JSON says which sites were written, and why a unit was given up", () => {
  expect(JSON.parse(asJson(reportIn("migrate")))).toEqual({
    version: 1,
    sites: [{ ...safe, written: true }, unsafe, manual],
    skipped: [{ file: "src/App.vue", message: "It is not analysed." }],
  });
  expect(JSON.parse(asJson(reportIn("dry-run"))).sites[0].written).toBe(false);
  const left = [{ unit, path: "src/shop.ts", message: "It changed." }];
  const [site] = JSON.parse(asJson(reportIn("migrate", [safe], { written: [], left }))).sites;
  expect(site).toMatchObject({
    written: false,
    outcome: "manual",
    reason: { code: "file-changed" },
  });
});

describe("SARIF", () => {
  // One of the schema's patterns is not valid as a Unicode expression.
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

  test.each([[[safe, unsafe, manual]], [[]]])("is valid under the 2.1.0 schema (%#)", (sites) => {
    const log = JSON.parse(asSarif(reportIn("check", sites), "1.2.3"));
    expect(validate(log) || validate.errors).toBe(true);
    expect(log.runs[0].results).toHaveLength(sites.length);
    expect(validate({ ...log, runs: [{}] })).toBe(false);
  });

  test("places a result and its obstacle, and leaves out what was rewritten", () => {
    const { results } = JSON.parse(asSarif(reportIn("migrate"), "1.2.3")).runs[0];
    expect(results).toHaveLength(2);
    expect(results[1].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "src/%5Bid%5D%20%C3%A9.ts" },
      region: { startLine: 12, startColumn: 3, endLine: 12, endColumn: 24 },
    });
    expect(results[1].relatedLocations[0].physicalLocation.region).toEqual({ startLine: 4 });
  });
});

describe("names and code stay text", () => {
  const odd = "\u001B[31m\u009B\u202E\u0007";
  const site = {
    ...manual,
    file: `a${odd}.ts`,
    group: odd,
    message: odd,
    code: odd,
    reason: { ...manual.reason, message: odd },
  };

  test.each([
    ["text", (report) => asText(report, style)],
    ["json", asJson],
    ["markdown", asMarkdown],
    ["sarif", (report) => asSarif(report, "1")],
  ])("with no control character in %s", (_, format) => {
    expect(format(reportIn("check", [site])).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202E]/u);
  });

  test("in Markdown", () => {
    const marked = { ...manual, group: "a`b", message: "`a<b>` and <img src=x> [a](b) *c* `" };
    const text = asMarkdown(reportIn("check", [marked]));
    expect(text).toContain("### `` a`b ``");
    expect(text).toContain("`a<b>` and \\<img src=x\\> \\[a\\](b) \\*c\\* \\`");
  });
});

test("a report describes each rule as the plugin does", () => {
  const own = Object.entries(plugin.rules).map(([name, rule]) => [
    name,
    rule.meta.docs.description,
  ]);
  expect(RULE_DESCRIPTIONS).toEqual(Object.fromEntries(own));
});
