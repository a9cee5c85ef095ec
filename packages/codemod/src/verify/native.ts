// TypeScript 7 as a judge. It runs as a process of its own, which keeps a program between checks.
import { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { accessSync, constants } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { createFileSystemLayer } from "typescript-native/fs";
import {
  API,
  ModuleDetectionKind,
  type Program,
  type ResolveModuleNameCallback,
  type Snapshot,
} from "typescript-native/sync";
import { type Compiler, READ_ONLY } from "../load/compiler.ts";
import type { Config } from "../load/configs.ts";
import { isRecord } from "../load/manifest.ts";
import { absolute, folderOf, isDependency } from "../load/paths.ts";
import { hasDeclarations, type Judge, optionsToCheck, type Texts, type Version } from "./judge.ts";

type Options = Parameters<API["createProgram"]>[1];

/** One copy of version 7. Its client and its binary must be of the same release. */
export interface NativeRelease {
  readonly isInstalled: boolean;
  start(): API;
  optionsOf(api: API): Options;
}

const load = createRequire(import.meta.url);

/** The project's own, for the config at `path`. Nothing for a release that has no API. */
export function installedRelease(folder: string, path: string): NativeRelease | undefined {
  const manifest: unknown = load(`${folder}/package.json`);
  const entry = isRecord(manifest) && isRecord(manifest.exports) && manifest.exports["./sync"];
  if (typeof entry !== "string") return undefined;
  const own = load(`${folder}/${entry}`) as { API: typeof API };
  return {
    isInstalled: true,
    start: () => new own.API(),
    optionsOf: (api) => api.parseConfigFile(path).options,
  };
}

/** Nothing where this platform's optional package is missing, or the options cannot be kept. */
export function bundledRelease(config: Config, compiler: Compiler): NativeRelease | undefined {
  const options = translated(config.options);
  const tsserverPath = options && bundledBinary();
  if (!options || tsserverPath === undefined) return undefined;
  return {
    isInstalled: false,
    start: () => new API({ tsserverPath, cwd: compiler.workspace.root }),
    optionsOf: () => options,
  };
}

function bundledBinary(): string | undefined {
  const { platform, arch } = process;
  try {
    const manifest = load.resolve(`@typescript/typescript-${platform}-${arch}/package.json`);
    const binary = absolute(folderOf(manifest), "lib", platform === "win32" ? "tsc.exe" : "tsc");
    accessSync(binary, constants.X_OK);
    return binary;
  } catch {
    return undefined;
  }
}

const MODULE_DETECTION = {
  [ts.ModuleDetectionKind.Legacy]: ModuleDetectionKind.Legacy,
  [ts.ModuleDetectionKind.Auto]: ModuleDetectionKind.Auto,
  [ts.ModuleDetectionKind.Force]: ModuleDetectionKind.Force,
};

/* eslint-disable @typescript-eslint/no-deprecated -- These are the options that version 7 rejects. */
/** Imports are resolved for it, so the old ways to do that can go. The others decide what is an error. */
function translated(options: ts.CompilerOptions): Options | undefined {
  const {
    target = ts.ScriptTarget.Latest,
    module = ts.ModuleKind.Preserve,
    moduleResolution,
  } = options;
  const { None, AMD, UMD, System } = ts.ModuleKind;
  const isKept =
    target >= ts.ScriptTarget.ES2015 &&
    ![None, AMD, UMD, System].includes(module) &&
    options.esModuleInterop !== false &&
    options.allowSyntheticDefaultImports !== false &&
    options.alwaysStrict !== false;
  if (!isKept) return undefined;
  const { Classic, Node10, Bundler } = ts.ModuleResolutionKind;
  const isOld = moduleResolution === Classic || moduleResolution === Node10;
  // An option has the same name in both, and but for these two the same numbers.
  const kept: object = {
    ...options,
    moduleDetection: options.moduleDetection && MODULE_DETECTION[options.moduleDetection],
    newLine: undefined,
    moduleResolution: isOld ? Bundler : moduleResolution,
    baseUrl: undefined,
    paths: undefined,
    downlevelIteration: undefined,
  };
  return kept;
}
/* eslint-enable @typescript-eslint/no-deprecated */

/** `everyRoot` lists all that it may be asked about, so that one program serves every check. */
export function nativeJudge(
  release: NativeRelease,
  everyRoot: readonly string[],
  config: Config,
  compiler: Compiler,
): Judge {
  let api: API | undefined;
  let open: ((texts: Texts) => Version) | undefined;

  function start(api: API) {
    const compilerOptions = { ...optionsToCheck(release.optionsOf(api)), ...READ_ONLY };
    const resolveModuleName = resolverFor(release, api, compilerOptions, config, compiler);
    const moduleResolver = api.createModuleResolver(compilerOptions, { resolveModuleName });
    let latest: { texts: Texts; snapshot: Snapshot; version: Version } | undefined;

    return (texts: Texts) => {
      // The same texts get the same checker, which has the types that it needed before.
      if (latest?.texts === texts) return latest.version;
      const snapshot = api.createSnapshot({
        fileSystem: createFileSystemLayer([...texts]),
        createPrograms: [{ rootFiles: everyRoot, compilerOptions, options: { moduleResolver } }],
      });
      // Not sooner, since a tree is kept only while some snapshot has it.
      latest?.snapshot.dispose();
      latest = { texts, snapshot, version: versionOf(snapshot.operation.createdPrograms[0]) };
      return latest.version;
    };
  }

  return {
    isFast: true,
    open: (_roots, texts) => (open ??= start((api = launch(release))))(texts),
    close() {
      const running = api;
      api = open = undefined;
      try {
        running?.close();
      } catch {
        // It has ended already.
      }
    },
  };
}

function launch(release: NativeRelease): API {
  const { env } = process;
  const { GOGC } = env;
  // Go lets its heap double between collections. It does those on the core that we leave idle.
  env.GOGC ??= "25";
  subscribe("child_process", surviveFailedSpawn);
  try {
    return release.start();
  } finally {
    unsubscribe("child_process", surviveFailedSpawn);
    if (GOGC === undefined) delete env.GOGC;
  }
}

/**
 * Where its binary cannot run, the client throws. But it also leaves an `error` event unhandled, and
 * kills a child that has no id, which Node takes for process 0: all of our process group.
 */
function surviveFailedSpawn(message: unknown): void {
  const child = isRecord(message) && message.process;
  if (!(child instanceof ChildProcess)) return;
  const kill = child.kill.bind(child);
  child.kill = (signal) => child.pid !== undefined && kill(signal);
  child.on("error", () => undefined);
}

/** The codemod's resolver leads an import of a sibling package to the source that is rewritten. */
function resolverFor(
  { isInstalled }: NativeRelease,
  api: API,
  options: Options,
  config: Config,
  { resolver, workspace }: Compiler,
): ResolveModuleNameCallback {
  // It names only the importer's folder, where several configs may each have files.
  const importers = new Map(
    [...workspace.code, ...config.files].map((one) => [folderOf(one), one]),
  );
  const own = isInstalled ? api.createModuleResolver(options) : undefined;
  return (name, folder, mode, { snapshot }) => {
    const from = importers.get(folder) ?? `${folder}/index.d.ts`;
    const found = resolver.resolve(name, from, MODES.get(mode), false);
    const isRelative = name.startsWith(".");
    const isSource = found !== undefined && !isDependency(found.resolvedFileName);
    // The project's own compiler says whether a path is well written, and which types a dependency has.
    if (own && (isRelative || !isSource)) {
      const { resolvedModule } = own.resolveModuleName(name, folder, mode, { snapshot });
      if (resolvedModule ? !isSource : isRelative) return resolvedModule;
    }
    return (
      found && {
        resolvedFileName: found.resolvedFileName,
        packageId: found.packageId && { peerDependencies: "", ...found.packageId },
      }
    );
  };
}

const MODES = new Map<number | undefined, ts.ResolutionMode>(
  ([ts.ModuleKind.CommonJS, ts.ModuleKind.ESNext] as const).map((mode) => [mode, mode]),
);

function versionOf(program: Program): Version {
  return {
    errorsIn: (path) =>
      [
        ...program.getSyntacticDiagnostics(path),
        ...program.getSemanticDiagnostics(path),
        ...(hasDeclarations(path, program.getCompilerOptions())
          ? program.getDeclarationDiagnostics(path)
          : []),
      ].map(({ code, text, pos }) => ({ code, message: text, offset: pos })),
    declarationsOf(path) {
      const { diagnostics, outputFiles } = program.getDeclarationEmit([path]);
      return diagnostics.length === 0 ? [...outputFiles.values()][0]?.text : undefined;
    },
  };
}
