import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { causeOf } from "./failure.ts";

const GRACE_MS = 2000;
/** A server that the command leaves running would hold its output open for ever. */
const DRAIN_MS = 500;

/** Runs a shell command, and answers how it failed: "exit status 1". Stops it on an abort. */
export async function runVerifyCommand(
  command: string,
  cwd: string | undefined,
  signal: AbortSignal,
  onOutput?: (text: string) => void,
): Promise<string | undefined> {
  signal.throwIfAborted();
  // A group of its own lets an abort reach the shell's children too. Windows has no groups.
  const detached = process.platform !== "win32";
  // Standard output is kept for the report.
  const output = onOutput ? "pipe" : 2;
  const child = spawn(command, { cwd, shell: true, detached, stdio: ["ignore", output, output] });
  const pipes = [child.stdout, child.stderr].filter((pipe) => pipe !== null);
  for (const pipe of pipes) pipe.setEncoding("utf8").on("data", (text: string) => onOutput?.(text));
  const drained = Promise.allSettled(pipes.map((pipe) => once(pipe, "close")));
  const kill = (how: NodeJS.Signals) => {
    try {
      if (child.pid !== undefined) process.kill(detached ? -child.pid : child.pid, how);
    } catch {
      // It has ended already.
    }
  };
  let deadline: NodeJS.Timeout | undefined;
  const stop = () => {
    kill("SIGTERM");
    deadline = setTimeout(kill, GRACE_MS, "SIGKILL");
  };
  signal.addEventListener("abort", stop);
  const failure = await new Promise<string | undefined>((resolve) => {
    child.on("error", (error) => {
      resolve(causeOf(error));
    });
    child.on("exit", (status, killedBy) => {
      resolve(status === 0 ? undefined : (killedBy ?? `exit status ${String(status)}`));
    });
  });
  signal.removeEventListener("abort", stop);
  clearTimeout(deadline);
  await Promise.race([drained, sleep(DRAIN_MS, undefined, { ref: false })]);
  for (const pipe of pipes) pipe.destroy();
  signal.throwIfAborted();
  return failure;
}
