// `foo.describe(x)` on an object that only passes for an `UpgradedFoo` becomes
// `UpgradedFoo.describe(foo, x)`.
import ts from "typescript";
import { unique } from "../../collections.ts";
import { remove } from "../../edits/change.ts";
import { namedBinding } from "../../flow/bindings.ts";
import { typeReferencesTo } from "../../flow/class-uses.ts";
import {
  instanceMembersOf,
  lineageOf,
  nameOfClass,
  constructorOf,
  type ClassNode,
  type Member,
} from "../../flow/classes.ts";
import { effectIn } from "../../flow/effects.ts";
import { Draft } from "../../plan/draft.ts";
import type { Recipe } from "../../plan/plan.ts";
import { obstacle, type Obstacle } from "../../plan/reasons.ts";
import type { Project } from "../../project.ts";
import {
  accessOn,
  declaredName,
  prototypeOwner,
  unwrap,
  isAccess,
} from "../../syntax/expressions.ts";
import { receiversIn, thisOwnerOf } from "../../syntax/functions.ts";
import { isDecorated, quoted } from "../../syntax/tree.ts";
import { removeDeadConstants } from "../parts/casts.ts";
import {
  addedMember,
  changesObject,
  describeRole,
  hasMember,
  isTrue,
  type Claim,
} from "../role/claims.ts";
import { noteMissingMember } from "../role/failures.ts";
import { dropExtends, mentionsIn, otherUseOf } from "../role/retire.ts";
import { namesakeOf, overrideOf } from "../role/rivals.ts";
import { studyOf, type RoleUse, type Study } from "../role/study.ts";
import type { Sighting } from "../role/timeline.ts";
import { callBorrowed, callHelper, type Callees } from "./calls.ts";
import { HelperSet } from "./helper-set.ts";
import { Holders } from "./holders.ts";
import { whyUnmovable } from "./movable.ts";
import { convertPatch } from "./patches.ts";

export const staticHelpers: Recipe = (sites, project) => {
  const study = studyOf(sites, project);
  if (study?.kind !== "study") return study;
  const { claims, uses } = study;
  const misfit =
    claims.map((claim) => whyUnnamed(claim, project)).find(Boolean) ?? whyPointless(study);
  if (misfit) return misfit;

  const draft = new Draft(project);
  const floor = commonFloorOf(claims, project);
  const helpers = new HelperSet(claims, floor, draft);
  const holders = new Holders(claims, study.flows, draft);
  const patched = convertSites(claims, helpers, holders, draft);
  for (const one of study.assumptions) draft.note(one);
  for (const use of uses) {
    if (draft.isRefused) break;
    const callees = calleesFor(use, { floor, helpers, patched }, draft);
    if (callees) callHelper(use.node, holders.argumentFor(use.node.expression), callees, draft);
  }

  const mentions = claims.flatMap(mentionsIn).filter((node) => !ts.isFunctionExpression(node));
  const dropped = new Set([...mentions, ...holders.dropped]);
  const roles = unique(claims.flatMap((claim) => claim.roles));
  const retired = new Set(
    draft.isRefused
      ? []
      : roles.filter((role) => canRetire(role, floor, helpers, dropped, project)),
  );
  for (const role of retired) {
    for (const members of instanceMembersOf(role).values()) helpers.need(members, undefined, role);
    draft.add(dropExtends(role));
  }
  helpers.write(retired);
  const callees = claims.flatMap(({ site: { node, kind } }) =>
    kind === "swap" && ts.isCallExpression(node) ? [node.expression] : [],
  );
  draft.add(removeDeadConstants([...mentions, ...callees], project));
  return draft.finish();
};

/** A call of a helper names its class, so the site must too. */
function whyUnnamed(claim: Claim, project: Project): Obstacle | undefined {
  const { site, roles } = claim;
  if (site.kind === "patch" && !ts.isExpressionStatement(site.node.parent))
    return obstacle("member-observed", site.node, `The result of ${quoted(site.node)} is used.`);
  const named =
    site.kind === "swap" ? unwrap(prototypeOwner(site.prototype) ?? site.prototype) : undefined;
  const binding = named && namedBinding(named, project);
  const isPassed = named && (effectIn(named, project) ?? (binding && ts.isParameter(binding)));
  return roles.length > 1 || isPassed
    ? obstacle(
        "unknown-class",
        site.node,
        `Whether the class is ${describeRole(claim)} is only decided at run time.`,
      )
    : undefined;
}

/** A cast that may well be true, and through which no method is called, only states a type. */
function whyPointless({ claims, uses }: Study): Obstacle | undefined {
  const used = new Set(uses.flatMap(({ sightings }) => sightings.map(({ claim }) => claim)));
  const idle = claims.find(
    (claim) =>
      claim.site.kind === "cast" &&
      !used.has(claim) &&
      claim.site.proof === "unproven" &&
      !accessOn(claim.site.node),
  );
  return (
    idle &&
    obstacle(
      "no-recipe",
      idle.site.node,
      `No method of ${describeRole(idle)} is called through this cast, so there is nothing to make a helper of.`,
    )
  );
}

/** The class that every object of the group has, and that the helpers take. */
function commonFloorOf(claims: readonly Claim[], project: Project): ClassNode | undefined {
  const lineages = unique(
    claims.filter(({ roles }) => roles.length > 0).map(({ floor }) => floor),
  ).map((floor) => (floor ? lineageOf(floor, project) : []));
  return lineages[0]?.find((one) => lineages.every((all) => all.includes(one)));
}

type Patched = Map<ts.Node | undefined, (at: ts.Node) => Callees>;

/** Rewrites the borrowings and removes the patches. */
function convertSites(
  claims: readonly Claim[],
  helpers: HelperSet,
  holders: Holders,
  draft: Draft,
): Patched {
  const patched: Patched = new Map();
  const nodes = new Set(claims.map(({ site }) => site.node));
  for (const claim of claims) {
    const { site, method } = claim;
    if (!method || (site.kind !== "borrow" && site.kind !== "patch")) continue;
    const members = ts.isClassLike(method.parent)
      ? instanceMembersOf(method.parent).get(declaredName(method.name))
      : undefined;
    if (site.kind === "borrow") {
      const callee = members && helpers.need(members, claim, site.node).method;
      if (callee !== undefined) callBorrowed(site, callee, holders.argumentFor(site.object), draft);
      else
        draft.note(
          obstacle(
            "unmovable-member",
            site.method,
            `${quoted(site.method)} is not a method that a class declares.`,
          ),
        );
    } else if (members ?? patched.has(method)) {
      if (ts.isExpressionStatement(site.node.parent)) draft.add(remove(site.node.parent));
      if (members) patched.set(method, (at) => helpers.need(members, claim, at));
    } else patched.set(method, convertPatch(site, method, claim, nodes, draft));
  }
  return patched;
}

interface Context {
  readonly floor: ClassNode | undefined;
  readonly helpers: HelperSet;
  readonly patched: Patched;
}

/** `undefined` where the use reaches the object's own member, and stays. */
function calleesFor(
  { node, name, sightings }: RoleUse,
  { floor, helpers, patched }: Context,
  draft: Draft,
): Callees | undefined {
  const { project } = draft;
  const targets = sightings.map((sighting) => targetOf(sighting, name, floor, project));
  const [target] = targets;
  if (targets.some((other) => other !== target)) {
    draft.note(
      obstacle(
        "mixed-values",
        node,
        `${quoted(node)} reaches different code for different objects.`,
      ),
    );
    return undefined;
  }
  if (target && "kind" in target) return patched.get(target)?.(node);
  let callees: Callees | undefined;
  for (const { claim, how } of sightings) {
    const { site, roles, actual } = claim;
    const [role] = roles;
    if (!target || !role) {
      const isLost =
        site.kind === "swap" &&
        actual.some(
          (one) =>
            one !== claim.floor &&
            hasMember(one, name, project) &&
            instanceMembersOf(one).has(name),
        );
      if (isLost)
        draft.note(
          obstacle(
            "overridden",
            node,
            `The swap hides the \`${name}\` of ${quoted(claim.object)}'s own class, which would run again.`,
          ),
        );
      continue;
    }
    callees = helpers.need(target, claim, node);
    const isFalse = site.kind === "cast" && site.proof === "false";
    if (how === "inside" || (site.kind === "cast" && !isFalse))
      draft.note(overrideOf(role, name, project));
    if (changesObject(claim)) continue;
    draft.note(namesakeOf(name, role, claim, project));
    if ((how !== "inside" || site.kind !== "cast") && !isTrue(claim, project))
      noteMissingMember(node, isFalse, draft);
  }
  return callees;
}

/** The declarations of the role's that the name finds, or the function that was patched on. */
function targetOf(
  { claim, how, node }: Sighting,
  name: string,
  floor: ClassNode | undefined,
  project: Project,
): readonly Member[] | ts.Node | undefined {
  const { site, roles, method } = claim;
  if (site.kind === "patch" && site.name === name) return method;
  const home = how === "inside" ? thisOwnerOf(node)?.parent : undefined;
  const role = home && ts.isClassLike(home) ? home : site.kind === "patch" ? undefined : roles[0];
  return role && addedMember(name, role, { floor, withOverrides: site.kind === "swap" }, project);
}

/** Whether the class can become a plain holder of helpers, since nothing else is made of it. */
function canRetire(
  role: ClassNode,
  floor: ClassNode | undefined,
  helpers: HelperSet,
  dropped: ReadonlySet<ts.Node>,
  project: Project,
): boolean {
  const isInterfaced = role.heritageClauses?.some(
    ({ token }) => token === ts.SyntaxKind.ImplementsKeyword,
  );
  if (isInterfaced ?? false) return false;
  if (isDecorated(role) || constructorOf(role) || nameOfClass(role) === "default") return false;
  if (otherUseOf(role, floor, dropped, project)) return false;
  const isGone = (node: ts.Node) => ts.findAncestor(node, (one) => dropped.has(one));
  const movesQuietly = (members: readonly Member[]) =>
    !whyUnmovable(members, role, floor, project) &&
    members
      .flatMap(receiversIn)
      .every(
        (one) =>
          isAccess(one.parent) &&
          (ts.isCallExpression(one.parent.parent) ||
            !instanceMembersOf(role)
              .get(one.parent.getLastToken()?.getText())
              ?.some(ts.isMethodDeclaration)),
      );
  return (
    typeReferencesTo(role, project).every(isGone) &&
    [...instanceMembersOf(role).values()].every(
      (members) => helpers.has(members) || movesQuietly(members),
    )
  );
}
