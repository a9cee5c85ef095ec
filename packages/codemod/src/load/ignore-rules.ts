import { existsSync } from "node:fs";
import ignore, { type Ignore } from "ignore";
import { readTextIfAny } from "./manifest.ts";
import { relative, upwardsFrom } from "./paths.ts";

/** The `.gitignore` files that bear on a folder, the innermost first. */
export type IgnoreRules = readonly { readonly folder: string; readonly patterns: Ignore }[];

export function withRulesOf(folder: string, outer: IgnoreRules): IgnoreRules {
  const text = [".git/info/exclude", ".gitignore"]
    .map((name) => readTextIfAny(`${folder}/${name}`) ?? "")
    .join("\n");
  if (text.trim() === "") return outer;
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
  return [{ folder, patterns }, ...outer];
}

/** The rules that the folder inherits from its repository. */
export function rulesAbove(folder: string): IgnoreRules {
  const folders = upwardsFrom(folder);
  const top = folders.findIndex((above) => existsSync(`${above}/.git`));
  return folders
    .slice(1, top + 1)
    .reduceRight<IgnoreRules>((outer, above) => withRulesOf(above, outer), []);
}

export function isIgnored(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(relative(folder, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A test of relative paths against globs that start at one folder, as in `package.json`. */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const anchored = globs.map((glob) => glob.replace(/^(!?)(?:\.?\/)?(.*?)\/?$/, "$1/$2"));
  const patterns = ignore({ allowRelativePaths: true }).add(anchored);
  return (path) => patterns.ignores(path);
}
