import { existsSync } from "node:fs";
import ignore, { type Ignore } from "ignore";
import { readTextIfAny } from "./manifest.ts";
import { relative, upwardsFrom } from "./paths.ts";

/** The `.gitignore` files that bear on a folder, the innermost first, for where git cannot say. */
export type IgnoreRules = readonly { readonly folder: string; readonly patterns: Ignore }[];

export function withRulesOf(folder: string, outer: IgnoreRules): IgnoreRules {
  const text = [".git/info/exclude", ".gitignore"]
    .map((name) => readTextIfAny(`${folder}/${name}`) ?? "")
    .join("\n");
  if (text.trim() === "") return outer;
  const patterns = noPatterns().add(text);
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

/** The rules inside a folder that is not ignored. An outer rule for it says nothing of its files. */
export function entering(folder: string, rules: IgnoreRules): IgnoreRules {
  return rules.map((outer) => {
    const path = `${relative(outer.folder, folder)}/`;
    if (!outer.patterns.test(path).ignored) return outer;
    return { ...outer, patterns: noPatterns().add(outer.patterns).add(`!/${path}`) };
  });
}

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}
