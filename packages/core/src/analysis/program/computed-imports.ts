// Code that loads modules without naming one in an `import` or a `require`.
import ts from "typescript";
import { accessedName, callOf, declaredName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { AWAITED, field, type Path, RESULT } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { FOLDER_LOADERS } from "../../platform/module-loaders.ts";
import { externalName } from "./external-names.ts";
import { type Link, linksIn, packageOfLink } from "./modules.ts";
import { mentionsOf } from "./names.ts";
import { filesMatching, patternOf } from "./path-patterns.ts";

export interface ComputedImport {
  readonly node: ts.CallExpression;
  /** Where the module is inside the call's result. `undefined` if that is not known. */
  readonly path: Path | undefined;
  /** `undefined` where it may be any file. */
  readonly files: readonly ts.SourceFile[] | undefined;
}

/** Those that might load the file. */
export function computedImportersOf(file: ts.SourceFile, project: Project): ComputedImport[] {
  return computedImportsOf(project).filter(({ files }) => files?.includes(file) ?? true);
}

const computedImportsOf = memo((project: Project): ComputedImport[] => [
  ...project.files.flatMap(linksIn).flatMap((link) => loadedByLink(link, project)),
  ...["context", "webpackContext", "glob", "globEager"]
    .flatMap((name) => mentionsOf(name, project))
    .filter(isAccess)
    .flatMap((callee) => loadedByBundler(callee, project)),
  ...project.files.flatMap((file) => loadedByPackage(file, project)),
]);

function loadedByLink(link: Link, project: Project): ComputedImport[] {
  const { kind, node, specifier } = link;
  if (ts.isStringLiteralLike(specifier) || (kind !== "require" && kind !== "dynamic")) return [];
  const files = filesMatching(patternOf(specifier, project), node.getSourceFile(), project);
  return [{ node, files, path: kind === "dynamic" ? [AWAITED] : [] }];
}

/** `require.context("./locales")` and `import.meta.glob("./locales/*.ts")`. */
function loadedByBundler(callee: Access, project: Project): ComputedImport[] {
  const node = callOf(callee);
  const [first, options] = node?.arguments ?? [];
  const owner = unwrap(callee.expression);
  if (!node || !first || !/^(?:require|import\.meta)$/.test(owner.getText())) return [];
  const matching = (pattern: string) => filesMatching(pattern, node.getSourceFile(), project);
  if (!accessedName(callee)?.startsWith("glob")) {
    const files = matching(`${patternOf(first, project)}/*`);
    return [{ node, path: [RESULT], files: files?.filter(filterIn(node.arguments[2])) }];
  }

  const settings = options?.getText() ?? "";
  const isEager = accessedName(callee) === "globEager" || /\beager:\s*true/.test(settings);
  const path = isEager ? [field(undefined)] : [field(undefined), RESULT, AWAITED];
  const isWhole = !options || /^{\s*eager:\s*(?:true|false),?\s*}$/.test(settings);
  return (ts.isArrayLiteralExpression(first) ? first.elements : [first])
    .map((one) => patternOf(one, project))
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => ({
      node,
      path: isWhole ? path : undefined,
      files: matching(glob.replace(/{.*?}|\[.*?]|[?*+@!]?\(.*?\)|\?/g, "*")),
    }));
}

/**
 * The `/\.spec\.ts$/` of `require.context`. It is tried on each request that could mean the file:
 * from any folder above it, and with its own extension, that of its output, or none.
 */
function filterIn(argument: ts.Expression | undefined): (file: ts.SourceFile) => boolean {
  const filter = argument && ts.isRegularExpressionLiteral(argument) && compiled(argument.text);
  return ({ fileName }) => {
    const stem = fileName.replace(/\.\w+$/, "");
    const names = [
      fileName,
      stem,
      `${stem}.js`,
      stem.replace(/index$/, ""),
      stem.replace(/\/index$/, ""),
    ];
    const requestsOf = (name: string) =>
      name.split("/").map((_, depth, parts) => `./${parts.slice(depth).join("/")}`);
    return !filter || names.flatMap(requestsOf).some((request) => filter.test(request));
  };
}

/** `undefined` for a flag that keeps state, or for syntax that this engine lacks. */
function compiled(literal: string): RegExp | undefined {
  const [, source, flags] = /^\/(.*)\/([iu]*)$/.exec(literal) ?? [];
  try {
    return source === undefined ? undefined : new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** `requireAll({ dirname })`. */
function loadedByPackage(file: ts.SourceFile, project: Project): ComputedImport[] {
  const isLoader = (name: string | undefined) => FOLDER_LOADERS.has(name ?? "");
  if (!linksIn(file).some((link) => isLoader(packageOfLink(link)))) return [];
  return descendants(file, ts.isCallExpression).flatMap((node) => {
    const [first] = node.arguments;
    if (!first || !isLoader(externalName(node.expression, project)?.replace(/:$/, ""))) return [];
    const folder = descendants(first, ts.isPropertyAssignment).find(
      ({ name }) => declaredName(name) === "dirname",
    );
    const pattern = `${patternOf(folder?.initializer ?? first, project)}/*`;
    return [{ node, path: undefined, files: filesMatching(pattern, file, project) }];
  });
}
