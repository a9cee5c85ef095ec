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
  const settings = new Map<string, RuleSettings | "ignored">();

  async function settle(files: readonly string[], folderFor: (file: string) => string) {
    // A flat config stands alone, and `.eslintrc` files add up.
    const configsOver = (folder: string) => {
      const all = upwardsFrom(folder).flatMap(configIn);
      const flat = all.find(({ isFlat }) => isFlat);
      return flat ? [flat] : all;
    };
    for (const [nearest, some] of groupBy(files, (file) => configsOver(folderFor(file))[0])) {
      if (!nearest) continue;
      const folder = folderOf(nearest.path);
      const answers = await answersOf(nearest, configsOver(folder), some, root, cwd);
      for (const [file, rules] of answers ?? []) settings.set(file, rules);
      // An example or a fixture may have a config of its own, under one that exempts it.
      if (!answers && nearest.isFlat && folder !== root && isInside(root, folder)) {
        await settle(some, () => folderOf(folder));
      }
    }
  }
  await settle([...code], folderOf);
  return settings;
}

/** Nothing where the config does not use uncast. */
async function answersOf(
  nearest: ConfigFile,
  configs: readonly ConfigFile[],
  files: readonly string[],
  root: string,
  cwd: string,
) {
  const top = configs.findLast(({ path }) => isInside(root, path)) ?? nearest;
  const folder = folderOf(nearest.path);
  const isMentioned = configs.some(({ mentionsUncast }) => mentionsUncast);
  // A shared config can bring the rules in without the name.
  const mayUse = isMentioned || findInstalled("eslint-plugin-uncast", folder) !== undefined;
  if (!mayUse || findInstalled("eslint", folder) === undefined) return undefined;
  try {
    const answers = await ask(requireFrom("eslint", folder) as EslintModule, top, files);
    const isUsed = answers.some(([, rules]) => rules !== "ignored" && rules.size > 0);
    return isMentioned || isUsed ? answers : undefined;
  } catch (error) {
    if (!isMentioned) return undefined;
    throw new UsageError(
      `${relative(cwd, nearest.path)} does not load: ${causeOf(error).trim()}\n` +
        "It may exempt code from the migration. Fix it, or pass --no-eslint-config.",
    );
  }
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

async function ask(module: EslintModule, { path, isFlat }: ConfigFile, files: readonly string[]) {
  const ESLint = (await module.loadESLint?.({ useFlatConfig: isFlat })) ?? module.ESLint;
  const flatOptions = { overrideConfigFile: path, overrideConfig: EVERY_SOURCE };
  const eslint = new ESLint({ cwd: folderOf(path), ...(isFlat && flatOptions) });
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
