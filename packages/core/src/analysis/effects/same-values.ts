// Whether two spellings lead to one value, or to one member of one object.
import ts from "typescript";
import { accessedName, isAccess, statementsOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { isConstant, namedBinding } from "../program/bindings.ts";
import { builtInName } from "../program/external-names.ts";
import { isSamePlace } from "./places.ts";
import { isRepeatable } from "./purity.ts";
import { isStillThere, isUnchangedSince } from "./unmoved.ts";

/** Both are read in `moment`, before it writes anything. */
export function isSameValue(
  first: ts.Expression,
  second: ts.Expression,
  moment: ts.Node,
  project: Project,
): boolean {
  const one = sourceOf(unwrap(first), moment, project);
  const other = sourceOf(unwrap(second), moment, project);
  return isAccess(one) ? isSameSlot(one, other, moment, project) : isSamePlace(one, other, project);
}

/** The same member of the same object, with no getter on the way. */
export function isSameSlot(
  first: ts.Expression,
  second: ts.Expression,
  moment: ts.Node,
  project: Project,
): boolean {
  const [one, other] = [unwrap(first), unwrap(second)];
  if (!isAccess(one) || !isAccess(other)) return false;
  const isSameKey =
    ts.isElementAccessExpression(one) && accessedName(one) === undefined
      ? ts.isElementAccessExpression(other) &&
        isSamePlace(one.argumentExpression, other.argumentExpression, project)
      : accessedName(one) === accessedName(other);
  return (
    isSameKey &&
    [one, other].some((place) => isRepeatable(place, project)) &&
    isSameValue(one.expression, other.expression, moment, project)
  );
}

/** What an alias was read from, or what the last item of a list was pushed as, if that still holds. */
function sourceOf(node: ts.Expression, moment: ts.Node, project: Project): ts.Expression {
  const alias = namedBinding(node, project);
  if (!alias) return pushedAs(node, moment, project) ?? node;
  const isPlain =
    ts.isVariableDeclaration(alias) && ts.isIdentifier(alias.name) && alias.end <= node.pos;
  const source = isPlain && alias.initializer && unwrap(alias.initializer);
  if (!source || !isAccess(source) || !isConstant(alias, project)) return node;
  return isStillThere(source.expression, accessedName(source), alias, moment, project, source)
    ? source
    : node;
}

/** `row`, for `rows[rows.length - 1]` below `rows.push(row)`. */
function pushedAs(
  node: ts.Expression,
  moment: ts.Node,
  project: Project,
): ts.Expression | undefined {
  if (!ts.isElementAccessExpression(node)) return undefined;
  const { expression: list, argumentExpression: index } = node;
  const isOfList = (one: ts.Expression, name: string) =>
    isAccess(one) && accessedName(one) === name && isSamePlace(one.expression, list, project);
  const isLast =
    ts.isBinaryExpression(index) &&
    index.operatorToken.kind === ts.SyntaxKind.MinusToken &&
    index.right.getText() === "1" &&
    isOfList(index.left, "length");
  if (!isLast || !project.checker.isArrayType(project.checker.getTypeAtLocation(list)))
    return undefined;
  for (let inner = moment; !ts.isSourceFile(inner); inner = inner.parent) {
    for (const statement of statementsOf(inner.parent) ?? []) {
      const call = ts.isExpressionStatement(statement) && statement.expression;
      const isPush = call && ts.isCallExpression(call) && isOfList(call.expression, "push");
      const last = isPush && statement.end <= inner.pos && call.arguments.at(-1);
      if (!last || !isUnchangedSince(list, statement, moment, project)) continue;
      const value = withoutSwap(unwrap(last), project);
      const binding = namedBinding(value, project);
      return binding && isConstant(binding, project) ? value : undefined;
    }
  }
  return undefined;
}

/** `Object.setPrototypeOf` returns its object. */
function withoutSwap(node: ts.Expression, project: Project): ts.Expression {
  const isSwap =
    ts.isCallExpression(node) && builtInName(node.expression, project) === "Object.setPrototypeOf";
  const [object = node] = isSwap ? node.arguments : [];
  return unwrap(object);
}
