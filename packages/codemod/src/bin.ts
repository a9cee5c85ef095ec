#!/usr/bin/env node
import { main } from "./command/main.ts";
import { tell } from "./command/terminal.ts";
import { causeOf } from "./disk/failure.ts";
import { planInWorker } from "./plan-in-worker.ts";

const { argv, env, stdout, stderr } = process;
const surroundings = { cwd: process.cwd(), env, stdout, stderr, plan: planInWorker };

stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, is no fault.
  if (error.code === "EPIPE") return;
  tell(surroundings, "error", `Cannot write the report: ${causeOf(error)}. Any rewrites are kept.`);
  process.exitCode = 2;
});

const status = await main(argv.slice(2), surroundings);
process.exitCode ??= status;
