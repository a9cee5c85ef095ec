// A swap onto a new instance, whose constructor may take arguments.
import ts from "typescript";
import { type ClassNode, isSameValue } from "../../analysis/index.ts";
import { isAssignment, unwrap, wrapped } from "../../ast/ts/bound-syntax.ts";
import { styleOf } from "../../edits/style.ts";
import type { Project } from "../../model/project.ts";
import type { SwapSite } from "../../model/site.ts";
import { isAny } from "./data.ts";
import type { FactoryKind } from "./kinds.ts";

export function constructorArgumentsIn(prototype: ts.Expression): readonly ts.Expression[] {
  const made = unwrap(prototype);
  return ts.isNewExpression(made) ? (made.arguments ?? []) : [];
}

/** The assignment that stores the swap's result. */
export function storeOf(swap: ts.Expression): ts.BinaryExpression | undefined {
  const outer = wrapped(swap);
  const { parent } = outer;
  const isStore =
    isAssignment(parent) &&
    parent.right === outer &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isStore ? parent : undefined;
}

/** Where each argument is a field of the data, the factory reads those itself. */
export function layeredKindOf(site: SwapSite, owner: ClassNode, project: Project): FactoryKind {
  const passed = constructorArgumentsIn(site.prototype);
  if (passed.length === 0) return "layered";
  const moment = storeOf(site.node) ?? site.node;
  const fields = passed.map((one) =>
    ts.isPropertyAccessExpression(one) &&
    ts.isIdentifier(one.name) &&
    !one.questionDotToken &&
    isSameValue(one.expression, site.object, moment, project) &&
    (!styleOf(owner).typed || isTypedAsField(one, site.object, owner, project))
      ? one.name.text
      : undefined,
  );
  return fields.includes(undefined) ? "layered-with" : `layered:${fields.join()}`;
}

/** The data has the field as the class declares it, and the constructor takes it so. */
function isTypedAsField(
  read: ts.PropertyAccessExpression,
  object: ts.Expression,
  owner: ClassNode,
  { checker }: Project,
): boolean {
  const field = checker.getTypeAtLocation(owner).getProperty(read.name.text);
  const flags = field?.valueDeclaration && ts.getCombinedModifierFlags(field.valueDeclaration);
  if (!field || (flags ?? 0) & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
  const declared = checker.getTypeOfSymbol(field);
  const data = checker.getTypeAtLocation(unwrap(object));
  const given = data.getProperty(field.name);
  const taken = checker.getContextualType(read);
  return (
    (isAny(data) ||
      (!!given && checker.isTypeAssignableTo(checker.getTypeOfSymbol(given), declared))) &&
    !!taken &&
    checker.isTypeAssignableTo(declared, taken)
  );
}

/** `ConstructorParameters` describes a public constructor's last overload, and no type parameter. */
export function takesArguments(owner: ClassNode): boolean {
  const constructors = owner.members.filter(ts.isConstructorDeclaration);
  const isHidden = (one: ts.Declaration) =>
    ts.getCombinedModifierFlags(one) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !owner.typeParameters && constructors.length <= 1 && !constructors.some(isHidden);
}
