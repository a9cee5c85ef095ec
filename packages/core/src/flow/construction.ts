// Whether it matters when a constructor runs.
import ts from "typescript";
import type { Project } from "../project.ts";
import {
  isAccess,
  isAssignment,
  isInvocation,
  isSuper,
  isThis,
  unwrap,
} from "../syntax/expressions.ts";
import { isFunction, isStatic } from "../syntax/functions.ts";
import { contains, walk } from "../syntax/tree.ts";
import { bindingOf, isConstant, isInType, isOwnCode, isReference } from "./bindings.ts";
import { builtInName } from "./builtins.ts";
import { foreignBaseOf, lineageOf, type ClassNode } from "./classes.ts";
import { effectIn } from "./effects.ts";

/** Whether `made` can be evaluated after `others`, where it came before them. */
export function canConstructLater(
  made: ts.NewExpression,
  owner: ClassNode,
  others: readonly ts.Expression[],
  project: Project,
): boolean {
  const list: readonly ts.Expression[] = made.arguments ?? [];
  const isFixed = (node: ts.Expression) => readsNothingThatChanges(node, project);
  if (others.every((one) => isFixed(one) && !effectIn(one, project))) return true;
  if (list.some((one) => effectIn(one, project)) || foreignBaseOf(owner, project)) return false;
  const parts = lineageOf(owner, project)
    .flatMap(({ members }) => members)
    .filter(
      (one) =>
        ts.isConstructorDeclaration(one) || (ts.isPropertyDeclaration(one) && !isStatic(one)),
    );
  if (!parts.every((part) => onlyFillsThis(part, project))) return false;
  return (
    others.every((one) => onlyFillsThis(one, project)) ||
    (list.every(isFixed) && parts.every((part) => readsNothingThatChanges(part, project)))
  );
}

function evaluatedIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  walk(root, (node) => {
    const isSkipped =
      node !== root && (isFunction(node) || ts.isTypeNode(node) || ts.isDecorator(node));
    if (!isSkipped) nodes.push(node);
    return !isSkipped;
  });
  return nodes;
}

const CHANGES_NOTHING =
  /^(?:Date(?:\.now)?|Map|Set|Array|Number|String|JSON\.\w+|Object\.(?:keys|values|entries))$/;

function onlyFillsThis(root: ts.Node, project: Project): boolean {
  return evaluatedIn(root).every((node) => {
    if (isInvocation(node))
      return (
        isSuper(node.expression) ||
        CHANGES_NOTHING.test(builtInName(node.expression, project) ?? "")
      );
    if (isAssignment(node)) {
      const target = unwrap(node.left);
      return isAccess(target) && isThis(target.expression) && !ts.isExpression(root);
    }
    const isStep = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
    const acts =
      isStep ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isDeleteExpression(node) ||
      ts.isThrowStatement(node) ||
      ts.isTaggedTemplateExpression(node);
    return !acts || effectIn(node, project) !== node;
  });
}

/** Only constants and its own locals, and no member of anything but an enum or `this`. */
function readsNothingThatChanges(root: ts.Node, project: Project): boolean {
  return evaluatedIn(root).every((node) => {
    if (isAccess(node) && ts.isExpression(root)) return false;
    if (!ts.isIdentifier(node) || !isReference(node) || isInType(node)) return true;
    const binding = bindingOf(node, project);
    if (!binding || !isOwnCode(binding, project) || contains(root, binding)) return true;
    const isEnum = project.checker.getTypeAtLocation(node.parent).flags & ts.TypeFlags.EnumLike;
    return isConstant(binding, project) && (!isAccess(node.parent) || isEnum !== 0);
  });
}
