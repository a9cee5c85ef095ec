// Whether the checks around a cast prove it.
import type ts from "typescript";
import { type Compiler, perNode } from "../../../ast/ts/compiler.ts";
import {
  annotationOf,
  constDeclarationOf,
  declarationOf,
  isDeclaredConst,
  nameOf,
  resultOf,
} from "../../../ast/ts/declarations.ts";
import { walk } from "../../../ast/ts/tree.ts";
import { ITEM_KEEPING_METHOD, ITEM_PICKING_METHOD } from "../../../platform/array-methods.ts";
import type { ClassCast } from "../types/target.ts";
import { conditionOf, type Fact } from "./conditions.ts";
import { factAt } from "./facts.ts";
import { type GuardQuery, typesLeftAfter } from "./tests.ts";

export function isGuarded(
  claim: ClassCast,
  sources: readonly ts.Type[],
  compiler: Compiler,
): boolean {
  const query = { subject: claim.operand, sources, classes: claim.target.classes, compiler };
  return (
    isCheckedAt(query) ||
    isInOwnPredicate(query) ||
    isFiltered(query) ||
    isCheckedBeforeUse(claim.node, query)
  );
}

function isCheckedAt(query: GuardQuery): boolean {
  return proves(factAt(query.subject, query.compiler), query) || isPartOfGuard(query);
}

function proves(fact: Fact, query: GuardQuery): boolean {
  // Clauses that fall through share their facts, so the formula is a graph and not a tree.
  const known = new Map<Fact, readonly ts.Type[]>();
  const { sources } = query;
  const typesLeftBy = (part: Fact): readonly ts.Type[] => {
    let left = known.get(part);
    if (left) return left;
    if (!("facts" in part)) left = typesLeftAfter(part, query);
    else if (part.kind === "any") {
      left = sources.filter((type) =>
        part.facts.some((inner) => typesLeftBy(inner).includes(type)),
      );
    } else {
      left = sources.filter((type) =>
        part.facts.every((inner) => typesLeftBy(inner).includes(type)),
      );
    }
    known.set(part, left);
    return left;
  };
  return typesLeftBy(fact).length === 0;
}

/** The cast is only there to write the check: `if ((node as Mesh).isMesh)`. */
function isPartOfGuard(query: GuardQuery): boolean {
  const { compiler } = query;
  const { ts, syntax } = compiler;
  const value = syntax.wrapped(query.subject);
  let read = value;
  if (ts.isPropertyAccessExpression(value.parent)) read = syntax.wrapped(value.parent);
  if (ts.isTypeOfExpression(read.parent)) read = read.parent;
  const { parent } = read;
  const isComparison =
    ts.isBinaryExpression(parent) &&
    /^(?:[=!]==?|instanceof|in)$/.test(parent.operatorToken.getText());
  const test = isComparison ? parent : isTested(read, compiler) ? read : undefined;
  if (!test) return false;
  return [true, false].some((holds) => proves(conditionOf(test, holds, compiler), query));
}

/** `function isMesh(node): node is Mesh` is the check, however it is written. */
function isInOwnPredicate({ subject, compiler }: GuardQuery): boolean {
  const { ts, syntax } = compiler;
  const fn = ts.findAncestor(subject, ts.isFunctionLike);
  const returned = fn && annotationOf(fn, compiler);
  return (
    !!returned &&
    ts.isTypePredicateNode(returned) &&
    returned.parameterName.getText() === syntax.unwrap(subject).getText()
  );
}

/** Only the truth of the value is used. */
function isTested(node: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  if (operator === "&&" && parent.left === node) return true;
  return (operator === "&&" || operator === "||") && isTested(syntax.wrapped(parent), compiler);
}

/** Beyond this many uses, a constant is not followed. That keeps the work linear. */
const MOST_USES = 32;

/** `const mesh = node as Mesh; if (mesh.isMesh) ...`, with no use outside the check. */
function isCheckedBeforeUse(cast: ts.Expression, query: GuardQuery): boolean {
  const { compiler } = query;
  const holder = compiler.syntax.wrapped(cast).parent;
  if (!compiler.ts.isVariableDeclaration(holder) || !isDeclaredConst(holder, compiler))
    return false;
  if (compiler.ts.getCombinedModifierFlags(holder) & compiler.ts.ModifierFlags.Export) return false;
  const named = namesIn(holder.parent.parent.parent, compiler).get(holder.name.getText()) ?? [];
  if (named.length > MOST_USES) return false;
  const uses = named.filter(
    (name) =>
      name !== holder.name &&
      (compiler.ts.isShorthandPropertyAssignment(name.parent) ||
        declarationOf(name, compiler) === holder),
  );
  const checked = uses.filter((use) => !isTested(compiler.syntax.wrapped(use), compiler));
  return checked.length > 0 && checked.every((subject) => isCheckedAt({ ...query, subject }));
}

const namesIn = perNode((block: ts.Node, { ts }) => {
  const names = new Map<string, ts.Identifier[]>();
  walk(block, (node) => {
    if (!ts.isIdentifier(node)) return;
    if (!names.get(node.text)?.push(node)) names.set(node.text, [node]);
  });
  return names;
});

/** The value is an item that passed the test of a `filter` or `find`. */
function isFiltered(query: GuardQuery): boolean {
  const { compiler } = query;
  const { ts } = compiler;
  return selectorsOf(query.subject, compiler).some((selector) => {
    const test = resultOf(selector, compiler);
    const item = ts.isFunctionLike(selector) ? selector.parameters[0]?.name : undefined;
    if (!test || !item || !ts.isIdentifier(item)) return false;
    return proves(conditionOf(test, true, compiler), { ...query, subject: item });
  });
}

/** The callbacks of the `filter` and `find` calls that a value came through. */
function selectorsOf(item: ts.Expression, compiler: Compiler): ts.Expression[] {
  const { ts, syntax } = compiler;
  const resolve = (node: ts.Expression) => {
    const inner = syntax.unwrap(node);
    return syntax.unwrap(constDeclarationOf(inner, compiler)?.initializer ?? inner);
  };
  const value = resolve(item);
  const declaration = declarationOf(value, compiler);
  const owner = declaration?.parent.parent;
  let list: ts.Expression | undefined;
  if (ts.isElementAccessExpression(value)) list = value.expression;
  else if (
    ts.isCallExpression(value) &&
    ITEM_PICKING_METHOD.test(nameOf(value.expression, compiler))
  )
    list = value;
  else if (owner && ts.isForOfStatement(owner)) list = owner.expression;
  else if (owner && ts.isCallExpression(owner) && ts.isPropertyAccessExpression(owner.expression)) {
    list = owner.expression.expression;
  }
  const selectors: ts.Expression[] = [];
  const seen = new Set<ts.Node>();
  while (list && !seen.has(list)) {
    seen.add(list);
    const call = resolve(list);
    if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) break;
    const method = call.expression.name.text;
    if (call !== value && !ITEM_KEEPING_METHOD.test(method)) break;
    if (/^(?:filter|find)/.test(method) && call.arguments[0])
      selectors.push(resolve(call.arguments[0]));
    list = call.expression.expression;
  }
  return selectors;
}
