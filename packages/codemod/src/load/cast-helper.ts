// `--cast-helper`: the one checking function of a project. A new one is planned as if on disk.
import { existsSync } from "node:fs";
import { canCallHelper, type Project, type Rewrite, styleOf } from "@uncast/core";
import { unique } from "@uncast/core/base/collections";
import ts from "typescript";
import { type Dialect, HELPER_NAME, helperSource, inStyle } from "./cast-helper-source.ts";
import { manifestIn, readTextIfAny } from "./manifest.ts";
import {
  absolute,
  folderOf,
  isDeclaration,
  isDependency,
  isInside,
  isJavaScript,
  realPath,
  relative,
  upwardsFrom,
} from "./paths.ts";
import type { Workspace } from "./workspace.ts";
import { listed } from "../report/plain.ts";
import { UsageError } from "../usage-error.ts";

/** The workspace, with the helper's file among its code. */
export function withCastHelper(workspace: Workspace, cwd: string, given: string): Workspace {
  const refuse = (why: string) => new UsageError(`--cast-helper ${given}: ${why}`);
  const asked = absolute(cwd, given);
  if (!/\.[cm]?[jt]s$/.test(asked) || isDeclaration(asked)) throw refuse("name a .ts or .js file.");
  const folder = realPath(folderOf(asked));
  if (folder === undefined) throw refuse("its folder does not exist.");
  const path = realPath(asked) ?? folder + asked.slice(asked.lastIndexOf("/"));
  const { root, code, configOf, outputs } = workspace;
  if (code.has(path)) return { ...workspace, castHelper: { path } };

  const isOwn = isInside(root, path) && !isDependency(path.slice(root.length));
  if (existsSync(path) || !isOwn || outputs.isBuilt(path)) {
    throw refuse("it is ignored, built or outside the project.");
  }
  const { rootDir = root } = configOf(path).options;
  if (!isInside(rootDir, path)) throw refuse("it is outside the rootDir of its tsconfig.json.");
  const newText = helperSource(dialectOf(path, workspace));
  return { ...workspace, code: new Set([...code, path]), castHelper: { path, newText } };
}

/** Under a bundler a `.js` file is a module whatever its package says, so its neighbours decide. */
function dialectOf(path: string, { code, root }: Workspace): Dialect {
  if (!isJavaScript(path)) return "typescript";
  if (!path.endsWith(".js")) return path.endsWith(".mjs") ? "module" : "commonjs";
  const folders = upwardsFrom(folderOf(path));
  if (folders.map(manifestIn).find(Boolean)?.type === "module") return "module";
  const scripts = [...code].filter((file) => /\.jsx?$/.test(file));
  const near = folders.find((folder) => scripts.some((file) => isInside(folder, file))) ?? root;
  const texts = scripts.filter((file) => isInside(near, file)).map(readTextIfAny);
  const countOf = (pattern: RegExp) => texts.filter((text) => pattern.test(text ?? "")).length;
  const isModule = countOf(/^(?:import|export)\s/m) > countOf(/\brequire\(|\bmodule\.exports\b/);
  return isModule ? "module" : "commonjs";
}

function helperIn({ statements }: ts.SourceFile): ts.FunctionDeclaration | undefined {
  return statements.filter(ts.isFunctionDeclaration).find(({ name }) => name?.text === HELPER_NAME);
}

export function castHelperIn(files: readonly ts.SourceFile[], { castHelper }: Workspace) {
  if (!castHelper) return undefined;
  const file = files.find(({ fileName }) => fileName === castHelper.path);
  const declaration = file && helperIn(file);
  if (declaration) return declaration;
  throw new UsageError(
    `--cast-helper: ${castHelper.path} has no function \`${HELPER_NAME}\`. Name a new file, or one that an earlier run wrote.`,
  );
}

/** A new helper is written together with the checked casts that call it, or not at all. */
export function withNewHelper(
  rewrites: readonly Rewrite[],
  project: Project,
  workspace: Workspace,
): readonly Rewrite[] {
  const file = project.castHelper?.getSourceFile();
  if (!file || workspace.castHelper?.newText === undefined) return rewrites;
  const plans = unique(rewrites.flatMap((rewrite) => rewrite.plans)).filter(({ changes }) =>
    changes.some((change) => change.kind === "import" && change.name === HELPER_NAME),
  );
  const caller = plans[0]?.sites[0];
  if (!caller) return rewrites;
  const rewrite = {
    file,
    text: inStyle(file.text, styleOf(caller.file)),
    plans,
    originalOffset: (at: number) => at,
    plansAt: () => plans,
  };
  return [...rewrites, rewrite];
}

/** A helper may have been made to log, so checks that pass it by should come as no surprise. */
export function notesOnHelper(
  rewrites: readonly Rewrite[],
  project: Project,
  cwd: string,
): string[] {
  const checks = rewrites
    .flatMap(({ plans }) => plans)
    .filter(({ recipe }) => recipe === "checked-cast");
  const helper = project.castHelper?.getSourceFile();
  if (!helper) {
    const unused = checks.length > 0 ? project.files.find(helperIn) : undefined;
    const name = unused && relative(cwd, unused.fileName);
    return name
      ? [`The new checks do not call \`${HELPER_NAME}\`. For that, add --cast-helper ${name}.`]
      : [];
  }
  const apart = checks
    .flatMap(({ sites }) => sites)
    .filter(({ file }) => !canCallHelper(file, helper, project));
  const files = unique(apart.map(({ file }) => relative(cwd, file.fileName)));
  const why = `cannot import ${relative(cwd, helper.fileName)}, which is of another language or module system`;
  return files.length > 0
    ? [`The checks in ${listed(files)} throw by themselves. They ${why}.`]
    : [];
}
