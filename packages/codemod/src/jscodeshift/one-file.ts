import { absolute, isCode } from "../load/paths.ts";
import { planInWorker } from "../plan-in-worker.ts";
import { UsageError } from "../usage-error.ts";
import { NOTHING, type Reply, type Settings } from "./protocol.ts";
import type { FileInfo } from "./runner.ts";
import { sitesOf, Tally } from "./tally.ts";

/** Migrates a source as a project of one file, and touches nothing on disk. */
export async function migrateOneFile(file: FileInfo, settings: Settings): Promise<Reply> {
  const { strict, unsafe, recipe, className } = settings;
  const cwd = process.cwd();
  const path = file.path && isCode(file.path) ? file.path : await nameFor(file.source);
  const overlay = { path, text: file.source };
  try {
    const run = await planInWorker({ cwd, strict, unsafe, recipe, className, overlay });
    const tally = new Tally(settings);
    tally.visit(absolute(cwd, path), path);
    tally.planned(run);
    for (const unit of run.units) tally.rewrote(sitesOf(run, unit), unit.writes);
    return tally.reply([path]);
  } catch (error) {
    if (error instanceof UsageError) return { ...NOTHING, error: error.message };
    throw error;
  }
}

/** An inline test gives no file name, and JavaScript must not come back with types in it. */
async function nameFor(text: string): Promise<string> {
  const { default: ts } = await import("typescript");
  const compilerOptions = { jsx: ts.JsxEmit.Preserve };
  const parses = (fileName: string) =>
    !ts.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true }).diagnostics
      ?.length;
  return ["input.js", "input.ts", "input.tsx"].find(parses) ?? "input.ts";
}
