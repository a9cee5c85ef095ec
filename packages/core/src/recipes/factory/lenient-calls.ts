// The call of a factory on data, or on a list of it, that may be absent.
import ts from "typescript";
import { type ClassNode, isRepeatable } from "../../analysis/index.ts";
import { isNullable, replaceWithOperation } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, asReceiver, code, withParentheses } from "../../edits/code.ts";
import { freshName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { isAny } from "./data.ts";
import type { FactoryKind, LenientKind } from "./kinds.ts";

export interface LenientCall {
  readonly kind: LenientKind;
  readonly owner: ClassNode;
  readonly isList: boolean;
  /** The type of the data. */
  readonly type: ts.Type;
  readonly at: ts.Expression;
  /** Adds the factory, unless the class has it. */
  calleeOf(kind: FactoryKind): Code;
}

/** The type fits a parameter `object`, or `object[]` for a list. */
export function fitsParameter(type: ts.Type, isList: boolean, project: Project): boolean {
  const { checker } = project;
  if (isAny(type) || !isList)
    return checker.isTypeAssignableTo(type, checker.getNonPrimitiveType());
  const item = itemOf(type, project);
  return !!item && fitsParameter(item, false, project);
}

/** Of an array that is not `readonly`, which `Array.isArray` would not tell from other values. */
function itemOf(type: ts.Type, { checker }: Project): ts.Type | undefined {
  const isArray = checker.isArrayLikeType(type) && type.getProperty("push");
  return isArray ? type.getNumberIndexType() : undefined;
}

function present(type: ts.Type, { checker }: Project): ts.Type {
  return isNullable(type) ? checker.getNonNullableType(type) : type;
}

/** For data that can be read more than once, and whose type says enough. It needs no second factory. */
function inPlace(call: LenientCall, data: Code, project: Project): Code | undefined {
  const { kind, isList, type, at } = call;
  const { typed, parameter } = styleOf(at);
  const value = present(type, project);
  if (!isList) {
    const isOptional = typed && value !== type && fitsParameter(value, false, project);
    return isOptional ? code`${data} && ${call.calleeOf(kind)}(${data})` : undefined;
  }
  const item = itemOf(value, project);
  if (!item || !fitsParameter(present(item, project), false, project)) return undefined;
  const name = typeof data === "string" ? "item" : freshName(at, "item");
  const test = typed && isNullable(item) ? `${name} && ` : "";
  const items = code`${data}.map(${parameter(name)} => ${test}${call.calleeOf(kind)}(${name}))`;
  return code`Array.isArray(${data}) ? ${items} : ${data}`;
}

/** `receiver` is the data as the left side of an `as`. */
function byFactory(call: LenientCall, data: Code, receiver: Code, project: Project): Code {
  const { kind, isList, type, at } = call;
  const whole = isList ? (`${kind}-list` as const) : kind;
  if (!styleOf(at).typed || whole === "guarded" || fitsParameter(type, isList, project))
    return code`${call.calleeOf(whole)}(${data})`;
  return keepsAbsence(call, project)
    ? code`${call.calleeOf(`${whole}-optional`)}(${data})`
    : code`${call.calleeOf(whole)}(${receiver} as object${isList ? "[]" : ""})`;
}

/** Whether the type of the result has the `null` or `undefined` that the data's type has. */
function keepsAbsence({ kind, owner, isList, type }: LenientCall, project: Project): boolean {
  return (
    isNullable(type) &&
    (isList || kind !== "guarded") &&
    styleOf(owner).typed &&
    !owner.typeParameters &&
    fitsParameter(present(type, project), isList, project)
  );
}

/** The result of a callback whose parameter `name` is the data. */
export function lenientResultOf(call: LenientCall, name: string, project: Project): Code {
  return inPlace(call, name, project) ?? byFactory(call, name, name, project);
}

/** Replaces `call.at`. The claim was of the type `wider`, if that has `null` or `undefined` in it. */
export function lenientEditOf(
  call: LenientCall,
  data: ts.Expression,
  wider: Code | undefined,
  project: Project,
): Edit {
  const { at, type } = call;
  const isName = ts.isLeftHandSideExpression(asArgument(data)) && isRepeatable(data, project);
  const written =
    isName && (!wider || isNullable(type)) ? inPlace(call, asArgument(data), project) : undefined;
  if (written) return replaceWithOperation(at, written);
  const made = byFactory(call, asArgument(data), asReceiver(data), project);
  return wider && !keepsAbsence(call, project)
    ? replaceWithOperation(at, code`${made} as ${wider}`)
    : replace(withParentheses(at), made);
}
