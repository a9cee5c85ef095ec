import { createRequire } from "node:module";
import ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import type { Config } from "../load/configs.ts";
import { isRecord } from "../load/manifest.ts";
import { isDependency } from "../load/paths.ts";
import { errorsIn, type KnownError, optionsToCheck } from "./diagnostics.ts";

/** A program to check: its roots, and the texts that stand in for files on disk. */
export interface Check {
  readonly roots: readonly string[];
  readonly files: readonly string[];
  readonly texts: ReadonlyMap<string, string>;
}

/** The errors in each of the check's files, by path. */
export type Errors = ReadonlyMap<string, readonly KnownError[]>;

/** The compiler that a project has installed, set to one of its configs. */
export interface InstalledCompiler {
  /** Whether it finds a sibling package's source as the bundled one does, and so can replace it. */
  readonly resolvesToSources: boolean;
  check(check: Check): Errors;
}

const load = createRequire(import.meta.url);

/** Nothing where none is installed, or it is the release that the codemod runs on. */
export function installedCompiler(
  config: Config,
  compiler: Compiler,
): InstalledCompiler | undefined {
  const { path, typescript } = config;
  if (path === undefined || typescript.folder === undefined) return undefined;
  const { major, minor, folder } = typescript;
  if (major < 4 || `${major}.${minor}` === ts.versionMajorMinor) return undefined;
  return major < 7 ? inProcess(folder, path, config, compiler) : native(folder, path);
}

/** Up to version 6, the parts of the API that are used here are the same. */
function inProcess(
  folder: string,
  path: string,
  config: Config,
  compiler: Compiler,
): InstalledCompiler {
  const own = load(folder) as typeof ts;
  const host = { ...own.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = own.getParsedCommandLineOfConfigFile(path, {}, host);
  const options = {
    ...optionsToCheck(parsed?.options ?? {}),
    allowJs: true,
    checkJs: config.options.checkJs === true,
    skipLibCheck: true,
  };
  const trees = new Map<string, ts.SourceFile | undefined>();

  function check({ roots, files, texts }: Check): Errors {
    const base = own.createCompilerHost(options);
    const program = own.createProgram(roots, options, {
      ...base,
      getSourceFile(name, how) {
        const text = texts.get(name);
        if (text !== undefined) return own.createSourceFile(name, text, how);
        if (!trees.has(name)) trees.set(name, base.getSourceFile(name, how));
        return trees.get(name);
      },
      // A dependency's types may depend on the version that asks, so that one resolves them.
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- Version 4 has no other hook.
      resolveModuleNames: (names, from, _reused, _redirect, _options, file) =>
        names.map((name) => {
          const mode = file?.impliedNodeFormat;
          const found = compiler.resolver.resolve(name, from, mode, false);
          if (found && !isDependency(found.resolvedFileName)) return found;
          const result = own.resolveModuleName(name, from, options, base, cache, undefined, mode);
          return result.resolvedModule ?? found;
        }),
    });
    return new Map(files.map((name) => [name, errorsIn(program, name)]));
  }

  const cache = own.createModuleResolutionCache(config.folder, (name) => name, options);
  return { resolvesToSources: true, check };
}

interface NativeDiagnostic {
  readonly code: number;
  readonly text: string;
  readonly pos: number;
}

type NativeProgram = Record<
  `get${"Syntactic" | "Semantic" | "Declaration"}Diagnostics`,
  (file: string) => readonly NativeDiagnostic[]
> & {
  getCompilerOptions(): ts.CompilerOptions;
  getSourceFile(file: string): unknown;
};

/** What is used of `typescript/sync`. */
interface NativeApi {
  createSnapshot(changes: { openProjects: string[]; fileSystem: unknown }): {
    getConfiguredProject(config: string): { program: NativeProgram } | undefined;
  };
  close(): void;
}

/** Version 7 runs as a process of its own. Nothing for a release that has no API. */
function native(folder: string, path: string): InstalledCompiler | undefined {
  const manifest: unknown = load(`${folder}/package.json`);
  const exports = isRecord(manifest) && isRecord(manifest.exports) ? manifest.exports : {};
  if (!("./sync" in exports && "./fs" in exports)) return undefined;
  const entry = (name: string): unknown => load(`${folder}/${String(exports[name])}`);
  const { API } = entry("./sync") as { API: new () => NativeApi };
  const { createFileSystemLayer } = entry("./fs") as {
    createFileSystemLayer: (files: (readonly [string, string])[]) => unknown;
  };

  function check({ files, texts }: Check): Errors {
    const api = new API();
    try {
      const fileSystem = createFileSystemLayer([...texts]);
      const snapshot = api.createSnapshot({ openProjects: [path], fileSystem });
      const program = snapshot.getConfiguredProject(path)?.program;
      return new Map(program ? files.map((file) => [file, nativeErrorsIn(program, file)]) : []);
    } finally {
      api.close();
    }
  }

  return { resolvesToSources: false, check };
}

function nativeErrorsIn(program: NativeProgram, file: string): KnownError[] {
  const { declaration, composite } = program.getCompilerOptions();
  if (!program.getSourceFile(file)) return [];
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration === true || composite === true ? program.getDeclarationDiagnostics(file) : []),
  ].map(({ code, text, pos }) => ({ code, message: text, offset: pos }));
}
