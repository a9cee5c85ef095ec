// Loaded into every process of a test run. FAULTS says what kind of machine it should seem to be.
const { appendFileSync, existsSync, promises, renameSync } = require("node:fs");
const os = require("node:os");
const { setTimeout: sleep } = require("node:timers/promises");
const { setFlagsFromString } = require("node:v8");
const { isMainThread, workerData } = require("node:worker_threads");

const { cores, log, file, action } = JSON.parse(process.env.FAULTS);

// These processes end before optimised code pays for its compilation, a quarter of their work.
setFlagsFromString("--no-opt");

const [core] = os.cpus();
os.cpus = () => Array(cores).fill(core);

// Of the threads, only the planner's starts without data.
if (!isMainThread && !workerData) {
  appendFileSync(log, "plan\n");
  if (action === "hang while planning") {
    appendFileSync(log, "hanging\n");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }
}

const { rename } = promises;
let hasStruck = false;
promises.rename = async (from, to) => {
  if (hasStruck || !file || !to.endsWith(file)) return rename(from, to);
  hasStruck = true;
  if (action === "fail") throw Object.assign(new Error("EIO: i/o error, rename"), { code: "EIO" });

  renameSync(from, to);
  let isInterrupted = false;
  process.once("SIGINT", () => (isInterrupted = true));
  appendFileSync(log, "hanging\n");
  while (existsSync(log) && !isInterrupted) await sleep(20);
};
