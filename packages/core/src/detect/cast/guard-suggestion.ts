// The `instanceof` guard that `no-unsafe-downcast` suggests, where it can only turn a fault into an error.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { declarationOf } from "../../ast/ts/declarations.ts";
import { descendants } from "../../ast/ts/tree.ts";
import type { Suggestion } from "../finding.ts";
import { isTagName } from "./guards/names.ts";
import { allowsAbsence, isUsedAsTest, usesOfResult, usesOfVariable } from "./guards/uses.ts";
import type { ClassCast } from "./types/target.ts";

export function guardEditFor(
  cast: ClassCast,
  className: string,
  compiler: Compiler,
): Suggestion["edits"][number] | undefined {
  const subject = compiler.syntax.unwrap(cast.operand);
  const statement = isNamePath(subject, compiler) && guardPositionOf(cast.node, compiler);
  if (!statement || mayChangeBefore(subject, statement, compiler)) return undefined;
  const results = usesOfResult(cast.node, compiler);
  const subjects = laterUsesOf(subject, statement, compiler);
  if (!results || !subjects || results.some((use) => isProbed(use, compiler))) return undefined;
  if (subjects.some((use) => isClassTested(use, compiler))) return undefined;
  const { text } = statement.getSourceFile();
  const value = subject.getText();
  // Above the statement's own comments, so that they stay with it.
  const comments = compiler.ts.getLeadingCommentRanges(text, statement.pos);
  const start =
    (statement.pos > 0 ? comments?.[0]?.pos : undefined) ?? statement.getStart(undefined, true);
  const before = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
  const separator = before.trim() === "" ? (text.includes("\r\n") ? "\r\n" : "\n") + before : " ";
  const present = mayBeAbsent(cast, [...results, ...subjects], compiler)
    ? `${value} != null && `
    : "";
  const error = JSON.stringify(`Expected ${value} to be an instance of ${className}`);
  const guard = `if (${present}!(${value} instanceof ${className})) throw new TypeError(${error});`;
  return { range: [start, start], text: guard + separator };
}

/** A name or a path of names, which is safe to read twice. */
function isNamePath(node: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  if (ts.isPropertyAccessExpression(node)) return isNamePath(node.expression, compiler);
  return ts.isIdentifier(node) || syntax.isThis(node);
}

/**
 * The statement that a guard for the node can go before. It evaluates the node exactly once
 * whenever it runs, and not after an earlier declarator or comma operand.
 */
function guardPositionOf(start: ts.Node, { ts, syntax }: Compiler): ts.Node | undefined {
  for (let node = start; ; node = node.parent) {
    const { parent } = node;
    if (syntax.statementsOf(parent)) return ts.isStatement(node) ? node : undefined;
    const isConditional =
      ts.isStatement(node) ||
      ts.isFunctionLike(parent) ||
      ts.isClassLike(parent) ||
      ts.isBindingElement(parent) ||
      ts.isIterationStatement(parent, false) ||
      (ts.isOptionalChain(parent) && node !== parent.expression) ||
      (ts.isVariableDeclarationList(parent) && node !== parent.declarations[0]) ||
      (ts.isConditionalExpression(parent) && node !== parent.condition) ||
      (ts.isBinaryExpression(parent) &&
        node === parent.right &&
        /^(?:&&|\|\||\?\?|,)/.test(parent.operatorToken.getText()));
    if (isConditional) return undefined;
  }
}

/** In `use(await load(), this.item as Card)`, the cast may be true only once `load` is done. */
function mayChangeBefore(subject: ts.Expression, statement: ts.Node, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const runsCode = (node: ts.Node): node is ts.Node =>
    node.end <= subject.pos &&
    (syntax.isInvocation(node) ||
      syntax.isAssignment(node) ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isTaggedTemplateExpression(node));
  const isEarlier = (node: ts.Node) => node.pos < subject.pos && !ts.isFunctionLike(node);
  if (descendants(statement, runsCode, isEarlier).length === 0) return false;
  const variable = declarationOf(subject, compiler);
  const uses = variable && usesOfVariable(variable, compiler);
  return !uses || uses.some((use) => syntax.writeTo(use) !== undefined);
}

/** A statement this far on is not read, and so rules the guard out. That keeps the work linear. */
const MOST_LATER_CHARACTERS = 8000;

/** The same name or path, in the code that would run after the guard. */
function laterUsesOf(
  subject: ts.Expression,
  statement: ts.Node,
  { ts, syntax }: Compiler,
): ts.Expression[] | undefined {
  const rest = syntax.statementsOf(statement.parent);
  if (!rest || rest.end - statement.pos > MOST_LATER_CHARACTERS) return undefined;
  const text = subject.getText();
  const isSame = (node: ts.Node): node is ts.Expression =>
    node.kind === subject.kind && ts.isExpression(node) && node.getText() === text;
  return rest
    .filter((later) => later.pos >= statement.pos && later.getText().includes(text))
    .flatMap((later) => descendants(later, isSame));
}

/** `x instanceof Link`, `"to" in x` or `x.kind`: the code expects other classes too. */
function isClassTested(use: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const { parent } = syntax.wrapped(use);
  if (ts.isBinaryExpression(parent))
    return /^(?:instanceof|in)$/.test(parent.operatorToken.getText());
  if (ts.isTypeOfExpression(parent)) return true;
  if (ts.isCallExpression(parent)) return isUsedAsTest(parent, compiler);
  const member = syntax.accessOn(use);
  const name = (member && syntax.accessedName(member)) ?? "";
  return isTagName(name) || /^(?:is[A-Z]|constructor$)/.test(name);
}

/** `(x as File).size ?? 0` gets by with an object of another class. */
function isProbed(use: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const member = syntax.accessOn(use);
  const copes = member && (allowsAbsence(member, compiler) || ts.isDeleteExpression(member.parent));
  // What becomes of a destructured member is not followed.
  const holder = syntax.wrapped(use).parent;
  const isDestructured = ts.isVariableDeclaration(holder) && !ts.isIdentifier(holder.name);
  return copes === true || isDestructured || isClassTested(use, compiler);
}

/** Whether `null` or `undefined` may reach the cast in code that works. */
function mayBeAbsent(cast: ClassCast, uses: readonly ts.Expression[], compiler: Compiler): boolean {
  const { ts, checker, syntax } = compiler;
  if (cast.target.isNullable || uses.some((use) => allowsAbsence(use, compiler))) return true;
  if (syntax.accessOn(cast.node)) return false;
  // Adding a type changes nothing where it is there already, or without `strictNullChecks`.
  const type = checker.getTypeAtLocation(cast.operand);
  const { Null, Undefined } = ts.TypeFlags;
  return [Null, Undefined].some((flag) => checker.getNullableType(type, flag) === type);
}
