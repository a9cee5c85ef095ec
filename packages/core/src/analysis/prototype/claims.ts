// What a site claims of an object: the role, what the object really is, and so what the role adds.
import ts from "typescript";
import { prototypeOwner, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import type { BorrowSite, CastSite, PatchSite, Site, SwapSite } from "../../model/site.ts";
import { isOwnCode } from "../program/bindings.ts";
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
import { objectOf, targetClassesOf } from "./subjects.ts";

export type ClassSite = SwapSite | CastSite | BorrowSite | PatchSite;

export interface ClassClaim {
  readonly site: ClassSite;
  readonly object: ts.Expression;
  /** Several where a table or a union decides. None for a patch with a plain function. */
  readonly targetClasses: readonly ClassNode[];
  /** What a borrowing or a patch runs. */
  readonly method: FunctionNode | undefined;
  readonly origins: readonly Origin[];
  /** The classes that the object has: exactly if `isExact`, else as far as its type says. */
  readonly actual: readonly ClassNode[];
  readonly isExact: boolean;
  /** The nearest class among the role and its bases that the object really has. */
  readonly commonBase: ClassNode | undefined;
}

export function isClassSite(site: Site): site is ClassSite {
  if (site.kind === "cast") return !site.isArray && site.node !== site.operand;
  return site.kind === "swap" || site.kind === "borrow" || site.kind === "patch";
}

/** A swap and a patch change the object for all who hold it. A cast and a borrowing do not. */
export function changesObject({ site }: ClassClaim): boolean {
  return site.kind === "swap" || site.kind === "patch";
}

/** Whether the object turns out to have the role, wherever it comes from. */
export function isTrue({ isExact, actual, targetClasses }: ClassClaim, project: Project): boolean {
  return (
    isExact &&
    actual.every((one) => lineageOf(one, project).some((base) => targetClasses.includes(base)))
  );
}

export function claimOf(site: ClassSite, project: Project): ClassClaim | Obstacle {
  const object = objectOf(site);
  const targetClasses = targetClassesOf(site, project);
  const origins = originsOf(object, project).filter(({ kind }) => kind !== "primitive");
  let method: FunctionNode | undefined;
  if (site.kind === "borrow" || site.kind === "patch") {
    const [only, other] = originsOf(site.method, project);
    if (only?.kind === "function" && !other) method = only.node;
    else if (only?.kind === "outside") return foreign(site.method);
    else
      return obstacle(
        "unknown-class",
        site.method,
        `The code that ${quoted(site.method)} runs cannot be found.`,
      );
  } else if (site.kind === "swap" && targetClasses.length === 0)
    return unknownRole(site, origins, project);
  const locked = targetClasses.find((targetClass) => !isOwnCode(targetClass, project));
  if (locked)
    return foreign(site.kind === "cast" ? site.type : (locked.name ?? site.node), site.node);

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
  const lineages = [...targetClasses, ...actual, ...typed].map((one) => lineageOf(one, project));
  const commonBase =
    actual.length > 0
      ? lineages[0]?.find((one) => lineages.every((all) => all.includes(one)))
      : undefined;
  return { site, object, targetClasses, method, origins, actual, isExact, commonBase };
}

export function classesByType(object: ts.Expression, { checker }: Project) {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(unwrap(object)));
  return (type.isUnion() ? type.types : [type]).map((one) =>
    classOfType(checker.getApparentType(one)),
  );
}

function foreign(name: ts.Node, at = name): Obstacle {
  return obstacle(
    "not-editable",
    at,
    `${quoted(name)} is a dependency's, or is only declared, so it can get no helper.`,
  );
}

function unknownRole(
  { object, prototype }: SwapSite,
  origins: readonly Origin[],
  project: Project,
): Obstacle {
  const owner = prototypeOwner(prototype);
  const what = owner
    ? originsOf(owner, project).some(({ kind }) => kind === "function")
      ? `${quoted(owner)} is a constructor function, which any code may add to, and not a class`
      : `${quoted(owner)} is not a class declaration that can be found`
    : `${quoted(prototype)} cannot be traced to the prototype of a class`;
  const isShared = origins.some(({ kind }) => kind === "outside" || kind === "unknown");
  const holders = isShared
    ? ` ${quoted(object)} may be held by other code, which would see the change.`
    : "";
  return obstacle(
    "unknown-class",
    prototype,
    `${what}, so the members that it adds cannot be listed.${holders}`,
  );
}

/** The classes between the role and the floor, which the object lacks. */
export function layersOf(
  targetClass: ClassNode,
  commonBase: ClassNode | undefined,
  project: Project,
): ClassNode[] {
  const lineage = lineageOf(targetClass, project);
  return lineage.slice(0, commonBase ? Math.max(lineage.indexOf(commonBase), 0) : undefined);
}

/**
 * The declarations that the name finds only because of the role. An override counts only if the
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

/** Whether a swap takes away a method of the object's own class, and the role has none in its place. */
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
