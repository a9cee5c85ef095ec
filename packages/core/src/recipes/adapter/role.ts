// An object that is swapped or cast into the role `Box` is held by one instead: `new Box(cube)`.
import ts from "typescript";
import { addTo, unique } from "../../collections.ts";
import { typeReferencesTo } from "../../flow/class-uses.ts";
import { classOfType, instanceMembersOf, nameOfClass, type ClassNode } from "../../flow/classes.ts";
import { isMemberUse, type Flow } from "../../flow/use.ts";
import { Draft } from "../../plan/draft.ts";
import type { Recipe } from "../../plan/plan.ts";
import { obstacle } from "../../plan/reasons.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isDiscarded,
  isSuper,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { quoted } from "../../syntax/tree.ts";
import { removeDeadConstants } from "../parts/casts.ts";
import { hasMember, type Claim } from "../role/claims.ts";
import { noteMissingMember } from "../role/failures.ts";
import { mentionsIn, otherUseOf } from "../role/retire.ts";
import { namesakeOf, replacementOf } from "../role/rivals.ts";
import { studyOf, type Study } from "../role/study.ts";
import type { Sighting } from "../role/timeline.ts";
import { instanceReceiversOf, isFluent, makeAdapter } from "./role-class.ts";
import { passClasses, wrapObject } from "./role-sites.ts";
import { flowOfAdapters, forwardedIn, isDetached, methodBoundTo } from "./role-uses.ts";

export const roleAdapter: Recipe = (sites, project) => {
  if (!sites.every(({ kind }) => kind === "swap" || kind === "cast")) return undefined;
  const study = studyOf(sites, project);
  if (study?.kind !== "study") return study;
  const { claims, uses } = study;
  // A cast through which only the base's members are used needs no adapter.
  if (uses.length === 0 && sites.every(({ kind }) => kind === "cast")) return undefined;

  const byRole = new Map<ClassNode, Claim[]>();
  for (const claim of claims) for (const role of claim.roles) addTo(byRole, role, claim);
  const draft = new Draft(project);
  const dropped = new Set([...claims.flatMap(mentionsIn), ...passClasses(claims, draft)]);
  for (const [role, some] of byRole) {
    for (const floor of unique(some.map((claim) => claim.floor))) {
      const message = `\`${nameOfClass(role)}\` does not extend the class that the object has.`;
      draft.note(
        floor ? otherUseOf(role, floor, dropped, project) : obstacle("class-in-use", role, message),
      );
    }
    if (draft.isRefused) return draft.finish();
  }

  for (const one of study.assumptions) draft.note(one);
  // A cast of an object that is swapped elsewhere makes the adapter itself.
  const operands = new Set(
    claims.flatMap(({ site, object }) => (site.kind === "cast" ? [unwrap(object)] : [])),
  );
  const sightings = new Map<Claim, Sighting[]>();
  for (const use of uses) {
    for (const one of use.sightings)
      if (!operands.has(unwrap(one.node))) addTo(sightings, one.claim, one);
    const isLoose = use.sightings.some(
      ({ how }) => how === "unsure" || (how === "later" && use.sightings.length > 1),
    );
    if (isLoose)
      draft.note(
        obstacle(
          "order-dependent",
          use.node,
          `${quoted(use.node.expression)} is not always the result of the swap, and so would not be the adapter.`,
        ),
      );
    // The role has no instances, so a cast to it never was true.
    const isCast = use.sightings.some(
      ({ claim, how }) => claim.site.kind === "cast" && how === "result",
    );
    if (isCast) noteMissingMember(use.node, true, draft);
  }
  const adapters = new Map(
    claims.map((claim) => [claim, wrapObject(claim, sightings.get(claim) ?? [], draft)]),
  );
  const inside = new Set(
    [...sightings.values()].flat().flatMap(({ how, node }) => (how === "inside" ? [node] : [])),
  );
  for (const [role, some] of byRole) {
    const [first] = some;
    if (!first?.floor) continue;
    const { floor: base, object } = first;
    const kept = new Set(
      instanceReceiversOf(role).filter(
        (node) => inside.has(node) || staysAdapter(node, role, base, draft),
      ),
    );
    const flow = flowOfAdapters(
      [...some.flatMap((claim) => adapters.get(claim) ?? []), ...kept],
      base,
      project,
    );
    checkRole(role, base, some, flow, study, dropped, draft);
    makeAdapter(role, base, forwardedIn(flow, role, base, quoted(object), draft), kept, draft);
  }
  const callees = claims.flatMap(({ site: { node, kind } }) =>
    kind === "swap" && ts.isCallExpression(node) ? [node.expression] : [],
  );
  draft.add(removeDeadConstants(callees, project));
  return draft.finish();
};

/** Whether a `this` in the role needs the role: for a member of its own, or to hand it on. */
function staysAdapter(
  node: ts.Expression,
  role: ClassNode,
  base: ClassNode,
  { project }: Draft,
): boolean {
  const access = accessOn(node);
  const name = access && accessedName(access);
  if (isSuper(node)) return false;
  if (access && name !== undefined) {
    const call = callOf(access);
    return (
      instanceMembersOf(role).has(name) ||
      (!!call && !isDiscarded(call) && isFluent(base, name, project))
    );
  }
  const wanted = project.checker.getContextualType(node);
  const bound = methodBoundTo(node);
  return (
    (!!bound && instanceMembersOf(role).has(accessedName(bound) ?? "")) ||
    ts.isReturnStatement(wrapped(node).parent) ||
    (!!wanted && classOfType(project.checker.getNonNullableType(wanted)) === role)
  );
}

function checkRole(
  role: ClassNode,
  base: ClassNode,
  claims: readonly Claim[],
  flow: Flow,
  study: Study,
  dropped: ReadonlySet<ts.Node>,
  draft: Draft,
): void {
  const { project } = draft;
  const name = nameOfClass(role);
  for (const type of typeReferencesTo(role, project)) {
    const holder = ts.findAncestor(
      type,
      (one) =>
        !(ts.isTypeNode(one) || ts.isJSDocTypeExpression(one)) ||
        ts.isTypePredicateNode(one) ||
        dropped.has(one),
    );
    const isClaim =
      holder &&
      !dropped.has(holder) &&
      (ts.isAssertionExpression(holder) ||
        ts.isTypePredicateNode(holder) ||
        (ts.isJSDocTypeTag(holder) && ts.isParenthesizedExpression(holder.parent.parent)));
    if (isClaim && !flow.values.has(ts.isJSDocTypeTag(holder) ? holder.parent.parent : holder))
      draft.note(
        obstacle(
          "class-in-use",
          holder,
          `${quoted(holder)} also takes an object for a \`${name}\`, and stays.`,
        ),
      );
  }
  const again = study.claims.find(({ object }) => flow.values.has(object));
  if (again)
    draft.note(
      obstacle(
        "order-dependent",
        again.site.node,
        `${quoted(again.object)} would be an adapter when it is given its next role.`,
      ),
    );

  const casts = claims.filter(({ site }) => site.kind === "cast");
  const [cast] = casts;
  // One claim that covers the objects of all the casts.
  const all = cast && {
    ...cast,
    isExact: casts.every(({ isExact }) => isExact),
    actual: unique(casts.flatMap(({ actual }) => actual)),
  };
  for (const use of flow.uses) {
    if (!isMemberUse(use) || use.name === undefined || !instanceMembersOf(role).has(use.name))
      continue;
    draft.note(replacementOf(role, use.name, new Set(), project));
    if (instanceMembersOf(role).get(use.name)?.some(ts.isMethodDeclaration) && isDetached(use))
      draft.note(
        obstacle(
          "detached-method",
          use.node,
          `${quoted(use.node)} is read without being called, and would work only on an adapter.`,
        ),
      );
    if (cast && hasMember(base, use.name, project))
      draft.note(
        obstacle(
          "overridden",
          use.node,
          `Through a cast ${quoted(use.node)} runs the base's code, and in an adapter it would run that of \`${name}\`.`,
        ),
      );
    if (all) draft.note(namesakeOf(use.name, role, all, project));
  }
}
