import ts from "typescript";

/** Visits `root` and all below it in source order. Returning `false` skips a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | undefined): void {
  // A long chain of `+` is as deep as it is long, so this does not recurse.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

export function descendants<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
  enter: (node: ts.Node) => boolean = () => true,
): Found[] {
  const found: Found[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return node === root || enter(node);
  });
  return found;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return (
    outer.pos <= inner.pos &&
    inner.end <= outer.end &&
    outer.getSourceFile() === inner.getSourceFile()
  );
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((one) => one.kind === kind);
}

export function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && !!ts.getDecorators(node)?.length;
}

export function isJavaScript(node: ts.Node): boolean {
  return /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
}

/** The statement around `node` that stands in a list, so that others can be put beside it. */
export function listedStatementOf(node: ts.Node): ts.Statement | undefined {
  return ts.findAncestor(
    node,
    (one): one is ts.Statement => ts.isStatement(one) && statementsOf(one.parent) !== undefined,
  );
}

/** `"use strict"`, `"use client"`. */
export function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

export function statementsOf(node: ts.Node): ts.NodeArray<ts.Statement> | undefined {
  return ts.isBlock(node) ||
    ts.isSourceFile(node) ||
    ts.isModuleBlock(node) ||
    ts.isCaseClause(node) ||
    ts.isDefaultClause(node)
    ? node.statements
    : undefined;
}

/** The JSDoc comments of a node, which `forEachChild` passes over. */
export function docsOf(node: ts.Node): ts.JSDoc[] {
  const docs: unknown[] = "jsDoc" in node && Array.isArray(node.jsDoc) ? node.jsDoc : [];
  return docs.filter(
    (doc): doc is ts.JSDoc => typeof doc === "object" && doc !== null && "kind" in doc,
  );
}

/** The code as a message quotes it: short, on one line, in backticks. */
export function quoted(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ").replaceAll("`", "'");
  return `\`${text.length > 40 ? `${text.slice(0, 37)}...` : text}\``;
}

/** The file as a message names it. */
export function fileNameOf({ fileName }: ts.SourceFile): string {
  return fileName.slice(fileName.lastIndexOf("/") + 1);
}
