// Finds the statement that stores the data, where a swap can be done as part of it.
import ts from "typescript";
import {
  builtInName,
  Effects,
  isReference,
  isSamePlace,
  mentionsOf,
  namedBinding,
  outlivesFailure,
  referencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isAssignment,
  listedStatementOf,
  prototypeOwner,
  statementsOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { insertAt, remove, replace } from "../../edits/change.ts";
import { quote } from "../../edits/code.ts";
import { commentsIn } from "../../edits/landmarks.ts";
import { spanOf, withComments } from "../../edits/spans.ts";
import type { Edit } from "../../model/change.ts";
import type { DataSwap } from "./form.ts";

export interface Filling {
  readonly value: ts.Expression;
  /** The declaration, unless it is an assignment. */
  readonly variable: ts.VariableDeclaration | undefined;
}

/** A swap that is further from its data than this many statements stays where it is. */
const REACH = 8;

/** What gives `place` its value above `statement`, with nothing between that could tell. */
export function fillingBefore(
  place: ts.Expression,
  statement: ts.Statement,
  swap: DataSwap,
): Filling | undefined {
  const filling = lastFilling(place, statement, swap);
  // A swap of `null` throws, by when the place has lost its old value.
  const mayThrow = filling && !ts.isObjectLiteralExpression(unwrap(filling.value));
  return mayThrow && outlivesFailure(place, statement, swap.project) ? undefined : filling;
}

function lastFilling(
  place: ts.Expression,
  statement: ts.Statement,
  swap: DataSwap,
): Filling | undefined {
  const { project } = swap;
  const list: readonly ts.Statement[] = statementsOf(statement.parent) ?? [];
  const index = list.indexOf(statement);
  const binding = namedBinding(place, project);
  // The place would not be filled yet.
  if (prototypeMayRead(place, swap)) return undefined;
  for (const earlier of list.slice(Math.max(index - REACH, 0), Math.max(index, 0)).reverse()) {
    const variable = ts.isVariableStatement(earlier)
      ? earlier.declarationList.declarations.at(-1)
      : undefined;
    const needs = descendants(swap.site.prototype, ts.isIdentifier)
      .filter(isReference)
      .map((name) => namedBinding(name, project));
    if (needs.some((one) => one && contains(earlier, one))) return undefined;
    if (variable?.initializer && variable === binding)
      return { value: variable.initializer, variable };
    const done = ts.isExpressionStatement(earlier) ? earlier.expression : undefined;
    if (done && isAssignment(done) && isSamePlace(done.left, place, project)) {
      const write = writeTo(done.left);
      return write?.value && !write.reads ? { value: write.value, variable: undefined } : undefined;
    }
    const runsNoCode = swap.conversion.owner && prototypeOwner(swap.site.prototype);
    if (!runsNoCode || !isUnrelated(earlier, place, swap)) return undefined;
  }
  return undefined;
}

/** For `sheet.skill`: `new Skill(sheet.skill.rank)`, `new Skill(sheet.rank())` or `new Skill(sheet)`. */
export function prototypeMayRead(
  place: ts.Expression,
  { site, terms, project }: DataSwap,
): boolean {
  const holders: ts.Expression[] = [];
  for (let one = unwrap(place); isAccess(one); one = unwrap(one.expression))
    holders.push(one.expression);
  const isNamed = descendants(site.prototype, ts.isExpression).some(
    (one) =>
      isSamePlace(one, place, project) ||
      (isUsedWhole(one) && holders.some((holder) => isSamePlace(one, holder, project))),
  );
  if (isNamed) return true;
  if (terms) {
    // The search for aliases finds a helper that reads the place, but not one that lists its holder.
    const root = holders.map((holder) => namedBinding(holder, project)).at(-1);
    const uses = root
      ? referencesTo(root, project).filter(ts.isExpression).filter(isUsedWhole)
      : [];
    return uses.length > 0 && new Effects([site.node], project).mayRunAny(uses) === "yes";
  }
  const binding = namedBinding(place, project);
  const name = isAccess(place) ? accessedName(place) : undefined;
  const reads = binding
    ? referencesTo(binding, project)
    : name !== undefined && mentionsOf(name, project);
  const effects = new Effects([site.prototype], project);
  return reads
    ? effects.mayRunAny(reads.filter((one) => !isOnlyWritten(one))) !== "no"
    : effects.code.size > 1;
}

function isUsedWhole(node: ts.Expression): boolean {
  const access = accessOn(node);
  return !access || !!callOf(access);
}

function isOnlyWritten(node: ts.Node): boolean {
  return ts.isExpression(node) && writeTo(node)?.reads === false;
}

/** Another variable's data is parsed, or swapped. */
function isUnrelated(
  statement: ts.Statement,
  place: ts.Expression,
  { project }: DataSwap,
): boolean {
  if (!ts.isVariableStatement(statement) && !ts.isExpressionStatement(statement)) return false;
  const isHarmless = ({ expression }: ts.CallExpression | ts.NewExpression) =>
    /^(?:JSON\.parse|\w+\.setPrototypeOf)$/.test(builtInName(expression, project) ?? "");
  const setsPrototype = ({ left }: ts.BinaryExpression) => {
    const target = unwrap(left);
    return isAccess(target) && accessedName(target) === "__proto__";
  };
  return (
    descendants(statement, ts.isCallOrNewExpression).every(isHarmless) &&
    descendants(statement, isAssignment).every(setsPrototype) &&
    descendants(statement, ts.isAwaitExpression).length === 0 &&
    !descendants(statement, ts.isExpression).some((one) => isSamePlace(one, place, project))
  );
}

/** Removes the statement. The comments above it go to where its work is now done. */
export function absorb(statement: ts.Statement, { value }: Filling): Edit[] {
  const whole = withComments(statement);
  const last = commentsIn({ ...whole, end: spanOf(statement).start }).at(-1);
  if (!last) return [remove(statement)];
  const { file, start } = spanOf(listedStatementOf(value) ?? statement);
  return [replace(whole, ""), insertAt(file, start, [quote({ ...whole, end: last.end }), "\n"])];
}
