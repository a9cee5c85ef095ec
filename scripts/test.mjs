// Runs the static checks beside the tests. Each check uses one core, so alone they waste the rest.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

const CHECKS = ["lint", "typecheck", "knip", "format:check", "docs:check"];
const options = { cwd: path.dirname(import.meta.dirname), shell: true };

/** The checks that fail. Their output is held back, so that the tests' does not bury it. */
async function runChecks() {
  const failures = [];
  for (const name of CHECKS) {
    const child = spawn(`npm run -s ${name}`, { ...options, stdio: ["ignore", "pipe", "pipe"] });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => (output += text));
    }
    const [status] = await once(child, "close");
    if (status !== 0) failures.push({ name, output });
  }
  return failures;
}

const tests = spawn("vitest run --project=!installed", { ...options, stdio: "inherit" });
const [failures, [status]] = await Promise.all([runChecks(), once(tests, "close")]);

for (const { name, output } of failures) console.error(`npm run ${name} failed:\n${output}`);
if (failures.length === 0) console.log(`Passed: ${CHECKS.join(", ")}.`);
process.exitCode = failures.length === 0 && status === 0 ? 0 : 1;
