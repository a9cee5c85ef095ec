// All that uncast relies on in jscodeshift's runner beyond its documented transform API.
// A migration spans files, and that API knows neither the start nor the end of a run.
import os from "node:os";
import path from "node:path";
import type { Report } from "./protocol.ts";
import type { Options } from "./settings.ts";

export interface FileInfo {
  readonly path?: string;
  readonly source: string;
}

export interface Api {
  readonly report?: (message: string) => void;
}

/** Whether the files are on disk and meant to change. `testUtils` has no `report`. */
export function isRunner(api: Api, options: Options): boolean {
  return api.report !== undefined && (Boolean(options.runInBand) || isForkedWorker());
}

function isForkedWorker(): boolean {
  return process.send !== undefined && path.basename(process.argv[1] ?? "") === "Worker.js";
}

/** A lone worker gets all files at once. jscodeshift starts one fewer than there are cores. */
export function isOnlyWorker(options: Options): boolean {
  return Boolean(options.runInBand) || options.cpus === 1 || os.cpus().length <= 2;
}

/** A worker starts to read all files of a chunk at once, and calls the transform as each arrives. */
export function isReadingFiles(): boolean {
  return process.getActiveResourcesInfo().includes("FSReqCallback");
}

/**
 * Lets `settle` hand results to jscodeshift, which counts them but neither writes nor prints them.
 * Its own write would come after the host's and outside the journal, where no undo can reach it.
 */
export async function withoutWriting(options: Options, settle: () => void): Promise<void> {
  const { dry, print } = options;
  Object.assign(options, { dry: true, print: false });
  settle();
  await new Promise(setImmediate);
  Object.assign(options, { dry, print });
}

/**
 * A forked worker disconnects when no files are left, and the run ends when all workers have.
 * `onLoss` is for a disconnection that it did not ask for: jscodeshift was killed.
 */
export function holdDisconnect(before: () => Promise<void>, onLoss: () => never): void {
  const disconnect = process.disconnect.bind(process);
  process.once("disconnect", onLoss);
  process.disconnect = () => {
    // Node makes the same call when the parent dies, and drops the channel straight after.
    queueMicrotask(() => {
      if (!process.channel) onLoss();
      void before().finally(() => {
        process.off("disconnect", onLoss);
        if (process.connected) disconnect();
      });
    });
  };
}

/** Like `api.report`, for a file that this worker was not given. */
export function reportOnAnyFile({ file, text }: Report): void {
  if (isForkedWorker()) process.send?.({ action: "report", file, msg: text });
  else console.log(` REP ${file} ${text}`);
}

/** Counts as an error, for `--fail-on-error`, when no transform call is left to throw from. */
export function reportLateError(message: string): void {
  process.send?.({ action: "status", status: "error", msg: message });
}
