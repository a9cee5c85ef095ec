import { readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { onTestFinished } from "vitest";
import { main } from "../../src/command/main.ts";
import { planWithTools } from "../../src/migration.ts";
import { asFiles, makeFolder, withDefaults } from "./project.ts";

/** A project on disk for the length of a test, and the command, run in this process. */
export function openProject(files, raw = {}) {
  const folder = makeFolder({ ...withDefaults(asFiles(files)), ...raw });
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));

  async function command(
    args: string[],
    { cwd = ".", env = {}, isTTY = false, plan = planWithTools } = {},
  ) {
    const output = { stdout: "", stderr: "" };
    const stream = (name) => ({ isTTY, columns: 80, write: (text) => (output[name] += text) });
    const streams = { stdout: stream("stdout"), stderr: stream("stderr") };
    const status = await main(args, { cwd: path.join(folder, cwd), env, plan, ...streams });
    return { status, ...output };
  }

  return {
    folder,
    command,
    report: async (args: string[], options?) =>
      JSON.parse((await command([...args, "--format", "json"], options)).stdout),
    read: (name: string) => readFileSync(path.join(folder, name), "utf8"),
    /** Every file's bytes, less the cache. */
    snapshot: () =>
      readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && !entry.parentPath.includes(".cache"))
        .map((entry) => path.join(entry.parentPath, entry.name))
        .sort()
        .map((file) => [path.relative(folder, file), readFileSync(file, "latin1")]),
  };
}
