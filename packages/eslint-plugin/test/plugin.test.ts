import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import plugin from "../src/index.ts";
import { lint } from "./support/lint.ts";

const rulesOf = (config) =>
  Object.keys(plugin.configs[config].rules).map((rule) => rule.replace("uncast/", ""));

test("each config adds its rules to `recommended`", () => {
  const base = rulesOf("recommended");
  const addedBy = (config) => rulesOf(config).filter((rule) => !base.includes(rule));
  expect(base).toEqual([
    "no-catch-all-proxy",
    "no-class-swap",
    "no-partial-proxy",
    "no-recursive-trap",
    "no-unguarded-get-trap",
  ]);
  expect(addedBy("recommendedTypeChecked")).toEqual([
    "no-false-cast",
    "no-proxied-private-state",
    "no-unsafe-downcast",
  ]);
  expect(addedBy("strict")).toEqual([
    "no-copy-cast",
    "no-instance-patch",
    "no-method-borrowing",
    "no-pinned-prototype",
  ]);
  expect(rulesOf("strictTypeChecked")).toEqual(Object.keys(plugin.rules));
});

test("each config has a twin for .eslintrc", () => {
  for (const name of ["recommended", "recommendedTypeChecked", "strict", "strictTypeChecked"]) {
    const { rules } = plugin.configs[name];
    expect(plugin.configs[`${name}-legacy`]).toEqual({ plugins: ["uncast"], rules });
  }
});

test("each built rule links to a page in the package", () => {
  const { rules } = createRequire(import.meta.url)("../dist/index.cjs");
  const missing = Object.values(rules).filter(({ meta }) => !existsSync(new URL(meta.docs.url)));
  expect(missing).toEqual([]);
});

test("the configs that need no types run together under ESLint's own parser", () => {
  const { recommended, strict } = plugin.configs;
  const reports = new Linter().verify("a.__proto__ = B.prototype;", [recommended, strict]);
  expect(reports.map(({ ruleId }) => ruleId)).toEqual(["uncast/no-class-swap"]);
});

test.each([
  ["ESLint's parser", {}],
  ["typescript-eslint's parser without a project", { parser }],
])("a typed rule says how to get types under %s", (_, languageOptions) => {
  const configs = [plugin.configs.recommendedTypeChecked, { languageOptions }];
  expect(() => new Linter().verify("let a;", configs, "a.js")).toThrow(
    /needs type information, and a\.js was parsed without it.*projectService: true/,
  );
});

test.each([{ allow: "Box" }, { allowed: ["Box"] }])("rejects the options %j", (options) => {
  expect(() => lint("no-class-swap", "", { options })).toThrow(/Key "uncast\/no-class-swap"/);
});

test("the built plugin loads no other module, such as ESLint or TypeScript", () => {
  const bundle = path.join(import.meta.dirname, "../dist/index.cjs");
  const script = `require(process.argv[1]); JSON.stringify(Object.keys(require.cache))`;
  const loaded = execFileSync(process.execPath, ["-p", script, bundle], { encoding: "utf8" });
  expect(JSON.parse(loaded)).toEqual([bundle]);
});
