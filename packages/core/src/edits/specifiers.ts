// How one file would name another in an import.
import ts from "typescript";
import {
  exportsObjectsIn,
  folderOf,
  importersOf,
  isModuleSyntax,
  type Link,
  linkAt,
  linksIn,
  targetOf,
} from "../analysis/index.ts";
import { isAccess, isDirective } from "../ast/ts/bound-syntax.ts";
import { isJavaScript } from "../ast/ts/tree.ts";
import type { Project } from "../model/project.ts";

export function importSyntaxOf(file: ts.SourceFile, project: Project): "import" | "require" {
  if (!isJavaScript(file) || file.statements.some(isModuleSyntax)) return "import";
  if (/\.[cm]js$/.test(file.fileName)) return file.fileName.endsWith(".mjs") ? "import" : "require";
  const isCommonJs =
    linksIn(file).some(({ kind }) => kind === "require") ||
    exportsObjectsIn(file, project).length > 0;
  return isCommonJs || project.packageOf(file).type === "commonjs" ? "require" : "import";
}

/** The last statement of the file's first run of imports. A new import goes below it. */
export function lastOpeningImportOf(file: ts.SourceFile): ts.Statement | undefined {
  const requires = (node: ts.Expression | undefined): boolean =>
    !!node && (isAccess(node) ? requires(node.expression) : linkAt(node)?.kind === "require");
  const loads = (one: ts.Statement) =>
    ts.isImportDeclaration(one) ||
    ts.isImportEqualsDeclaration(one) ||
    (ts.isExpressionStatement(one) && requires(one.expression)) ||
    (ts.isVariableStatement(one) && requires(one.declarationList.declarations[0]?.initializer));
  const body = file.statements.filter((one) => !isDirective(one));
  const end = body.findIndex((one) => !loads(one));
  // An `import` is hoisted, so any place will do for one. A `require` is not.
  return (
    file.statements.findLast(ts.isImportDeclaration) ?? (end < 0 ? body.at(-1) : body[end - 1])
  );
}

function textOf({ specifier }: Link): string {
  return ts.isStringLiteralLike(specifier) ? specifier.text : "";
}

/** `undefined` where the target is in another package, under no name that is known. */
export function specifierFor(target: ts.SourceFile, file: ts.SourceFile, project: Project) {
  const own = linksIn(file).filter((link) => targetOf(link, project) !== undefined);
  const known = own.find((link) => targetOf(link, project) === target);
  if (known) return textOf(known);

  const leadsThere = (specifier: string) =>
    project.resolveModule(specifier, file.fileName) === target;
  const others = importersOf(target, project).slice(0, 20).map(textOf);
  const alias = others.find((one) => !one.startsWith(".") && leadsThere(one));
  const isInstalled = target.fileName.includes("/node_modules/") && !project.files.includes(target);
  if (isInstalled || project.packageOf(file).folder !== project.packageOf(target).folder)
    return alias;
  const relatives = own.map(textOf).filter((one) => one.startsWith("."));
  const path = relativePath(folderOf(file.fileName), target.fileName);
  const wantsAlias = path.startsWith("../../") || relatives.length === 0;
  if (alias !== undefined && wantsAlias) return alias;
  const derived =
    wantsAlias && own.flatMap((link) => aliasesLike(link, target, project)).find(leadsThere);
  if (derived) return derived;
  const built = path.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
  const bare = path.replace(/(?:\/index)?(?:\.d)?\.[jt]sx?$/, "");
  const alike = importersOf(target, project)
    .filter(({ node }) => project.optionsOf(node.getSourceFile()) === project.optionsOf(file))
    .slice(0, 20)
    .map(textOf);
  const model = [...relatives, ...alike.filter((one) => one.startsWith("."))].find(
    (one) => !/\.(?:json|css)$/.test(one),
  );
  const needsSuffix =
    importSyntaxOf(file, project) === "import" &&
    (project.packageOf(file).type === "module" || /\.m[jt]s$/.test(file.fileName));
  // Another file may go through a bundler, so only this one's own imports show that Node does not run it.
  const isBundled = relatives.some((one) => !/\.\w+$/.test(one));
  const isNodeModule = needsSuffix && !isBundled && /\.m?js$/.test(file.fileName);
  const hasSuffix =
    isNodeModule || (model === undefined ? needsSuffix : /\.[cm]?[jt]sx?$/.test(model));
  const wishes = hasSuffix ? [/\.[cm]?tsx?$/.test(model ?? "") ? path : built] : [bare];
  return [...wishes, built, path].find(leadsThere);
}

/** What `target` may be called under the alias that the link uses: `@/models/user` beside `@/api/client`. */
function aliasesLike(link: Link, target: ts.SourceFile, project: Project): string[] {
  const stem = (path: string) => path.replace(/(?:\/index)?\.[cm]?[jt]sx?$/, "");
  const [text, known] = [textOf(link), targetOf(link, project)];
  if (text.startsWith(".") || !known) return [];
  const [alias, folder] = [stem(text).split("/"), stem(known.fileName).split("/")];
  while (alias.length > 1 && alias.at(-1) === folder.at(-1)) {
    alias.pop();
    folder.pop();
  }
  const [root, path] = [folder.join("/"), stem(target.fileName)];
  const suffix = /\.[cm]?[jt]sx?$/.exec(text)?.[0] ?? "";
  return path.startsWith(`${root}/`) ? [alias.join("/") + path.slice(root.length) + suffix] : [];
}

function relativePath(folder: string, path: string): string {
  const [from, to] = [folder.split("/"), path.split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return ("../".repeat(from.length - shared) || "./") + to.slice(shared).join("/");
}
