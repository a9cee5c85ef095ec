// Judges a cast by the type of its operand, and by the checks that dominate it.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { declarationOf } from "../../ast/ts/declarations.ts";
import { isGuarded } from "./guards/guarded.ts";
import { isOnlyCompared } from "./identity.ts";
import { castOriginsOf } from "./origins.ts";
import { followsFromOverload, picksOverload } from "./overloads.ts";
import { isCopyOfInstance } from "./same-class.ts";
import {
  ancestryOf,
  type Class,
  classOf,
  derivesFrom,
  nonNullishTypesOf,
} from "./types/hierarchy.ts";
import { missingMembers } from "./types/members.ts";
import { operandTypeOf } from "./types/operand.ts";
import { type ClassCast, containedTypeOf, type ContainerKind } from "./types/target.ts";

export interface TypeVerdict {
  /** An `unrelated` cast is a false one: the operand is typed as a class of another hierarchy. */
  readonly proof: "unrelated" | "unproven" | "untyped";
  /** The types that the value may have, other than the target's. */
  readonly sources: readonly ts.Type[];
  /** The value is typed as a class, or as a union or collection that holds one. */
  readonly isTypedAsClass: boolean;
}

export function verdictByType(claim: ClassCast, compiler: Compiler): TypeVerdict | undefined {
  const { classes, containers } = claim.target;
  // Nothing is read from the target of `=`.
  if (compiler.syntax.writeTo(claim.node)?.reads === false) return undefined;
  if (containers.includes("record")) return undefined;
  const type = operandTypeOf(claim.operand, classes, compiler);
  const all =
    destructuredTypesOf(claim, type, compiler) ??
    containers.reduce(
      (types, container) => types.flatMap((one) => itemTypesOf(one, container, compiler)),
      nonNullishTypesOf(type, compiler),
    );
  const sources = all.filter((type) => !mayPassAs(type, classes, compiler));
  if (sources.length === 0) return undefined;
  const isTypedAsClass = all.some((type) => ancestryOf(type, compiler).classes.length > 0);
  const facts = { sources, isTypedAsClass };
  if (isUntyped(claim.operand, sources, compiler)) return { proof: "untyped", ...facts };
  if (isGuarded(claim, sources, compiler) || isProvenInEachBranch(claim, compiler))
    return undefined;
  if (containers.length > 0) return { proof: "unproven", ...facts };
  if (isOnlyCompared(claim.node, compiler)) return undefined;
  if (isCopyOfInstance(claim.operand, classes, compiler)) return undefined;
  if (sources.length < all.length && picksOverload(claim.node, sources, compiler)) return undefined;
  if (followsFromOverload({ subject: claim.operand, sources, classes, compiler })) return undefined;
  const isUnrelated =
    sources.length === all.length && all.every((type) => isUnrelatedClass(type, classes, compiler));
  return { proof: isUnrelated ? "unrelated" : "unproven", ...facts };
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
  if (ancestryOf(type, compiler).isComplete)
    return classes.some((target) => isDeclaredTwin(type, target, compiler));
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

/** Declaration files need not mirror the real hierarchy, so two of their classes may be one. */
function isDeclaredTwin(type: ts.Type, target: Class, compiler: Compiler): boolean {
  const { ts } = compiler;
  const isDeclared = (node: ts.ClassLikeDeclaration) =>
    node.getSourceFile().isDeclarationFile ||
    compiler.syntax.hasModifier(node, ts.SyntaxKind.DeclareKeyword);
  if (!isDeclared(target.declaration)) return false;
  const [own] = ancestryOf(type, compiler).classes;
  if (!own || !isDeclared(own) || ancestryOf(target.type, compiler).classes.includes(own))
    return false;
  // A project may keep its own copy of a package's typings.
  const isCopy = own.name?.text === target.name && !own.getSourceFile().isDeclarationFile;
  return isCopy || missingMembers(target.type, type, compiler).length === 0;
}

/** `const [card] = pair as Card[]` says nothing of the rest of a tuple. */
function destructuredTypesOf(
  { node, target }: ClassCast,
  type: ts.Type,
  compiler: Compiler,
): ts.Type[] | undefined {
  const { ts, checker, syntax } = compiler;
  const holder = syntax.wrapped(node).parent;
  if (!ts.isVariableDeclaration(holder) || !ts.isArrayBindingPattern(holder.name)) return undefined;
  if (target.containers.join() !== "array") return undefined;
  const items = holder.name.elements.flatMap((element, index) => {
    if (ts.isOmittedExpression(element)) return [];
    return element.dotDotDotToken ? undefined : type.getProperty(String(index));
  });
  return items.every((item) => item !== undefined)
    ? items.flatMap((item) => nonNullishTypesOf(checker.getTypeOfSymbol(item), compiler))
    : undefined;
}

/** None for another kind of value: telling a list from a string is no question of classes. */
function itemTypesOf(type: ts.Type, container: ContainerKind, compiler: Compiler): ts.Type[] {
  const { Any, Unknown } = compiler.ts.TypeFlags;
  if (type.flags & (Any | Unknown)) return [type];
  const contents = containedTypeOf(type, compiler);
  // A tuple, or a subclass of `Array`.
  const isList =
    container === "array" && !contents && type.getProperty("includes") && type.getProperty("map");
  const item =
    contents?.container === container ? contents.item : isList && type.getNumberIndexType();
  return item ? nonNullishTypesOf(item, compiler) : [];
}
