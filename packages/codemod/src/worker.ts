import { parentPort } from "node:worker_threads";
import { planRun } from "./migration.ts";
import type { WorkerMessage } from "./plan-in-worker.ts";
import type { RunOptions } from "./run.ts";
import { UsageError } from "./usage-error.ts";

const post = (message: WorkerMessage) => parentPort?.postMessage(message);

parentPort?.once("message", (options: RunOptions) => {
  try {
    post({ kind: "run", run: planRun(options, (step) => post({ kind: "progress", step })) });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    post({ kind: "usage", message: error.message });
  }
});
