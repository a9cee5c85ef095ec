// Preloaded into a measured process. Its peak memory, in kB, goes to file descriptor 3.
const { writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

// A forked child has its IPC channel on that descriptor.
if (isMainThread && !process.send) {
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));
}
