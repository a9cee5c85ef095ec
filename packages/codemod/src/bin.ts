#!/usr/bin/env node
import { main } from "./command/main.ts";
import { planInWorker } from "./plan-in-worker.ts";

const { argv, env, stdout, stderr } = process;

// A reader that has seen enough, such as `head`, is no fault.
stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await main(argv.slice(2), {
  cwd: process.cwd(),
  env,
  stdout,
  stderr,
  plan: planInWorker,
});
