// Whether code handles a value being `null` or `undefined`.
import { isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  accessedName,
  accessOn,
  callOf,
  comparedWith,
  isAccess,
  isAssignment,
  isExit,
  isFunction,
  isNullish,
  statementsOf,
  unwrap,
  wrapped,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { contains, isJavaScript } from "../../ast/ts/tree.ts";
import { reachable, unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { ITEM_PICKING_METHOD } from "../../platform/array-methods.ts";
import { isConstant, namedBinding, referencesTo } from "../program/bindings.ts";
import { exportedNameOf } from "../program/modules.ts";
import { originFinder } from "./origins.ts";

/** `if (value)`, `!value`, `value == null`: nothing is done with it but to see if it is there. */
export function isOnlyTested(node: ts.Expression): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return true;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent))
    return parent.condition === outer;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (!ts.isBinaryExpression(parent)) return ts.isTypeOfExpression(parent);
  const operator = parent.operatorToken.getText();
  if (/^[=!]==?$/.test(operator)) return isNullish(parent.left) || isNullish(parent.right);
  if (operator === "&&" && parent.left === outer) return true;
  return /^(?:&&|\|\|)$/.test(operator) && isOnlyTested(parent);
}

/** The same, or `value?.name`, `value ?? other` or `value || other`. */
export function isTested(node: ts.Expression): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  const hasFallback =
    ts.isBinaryExpression(parent) &&
    parent.left === outer &&
    /^(?:\|\||\?\?)=?$/.test(parent.operatorToken.getText());
  return hasFallback || isOnlyTested(node) || !!accessOn(node)?.questionDotToken;
}

/** `value === null`: the one test for a missing value that does not catch `undefined`. */
export function isComparedWithNullOnly(node: ts.Expression): boolean {
  const other = comparedWith(node);
  return (
    other?.kind === ts.SyntaxKind.NullKeyword &&
    ts.isBinaryExpression(other.parent) &&
    /^[=!]==$/.test(other.parent.operatorToken.getText())
  );
}

/** The references to the variable that the expression initialises, or else the expression. */
export function nearestReadsOf(node: ts.Expression, project: Project): readonly ts.Expression[] {
  const { parent } = wrapped(node);
  return ts.isVariableDeclaration(parent) ? referencesTo(parent, project) : [node];
}

/** The same through any local variables that it is assigned to, less the reads that only pass it on. */
export function localReadsOf(node: ts.Expression, project: Project): ts.Expression[] {
  const holderOf = (read: ts.Expression) => {
    const holder = assigneeOf(read, project) ?? wrapped(read).parent;
    const isLocal =
      ts.isVariableDeclaration(holder) &&
      ts.isIdentifier(holder.name) &&
      exportedNameOf(holder) === undefined;
    return isLocal ? holder : undefined;
  };
  const reads = reachable([node], (read): readonly ts.Expression[] => {
    const holder = holderOf(read);
    return holder ? referencesTo(holder, project).filter((name) => !writeTo(name)) : [];
  });
  return [...reads].filter((read) => !holderOf(read));
}

/** `node` in `while (node) node = node.next`, given `node.next`: the reads that see it in a later round. */
export function nextRoundReadsOf(node: ts.Expression, project: Project): ts.Expression[] {
  const holder = assigneeOf(node, project);
  if (!holder) return [];
  // A callback may be called again, as that of `forEach` is.
  const repeats = (code: ts.Node, name: ts.Node) =>
    isFunction(code)
      ? ts.isCallExpression(code.parent) && name.pos < node.end && !contains(code, holder)
      : ts.isIterationStatement(code, false) && !contains(code.statement, holder);
  const isInLoop = (name: ts.Node) =>
    ts.findAncestor(node, (one) => {
      if (contains(one, name) && repeats(one, name)) return true;
      return isFunction(one) ? "quit" : false;
    });
  return referencesTo(holder, project).filter((name) => !writeTo(name) && isInLoop(name));
}

/** The nearest reads, and those of a variable that it is assigned to: below it, or in a later round. */
export function laterReadsOf(node: ts.Expression, project: Project): ts.Expression[] {
  const holder = assigneeOf(node, project);
  const below = (holder ? referencesTo(holder, project) : []).filter(
    (name) => name.getSourceFile() === node.getSourceFile() && name.pos >= node.end,
  );
  // A write that always runs ends what the assignment has to do with the variable.
  const end = below.find((name) => {
    const statement = writeTo(name)?.node.parent;
    return statement && ts.isExpressionStatement(statement) && contains(statement.parent, node);
  });
  const seen = below.filter((name) => !writeTo(name) && name.pos < (end?.parent.end ?? Infinity));
  return unique([...nearestReadsOf(node, project), ...seen, ...nextRoundReadsOf(node, project)]);
}

/** `shape` in `shape = node`. */
export function assigneeOf(node: ts.Expression, project: Project) {
  const { parent } = wrapped(node);
  const isAssigned = isAssignment(parent) && parent.right === wrapped(node);
  return isAssigned ? namedBinding(parent.left, project) : undefined;
}

/** The reads of the constant without a written type that holds the value, or else the value. */
export function heldReadsOf(node: ts.Expression, project: Project): readonly ts.Expression[] {
  const { parent } = wrapped(node);
  const isHeld = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) && !parent.type;
  const reads = isHeld && isConstant(parent, project) ? referencesTo(parent, project) : [];
  return reads.length > 0 ? reads : [node];
}

/** Whether `read` only runs where `test`, a test of the same value, has found that it is there. */
export function isPresentAt(read: ts.Node, test: ts.Expression): boolean {
  const isHoisted = (one: ts.Node) => ts.isFunctionDeclaration(one) && !contains(one, test);
  if (!isOnlyTested(test) || ts.findAncestor(read, isHoisted)) return false;
  // The value is there if `condition` comes out as `answer`.
  let [condition, answer] = [wrapped(test), true];
  for (; ; condition = wrapped(condition)) {
    const { parent } = condition;
    if (ts.isPrefixUnaryExpression(parent)) answer = !answer;
    else if (!ts.isBinaryExpression(parent)) break;
    else if (comparedWith(condition)) answer = parent.operatorToken.getText().startsWith("!");
    else if (parent.operatorToken.getText() !== (answer ? "&&" : "||")) return false;
    else if (parent.left === condition && contains(parent.right, read)) return true;
    condition = parent;
  }
  const { parent: branch } = condition;
  if (ts.isConditionalExpression(branch))
    return contains(answer ? branch.whenTrue : branch.whenFalse, read);
  if (!ts.isIfStatement(branch)) return false;
  if (answer) return contains(branch.thenStatement, read);
  const last = statementsOf(branch.thenStatement)?.at(-1) ?? branch.thenStatement;
  return (
    read.pos >= branch.thenStatement.end && contains(isExit(last) ? branch.parent : branch, read)
  );
}

/** Whether the code would compile as it is, if the value's type had `missing` too. */
export function compilesIfMissing(
  node: ts.Expression,
  missing: readonly ts.Type[],
  project: Project,
): boolean {
  const { checker } = project;
  const reads = heldReadsOf(node, project);
  return reads.every((read) => {
    if (reads.some((test) => isPresentAt(read, test))) return true;
    const outer = wrapped(read);
    const { parent } = outer;
    const isPassedOn = ts.isConditionalExpression(parent)
      ? parent.condition !== outer
      : ts.isBinaryExpression(parent)
        ? parent.operatorToken.getText() === "&&"
        : ts.isOptionalChain(parent) && parent.expression === outer;
    if (isPassedOn && ts.isExpression(parent)) return compilesIfMissing(parent, missing, project);
    const wanted = checker.getContextualType(outer);
    return (
      isTested(read) ||
      ts.isExpressionStatement(parent) ||
      (!!wanted && missing.every((one) => checker.isTypeAssignableTo(one, wanted)))
    );
  });
}

/** Without `strictNullChecks`, only the text of a type tells. */
export function namesNull(type: ts.TypeNode): boolean {
  return /\b(?:null|undefined)\b/.test(type.getText());
}

export function checksNull(file: ts.SourceFile, project: Project): boolean {
  const { strictNullChecks, strict } = project.optionsOf(file);
  // `strict` is the default since version 6, and the options of an older one say so.
  return strictNullChecks ?? strict ?? !isJavaScript(file);
}

/** The one program of a workspace has the options of a single config, which may be laxer than the file's. */
export function typesShowNull(file: ts.SourceFile, project: Project): boolean {
  const { strictNullChecks, strict } = project.program.getCompilerOptions();
  return (strictNullChecks ?? strict ?? true) && checksNull(file, project);
}

/** Whether the value may be `null` or `undefined`, as its type says, or else as its origins do. */
export function mayBeMissing(node: ts.Expression, project: Project): boolean {
  const type = project.checker.getTypeAtLocation(node);
  if (typesShowNull(node.getSourceFile(), project) && !isTypeFlagSet(type, ts.TypeFlags.Any))
    return unionConstituents(type).some((one) =>
      isTypeFlagSet(one, ts.TypeFlags.Null | ts.TypeFlags.Undefined),
    );
  const isGuarded = (value: ts.Expression) => {
    const variable = namedBinding(value, project);
    return isTested(value) || (!!variable && referencesTo(variable, project).some(isTested));
  };
  const endsSearch = (value: ts.Expression) => isGuarded(value) || isPickingCall(value);
  return originFinder(
    project,
    endsSearch,
  )(node).some((origin) =>
    origin.kind === "given"
      ? !isGuarded(origin.node)
      : origin.kind === "primitive" && ts.isExpression(origin.node),
  );
}

/** `users.get(id)` and `users.find(isOwner)`, which may find nothing. */
function isPickingCall(node: ts.Expression): boolean {
  const callee = ts.isCallExpression(node) ? unwrap(node.expression) : undefined;
  const name = callee && isAccess(callee) ? accessedName(callee) : undefined;
  return name === "get" || ITEM_PICKING_METHOD.test(name ?? "");
}

/** Whether the code gets by where the member is missing: it tests, compares or deletes it. */
export function copesWithAbsence(member: Access, project: Project): boolean {
  const { parent } = wrapped(member);
  const reads = heldReadsOf(member, project);
  const tests = reads.filter(isTested);
  const isSet = isAssignment(parent) && parent.left === wrapped(member);
  return (
    !isSet &&
    (reads.every((read) => tests.some((test) => test === read || isPresentAt(read, test))) ||
      !!comparedWith(member) ||
      ts.isDeleteExpression(parent) ||
      !!callOf(member)?.questionDotToken)
  );
}
