// Where a new import belongs in a project that keeps its imports in the alphabet's order.
import ts from "typescript";
import { canLoadAnyTime } from "../analysis/index.ts";
import { groupBy } from "../base/collections.ts";
import { memo } from "../base/memo.ts";
import type { Project } from "../model/project.ts";
import { type ImportList, printList } from "./import-list.ts";
import { endWithComment, lineEndAt, withComments } from "./spans.ts";
import { styleOf } from "./style.ts";
import type { Splice } from "./text.ts";

/** Fewer neighbours than this may be in order by chance. */
const LEAST_PAIRS = 5;
const LEAST_SHARE_IN_ORDER = 0.9;

const { compare } = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** Sorting tools put `../../a` before `../a`, and that before `./a`. */
function order(a: string, b: string): number {
  const depthOf = (specifier: string) => specifier.split("../").length;
  return depthOf(b) - depthOf(a) || compare(a, b);
}

/** They order their groups as the config says, but keep relative paths, or one alias, together. */
function groupOf(specifier: string): string {
  return specifier.startsWith(".") ? "." : specifier.replace(/\/.*/, "");
}

function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1);
}

function groupsIn(file: ts.SourceFile) {
  const imports = file.statements.filter(ts.isImportDeclaration).filter((one) => one.importClause);
  return groupBy(imports, (one) => groupOf(specifierOf(one)));
}

const sortsImports = memo(({ files }: Project): boolean => {
  const pairs = files
    .flatMap((file) => [...groupsIn(file).values()])
    .map((group) => group.map(specifierOf))
    .flatMap((all) => all.slice(1).map((one, index) => order(all[index] ?? one, one) <= 0));
  const inOrder = pairs.filter(Boolean).length;
  return pairs.length >= LEAST_PAIRS && inOrder >= pairs.length * LEAST_SHARE_IN_ORDER;
});

/** A file's opening comment stays on top, unless it speaks of the next line. */
function startOf(node: ts.ImportDeclaration, edited: ts.SourceFile): number {
  const { start } = withComments(node);
  const isBound = /next-line|@ts-(?:ignore|expect)/.test(edited.text.slice(start, node.getStart()));
  return node.pos > 0 || isBound ? start : node.getStart();
}

/**
 * The splices of `edited` that put new imports in their places. There is none where the project keeps
 * no order, or where the program could tell that the module loads before the file's other imports.
 */
export function sortedImports(
  added: readonly ImportList[],
  file: ts.SourceFile,
  edited: ts.SourceFile,
  project: Project,
): Map<ImportList, Splice> {
  const splices = new Map<ImportList, Splice>();
  const lineEnd = lineEndAt(edited.text, 0);
  for (const list of added.toSorted((a, b) => order(a.specifier, b.specifier))) {
    const { specifier, names } = list;
    const group = groupsIn(edited).get(groupOf(specifier)) ?? [];
    const last = group.at(-1);
    if (!last || !sortsImports(project)) continue;
    const target = project.resolveModule(specifier, file.fileName);
    const isInert = target && canLoadAnyTime(target, project);
    if (!isInert && !names.every(({ isType }) => isType)) continue;
    const next = group.find((one) => order(specifier, specifierOf(one)) < 0);
    const start = next ? startOf(next, edited) : endWithComment(last);
    const line = printList(list, styleOf(file));
    splices.set(list, { start, end: start, text: next ? line + lineEnd : lineEnd + line });
  }
  return splices;
}
