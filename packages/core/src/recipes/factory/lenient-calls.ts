// The call of a factory on data, or on a list of it, that may be absent.
import ts from "typescript";
import { type ClassNode, isRepeatable } from "../../analysis/index.ts";
import { isNullable, replaceWithOperation } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, asReceiver, code, withParentheses } from "../../edits/code.ts";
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
  // The parameter is not `readonly`, since `Array.isArray` would not narrow that.
  const item =
    checker.isArrayLikeType(type) && type.getProperty("push") && type.getNumberIndexType();
  return !!item && fitsParameter(item, false, project);
}

function present(type: ts.Type, { checker }: Project): ts.Type {
  return isNullable(type) ? checker.getNonNullableType(type) : type;
}

function kindOfWhole({ kind, isList }: LenientCall) {
  return isList ? (`${kind}-list` as const) : kind;
}

/** Data that can be read twice keeps the `null` in its type without a second factory. */
function inPlace(call: LenientCall, data: Code, project: Project): Code | undefined {
  const { isList, type, at } = call;
  const isOptional =
    styleOf(at).typed && isNullable(type) && fitsParameter(present(type, project), isList, project);
  return isOptional ? code`${data} && ${call.calleeOf(kindOfWhole(call))}(${data})` : undefined;
}

/** `receiver` is the data as the left side of an `as`. */
function byFactory(call: LenientCall, data: Code, receiver: Code, project: Project): Code {
  const { isList, type, at } = call;
  const whole = kindOfWhole(call);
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
  const { at } = call;
  const isName = ts.isLeftHandSideExpression(asArgument(data)) && isRepeatable(data, project);
  const written = isName && inPlace(call, asArgument(data), project);
  if (written) return replaceWithOperation(at, written);
  const made = byFactory(call, asArgument(data), asReceiver(data), project);
  return wider && !keepsAbsence(call, project)
    ? replaceWithOperation(at, code`${made} as ${wider}`)
    : replace(withParentheses(at), made);
}
