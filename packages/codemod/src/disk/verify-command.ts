import { spawn } from "node:child_process";
import { causeOf } from "./failure.ts";

const GRACE_MS = 2000;

/** Runs a shell command, and answers how it failed: "exit status 1". Stops it on an abort. */
export async function runVerifyCommand(
  command: string,
  cwd: string | undefined,
  signal: AbortSignal,
): Promise<string | undefined> {
  signal.throwIfAborted();
  // A group of its own lets an abort reach the shell's children too. Windows has no groups.
  const detached = process.platform !== "win32";
  // Standard output is kept for the report.
  const child = spawn(command, { cwd, shell: true, detached, stdio: ["ignore", 2, 2] });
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
  signal.throwIfAborted();
  return failure;
}
