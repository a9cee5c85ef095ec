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
import { isAskedForByClass, isStoredByOwnFunction } from "./lookups.ts";
import { namesClass } from "./names.ts";
import { stepsFrom } from "./paths.ts";
import { isProvenAtSubject, type Narrowing, proves } from "./proof.ts";
import { isAlike, isListNamedBySelector, typesLeftByItemTag } from "./selectors.ts";
import {
  type GuardQuery,
  isBaseOfTarget,
  isDeclaredInstance,
  typesLeftAfter,
  withoutFalsy,
} from "./tests.ts";
import { fixedValueOf, valueBehind } from "./uses.ts";

/** The value is asked for by its class, or is an item of a collection whose items were all checked. */
export function isCheckedItem(query: GuardQuery): boolean {
  const { compiler } = query;
  const { ts } = compiler;
  const value = valueBehind(query.subject, compiler);
  if (isAskedForByClass(value, query) || isStoredByOwnFunction(value, query)) return true;
  if (ts.isElementAccessExpression(value)) return holdsOnlyInstances(value.expression, query);
  if (ts.isPropertyAccessExpression(value)) return isOfTaggedItem(value.expression, query);
  const picked = methodCallAt(value, compiler);
  if (picked) {
    if (!ITEM_PICKING_METHOD.test(picked.name)) return false;
    const isFound = picked.name.startsWith("find") && selects(picked.callback, true, query);
    return isFound || holdsOnlyInstances(picked.receiver, query);
  }
  const owner = ownerOfItem(value, compiler);
  // pipe(filter(isCard), map((item) => item as Card))
  if (
    owner &&
    streamFunctionOf(owner, compiler) &&
    methodCallAt(owner.parent, compiler)?.name === "pipe"
  )
    return isFilteredBefore(owner.parent, owner.pos, query);
  const list = owner && listOf(owner, compiler);
  return list !== undefined && holdsOnlyInstances(list, query);
}

/** The loop that declares a name, or the call whose callback does. */
function ownerOfItem(name: ts.Expression, compiler: Compiler): ts.Node | undefined {
  const item = declarationOf(name, compiler);
  return item && !compiler.ts.isSourceFile(item.parent) ? item.parent.parent : undefined;
}

function listOf(owner: ts.Node, compiler: Compiler): ts.Expression | undefined {
  return compiler.ts.isForOfStatement(owner)
    ? owner.expression
    : methodCallAt(owner, compiler)?.receiver;
}

/** The `slot` of `slots.filter((slot) => slot.kind === "card").map((slot) => slot.item as Card)`. */
function isOfTaggedItem(holder: ts.Expression, query: GuardQuery): boolean {
  const { compiler } = query;
  const owner = ownerOfItem(holder, compiler);
  const list = owner && listOf(owner, compiler);
  const call = list && methodCallAt(valueBehind(list, compiler), compiler);
  if (call?.name !== "filter" || !call.callback) return false;
  // The tag of a node says nothing of its parent.
  return !isAlike(holder, query) && answersOnly(call.callback, true, query, typesLeftByItemTag);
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
  if (call?.name === "map" && call.callback && syntax.isFunction(call.callback)) {
    const results = syntax.returnedBy(call.callback);
    const isChecked = (subject: ts.Expression) =>
      ts.isPropertyAccessExpression(subject) && isOfTaggedItem(subject.expression, query);
    if (results.length > 0 && results.every(isChecked)) return true;
  }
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
  if (isListNamedBySelector(test, query)) return [];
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
  if (nameOf(given, compiler) === "Boolean") return answer && withoutFalsy(query).length === 0;
  const fn = ts.isFunctionLike(given) ? given : signatureDeclarationOf(given, compiler);
  const signature = fn && annotationOf(fn, compiler) && checker.getSignatureFromDeclaration(fn);
  const proven = signature && checker.getTypePredicateOfSignature(signature)?.type;
  if (answer && proven && isInstanceType(proven, classes, compiler)) return true;
  if (answer && !proven && namesClass(nameOf(given, compiler), classes)) return true;
  return !!fn && answersOnly(fn, answer, query);
}

/** Whether each way to this answer passes a check of the function's first parameter. */
function answersOnly(fn: ts.Node, answer: boolean, query: GuardQuery, after?: Narrowing): boolean {
  const { compiler } = query;
  const { ts, syntax } = compiler;
  if (!syntax.isFunction(fn) || !fn.body) return false;
  const item = fn.parameters[0]?.name;
  if (!item || !ts.isIdentifier(item)) return false;
  // Falling off the end answers `false`.
  if (!answer && ts.isBlock(fn.body) && !alwaysExits(fn.body, compiler)) return false;
  const opposite = answer ? ts.SyntaxKind.FalseKeyword : ts.SyntaxKind.TrueKeyword;
  const results = syntax.returnedBy(fn).filter(({ kind }) => kind !== opposite);
  return (
    results.length > 0 &&
    results.every((result) =>
      proves(
        conjunction([factAt(result, compiler), conditionOf(result, answer, compiler)]),
        {
          ...query,
          subject: item,
        },
        after,
      ),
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
