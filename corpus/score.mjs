// Scores uncast and its peers on the sites of sites.tsv. docs/accuracy.md has the method.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";
import uncast from "../packages/eslint-plugin/dist/index.js";
import { readTable } from "./table.mjs";

const DOWNLOADS = path.join(os.tmpdir(), "uncast-accuracy");

/** For each family of site, the rules of each contender. */
const RULES = {
  swap: {
    uncast: { "uncast/no-class-swap": 2 },
    peers: { "no-proto": 2, "no-restricted-properties": [2, { property: "setPrototypeOf" }] },
  },
  proxy: {
    uncast: { "uncast/no-catch-all-proxy": 2 },
    peers: { "no-restricted-globals": [2, "Proxy"] },
  },
  cast: {
    uncast: { "uncast/no-false-cast": 2, "uncast/no-unsafe-downcast": 2 },
    peers: { "ts/no-unsafe-type-assertion": 2 },
  },
};

const COMPILER_OPTIONS = {
  strict: true,
  allowJs: true,
  checkJs: true,
  experimentalDecorators: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  types: [],
};

/** Unpacks a package once, without its dependencies and without running any of it. */
function download(spec) {
  const folder = path.join(DOWNLOADS, encodeURIComponent(spec));
  if (existsSync(folder)) return folder;
  const cwd = `${folder}.partial`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  execSync(`npm pack --silent --ignore-scripts ${spec}`, { cwd });
  execSync(`tar xzf ${readdirSync(cwd)[0]} --strip-components=1`, { cwd });
  renameSync(cwd, folder);
  return folder;
}

/** The sites of one package, each with the contenders that report it. */
function judge(folder, sites) {
  const pathOf = (site) => path.join(folder, site.file);
  const typed = new Set(sites.filter(({ family }) => family === "cast").map(pathOf));
  const programs = typed.size > 0 ? [ts.createProgram([...typed], COMPILER_OPTIONS)] : undefined;
  const linter = new Linter({ cwd: folder });
  return [...new Set(sites.map(pathOf))].flatMap((file) => {
    const inFile = sites.filter((site) => pathOf(site) === file);
    const parserOptions = { tsconfigRootDir: folder, ...(typed.has(file) && { programs }) };
    const config = {
      files: ["**/*.*"],
      plugins: { uncast, ts: tseslint.plugin },
      languageOptions: { parser: tseslint.parser, parserOptions },
      linterOptions: { noInlineConfig: true },
      rules: Object.assign({}, ...inFile.flatMap(({ family }) => Object.values(RULES[family]))),
    };
    const reports = linter.verify(readFileSync(file, "utf8"), config, file);
    const fatal = reports.find((report) => report.fatal);
    if (fatal) throw new Error(`${file}:${fatal.line} could not be parsed: ${fatal.message}`);
    return inFile.map((site) => {
      const here = reports.filter(({ line, endLine }) => line <= site.line && site.line <= endLine);
      const reportedBy = Object.entries(RULES[site.family])
        .filter(([, rules]) => here.some(({ ruleId }) => ruleId in rules))
        .map(([contender]) => contender);
      return { ...site, path: file, reportedBy };
    });
  });
}

function share(sites, verdict, contender) {
  const labelled = sites.filter((site) => site.verdict === verdict);
  const reported = labelled.filter((site) => site.reportedBy.includes(contender));
  return `${reported.length}/${labelled.length}`;
}

const labelled = readTable("sites.tsv");
const specOf = (site) => `${site.package}@${site.version}`;
const sites = [...new Set(labelled.map(specOf))].flatMap((spec) =>
  judge(
    download(spec),
    labelled.filter((site) => specOf(site) === spec),
  ),
);

const table = {};
for (const family of [...Object.keys(RULES), "all"]) {
  const some = sites.filter((site) => family === "all" || site.family === family);
  table[family] = {
    "uncast found": share(some, "report", "uncast"),
    "uncast false alarms": share(some, "silent", "uncast"),
    "peers found": share(some, "report", "peers"),
    "peers false alarms": share(some, "silent", "peers"),
  };
}
console.table(table);

for (const { path: file, line, idiom, verdict, reportedBy } of sites) {
  const isReported = reportedBy.includes("uncast");
  if (verdict === (isReported ? "silent" : "report")) {
    console.log(`${isReported ? "False alarm" : "Missed"} (${idiom}): ${file}:${line}`);
  }
}
