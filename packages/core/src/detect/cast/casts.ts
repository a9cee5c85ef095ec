// Finds the casts of a file that claim a class, and decides whether each is false or unproven.
import type ts from "typescript";
import { castAt, skipTopCasts } from "../../ast/ts/casts.ts";
import { type Compiler, perNode } from "../../ast/ts/compiler.ts";
import { declarationOf } from "../../ast/ts/declarations.ts";
import { forEachAround, walk } from "../../ast/ts/tree.ts";
import { RUNTIME_TYPINGS } from "../../platform/built-in-classes.ts";
import { isConvertedElsewhere, isMixin } from "./exemptions.ts";
import { isGuarded } from "./guards/guarded.ts";
import { type CastOrigin, castOriginsOf } from "./origins.ts";
import { annotatedValueAt, parsedPartsOf } from "./parsed-data.ts";
import {
  ancestryOf,
  type Class,
  classOf,
  derivesFrom,
  nonNullishTypesOf,
} from "./types/hierarchy.ts";
import { missingMembers } from "./types/members.ts";
import { castTargetOf, type ClassCast, dataTargetOf } from "./types/target.ts";

export type CastVerdict =
  | { readonly proof: "false"; readonly origin: Extract<CastOrigin, { node: unknown }> }
  /** `sources` are the types that the value may have, other than the target's. */
  | { readonly proof: "unrelated" | "unproven" | "untyped"; readonly sources: readonly ts.Type[] };

export type JudgedCast = ClassCast & CastVerdict;

/** `x as T`, `@type`, or `<T>x`, whose bracket follows no name but a keyword. */
const CAST_PREFILTER =
  /\bas\b|@type\b|<(?<=(?:^|[^\w$]|\b(?:return|throw|await|yield|void|typeof|delete|case|default|else|do|in|of|instanceof))<)/g;

/** In the order of the text. */
export const castsIn = perNode((file: ts.SourceFile, compiler): readonly JudgedCast[] => {
  const parses = /\bJSON\b(?!\.stringify\b)/.test(file.text) && /\bparse\b/.test(file.text);
  const casts: JudgedCast[] = [];
  const visit = (node: ts.Node) => {
    const cast = castAt(node, compiler);
    if (cast && compiler.ts.isExpression(node)) {
      const operand = skipTopCasts(cast.operand, compiler);
      const isData = parses && parsedPartsOf(operand, compiler).length > 0;
      const target = (isData ? dataTargetOf : castTargetOf)(cast.type, compiler);
      if (target) casts.push(...judge({ node, operand, type: cast.type, target }, compiler));
    } else if (parses) {
      for (const { operand, type } of annotatedValueAt(node, compiler)) {
        const target = dataTargetOf(type, compiler);
        if (target) casts.push(...judge({ node: operand, operand, type, target }, compiler));
      }
    }
  };
  if (parses) walk(file, visit);
  else forEachAround(file, CAST_PREFILTER, visit);
  return casts.sort((a, b) => a.node.end - b.node.end);
});

function judge(claim: ClassCast, compiler: Compiler): JudgedCast[] {
  const verdict = verdictOn(claim, compiler);
  if (!verdict || isConvertedElsewhere(claim.node, claim.operand, compiler)) return [];
  if (isMixin(claim.node, claim.operand, compiler)) return [];
  return [{ ...claim, ...verdict }];
}

function verdictOn(claim: ClassCast, compiler: Compiler): CastVerdict | undefined {
  const { classes, isArray } = claim.target;
  const origins = castOriginsOf(claim.operand, classes, compiler);
  if (origins.every(({ kind }) => kind === "accepted")) return undefined;
  const nonInstances = origins.filter((origin) => "node" in origin);
  const origin = nonInstances.find(({ kind }) => kind === "parsed") ?? nonInstances[0];
  if (origin && nonInstances.length === origins.length) {
    // The platform's own classes survive `structuredClone`.
    const survives = origin.kind === "cloned" && classes.some(isPlatformClass);
    return survives ? undefined : { proof: "false", origin };
  }
  return isArray ? undefined : verdictByType(claim, compiler);
}

function isPlatformClass({ declaration }: Class): boolean {
  return RUNTIME_TYPINGS.test(declaration.getSourceFile().fileName);
}

function verdictByType(claim: ClassCast, compiler: Compiler): CastVerdict | undefined {
  const { classes } = claim.target;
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
      (operand) => !verdictOn({ ...claim, operand }, compiler),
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
