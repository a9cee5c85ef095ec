// Other members of the same name that an object may have. Thousands of classes can share a name,
// so the candidates come from indexes.
import { isIntrinsicAnyType } from "ts-api-utils";
import ts from "typescript";
import { isStatic } from "../../ast/ts/bound-syntax.ts";
import { addTo, firstOf } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import type { ClassNode } from "../program/classes.ts";
import { membersNamed } from "../program/names.ts";
import { prototypeReadsOf } from "../value-flow/class-uses.ts";
import { findMember, lineageOf } from "../value-flow/hierarchy.ts";
import { declaredBy, type Members } from "../value-flow/members.ts";
import type { Origin } from "../value-flow/origin.ts";
import { standInsFor } from "../value-flow/stand-ins.ts";
import type { Use } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";
import { type ClassClaim, instanceTypeOf } from "./claims.ts";
import { mayDefineMember, mayHaveFunction } from "./replacements.ts";

function typeOfHolder(holder: ts.Node, project: Project): ts.Type {
  return ts.isClassLike(holder)
    ? instanceTypeOf(holder, project)
    : project.checker.getTypeAtLocation(holder);
}

const lent = memo((members: Members, project: Project) =>
  members.filter(
    ({ parent }) => ts.isClassLike(parent) && prototypeReadsOf(parent, project).length > 0,
  ),
);

const byProperty = memo((members: Members, project: Project) => {
  const index = new Map<string, Members[number][]>();
  for (const member of members) {
    const properties = typeOfHolder(member.parent, project).getProperties();
    for (const { name } of properties) addTo(index, name, member);
  }
  return index;
});

const knownChanges = memo((_origin: Origin) => new Map<ClassNode | ClassClaim, Use[]>());

/** Another class's method runs on the object only after one of these, so the walk need enter none. */
function changesOf(origin: Origin, claim: ClassClaim, project: Project): Use[] {
  const { targetClasses } = claim;
  const key = (targetClasses.length === 1 ? targetClasses[0] : undefined) ?? claim;
  const changes =
    knownChanges(origin).get(key) ??
    flowOf([origin], project, [], undefined, targetClasses).uses.filter((use) =>
      use.kind === "observe" ? use.aspect === "reshaped" : /^(?:swap|write|escape)$/.test(use.kind),
    );
  knownChanges(origin).set(key, changes);
  return changes;
}

/** Whether other code than the site may give the object a method of another class. */
function mayBeLent(name: string, claim: ClassClaim, project: Project): boolean {
  const { site, origins } = claim;
  return origins.some((origin) =>
    changesOf(origin, claim, project).some((use) => {
      if (use.kind === "write") return (use.name ?? name) === name;
      return use.kind !== "swap" || use.node !== site.node;
    }),
  );
}

/** The members of this name, less most of those that the claimed object cannot have. */
function likelyNamesakes(name: string, claim: ClassClaim, project: Project): Members {
  const { commonBase, actual, isExact } = claim;
  const members = membersNamed(name, project);
  const inherited = actual
    .flatMap((one) => lineageOf(one, project))
    .flatMap((holder) => declaredBy(holder, name, project));
  if (isExact) {
    const others = lent(members, project);
    return others.length > 0 && mayBeLent(name, claim, project)
      ? [...inherited, ...others]
      : inherited;
  }
  if (!commonBase) return inherited;
  const [fewest = members] = instanceTypeOf(commonBase, project)
    .getProperties()
    .filter((one) => !(one.flags & ts.SymbolFlags.Optional) && !(one.name in Object.prototype))
    .map((one) => byProperty(members, project).get(one.name) ?? [])
    .sort((a, b) => a.length - b.length);
  return [...inherited, ...fewest];
}

/** A member of the same name that the object may have without having the target class. */
export function namesakeOf(
  name: string,
  targetClass: ClassNode,
  claim: ClassClaim,
  project: Project,
): Members[number] | undefined {
  const { commonBase, actual, isExact } = claim;
  const own = lineageOf(targetClass, project);
  const mayBe = (holder: ts.Node) => {
    if (ts.isClassLike(holder)) {
      if (own.includes(holder)) return false;
      if (actual.some((one) => lineageOf(one, project).includes(holder))) return true;
      if (isExact) return prototypeReadsOf(holder, project).length > 0;
      if (commonBase && lineageOf(holder, project).includes(commonBase)) return true;
    }
    if (isExact || !commonBase) return false;
    const type = typeOfHolder(holder, project);
    const wanted = instanceTypeOf(commonBase, project).getProperties();
    return wanted.every((one) => one.flags & ts.SymbolFlags.Optional || type.getProperty(one.name));
  };
  return likelyNamesakes(name, claim, project).find(
    (member) => !isStatic(member) && mayBe(member.parent),
  );
}

/** What may give the object a member of its own by this name: a test's double, or a computed write. */
export function ownMemberOf(
  name: string,
  claim: ClassClaim,
  project: Project,
): ts.Node | undefined {
  if (claim.site.kind !== "cast") return undefined;
  const { checker } = project;
  // { provide: Cube, useValue: { paint() {} } }
  const injected = () =>
    claim.targetClasses
      .flatMap((one) => findMember(one, name, project))
      .filter(ts.isMethodDeclaration)
      .flatMap((method) => standInsFor(method, project))
      .find(({ parent }) => ts.isObjectLiteralExpression(parent));
  return firstOf(claim.origins, (origin) => {
    const { kind, node } = origin;
    if (kind === "unknown") return injected();
    if (kind === "outside") {
      // mock<Box>()
      const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
      const isMock =
        ts.isCallExpression(node) && (isIntrinsicAnyType(type) || type.getProperty(name));
      return isMock ? node : injected();
    }
    if (origin.kind !== "made" || origin.isParsed) return undefined;
    if (ts.isObjectLiteralExpression(node) && mayHaveFunction(node, name, project)) return node;
    return changesOf(origin, claim, project).find((use) => mayDefineMember(use, name, project))
      ?.node;
  });
}
