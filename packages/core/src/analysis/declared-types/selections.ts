// A value that is chosen by the very thing that the enclosing `if` has tested.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isAsync, isThis, parametersOf, statementsOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import type { Project } from "../../model/project.ts";
import { statementOpenedBy } from "../effects/order.ts";
import { accessorsOf } from "../effects/places.ts";
import { effectIn, isRepeatable } from "../effects/purity.ts";
import { bindingOf, isConstant, lookUp, namedBinding } from "../program/bindings.ts";
import { type ClassNode, instanceMembersOf } from "../program/classes.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { subclassesOf } from "../value-flow/hierarchy.ts";

export interface Selection {
  /** `this.kind === Kind.Hero` */
  readonly test: ts.Expression;
  /** What the value is where the test holds, as code at the value would write it: `Party.hero`. */
  readonly chosen: string;
}

/**
 * `if (this.kind === Kind.Hero) Party.member(this.kind)`, where `member` only picks a result by its
 * argument, and for that one returns a member that is declared as `target`. A getter may make the call.
 */
export function selectionOf(
  value: ts.Expression,
  target: ClassNode,
  project: Project,
): Selection | undefined {
  const { checker } = project;
  const test = testJustBefore(value, project);
  const compared = test && equalityIn(test, project);
  const call = compared && callBehind(unwrap(value), project);
  if (!test || !call || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  const [argument, second] = call.arguments;
  const receiver = call.expression.expression;
  const isSelected =
    !call.expression.questionDotToken &&
    argument?.getText() === compared.subject.getText() &&
    !second &&
    [compared.subject, argument, receiver].every((one) => meansTheSameAt(one, value, project));
  if (!isSelected) return undefined;

  const { functions, unseen } = calleesOf(call.expression, project);
  const [only, other] = functions;
  const isDecorated = only && ts.canHaveDecorators(only) && ts.getDecorators(only);
  const result =
    only && !other && !unseen && !isDecorated && resultFor(only, compared.constant, project);
  if (!result || !ts.isPropertyAccessExpression(result) || !isThis(result.expression))
    return undefined;
  const member = checker.getTypeAtLocation(receiver).getProperty(result.name.text);
  const isPublic =
    member?.valueDeclaration &&
    !(
      ts.getCombinedModifierFlags(member.valueDeclaration) &
      ts.ModifierFlags.NonPublicAccessibilityModifier
    );
  const isTarget =
    isPublic &&
    !target.typeParameters &&
    checker.getTypeOfSymbol(member) === checker.getTypeAtLocation(target);
  return isTarget ? { test, chosen: `${receiver.getText()}.${result.name.text}` } : undefined;
}

/** The condition of the `if` whose branch gets to the value before it does anything else. */
function testJustBefore(value: ts.Expression, project: Project): ts.Expression | undefined {
  const statement = statementOpenedBy(value, project);
  const branch = statement?.parent.parent;
  if (!statement || !branch || !ts.isIfStatement(branch)) return undefined;
  const earlier = statementsOf(branch.thenStatement)?.filter(({ end }) => end <= statement.pos);
  const isFirst =
    branch.thenStatement === statement.parent && !earlier?.some((one) => effectIn(one, project));
  return isFirst ? branch.expression : undefined;
}

/** `subject === constant`, either way round. */
function equalityIn(test: ts.Expression, project: Project) {
  const node = unwrap(test);
  if (!ts.isBinaryExpression(node) || node.operatorToken.getText() !== "===") return undefined;
  const [left, right] = [node.left, node.right].map((one) => constantAt(one, project));
  const constant = right ?? left;
  return constant === undefined
    ? undefined
    : { subject: right === undefined ? node.right : node.left, constant };
}

function constantAt(node: ts.Expression, { checker }: Project) {
  const isWritten =
    ts.isLiteralExpression(node) ||
    (checker.getSymbolAtLocation(node)?.flags ?? 0) & ts.SymbolFlags.EnumMember;
  const [only, other] = unionConstituents(checker.getTypeAtLocation(node));
  return isWritten && !other && (only?.isStringLiteral() || only?.isNumberLiteral())
    ? only.value
    : undefined;
}

/** The call that the node is, or that is all of the getter `this.name`. */
function callBehind(node: ts.Expression, project: Project): ts.CallExpression | undefined {
  if (ts.isCallExpression(node)) return node;
  if (!ts.isPropertyAccessExpression(node) || !isThis(node.expression)) return undefined;
  const getter = accessorsOf(node, project).find(ts.isGetAccessor);
  if (!getter || !ts.isClassLike(getter.parent) || ts.getDecorators(getter)) return undefined;
  const { text } = node.name;
  if (subclassesOf(getter.parent, project).some((one) => instanceMembersOf(one).has(text)))
    return undefined;
  const [first] = getter.body?.statements ?? [];
  const result = first && ts.isReturnStatement(first) && first.expression;
  return result && ts.isCallExpression(result) ? result : undefined;
}

/** Whether the text of a chain of fields, put at `at`, reads the same place. */
function meansTheSameAt(node: ts.Expression, at: ts.Node, project: Project): boolean {
  let root = node;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  const binding = ts.isIdentifier(root) && bindingOf(root, project);
  return (
    isRepeatable(node, project) &&
    (isThis(root) || (!!binding && lookUp(root.getText(), at, project) === binding))
  );
}

/** What a function returns for a constant, if it does nothing but compare its parameter and return. */
function resultFor(code: FunctionNode, constant: string | number, project: Project) {
  const [parameter] = parametersOf(code);
  if (!parameter || !isConstant(parameter, project) || !code.body || isAsync(code))
    return undefined;
  const isParameter = (node: ts.Expression) => namedBinding(node, project) === parameter;
  const run = ([first, ...rest]: readonly ts.Statement[]): ts.Expression | undefined => {
    if (!first || ts.isReturnStatement(first)) return first?.expression;
    if (ts.isBlock(first)) return run([...first.statements, ...rest]);
    if (ts.isIfStatement(first)) {
      const compared = equalityIn(first.expression, project);
      if (!compared || !isParameter(compared.subject)) return undefined;
      const taken = compared.constant === constant ? first.thenStatement : first.elseStatement;
      return run(taken ? [taken, ...rest] : rest);
    }
    if (!ts.isSwitchStatement(first) || !isParameter(first.expression)) return undefined;
    const { clauses } = first.caseBlock;
    const cases = clauses.filter(ts.isCaseClause);
    if (cases.some(({ expression }) => constantAt(expression, project) === undefined))
      return undefined;
    const taken =
      cases.find(({ expression }) => constantAt(expression, project) === constant) ??
      clauses.find(ts.isDefaultClause);
    const entered = taken ? clauses.slice(clauses.indexOf(taken)) : [];
    return run([...entered.flatMap(({ statements }) => statements), ...rest]);
  };
  return run(statementsOf(code.body) ?? []);
}
