import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished, vi } from "vitest";
import { makeTree, snapshot } from "../../packages/codemod/test/disk/tree.ts";

// Several processes to a run, on a busy machine.
export const PATIENCE_MS = 600_000;
vi.setConfig({ testTimeout: PATIENCE_MS });

export const require = createRequire(import.meta.url);
const CODEMOD = path.join(import.meta.dirname, "../../packages/codemod");
const BIN = path.join(CODEMOD, "dist/bin.js");
const JSCODESHIFT = require.resolve("jscodeshift/bin/jscodeshift.js");

export const transformPath = (name) => path.join(CODEMOD, "transforms", `${name}.cjs`);

export const MANIFESTS = {
  "package.json": '{ "private": true }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, module: "preserve", lib: ["es5"], types: [] },
  }),
};

export const classesOf = (name) => `export class ${name} {
  size = 1;
}

export class Loud${name} extends ${name} {
  shout(): string {
    return \`\${this.size}!\`;
  }
}
`;

export const siteOf = (name, from) => `import { ${name}, Loud${name} } from "${from}";

export const said = (new ${name}() as Loud${name}).shout();
`;

/** Two groups, with enough files between them that three workers need a second round. */
export function makeProject(extra = {}) {
  const fillers = Array.from({ length: 170 }, (_, index) => [
    `src/filler/f${index}.ts`,
    `export const f${index} = ${index};\n`,
  ]);
  return makeTree({
    ...MANIFESTS,
    "src/bell.ts": classesOf("Bell"),
    "src/ring.ts": siteOf("Bell", "./bell"),
    ...Object.fromEntries(fillers),
    "src/z/z/z/horn.ts": classesOf("Horn"),
    "src/z/z/z/honk.ts": siteOf("Horn", "./horn"),
    ...extra,
  });
}

/** The tree that the command makes of a project. */
export function migratedByCommand(root, ...args) {
  execFileSync(process.execPath, [BIN, "migrate", ...args], { cwd: root });
  return snapshot(root);
}

export const THREE_WORKERS = { name: "three workers", cores: 4 };
export const ONE_WORKER = { name: "one worker", cores: 2 };
export const IN_BAND = { name: "--run-in-band", cores: 4, flags: ["--run-in-band"] };
export const COMMAND = { name: "the command", cores: 2 };

export function startNode(root, args, faults) {
  const log = path.join(makeTree({ log: "" }), "log");
  const child = spawn(process.execPath, args, {
    cwd: root,
    // Like a terminal's job, so that a signal can reach all of its processes.
    detached: true,
    env: {
      ...process.env,
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(import.meta.dirname, "preload.cjs"))}`,
      FAULTS: JSON.stringify({ log, ...faults }),
    },
  });
  const logged = () => (fs.existsSync(log) ? fs.readFileSync(log, "utf8") : "");
  const signalAll = (signal) => process.kill(-child.pid, signal);
  let output = "";
  let isOver = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  }
  // The streams close with the last process of the run.
  const ended = once(child, "close").then(([status]) => {
    isOver = true;
    const plans = logged().match(/plan/g)?.length ?? 0;
    return { status, plans, output: stripVTControlCharacters(output) };
  });
  onTestFinished(() => void (isOver || signalAll("SIGKILL")));

  async function until(isThere) {
    await vi.waitUntil(() => isThere() || isOver, { timeout: PATIENCE_MS, interval: 20 });
    if (!isThere()) throw new Error(`The run ended too soon:\n${output}`);
  }
  return {
    child,
    ended,
    signalAll,
    untilHanging: () => until(() => logged().includes("hanging")),
    untilItSays: (words) => until(() => output.includes(words)),
    resume: () => fs.rmSync(log),
  };
}

export function start(entry, root, args, { transform = "migrate", ...faults } = {}) {
  const { cores, flags = [] } = entry;
  // Babel would add a second to each worker. test/installed runs jscodeshift with it.
  const own = ["-t", transformPath(transform), "--fail-on-error", "--no-babel", ...flags];
  const program = entry === COMMAND ? [BIN, "migrate"] : [JSCODESHIFT, ...own];
  return startNode(root, [...program, ...args], { cores, ...faults });
}

export const run = (...args) => start(...args).ended;
