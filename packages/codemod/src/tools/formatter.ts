// Lays out new code with the project's own Biome or Prettier.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { addTo } from "@uncast/core/base/collections";
import { causeOf } from "../disk/failure.ts";
import { folderOf, isInside, relative, upwardsFrom } from "../load/paths.ts";
import { listed } from "../report/plain.ts";
import type { FileWrite, Run } from "../run.ts";
import { findInstalled, requireFrom, resolveFrom } from "./installed-package.ts";

type Formatter = (text: string) => string | Promise<string>;

/** Version 2 answers at once, and version 3 with promises. */
interface Prettier {
  getFileInfo(path: string, options: object): Promise<{ ignored: boolean }>;
  resolveConfig(path: string, options: object): Promise<{ plugins?: unknown[] } | null>;
  format(text: string, options: object): string | Promise<string>;
}

/** A changed file that passed its formatter passes it again. Any other is left as it is. */
export async function formatRun(run: Run, cwd: string): Promise<Run> {
  const failures = new Map<string, string[]>();
  /** Whether a file has passed, which shows that a Prettier with no config is in use. */
  let isInUse = false;
  async function formatted(write: FileWrite): Promise<FileWrite> {
    const { path, before, after } = write;
    try {
      const format =
        biomeFor(path) ?? (await prettierFor(path, run.root, before === null && !isInUse));
      if (!format || (before !== null && (await format(before)) !== before)) return write;
      isInUse = true;
      // Neither formatter always settles in one pass.
      const tidy = await format(await format(after));
      // What a command prints has been through its terminal code, which may replace symbols.
      if (nonAsciiOf(tidy) !== nonAsciiOf(after)) throw new Error("it changed non-ASCII text.");
      return { ...write, after: tidy };
    } catch (error) {
      addTo(failures, causeOf(error).trim(), relative(cwd, path));
      return write;
    }
  }
  const units = [];
  for (const unit of run.units) {
    const writes = [...unit.writes];
    const newLast = unit.writes.toSorted(
      (a, b) => Number(a.before === null) - Number(b.before === null),
    );
    for (const write of newLast) writes[writes.indexOf(write)] = await formatted(write);
    units.push({ ...unit, writes });
  }
  const notes = [...failures].map(
    ([cause, files]) => `The formatter failed on ${listed(files.sort())}: ${cause}`,
  );
  return { ...run, units, notes: [...run.notes, ...notes] };
}

function nonAsciiOf(text: string): string {
  return text.replace(/[\p{ASCII}\s]/gu, "");
}

function biomeFor(path: string): Formatter | undefined {
  const home = findInstalled("@biomejs/biome", folderOf(path));
  const cwd = upwardsFrom(folderOf(path)).find((folder) =>
    ["biome.json", "biome.jsonc"].some((name) => existsSync(`${folder}/${name}`)),
  );
  if (home === undefined || cwd === undefined) return undefined;
  const args = [`${home}/bin/biome`, "format", `--stdin-file-path=${relative(cwd, path)}`];
  const options = { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: Infinity } as const;
  const format = (input: string) => execFileSync(process.execPath, args, { ...options, input });
  // A project may have Biome only as its linter.
  const untidy = "let  a";
  try {
    return ["", untidy].includes(format(untidy)) ? undefined : format;
  } catch (error) {
    if (/formatter is (?:currently )?disabled/.test(causeOf(error))) return undefined;
    throw error;
  }
}

async function prettierFor(
  path: string,
  root: string,
  needsConfig: boolean,
): Promise<Formatter | undefined> {
  const folder = folderOf(path);
  if (findInstalled("prettier", folder) === undefined) return undefined;
  const prettier = requireFrom("prettier", folder) as Prettier;
  for (const above of upwardsFrom(folder).filter((one) => isInside(root, one))) {
    const ignorePath = `${above}/.prettierignore`;
    if (!existsSync(ignorePath)) continue;
    if ((await prettier.getFileInfo(path, { ignorePath })).ignored) return undefined;
  }
  const config = await prettier.resolveConfig(path, { editorconfig: true });
  if (needsConfig && !config) return undefined;
  // Prettier looks for a plugin from the current folder, which in a workspace may not have it.
  const plugins = config?.plugins?.map((one) =>
    typeof one === "string" ? (resolveFrom(one, folder) ?? one) : one,
  );
  return (text) => prettier.format(text, { ...config, plugins: plugins ?? [], filepath: path });
}
