import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { parentPort } from "node:worker_threads";
import { planWithTools } from "./migration.ts";
import type { WorkerMessage } from "./plan-in-worker.ts";
import type { Revision, RunOptions } from "./run.ts";
import { UsageError } from "./usage-error.ts";

const LARGE_HEAP = 400 * 2 ** 20;

const post = (message: WorkerMessage) => parentPort?.postMessage(message);

// The project's configs run here, and what they print must stay out of the report.
process.stdout.write = process.stderr.write.bind(process.stderr);

/** V8 lets a heap grow to four times what is in use. That is quick, and in a large project, gigabytes. */
function restrainLargeHeap(): void {
  if (getHeapStatistics().used_heap_size > LARGE_HEAP)
    setFlagsFromString("--heap-growing-percent=20");
}

async function plan(options: RunOptions): Promise<void> {
  try {
    const { revise, ...run } = await planWithTools(options, (step) => {
      restrainLargeHeap();
      post({ kind: "progress", step });
    });
    parentPort?.on("message", (revision: Revision) => {
      void revise(revision).then((revised) => post({ kind: "run", run: revised }));
    });
    post({ kind: "run", run });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    post({ kind: "usage", message: error.message });
  }
}

parentPort?.once("message", (options: RunOptions) => void plan(options));
