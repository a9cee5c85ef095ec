// What loading a module runs, and whether an import can come or go unnoticed.
import ts from "typescript";
import { isDecorated, runnerOf } from "../../ast/ts/bound-syntax.ts";
import { descendants, isJavaScript } from "../../ast/ts/tree.ts";
import { firstOf, reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import {
  type Binding,
  isImportBinding,
  isInType,
  isOwnCode,
  referencesTo,
} from "../program/bindings.ts";
import { importersOf, isCommonJs, type Link, linksIn, targetOf } from "../program/modules.ts";
import { Effects } from "./effects.ts";
import { effectIn } from "./purity.ts";
import { settingReadBy } from "./settings.ts";

/** One of the project's files, or the specifier of anything else. */
type Module = ts.SourceFile | string;

const NODE_MODULE =
  /^(?:node:|setprototypeof$|(?:assert|buffer|child_process|crypto|events|fs|https?|net|os|path|stream|url|util|zlib)(?:\/|$))/;

/** Those that no bundler stands in for. */
const SERVER_MODULE = /^(?:node:)?(?:child_process|fs|net|tls|worker_threads)(?:\/|$)/;

/** Whether the link loads its module when its own file is loaded. */
export const loadsAtStart = memo((link: Link, project: Project): boolean => {
  const { node } = link;
  if (link.kind === "require") return ts.isSourceFile(runnerOf(node));
  if (link.kind === "re-export") return !link.node.isTypeOnly;
  if (link.kind === "dynamic" || link.kind === "mock") return false;
  const bindings = descendants(node, isImportBinding);
  if (bindings[0] && ts.isTypeOnlyImportDeclaration(bindings[0])) return false;
  if (bindings.length === 0 || keepsEveryImport(node.getSourceFile(), project)) return true;
  return bindings.some((one) => isUsedAsValue(one, project));
});

/** `import Parts = engine.Parts` is dropped too, unless it is exported or a value uses it. */
function isUsedAsValue(binding: Binding, project: Project): boolean {
  return referencesTo(binding, project).some((name) => {
    const alias = ts.findAncestor(name, ts.isImportEqualsDeclaration);
    return alias && !alias.modifiers && alias.pos > binding.pos
      ? isUsedAsValue(alias, project)
      : !isInType(name);
  });
}

/** Otherwise the compiler drops an import that only types use. */
export function keepsEveryImport(file: ts.SourceFile, project: Project): boolean {
  return isJavaScript(file) || project.optionsOf(file).verbatimModuleSyntax === true;
}

function moduleOf(link: Link, project: Project): Module {
  const target = targetOf(link, project);
  if (target && isOwnCode(target, project)) return target;
  return ts.isStringLiteralLike(link.specifier) ? link.specifier.text : link.specifier.getText();
}

const loadsOf = memo((file: ts.SourceFile, project: Project) =>
  linksIn(file)
    .filter((link) => loadsAtStart(link, project))
    .map((link) => ({ end: link.node.end, module: moduleOf(link, project) })),
);

function closureOf(starts: readonly Module[], project: Project): Set<Module> {
  return reachable(starts, (one) =>
    typeof one === "string" ? [] : loadsOf(one, project).map(({ module }) => module),
  );
}

const closureOfFile = memo((file: ts.SourceFile, project: Project) => closureOf([file], project));

/** What makes it matter when the file is loaded: a side effect, or its place in a cycle. */
const sideEffectOf = memo((file: ts.SourceFile, project: Project): ts.Node | undefined => {
  const loaded = loadsOf(file, project).map(({ module }) => module);
  return effectIn(file, project) ?? (closureOf(loaded, project).has(file) ? file : undefined);
});

function sideEffectIn(modules: Iterable<Module>, project: Project): ts.Node | string | undefined {
  return firstOf(modules, (one) => {
    if (typeof one !== "string") return sideEffectOf(one, project);
    return NODE_MODULE.test(one) || one.endsWith(".json") ? undefined : one;
  });
}

/**
 * Whether `file` may import `target`, which loads it, for use at `at`. Then the modules of the cycle
 * can load in any order: none is seen to use another before loading is over.
 */
export function isCycleHarmless(at: ts.Node, target: ts.SourceFile, project: Project): boolean {
  const file = at.getSourceFile();
  const cycle = [...closureOfFile(target, project)]
    .filter((one) => typeof one !== "string")
    .filter((one) => closesCycle(file, one, project));
  const links = cycle.flatMap(linksIn).filter((link) => {
    const loaded = loadsAtStart(link, project) && targetOf(link, project);
    return loaded && cycle.includes(loaded);
  });
  // `require` takes what a module has at that moment, and `export *` may be compiled to do the same.
  if (cycle.some(isCommonJs) || links.some(({ kind }) => kind !== "import")) return false;
  const uses = links
    .flatMap(({ node }) => descendants(node, isImportBinding))
    .flatMap((binding) => referencesTo(binding, project))
    // A decorator's metadata reads the classes that types name.
    .filter(
      (name) =>
        !isInType(name) ||
        (project.optionsOf(name.getSourceFile()).emitDecoratorMetadata &&
          ts.findAncestor(name, isDecorated)),
    );
  const loading = new Effects(cycle, project);
  return [at, ...uses].every((node) => !isInType(node) && loading.mayRun(node) !== "yes");
}

export function closesCycle(file: ts.SourceFile, target: ts.SourceFile, project: Project): boolean {
  return closureOfFile(target, project).has(file);
}

/**
 * What would run earlier, or for the first time, if `file` loaded `target` at `offset`: code of the
 * project's, or a dependency by name.
 */
export function loadedEarlier(
  file: ts.SourceFile,
  offset: number,
  target: ts.SourceFile,
  project: Project,
): ts.Node | string | undefined {
  const wanted = closureOfFile(target, project);
  const reads = (modules: Iterable<Module>) =>
    firstOf(filesAmong(modules), (one) =>
      loadersOf(one, project).length > 0 ? settingReadBy(one, project) : undefined,
    );
  if ((sideEffectIn(wanted, project) ?? reads(wanted)) === undefined) return undefined;
  const before = loadsOf(file, project).filter(({ end }) => end <= offset);
  const loaded = closureOf(
    before.map(({ module }) => module),
    project,
  );
  const early = [...wanted].filter((one) => !loaded.has(one));
  return sideEffectIn(early, project) ?? reads(early);
}

/** A module of Node's that a file with JSX would start to load, and that a browser's bundle lacks. */
export function nodeModuleNewTo(
  file: ts.SourceFile,
  target: ts.SourceFile,
  project: Project,
): string | undefined {
  if (!/\.[jt]sx$/.test(file.fileName)) return undefined;
  const [had, gets] = [file, target].map((start) =>
    [...closureOfFile(start, project)].find(
      (one): one is string => typeof one === "string" && SERVER_MODULE.test(one),
    ),
  );
  return had === undefined ? gets : undefined;
}

/** Whether the project's module does and reads nothing at load that makes the moment matter. */
export function canLoadAnyTime(target: ts.SourceFile, project: Project): boolean {
  const modules = closureOfFile(target, project);
  return (
    isOwnCode(target, project) &&
    sideEffectIn(modules, project) === undefined &&
    filesAmong(modules).every((one) => !settingReadBy(one, project))
  );
}

function filesAmong(modules: Iterable<Module>): ts.SourceFile[] {
  return [...modules].filter((one) => typeof one !== "string");
}

/** The links that load the file, at start or later. */
function loadersOf(file: ts.SourceFile, project: Project): Link[] {
  return importersOf(file, project).filter(
    (link) => link.kind === "dynamic" || link.kind === "require" || loadsAtStart(link, project),
  );
}

/** Whether nothing could tell if `file` stopped loading what the specifier names. */
export function canStopLoading(file: ts.SourceFile, specifier: string, project: Project): boolean {
  const target = project.resolveModule(specifier, file.fileName);
  if (!target || !isOwnCode(target, project))
    return sideEffectIn([specifier], project) === undefined;
  const modules = closureOfFile(target, project);
  if (sideEffectIn(modules, project) !== undefined) return false;
  // What another file still loads would read its settings later than it did.
  const isLoadedElsewhere = (one: ts.SourceFile) =>
    loadersOf(one, project)
      .map(({ node }) => node.getSourceFile())
      .some((loader) => !modules.has(loader) && (loader !== file || one !== target));
  const remaining = closureOf(filesAmong(modules).filter(isLoadedElsewhere), project);
  return filesAmong(remaining).every((one) => !settingReadBy(one, project));
}
