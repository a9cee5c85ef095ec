// Checks on all the items of a collection: `filter`, `find`, `every` and a loop.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import {
  annotationOf,
  declarationOf,
  isDeclaredConst,
  nameOf,
} from "../../../ast/ts/declarations.ts";
import { contains } from "../../../ast/ts/tree.ts";
import {
  COPYING_CALLEE,
  ITEM_KEEPING_METHOD,
  ITEM_PICKING_METHOD,
} from "../../../platform/array-methods.ts";
import { ADDS_VALUES, KEEPS_VALUES, SELECTS_VALUES } from "../../../platform/data-sources.ts";
import { streamFunctionOf } from "../data/callees.ts";
import { isInstanceType, nonNullishTypesOf } from "../types/hierarchy.ts";
import { signatureDeclarationOf } from "./assertions.ts";
import { conditionOf, conjunction, type Test } from "./conditions.ts";
import { alwaysExits, factAfter, factAt } from "./facts.ts";
import { isAskedForByClass } from "./lookups.ts";
import { namesClass } from "./names.ts";
import { stepsFrom } from "./paths.ts";
import { isProvenAtSubject, proves } from "./proof.ts";
import { type GuardQuery, isBaseOfTarget, isDeclaredInstance, typesLeftAfter } from "./tests.ts";
import { fixedValueOf, valueBehind } from "./uses.ts";

/** The value is asked for by its class, or is an item of a collection whose items were all checked. */
export function isCheckedItem(query: GuardQuery): boolean {
  const { compiler } = query;
  const { ts } = compiler;
  const value = valueBehind(query.subject, compiler);
  if (isAskedForByClass(value, query)) return true;
  if (ts.isElementAccessExpression(value)) return holdsOnlyInstances(value.expression, query);
  const picked = methodCallAt(value, compiler);
  if (picked) {
    if (!ITEM_PICKING_METHOD.test(picked.name)) return false;
    const isFound = picked.name.startsWith("find") && selects(picked.callback, true, query);
    return isFound || holdsOnlyInstances(picked.receiver, query);
  }
  const item = declarationOf(value, compiler);
  const owner = item && !ts.isSourceFile(item.parent) ? item.parent.parent : undefined;
  // pipe(filter(isCard), map((item) => item as Card))
  if (
    owner &&
    streamFunctionOf(owner, compiler) &&
    methodCallAt(owner.parent, compiler)?.name === "pipe"
  )
    return isFilteredBefore(owner.parent, owner.pos, query);
  const list =
    owner &&
    (ts.isForOfStatement(owner) ? owner.expression : methodCallAt(owner, compiler)?.receiver);
  return list !== undefined && holdsOnlyInstances(list, query);
}

/** A `filter` among the operators before an offset, whose values the later ones hand on. */
function isFilteredBefore(pipe: ts.Node, offset: number, query: GuardQuery): boolean {
  const { compiler } = query;
  const operators = compiler.ts.isCallExpression(pipe) ? [...pipe.arguments] : [];
  for (const operator of operators.filter(({ end }) => end <= offset).reverse()) {
    const name = streamFunctionOf(operator, compiler) ?? "";
    if (!compiler.ts.isCallExpression(operator) || !KEEPS_VALUES.test(name)) return false;
    if (SELECTS_VALUES.test(name) && selects(operator.arguments[0], true, query)) return true;
    if (ADDS_VALUES.test(name)) return false;
  }
  return false;
}

/** Longer than the ways to a collection that people write. It ends a cycle of constants. */
const MOST_STEPS = 8;

export function holdsOnlyInstances(start: ts.Expression, query: GuardQuery, depth = 0): boolean {
  const { compiler } = query;
  const { ts, syntax } = compiler;
  if (depth > MOST_STEPS) return false;
  const holds = (inner: ts.Expression) => holdsOnlyInstances(inner, query, depth + 1);
  const list = syntax.unwrap(start);
  if (syntax.isNullish(list) || isAskedForByClass(list, query)) return true;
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
  if (call?.name === "pipe") return isFilteredBefore(list, list.end, query);
  if (call && ITEM_KEEPING_METHOD.test(call.name) && holds(call.receiver)) return true;
  if (proves(factAt(list, compiler), { ...query, subject: list }, typesLeftInItems)) return true;
  const held = fixedValueOf(list, compiler);
  return held !== undefined && holds(held);
}

/** `items.every(isCard)`, or `!items.some((item) => !isCard(item))`. */
function typesLeftInItems(test: Test, query: GuardQuery): readonly ts.Type[] {
  const { subject, sources, compiler } = query;
  if (test.kind === "looped") return checksEachItem(test.loop, query) ? [] : sources;
  const call = test.kind === "truthy" ? methodCallAt(test.value, compiler) : undefined;
  if (call?.name !== (test.holds ? "every" : "some")) {
    const left = typesLeftAfter(test, query, "[0]");
    return left.length < sources.length && isOneOfSeveralLists(query) ? left : sources;
  }
  const list = spreadOperandOf(call.receiver, compiler) ?? call.receiver;
  const isSubject = stepsFrom(subject, list, test.since, compiler)?.length === 0;
  return isSubject && selects(call.callback, test.holds, query) ? [] : sources;
}

/** Of a `Card[] | Cash[]`, the first item tells what all are. */
function isOneOfSeveralLists(query: GuardQuery): boolean {
  const { subject, sources, compiler } = query;
  const lists = nonNullishTypesOf(compiler.checker.getTypeAtLocation(subject), compiler);
  return (
    lists.length > 1 &&
    !lists.some((list) => list.getNumberIndexType()?.isUnion()) &&
    !sources.some((source) => isBaseOfTarget(source, query))
  );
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
  const item = fn?.parameters[0]?.name;
  if (!item || !ts.isIdentifier(item) || !syntax.isFunction(fn) || !fn.body) return false;
  // Falling off the end answers `false`.
  if (!answer && ts.isBlock(fn.body) && !alwaysExits(fn.body, compiler)) return false;
  const opposite = answer ? ts.SyntaxKind.FalseKeyword : ts.SyntaxKind.TrueKeyword;
  const results = syntax.returnedBy(fn).filter(({ kind }) => kind !== opposite);
  return (
    results.length > 0 &&
    results.every((result) =>
      proves(conjunction([factAt(result, compiler), conditionOf(result, answer, compiler)]), {
        ...query,
        subject: item,
      }),
    )
  );
}

/** `receiver.name(callback)`. */
function methodCallAt(node: ts.Node, { ts }: Compiler) {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  const { expression: receiver, name } = node.expression;
  return { receiver, name: name.text, callback: node.arguments[0] };
}
