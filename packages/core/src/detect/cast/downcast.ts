// Judges a cast by the type of its operand, and by the checks that dominate it.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { declarationOf } from "../../ast/ts/declarations.ts";
import { isGuarded } from "./guards/guarded.ts";
import { castOriginsOf } from "./origins.ts";
import {
  ancestryOf,
  type Class,
  classOf,
  derivesFrom,
  nonNullishTypesOf,
} from "./types/hierarchy.ts";
import { missingMembers } from "./types/members.ts";
import type { ClassCast } from "./types/target.ts";

export interface TypeVerdict {
  /** An `unrelated` cast is a false one: the operand is typed as a class of another hierarchy. */
  readonly proof: "unrelated" | "unproven" | "untyped";
  /** The types that the value may have, other than the target's. */
  readonly sources: readonly ts.Type[];
}

export function verdictByType(claim: ClassCast, compiler: Compiler): TypeVerdict | undefined {
  const { classes, containers } = claim.target;
  if (containers.length > 0) return undefined;
  const all = nonNullishTypesOf(typeOf(claim.operand, compiler), compiler);
  const sources = all.filter((type) => !mayPassAs(type, classes, compiler));
  if (sources.length === 0) return undefined;
  if (isUntyped(claim.operand, sources, compiler)) return { proof: "untyped", sources };
  if (isGuarded(claim, sources, compiler)) return undefined;
  if (isProvenInEachBranch(claim, compiler)) return undefined;
  const isUnrelated =
    sources.length === all.length && all.every((type) => isUnrelatedClass(type, classes, compiler));
  return { proof: isUnrelated ? "unrelated" : "unproven", sources };
}

/** Resolving a call is slow, and no argument changes the class that a sole signature returns. */
function typeOf(operand: ts.Expression, compiler: Compiler): ts.Type {
  const { ts, checker } = compiler;
  if (ts.isCallExpression(operand)) {
    const [signature, overload] = checker.getTypeAtLocation(operand.expression).getCallSignatures();
    const returned = overload ? undefined : signature?.getReturnType();
    if (returned && classOf(returned, compiler)) return returned;
  }
  return checker.getTypeAtLocation(operand);
}

/** `(isCard(payment) ? payment : new Card()) as Card`. */
function isProvenInEachBranch(claim: ClassCast, compiler: Compiler): boolean {
  const value = compiler.syntax.unwrap(claim.operand);
  return (
    compiler.ts.isConditionalExpression(value) &&
    [value.whenTrue, value.whenFalse].every(
      (operand) =>
        castOriginsOf(operand, claim.target.classes, compiler).every(
          ({ kind }) => kind === "accepted",
        ) || !verdictByType({ ...claim, operand }, compiler),
    )
  );
}

/** An upcast, or a cast that cannot be judged since an import did not resolve. */
function mayPassAs(type: ts.Type, classes: readonly Class[], compiler: Compiler): boolean {
  if (derivesFrom(type, classes, compiler)) return true;
  if (type.flags & compiler.ts.TypeFlags.Any) return type !== compiler.checker.getAnyType();
  // Readonly<Box>, but not Partial<Box>
  const [mapped] = type.aliasTypeArguments ?? [];
  if (mapped && derivesFrom(mapped, classes, compiler)) {
    return !/Partial|Pick|Omit|Plain|Json|Serial/i.test(type.aliasSymbol?.name ?? "");
  }
  if (ancestryOf(type, compiler).isComplete) return false;
  const own = classOf(type, compiler);
  return !own || !classes.some((target) => derivesFrom(target.type, [own], compiler));
}

/** `any` or `unknown`, also where a `typeof` or truth test has left `object` or `{}` of it. */
function isUntyped(operand: ts.Expression, sources: ts.Type[], compiler: Compiler): boolean {
  const { ts, checker, syntax } = compiler;
  const { Any, Unknown, Instantiable } = ts.TypeFlags;
  const isTop = (type: ts.Type): boolean =>
    type.isIntersection()
      ? type.types.some(isTop) && ancestryOf(type, compiler).classes.length === 0
      : (type.flags & (Any | Unknown | Instantiable)) !== 0;
  if (sources.every(isTop)) return true;
  if (sources.some((type) => classOf(type, compiler))) return false;
  const declaration = declarationOf(syntax.unwrap(operand), compiler);
  // `let later;` is declared `any`, but has the type of what it was last given.
  if (declaration && ts.isVariableDeclaration(declaration) && isEvolving(declaration)) return false;
  return declaration !== undefined && isTop(checker.getTypeAtLocation(declaration));
}

function isEvolving({ type, initializer, parent }: ts.VariableDeclaration): boolean {
  return !type && !initializer && "declarations" in parent;
}

/** A class that no instance of the targets can be typed as, even by its shape alone. */
function isUnrelatedClass(type: ts.Type, classes: readonly Class[], compiler: Compiler): boolean {
  const own = classOf(type, compiler);
  if (!own || derivesFrom(type, classes, compiler)) return false;
  return classes.every(
    (target) =>
      target.name !== own.name &&
      ancestryOf(target.type, compiler).isComplete &&
      !derivesFrom(target.type, [own], compiler) &&
      missingMembers(type, target.type, compiler).length > 0,
  );
}
