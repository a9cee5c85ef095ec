import parser from "@typescript-eslint/parser";
import { findSites } from "@uncast/core/planner/find-sites";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import plugin from "../src/index.ts";
import { FOLDER, programOf } from "./support/program.ts";

/** The codemod's sites and ESLint's reports, for the same program. */
function both(code, strict = true) {
  const program = programOf({ "main.ts": code });
  const file = program.getSourceFile(`${FOLDER}/main.ts`);
  const project = {
    program,
    checker: program.getTypeChecker(),
    packageOf: () => ({ folder: FOLDER }),
  };
  const sites = findSites(file, project, { strict });
  const config = {
    ...plugin.configs[strict ? "strictTypeChecked" : "recommendedTypeChecked"],
    files: ["*.ts"],
    languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: FOLDER } },
    linterOptions: { reportUnusedDisableDirectives: "off" },
  };
  const offset = (line, column) => file.getPositionOfLineAndCharacter(line - 1, column - 1);
  const reports = new Linter({ cwd: FOLDER }).verify(code, config, file.fileName).map((report) => ({
    anchor: {
      start: offset(report.line, report.column),
      end: offset(report.endLine, report.endColumn),
    },
    rules: [report.ruleId.replace("uncast/", "")],
    message: report.message,
  }));
  return { sites, reports };
}

const EVERY_KIND = `
  class Mug { fill() {} }
  class Flask extends Mug { seal() {} constructor() { super(); Object.setPrototypeOf(this, Flask.prototype); } }
  const mug = new Mug();
  const open = (other: Mug) => other as Flask;
  const parsed = JSON.parse("[]") as Flask[];
  Object.setPrototypeOf(mug, Flask.prototype);
  Flask.prototype.seal.call(mug);
  Object.assign(new Flask(), mug);
  mug.fill = Flask.prototype.seal;
  new Proxy({} as Record<string, number>, { get: (counts, key: string) => counts[key] ?? 0 });
`;

test.each([
  [true, "pinned cast cast swap borrow copy patch proxy"],
  [false, "cast cast swap proxy"],
])("the sites are the reports, with strict %s", (strict, kinds) => {
  const { sites, reports } = both(EVERY_KIND, strict);
  expect(sites.map(({ kind }) => kind).join(" ")).toBe(kinds);
  expect(sites).toMatchObject(reports);
});

test("a Proxy is one site, with all of its rules and traps", () => {
  const { sites, reports } = both(`
    import { has } from "./traps";
    new Proxy({}, { get(_, key) { return () => key; }, has });`);
  expect(sites).toMatchObject([{ ...reports[0], rules: reports.flatMap(({ rules }) => rules) }]);
  expect(sites[0].rules).toEqual(["no-catch-all-proxy", "no-unguarded-get-trap"]);
  expect([...sites[0].traps].map(([name, fn]) => [name, fn?.getText()])).toEqual([
    ["get", "get(_, key) { return () => key; }"],
    ["has", undefined],
  ]);
});

test.each([
  [0, `SWAP // eslint-disable-line`],
  [0, `// eslint-disable-next-line uncast/no-false-cast, uncast/no-class-swap -- kept\nSWAP`],
  [1, `// eslint-disable-next-line uncast/no-false-cast -- not uncast/no-class-swap\nSWAP`],
  [1, `/* eslint-disable-next-line\n  uncast/no-class-swap */\nSWAP\nSWAP`],
  [2, `SWAP\n/* eslint-disable */\nSWAP\n/* eslint-enable uncast/no-class-swap */\nSWAP`],
  [0, `/* eslint-disable */\n/* eslint-enable uncast/no-false-cast */\nSWAP`],
  [0, `SWAP\n/* eslint uncast/no-class-swap: "off" */`],
  [1, `// eslint-disable\nSWAP`],
  [1, `"/* eslint-disable */";\nSWAP`],
])("leaves %i sites, as ESLint does, in %j", (count, code) => {
  const { sites, reports } = both(code.replaceAll("SWAP", "a.__proto__ = B.prototype;"));
  expect(sites).toHaveLength(count);
  expect(sites).toMatchObject(reports);
});
