// What a name is declared as, and what a constant holds.
import type ts from "typescript";
import { GLOBAL_OBJECT_NAMES } from "../global-object.ts";
import type { Compiler } from "./compiler.ts";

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

export function isDeclaredConst(declaration: ts.Declaration, { ts }: Compiler): boolean {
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
    compiler.ts.isVariableDeclaration(node) && !!node.initializer && isDeclaredConst(node, compiler)
  );
}

/** The type that a declaration is given, in TypeScript or in JSDoc. */
export function annotationOf(node: ts.Node, { ts }: Compiler): ts.TypeNode | undefined {
  const isJavaScript = (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  if (ts.isFunctionLike(node)) return isJavaScript ? ts.getJSDocReturnType(node) : node.type;
  const isTyped =
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node);
  if (!isTyped) return undefined;
  return isJavaScript ? ts.getJSDocType(node) : node.type;
}

/** The `name` of `name` or `a.b.name`, or else nothing. */
export function nameOf(node: ts.Expression, compiler: Compiler): string {
  const inner = compiler.syntax.unwrap(node);
  if (compiler.ts.isPropertyAccessExpression(inner)) return inner.name.text;
  return compiler.ts.isIdentifier(inner) ? inner.text : "";
}

/** `JSON.parse` for that global, also through `globalThis`, and nothing for a local `JSON`. */
export function globalNameOf(node: ts.Expression, compiler: Compiler): string | undefined {
  const { ts, checker, syntax } = compiler;
  const inner = syntax.unwrap(node);
  if (ts.isPropertyAccessExpression(inner)) {
    const owner = globalNameOf(inner.expression, compiler);
    if (owner === undefined) return undefined;
    return GLOBAL_OBJECT_NAMES.has(owner) ? inner.name.text : `${owner}.${inner.name.text}`;
  }
  if (!ts.isIdentifier(inner)) return undefined;
  const declarations = checker.getSymbolAtLocation(inner)?.declarations ?? [];
  const isAmbient = (declaration: ts.Node) => declaration.getSourceFile().isDeclarationFile;
  return declarations.length === 0 || declarations.some(isAmbient) ? inner.text : undefined;
}

/** The expression that a function consists of: `() => x`, or `{ return x; }`. */
export function resultOf(fn: ts.Node, { ts }: Compiler): ts.Expression | undefined {
  const body = ts.isFunctionLike(fn) && "body" in fn ? fn.body : undefined;
  if (!body || !ts.isBlock(body)) return body;
  const [only, ...others] = body.statements;
  return only && others.length === 0 && ts.isReturnStatement(only) ? only.expression : undefined;
}
