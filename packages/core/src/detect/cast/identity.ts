// Casts whose result is only compared, which any object bears.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { nameOf, symbolOf } from "../../ast/ts/declarations.ts";
import { SEARCHING_METHOD } from "../../platform/array-methods.ts";
import { PLATFORM_TYPINGS } from "../../platform/built-in-classes.ts";
import { usesOfResult } from "./guards/uses.ts";

/** `cards.has(payment as Card)`, `(payment as Card) === first`. */
export function isOnlyCompared(cast: ts.Expression, compiler: Compiler): boolean {
  const uses = usesOfResult(cast, compiler) ?? [];
  return uses.length > 0 && uses.every((use) => isCompared(use, compiler));
}

function isCompared(use: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const value = syntax.wrapped(use);
  const { parent } = value;
  if (ts.isBinaryExpression(parent)) {
    const isEquality = /^[=!]==?$/.test(parent.operatorToken.getText());
    return isEquality && ![parent.left, parent.right].some(syntax.isNullish);
  }
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== value) return false;
  if (!SEARCHING_METHOD.test(nameOf(parent.expression, compiler))) return false;
  const [method] = symbolOf(parent.expression, compiler)?.declarations ?? [];
  return !!method && PLATFORM_TYPINGS.test(method.getSourceFile().fileName);
}
