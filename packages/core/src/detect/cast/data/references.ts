// Where a variable or field is read after it is given a value.
import type ts from "typescript";
import { type Compiler, perNode } from "../../../ast/ts/compiler.ts";
import { nameOf } from "../../../ast/ts/declarations.ts";
import { descendants } from "../../../ast/ts/tree.ts";
import { groupBy } from "../../../base/collections.ts";

const namesIn = perNode((scope: ts.Node, { ts }) =>
  groupBy(descendants(scope, ts.isIdentifier), ({ text }) => text),
);

function scopeAround(node: ts.Node, { ts }: Compiler): ts.Node {
  const isScope = (outer: ts.Node) =>
    ts.isBlock(outer) || ts.isFunctionLike(outer) || ts.isIterationStatement(outer, false);
  return ts.findAncestor(node, isScope) ?? node.getSourceFile();
}

/** The references to a declared name, those that write it too. */
export function referencesInScope(name: ts.Identifier, compiler: Compiler): ts.Identifier[] {
  const { ts, checker } = compiler;
  const { Value, Alias } = ts.SymbolFlags;
  const isImported = !!ts.findAncestor(name, ts.isImportClause);
  return (namesIn(scopeAround(name, compiler), compiler).get(name.text) ?? []).filter((other) => {
    const { parent } = other;
    const isShorthand = ts.isShorthandPropertyAssignment(parent);
    if (other === name || (!isShorthand && "name" in parent && parent.name === other)) return false;
    // The checker would resolve an import, and for a JSON file it would type all the contents.
    const symbol = isImported
      ? checker.resolveName(other.text, other, Value | Alias, true)
      : isShorthand
        ? checker.getShorthandAssignmentValueSymbol(parent)
        : checker.getSymbolAtLocation(other);
    return symbol?.declarations?.includes(name.parent as ts.Declaration);
  });
}

/** The reads of `user` or `this.user` that follow a write of it in its block, up to the next write. */
export function readsAfter(
  target: ts.Expression,
  write: ts.Node,
  compiler: Compiler,
): ts.Expression[] {
  const { ts, syntax } = compiler;
  const text = target.getText();
  const names = namesIn(scopeAround(write, compiler), compiler).get(nameOf(target, compiler)) ?? [];
  const reads: ts.Expression[] = [];
  let end = Infinity;
  for (const name of names) {
    if (name.pos >= end) break;
    const { parent } = name;
    const node = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
    if (node.pos < write.end || node.getText() !== text) continue;
    const next = syntax.writeTo(node);
    if (next) end = Math.min(end, next.node.end);
    else reads.push(node);
  }
  return reads;
}
