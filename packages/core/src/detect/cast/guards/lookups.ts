// Look-ups and factories that are told which class to give.
import type ts from "typescript";
import { nameOf, symbolOf } from "../../../ast/ts/declarations.ts";
import { isKeyName, isTagName, spellsClass, spellsOwnName } from "./names.ts";
import type { GuardQuery } from "./tests.ts";

/** `world.get(Motion)`, `members[Category.Dot]`, `create({ type: "drop_down" })`. */
export function isAskedForByClass(value: ts.Expression, query: GuardQuery): boolean {
  const { ts } = query.compiler;
  if (ts.isAwaitExpression(value)) return isAskedForByClass(value.expression, query);
  if (ts.isElementAccessExpression(value)) return standsForClass(value.argumentExpression, query);
  return ts.isCallExpression(value) && value.arguments.some((key) => standsForClass(key, query));
}

function standsForClass(given: ts.Expression, query: GuardQuery): boolean {
  const { classes, compiler } = query;
  const { ts, syntax } = compiler;
  const key = syntax.unwrap(given);
  if (ts.isStringLiteralLike(key)) return spellsClass(key.text, classes);
  if (ts.isObjectLiteralExpression(key)) {
    return key.properties
      .filter(ts.isPropertyAssignment)
      .filter(({ name }) => isTagName(syntax.declaredName(name) ?? ""))
      .some(({ initializer }) => standsForClass(initializer, query));
  }
  const name = nameOf(key, compiler);
  // Row.typeName
  const named = ts.isPropertyAccessExpression(key) && isKeyName(name) ? key.expression : key;
  if (!/^[A-Z]/.test(nameOf(named, compiler))) return false;
  const symbol = symbolOf(named, compiler);
  return symbol && symbol.flags & ts.SymbolFlags.Class
    ? classes.some(({ declaration }) => declaration === symbol.valueDeclaration)
    : spellsClass(name, classes) || spellsOwnName(name, classes);
}
