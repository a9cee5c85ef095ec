// The value that a class gives a tag: `kind = "card"`, `super("card")`, `isCard() { return true }`.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { declarationOf, resultOf } from "../../../ast/ts/declarations.ts";
import { ancestryOf } from "../types/hierarchy.ts";

export type TagValue = string | number | boolean;

export interface Tag {
  readonly values: readonly TagValue[];
  /** The class that chooses the value. There is none where a literal type fixes it. */
  readonly setBy?: ts.ClassLikeDeclaration;
  /** A method, getter or literal type, as against a field that other code may set. */
  readonly isFixed: boolean;
}

export function constantValueOf(node: ts.Expression, compiler: Compiler): TagValue | undefined {
  const type = compiler.checker.getTypeAtLocation(compiler.syntax.unwrap(node));
  return type.isUnion() ? undefined : valuesOfType(type, compiler)?.[0];
}

export function valuesOfType(type: ts.Type, { ts, checker }: Compiler): TagValue[] | undefined {
  const values = (type.isUnion() ? type.types : [type]).map((member) => {
    if (member.isStringLiteral() || member.isNumberLiteral()) return member.value;
    if (member.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(member) === "true";
    return undefined;
  });
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** Those of a field's type, or of a method's result. */
export function valuesAllowedFor(member: ts.Symbol, compiler: Compiler): TagValue[] | undefined {
  const declared = compiler.checker.getTypeOfSymbol(member);
  return valuesOfType(declared.getCallSignatures()[0]?.getReturnType() ?? declared, compiler);
}

export function tagOf(type: ts.Type, name: string, compiler: Compiler): Tag | undefined {
  const member = type.getProperty(name);
  if (!member) return undefined;
  const typed = valuesAllowedFor(member, compiler);
  if (typed?.length === 1) return { values: typed, isFixed: true };
  const assigned = assignedTag(ancestryOf(type, compiler).classes, name, compiler);
  return assigned ?? (typed && { values: typed, isFixed: true });
}

/** What a field is declared with, though the constructor may go on to add to it. */
export function startingValuesOf(type: ts.Type, name: string, compiler: Compiler): TagValue[] {
  const field = type.getProperty(name)?.valueDeclaration;
  const given = field && compiler.ts.isPropertyDeclaration(field) ? field.initializer : undefined;
  return [
    given && constantValueOf(given, compiler),
    ...(tagOf(type, name, compiler)?.values ?? []),
  ].filter((value) => value !== undefined);
}

function assignedTag(
  lineage: readonly ts.ClassLikeDeclaration[],
  name: string,
  compiler: Compiler,
): Tag | undefined {
  const { ts } = compiler;
  for (const [depth, declaration] of lineage.entries()) {
    const member = declaration.members.find(
      (element) =>
        element.name?.getText() === name &&
        !(ts.getCombinedModifierFlags(element) & ts.ModifierFlags.Static),
    );
    const isFixed = member !== undefined && ts.isFunctionLike(member);
    const given = isFixed
      ? resultOf(member, compiler)
      : (assignedInConstructor(declaration, name, compiler) ??
        (member && ts.isPropertyDeclaration(member) ? member.initializer : undefined));
    if (given) return tagFrom(given, lineage.slice(0, depth + 1), isFixed, compiler);
    if (isFixed) return undefined;
  }
  return undefined;
}

/** Follows a constructor's parameter down through the `super` calls of the subclasses. */
function tagFrom(
  given: ts.Expression,
  lineage: readonly ts.ClassLikeDeclaration[],
  isFixed: boolean,
  compiler: Compiler,
): Tag | undefined {
  const { ts, syntax } = compiler;
  const parameter = declarationOf(syntax.unwrap(given), compiler);
  if (!parameter || !ts.isParameter(parameter)) {
    const value = constantValueOf(given, compiler);
    return value === undefined ? undefined : { values: [value], setBy: lineage.at(-1), isFixed };
  }
  const below = lineage.slice(0, -1);
  const caller = below.findLastIndex((declaration) => constructorOf(declaration, compiler));
  const call = statementsOf(below[caller], compiler)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
  const passed = call?.arguments[parameter.parent.parameters.indexOf(parameter)];
  return passed && tagFrom(passed, below.slice(0, caller + 1), isFixed, compiler);
}

function constructorOf(declaration: ts.ClassLikeDeclaration | undefined, { ts }: Compiler) {
  return declaration?.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
}

/** The expressions that a class's constructor always runs. */
function statementsOf(declaration: ts.ClassLikeDeclaration | undefined, compiler: Compiler) {
  const statements: readonly ts.Statement[] =
    constructorOf(declaration, compiler)?.body?.statements ?? [];
  return statements.filter(compiler.ts.isExpressionStatement).map(({ expression }) => expression);
}

function assignedInConstructor(
  declaration: ts.ClassLikeDeclaration,
  name: string,
  compiler: Compiler,
): ts.Expression | undefined {
  const { ts } = compiler;
  const assignment = statementsOf(declaration, compiler)
    .filter(ts.isBinaryExpression)
    .findLast(({ left }) => left.getText() === `this.${name}`);
  if (assignment) return assignment.right;
  return constructorOf(declaration, compiler)
    ?.parameters.filter((parameter) =>
      ts.isParameterPropertyDeclaration(parameter, parameter.parent),
    )
    .map((parameter) => parameter.name)
    .find((parameter) => parameter.text === name);
}
