// Removes the declarations that only the replaced code used: a handler, `const { setPrototypeOf } = Object`.
import ts from "typescript";
import {
  type Binding,
  bindingOf,
  effectIn,
  exportedNameOf,
  isOwnCode,
  isReference,
  linkAt,
  referencesTo,
} from "../analysis/index.ts";
import { contains, descendants } from "../ast/ts/tree.ts";
import { groupBy, reachable } from "../base/collections.ts";
import { memo } from "../base/memo.ts";
import type { Code, Edit, Span } from "../model/change.ts";
import type { Project } from "../model/project.ts";
import { remove, removeItems } from "./change.ts";
import { piecesOf, quotesIn } from "./code.ts";
import { encloses, spanOf } from "./spans.ts";

/** The edits that remove what `edits` leave dead. Unused imports go when the text is rendered. */
export function deadCodeRemovals(edits: readonly Edit[], project: Project): Edit[] {
  return [...groupBy(edits, ({ file }) => file)].flatMap(([file, own]) =>
    removalsOf(deadBindingsIn(file, own, edits, project)),
  );
}

function deadBindingsIn(
  file: ts.SourceFile,
  own: readonly Edit[],
  edits: readonly Edit[],
  project: Project,
): Set<Binding> {
  const replaced: Span[] = own.filter(({ start, end }) => start < end);
  const dead = new Set<Binding>();
  const living = new Set<Binding>();
  const isGone = (name: ts.Node) =>
    replaced.some((span) => encloses(span, spanOf(name))) && !isQuoted(spanOf(name), edits);
  for (const span of replaced) {
    for (const name of referencesIn(span)) {
      const binding = bindingOf(name, project);
      if (binding?.getSourceFile() !== file || dead.has(binding) || living.has(binding)) continue;
      const whole = ts.isBindingElement(binding) ? binding : statementOrItem(binding);
      const isDead =
        isRemovable(binding, name, project) &&
        !wordsIn(edits).has(name.text) &&
        !own.some((edit) => encloses(edit, spanOf(binding)) || encloses(spanOf(whole), edit)) &&
        referencesTo(binding, project).every((one) => contains(binding, one) || isGone(one));
      (isDead ? dead : living).add(binding);
      if (!isDead) continue;
      // What only this declaration used is dead in turn.
      replaced.push(spanOf(binding));
      living.clear();
    }
  }
  return dead;
}

function referencesIn(span: Span): ts.Identifier[] {
  const overlaps = (node: ts.Node) => node.pos < span.end && span.start < node.end;
  return descendants(span.file, ts.isIdentifier, overlaps).filter(
    (name) => overlaps(name) && encloses(span, spanOf(name)) && isReference(name),
  );
}

/** Whether new code quotes the span, and no edit inside that quotation replaces it. */
function isQuoted(span: Span, edits: readonly Edit[]): boolean {
  return quotesAmong(edits).some(({ quote, edit }) => {
    if (!encloses(quote, span)) return false;
    const inner = quote.isCopy ? [] : edits.filter((one) => one !== edit && encloses(quote, one));
    return ![...quote.edits, ...inner].some((one) => encloses(one, span));
  });
}

/** With the edits that are made in one quotation alone. */
const withNested = memo((edits: readonly Edit[]) => [
  ...reachable(edits, ({ code }) => quotesIn(code).flatMap((quote) => quote.edits)),
]);

const quotesAmong = memo((edits: readonly Edit[]) =>
  withNested(edits).flatMap((edit) => quotesIn(edit.code).map((quote) => ({ quote, edit }))),
);

/** Generated text may name any variable that it spells. */
const wordsIn = memo((edits: readonly Edit[]) => {
  const texts = withNested(edits).flatMap(({ code }) => textsIn(code));
  return new Set(texts.flatMap((text) => text.match(VARIABLE) ?? []));
});

const VARIABLE = /(?<![\p{ID_Continue}$#]|(?<!\.)\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

function textsIn(code: Code): string[] {
  return piecesOf(code).flatMap((piece) => {
    if (typeof piece === "string") return piece;
    return piece.kind === "indented" ? textsIn(piece.code) : [];
  });
}

/** `name` is a reference that goes. */
function isRemovable(binding: Binding, name: ts.Identifier, project: Project): boolean {
  if (exportedNameOf(binding) !== undefined || !isOwnCode(binding, project)) return false;
  // An overloaded function, or a class that a namespace is merged with.
  const symbol = binding.name && project.checker.getSymbolAtLocation(binding.name);
  if (symbol?.declarations?.length !== 1) return false;
  // A class that a cast or a swap named is the program's own, though nothing else uses it yet.
  if (ts.isClassDeclaration(binding))
    return ts.isNewExpression(name.parent) && !effectIn(binding, project);
  if (ts.isFunctionDeclaration(binding)) return true;
  const isPlainElement =
    ts.isBindingElement(binding) &&
    ts.isObjectBindingPattern(binding.parent) &&
    !binding.parent.elements.some((one) => one.dotDotDotToken);
  const variable = isPlainElement ? binding.parent.parent : binding;
  return (
    ts.isVariableDeclaration(variable) &&
    ts.isVariableStatement(variable.parent.parent) &&
    !effectIn(variable, project) &&
    !descendants(variable, ts.isCallExpression).some(linkAt)
  );
}

/** A variable's statement if it declares no other, and else the declaration itself. */
function statementOrItem(node: ts.Node): ts.Node {
  const list = node.parent;
  return ts.isVariableDeclarationList(list) && list.declarations.length === 1 ? list.parent : node;
}

/** A pattern goes with its last element, and a statement with its last variable. */
function removalsOf(dead: Iterable<ts.Node>): Edit[] {
  const emptied: ts.Node[] = [];
  const edits = [...groupBy(dead, ({ parent }) => parent)].flatMap(([parent, items]) => {
    const isPattern = ts.isObjectBindingPattern(parent);
    if (!isPattern && !ts.isVariableDeclarationList(parent))
      return items.filter(ts.isStatement).map(remove);
    const list = isPattern ? parent.elements : parent.declarations;
    if (items.length < list.length) return removeItems(list, items);
    emptied.push(parent.parent);
    return [];
  });
  return emptied.length > 0 ? [...edits, ...removalsOf(emptied)] : edits;
}
