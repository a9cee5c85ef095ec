// Installs the workspace's dependencies, on a machine that may have nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

const PNPM = "pnpm@10.34.10";
const root = path.dirname(import.meta.dirname);
const wanted = path.join(root, "pnpm-lock.yaml");
const installed = path.join(root, "node_modules/.pnpm/lock.yaml");

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  // Standard output stays free for the command that follows.
  const { status } = spawnSync(`npx -y ${PNPM} install --frozen-lockfile --ignore-scripts`, {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
    env: { ...process.env, CI: "true" },
  });
  process.exitCode = status ?? 1;
}
