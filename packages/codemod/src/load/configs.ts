import ts from "typescript";
import { manifestIn, rangeOf } from "./manifest.ts";
import { folderOf, realPath, upwardsFrom } from "./paths.ts";

/** A `tsconfig.json` or `jsconfig.json`, or the defaults that stand in for one. */
export interface Config {
  /** Nothing for the defaults. */
  readonly path: string | undefined;
  readonly folder: string;
  readonly options: ts.CompilerOptions;
  /** Real paths. */
  readonly files: ReadonlySet<string>;
  readonly references: readonly string[];
  /** Editors use it: it has the usual name, or one that has refers to it. */
  readonly isMain: boolean;
  readonly problem?: ConfigProblem;
}

interface ConfigProblem {
  readonly message: string;
  readonly line: number | undefined;
  /** It extends a file that an install or a build would supply. */
  readonly needsInstall: boolean;
}

const NO_INPUTS = [18002, 18003];
/** Such as `"watch": true`, which older compilers took in a config. */
const COMMAND_LINE_ONLY = 6266;
const FILE_NOT_FOUND = [5083, 6053];

export function defaultConfig(folder: string): Config {
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    allowImportingTsExtensions: true,
    types: ["*"],
    configFilePath: `${folder}/tsconfig.json`,
  };
  return { path: undefined, folder, options, files: new Set(), references: [], isMain: true };
}

/** Reads the configs and all that they refer to. `known` holds paths that are real already. */
export function readConfigs(paths: readonly string[], known: ReadonlySet<string>): Config[] {
  const configs = new Map<string, Config>();
  const extended = new Map<string, ts.ExtendedConfigCacheEntry>();

  function read(path: string, isMain: boolean): void {
    if (configs.has(path)) return;
    const source = ts.readJsonConfigFile(path, (name) => ts.sys.readFile(name));
    const folder = folderOf(path);
    const parsed = ts.parseJsonSourceFileConfigFileContent(
      ...([source, ts.sys, folder, undefined, path, undefined, undefined, extended] as const),
    );
    const references = (parsed.projectReferences ?? []).flatMap(
      (reference) => realPath(ts.resolveProjectReferencePath(reference)) ?? [],
    );
    const files = parsed.fileNames.flatMap((file) =>
      known.has(file) ? file : (realPath(file) ?? []),
    );
    const error = [...source.parseDiagnostics, ...parsed.errors].find(
      ({ code }) => !NO_INPUTS.includes(code) && code !== COMMAND_LINE_ONLY,
    );
    configs.set(path, {
      path,
      folder,
      options: withDefaultsOfInstalledVersion(parsed.options, folder),
      files: new Set(files),
      references,
      isMain,
      ...(error && { problem: describeProblem(error, path) }),
    });
    for (const reference of references) read(reference, isMain);
  }

  for (const path of paths) if (/\/[jt]sconfig\.json$/.test(path)) read(path, true);
  for (const path of paths) read(path, false);
  return [...configs.values()];
}

function describeProblem(error: ts.Diagnostic, config: string): ConfigProblem {
  const text = ts.flattenDiagnosticMessageText(error.messageText, " ");
  const { file, start } = error;
  const line = file && file.getLineAndCharacterOfPosition(start ?? 0).line + 1;
  const isHere = file === undefined || file.fileName === config;
  // 'a-package/tsconfig.json', or a generated folder: '/app/.svelte-kit/tsconfig.json'
  const isSupplied = /'(?![./]|\w:)[^']+'|\/(?:\.\w[^/]*|node_modules\/.*)\/[^/]+'/.test(text);
  return {
    message: isHere ? text : `${text} (in ${file.fileName}:${line ?? 1})`,
    line: isHere ? line : undefined,
    needsInstall: FILE_NOT_FOUND.includes(error.code) && isSupplied,
  };
}

/** TypeScript 6 changed what an absent option means. */
function withDefaultsOfInstalledVersion(
  options: ts.CompilerOptions,
  folder: string,
): ts.CompilerOptions {
  if (typeScriptMajorAt(folder) >= 6) return options;
  const { Node16, NodeNext } = ts.ModuleKind;
  const isNode =
    options.module !== undefined && Node16 <= options.module && options.module <= NodeNext;
  const hasClassFields = options.target === undefined ? isNode : undefined;
  return {
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    ...(hasClassFields === false && { useDefineForClassFields: false }),
    ...options,
  };
}

function typeScriptMajorAt(folder: string): number {
  const folders = upwardsFrom(folder);
  for (const versionAt of [
    (above: string) => manifestIn(`${above}/node_modules/typescript`)?.version,
    (above: string) => rangeOf(manifestIn(above) ?? {}, "typescript"),
  ]) {
    for (const above of folders) {
      const version = versionAt(above);
      const major = typeof version === "string" ? /\d+/.exec(version)?.[0] : undefined;
      if (major !== undefined) return Number(major);
    }
  }
  return Number.parseInt(ts.versionMajorMinor);
}

/** Answers which config governs a file: the nearest that includes it, or else the nearest. */
export function governorOf(configs: readonly Config[], fallback: Config): (file: string) => Config {
  const ranked = configs.toSorted(
    (a, b) => Number(b.isMain) - Number(a.isMain) || b.folder.length - a.folder.length,
  );
  const owners = new Map<string, Config>();
  const byFolder = new Map<string, Config>();
  for (const config of ranked) {
    for (const file of config.files) {
      if (!owners.has(file) && file.startsWith(`${config.folder}/`)) owners.set(file, config);
    }
    // A solution-style config has no options to lend, so one that it refers to stands in.
    const isSolution = config.files.size === 0 && config.references.length > 0;
    if (!isSolution && !byFolder.has(config.folder)) byFolder.set(config.folder, config);
  }
  for (const config of ranked) {
    for (const file of config.files) if (!owners.has(file)) owners.set(file, config);
  }
  return (file) => {
    let config = owners.get(file);
    if (!config) {
      const folder = upwardsFrom(folderOf(file)).find((above) => byFolder.has(above));
      config = byFolder.get(folder ?? "") ?? fallback;
      owners.set(file, config);
    }
    return config;
  };
}
