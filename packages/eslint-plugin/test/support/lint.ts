import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { expect } from "vitest";
import plugin from "../../src/index.ts";
import { FOLDER, programOf } from "./program.ts";

/**
 * The reports of one rule. `file` names the code, `files` are what it imports, and `options` are the
 * rule's. JavaScript goes through ESLint's own parser unless the rule needs types.
 */
export function lint(rule, code, { file = "main.ts", files = {}, options } = {}) {
  const isTyped = plugin.rules[rule].meta.docs.requiresTypeChecking;
  const programs = isTyped ? [programOf({ ...files, [file]: code })] : undefined;
  const config = {
    files: ["**/*.?([cm])[jt]s?(x)"],
    plugins: { uncast: plugin },
    rules: { [`uncast/${rule}`]: ["error", ...(options ? [options] : [])] },
    languageOptions:
      isTyped || /\.[cm]?tsx?$/.test(file)
        ? { parser, parserOptions: { programs, tsconfigRootDir: FOLDER } }
        : {},
  };
  const reports = new Linter({ cwd: FOLDER }).verify(code, config, `${FOLDER}/${file}`);
  expect(reports.filter((report) => report.ruleId !== `uncast/${rule}`)).toEqual([]);
  return reports;
}

/** Checks that the rule underlines exactly what the code marks as «this», and returns the reports. */
export function expectMarked(rule, marked, setup?) {
  const code = marked.replace(/[«»]/g, "");
  const reports = lint(rule, code, setup);
  const lines = code.split("\n").map((line) => line.split(""));
  for (const { line, column, endLine, endColumn } of reports) {
    lines[line - 1][column - 1] = `«${lines[line - 1][column - 1]}`;
    lines[endLine - 1][endColumn - 2] += "»";
  }
  expect(lines.map((line) => line.join("")).join("\n")).toBe(marked);
  return reports;
}

/** The code after each of the suggestions that the rule makes for it. */
export function suggested(rule, code, setup?) {
  return lint(rule, code, setup)
    .flatMap((report) => report.suggestions ?? [])
    .map(({ fix }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]));
}
