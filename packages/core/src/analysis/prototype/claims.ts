// What a site claims of an object: the target class, the actual class, and the members between them.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { hasModifier, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import type { BorrowSite, CastSite, PatchSite, Site, SwapSite } from "../../model/site.ts";
import {
  type ClassNode,
  classOfType,
  instanceMembersOf,
  type Member,
  nameOfClass,
} from "../program/classes.ts";
import { classNamedBy, findMember, lineageOf } from "../value-flow/hierarchy.ts";
import type { Origin } from "../value-flow/origin.ts";
import { originsOf } from "../value-flow/origins.ts";
import type { MemberUse } from "../value-flow/use.ts";
import { objectOf, targetClassesOf } from "./subjects.ts";

type ClassSite = SwapSite | CastSite | BorrowSite | PatchSite;

export interface ClassClaim {
  readonly site: ClassSite;
  readonly object: ts.Expression;
  /** Several where a table or a union decides. None for a patch with a plain function. */
  readonly targetClasses: readonly ClassNode[];
  /** What a borrowing or a patch runs, if that is one known function. */
  readonly method: FunctionNode | undefined;
  readonly origins: readonly Origin[];
  /** The classes that the object has: exactly if `isExact`, else as far as its type says. */
  readonly actual: readonly ClassNode[];
  readonly isExact: boolean;
  /** The nearest class among the target class and its bases that the object really has. */
  readonly commonBase: ClassNode | undefined;
}

export function isClassSite(site: Site): site is ClassSite {
  if (site.kind === "cast")
    return site.place === "cast" && site.pathToClass.length === 0 && !site.isNested;
  return site.kind === "swap" || site.kind === "borrow" || site.kind === "patch";
}

/** A swap and a patch change the object for all who hold it. A cast and a borrowing do not. */
export function changesObject({ site }: ClassClaim): boolean {
  return site.kind === "swap" || site.kind === "patch";
}

/** Whether the object is an instance of the target class, wherever it comes from. */
export function isTrue({ isExact, actual, targetClasses }: ClassClaim, project: Project): boolean {
  return (
    isExact &&
    actual.every((one) => lineageOf(one, project).some((base) => targetClasses.includes(base)))
  );
}

export function claimOf(site: ClassSite, project: Project): ClassClaim {
  const object = objectOf(site);
  const targetClasses = targetClassesOf(site, project);
  const origins = originsOf(object, project).filter(({ kind }) => kind !== "primitive");
  const [only, other] =
    site.kind === "borrow" || site.kind === "patch" ? originsOf(site.method, project) : [];
  const method = only?.kind === "function" && !other ? only.node : undefined;

  const made = origins.map(({ kind, node }) =>
    kind === "made" && ts.isNewExpression(node)
      ? classNamedBy(node.expression, project)
      : undefined,
  );
  const isExact = made.length > 0 && made.every(Boolean);
  const declared = isExact ? made : classesByType(object, project);
  const actual = declared.every((one) => one !== undefined) ? unique(declared) : [];
  // A helper's parameter must also take the type that the cast's operand is left with.
  const typed =
    site.kind === "cast" ? classesByType(object, project).filter((one) => one !== undefined) : [];
  const commonBase =
    actual.length > 0 ? sharedBaseOf([...targetClasses, ...actual, ...typed], project) : undefined;
  return { site, object, targetClasses, method, origins, actual, isExact, commonBase };
}

export function classesByType(object: ts.Expression, { checker }: Project) {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(unwrap(object)));
  return unionConstituents(type).map((one) => classOfType(checker.getApparentType(one)));
}

/** The target class and its bases below the common base: the classes that the object lacks. */
export function layersOf(
  targetClass: ClassNode,
  commonBase: ClassNode | undefined,
  project: Project,
): ClassNode[] {
  const lineage = lineageOf(targetClass, project);
  return lineage.slice(0, commonBase ? Math.max(lineage.indexOf(commonBase), 0) : undefined);
}

/**
 * The declarations that the name finds only in the target class. An override counts only if the
 * object's class is really changed, since through a cast the object's own member runs.
 */
export function addedMember(
  name: string,
  targetClass: ClassNode,
  { commonBase, withOverrides }: { commonBase: ClassNode | undefined; withOverrides: boolean },
  project: Project,
): readonly Member[] | undefined {
  const layer = layersOf(targetClass, commonBase, project).find((one) =>
    instanceMembersOf(one).has(name),
  );
  const members = layer && instanceMembersOf(layer).get(name);
  if (!members) return undefined;
  const isField = !members.some(ts.isFunctionLike);
  if (!commonBase) return isField ? undefined : members;
  if (!hasMember(commonBase, name, project)) return members;
  // The object's own field hides whatever a prototype has.
  const inherited = findMember(commonBase, name, project);
  const isHidden = inherited.length > 0 && !inherited.some(ts.isFunctionLike);
  return withOverrides && !isField && !isHidden ? members : undefined;
}

/** Also one that a constructor assigns in JavaScript, or that a dependency's class has. */
export function hasMember(owner: ClassNode, name: string, project: Project): boolean {
  return (
    findMember(owner, name, project).length > 0 ||
    !!instanceTypeOf(owner, project).getProperty(name)
  );
}

export function instanceTypeOf(owner: ClassNode, { checker }: Project): ts.Type {
  const type = checker.getTypeAtLocation(owner);
  const symbol = type.getSymbol();
  return symbol ? checker.getDeclaredTypeOfSymbol(symbol) : type;
}

/** The names that mean something else once the claim holds: those gained, and those lost. */
export function namesChangedBy(
  { site, targetClasses, actual, commonBase }: ClassClaim,
  project: Project,
): string[] {
  if (site.kind === "patch") return [site.name];
  const namesOf = (one: ClassNode, isLost: boolean) =>
    layersOf(one, commonBase, project).flatMap((layer) =>
      [...instanceMembersOf(layer)].flatMap(([name, members]) =>
        name === undefined || (isLost && !members.some(ts.isFunctionLike)) ? [] : [name],
      ),
    );
  const mode = { commonBase, withOverrides: site.kind === "swap" };
  const gained = targetClasses.flatMap((targetClass) =>
    namesOf(targetClass, false).filter((name) => addedMember(name, targetClass, mode, project)),
  );
  return [...gained, ...(site.kind === "swap" ? actual.flatMap((one) => namesOf(one, true)) : [])];
}

/** One claim for each kind of site and set of classes, of which even a huge group has few. */
export function distinctClaims(claims: readonly ClassClaim[]): ClassClaim[] {
  const ids = new Map<ClassNode | undefined, number>();
  const idOf = (one: ClassNode | undefined) => ids.get(one) ?? ids.set(one, ids.size).size - 1;
  const keyOf = ({ site, targetClasses, actual, commonBase }: ClassClaim) =>
    [site.kind, targetClasses.map(idOf), actual.map(idOf), idOf(commonBase)].join(" ");
  return [...new Map(claims.map((claim) => [keyOf(claim), claim])).values()];
}

/** Whether a swap takes away a method of the actual class, and the target class has no replacement. */
export function losesMember(claim: ClassClaim, name: string, isSuper: boolean, project: Project) {
  const { site, targetClasses, actual, commonBase } = claim;
  const declares = (one: ClassNode) =>
    layersOf(one, commonBase, project).some((layer) =>
      instanceMembersOf(layer).get(name)?.some(ts.isFunctionLike),
    );
  return (
    site.kind === "swap" && actual.some(declares) && (isSuper || !targetClasses.every(declares))
  );
}

export function describeTargetClass({ targetClasses, site }: ClassClaim): string {
  return site.kind === "patch"
    ? `\`${site.name}\``
    : targetClasses.map((targetClass) => `\`${nameOfClass(targetClass)}\``).join(" or ");
}

/** Whether a computed key can be one of the names, as far as its type tells. */
export function mayNameOneOf(
  { node }: MemberUse,
  names: ReadonlySet<string>,
  { checker }: Project,
): boolean {
  if (!ts.isElementAccessExpression(node)) return names.size > 0;
  return unionConstituents(checker.getTypeAtLocation(node.argumentExpression)).some((one) =>
    one.isStringLiteral()
      ? names.has(one.value)
      : names.size > 0 && !(one.flags & ts.TypeFlags.NumberLike),
  );
}

/** The nearest class that all the classes are or extend. */
export function sharedBaseOf(
  classes: readonly ClassNode[],
  project: Project,
): ClassNode | undefined {
  const lineages = classes.map((one) => lineageOf(one, project));
  return lineages[0]?.find((one) => lineages.every((all) => all.includes(one)));
}

/** Whether the compiler keeps code outside the subclasses of `owner` from using the member. */
export function isProtectedIn(owner: ClassNode, name: string, project: Project): boolean {
  const [member] = findMember(owner, name, project);
  return !!member && hasModifier(member, ts.SyntaxKind.ProtectedKeyword);
}

/** Also one of `Object.prototype`, or of a dependency's class. */
export function hasMethod(owner: ClassNode, name: string, project: Project): boolean {
  const flags = instanceTypeOf(owner, project).getProperty(name)?.flags ?? 0;
  return (
    findMember(owner, name, project).some(ts.isMethodDeclaration) ||
    !!(flags & ts.SymbolFlags.Method)
  );
}
