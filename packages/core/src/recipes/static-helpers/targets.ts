// Which helper stands in for a use of a role's member.
import ts from "typescript";
import { namedBinding } from "../../flow/bindings.ts";
import type { ClassNode, Member } from "../../flow/classes.ts";
import type { Draft } from "../../plan/draft.ts";
import { obstacle, type Obstacle } from "../../plan/reasons.ts";
import type { Project } from "../../project.ts";
import { unwrap, type Access } from "../../syntax/expressions.ts";
import { enclosingFunction, thisOwnerOf } from "../../syntax/functions.ts";
import { contains, quoted } from "../../syntax/tree.ts";
import { addedMember, changesObject, isTrue } from "../role/claims.ts";
import { noteMissingMember } from "../role/failures.ts";
import { namesakeOf, overrideOf } from "../role/rivals.ts";
import type { RoleUse } from "../role/study.ts";
import type { Sighting } from "../role/timeline.ts";
import type { Callees } from "./calls.ts";
import type { HelperSet } from "./helper-set.ts";

/** For each function that was patched on, how code at a place calls it now. */
export type Patched = Map<ts.Node | undefined, (at: ts.Node) => Callees>;

interface Context {
  readonly floor: ClassNode | undefined;
  readonly helpers: HelperSet;
  readonly patched: Patched;
}

/** `undefined` where the use reaches the object's own member, and stays. */
export function calleesFor(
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
  draft.note(
    whyFromAnotherCall(node, target && "kind" in target ? target : target?.[0], sightings, project),
  );
  if (target && "kind" in target) {
    if (sightings.some(({ how }) => how === "unsure")) noteMissingMember(node, false, draft);
    return patched.get(target)?.(node);
  }
  let callees: Callees | undefined;
  for (const { claim, how } of sightings) {
    const { site, roles } = claim;
    const [role] = roles;
    if (!target || !role) continue;
    callees = helpers.need(target, claim, node);
    const isFalse = site.kind === "cast" && site.proof === "false";
    if (how === "inside" || (site.kind === "cast" && !isFalse))
      draft.note(overrideOf(role, name, project));
    if (how === "unsure" && changesObject(claim)) noteMissingMember(node, false, draft);
    if (changesObject(claim)) continue;
    draft.note(namesakeOf(name, role, claim, project));
    if (isTrue(claim, project)) continue;
    if (site.kind === "borrow") noteMissingMember(node, claim.isExact, draft, [site.node]);
    else if (how !== "inside") noteMissingMember(node, isFalse, draft);
  }
  return callees;
}

/** Code in a function is made anew by each call, and an object keeps that of the call which gave it. */
function whyFromAnotherCall(
  use: Access,
  code: ts.Node | undefined,
  sightings: readonly Sighting[],
  project: Project,
): Obstacle | undefined {
  const maker = code && enclosingFunction(code);
  const holder = namedBinding(use.expression, project);
  const isSwappedHere = sightings.every(
    ({ how, node }) => how === "after" && node === unwrap(use.expression),
  );
  if (!maker || !holder || isSwappedHere) return undefined;
  const isPassedIn = !contains(maker, holder) || holder.parent === maker;
  const message = `${quoted(use.expression)} may have got its method in another call of this function.`;
  return isPassedIn && contains(maker, use) ? obstacle("mixed-values", use, message) : undefined;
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
