import os from "node:os";
import { Failure } from "./failure.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Turns Ctrl-C and its kin into an abort, until the returned function is called. */
export function trapInterrupts(controller: AbortController): () => void {
  return onInterrupt((signal) => {
    controller.abort(new Failure(`Interrupted by ${signal}.`, 128 + os.constants.signals[signal]));
  });
}

/** Cleans up before a signal that nothing traps ends the process, until the result is called. */
export function beforeFatalSignal(cleanUp: () => void): () => void {
  const stop = onInterrupt((signal) => {
    if (process.listenerCount(signal) > 1) return;
    cleanUp();
    stop();
    process.kill(process.pid, signal);
  });
  return stop;
}

function onInterrupt(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}
