// Checks on all the items of a collection: `filter`, `find`, `every` and a loop.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import {
  annotationOf,
  constDeclarationOf,
  declarationOf,
  isDeclaredConst,
  nameOf,
  resultOf,
} from "../../../ast/ts/declarations.ts";
import { contains } from "../../../ast/ts/tree.ts";
import {
  COPYING_CALLEE,
  ITEM_KEEPING_METHOD,
  ITEM_PICKING_METHOD,
} from "../../../platform/array-methods.ts";
import { isInstanceType } from "../types/hierarchy.ts";
import { signatureDeclarationOf } from "./assertions.ts";
import { conditionOf, type Test } from "./conditions.ts";
import { factAfter, factAt } from "./facts.ts";
import { namesClass } from "./names.ts";
import { stepsFrom } from "./paths.ts";
import { isProvenAtSubject, proves } from "./proof.ts";
import { type GuardQuery, isDeclaredInstance, testedForArray, withoutArrays } from "./tests.ts";

/** The value is an item of a collection whose items were all checked. */
export function isCheckedItem(query: GuardQuery): boolean {
  const { compiler } = query;
  const { ts, syntax } = compiler;
  const inner = syntax.unwrap(query.subject);
  const value = syntax.unwrap(constDeclarationOf(inner, compiler)?.initializer ?? inner);
  if (ts.isElementAccessExpression(value)) return holdsOnlyInstances(value.expression, query);
  const picked = methodCallAt(value, compiler);
  if (picked) {
    if (!ITEM_PICKING_METHOD.test(picked.name)) return false;
    const isFound = picked.name.startsWith("find") && selects(picked.callback, true, query);
    return isFound || holdsOnlyInstances(picked.receiver, query);
  }
  const owner = declarationOf(value, compiler)?.parent.parent;
  const list =
    owner &&
    (ts.isForOfStatement(owner) ? owner.expression : methodCallAt(owner, compiler)?.receiver);
  return list !== undefined && holdsOnlyInstances(list, query);
}

/** Longer than the ways to a collection that people write. It ends a cycle of constants. */
const MOST_STEPS = 8;

export function holdsOnlyInstances(start: ts.Expression, query: GuardQuery, depth = 0): boolean {
  const { compiler } = query;
  const { ts, syntax } = compiler;
  if (depth > MOST_STEPS) return false;
  const holds = (inner: ts.Expression) => holdsOnlyInstances(inner, query, depth + 1);
  const list = syntax.unwrap(start);
  if (syntax.isNullish(list)) return true;
  if (ts.isArrayLiteralExpression(list)) {
    // A literal that a constant holds may be added to. A copy of a checked list seldom is.
    const isCopy = list.elements.length > 0 && list.elements.every(ts.isSpreadElement);
    if (!isCopy && !contains(query.subject, list)) return false;
    return list.elements.every((item) =>
      ts.isSpreadElement(item)
        ? holds(item.expression)
        : isDeclaredInstance(item, query) || isProvenAtSubject({ ...query, subject: item }),
    );
  }
  const alternatives = syntax.alternativesOf(list);
  if (alternatives.length > 0) return alternatives.every(holds);
  if (syntax.isInvocation(list) && COPYING_CALLEE.test(list.expression.getText())) {
    const [copied, mapper] = list.arguments ?? [];
    return copied !== undefined && !mapper && holds(copied);
  }
  const call = methodCallAt(list, compiler);
  if (call?.name === "filter" && selects(call.callback, true, query)) return true;
  if (call && ITEM_KEEPING_METHOD.test(call.name) && holds(call.receiver)) return true;
  if (proves(factAt(list, compiler), { ...query, subject: list }, typesLeftInItems)) return true;
  const held = constDeclarationOf(list, compiler)?.initializer;
  return held !== undefined && holds(held);
}

/** `items.every(isCard)`, or `!items.some((item) => !isCard(item))`. */
function typesLeftInItems(test: Test, query: GuardQuery): readonly ts.Type[] {
  const { subject, sources, compiler } = query;
  if (test.kind === "looped") return checksEachItem(test.loop, query) ? [] : sources;
  // The first item tells a list of cards from a list of lists.
  const first = test.kind === "truthy" && !test.holds && testedForArray(test.value, compiler);
  if (first && stepsFrom(subject, first, test.since, compiler)?.join() === "[0]")
    return withoutArrays(query);
  const call = test.kind === "truthy" ? methodCallAt(test.value, compiler) : undefined;
  if (call?.name !== (test.holds ? "every" : "some")) return sources;
  const list = spreadOperandOf(call.receiver, compiler) ?? call.receiver;
  const isSubject = stepsFrom(subject, list, test.since, compiler)?.length === 0;
  return isSubject && selects(call.callback, test.holds, query) ? [] : sources;
}

/** `for (const item of items) if (!isCard(item)) throw ...` */
function checksEachItem(loop: ts.ForOfStatement, query: GuardQuery): boolean {
  const { subject, compiler } = query;
  const { ts } = compiler;
  const { initializer, expression, statement, end } = loop;
  const item = ts.isVariableDeclarationList(initializer) && initializer.declarations[0];
  // An assignment to a `let` would leave the list as it was.
  if (!item || !ts.isIdentifier(item.name) || !isDeclaredConst(item, compiler)) return false;
  if (stepsFrom(subject, expression, end, compiler)?.length !== 0) return false;
  return proves(factAfter(statement, compiler), { ...query, subject: item.name });
}

/** The `set` of `[...set]`, and the `map` of `Array.from(map.values())`. */
function spreadOperandOf(list: ts.Expression, compiler: Compiler): ts.Expression | undefined {
  const { ts } = compiler;
  const [first, second] = ts.isArrayLiteralExpression(list)
    ? list.elements.map((item) => (ts.isSpreadElement(item) ? item.expression : undefined))
    : ts.isCallExpression(list) && COPYING_CALLEE.test(list.expression.getText())
      ? list.arguments
      : [];
  const call = first && methodCallAt(first, compiler);
  return second ? undefined : call?.name === "values" ? call.receiver : first;
}

/** Whether a callback gives this answer only for an instance. */
function selects(callback: ts.Expression | undefined, answer: boolean, query: GuardQuery): boolean {
  const { compiler, classes } = query;
  const { ts, checker, syntax } = compiler;
  if (!callback) return false;
  const given = syntax.unwrap(callback);
  const fn = ts.isFunctionLike(given) ? given : signatureDeclarationOf(given, compiler);
  const signature = fn && annotationOf(fn, compiler) && checker.getSignatureFromDeclaration(fn);
  const proven = signature && checker.getTypePredicateOfSignature(signature)?.type;
  if (answer && proven && isInstanceType(proven, classes, compiler)) return true;
  if (answer && !proven && namesClass(nameOf(given, compiler), classes)) return true;
  const test = fn && resultOf(fn, compiler);
  const item = fn?.parameters[0]?.name;
  if (!test || !item || !ts.isIdentifier(item)) return false;
  return proves(conditionOf(test, answer, compiler), { ...query, subject: item });
}

/** `receiver.name(callback)`. */
function methodCallAt(node: ts.Node, { ts }: Compiler) {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  const { expression: receiver, name } = node.expression;
  return { receiver, name: name.text, callback: node.arguments[0] };
}
