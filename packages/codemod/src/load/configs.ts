import ts from "typescript";
import { leastReleaseOf, manifestIn, type Release, releaseIn } from "./manifest.ts";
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
  readonly typescript: TypeScriptRelease;
  readonly problem?: ConfigProblem;
}

/** The one that is installed, or else the least that a manifest allows, or else the bundled one. */
interface TypeScriptRelease extends Release {
  /** Where it is installed. */
  readonly folder?: string;
}

interface ConfigProblem {
  readonly message: string;
  readonly line: number | undefined;
  /**
   * `broken`: it does not parse, or its base is lost. `needs-install`: an install or a build would
   * supply its base. `odd`: an option is unknown, misplaced or of the wrong type.
   */
  readonly kind: "broken" | "needs-install" | "odd";
}

const NO_INPUTS = [18002, 18003];
/** Such as `"watch": true`, which older compilers took in a config. */
const COMMAND_LINE_ONLY = 6266;
const NOT_AN_OBJECT = 5092;
const FILE_NOT_FOUND = [5083, 6053];

export function defaultConfig(folder: string): Config {
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    allowImportingTsExtensions: true,
    noEmit: true,
    types: ["*"],
    configFilePath: `${folder}/tsconfig.json`,
  };
  const typescript = releaseIn(ts.version);
  return {
    path: undefined,
    folder,
    options,
    files: new Set(),
    references: [],
    isMain: true,
    typescript,
  };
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
    const problems = [...source.parseDiagnostics, ...parsed.errors]
      .filter(({ code }) => !NO_INPUTS.includes(code) && code !== COMMAND_LINE_ONLY)
      .map((error) => describeProblem(error, path));
    const problem = problems.find(({ kind }) => kind === "broken") ?? problems[0];
    const typescript = typeScriptAt(folder);
    // A jsconfig.json compiles nothing, and a base that is missing may set any option.
    const isWhole = !path.includes("/jsconfig") && problem?.kind !== "needs-install";
    configs.set(path, {
      path,
      folder,
      options: typescript.major >= 6 ? parsed.options : withOldDefaults(parsed.options, isWhole),
      typescript,
      files: new Set(files),
      references,
      isMain,
      ...(problem && { problem }),
    });
    for (const reference of references) read(reference, isMain);
  }

  for (const path of paths) if (/\/[jt]sconfig\.json$/.test(path)) read(path, true);
  for (const path of paths) read(path, false);
  return [...configs.values()];
}

function describeProblem(error: ts.Diagnostic, config: string): ConfigProblem {
  const text = ts.flattenDiagnosticMessageText(error.messageText, " ").replace(/(?<=\w)$/, ".");
  const { file, start } = error;
  const line = file && file.getLineAndCharacterOfPosition(start ?? 0).line + 1;
  const isHere = file === undefined || file.fileName === config;
  // 'a-package/tsconfig.json', or a generated folder: '/app/.svelte-kit/tsconfig.json'
  const isSupplied = /'(?![./]|\w:)[^']+'|\/(?:\.\w[^/]*|node_modules\/.*)\/[^/]+'/.test(text);
  const isMissing = FILE_NOT_FOUND.includes(error.code);
  const isSyntax = error.code < 2000 || error.code === NOT_AN_OBJECT;
  return {
    message: isHere ? text : `${text} (in ${file.fileName}:${line ?? 1})`,
    line: isHere ? line : undefined,
    kind: isMissing && isSupplied ? "needs-install" : isMissing || isSyntax ? "broken" : "odd",
  };
}

/** TypeScript 6 changed what an absent option means. */
function withOldDefaults(options: ts.CompilerOptions, isWhole: boolean): ts.CompilerOptions {
  const { CommonJS, ES2015, Node16, NodeNext } = ts.ModuleKind;
  const isNode =
    options.module !== undefined && Node16 <= options.module && options.module <= NodeNext;
  const isEs5 =
    !isNode && (options.target === undefined || options.target < ts.ScriptTarget.ES2015);
  const module = options.module ?? (isEs5 ? CommonJS : ES2015);
  return {
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    ...(isEs5 && { useDefineForClassFields: false }),
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- It is what those versions do.
    ...(isWhole && isEs5 && { target: ts.ScriptTarget.ES5 }),
    ...(isWhole && module < ES2015 && { module, esModuleInterop: false }),
    ...options,
  };
}

function typeScriptAt(start: string): TypeScriptRelease {
  const folders = upwardsFrom(start);
  for (const above of folders) {
    const folder = realPath(`${above}/node_modules/typescript`);
    const version = folder && manifestIn(folder)?.version;
    if (folder && typeof version === "string") return { ...releaseIn(version), folder };
  }
  return leastReleaseOf("typescript", folders.map(manifestIn)) ?? releaseIn(ts.version);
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
