// Which helper stands in for a use of a role's member.
import ts from "typescript";
import {
  addedMember,
  changesObject,
  type ClassNode,
  isTrue,
  type Member,
  namedBinding,
  type ReachingSwap,
} from "../../analysis/index.ts";
import { enclosingFunction, thisOwnerOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { noteMissingMember } from "../target-class/failures.ts";
import type { AddedMemberUse } from "../target-class/member-uses.ts";
import { namesakeOf, overrideOf } from "../target-class/overrides.ts";
import type { HelperCallees } from "./calls.ts";
import type { HelperSet } from "./helper-set.ts";

/** For each function that was patched on, how code at a place calls it now. */
export type Patched = Map<ts.Node | undefined, (at: ts.Node) => HelperCallees>;

interface Context {
  readonly commonBase: ClassNode | undefined;
  readonly helpers: HelperSet;
  readonly patched: Patched;
}

/** `undefined` where the use reaches the object's own member, and stays. */
export function calleesFor(
  { node, name, reaching }: AddedMemberUse,
  { commonBase, helpers, patched }: Context,
  draft: Draft,
): HelperCallees | undefined {
  const { project } = draft;
  const targets = reaching.map((sighting) => targetOf(sighting, name, commonBase, project));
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
    whyFromAnotherCall(node, target && "kind" in target ? target : target?.[0], reaching, project),
  );
  if (target && "kind" in target) {
    if (reaching.some(({ how }) => how === "unsure")) noteMissingMember(node, false, draft);
    return patched.get(target)?.(node);
  }
  let callees: HelperCallees | undefined;
  for (const { claim, how } of reaching) {
    const { site, targetClasses } = claim;
    const [targetClass] = targetClasses;
    if (!target || !targetClass) continue;
    callees = helpers.need(target, claim, node);
    const isFalse = site.kind === "cast" && site.proof === "false";
    if (how === "inside" || (site.kind === "cast" && !isFalse))
      draft.note(overrideOf(targetClass, name, project));
    if (how === "unsure" && changesObject(claim)) noteMissingMember(node, false, draft);
    if (changesObject(claim)) continue;
    draft.note(namesakeOf(name, targetClass, claim, project));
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
  reaching: readonly ReachingSwap[],
  project: Project,
): Obstacle | undefined {
  const maker = code && enclosingFunction(code);
  const holder = namedBinding(use.expression, project);
  const isSwappedHere = reaching.every(
    ({ how, node }) => how === "after" && node === unwrap(use.expression),
  );
  if (!maker || !holder || isSwappedHere) return undefined;
  const isPassedIn = !contains(maker, holder) || holder.parent === maker;
  const message = `${quoted(use.expression)} may have got its method in another call of this function.`;
  return isPassedIn && contains(maker, use) ? obstacle("mixed-values", use, message) : undefined;
}

/** The declarations of the role's that the name finds, or the function that was patched on. */
function targetOf(
  { claim, how, node }: ReachingSwap,
  name: string,
  commonBase: ClassNode | undefined,
  project: Project,
): readonly Member[] | ts.Node | undefined {
  const { site, targetClasses, method } = claim;
  if (site.kind === "patch" && site.name === name) return method;
  const home = how === "inside" ? thisOwnerOf(node)?.parent : undefined;
  const targetClass =
    home && ts.isClassLike(home) ? home : site.kind === "patch" ? undefined : targetClasses[0];
  return (
    targetClass &&
    addedMember(name, targetClass, { commonBase, withOverrides: site.kind === "swap" }, project)
  );
}
