// Scores `migrate --unsafe` on the applications of applications.tsv. docs/accuracy.md has the method.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { readTable } from "./table.mjs";

const HOME = path.join(os.tmpdir(), "uncast-applications");
const BIN = path.resolve(import.meta.dirname, "../packages/codemod/dist/bin.js");
const CLIENTS = "@angular/common@17.3.12 @angular/core@17.3.12 rxjs@7.8.2 axios@1.7.9";

const nameOf = (repo) => repo.replace("/", "+");

function gitFolderIn(clones, repo) {
  const clone = path.resolve(process.env.INIT_CWD ?? ".", clones, nameOf(repo));
  return [".git", ".", "repo/.git", "repo"]
    .map((inner) => path.join(clone, inner))
    .find((folder) => existsSync(path.join(folder, "HEAD")));
}

/** Writes the commit's files to a folder of their own, and leaves the clone as it is. */
function checkOut(gitFolder, { repo, commit }) {
  const folder = path.join(HOME, nameOf(repo));
  rmSync(folder, { recursive: true, force: true });
  execFileSync("git", ["init", "--quiet", folder]);
  const env = { ...process.env, GIT_INDEX_FILE: `${folder}.index` };
  const from = ["--git-dir", gitFolder, "--work-tree", folder];
  execFileSync("git", [...from, "read-tree", commit], { env });
  // A partial clone lacks its largest files, which are no source code.
  spawnSync("git", [...from, "checkout-index", "--all"], { env });
  return folder;
}

function sitesIn(cwd) {
  const args = [BIN, "migrate", "--unsafe", "--dry-run", "--format", "json"];
  return JSON.parse(execFileSync(process.execPath, args, { cwd, maxBuffer: Infinity })).sites;
}

const isSafe = (site) => site?.outcome === "safe";
const isRewritten = (site) => !!site && site.outcome !== "manual" && site.recipe !== "guard-keys";
const share = (sites, test) => `${sites.filter(test).length}/${sites.length}`;

const [clones] = process.argv.slice(2);
const applications = readTable("applications.tsv");
const missing = applications.filter(({ repo }) => !clones || !gitFolderIn(clones, repo));
if (missing.length > 0) {
  console.error("Usage: npm run accuracy:applications -- <folder of clones, named owner+name>");
  console.error(`No clone of: ${missing.map(({ repo }) => repo).join(" ")}`);
  process.exit(2);
}
mkdirSync(HOME, { recursive: true });
execSync(`npm install --prefix . --no-save --ignore-scripts --legacy-peer-deps ${CLIENTS}`, {
  cwd: HOME,
});

const reports = new Map(
  applications.map((one) => [one.repo, sitesIn(checkOut(gitFolderIn(clones, one.repo), one))]),
);
const labels = readTable("application-sites.tsv").map((label) => {
  const covers = ({ file, line, endLine }) =>
    file === label.file && line <= label.line && label.line <= endLine;
  return { ...label, site: reports.get(label.repo).find(covers) };
});

const table = {};
for (const family of [...new Set(labels.map((label) => label.family)), "all"]) {
  const sitesLabelled = (verdict) =>
    labels
      .filter((label) => label.verdict === verdict && [label.family, "all"].includes(family))
      .map(({ site }) => site);
  const real = sitesLabelled("report");
  table[family] = {
    found: share(real, Boolean),
    "false alarms": share(sitesLabelled("silent"), Boolean),
    safe: share(real, isSafe),
    rewritten: share(real, isRewritten),
  };
}
const all = [...reports.values()].flat();
table["labelled or not"] = { safe: share(all, isSafe), rewritten: share(all, isRewritten) };
console.table(table);
