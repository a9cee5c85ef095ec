// Where does a value go? The one walker behind every recipe. Unknown means an escape.
import ts from "typescript";
import {
  alternativesOf,
  declaredName,
  enclosingFunction,
  isAccess,
  isAssignment,
  isInvocation,
  isLogicalAssignment,
  isNullish,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { isJsxTag } from "../../ast/ts/jsx.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { AWAITED, field, isIterated, isOpaque, ITEM, type Path } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import type { ClassNode } from "../program/classes.ts";
import { watchFailures } from "./budget.ts";
import { followArgument, followInvocation } from "./forward/calls.ts";
import { followIntoElement, followProps, followTag } from "./forward/elements.ts";
import { followImporters } from "./forward/imports.ts";
import { enterConstruction, enterImplicit, followAccess } from "./forward/receivers.ts";
import { followReturn } from "./forward/returns.ts";
import {
  followAssignment,
  followDeclaration,
  followLiteral,
  followMember,
  followName,
  followSubclass,
} from "./forward/stores.ts";
import { functionsOf, ownedBy } from "./members.ts";
import type { Shape } from "./shapes.ts";
import type { Flow } from "./use.ts";
import { Walker } from "./walker.ts";

/** Where a walk begins. An `Origin` is one. */
export interface Start {
  /** An expression, or a function, class, variable or parameter. */
  readonly node: ts.Node;
  /** Where the value is inside `node`, if it is not `node` itself. */
  readonly path?: Path;
}

/**
 * Everything that happens to a value from `starts` on. A member that is used is looked up in
 * `classes`, and `this` is followed in it. A start that makes the object, as `new Foo()` does, adds
 * its own class and constructor. Give all the starts of a group at once: each node is seen once.
 * `goesOn` is shown each expression that holds the value, and can end the walk there. A method that
 * the value lacks is looked for in every class that lends its own, unless one in `claimed` has it.
 */
export function flowOf(
  starts: readonly Start[],
  project: Project,
  classes: Iterable<Shape> = [],
  goesOn: (node: ts.Expression, path: Path, soFar: Flow) => boolean = () => true,
  claimed: readonly ClassNode[] = [],
): Flow {
  const walker = new Walker(project, starts.length);
  walker.claimed = claimed;
  const isLost = watchFailures(project);
  for (const shape of classes) walker.shapes.add(shape);
  for (const { node, path = [] } of starts) {
    if (path.length === 0) enterConstruction(walker, node);
    followDeclaration(walker, node, path);
  }
  for (const task of walker.tasks) {
    if (isLost()) {
      walker.giveUp(task.node);
      break;
    }
    if (task.kind === "module") followImporters(walker, task.node, task.path);
    else if (task.kind === "look") enterImplicit(walker, task.node, task.aspect);
    else if (goesOn(task.node, task.path, walker)) classify(walker, task.node, task.path);
  }
  return walker;
}

function classify(walker: Walker, node: ts.Expression, path: Path): void {
  const { parent } = node;
  const [step, ...rest] = path;
  if (writeTo(node)?.reads === false) return;
  if (ts.isExpression(parent) && alternativesOf(parent).includes(node)) walker.follow(parent, path);

  if (ts.isBinaryExpression(parent)) classifyOperand(walker, parent, node, path);
  else if (isAccess(parent) && parent.expression === node) followAccess(walker, parent, path);
  else if (isInvocation(parent)) {
    if (parent.expression === node) followInvocation(walker, parent, path);
    else followArgument(walker, parent, node, path);
  } else if (ts.isParameter(parent) || ts.isVariableDeclaration(parent))
    followName(walker, parent, path);
  else if (ts.isBindingElement(parent)) followName(walker, parent, path);
  else if (ts.isPropertyDeclaration(parent)) followMember(walker, parent, path);
  else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    followReturn(walker, enclosingFunction(node), node, path);
  else if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const name = declaredName(parent.name);
    if (name === "__proto__") walker.escape(node, "unknown", "becomes a prototype", path);
    else followLiteral(walker, parent.parent, [field(name), ...path]);
  } else if (ts.isArrayLiteralExpression(parent)) walker.follow(parent, [ITEM, ...path]);
  else if (ts.isSpreadAssignment(parent)) {
    if (step) followLiteral(walker, parent.parent, path);
    else walker.observe(parent, "keys");
  } else if (ts.isSpreadElement(parent) || ts.isForOfStatement(parent))
    classifyIterated(walker, parent, path);
  else if (ts.isAwaitExpression(parent)) {
    if (!step) walker.observe(parent, "awaited");
    walker.follow(parent, step?.kind === "awaited" ? rest : path);
  } else if (ts.isExportSpecifier(parent)) {
    if (!ts.isTypeOnlyExportDeclaration(parent))
      walker.followModule(node, [field(parent.name.text), ...path]);
  } else if (ts.isExportAssignment(parent))
    walker.followModule(parent, parent.isExportEquals ? path : [field("default"), ...path]);
  else if (ts.isExpressionWithTypeArguments(parent)) followSubclass(walker, parent, path);
  else if (isJsxTag(node)) followTag(walker, node, path);
  else if (ts.isJsxAttributes(node)) followProps(walker, node, path);
  else if (
    ts.isJsxExpression(parent) ||
    ts.isJsxSpreadAttribute(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isJsxElement(parent) ||
    ts.isJsxFragment(parent)
  )
    followIntoElement(walker, node, path);
  else classifyTerminal(walker, node, path);
}

function classifyOperand(
  walker: Walker,
  parent: ts.BinaryExpression,
  node: ts.Expression,
  path: Path,
): void {
  const isLeft = parent.left === node;
  const other = isLeft ? parent.right : parent.left;
  const { kind } = parent.operatorToken;
  if (isAssignment(parent) && (kind === ts.SyntaxKind.EqualsToken || isLogicalAssignment(parent))) {
    if (!isLeft) followAssignment(walker, parent.left, path);
    return;
  }
  if (alternativesOf(parent).length > 0) return;
  switch (kind) {
    case ts.SyntaxKind.EqualsEqualsEqualsToken:
    case ts.SyntaxKind.ExclamationEqualsEqualsToken:
      if (path.length === 0 && !isNullish(other)) walker.observe(parent, "identity");
      return;
    case ts.SyntaxKind.EqualsEqualsToken:
    case ts.SyntaxKind.ExclamationEqualsToken:
      if (isNullish(other)) return;
      if (path.length === 0) walker.observe(parent, "identity");
      break;
    case ts.SyntaxKind.InstanceOfKeyword:
      if (path.length === 0) walker.observe(parent, isLeft ? "class" : "instances", other);
      if (isLeft) {
        const tests = ownedBy(other, "@@hasInstance", walker.project);
        for (const { parameters } of tests.flatMap((one) => functionsOf(one, walker.project)))
          for (const parameter of parameters) followName(walker, parameter, path);
      }
      return;
    case ts.SyntaxKind.InKeyword:
      if (isLeft) break;
      if (path.length === 0) walker.observe(parent, "has", other);
      return;
    default:
  }
  // An array's text is that of its items.
  if (path.every(isIterated)) walker.observe(parent, "coerced");
}

function classifyIterated(
  walker: Walker,
  parent: ts.SpreadElement | ts.ForOfStatement,
  [step, ...rest]: Path,
): void {
  if (!step) {
    walker.observe(parent, "iterated");
    return;
  }
  // A Map yields pairs.
  let item = step.kind === "entry" ? [ITEM, ...rest] : rest;
  if (step.kind !== "entry" && !isIterated(step)) {
    const isOwnIterator = step.kind === "field" && step.name?.startsWith("@@");
    if (isOwnIterator || isOpaque(step)) walker.escape(parent, "unknown", "is iterated", [step]);
    return;
  }
  if (ts.isForOfStatement(parent)) {
    const { initializer, awaitModifier } = parent;
    if (awaitModifier && item[0] === AWAITED) item = item.slice(1);
    if (!ts.isVariableDeclarationList(initializer)) followAssignment(walker, initializer, item);
    else for (const declaration of initializer.declarations) followName(walker, declaration, item);
  } else if (isInvocation(parent.parent)) followArgument(walker, parent.parent, parent, item);
  else if (ts.isArrayLiteralExpression(parent.parent))
    walker.follow(parent.parent, [ITEM, ...item]);
}

/** The uses that pass the value no further. Any other syntax is an escape. */
function classifyTerminal(walker: Walker, node: ts.Expression, path: Path): void {
  const { parent } = node;
  const isValue = path.length === 0;
  const isNegated =
    ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isForInStatement(parent)) {
    if (isValue) walker.observe(parent.expression, "keys");
  } else if (ts.isTypeOfExpression(parent)) {
    if (isValue) walker.observe(parent, "typeof");
  } else if (ts.isSwitchStatement(parent) || ts.isCaseClause(parent)) {
    if (isValue) walker.observe(node, "identity");
  } else if (
    isNegated ||
    alternativesOf(parent).length > 0 ||
    ts.isExpressionStatement(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isIterationStatement(parent, false)
  ) {
    // Dropped, tested for truth, or followed already as the parent's value.
  } else if (
    (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isPostfixUnaryExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isComputedPropertyName(parent)
  ) {
    if (path.every(isIterated)) walker.observe(node, "coerced");
  } else if (ts.isThrowStatement(parent)) walker.escape(parent, "unknown", "is thrown", path);
  else if (ts.isYieldExpression(parent)) walker.escape(parent, "unknown", "is yielded", path);
  else walker.escape(node, "unknown", `is used in ${quoted(parent)}`, path);
}
