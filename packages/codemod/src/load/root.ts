import { existsSync } from "node:fs";
import os from "node:os";
import { parseDocument } from "yaml";
import { UsageError } from "../usage-error.ts";
import { matcherOf } from "./globs.ts";
import { isIgnored, rulesAbove } from "./ignore-rules.ts";
import { isRecord, manifestIn, readTextIfAny, stringsIn } from "./manifest.ts";
import { commonFolder, folderOf, isInside, realPath, relative, upwardsFrom } from "./paths.ts";
import { folderOfTarget, readTargets } from "./selection.ts";

/** The folder that holds every possible caller of the selected code. Does not load TypeScript. */
export function findRoot(cwd: string, paths: readonly string[]): string {
  const folders = new Set(readTargets(cwd, paths).map(folderOfTarget));
  const here = realPath(cwd) ?? cwd;
  const roots = [...new Set([...folders].map((folder) => rootAbove(folder, here)))];
  const root = commonFolder(roots);
  if (root !== undefined && (roots.includes(root) || isInside(here, root))) return root;
  const names = roots.map((folder) => relative(here, folder) || ".").join(" and ");
  throw new UsageError(`${names} are separate projects. Run the command once for each.`);
}

function rootAbove(start: string, cwd: string): string {
  const folders = candidatesFrom(start);
  const has = (name: string) => (folder: string) => existsSync(`${folder}/${name}`);
  const own =
    folders.find(isPackage) ??
    folders.findLast(has("package.json")) ??
    folders.findLast(has("tsconfig.json")) ??
    folders.findLast(has("jsconfig.json"));
  let root = own ?? (folders.includes(cwd) ? cwd : start);

  for (const folder of folders.filter((above) => above !== root && isInside(above, root))) {
    const members = workspaceGlobs(folder);
    // A package that its workspace does not list, such as an example, stands alone.
    if (members.length > 0 && own !== undefined && !matcherOf(members)(relative(folder, own)))
      break;
    if (members.length > 0 || has(".git")(folder) || tiesProjects(folder)) root = folder;
  }
  return root;
}

/** Upwards as far as a project can reach: the repository, but never a folder that holds anything. */
function candidatesFrom(start: string): string[] {
  const catchAlls = [os.homedir(), os.tmpdir()].map(realPath);
  const folders = [start];
  for (const above of upwardsFrom(start).slice(1)) {
    const below = folders.at(-1) ?? start;
    if (existsSync(`${below}/.git`) || above.endsWith("/node_modules")) break;
    if (catchAlls.includes(above) || folderOf(above) === above) break;
    if (isPackage(below) && isIgnored(rulesAbove(below), below, true)) break;
    folders.push(above);
  }
  return folders;
}

/** Not so a `package.json` that only sets the module system of its folder. */
function isPackage(folder: string): boolean {
  return Object.keys(manifestIn(folder) ?? {}).some(
    (key) => !["type", "sideEffects"].includes(key),
  );
}

function workspaceGlobs(folder: string): string[] {
  const pnpm = readTextIfAny(`${folder}/pnpm-workspace.yaml`);
  const settings: unknown = pnpm === undefined ? undefined : parseDocument(pnpm).toJS();
  return [manifestIn(folder)?.workspaces, settings].flatMap((value) =>
    stringsIn(isRecord(value) ? value.packages : value),
  );
}

function tiesProjects(folder: string): boolean {
  return (
    ["lerna.json", "nx.json", "rush.json"].some((name) => existsSync(`${folder}/${name}`)) ||
    /"(?:references|paths)"\s*:/.test(readTextIfAny(`${folder}/tsconfig.json`) ?? "")
  );
}
