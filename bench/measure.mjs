import { spawnSync } from "node:child_process";
import path from "node:path";

const PEAK_MEMORY = path.join(import.meta.dirname, "peak-memory.cjs");

/** Runs Node once, and returns its wall time in seconds, its peak memory in MB and its output. */
export function measure(args, { cwd, env, status: expected = 0 } = {}) {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ["--require", PEAK_MEMORY, ...args],
    {
      cwd,
      env: { ...process.env, FORCE_COLOR: undefined, ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "pipe", "pipe"],
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== expected) {
    throw new Error(`${args.join(" ")} ended with ${status}:\n${stderr}${stdout.slice(0, 2000)}`);
  }
  return { seconds, megabytes: Number(output[3]) / 1024, stdout };
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs the two in turn, so that a change in the machine's load falls on both. */
export function compare({ ours, peer }, rounds) {
  const pairs = Array.from({ length: rounds }, () => [ours(), peer()]);
  const side = (index) => ({
    seconds: median(pairs.map((pair) => pair[index].seconds)),
    megabytes: Math.max(...pairs.map((pair) => pair[index].megabytes ?? 0)),
  });
  const ratios = pairs.map(([a, b]) => a.seconds / b.seconds);
  return {
    ours: side(0),
    peer: side(1),
    ratio: median(ratios),
    range: [Math.min(...ratios), Math.max(...ratios)],
  };
}
