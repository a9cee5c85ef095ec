// What a site claims of an object: the role, what the object really is, and so what the role adds.
import ts from "typescript";
import { unique } from "../../collections.ts";
import { isOwnCode } from "../../flow/bindings.ts";
import {
  classNamedBy,
  classOfType,
  findMember,
  instanceMembersOf,
  lineageOf,
  nameOfClass,
  type ClassNode,
  type Member,
} from "../../flow/classes.ts";
import type { Origin } from "../../flow/origin.ts";
import { originsOf } from "../../flow/origins.ts";
import { obstacle, type Obstacle } from "../../plan/reasons.ts";
import type { BorrowSite, CastSite, PatchSite, Site, SwapSite } from "../../plan/site.ts";
import { objectOf, rolesOf } from "../../plan/subjects.ts";
import type { Project } from "../../project.ts";
import { prototypeOwner, unwrap } from "../../syntax/expressions.ts";
import type { FunctionNode } from "../../syntax/functions.ts";
import { quoted } from "../../syntax/tree.ts";

export type RoleSite = SwapSite | CastSite | BorrowSite | PatchSite;

export interface Claim {
  readonly site: RoleSite;
  readonly object: ts.Expression;
  /** Several where a table or a union decides. None for a patch with a plain function. */
  readonly roles: readonly ClassNode[];
  /** What a borrowing or a patch runs. */
  readonly method: FunctionNode | undefined;
  readonly origins: readonly Origin[];
  /** The classes that the object has: exactly if `isExact`, else as far as its type says. */
  readonly actual: readonly ClassNode[];
  readonly isExact: boolean;
  /** The nearest class among the role and its bases that the object really has. */
  readonly floor: ClassNode | undefined;
}

export function isRoleSite(site: Site): site is RoleSite {
  if (site.kind === "cast") return !site.isArray && site.node !== site.operand;
  return site.kind === "swap" || site.kind === "borrow" || site.kind === "patch";
}

/** A swap and a patch change the object for all who hold it. A cast and a borrowing do not. */
export function changesObject({ site }: Claim): boolean {
  return site.kind === "swap" || site.kind === "patch";
}

/** Whether the object turns out to have the role, wherever it comes from. */
export function isTrue({ isExact, actual, roles }: Claim, project: Project): boolean {
  return (
    isExact && actual.every((one) => lineageOf(one, project).some((base) => roles.includes(base)))
  );
}

export function claimOf(site: RoleSite, project: Project): Claim | Obstacle {
  const object = objectOf(site);
  const roles = rolesOf(site, project);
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
  } else if (site.kind === "swap" && roles.length === 0) return unknownRole(site, origins, project);
  const locked = roles.find((role) => !isOwnCode(role, project));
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
  const lineages = [...roles, ...actual, ...typed].map((one) => lineageOf(one, project));
  const floor =
    actual.length > 0
      ? lineages[0]?.find((one) => lineages.every((all) => all.includes(one)))
      : undefined;
  return { site, object, roles, method, origins, actual, isExact, floor };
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
  role: ClassNode,
  floor: ClassNode | undefined,
  project: Project,
): ClassNode[] {
  const lineage = lineageOf(role, project);
  return lineage.slice(0, floor ? Math.max(lineage.indexOf(floor), 0) : undefined);
}

/**
 * The declarations that the name finds only because of the role. An override counts only if the
 * object's class is really changed, since through a cast the object's own member runs.
 */
export function addedMember(
  name: string,
  role: ClassNode,
  { floor, withOverrides }: { floor: ClassNode | undefined; withOverrides: boolean },
  project: Project,
): readonly Member[] | undefined {
  const layer = layersOf(role, floor, project).find((one) => instanceMembersOf(one).has(name));
  const members = layer && instanceMembersOf(layer).get(name);
  if (!members) return undefined;
  const isField = !members.some(ts.isFunctionLike);
  if (!floor) return isField ? undefined : members;
  if (!hasMember(floor, name, project)) return members;
  // The object's own field hides whatever a prototype has.
  const inherited = findMember(floor, name, project);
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
export function namesChangedBy({ site, roles, actual, floor }: Claim, project: Project): string[] {
  if (site.kind === "patch") return [site.name];
  const namesOf = (one: ClassNode, isLost: boolean) =>
    layersOf(one, floor, project).flatMap((layer) =>
      [...instanceMembersOf(layer)].flatMap(([name, members]) =>
        name === undefined || (isLost && !members.some(ts.isFunctionLike)) ? [] : [name],
      ),
    );
  const mode = { floor, withOverrides: site.kind === "swap" };
  const gained = roles.flatMap((role) =>
    namesOf(role, false).filter((name) => addedMember(name, role, mode, project)),
  );
  return [...gained, ...(site.kind === "swap" ? actual.flatMap((one) => namesOf(one, true)) : [])];
}

/** One claim for each kind of site and set of classes, of which even a huge group has few. */
export function distinctClaims(claims: readonly Claim[]): Claim[] {
  const ids = new Map<ClassNode | undefined, number>();
  const idOf = (one: ClassNode | undefined) => ids.get(one) ?? ids.set(one, ids.size).size - 1;
  const keyOf = ({ site, roles, actual, floor }: Claim) =>
    [site.kind, roles.map(idOf), actual.map(idOf), idOf(floor)].join(" ");
  return [...new Map(claims.map((claim) => [keyOf(claim), claim])).values()];
}

/** Whether a swap takes away a method of the object's own class, and the role has none in its place. */
export function losesMember(claim: Claim, name: string, isSuper: boolean, project: Project) {
  const { site, roles, actual, floor } = claim;
  const declares = (one: ClassNode) =>
    layersOf(one, floor, project).some((layer) =>
      instanceMembersOf(layer).get(name)?.some(ts.isFunctionLike),
    );
  return site.kind === "swap" && actual.some(declares) && (isSuper || !roles.every(declares));
}

export function describeRole({ roles, site }: Claim): string {
  return site.kind === "patch"
    ? `\`${site.name}\``
    : roles.map((role) => `\`${nameOfClass(role)}\``).join(" or ");
}
