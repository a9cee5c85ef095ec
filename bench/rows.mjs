import assert from "node:assert/strict";
import path from "node:path";
import { measure } from "./measure.mjs";
import { bareMongodb, dataFile, manyGroups, mongodb, oneClass, webpack } from "./workloads.mjs";

const here = (file) => path.resolve(import.meta.dirname, file);
const installed = (file) => here(`../node_modules/${file}`);

function codemod(cwd, args, status) {
  const bin = here("../packages/codemod/dist/bin.js");
  return measure([bin, ...args], { cwd, status });
}

function eslint(cwd, rules, ...flags) {
  const args = ["--config", here("typed-lint.mjs"), ...flags, "src"];
  const options = { cwd, env: { RULES: rules }, status: 1 };
  return measure([installed("eslint/bin/eslint.js"), ...args], options);
}

function ruleTime(rules) {
  const results = JSON.parse(eslint(mongodb(), rules, "--stats", "--format", "json").stdout);
  assert(!results.some((result) => result.fatalErrorCount > 0), "ESLint could not parse a file.");
  const times = results
    .flatMap(({ stats }) => stats.times.passes)
    .flatMap((pass) => Object.values(pass.rules ?? {}));
  return { seconds: times.reduce((sum, { total }) => sum + total, 0) / 1000 };
}

function tsc(cwd, flags, status) {
  return measure([installed("typescript/bin/tsc"), "--noEmit", ...flags], { cwd, status });
}

/** Some dependencies are not installed, which only a full check finds. */
function fullCheck(cwd, ...flags) {
  const result = tsc(cwd, flags, 2);
  assert.match(result.stdout, /TS2307/);
  return result;
}

function dryRun(cwd, folder) {
  const result = codemod(cwd, ["migrate", folder, "--unsafe", "--dry-run", "--format", "json"]);
  const { sites } = JSON.parse(result.stdout);
  const failed = sites.filter((site) => site.reason?.code === "type-error");
  assert(
    sites.some((site) => site.recipe),
    "Nothing was rewritten, so nothing was verified.",
  );
  assert(failed.length <= sites.length / 20, `${failed.length} sites ended as type-error.`);
  return result;
}

function check(title, project) {
  return {
    title,
    beside: "typed ESLint with that rule",
    target: 0.4,
    memory: (peer) => peer.megabytes,
    ours: () => codemod(project(), ["check", "src"], 1),
    peer: () => eslint(project(), "peer"),
  };
}

function jscodeshift(transform) {
  const args = ["-t", here(transform), "src", "--extensions=ts", "--dry"];
  const bin = installed("jscodeshift/bin/jscodeshift.js");
  const { seconds, stdout } = measure([bin, ...args], { cwd: mongodb() });
  // It exits with 0 when a transform fails.
  assert.match(stdout, /^0 errors/m);
  return { seconds };
}

function loadTime(plugin) {
  return { seconds: Number(measure([here("time-to-load.cjs"), plugin]).stdout) };
}

/** Migrates a generated project for real, and makes sure that the work was done. */
function migration({ folder, rewritten, refused = 0 }) {
  const result = codemod(folder, ["migrate", "--format", "json"]);
  const { sites } = JSON.parse(result.stdout);
  const failed = sites.filter((site) => site.reason?.code === "type-error");
  assert.deepEqual(
    [sites.filter((site) => site.written).length, failed.length],
    [rewritten, refused],
  );
  return result;
}

/** Ten times the work may take twelve times as long. */
function growth(title, generate) {
  return {
    title,
    beside: "a tenth of it",
    target: 12,
    ours: () => migration(generate(10)),
    peer: () => migration(generate(1)),
  };
}

/** `ours` may take `target` times as long as `peer`, and `memory` gives its limit in MB. A long row has fewer `rounds`. */
export const ROWS = {
  rules: {
    title: "Rule time of all the rules",
    beside: "`no-unsafe-type-assertion` alone",
    target: 0.5,
    ours: () => ruleTime("uncast"),
    peer: () => ruleTime("peer"),
  },
  check: check("`check`", mongodb),
  bare: check("`check`, with nothing installed", bareMongodb),
  migrate: {
    title: "`migrate --unsafe --dry-run`",
    beside: "`tsc --noEmit`",
    target: 1,
    ours: () => dryRun(mongodb(), "src"),
    // Without these, TypeScript 6 stops at the options of a 5.x project and checks nothing.
    peer: () => fullCheck(mongodb(), "--ignoreDeprecations", "6.0", "--rootDir", "src"),
  },
  webpack: {
    title: "The same on webpack",
    beside: "`tsc --noEmit`",
    target: 1.5,
    memory: () => 2048,
    rounds: 1,
    ours: () => dryRun(webpack(), "lib"),
    peer: () => fullCheck(webpack()),
  },
  data: {
    title: "`migrate` of one site in a 2 MB table",
    beside: "`tsc --noEmit`",
    target: 1.5,
    ours: () => migration(dataFile()),
    peer: () => tsc(dataFile().folder, []),
  },
  jscodeshift: {
    title: "`jscodeshift -t migrate.cjs --dry`",
    beside: "`migrate --dry-run` plus an idle transform",
    target: 1.2,
    ours: () => jscodeshift("../packages/codemod/transforms/migrate.cjs"),
    peer: () => ({
      seconds:
        codemod(mongodb(), ["migrate", "src", "--dry-run"]).seconds +
        jscodeshift("do-nothing.cjs").seconds,
    }),
  },
  load: {
    title: "Loading the plugin",
    beside: "`@typescript-eslint/eslint-plugin`",
    target: 0.1,
    ours: () => loadTime(here("../packages/eslint-plugin")),
    peer: () => loadTime("@typescript-eslint/eslint-plugin"),
  },
  files: {
    ...growth("50,000 files with 10,000 groups", (size) => manyGroups(1000 * size)),
    rounds: 1,
  },
  class: growth("One class with 5,000 call sites", (size) => oneClass(500 * size, 50 * size)),
  sites: growth("One file with 2,000 sites", (size) => oneClass(200 * size, 1)),
  failures: growth("50 of 500 groups fail verification", (size) => manyGroups(50 * size, 5 * size)),
};
