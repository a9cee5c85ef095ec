// What loading a module runs, and whether an import can come or go unnoticed.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  isDecorated,
  isFunction,
  runnerOf,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants, isJavaScript } from "../../ast/ts/tree.ts";
import { firstOf, reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import {
  bindingOf,
  isImportBinding,
  isInType,
  isOwnCode,
  isPlatformName,
  isReference,
  referencesTo,
} from "../program/bindings.ts";
import { importersOf, isCommonJs, type Link, linksIn, targetOf } from "../program/modules.ts";
import { originsOf } from "../value-flow/origins.ts";
import { Effects } from "./effects.ts";
import { effectIn } from "./purity.ts";

/** One of the project's files, or the specifier of anything else. */
type Module = ts.SourceFile | string;

const NODE_MODULE =
  /^(?:node:|setprototypeof$|(?:assert|buffer|child_process|crypto|events|fs|https?|net|os|path|stream|url|util|zlib)(?:\/|$))/;

const SHARED_GLOBALS =
  /^(?:process|globalThis|global|window|self|document|(?:local|session)Storage)$/;

/** Whether the link loads its module when its own file is loaded. */
export const loadsAtStart = memo((link: Link, project: Project): boolean => {
  const { node } = link;
  if (link.kind === "require") return ts.isSourceFile(runnerOf(node));
  if (link.kind === "re-export") return !link.node.isTypeOnly;
  if (link.kind === "dynamic" || link.kind === "mock") return false;
  const bindings = descendants(node, isImportBinding);
  if (bindings[0] && ts.isTypeOnlyImportDeclaration(bindings[0])) return false;
  if (bindings.length === 0 || keepsEveryImport(node.getSourceFile(), project)) return true;
  return bindings.some((one) => referencesTo(one, project).some((name) => !isInType(name)));
});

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
    firstOf(modules, (one) => (typeof one === "string" ? undefined : settingReadBy(one, project)));
  if ((sideEffectIn(wanted, project) ?? reads(wanted)) === undefined) return undefined;
  const before = loadsOf(file, project).filter(({ end }) => end <= offset);
  const loaded = closureOf(
    before.map(({ module }) => module),
    project,
  );
  const early = [...wanted].filter((one) => !loaded.has(one));
  return sideEffectIn(early, project) ?? reads(early);
}

/** `process.env.PORT`, `settings.port` or an imported `let`, read at load by a module that gets loaded. */
const settingReadBy = memo((file: ts.SourceFile, project: Project): ts.Node | undefined => {
  const mayChange = (node: ts.Expression): boolean => {
    const origins = originsOf(node, project);
    const access = accessOn(node);
    return origins.some(({ kind }) => {
      if (kind === "module") return !!access && mayChange(access);
      if (kind === "class" || kind === "function")
        return origins.length > 1 || (!!access && accessedName(access) !== "prototype");
      return kind === "primitive" ? origins.length > 1 : kind !== "outside";
    });
  };
  const isShared = (name: ts.Identifier) => {
    if (SHARED_GLOBALS.test(name.text) && isPlatformName(name, project)) return true;
    const binding = bindingOf(name, project);
    if (!binding || ts.isExportSpecifier(name.parent)) return false;
    const isLoaded =
      isImportBinding(binding) ||
      linksIn(file).some(({ kind, node }) => {
        const variable = kind === "require" && ts.findAncestor(node, ts.isVariableDeclaration);
        return variable && contains(variable, binding);
      });
    return isLoaded && mayChange(name);
  };
  const isLoaded = importersOf(file, project).some(
    (link) => link.kind === "dynamic" || link.kind === "require" || loadsAtStart(link, project),
  );
  if (!isLoaded) return undefined;
  return descendants(file, ts.isIdentifier, (node) => !isFunction(node))
    .filter((name) => isReference(name) && !isInType(name) && runnerOf(name) === file)
    .find(isShared);
});

/** Whether nothing could tell if `file` stopped loading what the specifier names. */
export function canStopLoading(file: ts.SourceFile, specifier: string, project: Project): boolean {
  const target = project.resolveModule(specifier, file.fileName);
  const isOwn = target && isOwnCode(target, project);
  return sideEffectIn(isOwn ? closureOfFile(target, project) : [specifier], project) === undefined;
}
