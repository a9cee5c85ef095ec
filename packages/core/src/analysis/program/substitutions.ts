// The modules that a test replaces, or loads with others replaced.
import ts from "typescript";
import { descendants } from "../../ast/ts/tree.ts";
import { addTo, reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { MODULE_SUBSTITUTERS, type Substituter } from "../../platform/module-loaders.ts";
import { computedImportersOf } from "./computed-imports.ts";
import { importersOf, linkAt, linksIn, packageOfLink, unresolvedImportersOf } from "./modules.ts";
import { filesMatching, patternOf } from "./path-patterns.ts";

/** Where a test names a module. */
export interface Substitution {
  readonly node: ts.Node;
}

/** `proxyquire("./users", stubs)`, which returns the module or a promise of it. */
export interface SubstitutedLoad {
  readonly node: ts.CallExpression;
  readonly opensScope: boolean;
}

/** With a `user`, only a mock that is in force while that file runs. */
export function mockOf(
  file: ts.SourceFile,
  project: Project,
  user?: ts.SourceFile,
): Substitution | undefined {
  const reaches = ({ node }: Substitution) =>
    !user || mayShareRun(node.getSourceFile(), user, project);
  return (
    importersOf(file, project).find((link) => link.kind === "mock" && reaches(link)) ??
    substitutionsOf(project).replaced.get(file)
  );
}

/** Each test file has modules of its own. A helper or a set-up file may serve any test. */
function mayShareRun(test: ts.SourceFile, user: ts.SourceFile, project: Project): boolean {
  const isEntry =
    /\b(?:it|test)(?:\.\w+)?\(/.test(test.text) && importersOf(test, project).length === 0;
  return !isEntry || loadersOf(user, project).has(test);
}

/** The file, and each that may load it, directly or not. */
const loadersOf = memo((file: ts.SourceFile, project: Project) =>
  reachable([file], (one) =>
    [
      ...importersOf(one, project),
      ...unresolvedImportersOf(one, project),
      ...computedImportersOf(one, project),
    ].map(({ node }) => node.getSourceFile()),
  ),
);

export function substitutedLoadsOf(file: ts.SourceFile, project: Project): SubstitutedLoad[] {
  return substitutionsOf(project).loaded.get(file) ?? [];
}

const substitutionsOf = memo((project: Project) => {
  const replaced = new Map<ts.SourceFile, Substitution>();
  const loaded = new Map<ts.SourceFile, SubstitutedLoad[]>();
  for (const test of project.files) {
    // `__mocks__/db.js` stands in for the `db.js` beside that folder.
    const name = /\/__mocks__\/([^/]+)\.\w+$/.exec(test.fileName)?.[1];
    const original = name && project.resolveModule(`../${name}`, test.fileName);
    if (original) replaced.set(original, { node: test });

    const tools = substitutersIn(test);
    if (tools.length === 0) continue;
    // The stubs may be built anywhere in the file, so every path in it counts.
    const paths = descendants(test, isPathLike).filter(({ parent }) => !linkAt(parent));
    const bases = [test];
    const stubs: ts.Expression[] = [];
    for (const path of paths) {
      const call = path.parent;
      const isFirst = ts.isCallExpression(call) && call.arguments[0] === path;
      const loads = isFirst && tools.some(({ first }) => first !== "replaced");
      const isResolved = isFirst && /^require\.resolve$/.test(call.expression.getText());
      if (!loads || isResolved || tools.some(({ first }) => first !== "loaded")) stubs.push(path);
      if (!loads) continue;
      for (const file of filesNamedBy(path, [test], project)) {
        addTo(loaded, file, { node: call, opensScope: tools.some((one) => one.opensScope) });
        bases.push(file);
      }
    }
    for (const node of stubs)
      for (const file of filesNamedBy(node, bases, project)) replaced.set(file, { node });
  }
  return { replaced, loaded };
});

/** `require.cache[id] = stub`, `require.cache[id].exports = stub`, `Module._load = load`. */
const PATCHES_THE_LOADER =
  /\b(?:require\.cache|_cache)\[.*\](?:\.exports\S*)?\s*=[^=]|\.(?:_load|prototype\.require)\s*=[^=]/;

function substitutersIn(file: ts.SourceFile): Substituter[] {
  const tools = linksIn(file).flatMap(
    (link) => MODULE_SUBSTITUTERS.get(packageOfLink(link) ?? "") ?? [],
  );
  const patches = /require\.cache|\bModule\b/.test(file.text) && PATCHES_THE_LOADER.test(file.text);
  return patches ? [...tools, { first: "replaced" }] : tools;
}

/** A string, or a call such as `path.join(...)`. */
function isPathLike(node: ts.Node): node is ts.Expression {
  return ts.isCallExpression(node)
    ? /(?:^|\.)(?:join|resolve)$/.test(node.expression.getText())
    : ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

/** A stub's path starts at the test or at the module under test, depending on the tool. */
function filesNamedBy(
  path: ts.Expression,
  bases: readonly ts.SourceFile[],
  project: Project,
): ts.SourceFile[] {
  const pattern = patternOf(path, project);
  if (!pattern.includes("/") || /["\n]/.test(pattern)) return [];
  return bases.flatMap((base) =>
    pattern.includes("*")
      ? (filesMatching(pattern, base, project) ?? [])
      : (project.resolveModule(pattern, base.fileName) ?? []),
  );
}
