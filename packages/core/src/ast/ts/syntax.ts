// Reading TypeScript's own tree: casts in each spelling, and what a constant holds.
import type ts from "typescript";
import type { Compiler } from "./compiler.ts";

export interface Cast {
  readonly type: ts.TypeNode;
  readonly operand: ts.Expression;
}

/** `x as T`, `<T>x`, or a JSDoc `@type` before `(x)`. */
export function castAt(node: ts.Node, { ts }: Compiler): Cast | undefined {
  if (ts.isAssertionExpression(node)) return { type: node.type, operand: node.expression };
  if (!ts.isParenthesizedExpression(node) || !(node.flags & ts.NodeFlags.JavaScriptFile)) {
    return undefined;
  }
  // A tag of the declaration around it is handed down to the parentheses too.
  const tag = ts.getJSDocTypeTag(node);
  return tag?.parent.parent === node
    ? { type: tag.typeExpression.type, operand: node.expression }
    : undefined;
}

export function isTopType({ kind }: ts.TypeNode, { ts: { SyntaxKind } }: Compiler): boolean {
  return (
    kind === SyntaxKind.AnyKeyword ||
    kind === SyntaxKind.UnknownKeyword ||
    kind === SyntaxKind.JSDocAllType ||
    kind === SyntaxKind.JSDocUnknownType
  );
}

/** What is left inside parentheses, and casts to `unknown` and `any`. */
export function skipTopCasts(node: ts.Expression, compiler: Compiler): ts.Expression {
  const cast = castAt(node, compiler);
  if (cast) return isTopType(cast.type, compiler) ? skipTopCasts(cast.operand, compiler) : node;
  return compiler.ts.isParenthesizedExpression(node)
    ? skipTopCasts(node.expression, compiler)
    : node;
}

/** Parentheses, casts, `!` and `satisfies` leave a value as it is. */
export function isWrapper(
  node: ts.Node,
  { ts }: Compiler,
): node is ts.Expression & { readonly expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

export function bare(node: ts.Expression, compiler: Compiler): ts.Expression {
  return isWrapper(node, compiler) ? bare(node.expression, compiler) : node;
}

/** The inverse of {@link bare}: the node whose parent uses the value. */
export function outermost(node: ts.Expression, compiler: Compiler): ts.Expression {
  return isWrapper(node.parent, compiler) ? outermost(node.parent, compiler) : node;
}

/** The declaration of the variable or parameter that a name refers to in its own file. */
export function declarationOf(node: ts.Node, { ts, checker }: Compiler): ts.Node | undefined {
  const declaration = ts.isIdentifier(node)
    ? checker.getSymbolAtLocation(node)?.valueDeclaration
    : undefined;
  return declaration?.getSourceFile() === node.getSourceFile() ? declaration : undefined;
}

/** What a name refers to, through any imports. */
export function symbolOf(name: ts.Node, { ts, checker }: Compiler): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function isConstant(declaration: ts.Declaration, { ts }: Compiler): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function constDeclarationOf(
  node: ts.Node,
  compiler: Compiler,
): (ts.VariableDeclaration & { readonly initializer: ts.Expression }) | undefined {
  const declaration = declarationOf(node, compiler);
  return declaration && isInitialisedConstant(declaration, compiler) ? declaration : undefined;
}

function isInitialisedConstant(
  node: ts.Node,
  compiler: Compiler,
): node is ts.VariableDeclaration & { readonly initializer: ts.Expression } {
  return (
    compiler.ts.isVariableDeclaration(node) && !!node.initializer && isConstant(node, compiler)
  );
}

/** The type that a declaration is given, in TypeScript or in JSDoc. */
export function annotationOf(node: ts.Node, { ts }: Compiler): ts.TypeNode | undefined {
  const isJavaScript = (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  if (ts.isFunctionLike(node)) return isJavaScript ? ts.getJSDocReturnType(node) : node.type;
  const isTyped =
    ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node);
  if (!isTyped) return undefined;
  return isJavaScript ? ts.getJSDocType(node) : node.type;
}

/** The `name` of `name` or `a.b.name`, or else nothing. */
export function nameOf(node: ts.Expression, compiler: Compiler): string {
  const inner = bare(node, compiler);
  if (compiler.ts.isPropertyAccessExpression(inner)) return inner.name.text;
  return compiler.ts.isIdentifier(inner) ? inner.text : "";
}

/** `JSON.parse` for that global, also through `globalThis`, and nothing for a local `JSON`. */
export function globalNameOf(node: ts.Expression, compiler: Compiler): string | undefined {
  const { ts, checker } = compiler;
  const inner = bare(node, compiler);
  if (ts.isPropertyAccessExpression(inner)) {
    const owner = globalNameOf(inner.expression, compiler);
    if (owner === undefined) return undefined;
    return /^(?:globalThis|window|self|global)$/.test(owner)
      ? inner.name.text
      : `${owner}.${inner.name.text}`;
  }
  if (!ts.isIdentifier(inner)) return undefined;
  const declarations = checker.getSymbolAtLocation(inner)?.declarations ?? [];
  const isAmbient = (declaration: ts.Node) => declaration.getSourceFile().isDeclarationFile;
  return declarations.length === 0 || declarations.some(isAmbient) ? inner.text : undefined;
}

export function isNullish(node: ts.Expression, compiler: Compiler): boolean {
  const { ts } = compiler;
  const inner = bare(node, compiler);
  if (inner.kind === ts.SyntaxKind.NullKeyword || ts.isVoidExpression(inner)) return true;
  return ts.isIdentifier(inner) && inner.text === "undefined";
}

/** The expression that a function consists of: `() => x`, or `{ return x; }`. */
export function resultOf(fn: ts.Node, { ts }: Compiler): ts.Expression | undefined {
  const body = ts.isFunctionLike(fn) && "body" in fn ? fn.body : undefined;
  if (!body || !ts.isBlock(body)) return body;
  const [only, ...others] = body.statements;
  return only && others.length === 0 && ts.isReturnStatement(only) ? only.expression : undefined;
}

/** Visits every node below `root`, without the recursion that a long chain of `+` would overflow. */
export function forEachDescendant(root: ts.Node, visit: (node: ts.Node) => void): void {
  const pending = [root];
  const push = (child: ts.Node) => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    node.forEachChild(push);
  }
}

/** Visits only the nodes whose text, with the comments before it, has a match of a global `prefilter`. */
export function forEachAround(
  file: ts.SourceFile,
  prefilter: RegExp,
  visit: (node: ts.Node) => void,
): void {
  const offsets = Array.from(file.text.matchAll(prefilter), ({ index }) => index);
  const pending: [node: ts.Node, first: number][] = [[file, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, first] = next;
    let index = first;
    visit(node);
    node.forEachChild((child) => {
      while ((offsets[index] ?? Infinity) < child.pos) index++;
      if ((offsets[index] ?? Infinity) < child.end) pending.push([child, index]);
    });
  }
}

export function encloses(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** Remembers a function's answer for each node. Answers rest on types, so for each checker anew. */
export function perNode<N extends object, T>(
  compute: (node: N, compiler: Compiler) => T,
): (node: N, compiler: Compiler) => T {
  const caches = new WeakMap<ts.TypeChecker, WeakMap<N, { readonly answer: T }>>();
  return (node, compiler) => {
    const cache = caches.get(compiler.checker) ?? new WeakMap<N, { readonly answer: T }>();
    caches.set(compiler.checker, cache);
    const known = cache.get(node) ?? { answer: compute(node, compiler) };
    cache.set(node, known);
    return known.answer;
  };
}
