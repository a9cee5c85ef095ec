import { isBuiltin } from "node:module";
import { addTo } from "@uncast/core/base/collections";
import ts from "typescript";
import type { Config } from "./configs.ts";
import { targetsOf } from "./entry-points.ts";
import { packageNameIn, rangeOf } from "./manifest.ts";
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
  readonly #packages = new Map<string, string[]>();
  /** Files and package folders with importers that the checker cannot connect to them. */
  readonly #hidden = new Set<string>();

  constructor(workspace: Workspace, sources: Sources) {
    this.#workspace = workspace;
    this.#sources = sources;
    this.host = cachingHost(workspace);
    for (const [folder, { name }] of workspace.manifests) {
      if (typeof name === "string") addTo(this.#packages, name, folder);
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
    return upwardsFrom(file).some((path) => this.#hidden.has(path));
  }

  /** The sources behind an import of a workspace package by its name, under every condition. */
  entriesOf(specifier: string, from: string): string[] {
    const folder = this.#packageOf(specifier, from);
    const subpath = `.${specifier.slice(packageNameIn(specifier).length)}`;
    return folder === undefined ? [] : this.#entriesAt(folder, subpath);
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
    const behind =
      this.entriesOf(specifier, from)[0] ?? this.#implementationOf(path, specifier, from);
    if (behind === undefined) {
      const sibling = this.#packageOf(specifier, from);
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
    const sibling = this.#packageOf(specifier, from);
    if (sibling !== undefined) {
      const [source] = this.entriesOf(specifier, from);
      if (source === undefined && !/\.(?:json|s?css|svg)$/.test(specifier))
        this.#hidden.add(sibling);
      return source;
    }

    const folders = upwardsFrom(folderOf(from)).filter((folder) => manifests.has(folder));
    if (folders.some((folder) => rangeOf(manifests.get(folder) ?? {}, name) !== undefined)) return;
    const [, alias, rest = "."] = /^([@~](?=\/)|\$lib)(?:\/(.+))?$/.exec(specifier) ?? [];
    const home = folders[0] ?? this.#workspace.root;
    return (alias === "$lib" ? ["src/lib"] : ["src", "."])
      .map((base) => alias && outputs.sourceNamed(absolute(home, base, rest)))
      .find(Boolean);
  }

  /** The folder of the workspace package that the importer knows by this name. */
  #packageOf(specifier: string, from: string): string | undefined {
    const { manifests } = this.#workspace;
    const name = packageNameIn(specifier);
    const above = upwardsFrom(folderOf(from));
    for (const folder of above) {
      const range = rangeOf(manifests.get(folder) ?? {}, name) ?? "";
      // "file:../shop", "link:../shop", "workspace:../shop"
      const path = /^(?:file:|link:|portal:|(?:workspace:)?(?=\.))(.+)/.exec(range)?.[1];
      if (path && manifests.has(absolute(folder, path))) return absolute(folder, path);
      // "workspace:@store/shop@*", "npm:shop@1"
      const real = /^(?:workspace|npm):(@?[a-z][^@]*)/i.exec(range)?.[1];
      if (real !== undefined && this.#packages.has(real)) return this.#packages.get(real)?.[0];
    }
    const folders = this.#packages.get(name);
    return folders?.find((folder) => above.includes(folder)) ?? folders?.[0];
  }

  #entriesAt(folder: string, subpath: string): string[] {
    const { manifests, outputs } = this.#workspace;
    return targetsOf(manifests.get(folder) ?? {}, subpath)
      .flatMap((target) => outputs.sourceNamed(absolute(folder, target)) ?? [])
      .filter((source) => !isDeclaration(source));
  }

  #implementationOf(declarations: string, specifier: string, from: string): string | undefined {
    if (!isDeclaration(declarations)) return undefined;
    const { code, manifests } = this.#workspace;
    const beside = declarations.replace(/\.d\.([cm]?)ts$/, ".$1js");
    if (code.has(beside)) return beside;
    // require("..") of a package whose `types` lie apart from its `main`
    const folder = absolute(folderOf(from), specifier);
    return manifests.has(folder) ? this.#entriesAt(folder, ".")[0] : undefined;
  }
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
