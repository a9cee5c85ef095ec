// What one piece of code calls itself: a step of the call graph.
import ts from "typescript";
import {
  accessedName,
  alternativesOf,
  declaredName,
  isAccess,
  isFunction,
  isInvocation,
  isStatic,
} from "../../ast/ts/bound-syntax.ts";
import { walk } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode } from "../program/bindings.ts";
import { modelOf, operandsOf } from "../program/models.ts";
import { linkAt, targetOf } from "../program/modules.ts";
import { membersNamed } from "../program/names.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { lineageOf } from "../value-flow/hierarchy.ts";
import { originsOf } from "../value-flow/origins.ts";
import { isSuspension, loopCallOf } from "./sequence.ts";

/** A way in which code that the call graph does not list may come to run. */
export type Opening =
  /** A value is used in a way that may run its iterator, its `toString` or a Proxy's trap. */
  | "implicit"
  /** A member is used without its name, so any accessor may run. */
  | "computed"
  /** A dependency is called, which may call whatever it was ever given. */
  | "dependency"
  /** A callee cannot be determined. */
  | "unknown"
  /** An `await` or `yield` lets any code run. */
  | "suspension";

export interface DirectCalls {
  /** Functions, field initialisers, and the files that `require` loads. */
  readonly code: readonly ts.Node[];
  readonly openings: ReadonlySet<Opening>;
}

/** Visits what evaluating `root` evaluates, and not the functions that it only makes. */
export function walkEvaluated(root: ts.Node, visit: (node: ts.Node) => void): void {
  walk(root, (node) => {
    if (ts.isTypeNode(node)) return ts.isExpressionWithTypeArguments(node);
    const isDeferred = isFunction(node)
      ? !loopCallOf(node)
      : ts.isPropertyDeclaration(node) && !isStatic(node);
    if (node !== root && isDeferred) return false;
    visit(node);
    return true;
  });
}

export const directCallsOf = memo((root: ts.Node, project: Project): DirectCalls => {
  const code: ts.Node[] = [];
  const openings = new Set<Opening>();
  const call = (callee: ts.Expression) => {
    const { functions, unseen } = calleesOf(callee, project);
    code.push(...functions);
    if (unseen) openings.add(unseen);
  };
  walkEvaluated(root, (node) => {
    if (isSuspension(node)) openings.add("suspension");
    if (mayRunImplicitly(node)) openings.add("implicit");
    if (isAccess(node) && accessedName(node) === undefined) openings.add("computed");
    if (ts.isTaggedTemplateExpression(node)) call(node.tag);
    else if (ts.isJsxOpeningLikeElement(node) || (ts.isDecorator(node) && node.parent !== root))
      openings.add("dependency");
    else if (isAccess(node)) code.push(...accessorsNamed(accessedName(node), project));
    else if (ts.isBindingElement(node))
      code.push(...accessorsNamed(declaredName(node.propertyName ?? node.name), project));
    if (!isInvocation(node)) return;

    const link = linkAt(node);
    const loaded = link?.kind === "require" ? targetOf(link, project) : undefined;
    const model = modelOf(node, project);
    if (loaded && isOwnCode(loaded, project)) code.push(loaded);
    else if (!model) {
      call(node.expression);
      if (ts.isNewExpression(node)) code.push(...initialisersRunBy(node, project));
    } else {
      openings.add(
        model.mutates?.includes(0) || model.returns === "unknown" ? "computed" : "implicit",
      );
      for (const index of model.calls ?? []) operandsOf(node, index).forEach(call);
    }
  });
  return { code, openings };
});

function mayRunImplicitly(node: ts.Node): boolean {
  return (
    isAccess(node) ||
    ts.isForOfStatement(node) ||
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isArrayBindingPattern(node) ||
    ts.isTemplateSpan(node) ||
    (ts.isBinaryExpression(node) && alternativesOf(node).length === 0)
  );
}

function accessorsNamed(name: string | undefined, project: Project): ts.Node[] {
  return name === undefined ? [] : membersNamed(name, project).filter(ts.isAccessor);
}

function initialisersRunBy({ expression }: ts.NewExpression, project: Project): ts.Node[] {
  return originsOf(expression, project)
    .flatMap((origin) => (origin.kind === "class" ? lineageOf(origin.node, project) : []))
    .flatMap(({ members }) => members)
    .filter((member) => ts.isPropertyDeclaration(member) && !isStatic(member));
}
