// Look-ups and factories that are told which class to give, or were given it.
import type ts from "typescript";
import { perNode } from "../../../ast/ts/compiler.ts";
import { nameOf, symbolOf } from "../../../ast/ts/declarations.ts";
import { descendants } from "../../../ast/ts/tree.ts";
import { isKeyName, isTagName, spellsClass, spellsOwnName } from "./names.ts";
import { type GuardQuery, isDeclaredInstance } from "./tests.ts";

/** `world.get(Motion)`, `members[Category.Dot]`, `create("DropDown")`. */
export function isAskedForByClass(value: ts.Expression, query: GuardQuery): boolean {
  const { ts } = query.compiler;
  if (ts.isAwaitExpression(value)) return isAskedForByClass(value.expression, query);
  if (ts.isElementAccessExpression(value)) return standsForClass(value.argumentExpression, query);
  return ts.isCallExpression(value) && value.arguments.some((key) => standsForClass(key, query));
}

/** `copies.get(card)`, in a function that stores only instances under that key. */
export function isStoredByOwnFunction(value: ts.Expression, query: GuardQuery): boolean {
  const { compiler } = query;
  const { ts, syntax } = compiler;
  const entryOf = ({ expression, arguments: [key] }: ts.CallExpression, method: string) =>
    key && ts.isPropertyAccessExpression(expression) && expression.name.text === method
      ? `${expression.expression.getText()}[${key.getText()}]`
      : undefined;
  const entry = ts.isCallExpression(value) ? entryOf(value, "get") : undefined;
  const fn = entry === undefined ? undefined : syntax.enclosingFunction(value);
  const stores = fn ? settersIn(fn, compiler).filter((call) => entryOf(call, "set") === entry) : [];
  return (
    stores.length > 0 &&
    stores.every(({ arguments: [, stored] }) => stored && isDeclaredInstance(stored, query))
  );
}

/** How many calls of `set` are read, which keeps the work linear in a long function. */
const MOST_SETTERS = 32;

const settersIn = perNode((fn: ts.Node, compiler) => {
  const calls = descendants(fn, compiler.ts.isCallExpression).filter(
    ({ expression }) => nameOf(expression, compiler) === "set",
  );
  return calls.length > MOST_SETTERS ? [] : calls;
});

/** Any string may be one object's name, so only a constant may leave out the words of the class's base. */
function standsForClass(given: ts.Expression, query: GuardQuery): boolean {
  const { classes, compiler } = query;
  const { ts, syntax } = compiler;
  const key = syntax.unwrap(given);
  if (ts.isStringLiteralLike(key)) return spellsClass(key.text, classes);
  const name = nameOf(key, compiler);
  const owner = ts.isPropertyAccessExpression(key) ? key.expression : undefined;
  // load(card.schemaName), but not load(card.id), since a store builds what it likes
  if (owner && (isTagName(name) || name.endsWith("Name")) && isDeclaredInstance(owner, query))
    return true;
  if (![name, owner ? nameOf(owner, compiler) : ""].some((one) => /^[A-Z]/.test(one))) return false;
  // Row.typeName, or Kind.SalesInvoice for an `Invoice`
  const symbol = symbolOf(owner && isKeyName(name) ? owner : key, compiler);
  return symbol && symbol.flags & ts.SymbolFlags.Class
    ? classes.some(({ declaration }) => declaration === symbol.valueDeclaration)
    : spellsClass(name, classes) ||
        spellsOwnName(name, classes) ||
        classes.some((one) => name.endsWith(one.name));
}
