import { isBuiltin } from "node:module";
import ts from "typescript";
import type { Config } from "./configs.ts";
import { targetsOf } from "./entry-points.ts";
import { rangeOf } from "./manifest.ts";
import {
  absolute,
  folderOf,
  isDeclaration,
  isInside,
  isJavaScript,
  realPath,
  upwardsFrom,
  withoutExtension,
} from "./paths.ts";
import type { Sources } from "./sources.ts";
import type { Workspace } from "./workspace.ts";

type Resolved = ts.ResolvedModuleFull | undefined;

interface Lookup {
  readonly options: ts.CompilerOptions;
  readonly cache: ts.ModuleResolutionCache;
}

/** Resolves each import under the options of its own file, and to source where there is some. */
export class Resolver {
  readonly host: ts.ModuleResolutionHost;
  readonly #workspace: Workspace;
  readonly #sources: Sources;
  readonly #lookups = new Map<Config, Lookup[]>();
  readonly #answers = new Map<string, Resolved>();
  readonly #packages = new Map<string, string>();
  /** Files and package folders with importers that the checker cannot connect to them. */
  readonly #hidden = new Set<string>();
  /** The tails of specifiers that only a bundler's alias can explain. */
  readonly #aliased = new Set<string>();

  constructor(workspace: Workspace, sources: Sources) {
    this.#workspace = workspace;
    this.#sources = sources;
    this.host = cachingHost(workspace);
    for (const [folder, { name }] of workspace.manifests) {
      if (typeof name === "string" && !this.#packages.has(name)) this.#packages.set(name, folder);
    }
  }

  /** `wantsCode` prefers a JavaScript file to the declarations that are written for it. */
  resolve(specifier: string, from: string, mode: ts.ResolutionMode, wantsCode: boolean): Resolved {
    const config = this.#workspace.configOf(from);
    const key = [folderOf(from), specifier, config.path, mode, wantsCode].join("\0");
    if (!this.#answers.has(key))
      this.#answers.set(key, this.#find(specifier, from, mode, wantsCode));
    return this.#answers.get(key);
  }

  /** Whether some import may mean the file, though it does not resolve to it. */
  hasHiddenImporters(file: string): boolean {
    if (upwardsFrom(file).some((path) => this.#hidden.has(path))) return true;
    const stem = withoutExtension(file);
    return [...this.#aliased].some((tail) => stem.endsWith(tail) || stem.endsWith(`${tail}/index`));
  }

  #find(specifier: string, from: string, mode: ts.ResolutionMode, wantsCode: boolean): Resolved {
    if (this.#workspace.overlay !== undefined) return undefined;
    const { code, outputs, configOf } = this.#workspace;
    let found: Resolved;
    for (const { options, cache } of this.#lookupsFor(configOf(from))) {
      const result = ts.resolveModuleName(
        specifier,
        from,
        options,
        this.host,
        cache,
        undefined,
        mode,
      );
      found = result.resolvedModule;
      if (found || isBuiltin(specifier)) break;
    }
    if (!found) return asOwn(this.#guess(specifier, from));

    const name = found.resolvedFileName;
    const path = code.has(name) || !this.#sources.isUsers(name) ? name : (realPath(name) ?? name);
    if (!this.#sources.isUsers(path)) return found;
    const source = outputs.sourceOf(path);
    if (source !== undefined) return asOwn(source);
    if (code.has(path) && !isDeclaration(path)) {
      return path === name
        ? { ...found, packageId: undefined, isExternalLibraryImport: false }
        : asOwn(path);
    }

    // Hand-written declarations, or built output whose source has another name.
    const behind = this.#inPackage(specifier) ?? this.#implementationOf(path, specifier, from);
    if (behind === undefined) {
      const sibling = this.#packages.get(packageNameIn(specifier));
      if (sibling !== undefined && isInside(sibling, path)) this.#hidden.add(sibling);
    } else if (wantsCode || !code.has(path) || !isJavaScript(behind)) return asOwn(behind);
    else this.#hidden.add(behind);
    return asOwn(path);
  }

  /** The file's own options, then a bundler's, which find most of what those miss. */
  #lookupsFor(config: Config): Lookup[] {
    let lookups = this.#lookups.get(config);
    if (!lookups) {
      const own = { ...config.options, allowJs: true, traceResolution: false };
      const { Bundler } = ts.ModuleResolutionKind;
      const lenient = { ...own, module: ts.ModuleKind.Preserve, moduleResolution: Bundler };
      lookups = (own.moduleResolution === Bundler ? [own] : [own, lenient]).map((options) => ({
        options,
        cache: ts.createModuleResolutionCache(config.folder, (name) => name, options),
      }));
      this.#lookups.set(config, lookups);
    }
    return lookups;
  }

  /** For imports that only resolve after an install or a build, or through a bundler's alias. */
  #guess(specifier: string, from: string): string | undefined {
    const { outputs, manifests } = this.#workspace;
    if (isBuiltin(specifier)) return undefined;
    if (specifier.startsWith(".")) return outputs.sourceNamed(absolute(folderOf(from), specifier));
    const name = packageNameIn(specifier);
    const sibling = this.#packages.get(name);
    if (sibling !== undefined) {
      const source = this.#inPackage(specifier);
      if (source === undefined && !/\.(?:json|s?css|svg)$/.test(specifier))
        this.#hidden.add(sibling);
      return source;
    }

    const folders = upwardsFrom(folderOf(from)).filter((folder) => manifests.has(folder));
    if (folders.some((folder) => rangeOf(manifests.get(folder) ?? {}, name) !== undefined)) return;
    const [, alias, rest] = /^([@~]|\$lib)\/(.+)/.exec(specifier) ?? [];
    const home = folders[0] ?? this.#workspace.root;
    const source = (alias === "$lib" ? ["src/lib"] : ["src", "."])
      .map((base) => rest && outputs.sourceNamed(absolute(home, base, rest)))
      .find(Boolean);
    if (source === undefined && specifier.includes("/")) {
      this.#aliased.add(withoutExtension(specifier.slice(specifier.indexOf("/"))));
    }
    return source;
  }

  /** The source behind an import of a workspace package by its name. */
  #inPackage(specifier: string): string | undefined {
    const name = packageNameIn(specifier);
    const folder = this.#packages.get(name);
    return folder === undefined
      ? undefined
      : this.#entryOf(folder, `.${specifier.slice(name.length)}`);
  }

  #entryOf(folder: string, subpath: string): string | undefined {
    const { manifests, outputs } = this.#workspace;
    return targetsOf(manifests.get(folder) ?? {}, subpath)
      .map((target) => outputs.sourceNamed(absolute(folder, target)))
      .find((source) => source !== undefined && !isDeclaration(source));
  }

  #implementationOf(declarations: string, specifier: string, from: string): string | undefined {
    if (!isDeclaration(declarations)) return undefined;
    const { code, manifests } = this.#workspace;
    const beside = declarations.replace(/\.d\.([cm]?)ts$/, ".$1js");
    if (code.has(beside)) return beside;
    // require("..") of a package whose `types` lie apart from its `main`
    const folder = absolute(folderOf(from), specifier);
    return manifests.has(folder) ? this.#entryOf(folder, ".") : undefined;
  }
}

function packageNameIn(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

function asOwn(path: string | undefined): Resolved {
  if (path === undefined) return undefined;
  const extension = path.slice(withoutExtension(path).length);
  return { resolvedFileName: path, extension, isExternalLibraryImport: false };
}

function cachingHost({ code, root }: Workspace): ts.ModuleResolutionHost {
  const remember = <T>(ask: (path: string) => T) => {
    const answers = new Map<string, T>();
    return (path: string): T => {
      const answer = answers.get(path) ?? ask(path);
      answers.set(path, answer);
      return answer;
    };
  };
  return {
    fileExists: remember((path) => code.has(path) || ts.sys.fileExists(path)),
    directoryExists: remember((path) => ts.sys.directoryExists(path)),
    realpath: remember((path) => realPath(path) ?? path),
    readFile: (path) => ts.sys.readFile(path),
    getDirectories: (path) => ts.sys.getDirectories(path),
    getCurrentDirectory: () => root,
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
  };
}
