import { type Dirent, readdirSync, statSync } from "node:fs";
import { type IgnoreRules, isIgnored, rulesAbove, withRulesOf } from "./ignore-rules.ts";
import { absolute, isCode, isInside, isPage, realPath } from "./paths.ts";

/** What lies under the root and is not ignored. Paths are real, and sorted within a folder. */
export interface Tree {
  readonly code: string[];
  /** Files that may hold code in a form that TypeScript cannot parse. */
  readonly foreign: string[];
  readonly configs: string[];
  /** Folders with a `package.json`. */
  readonly packages: string[];
  readonly unreadableFolders: string[];
}

const TOOL_FOLDERS = new Set([
  ...["node_modules", "bower_components", "jspm_packages", ".yarn", ".pnpm-store"],
  ...[".git", ".hg", ".svn", ".jj", ".next", ".nuxt", ".svelte-kit", ".turbo", ".angular"],
]);

export function walk(root: string): Tree {
  const tree: Tree = { code: [], foreign: [], configs: [], packages: [], unreadableFolders: [] };
  const seen = new Set<string>();

  function visit(folder: string, outer: IgnoreRules): void {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch {
      tree.unreadableFolders.push(folder);
      return;
    }
    const hasRules = entries.some(({ name }) => name === ".gitignore" || name === ".git");
    const rules = hasRules ? withRulesOf(folder, outer) : outer;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (TOOL_FOLDERS.has(entry.name)) continue;
      const path = absolute(folder, entry.name);
      if (entry.isDirectory()) {
        if (!isIgnored(rules, path, true)) visit(path, rules);
        continue;
      }
      const list = listFor(entry.name, tree);
      if (!list || isIgnored(rules, path, false)) continue;
      const real = entry.isFile() ? path : linkedFile(path, root);
      if (real === undefined || seen.has(real)) continue;
      seen.add(real);
      list.push(list === tree.packages ? folder : real);
    }
  }

  const inherited = rulesAbove(root);
  // Whoever runs the command inside an ignored project means that project.
  visit(root, isIgnored(inherited, root, true) ? [] : inherited);
  return tree;
}

function listFor(name: string, tree: Tree): string[] | undefined {
  if (isCode(name)) return name.startsWith(".pnp.") ? undefined : tree.code;
  if (name === "package.json") return tree.packages;
  if (/^[jt]sconfig(?:\..+)?\.json$/.test(name)) return tree.configs;
  return /\.(?:vue|svelte|astro|mdx)$|^[^.]+$/.test(name) || isPage(name)
    ? tree.foreign
    : undefined;
}

/** The file that a link leads to, unless the walk reaches it anyway. No linked folder is entered. */
function linkedFile(link: string, root: string): string | undefined {
  const real = realPath(link);
  return real !== undefined && !isInside(root, real) && statSync(real).isFile() ? real : undefined;
}
