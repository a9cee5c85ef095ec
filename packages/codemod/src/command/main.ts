import { existsSync } from "node:fs";
import { CommanderError } from "commander";
import { Failure } from "../disk/failure.ts";
import { hasUnfinishedRun, openDisk } from "../disk/index.ts";
import type { Transaction } from "../disk/transaction.ts";
import { writePassing } from "../keep-passing.ts";
import { isInside, realPath, relative, upwardsFrom } from "../load/paths.ts";
import { findRoot } from "../load/root.ts";
import { asJson } from "../report/json.ts";
import { asMarkdown } from "../report/markdown.ts";
import { type Fate, type Report, reportOf } from "../report/report.ts";
import { asSarif } from "../report/sarif.ts";
import { asText } from "../report/text.ts";
import type { RevisableRun, Run } from "../run.ts";
import { UsageError } from "../usage-error.ts";
import { migrateCommand, readArguments, type Request, VERSION } from "./arguments.ts";
import { colorsFor, type Surroundings, tell, widthOf, withProgress } from "./terminal.ts";

/** Runs the command, and returns its exit status. */
export async function main(argv: readonly string[], surroundings: Surroundings): Promise<number> {
  try {
    const request = readArguments(argv, surroundings);
    if (!request) return 2;
    const writes = request.command === "migrate" && !request.dryRun;
    return await (writes ? migrate : preview)(request, surroundings);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    tell(surroundings, "error", explain(error, surroundings));
    return 2;
  }
}

function explain(error: unknown, { env }: Surroundings): string {
  if (error instanceof UsageError) return error.message;
  if (env.UNCAST_DEBUG && error instanceof Error) return error.stack ?? error.message;
  return `uncast failed: ${String(error)}\nThis is a bug. Set UNCAST_DEBUG=1 to see where it happened.`;
}

/** `check` and `--dry-run` write nothing, not even a lock. */
async function preview(request: Request, surroundings: Surroundings): Promise<number> {
  const run = await plan(request, surroundings);
  if (hasUnfinishedRun(run.root)) {
    tell(
      surroundings,
      "note",
      "Another migration is writing here, or was killed while it did. `uncast-codemod migrate` puts its files back.",
    );
  }
  const isCheck = request.command === "check";
  print(
    run,
    isCheck ? "check" : "dry-run",
    { written: run.units, left: [] },
    request,
    surroundings,
  );
  return isCheck && run.sites.length > 0 ? 1 : 0;
}

async function migrate(request: Request, surroundings: Surroundings): Promise<number> {
  const { cwd } = surroundings;
  const notify = (message: string) => {
    tell(surroundings, "note", message);
  };
  const disk = await openDisk(findRoot(cwd, request.paths), notify);
  try {
    const planned = await plan(request, surroundings);
    const options = { verify: request.verify, cwd };
    const { run, failure, ...fate } = request.keepPassing
      ? await keepPassing(planned, disk.begin(options), notify)
      : { run: planned, ...(await disk.write(planned.units, options)) };
    // After a failure a person needs its message alone, but a program still expects its report.
    if (!failure || request.format !== "text") print(run, "migrate", fate, request, surroundings);
    if (failure) tell(surroundings, "error", failure.message);
    return failure?.exitCode ?? 0;
  } finally {
    await disk.close();
  }
}

async function keepPassing(
  run: RevisableRun,
  transaction: Transaction,
  notify: (message: string) => void,
) {
  try {
    const result = await writePassing(run, transaction, notify);
    await transaction.commit();
    return { ...result, failure: undefined };
  } catch (error) {
    if (error instanceof Failure) return { run, written: [], left: [], failure: error };
    throw error;
  }
}

function plan(request: Request, surroundings: Surroundings): Promise<RevisableRun> {
  const { cwd } = surroundings;
  const options = {
    ...request,
    cwd,
    className: request.class,
    listOnly: request.command === "check",
  };
  return withProgress(surroundings, (onProgress) => surroundings.plan(options, onProgress));
}

/** `git apply` takes no path with `..`, so a patch that would need one starts at the top. */
function baseOfPatch({ units, root }: Run, here: string): string {
  if (units.every(({ writes }) => writes.every(({ path }) => isInside(here, path)))) return here;
  return upwardsFrom(root).find((folder) => existsSync(`${folder}/.git`)) ?? root;
}

function print(
  run: Run,
  mode: Report["mode"],
  fate: Fate,
  request: Request,
  surroundings: Surroundings,
): void {
  const { cwd, env, stdout } = surroundings;
  const here = realPath(cwd) ?? cwd;
  for (const note of run.notes) tell(surroundings, "note", note);
  const isPatch = mode === "dry-run" && request.format === "text" && !stdout.isTTY;
  const base = isPatch ? baseOfPatch(run, here) : here;
  if (base !== here) {
    const where = relative(here, base);
    tell(surroundings, "note", `The patch reaches outside this folder. Apply it in ${where}.`);
  }
  const report = reportOf(
    run,
    mode,
    fate,
    (path) => relative(here, path),
    (path) => relative(base, path),
  );
  const formats = {
    json: () => asJson(report),
    markdown: () => asMarkdown(report),
    sarif: () => asSarif(report, VERSION),
    text: () =>
      asText(report, {
        colors: colorsFor(stdout, env),
        width: widthOf(stdout),
        isTerminal: stdout.isTTY ?? false,
        migrateWith: (...flags) => migrateCommand(request, flags),
      }),
  };
  stdout.write(formats[request.format]());
}
