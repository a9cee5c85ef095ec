// Follows a value that an Observable, an emitter or a context holds for its subscribers.
import ts from "typescript";
import {
  accessedName,
  callOf,
  isAccess,
  isInvocation,
  unwrap,
  writeTo,
} from "../../../ast/ts/bound-syntax.ts";
import type { Access, Invocation } from "../../../ast/ts/expressions.ts";
import { isJsxTag } from "../../../ast/ts/jsx.ts";
import { quoted } from "../../../ast/ts/tree.ts";
import type { Path } from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import type { FunctionModel } from "../../../platform/function-model.ts";
import { EMITTER_TYPES } from "../../../platform/library-functions.ts";
import { CONTEXT } from "../../../platform/react-functions.ts";
import { CURRENT_VALUE } from "../../../platform/rxjs-functions.ts";
import { isOwnCode } from "../../program/bindings.ts";
import { externalName } from "../../program/external-names.ts";
import { declaringTypeOf, modelNamed, rowOf } from "../../program/models.ts";
import { classNamedBy, foreignBaseOf } from "../hierarchy.ts";
import type { Origin } from "../origin.ts";
import { isVague } from "../receiver-types.ts";
import type { Walker } from "../walker.ts";
import { usesOnReturn } from "./handed-back.ts";
import { followOperand } from "./modelled-calls.ts";

/** The receiver of `access` emits what holds the value. The library's other members may show it. */
export function followEmitterMember(walker: Walker, access: Access, path: Path): void {
  const { project } = walker;
  const name = accessedName(access);
  const call = callOf(access);
  // A subclass's own members have `this` followed already.
  const declared = project.checker.getSymbolAtLocation(access)?.declarations ?? [];
  if (declared.length > 0 && declared.every((one) => isOwnCode(one, project))) return;
  if (writeTo(access) ?? (name === CONTEXT.provider && isJsxTag(access))) return;
  if (name === CURRENT_VALUE && !call) {
    walker.follow(access, path.slice(1));
    return;
  }
  const model = call && emitterMethodOf(call, project);
  if (call && model) {
    walker.emitterCalls.add(call);
    if (followOperand(walker, call, model, "this", path)) return;
  }
  // <Theme.Consumer> calls the project's own function.
  walker.escape(
    access,
    isJsxTag(access) ? "unknown" : "dependency",
    `is used in ${quoted(access)}`,
    path,
    {
      usesOnReturn: () => (call ? usesOnReturn(call, access.expression, path, project) : []),
    },
  );
}

/** The row for a call whose receiver is known to emit, also where its type is missing. */
export function emitterMethodOf(call: Invocation, project: Project): FunctionModel | undefined {
  const callee = unwrap(call.expression);
  if (!isAccess(callee)) return undefined;
  const declared = declaringTypeOf(callee, project);
  const isUntyped = isVague(project.checker.getTypeAtLocation(callee.expression));
  return EMITTER_TYPES.filter((type) => isUntyped || type === declared)
    .map((type) => modelNamed(`${type}#${accessedName(callee) ?? ""}`, call, project))
    .find(Boolean);
}

/** Whether nothing listens to it but what the program adds, as something does to a socket. */
export function isBareEmitter({ kind, node }: Origin, project: Project): boolean {
  if (kind === "made" && isInvocation(node) && rowOf(node, project)) return true;
  const maker =
    kind === "made" && ts.isNewExpression(node) ? classNamedBy(node.expression, project) : node;
  const base =
    maker && ts.isClassLike(maker) && isOwnCode(maker, project) && foreignBaseOf(maker, project);
  return !!base && !!modelNamed(externalName(base.node, project) ?? "")?.isOpen;
}
