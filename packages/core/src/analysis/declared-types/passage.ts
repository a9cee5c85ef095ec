// Where a cast's result is used, past the variables and results that only hand it on.
import ts from "typescript";
import { enclosingFunction, isAsync, isFunction } from "../../ast/ts/bound-syntax.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { classOfType } from "../program/classes.ts";
import { isForTestsOnly } from "../program/test-files.ts";
import { goesOutOfSight } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";
import { declaredTypeNodeOf, typeNodesAt, typesAt } from "./annotations.ts";

export interface Passage {
  /** The uses that take the value as the cast's type. */
  readonly reads: readonly ts.Expression[];
  /** Those where it has another: `owner` in `if (owner.isPlayer()) owner.score`. */
  readonly retyped: readonly ts.Expression[];
  /** The written types on the way that repeat the cast's, each as the parts of its union. */
  readonly places: readonly ts.TypeNode[][];
  /** No use is hidden in code that cannot be read. */
  readonly isInSight: boolean;
}

export const passageOf = memo((site: WrittenCastSite, project: Project): Passage => {
  const { checker } = project;
  const claimed = targetTypeOf(site, project);
  const isClaimed = (type: ts.Type) => site.classes.some((one) => one === classOfType(type));
  const isOpen = (part: ts.TypeNode) =>
    isClaimed(checker.getTypeFromTypeNode(part)) && !isForTestsOnly(site.node, part, project);
  /** The parts of the holder's written type, if the value goes on from it as what the cast says. */
  const partsTaking = (node: ts.Expression, holder: ts.Node) => {
    const written = declaredTypeNodeOf(holder, project);
    if (written) {
      const parts = typeNodesAt(
        written,
        isFunction(holder) && isAsync(holder) ? ["resolved"] : [],
        project,
      );
      return parts?.every(isOpen) ? parts : undefined;
    }
    // A callback's result, where its taker asks for another class.
    const wanted = checker.getContextualType(node);
    const asked = (wanted && typesAt(wanted, [], project)) ?? [];
    return asked.some((one) => classOfType(one) && !isClaimed(one)) ? undefined : [];
  };

  const reads: ts.Expression[] = [];
  const retyped: ts.Expression[] = [];
  const places: ts.TypeNode[][] = [];
  const { uses } = flowOf([{ node: site.node }], project, [], (node, path) => {
    if (path.length > 0 || isPassedUp(node)) return true;
    const isRetyped = checker.getNonNullableType(checker.getTypeAtLocation(node)) !== claimed;
    const holder = isRetyped ? undefined : holderOf(node);
    const parts = holder && partsTaking(node, holder);
    if (!parts) (isRetyped ? retyped : reads).push(node);
    else if (parts.length > 0) places.push(parts);
    return !!parts;
  });
  return { reads, retyped, places, isInSight: !uses.some(goesOutOfSight) };
});

export function targetTypeOf({ type }: WrittenCastSite, { checker }: Project): ts.Type {
  return checker.getNonNullableType(checker.getTypeFromTypeNode(type));
}

/** `(node)`, `node!`, `flag ? node : other` */
function isPassedUp(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  return ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent);
}

/** The variable that the node initialises, or the function that returns it. */
function holderOf(node: ts.Expression): ts.Node | undefined {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return ts.isIdentifier(parent.name) ? parent : undefined;
  const isResult =
    ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
  return isResult ? enclosingFunction(node) : undefined;
}
