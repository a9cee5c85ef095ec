import os from "node:os";
import { Failure } from "./failure.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Turns Ctrl-C and its kin into an abort, until the returned function is called. */
export function trapInterrupts(controller: AbortController): () => void {
  const abort = (signal: NodeJS.Signals) => {
    controller.abort(new Failure(`Interrupted by ${signal}.`, 128 + os.constants.signals[signal]));
  };
  for (const signal of SIGNALS) process.on(signal, abort);
  return () => {
    for (const signal of SIGNALS) process.off(signal, abort);
  };
}
