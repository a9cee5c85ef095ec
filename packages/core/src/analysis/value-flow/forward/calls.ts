// Follows a value that is called, or passed to a call.
import ts from "typescript";
import {
  accessedName,
  argumentsObjectIn,
  isAccess,
  isDecorated,
  parametersOf,
  unwrap,
} from "../../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../../ast/ts/functions.ts";
import { quoted } from "../../../ast/ts/tree.ts";
import { ITEM, type Path, RESULT } from "../../../model/path.ts";
import { coversPosition } from "../../../platform/function-model.ts";
import { COMPOSER } from "../../../platform/rxjs-functions.ts";
import { THIS_BINDERS } from "../../../platform/subclassing.ts";
import { externalName } from "../../program/external-names.ts";
import { isContainerMember, modelNamed, rowOf } from "../../program/models.ts";
import { type Callees, calleesOf } from "../callees.ts";
import { flowOf } from "../uses.ts";
import type { Walker } from "../walker.ts";
import { emitterMethodOf } from "./emitters.ts";
import { usesOnReturn } from "./handed-back.ts";
import { followOperand, followSuppliedFunction } from "./modelled-calls.ts";
import { followAsThisIn, followThisArgument } from "./receivers.ts";
import { followName } from "./stores.ts";

export function followInvocation(walker: Walker, call: Invocation, [step, ...rest]: Path): void {
  if (!step) walker.uses.push({ kind: "invoke", node: call, as: "callee" });
  else if (step.kind === "result") walker.follow(call, rest);
}

export function followArgument(
  walker: Walker,
  call: Invocation,
  argument: ts.Expression,
  path: Path,
): void {
  const { project } = walker;
  const list: readonly ts.Expression[] = call.arguments ?? [];
  const index = list.indexOf(argument);
  const callee = unwrap(call.expression);
  // An operator identifies the `pipe` that it is given to, as a stream does its own methods.
  const isOperator =
    path[0]?.kind === "result" &&
    path[1]?.kind === "emitted" &&
    isAccess(callee) &&
    accessedName(callee) === COMPOSER;
  const isEmitters = isOperator || walker.emitterCalls.has(call);
  const model = rowOf(call, project) ?? (isEmitters ? emitterMethodOf(call, project) : undefined);
  if (model && followOperand(walker, call, model, index, path)) return;
  if (ts.isCallExpression(call) && isAccess(callee)) {
    const name = accessedName(callee) ?? "";
    if (THIS_BINDERS.has(name)) {
      const callees = calleesOf(callee.expression, project);
      if (index === 0 && (path.length === 0 || path[0]?.kind === "field")) {
        for (const code of callees.functions) {
          if (path.length === 0) followThisArgument(walker, call, code);
          else followAsThisIn(walker, code, path);
        }
        escapeUnseen(walker, call, callees, path);
      } else if (name === "call" && index > 0)
        followParameter(walker, call, callee.expression, index - 1, path);
      else walker.escape(call, "unknown", `is passed to ${quoted(callee)}`, path);
      return;
    }
    // list.splice(...args): the value may stay in the project, and the row does not say where.
    if (!model && isContainerMember(callee, project)) {
      walker.escape(call, "unknown", `is passed to ${quoted(callee)}`, path);
      return;
    }
  }
  // From a spread on, an argument may land in any later parameter.
  const spread = list.findIndex(ts.isSpreadElement);
  const isShifted = spread >= 0 && spread <= index;
  const callees = calleesOf(call.expression, project);
  for (const code of callees.functions)
    enterParameter(walker, code, isShifted ? spread : index, isShifted, path);
  const isSupplied =
    callees.unseen === "dependency" &&
    !isShifted &&
    followSuppliedFunction(walker, call, call.expression, index, path);
  if (isSupplied || !callees.unseen) return;
  walker.escape(call, callees.unseen, `is passed to ${quoted(call.expression)}`, path, {
    usesOnReturn: () => usesOnReturn(call, argument, path, project),
  });
}

/** `call` hands the value to `callback` as its argument number `index`. */
export function followParameter(
  walker: Walker,
  call: Invocation,
  callback: ts.Expression,
  index: number,
  path: Path,
): void {
  const { ignores } = modelNamed(externalName(callback, walker.project) ?? "") ?? {};
  if (ignores?.some((one) => coversPosition(one, index))) return;
  const callees = calleesOf(callback, walker.project);
  for (const code of callees.functions) enterParameter(walker, code, index, false, path);
  if (callees.unseen !== "dependency") escapeUnseen(walker, call, callees, path);
  else if (!followSuppliedFunction(walker, call, callback, index, path)) {
    // An operator without a row may hand on what it is given.
    const handedOn = () =>
      flowOf([{ node: callback, path: [RESULT, ...path] }], walker.project).uses;
    const isStream = path[0]?.kind === "emitted";
    walker.escape(
      call,
      "dependency",
      `is passed to ${quoted(isStream ? callback : call.expression)}`,
      path,
      {
        usesOnReturn: () => (isStream ? handedOn().filter(({ kind }) => kind !== "escape") : []),
      },
    );
  }
}

export function enterParameter(
  walker: Walker,
  code: FunctionNode,
  index: number,
  orLater: boolean,
  path: Path,
): void {
  const list = argumentsObjectIn(code);
  if (list) walker.escape(list, "unknown", "is reached through `arguments`", path);
  if (isDecorated(code)) walker.escape(code, "dependency", "is passed to a decorated method", path);
  for (const [position, parameter] of parametersOf(code).entries()) {
    if (parameter.dotDotDotToken) {
      if (position <= index || orLater) followName(walker, parameter, [ITEM, ...path]);
    } else if (position === index || (orLater && position > index))
      followName(walker, parameter, path);
  }
}

function escapeUnseen(walker: Walker, call: Invocation, { unseen }: Callees, path: Path): void {
  if (unseen) walker.escape(call, unseen, `is passed to ${quoted(call.expression)}`, path);
}
