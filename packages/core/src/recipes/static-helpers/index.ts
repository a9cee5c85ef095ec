// `foo.describe(x)` on an object that only passes for an `UpgradedFoo` becomes
// `UpgradedFoo.describe(foo, x)`.
import ts from "typescript";
import {
  changesObject,
  type ClassClaim,
  type ClassNode,
  describeTargetClass,
  effectIn,
  instanceMembersOf,
  lineageOf,
  namedBinding,
} from "../../analysis/index.ts";
import { accessOn, declaredName, prototypeOwner, unwrap } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { remove } from "../../edits/change.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import { Draft, fromDraft } from "../draft.ts";
import { type Study, studyOf } from "../target-class/member-uses.ts";
import { dropExtends, mentionsIn } from "../target-class/retire.ts";
import { callBorrowed, callHelper } from "./calls.ts";
import { HelperSet } from "./helper-set.ts";
import { convertPatch, removeMergedSignatures } from "./patches.ts";
import { canRetire } from "./retiring.ts";
import { SiteResults } from "./site-results.ts";
import { calleesFor, type Patched } from "./targets.ts";

export const staticHelpers = fromDraft((sites, project) => {
  const study = studyOf(sites, project);
  if (study?.kind !== "study") return study;
  const { claims, uses } = study;
  const misfit =
    claims.map((claim) => whyUnnamed(claim, project)).find(Boolean) ?? whyPointless(study);
  if (misfit) return misfit;

  const draft = new Draft(project);
  const commonBase = commonBaseOf(claims, project);
  const helpers = new HelperSet(claims, commonBase, draft);
  const holders = new SiteResults(claims, study.flows, draft);
  const patched = convertSites(claims, helpers, holders, draft);
  for (const one of study.assumptions) draft.note(one);
  for (const use of uses) {
    if (draft.isRefused) break;
    const callees = calleesFor(use, { commonBase, helpers, patched }, draft);
    if (callees) callHelper(use.node, holders.argumentFor(use.node.expression), callees, draft);
  }

  const mentions = claims.flatMap(mentionsIn).filter((node) => !ts.isFunctionExpression(node));
  const dropped = new Set([...mentions, ...holders.dropped]);
  const targetClasses = unique(claims.flatMap((claim) => claim.targetClasses));
  const retired = new Set(
    draft.isRefused
      ? []
      : targetClasses.filter((targetClass) =>
          canRetire(targetClass, commonBase, helpers, dropped, project),
        ),
  );
  for (const targetClass of retired) {
    for (const members of instanceMembersOf(targetClass).values())
      helpers.need(members, undefined, targetClass);
    draft.add(dropExtends(targetClass));
  }
  helpers.write(retired);
  const handled = new Set([
    ...uses.map(({ node }) => node),
    ...claims.map(({ site }) => site.node),
  ]);
  for (const { site, actual } of claims) {
    if (site.kind !== "patch") continue;
    for (const owner of actual)
      draft.add(removeMergedSignatures(owner, site.name, handled, project));
  }
  return draft.finish();
});

/** A call of a helper names its class, so the site must too. */
function whyUnnamed(claim: ClassClaim, project: Project): Obstacle | undefined {
  const { site, targetClasses } = claim;
  if (site.kind === "patch" && !ts.isExpressionStatement(site.node.parent))
    return obstacle("member-observed", site.node, `The result of ${quoted(site.node)} is used.`);
  const named =
    site.kind === "swap" ? unwrap(prototypeOwner(site.prototype) ?? site.prototype) : undefined;
  const binding = named && namedBinding(named, project);
  const isPassed = named && (effectIn(named, project) ?? (binding && ts.isParameter(binding)));
  return targetClasses.length > 1 || isPassed
    ? obstacle(
        "unknown-class",
        site.node,
        `Whether the class is ${describeTargetClass(claim)} is only decided at run time.`,
      )
    : undefined;
}

/** A cast that may well be true, and through which no method is called, only states a type. */
function whyPointless({ claims, uses, flows: [first] }: Study): Obstacle | undefined {
  const used = new Set(uses.flatMap(({ reaching }) => reaching.map(({ claim }) => claim)));
  const isSwapped = claims.some(changesObject);
  const idle = claims.find(
    (claim) =>
      claim.site.kind === "cast" &&
      !used.has(claim) &&
      !(isSwapped && first?.values.has(claim.site.node)) &&
      claim.site.proof === "unproven" &&
      !accessOn(claim.site.node),
  );
  return (
    idle &&
    obstacle(
      "no-recipe",
      idle.site.node,
      `No method of ${describeTargetClass(idle)} is called through this cast, so there is nothing to make a helper of.`,
    )
  );
}

/** The class that every object of the group has, and that the helpers take. */
function commonBaseOf(claims: readonly ClassClaim[], project: Project): ClassNode | undefined {
  const lineages = unique(
    claims
      .filter(({ targetClasses }) => targetClasses.length > 0)
      .map(({ commonBase }) => commonBase),
  ).map((commonBase) => (commonBase ? lineageOf(commonBase, project) : []));
  return lineages[0]?.find((one) => lineages.every((all) => all.includes(one)));
}

/** Rewrites the borrowings and removes the patches. */
function convertSites(
  claims: readonly ClassClaim[],
  helpers: HelperSet,
  holders: SiteResults,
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
