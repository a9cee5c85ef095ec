import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import { wrap } from "../report/plain.ts";
import type { RevisableRun, RunOptions } from "../run.ts";

export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** All that the command takes from its process. */
export interface Surroundings {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly plan: (options: RunOptions, onProgress: (step: string) => void) => Promise<RevisableRun>;
}

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const QUIET_TICKS = 8;
const CLEAR_LINE = "\r\u001B[K";

export function colorsFor(
  stream: Stream,
  { NO_COLOR, FORCE_COLOR, TERM }: Surroundings["env"],
): Colors {
  const byDefault = stream.isTTY === true && TERM !== "dumb";
  const isWanted = FORCE_COLOR === undefined ? byDefault : !["0", "false"].includes(FORCE_COLOR);
  return picocolors.createColors(isWanted && !NO_COLOR);
}

export function widthOf({ columns = 0 }: Stream): number {
  return columns > 0 ? Math.min(columns, 100) : 80;
}

/** Says something on standard error. Only a terminal gets wrapped lines: a log is searched. */
export function tell({ stderr, env }: Surroundings, kind: "error" | "note", message: string): void {
  const colors = colorsFor(stderr, env);
  const width = stderr.isTTY ? widthOf(stderr) : Infinity;
  const lines = `${kind}: ${message}`.split("\n").flatMap((line) => {
    const indent = /^ */.exec(line)?.[0] ?? "";
    return wrap(line, width - indent.length).map((part) => indent + part);
  });
  const paint = kind === "error" ? colors.red : colors.yellow;
  stderr.write(`${lines.join("\n").replace(kind, paint(kind))}\n`);
}

/** Shows the current step on a terminal, once the work has proved slow, and leaves no trace. */
export async function withProgress<T>(
  { stderr, env }: Surroundings,
  work: (onProgress: (step: string) => void) => T | Promise<T>,
): Promise<T> {
  if (!stderr.isTTY || env.TERM === "dumb") return work(() => undefined);
  let step = "Starting";
  let ticks = 0;
  const timer = setInterval(() => {
    if (++ticks > QUIET_TICKS)
      stderr.write(`${CLEAR_LINE}${SPINNER.charAt(ticks % SPINNER.length)} ${step}`);
  }, 100);
  try {
    return await work((next) => (step = next));
  } finally {
    clearInterval(timer);
    if (ticks > QUIET_TICKS) stderr.write(CLEAR_LINE);
  }
}
