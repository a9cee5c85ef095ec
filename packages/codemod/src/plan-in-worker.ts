import module from "node:module";
import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import type { RevisableRun, Revision, Run, RunOptions } from "./run.ts";
import { UsageError } from "./usage-error.ts";

export type WorkerMessage =
  | { readonly kind: "progress"; readonly step: string }
  | { readonly kind: "run"; readonly run: Run }
  | { readonly kind: "usage"; readonly message: string };

/**
 * `planWithTools` on a thread of its own, in the built package. There the stack is deep enough for the
 * checker, and a full heap is an error that can be explained, not the end of the process.
 */
export async function planInWorker(
  options: RunOptions,
  onProgress?: (step: string) => void,
): Promise<RevisableRun> {
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    // Parsing makes many objects that live on, and a larger nursery copies them less often.
    resourceLimits: { stackSizeMb: 32, maxYoungGenerationSizeMb: 96 },
    env: { ...process.env, ...compileCache() },
  });
  const stopped = new Promise<never>((_, reject) => {
    worker.on("error", (error) => {
      reject("code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory() : error);
    });
    worker.on("exit", (code) => {
      reject(new Error(`The planner stopped with status ${code}.`));
    });
  });

  async function ask(question: RunOptions | Revision): Promise<Run> {
    const answer = new Promise<Run>((resolve, reject) => {
      worker.on("message", (message: WorkerMessage) => {
        if (message.kind === "progress") onProgress?.(message.step);
        else if (message.kind === "run") resolve(message.run);
        else reject(new UsageError(message.message));
      });
    });
    worker.ref();
    worker.postMessage(question);
    try {
      return await Promise.race([answer, stopped]);
    } finally {
      worker.removeAllListeners("message").unref();
      if (!options.keepPassing) void worker.terminate();
    }
  }
  return { ...(await ask(options)), revise: ask };
}

/** From 22.8, Node keeps the bytecode of the compilers and the planner between runs, as it does for `tsc`. */
function compileCache(): { NODE_COMPILE_CACHE?: string } {
  const node: { enableCompileCache?: () => { directory?: string } } & object = module;
  const directory = node.enableCompileCache?.().directory;
  return directory === undefined ? {} : { NODE_COMPILE_CACHE: directory };
}

function outOfMemory(): UsageError {
  const megabytes = getHeapStatistics().heap_size_limit / 2 ** 20;
  const more = Math.max(4096, 2 ** Math.round(Math.log2(megabytes * 2)));
  return new UsageError(
    "The project does not fit in Node's heap. No file was changed. " +
      `Allow more memory with NODE_OPTIONS=--max-old-space-size=${more}, ` +
      "or add folders of generated code to .gitignore.",
  );
}
