// Data as the argument of a factory.
import ts from "typescript";
import { unwrap } from "../../ast/ts/bound-syntax.ts";
import { asArgument, asReceiver, code } from "../../edits/code.ts";
import { styleOf } from "../../edits/style.ts";
import { wantsDocTypes } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";

export function isAny({ flags }: ts.Type): boolean {
  return (flags & ts.TypeFlags.Any) !== 0;
}

/** The expression for a parameter of type `object`, which `unknown` does not fit. */
export function asData(node: ts.Expression, { checker }: Project, mayBeNull = false): Code {
  const type = checker.getTypeAtLocation(node);
  const isObject = (one: ts.Type) =>
    checker.isTypeAssignableTo(one, checker.getNonPrimitiveType()) ||
    (mayBeNull && one.flags & ts.TypeFlags.Null);
  if (!styleOf(node).typed || (type.isUnion() ? type.types : [type]).every(isObject))
    return asArgument(node);
  return code`${asReceiver(node)} as object${mayBeNull ? " | null" : ""}`;
}

/**
 * Whether a parameter `Partial<instance>` gives the verdict on each field that a cast does. Those in
 * `revived` are given their class before the call.
 */
export function fitsPartial(
  data: ts.Type,
  instance: ts.Type,
  revived: readonly (string | undefined)[],
  { checker }: Project,
): boolean {
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
  return data.getProperties().every((given) => {
    const member = instance.getProperty(given.name);
    const declaration = member?.valueDeclaration;
    if (
      !declaration ||
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
    )
      return false;
    if (revived.includes(given.name)) return true;
    const [value, wanted] = [checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(member)];
    // A cast also lets a wider value pass, which a parameter would not.
    const isRejected =
      value.flags & (StringLike | NumberLike | BooleanLike) &&
      !wanted.isUnion() &&
      !checker.isTypeAssignableTo(wanted, checker.getBaseTypeOfLiteralType(value));
    return isRejected || checker.isTypeAssignableTo(value, wanted);
  });
}

export interface Mapping {
  readonly item: string;
  /** What the item becomes. */
  readonly value: Code;
  /** Nothing around the list says what its items are, so `any` must not be the result. */
  readonly needsType: boolean;
}

/** `list.map((item) => value)`, in place of `list` and its casts. */
export function mapped(list: ts.Expression, mapping: Mapping, project: Project): Code {
  const { item, value, needsType } = mapping;
  const bare = unwrap(list);
  const type = project.checker.getTypeAtLocation(bare);
  const { typed } = styleOf(list);
  if (typed && (type.flags & ts.TypeFlags.Unknown || (isAny(type) && needsType))) {
    const cast = code`(${asReceiver(bare)} as object[])`;
    return code`${cast}.map(${styleOf(list).parameter(item)} => ${value})`;
  }
  const described = wantsDocTypes(list, project) ? `/** @type {object} */ ${item}` : item;
  const declared = isAny(type) ? (typed ? `${item}: object` : described) : item;
  const parameter = declared === item ? styleOf(list).parameter(item) : `(${declared})`;
  return code`${asReceiver(bare)}.map(${parameter} => ${value})`;
}
