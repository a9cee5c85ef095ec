// The module graph: which file takes which, and by what syntax.
import ts from "typescript";
import { accessedName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import { walk } from "../../ast/ts/tree.ts";
import { addTo } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project, UnreadFile } from "../../model/project.ts";
import { isPlatformName } from "./bindings.ts";

export type Link = { readonly specifier: ts.Expression } & (
  | { readonly kind: "import"; readonly node: ts.ImportDeclaration }
  | { readonly kind: "import-equals"; readonly node: ts.ImportEqualsDeclaration }
  | { readonly kind: "re-export"; readonly node: ts.ExportDeclaration }
  | { readonly kind: "require" | "dynamic" | "mock"; readonly node: ts.CallExpression }
);

const TEST_RUNNER_CALLS = new Map<string, "require" | "dynamic" | "mock">([
  ["mock", "mock"],
  ["doMock", "mock"],
  ["setMock", "mock"],
  ["unstable_mockModule", "mock"],
  ["module", "mock"],
  ["importActual", "dynamic"],
  ["importMock", "mock"],
  ["requireActual", "require"],
  ["requireMock", "mock"],
]);
const MAY_LINK_IN_A_CALL = /\brequire\b|\bimport\s*[(/]|\b(?:vi|jest|rs|rstest|mock)\s*\./;

export function linkAt(node: ts.Node): Link | undefined {
  if (ts.isImportDeclaration(node))
    return { kind: "import", node, specifier: node.moduleSpecifier };
  if (ts.isExportDeclaration(node) && node.moduleSpecifier)
    return { kind: "re-export", node, specifier: node.moduleSpecifier };
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    return { kind: "import-equals", node, specifier: node.moduleReference.expression };
  if (!ts.isCallExpression(node) || !node.arguments[0]) return undefined;
  const [specifier] = node.arguments;
  const callee = node.expression;
  if (callee.kind === ts.SyntaxKind.ImportKeyword) return { kind: "dynamic", node, specifier };
  if (ts.isIdentifier(callee) && callee.text === "require")
    return { kind: "require", node, specifier };
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const kind = TEST_RUNNER_CALLS.get(callee.name.text);
  if (!kind || !/^(?:vi|jest|rs|rstest|(?:\w+\.)?mock)$/.test(callee.expression.getText()))
    return undefined;
  // vi.mock(import("./db"), ...)
  return { kind, node, specifier: linkAt(specifier)?.specifier ?? specifier };
}

/** In source order. */
export const linksIn = memo((file: ts.SourceFile): Link[] => {
  if (!MAY_LINK_IN_A_CALL.test(file.text))
    return file.statements.flatMap((statement) => linkAt(statement) ?? []);
  const links: Link[] = [];
  walk(file, (node): undefined => {
    const link = linkAt(node);
    if (link) links.push(link);
  });
  return links;
});

export function targetOf({ specifier }: Link, project: Project): ts.SourceFile | undefined {
  return ts.isStringLiteralLike(specifier)
    ? project.resolveModule(specifier.text, specifier.getSourceFile().fileName)
    : undefined;
}

/** The last part of a specifier that would name this path: `db` for `db.ts` and `db/index.ts`. */
export function stemOf(path: string): string {
  const parts = path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "").split("/");
  return (parts.at(-1) === "index" ? parts.at(-2) : parts.at(-1)) ?? "";
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/"));
}

/** What only a bundler's configuration could resolve, such as `~/db` or `$lib/db`. */
export function isAlias(specifier: string): boolean {
  return /^(?:[~$#/]|@\/|(?:@\w*|src|app|lib)\/)/.test(specifier);
}

const graphOf = memo((project: Project) => {
  const importers = new Map<ts.SourceFile, Link[]>();
  const unresolved = new Map<ts.SourceFile, Link[]>();
  for (const link of project.files.flatMap(linksIn)) {
    const target = targetOf(link, project);
    if (target) addTo(importers, target, link);
    else if (ts.isStringLiteralLike(link.specifier)) {
      const from = link.node.getSourceFile().fileName;
      for (const one of project.possibleModules(link.specifier.text, from))
        addTo(unresolved, one, link);
    }
  }
  const unread = new Map<ts.SourceFile, UnreadFile[]>();
  for (const file of project.unreadFiles) {
    const specifiers = /\b(?:from|import|require|src)\s*[(=]?\s*["'`]([^"'`\n]+)["'`]/g;
    for (const [, specifier = ""] of file.text.matchAll(specifiers)) {
      const target = project.resolveModule(specifier, file.path);
      for (const one of target ? [target] : project.possibleModules(specifier, file.path))
        addTo(unread, one, file);
    }
  }
  return { importers, unresolved, unread };
});

export function importersOf(file: ts.SourceFile, project: Project): readonly Link[] {
  return graphOf(project).importers.get(file) ?? [];
}

/** Imports that have no one certain target, and might mean the file. */
export function unresolvedImportersOf(file: ts.SourceFile, project: Project): readonly Link[] {
  // `redis.ts` imports `@upstash/redis`, which is then a package and not `redis.ts`.
  const own = new Set(linksIn(file).map(({ specifier }) => specifier.getText().slice(1, -1)));
  const links = graphOf(project).unresolved.get(file) ?? [];
  return links.filter(({ specifier }) => !own.has(specifier.getText().slice(1, -1)));
}

export function unreadImportersOf(file: ts.SourceFile, project: Project): UnreadFile[] {
  return graphOf(project).unread.get(file) ?? [];
}

/** The first part of the link's specifier, which for a package is its name. */
export function packageOfLink({ specifier }: Link): string | undefined {
  return ts.isStringLiteralLike(specifier) ? specifier.text.split("/")[0] : undefined;
}

/** CommonJS's `module.exports` or `exports`. */
export function isExportsObject(node: ts.Expression, project: Project): boolean {
  const bare = unwrap(node);
  const isFree = (name: ts.Node, text: string) =>
    ts.isIdentifier(name) && name.text === text && isPlatformName(name, project);
  return (
    isFree(bare, "exports") ||
    (isAccess(bare) && accessedName(bare) === "exports" && isFree(bare.expression, "module"))
  );
}

/** Whether a default import of the file yields its whole `module.exports`. */
export function isCommonJs(file: ts.SourceFile): boolean {
  return (
    !file.statements.some(isModuleSyntax) ||
    file.statements.some((one) => ts.isExportAssignment(one) && one.isExportEquals)
  );
}

export function isModuleSyntax(statement: ts.Statement): boolean {
  return (
    ts.isImportDeclaration(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.isExportAssignment(statement) ||
    (ts.canHaveModifiers(statement) &&
      !!ts.getModifiers(statement)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
  );
}

/** The name under which a declaration's own `export` keyword exports it. */
export function exportedNameOf(declaration: ts.Declaration): string | undefined {
  const flags = ts.getCombinedModifierFlags(declaration);
  if (!(flags & ts.ModifierFlags.Export)) return undefined;
  if (flags & ts.ModifierFlags.Default) return "default";
  const name = ts.getNameOfDeclaration(declaration);
  return name && ts.isIdentifier(name) ? name.text : undefined;
}
