import { spawnSync } from "node:child_process";
import { absolute } from "./paths.ts";

/** A hook's variables, which would make git take the current folder for the top of the work tree. */
const HOOK_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX)$/;

/**
 * The paths under the folder that git tracks or would offer to add. A submodule or a nested
 * repository is one path. Nothing where git is absent, fails, or ignores the whole folder.
 */
export function askGit(folder: string): { paths: string[]; unreadable: string[] } | undefined {
  const env = Object.entries(process.env).filter(([name]) => !HOOK_VARIABLE.test(name));
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { status, stdout, stderr } = spawnSync(
    "git",
    ["-c", "core.fsmonitor=false", ...list, "--exclude=node_modules/"],
    {
      cwd: folder,
      env: { ...Object.fromEntries(env), LC_ALL: "C" },
      encoding: "utf8",
      maxBuffer: Infinity,
      windowsHide: true,
    },
  );
  if (status !== 0 || stdout === "") return undefined;
  const paths = stdout.split("\0").filter((name) => name !== "");
  const unreadable = [...stderr.matchAll(/could not open directory '(.*)'/g)];
  return {
    paths: paths.map((name) => absolute(folder, name)).filter((path) => path !== folder),
    unreadable: unreadable.map(([, name = ""]) => absolute(folder, name)),
  };
}
