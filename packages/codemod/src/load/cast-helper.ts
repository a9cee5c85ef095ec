// `--cast-helper`: the one checking function of a project. A new one is planned as if on disk.
import { existsSync } from "node:fs";
import type { Project, Rewrite } from "@uncast/core";
import { unique } from "@uncast/core/base/collections";
import ts from "typescript";
import { absolute, folderOf, isDeclaration, isDependency, isInside, realPath } from "./paths.ts";
import type { Workspace } from "./workspace.ts";
import { UsageError } from "../usage-error.ts";

const NAME = "checkedCast";

const SOURCE = `type Class = NewableFunction & { readonly name: string };

/** A class, an array of instances of some classes, or an absent value. */
type Expected = Class | readonly Class[] | "null" | "undefined";

type Instance<C> = C extends { prototype: infer T } ? T : never;

type Checked<E> = E extends "null"
  ? null
  : E extends "undefined"
    ? undefined
    : E extends readonly (infer C)[]
      ? Instance<C>[]
      : Instance<E>;

/** Returns the value, if it is one of the things expected. */
export function ${NAME}<E extends Expected[]>(
  value: unknown,
  ...expected: E
): Checked<E[number]> {
  if (!expected.some((one) => matches(value, one))) {
    const wanted = expected.map(nameOf).join(" or ");
    const actual = value instanceof Object ? value.constructor.name : value;
    throw new TypeError(\`Expected \${wanted}, but got \${String(actual)}\`);
  }
  return value as Checked<E[number]>;
}

function matches(value: unknown, expected: Expected): boolean {
  if (expected === "null") return value === null;
  if (expected === "undefined") return value === undefined;
  if (typeof expected === "function") return value instanceof expected;
  const fits = (item: unknown) => expected.some((one) => item instanceof one);
  return Array.isArray(value) && value.every(fits);
}

function nameOf(expected: Expected): string {
  if (typeof expected === "string") return expected;
  if (typeof expected === "function") return expected.name;
  return \`an array of \${expected.map(nameOf).join(" or ")}\`;
}
`;

/** The workspace, with the helper's file among its code. */
export function withCastHelper(workspace: Workspace, cwd: string, given: string): Workspace {
  const refuse = (why: string) => new UsageError(`--cast-helper ${given}: ${why}`);
  const asked = absolute(cwd, given);
  if (!/\.[cm]?ts$/.test(asked) || isDeclaration(asked)) throw refuse("name a .ts file.");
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
  return { ...workspace, code: new Set([...code, path]), castHelper: { path, newText: SOURCE } };
}

export function castHelperIn(files: readonly ts.SourceFile[], { castHelper }: Workspace) {
  if (!castHelper) return undefined;
  const declaration = files
    .find(({ fileName }) => fileName === castHelper.path)
    ?.statements.filter(ts.isFunctionDeclaration)
    .find(({ name }) => name?.text === NAME);
  if (declaration) return declaration;
  throw new UsageError(
    `--cast-helper: ${castHelper.path} has no function \`${NAME}\`. Name a new file, or one that an earlier run wrote.`,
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
    changes.some((change) => change.kind === "import" && change.name === NAME),
  );
  if (plans.length === 0) return rewrites;
  const rewrite = {
    file,
    text: file.text,
    plans,
    originalOffset: (at: number) => at,
    plansAt: () => plans,
  };
  return [...rewrites, rewrite];
}
