// Preloaded into a measured process. Its peak memory, in kB, goes to file descriptor 3.
const { readdirSync, readFileSync, writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

/** With the processes that it has started, such as the native compiler. Only Linux lists those. */
function residentNow() {
  try {
    const children = readdirSync("/proc/self/task").flatMap(
      (thread) => readFileSync(`/proc/self/task/${thread}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return ["self", ...children]
      .map((id) => /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1] ?? 0)
      .reduce((sum, size) => sum + Number(size), 0);
  } catch {
    return 0;
  }
}

// A forked child has its IPC channel on that descriptor.
if (isMainThread && !process.send) {
  let peak = 0;
  setInterval(() => (peak = Math.max(peak, residentNow())), 250).unref();
  process.on("exit", () => writeSync(3, String(Math.max(peak, process.resourceUsage().maxRSS))));
}
