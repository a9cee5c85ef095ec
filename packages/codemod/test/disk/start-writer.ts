import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { text } from "node:stream/consumers";
import { buildSync } from "esbuild";
import { onTestFinished } from "vitest";
import { makeTree } from "./tree.ts";

const [bundle] = buildSync({
  entryPoints: [path.join(import.meta.dirname, "writer.ts")],
  bundle: true,
  platform: "node",
  format: "esm",
  write: false,
}).outputFiles;

export function startWriter(job, shellPrefix = "") {
  const script = path.join(makeTree({ "writer.mjs": bundle.text }), "writer.mjs");
  const child = spawn("sh", ["-c", `${shellPrefix} exec "$0" "$1"`, process.execPath, script]);
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.end(JSON.stringify(job));
  const ended = Promise.all([once(child, "exit"), text(child.stderr)]).then(
    ([[status, signal], stderr]) => ({ status, signal, stderr }),
  );
  return { child, locked: once(child.stdout, "data"), ended };
}
