import { type Dirent, lstatSync, readdirSync, statSync } from "node:fs";
import { mayHoldAliases } from "./aliases.ts";
import { askGit } from "./git.ts";
import { entering, type IgnoreRules, isIgnored, rulesAbove, withRulesOf } from "./ignore-rules.ts";
import { absolute, folderOf, isCode, isInside, realPath, relative } from "./paths.ts";
import { isForeign } from "./read.ts";

/** What lies under the root and is not ignored. Paths are real, and sorted within a folder. */
export interface Tree {
  readonly code: string[];
  /** Files that may hold code in a form that TypeScript cannot parse. */
  readonly foreign: string[];
  readonly configs: string[];
  /** Configs of bundlers and the like, which may map specifiers to paths. */
  readonly aliasConfigs: string[];
  /** Folders with a `package.json`. */
  readonly packages: string[];
  readonly unreadableFolders: string[];
}

const TOOL_FOLDERS = new Set([
  ...["node_modules", "bower_components", "jspm_packages", ".yarn", ".pnpm-store"],
  ...[".git", ".hg", ".svn", ".jj", ".next", ".nuxt", ".svelte-kit", ".turbo", ".angular"],
]);

export function walk(root: string): Tree {
  const tree: Tree = {
    code: [],
    foreign: [],
    configs: [],
    aliasConfigs: [],
    packages: [],
    unreadableFolders: [],
  };
  const seen = new Set<string>();
  const inOrder = (path: string) => path.replaceAll("/", "\0");
  const paths = filesUnder(root, tree.unreadableFolders);
  for (const path of paths.sort((a, b) => (inOrder(a) < inOrder(b) ? -1 : 1))) {
    if (mayHoldAliases(path)) tree.aliasConfigs.push(path);
    const list = listFor(path.slice(path.lastIndexOf("/") + 1), tree);
    const real = list && (kindOf(path) === "link" ? linkedFile(path, root) : path);
    if (!list || real === undefined || seen.has(real)) continue;
    seen.add(real);
    list.push(list === tree.packages ? folderOf(path) : real);
  }
  return tree;
}

function filesUnder(folder: string, unreadable: string[]): string[] {
  const listed = askGit(folder);
  if (!listed) {
    const inherited = rulesAbove(folder);
    // Whoever runs the command inside an ignored project means that project.
    return readFolder(folder, isIgnored(inherited, folder, true) ? [] : inherited, unreadable);
  }
  unreadable.push(...listed.unreadable);
  return listed.paths.flatMap((path) => {
    if (
      relative(folder, path)
        .split("/")
        .some((name) => TOOL_FOLDERS.has(name))
    )
      return [];
    const kind = kindOf(path);
    if (kind === "folder") return filesUnder(path, unreadable);
    return kind === undefined ? [] : path;
  });
}

/** Nothing for a file that is tracked but deleted. */
function kindOf(path: string): "file" | "folder" | "link" | undefined {
  try {
    const stats = lstatSync(path);
    if (stats.isDirectory()) return "folder";
    return stats.isFile() ? "file" : "link";
  } catch {
    return undefined;
  }
}

function readFolder(folder: string, outer: IgnoreRules, unreadable: string[]): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    unreadable.push(folder);
    return [];
  }
  const hasRules = entries.some(({ name }) => name === ".gitignore" || name === ".git");
  const rules = hasRules ? withRulesOf(folder, outer) : outer;
  return entries.flatMap((entry) => {
    const path = absolute(folder, entry.name);
    if (TOOL_FOLDERS.has(entry.name) || isIgnored(rules, path, entry.isDirectory())) return [];
    return entry.isDirectory() ? readFolder(path, entering(path, rules), unreadable) : path;
  });
}

function listFor(name: string, tree: Tree): string[] | undefined {
  if (isCode(name)) return name.startsWith(".pnp.") ? undefined : tree.code;
  if (name === "package.json") return tree.packages;
  if (/^[jt]sconfig(?:\..+)?\.json$/.test(name)) return tree.configs;
  return isForeign(name) ? tree.foreign : undefined;
}

/** The file that a link leads to, unless the walk reaches it anyway. No linked folder is entered. */
function linkedFile(link: string, root: string): string | undefined {
  const real = realPath(link);
  return real !== undefined && !isInside(root, real) && statSync(real).isFile() ? real : undefined;
}
