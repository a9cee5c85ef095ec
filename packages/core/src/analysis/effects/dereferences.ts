// Whether a program could get by with a value that is not the object, or the plain list, it expects.
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import {
  accessOn,
  enclosingFunction,
  isAsync,
  isInTry,
  statementsOf,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { contains } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { type Binding, referencesTo } from "../program/bindings.ts";
import type { ClassNode } from "../program/classes.ts";
import { callersOf } from "../value-flow/callers.ts";
import { assigneeOf } from "../value-flow/nullness.ts";
import { originsOf } from "../value-flow/origins.ts";
import type { Flow } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";
import { statementAlwaysReaching } from "./order.ts";

/** Whether a member is read from the value before anything else happens, so that `null` throws. */
export function isReadAtOnce(
  node: ts.Expression,
  project: Project,
  seen = new Set<ts.Node>(),
): boolean {
  const { parent } = wrapped(node);
  const access = accessOn(node);
  if (access) return !access.questionDotToken;
  if (ts.isAwaitExpression(parent)) return isReadAtOnce(parent, project, seen);
  const isReadBelow = (variable: Binding, statement: ts.Node) => {
    const siblings: readonly ts.Node[] = statementsOf(statement.parent) ?? [];
    const next = siblings[siblings.indexOf(statement) + 1];
    const names = next ? referencesTo(variable, project) : [];
    const first = names.find((name) => next && contains(next, name));
    return !!first && statementAlwaysReaching(first) === next && isReadAtOnce(first, project, seen);
  };
  if (ts.isVariableDeclaration(parent))
    return !ts.isIdentifier(parent.name) || isReadBelow(parent, parent.parent.parent);
  const assignee = assigneeOf(node, project);
  if (assignee && ts.isExpressionStatement(parent.parent))
    return isReadBelow(assignee, parent.parent);
  const isResult = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  const code = isResult && !isInTry(node) ? enclosingFunction(node) : undefined;
  if (!code || seen.has(code)) return false;
  const { calls, callbacks, escapes } = callersOf(code, project);
  const isAwaited = (call: ts.Expression) => ts.isAwaitExpression(wrapped(call).parent);
  return (
    calls.length > 0 &&
    callbacks.length + escapes.length === 0 &&
    calls.every(
      ({ node: call }) =>
        ts.isCallExpression(call) &&
        (!isAsync(code) || isAwaited(call)) &&
        isReadAtOnce(call, project, new Set([...seen, code])),
    )
  );
}

/** Whether some use could tell a primitive or an array from an object with the same properties. */
export function seesKindOfValue({ uses }: Flow, owner: ClassNode, project: Project): boolean {
  const type = project.checker.getTypeAtLocation(owner);
  return uses.some((use) =>
    use.kind === "call"
      ? use.name === undefined || !type.getProperty(use.name)
      : use.kind === "escape" || (use.kind === "observe" && use.aspect !== "awaited"),
  );
}

/** `rows.total = 9`: a list of the same items would lack it. The search ends at `until`. */
export function namedPropertyOf(
  list: ts.Expression,
  project: Project,
  until?: ts.Node,
): ts.Node | undefined {
  const isIndex = (access: Access) =>
    ts.isElementAccessExpression(access) &&
    isTypeFlagSet(
      project.checker.getTypeAtLocation(access.argumentExpression),
      ts.TypeFlags.NumberLike,
    );
  const made = originsOf(list, project).filter((origin) => origin.kind === "made");
  return flowOf(made, project, [], (node) => node !== until).uses.find((use) =>
    use.kind === "write"
      ? use.name !== "length" && !isIndex(use.node)
      : use.kind === "observe" && use.aspect === "reshaped",
  )?.node;
}
