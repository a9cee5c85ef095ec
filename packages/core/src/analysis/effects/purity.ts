// Whether evaluating code does anything that the rest of the program could notice.
import ts from "typescript";
import {
  accessedName,
  hasModifier,
  isAccess,
  isAssignment,
  isDecorated,
  isFunction,
  isInvocation,
  isStatic,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access, Invocation } from "../../ast/ts/expressions.ts";
import { walk } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import type { FunctionModel } from "../../platform/function-model.ts";
import { builtInName } from "../program/external-names.ts";
import { modelOf, operandsOf } from "../program/models.ts";
import { isExportsObject, linkAt } from "../program/modules.ts";
import { membersNamed } from "../program/names.ts";
import { isVague } from "../value-flow/receiver-types.ts";

/** The first call, write or suspension that evaluating `root` reaches. Loading a module is none. */
export function effectIn(root: ts.Node, project: Project): ts.Node | undefined {
  let effect: ts.Node | undefined;
  walk(root, (node) => {
    if (effect ?? ts.isTypeNode(node)) return !effect && ts.isExpressionWithTypeArguments(node);
    if (isEffect(node, project)) effect = node;
    return !isFunction(node) && !(ts.isPropertyDeclaration(node) && !isStatic(node));
  });
  return effect;
}

function isEffect(node: ts.Node, project: Project): boolean {
  if (isInvocation(node)) {
    if (linkAt(node)?.kind === "require") return false;
    // A method of a built-in may be missing on a value with no type, and a function that looks at
    // its argument may throw or run its code.
    const model = builtInName(node.expression, project) && modelOf(node, project);
    return !model || !isInert(node, model, project);
  }
  if (isAssignment(node)) {
    const target = unwrap(node.left);
    const owner = isAccess(target) ? target.expression : target;
    return !isExportsObject(target, project) && !isExportsObject(owner, project);
  }
  return (
    isDecorated(node) ||
    drainsIterator(node, project) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isThrowStatement(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isJsxOpeningLikeElement(node) ||
    ((ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
      writeTo(node.operand) !== undefined)
  );
}

/** A name, `this`, or a chain of plain fields on one: it can be read twice, or not at all. */
export function isRepeatable(node: ts.Expression, project: Project): boolean {
  const bare = unwrap(node);
  if (ts.isIdentifier(bare) || ts.isLiteralExpression(bare))
    return !ts.isRegularExpressionLiteral(bare);
  if (!isAccess(bare)) return bare.kind === ts.SyntaxKind.ThisKeyword;
  const key = ts.isPropertyAccessExpression(bare) ? bare.name : bare.argumentExpression;
  if (ts.isElementAccessExpression(bare) && !isRepeatable(bare.argumentExpression, project))
    return false;
  // Without a type, it may be any member of that name.
  const name = accessedName(bare);
  const declared: readonly ts.Node[] =
    project.checker.getSymbolAtLocation(key)?.declarations ??
    (name === undefined ? [] : membersNamed(name, project));
  const isOpen = name !== undefined && declared.some(leavesFormOpen);
  if (isOpen && membersNamed(name, project).some((one) => isActiveGetterOf(bare, one, project)))
    return false;
  return !declared.some(ts.isAccessor) && isRepeatable(bare.expression, project);
}

/** An interface's or an abstract property, which a getter may implement. */
function leavesFormOpen(member: ts.Node): boolean {
  return ts.isPropertySignature(member) || hasModifier(member, ts.SyntaxKind.AbstractKeyword);
}

function isActiveGetterOf({ expression }: Access, member: ts.Node, project: Project): boolean {
  const { checker } = project;
  if (!ts.isGetAccessor(member) || !member.body || !effectIn(member.body, project)) return false;
  const declared = checker.getNonNullableType(checker.getTypeAtLocation(expression));
  return checker.isTypeAssignableTo(checker.getTypeAtLocation(member.parent), declared);
}

function isInert(call: Invocation, model: FunctionModel, project: Project): boolean {
  const { world, calls, callsLater, mutates = [], observes = [], returns } = model;
  // Object.freeze({ ... })
  const isNew = (node: ts.Expression) =>
    ts.isObjectLiteralExpression(unwrap(node)) || ts.isArrayLiteralExpression(unwrap(node));
  return (
    !(world ?? calls ?? callsLater) &&
    !["plain-data", "fresh-promise", "unknown"].includes(returns ?? "") &&
    mutates.every((one) => operandsOf(call, one).every(isNew)) &&
    observes.every(({ aspect }) => aspect !== "json" && aspect !== "coerced") &&
    !drainsIterator(call, project)
  );
}

/** `[...pending]` or `Array.from(pending)`, which may use up an iterator or run a generator. */
export function drainsIterator(node: ts.Node, project: Project): boolean {
  const { checker } = project;
  const iterated = isInvocation(node)
    ? (modelOf(node, project)?.observes ?? [])
        .filter(({ aspect, of }) => aspect === "iterated" && of.length === 1)
        .flatMap(({ of }) => operandsOf(node, of[0]))
    : ts.isSpreadElement(node) || ts.isForOfStatement(node)
      ? [node.expression]
      : [];
  return iterated.some((one) => {
    const type = checker.getApparentType(checker.getTypeAtLocation(one));
    return !type.getProperty("length") && !type.getProperty("size") && !isVague(type);
  });
}
