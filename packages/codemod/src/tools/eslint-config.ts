// Asks the project's own ESLint what its config says of each file.
import type { RuleSettings } from "@uncast/core";
import { groupBy } from "@uncast/core/base/collections";
import { causeOf } from "../disk/failure.ts";
import { readManifest, readTextIfAny } from "../load/manifest.ts";
import { folderOf, isInside, relative, upwardsFrom } from "../load/paths.ts";
import type { Workspace } from "../load/workspace.ts";
import { UsageError } from "../usage-error.ts";
import { findInstalled, requireFrom } from "./installed-package.ts";

/** A file that is absent keeps the command's defaults. */
export type LintSettings = ReadonlyMap<string, RuleSettings | "ignored">;

/** What ESLint 7 to 10 have in common. `loadESLint` came with 8.57. */
interface EslintModule {
  readonly ESLint: EslintClass;
  loadESLint?(options: { useFlatConfig: boolean }): Promise<EslintClass>;
}

type EslintClass = new (options: object) => {
  isPathIgnored(file: string): Promise<boolean>;
  calculateConfigForFile(file: string): Promise<{ rules?: Record<string, RuleEntry> } | undefined>;
};

type RuleEntry = readonly [severity: number | string, options?: object];

interface ConfigFile {
  readonly path: string;
  readonly isFlat: boolean;
  readonly mentionsUncast: boolean;
}

const PREFIX = "uncast/";
const FLAT = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((suffix) => `eslint.config.${suffix}`);
const ESLINTRC = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((end) => `.eslintrc${end}`);

/** ESLint calls a file "ignored" also when no entry matches it, which is no exemption. */
const EVERY_SOURCE = [{ files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"] }];

export async function readLintSettings(
  { code, root }: Workspace,
  cwd: string,
): Promise<LintSettings> {
  const found = new Map<string, ConfigFile | undefined>();
  const configIn = (folder: string) => {
    if (!found.has(folder)) found.set(folder, readConfigFile(folder));
    return found.get(folder) ?? [];
  };
  // A flat config stands alone, and `.eslintrc` files add up.
  const configsOver = (file: string) => {
    const all = upwardsFrom(folderOf(file)).flatMap(configIn);
    const flat = all.find(({ isFlat }) => isFlat);
    return flat ? [flat] : all;
  };

  const settings = new Map<string, RuleSettings | "ignored">();
  for (const [nearest, files] of groupBy([...code], (file) => configsOver(file)[0])) {
    if (!nearest) continue;
    const configs = configsOver(nearest.path);
    const top = configs.findLast(({ path }) => isInside(root, path)) ?? nearest;
    const folder = folderOf(nearest.path);
    const isMentioned = configs.some(({ mentionsUncast }) => mentionsUncast);
    // A shared config can bring the rules in without the name.
    const mayUse = isMentioned || findInstalled("eslint-plugin-uncast", folder) !== undefined;
    if (!mayUse || findInstalled("eslint", folder) === undefined) continue;
    try {
      const eslint = requireFrom("eslint", folder) as EslintModule;
      const answers = await ask(eslint, nearest.isFlat, folderOf(top.path), files);
      if (isMentioned || answers.some(([, rules]) => rules !== "ignored" && rules.size > 0)) {
        for (const [file, rules] of answers) settings.set(file, rules);
      }
    } catch (error) {
      if (!isMentioned) continue;
      throw new UsageError(
        `${relative(cwd, nearest.path)} does not load: ${causeOf(error).trim()}\n` +
          "It may exempt code from the migration. Fix it, or pass --no-eslint-config.",
      );
    }
  }
  return settings;
}

function readConfigFile(folder: string): ConfigFile | undefined {
  for (const name of [...FLAT, ...ESLINTRC]) {
    const path = `${folder}/${name}`;
    const text = readTextIfAny(path);
    if (text === undefined) continue;
    return { path, isFlat: FLAT.includes(name), mentionsUncast: text.includes("uncast") };
  }
  const manifest = readManifest(folder);
  if (!manifest || !("eslintConfig" in manifest)) return undefined;
  const mentionsUncast = JSON.stringify(manifest.eslintConfig).includes("uncast");
  return { path: `${folder}/package.json`, isFlat: false, mentionsUncast };
}

async function ask(module: EslintModule, isFlat: boolean, cwd: string, files: readonly string[]) {
  const ESLint = (await module.loadESLint?.({ useFlatConfig: isFlat })) ?? module.ESLint;
  const eslint = new ESLint({ cwd, ...(isFlat && { overrideConfig: EVERY_SOURCE }) });
  const answers: [string, RuleSettings | "ignored"][] = [];
  for (const file of files) {
    const config = (await eslint.isPathIgnored(file))
      ? undefined
      : await eslint.calculateConfigForFile(file);
    answers.push([file, config ? settingsOf(config.rules ?? {}) : "ignored"]);
  }
  return answers;
}

function settingsOf(rules: Record<string, RuleEntry>): RuleSettings {
  return new Map(
    Object.entries(rules)
      .filter(([name]) => name.startsWith(PREFIX))
      .map(([name, [severity, options = {}]]) => [
        name.slice(PREFIX.length),
        severity === 0 || severity === "off" ? "off" : options,
      ]),
  );
}
