// Brings the imports of an edited file in line with its code: adds, upgrades and drops them.
import ts from "typescript";
import {
  canStopLoading,
  identifiersNamed,
  isInType,
  isReference,
  keepsEveryImport,
  linksIn,
  loadsAtStart,
} from "../analysis/index.ts";
import { isDirective } from "../ast/ts/bound-syntax.ts";
import { docsOf } from "../ast/ts/tree.ts";
import type { Import, Unimport } from "../model/change.ts";
import type { Project } from "../model/project.ts";
import {
  acceptsDefaultImportOfCommonJs,
  acceptsInlineTypeImports,
  acceptsTypeImports,
} from "./compiler-support.ts";
import { addName, type ImportList, importListOf, printList } from "./import-list.ts";
import { sortedImports } from "./import-order.ts";
import { endWithComment, headerEndAbove, lineEndAt, spanOf, withComments } from "./spans.ts";
import { importSyntaxOf, lastOpeningImportOf } from "./specifiers.ts";
import { styleOf } from "./style.ts";
import type { Splice } from "./text.ts";

type Usage = "value" | "type" | "none";

function usageOf(local: string, file: ts.SourceFile): Usage {
  const names = identifiersNamed(local, file).filter(isReference);
  const isTypeOnly = (name: ts.Node) =>
    isInType(name) || ts.isTypeOnlyExportDeclaration(name.parent);
  return names.length === 0 ? "none" : names.every(isTypeOnly) ? "type" : "value";
}

/** `edited` is `file` after its edits, and the splices are for its text. */
export function importSplices(
  file: ts.SourceFile,
  edited: ts.SourceFile,
  needs: readonly (Import | Unimport)[],
  project: Project,
): Splice[] {
  const style = styleOf(file);
  const lists: ImportList[] = edited.statements.flatMap((one) => importListOf(one) ?? []);
  const unwanted = new Set(
    needs.filter(({ kind }) => kind === "unimport").map(({ local }) => local),
  );
  // A decorator's metadata reads the classes that types name.
  const mayErase = style.typed && !project.optionsOf(file).emitDecoratorMetadata;
  for (const list of lists) {
    list.names = list.names.filter((one) => {
      const [before, now] = [usageOf(one.local, file), usageOf(one.local, edited)];
      const isErasable = mayErase && list.syntax === "import";
      if (isErasable && before === "value" && now === "type") one.isType = true;
      return !unwanted.has(one.local) && (now !== "none" || before === "none");
    });
  }
  for (const need of needs) {
    if (need.kind !== "import" || usageOf(need.local, edited) === "none") continue;
    const syntax = importSyntaxOf(file, project);
    const isWhole = need.name === undefined && syntax === "import";
    const needsEquals = isWhole && !acceptsDefaultImportOfCommonJs(file, project);
    satisfy(need, lists, needsEquals ? "import-equals" : syntax);
  }
  if (!acceptsInlineTypeImports(file, project)) {
    // The compiler drops a name that is only a type by itself.
    const isPlain = ({ names }: ImportList) =>
      names.some(({ isType }) => !isType) || !acceptsTypeImports(file, project);
    for (const { names } of lists.filter(isPlain)) for (const one of names) one.isType = false;
  }

  const lineEnd = lineEndAt(edited.text, 0);
  const changed = lists.flatMap((list): Splice[] => {
    const { statement, names, original } = list;
    if (!statement || JSON.stringify(names) === JSON.stringify(original)) return [];
    const lines = names.length > 0 ? [printList(list, style)] : [];
    const stillLoads = lists.some(
      (other) => other.specifier === list.specifier && loads(other, edited, project),
    );
    if (!stillLoads && mustKeepLoading(file, list.specifier, project))
      lines.push(printList({ ...list, names: [] }, style));
    return [{ ...spanOf(statement), text: lines.join(lineEnd) }];
  });
  const added = lists.filter(({ statement }) => !statement);
  const sorted = sortedImports(added, file, edited, project);
  const last = added.filter((list) => !sorted.has(list)).map((list) => printList(list, style));
  const placed = [...sorted.values(), ...placeImports(edited, last)];
  return [...changed, ...placed, ...staleTypeImports(file, edited, lists)];
}

function loads({ names, statement }: ImportList, file: ts.SourceFile, project: Project): boolean {
  const isKept = !!statement && keepsEveryImport(file, project);
  return names.some(({ isType, local }) => !isType && (isKept || usageOf(local, file) === "value"));
}

function mustKeepLoading(file: ts.SourceFile, specifier: string, project: Project): boolean {
  const links = linksIn(file).filter(
    (link) => ts.isStringLiteralLike(link.specifier) && link.specifier.text === specifier,
  );
  return (
    links.some((link) => loadsAtStart(link, project)) && !canStopLoading(file, specifier, project)
  );
}

function satisfy(need: Import, lists: ImportList[], syntax: ImportList["syntax"]): void {
  const { specifier, name, local, isType } = need;
  const known = lists.flatMap(({ names }) => names).find((one) => one.local === local);
  if (known) {
    known.isType &&= isType;
    return;
  }
  const hasRoom = (list: ImportList) =>
    syntax !== "import-equals" &&
    list.specifier === specifier &&
    list.names.every((one) => one.name !== undefined) &&
    (list.names.length === 0 ||
      (name !== undefined &&
        !(name === "default" && (isType || list.names.some((one) => one.name === name)))));
  let list = lists.find(
    (one) => hasRoom(one) && one.names.some((other) => other.isType === isType),
  );
  list ??= lists.find(hasRoom);
  if (!list) lists.push((list = { syntax, specifier, original: [], names: [], tail: " " }));
  addName(list, { name, local, isType });
}

/** Below the imports that open the file; or else below a shebang, directives and a heading comment. */
function placeImports(file: ts.SourceFile, lines: readonly string[]): Splice[] {
  if (lines.length === 0) return [];
  const lineEnd = lineEndAt(file.text, 0);
  const text = lines.join(lineEnd);
  const last = lastOpeningImportOf(file);
  if (last) {
    const start = endWithComment(last);
    return [{ start, end: start, text: lineEnd + text }];
  }
  const first = file.statements.find((one) => !isDirective(one)) ?? file.endOfFileToken;
  const own = withComments(first).start;
  const headerEnd = headerEndAbove(first);
  const start = headerEnd > own ? headerEnd + file.text.slice(headerEnd).search(/\S/) : own;
  return [{ start, end: start, text: text + lineEnd + lineEnd }];
}

const TYPEDEF_IMPORT = /\/\*\*\s*@typedef\s*\{import\([^)]*\)[\w$.]*\}\s*([\w$]+)\s*\*\//g;

/** JSDoc's imports of a type, where the name is now really imported or no longer used. */
function staleTypeImports(
  file: ts.SourceFile,
  edited: ts.SourceFile,
  lists: readonly ImportList[],
): Splice[] {
  if (styleOf(file).typed) return [];
  const locals = new Set(lists.flatMap(({ names }) => names.map(({ local }) => local)));
  const isStale = (local: string) =>
    locals.has(local) || (usageOf(local, edited) === "none" && usageOf(local, file) !== "none");
  const typedefs = [...edited.text.matchAll(TYPEDEF_IMPORT)]
    .filter(([, local = ""]) => isStale(local))
    .map((match) => ({ start: match.index, end: match.index + match[0].length, text: "" }));
  const tags = [...edited.statements, edited.endOfFileToken]
    .flatMap(docsOf)
    .flatMap(({ tags }) => tags?.filter(ts.isJSDocImportTag) ?? []);
  return [...typedefs, ...tags.flatMap((tag) => withoutNames(tag, isStale))];
}

/** `@import Box, { Lid, Side } from "./box"`, less some of its names. */
function withoutNames(tag: ts.JSDocImportTag, isStale: (local: string) => boolean): Splice[] {
  const { importClause: clause, moduleSpecifier, parent: doc } = tag;
  const { name, namedBindings } = clause ?? {};
  if (!clause || (namedBindings && !ts.isNamedImports(namedBindings))) return [];
  const listed = namedBindings?.elements ?? [];
  const first = name && !isStale(name.text) ? name : undefined;
  const kept = listed.filter((one) => !isStale(one.name.text)).map((one) => one.getText());
  if (first === name && kept.length === listed.length) return [];
  if (!first && kept.length === 0) {
    const isAlone = ts.isJSDoc(doc) && doc.tags?.length === 1 && !doc.comment;
    const margin =
      /\r?\n[ \t*]*$/.exec(tag.getSourceFile().text.slice(doc.pos, tag.pos))?.[0] ?? "";
    const [start, end] = isAlone
      ? [doc.pos, doc.end]
      : [tag.pos - margin.length, moduleSpecifier.end];
    return [{ start, end, text: "" }];
  }
  const pad = /^\{\s/.test(namedBindings?.getText() ?? "") ? " " : "";
  const names = [first?.text, kept.length > 0 && `{${pad}${kept.join(", ")}${pad}}`];
  return [{ ...spanOf(clause), text: names.filter(Boolean).join(", ") }];
}
