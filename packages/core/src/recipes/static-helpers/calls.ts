// Decides how a use of a member is written as a call of its helper.
import ts from "typescript";
import {
  isConstant,
  isPlatformName,
  isRepeatable,
  namedBinding,
  statementAlwaysReaching,
} from "../../analysis/index.ts";
import { accessedName, accessOn, callOf, isDiscarded, writeTo } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { walk } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import type { Helper } from "./helper-set.ts";
import type { PatchedFunction } from "./patches.ts";

export type HelperCallee = Helper | PatchedFunction;

export interface HelperCall {
  readonly node: Access;
  readonly callee: HelperCallee;
  /** The function whose `this` or `super` is the receiver. */
  readonly within: HelperCallee | undefined;
  /** `undefined` if no call can stand in for the use. */
  readonly form: CallForm | undefined;
  /** `find()?.name` needs its receiver twice, so that goes into a constant above this statement. */
  readonly holdsReceiverAbove: ts.Statement | undefined;
}

type CallForm =
  /** `box.paint(red)` and `box.paint.bind(box)` */
  | { readonly kind: "call" | "bind"; readonly call: ts.CallExpression }
  /** `box.area` */
  | { readonly kind: "get" }
  /** `box.area = 1`, and `box.area += 1` with the `operator` "+" */
  | { readonly kind: "set"; readonly assignment: ts.BinaryExpression; readonly operator: string };

export function helperCallOf(
  node: Access,
  callee: HelperCallee,
  within: HelperCallee | undefined,
  project: Project,
): HelperCall {
  const form = callFormOf(node, callee, project);
  return { node, callee, within, form, holdsReceiverAbove: statementToHoldAbove(node, project) };
}

/** Which kinds of declaration the callee has. */
export function partsOfCallee(callee: HelperCallee) {
  const members = callee.kind === "helper" ? callee.movable : [];
  return {
    isMethod: callee.kind !== "helper" || members.some(ts.isMethodDeclaration),
    hasGetter: members.some(ts.isGetAccessor),
    hasSetter: members.some(ts.isSetAccessor),
  };
}

function callFormOf(node: Access, callee: HelperCallee, project: Project): CallForm | undefined {
  const { isMethod, hasGetter, hasSetter } = partsOfCallee(callee);
  const write = writeTo(node)?.node;
  if (write) {
    if (!hasSetter || !ts.isBinaryExpression(write) || !isDiscarded(write)) return undefined;
    const operator = write.operatorToken.getText().slice(0, -1);
    // `??=`, `||=` and `&&=` do not always run the setter.
    const canUpdate =
      hasGetter && isRepeatable(node.expression, project) && !/[&|?]{2}/.test(operator);
    return !operator || canUpdate ? { kind: "set", assignment: write, operator } : undefined;
  }
  const call = callOf(node);
  if (!isMethod) return hasGetter && !call ? { kind: "get" } : undefined;
  if (call) return { kind: "call", call };

  const outer = accessOn(node);
  const bind = outer && accessedName(outer) === "bind" ? callOf(outer) : undefined;
  const self = bind?.arguments[0];
  const isBoundToReceiver =
    self?.getText() === node.expression.getText() && isRepeatable(self, project);
  return bind && isBoundToReceiver ? { kind: "bind", call: bind } : undefined;
}

/** For the `a?.b.c` in `a?.b.c().d`: the `a` that is tested, and the whole chain that is skipped. */
export function optionalChainAround(
  node: Access,
): { tested: ts.Expression; chain: ts.Expression } | undefined {
  if (!ts.isOptionalChain(node)) return undefined;
  let root: ts.OptionalChain = node;
  while (
    (ts.isNonNullExpression(root) || !root.questionDotToken) &&
    ts.isOptionalChain(root.expression)
  )
    root = root.expression;
  let chain: ts.Expression = node;
  while (ts.isOptionalChain(chain.parent) && chain.parent.expression === chain)
    chain = chain.parent;
  return { tested: root.expression, chain };
}

function statementToHoldAbove(node: Access, project: Project): ts.Statement | undefined {
  if (!node.questionDotToken || isRepeatable(node.expression, project)) return undefined;
  const statement = statementAlwaysReaching(node);
  return statement && !ts.isWhileStatement(statement) && runsFirst(node, statement, project)
    ? statement
    : undefined;
}

/** Whether the statement reads nothing but constants and callees before it comes to the node. */
function runsFirst(node: ts.Node, statement: ts.Statement, project: Project): boolean {
  let isFirst = true;
  walk(statement, (one) => {
    if (one.end > node.pos || !ts.isExpression(one))
      return one.pos < node.pos && !ts.isTypeNode(one);
    const named = ts.isPropertyAccessExpression(one) && callOf(one) ? one.expression : one;
    const binding = namedBinding(named, project);
    const isDeclared = ts.isVariableDeclaration(one.parent) && one.parent.name === one;
    const isSteady =
      ts.isIdentifier(named) &&
      (isPlatformName(named, project) || (!!binding && isConstant(binding, project)));
    isFirst &&= isDeclared || isSteady || ts.isLiteralExpression(one);
    return false;
  });
  return isFirst;
}
