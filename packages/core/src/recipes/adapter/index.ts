// An object that is swapped or cast into the role `Box` is held by one instead: `new Box(cube)`.
import ts from "typescript";
import {
  type ClassClaim,
  type ClassNode,
  classOfType,
  type Flow,
  hasMember,
  instanceMembersOf,
  isMemberUse,
  nameOfClass,
  type ReachingSwap,
  typeReferencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isDiscarded,
  isSuper,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { addTo, unique } from "../../base/collections.ts";
import { obstacle } from "../../model/reasons.ts";
import { Draft, fromDraft } from "../draft.ts";
import { noteMissingMember } from "../target-class/failures.ts";
import { type Study, studyOf } from "../target-class/member-uses.ts";
import { namesakeOf, replacementOf } from "../target-class/overrides.ts";
import { mentionsIn, otherUseOf } from "../target-class/retire.ts";
import { instanceReceiversOf, isFluent, makeAdapter } from "./role-class.ts";
import { passClasses, wrapObject } from "./role-sites.ts";
import { flowOfAdapters, forwardedIn, isDetached, methodBoundTo } from "./role-uses.ts";

export const objectAdapter = fromDraft((sites, project) => {
  if (!sites.every(({ kind }) => kind === "swap" || kind === "cast")) return undefined;
  const study = studyOf(sites, project);
  if (study?.kind !== "study") return study;
  const { claims, uses } = study;
  // A cast through which only the base's members are used needs no adapter.
  if (uses.length === 0 && sites.every(({ kind }) => kind === "cast")) return undefined;

  const byClass = new Map<ClassNode, ClassClaim[]>();
  for (const claim of claims)
    for (const targetClass of claim.targetClasses) addTo(byClass, targetClass, claim);
  const draft = new Draft(project);
  const dropped = new Set([...claims.flatMap(mentionsIn), ...passClasses(claims, draft)]);
  for (const [targetClass, some] of byClass) {
    for (const commonBase of unique(some.map((claim) => claim.commonBase))) {
      const message = `\`${nameOfClass(targetClass)}\` does not extend the class that the object has.`;
      draft.note(
        commonBase
          ? otherUseOf(targetClass, commonBase, dropped, project)
          : obstacle("class-in-use", targetClass, message),
      );
    }
    if (draft.isRefused) return draft.finish();
  }

  for (const one of study.assumptions) draft.note(one);
  // A cast of an object that is swapped elsewhere makes the adapter itself.
  const operands = new Set(
    claims.flatMap(({ site, object }) => (site.kind === "cast" ? [unwrap(object)] : [])),
  );
  const reaching = new Map<ClassClaim, ReachingSwap[]>();
  for (const use of uses) {
    for (const one of use.reaching)
      if (!operands.has(unwrap(one.node))) addTo(reaching, one.claim, one);
    const isLoose = use.reaching.some(
      ({ how }) => how === "unsure" || (how === "later" && use.reaching.length > 1),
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
    const isCast = use.reaching.some(
      ({ claim, how }) => claim.site.kind === "cast" && how === "result",
    );
    if (isCast) noteMissingMember(use.node, true, draft);
  }
  const adapters = new Map(
    claims.map((claim) => [claim, wrapObject(claim, reaching.get(claim) ?? [], draft)]),
  );
  const inside = new Set(
    [...reaching.values()].flat().flatMap(({ how, node }) => (how === "inside" ? [node] : [])),
  );
  for (const [targetClass, some] of byClass) {
    const [first] = some;
    if (!first?.commonBase) continue;
    const { commonBase: base, object } = first;
    const kept = new Set(
      instanceReceiversOf(targetClass).filter(
        (node) => inside.has(node) || staysAdapter(node, targetClass, base, draft),
      ),
    );
    const flow = flowOfAdapters(
      [...some.flatMap((claim) => adapters.get(claim) ?? []), ...kept],
      base,
      project,
    );
    checkRole(targetClass, base, some, flow, study, dropped, draft);
    makeAdapter(
      targetClass,
      base,
      forwardedIn(flow, targetClass, base, quoted(object), draft),
      kept,
      draft,
    );
  }
  return draft.finish();
});

/** Whether a `this` in the role needs the role: for a member of its own, or to hand it on. */
function staysAdapter(
  node: ts.Expression,
  targetClass: ClassNode,
  base: ClassNode,
  { project }: Draft,
): boolean {
  const access = accessOn(node);
  const name = access && accessedName(access);
  if (isSuper(node)) return false;
  if (access && name !== undefined) {
    const call = callOf(access);
    return (
      instanceMembersOf(targetClass).has(name) ||
      (!!call && !isDiscarded(call) && isFluent(base, name, project))
    );
  }
  const wanted = project.checker.getContextualType(node);
  const bound = methodBoundTo(node);
  return (
    (!!bound && instanceMembersOf(targetClass).has(accessedName(bound) ?? "")) ||
    ts.isReturnStatement(wrapped(node).parent) ||
    (!!wanted && classOfType(project.checker.getNonNullableType(wanted)) === targetClass)
  );
}

function checkRole(
  targetClass: ClassNode,
  base: ClassNode,
  claims: readonly ClassClaim[],
  flow: Flow,
  study: Study,
  dropped: ReadonlySet<ts.Node>,
  draft: Draft,
): void {
  const { project } = draft;
  const name = nameOfClass(targetClass);
  for (const type of typeReferencesTo(targetClass, project)) {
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
    if (
      !isMemberUse(use) ||
      use.name === undefined ||
      !instanceMembersOf(targetClass).has(use.name)
    )
      continue;
    draft.note(replacementOf(targetClass, use.name, new Set(), project));
    if (
      instanceMembersOf(targetClass).get(use.name)?.some(ts.isMethodDeclaration) &&
      isDetached(use)
    )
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
    if (all) draft.note(namesakeOf(use.name, targetClass, all, project));
  }
}
