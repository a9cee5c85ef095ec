import type { Package, Project, UnreadFile } from "@uncast/core";
import { memo } from "@uncast/core/base/memo";
import ts from "typescript";
import { isBundledDependency } from "./bundles.ts";
import { castHelperIn } from "./cast-helper.ts";
import { Candidates } from "./candidates.ts";
import type { Compiler } from "./compiler.ts";
import type { Config } from "./configs.ts";
import { isOlder, leastReleaseOf } from "./manifest.ts";
import { folderOf, isInside, isPage, upwardsFrom } from "./paths.ts";
import { publishedBy } from "./published.ts";
import { readContents, readForeign } from "./read.ts";
import { separateScripts } from "./scripts.ts";
import type { Selection } from "./selection.ts";

export interface LoadedProject extends Project {
  readonly unreadFiles: UnreadFile[];
}

export function loadProject(compiler: Compiler, selection: Selection): LoadedProject {
  const { workspace, sources, resolver } = compiler;
  const { root, code, included, configOf } = workspace;
  const roots = [...code, ...included].flatMap((path) => sources.get(path) ?? []);
  separateScripts(roots, configOf);

  const names = roots.map((file) => file.fileName);
  const configs = rankConfigs(names, configOf, selection);
  const program = compiler.createProgram(
    [...names, ...configs.flatMap((config) => compiler.typesOf(config))],
    mergedOptions(configs.length > 0 ? configs : [configOf(root)]),
  );
  const packages = new Map<string, Package>();
  const files = program.getSourceFiles().filter((file) => {
    if (!sources.isUsers(file.fileName)) return false;
    if (!isBundledDependency(file, compiler)) return true;
    workspace.skipped.set(file.fileName, "It is minified, so it counts as a dependency.");
    return false;
  });
  const unreadFiles = readUnread(compiler);
  const unreadTexts = new Map(unreadFiles.map(({ path, text }) => [path, text]));
  const candidates = new Candidates(compiler, () => files);
  const imports = new Map<
    string,
    { only?: ts.SourceFile | undefined; possible: ts.SourceFile[] }
  >();

  function lookUp(specifier: string, from: string) {
    const key = `${from}\0${specifier}`;
    let known = imports.get(key);
    if (!known) {
      const resolved = resolver.resolve(specifier, from, undefined, true)?.resolvedFileName;
      const text = program.getSourceFile(from)?.text ?? unreadTexts.get(from) ?? "";
      const paths = candidates.of(specifier, from, resolved, text);
      const all = paths.flatMap((path) => program.getSourceFile(path) ?? []);
      const isCertain = all.every(({ fileName }) => fileName === resolved);
      known = isCertain ? { only: all[0], possible: [] } : { possible: all };
      imports.set(key, known);
    }
    return known;
  }

  const allowsOlder: Project["allowsOlder"] = ({ fileName }, name, major, minor) => {
    const manifests = upwardsFrom(folderOf(fileName)).map((one) => workspace.manifests.get(one));
    return isOlder(leastReleaseOf(name, manifests), major, minor);
  };

  return {
    program,
    checker: remembering(program.getTypeChecker()),
    files,
    unreadFiles,
    castHelper: castHelperIn(files, workspace),
    pages: workspace.foreign
      .filter(isPage)
      .map((path) => ({ path, text: readContents(path).text })),
    isEditable: ({ fileName }) =>
      code.has(fileName) &&
      isInside(root, fileName) &&
      sources.isUtf8(fileName) &&
      sources.provenanceOf(fileName) === undefined,
    optionsOf: (file) => configOf(file.fileName).options,
    hasTypeScript(file, major, minor) {
      const own = configOf(file.fileName).typescript;
      // A copy in a folder above the project may be some other project's.
      const isOwn = own.folder !== undefined && isInside(root, own.folder);
      return (
        !isOlder(own, major, minor) && (isOwn || !allowsOlder(file, "typescript", major, minor))
      );
    },
    allowsOlder,
    resolveModule: (specifier, from) => lookUp(specifier, from).only,
    possibleModules: (specifier, from) => lookUp(specifier, from).possible,
    packageOf(file) {
      const above = upwardsFrom(folderOf(file.fileName));
      const folder = above.find((path) => workspace.manifests.has(path)) ?? root;
      const known = packages.get(folder) ?? readPackage(folder, compiler);
      packages.set(folder, known);
      return known;
    },
  };
}

/** The checker works out an expression's type, with its control flow, each time that it is asked. */
function remembering(checker: ts.TypeChecker): ts.TypeChecker {
  return {
    ...checker,
    getTypeAtLocation: memo((node: ts.Node) => checker.getTypeAtLocation(node)),
  };
}

/** The configs in use. The one that governs most of the selected files comes first. */
function rankConfigs(
  files: readonly string[],
  configOf: (file: string) => Config,
  selection: Selection,
): Config[] {
  const counts = new Map<Config, number>();
  for (const file of files) {
    const config = configOf(file);
    const counted = config.files.has(file) && selection.hasFile(file);
    counts.set(config, (counts.get(config) ?? 0) + Number(counted));
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([config]) => config);
}

/** The first config's options, with every global that any of them can see. */
function mergedOptions(configs: readonly Config[]): ts.CompilerOptions {
  const libs = configs.flatMap(({ options }) => options.lib ?? ["lib.esnext.full.d.ts"]);
  const { target = ts.ScriptTarget.LatestStandard, ...options } = configs[0]?.options ?? {};
  return {
    ...options,
    // Files of other configs, and JavaScript, may iterate and import as that one could not.
    target: target < ts.ScriptTarget.ES2015 ? ts.ScriptTarget.ES2015 : target,
    esModuleInterop: true,
    noEmit: true,
    lib: [...new Set(["lib.esnext.d.ts", ...libs])],
    noLib: false,
    types: [],
  };
}

function readUnread({ workspace, sources }: Compiler): UnreadFile[] {
  const foreign = workspace.foreign.flatMap((path) => {
    const contents = readForeign(path);
    if (!contents) return [];
    const kind = /\.\w+$/.exec(path)?.[0];
    const what = kind ? `Code in ${kind} files` : "A script with no extension";
    workspace.skipped.set(path, `${what} is not analysed or rewritten.`);
    return [{ path, text: contents.text }];
  });
  return [...foreign, ...[...sources.unread].map(([path, text]) => ({ path, text }))];
}

function readPackage(folder: string, { workspace, resolver }: Compiler): Package {
  const { manifests, outputs } = workspace;
  // A `package.json` that only sets `type` belongs to the named package around it.
  const named =
    upwardsFrom(folder).find((above) => {
      const { name, private: isPrivate } = manifests.get(above) ?? {};
      return name !== undefined || isPrivate !== undefined;
    }) ?? folder;
  const manifest = manifests.get(named) ?? {};
  const isPublished = publishedBy(named, manifest, outputs);
  const answers = new Map<string, boolean>();
  return {
    folder,
    name: typeof manifest.name === "string" ? manifest.name : undefined,
    type: manifests.get(folder)?.type === "module" ? "module" : "commonjs",
    publishes({ fileName }) {
      const answer =
        answers.get(fileName) ?? (isPublished(fileName) || resolver.hasHiddenImporters(fileName));
      answers.set(fileName, answer);
      return answer;
    },
  };
}
