// What runs before what.
import ts from "typescript";
import {
  accessedName,
  callOf,
  isAccess,
  isAssignment,
  isFunction,
  isLogicalAssignment,
  isSuper,
  isWrapper,
  listedStatementOf,
  runnerOf,
  statementsOf,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { reachable } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import {
  type Binding,
  bindingOf,
  isConstant,
  isImportBinding,
  isInType,
  isReference,
  referencesTo,
} from "../program/bindings.ts";
import { esExportOf, importOf } from "../program/exports.ts";
import { writesOf } from "../program/names.ts";
import { runsImplicitly } from "./effects.ts";
import { declarationsOf } from "./places.ts";
import { effectIn, isRepeatable } from "./purity.ts";

/** The statement that evaluates `node` exactly once whenever it completes, if there is one. */
export function statementAlwaysRunning(node: ts.Node): ts.Statement | undefined {
  let inner = node;
  for (; !statementsOf(inner.parent); inner = inner.parent) {
    const { parent } = inner;
    const isCertain =
      isWrapper(parent) ||
      ts.isExpressionStatement(parent) ||
      ts.isVariableStatement(parent) ||
      ts.isVariableDeclarationList(parent) ||
      ts.isVariableDeclaration(parent) ||
      ts.isReturnStatement(parent) ||
      ts.isExportAssignment(parent) ||
      ts.isAwaitExpression(parent) ||
      ts.isNewExpression(parent) ||
      ((ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent)) &&
        !ts.isOptionalChain(parent)) ||
      (isAssignment(parent) && !isLogicalAssignment(parent));
    if (!isCertain) return undefined;
  }
  return ts.isStatement(inner) ? inner : undefined;
}

/** Whether `later` can only run once `earlier` has, in the same run of the block around it. */
export function alwaysFollows(later: ts.Node, earlier: ts.Node, project: Project): boolean {
  const statement = statementAlwaysRunning(earlier);
  if (!statement || !contains(statement.parent, later) || contains(statement, later)) return false;
  return !mayRunBefore(later, statement, project);
}

/**
 * Whether `node` can run before `statement` has completed, in the block that holds both. Code in a
 * function runs when something that names the function does.
 */
export function mayRunBefore(node: ts.Node, statement: ts.Statement, project: Project): boolean {
  const siblingOf = (inner: ts.Node) =>
    ts.findAncestor(inner, (one): one is ts.Statement => one.parent === statement.parent);
  const home = siblingOf(node);
  if (!home) return false;
  if (runnerOf(node) === runnerOf(statement)) return home.pos < statement.pos;
  const isHoisted = (one: ts.Statement) => ts.isFunctionDeclaration(one);
  const users = reachable([home], (one) => {
    if (one.pos > statement.pos && !isHoisted(one)) return [];
    // A namespace has no binding to follow, so all that comes after it may call into it.
    if (ts.isModuleDeclaration(one) && one !== statement)
      return statementsOf(statement.parent)?.filter(({ pos }) => pos > one.pos) ?? [];
    return bindingsDeclaredBy(one)
      .flatMap((binding) => referencesTo(binding, project))
      .flatMap((name) => (isInType(name) ? [] : (siblingOf(name) ?? [])));
  });
  const earlier = [...users].filter((one) => one.pos < statement.pos);
  // A literal's getter or `toString` runs without a call, and a `return` hands the function out.
  const isImplicit = earlier.some((one) =>
    descendants(one, ts.isObjectLiteralElementLike).some(isImplicitInLiteral),
  );
  return earlier.some(
    (one) =>
      effectIn(one, project) ??
      (!isHoisted(one) &&
        ((isImplicit && one !== home) ||
          descendants(one, ts.isReturnStatement, (inner) => !isFunction(inner)).length > 0)),
  );
}

function bindingsDeclaredBy(statement: ts.Statement): readonly Binding[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap((one): Binding[] =>
      ts.isIdentifier(one.name) ? [one] : descendants(one.name, ts.isBindingElement),
    );
  }
  return ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement) ? [statement] : [];
}

/** Whether code at `node` can run while the declaration has no value yet. */
export function mayPrecede(node: ts.Node, declaration: ts.Node, project: Project): boolean {
  const root = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  if (ts.isFunctionDeclaration(root) || ts.isParameter(root)) return false;
  const statement = listedStatementOf(declaration);
  if (!statement) return false;
  // Outside its namespace, it has a value once that has run.
  const { parent } = statement;
  return ts.isModuleBlock(parent) && !contains(parent, node)
    ? mayPrecede(node, parent.parent, project)
    : mayRunBefore(node, statement, project);
}

/** The statement that cannot run without evaluating the node, so that a guard may go above it. */
export function statementAlwaysReaching(node: ts.Node): ts.Statement | undefined {
  let inner = node;
  for (; !statementsOf(inner.parent); inner = inner.parent)
    if (mayBeSkipped(inner)) return undefined;
  return ts.isStatement(inner) ? inner : undefined;
}

/** Whether no condition of its own stands between `outer` and the node. `a || b || c` has none. */
export function isUnconditionalIn(outer: ts.Node, node: ts.Node): boolean {
  const operatorOf = (one: ts.Node) => ts.isBinaryExpression(one) && one.operatorToken.kind;
  const chained = operatorOf(outer);
  for (let inner = node; inner !== outer; inner = inner.parent) {
    const isListed =
      statementsOf(inner.parent) ?? (chained && operatorOf(inner.parent) === chained);
    if (!isListed && mayBeSkipped(inner)) return false;
  }
  return true;
}

/** Whether its parent can run without it. */
function mayBeSkipped(node: ts.Node): boolean {
  const { parent } = node;
  const isFirst = ts.forEachChild(parent, (child) => child) === node;
  return (
    ts.isStatement(node) ||
    ts.isCaseBlock(parent) ||
    ts.isCatchClause(node) ||
    isFunction(parent) ||
    ts.isClassLike(parent) ||
    ts.isBindingElement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isForStatement(parent) ||
    (!isFirst &&
      !isWrapper(parent) &&
      (ts.isOptionalChain(parent) || ts.isConditionalExpression(parent))) ||
    (!isFirst &&
      ts.isBinaryExpression(parent) &&
      /^(?:&&|\|\||\?\?)/.test(parent.operatorToken.getText()))
  );
}

/**
 * The statement that evaluates the node once, and before anything that could tell if it came first:
 * `users.add((next() as User).id)` may become `const user = next();` and the rest.
 */
export function statementOpenedBy(node: ts.Expression, project: Project): ts.Statement | undefined {
  const statement = statementAlwaysReaching(node);
  if (!statement || ts.isWhileStatement(statement)) return undefined;
  const runsNoCode = isRepeatable(node, project);
  const isUnaffected = (part: ts.Node): boolean => {
    if (ts.isTypeNode(part) || isFunction(part) || ts.isToken(part))
      return runsNoCode || !ts.isIdentifier(part) || isSettledName(part, project);
    if (isAccess(part)) {
      const isTarget = writeTo(part)?.reads === false;
      const isMethod =
        callOf(part) &&
        declarationsOf(part, project).some(ts.isFunctionLike) &&
        writesOf(accessedName(part) ?? "", project).length === 0;
      const isSteady = runsNoCode ? isRepeatable(part, project) : isTarget || isMethod;
      if (!isSteady) return false;
    } else if (effectIn(part, project) ?? (ts.isVariableDeclaration(part) || mayReadContents(part)))
      return false;
    return !ts.forEachChild(part, (child) => !isUnaffected(child));
  };
  for (let inner: ts.Node = node; inner !== statement; inner = inner.parent) {
    const { pos, parent } = inner;
    // A declaration's own pattern is filled after its value is known.
    const isTold = (part: ts.Node) =>
      part.end <= pos &&
      !ts.isVariableDeclaration(parent) &&
      !ts.isVariableDeclarationList(part) &&
      !isUnaffected(part);
    if (ts.forEachChild(parent, isTold)) return undefined;
    if (ts.isCallExpression(parent) && isSuper(parent.expression)) return undefined;
  }
  return statement;
}

/** It may read the inside of a value, as `key in cache` and `log + ""` do. */
function mayReadContents(node: ts.Node): boolean {
  return (
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isTemplateSpan(node) ||
    ts.isBinaryExpression(node) ||
    (ts.isPrefixUnaryExpression(node) && !ts.isLiteralExpression(node.operand))
  );
}

/** A name that is only assigned here, or that means the same at any time. */
function isSettledName(name: ts.Identifier, project: Project): boolean {
  const binding = isReference(name) ? bindingOf(name, project) : undefined;
  if (!binding || writeTo(name)?.reads === false) return true;
  // An import follows the variable that it names.
  const from = isImportBinding(binding) ? importOf(binding, project) : undefined;
  const found = from?.file && from.name && esExportOf(from.file, from.name, project);
  return isConstant(found && found.kind === "binding" ? found.binding : binding, project);
}

function isImplicitInLiteral(member: ts.Node): boolean {
  return ts.isObjectLiteralExpression(member.parent) && runsImplicitly(member);
}
