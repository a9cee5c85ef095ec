// Casts that are not reported, however little proves them.
import type ts from "typescript";
import { type Compiler, perNode } from "../../ast/ts/compiler.ts";
import { annotationOf, declarationOf, nameOf } from "../../ast/ts/declarations.ts";
import { contains, forEachAround } from "../../ast/ts/tree.ts";
import { reachable } from "../../base/collections.ts";
import { LIST_CLASS } from "../../platform/built-in-classes.ts";
import { FACTORY_NAME } from "../factories.ts";
import { SWAP_PREFILTER } from "../swap/swap.ts";

/** In `const mixin: Partial<Box> = { ... } as Box`, the cast only types `this` for the methods. */
export function isMixin(node: ts.Expression, operand: ts.Expression, compiler: Compiler): boolean {
  if (!compiler.ts.isObjectLiteralExpression(operand)) return false;
  const declared = annotationOf(compiler.syntax.wrapped(node).parent, compiler);
  return declared?.getText().startsWith("Partial<") ?? false;
}

/**
 * The value is given a prototype, handed to a factory, or is a Proxy's target. That code is
 * judged by its own rule, so the cast beside it is not reported as well.
 */
export function isConvertedElsewhere(
  node: ts.Expression,
  operand: ts.Expression,
  compiler: Compiler,
): boolean {
  const converted = convertedValuesIn(node.getSourceFile(), compiler);
  if (converted.size === 0) return false;
  const { ts, syntax } = compiler;
  const outer = syntax.wrapped(node);
  const holder = outer.parent;
  const values = [...aliasesOf(operand, compiler), ...aliasesOf(outer, compiler)];
  if (ts.isVariableDeclaration(holder)) values.push(holder);
  if (ts.isBinaryExpression(holder) && holder.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    values.push(...aliasesOf(holder.left, compiler));
  }
  const scope = scopeOf(node, compiler);
  return values.some((value) => {
    // A swap in a function around this one, or in a callback inside it, counts too.
    return converted.get(value)?.some((other) => contains(other, scope) || contains(scope, other));
  });
}

/** A declaration, an expression, or the text of a path such as `this.items[0]`. */
type Alias = ts.Node | string;

function scopeOf(node: ts.Node, { ts }: Compiler): ts.Node {
  return ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();
}

/** Each value that is swapped or proxied, with the functions in which that happens. */
const convertedValuesIn = perNode((file: ts.SourceFile, compiler) => {
  const converted = new Map<Alias, ts.Node[]>();
  if (!SWAP_PREFILTER.test(file.text) && !/Proxy|\.from|Descriptors/.test(file.text))
    return converted;
  forEachAround(file, /Proxy|revocable|proto|from|Descriptors/gi, (node) => {
    const value = valueConvertedBy(node, compiler);
    if (!value) return;
    const scope = scopeOf(node, compiler);
    const values = reachable([value], (item) => listsHolding(item, compiler));
    for (const holder of [...values].flatMap((part) => aliasesOf(part, compiler))) {
      const scopes = converted.get(holder) ?? [];
      if (scopes.at(-1) !== scope) scopes.push(scope);
      converted.set(holder, scopes);
    }
  });
  return converted;
});

function valueConvertedBy(node: ts.Node, compiler: Compiler): ts.Expression | undefined {
  const { ts, syntax } = compiler;
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    const target = syntax.unwrap(node.left);
    if (ts.isPropertyAccessExpression(target)) {
      return target.name.text === "__proto__" ? target.expression : undefined;
    }
    if (!ts.isElementAccessExpression(target)) return undefined;
    return target.argumentExpression.getText().includes("__proto__")
      ? target.expression
      : undefined;
  }
  if (!ts.isCallOrNewExpression(node)) return undefined;
  const [first, second] = node.arguments ?? [];
  if (isFactoryCall(node, compiler)) return first;
  // Under whatever alias, a call with an object and then a prototype is a swap.
  const converts =
    /^(?:Proxy|revocable)$|setProto/i.test(nameOf(node.expression, compiler)) ||
    (second && nameOf(second, compiler) === "prototype");
  return converts ? first : undefined;
}

/** `User.from(data)`, or the copy that such a factory makes. */
function isFactoryCall({ expression }: ts.CallExpression | ts.NewExpression, compiler: Compiler) {
  const name = nameOf(expression, compiler);
  if (name === "getOwnPropertyDescriptors") return true;
  const callee = compiler.syntax.unwrap(expression);
  if (!FACTORY_NAME.test(name) || !compiler.ts.isPropertyAccessExpression(callee)) return false;
  const owner = nameOf(callee.expression, compiler);
  return /^[A-Z]/.test(owner) && !LIST_CLASS.test(owner);
}

/** The expression, and each variable that it is an alias of. */
function aliasesOf(start: ts.Expression, compiler: Compiler): Alias[] {
  const { ts, syntax } = compiler;
  const holders: Alias[] = [];
  for (let next: ts.Expression | undefined = start; next;) {
    const value = syntax.unwrap(next);
    const isPath = syntax.isAccess(value);
    const holder = declarationOf(value, compiler) ?? (isPath ? value.getText() : value);
    if (holders.includes(holder)) break;
    holders.push(syntax.isThis(value) ? "this" : holder);
    const variable = typeof holder !== "string" && ts.isVariableDeclaration(holder) && holder;
    // rows ?? []
    next = variable ? variable.initializer : ts.isBinaryExpression(value) ? value.left : undefined;
  }
  return holders;
}

/** The `rows` of `rows[i]`, `for (const row of rows)` and `rows.forEach((row) => ...)`. */
function listsHolding(item: ts.Expression, compiler: Compiler): ts.Expression[] {
  const { ts, syntax } = compiler;
  const value = syntax.unwrap(item);
  if (ts.isElementAccessExpression(value)) return [value.expression];
  if (ts.isCallExpression(value) && /^Object\.(?:values|entries)$/.test(value.expression.getText()))
    return [...value.arguments];
  const owner = declarationOf(value, compiler)?.parent.parent;
  if (owner && ts.isForOfStatement(owner)) return [owner.expression];
  // for (const [index, row] of rows.entries())
  const loop = owner && ts.isVariableDeclaration(owner) ? owner.parent.parent : undefined;
  const entries = loop && ts.isForOfStatement(loop) ? loop.expression : undefined;
  if (entries && ts.isCallExpression(entries) && ts.isPropertyAccessExpression(entries.expression))
    return [entries.expression.expression];
  const isCallback = owner && ts.isCallExpression(owner);
  return isCallback && ts.isPropertyAccessExpression(owner.expression)
    ? [owner.expression.expression]
    : [];
}
