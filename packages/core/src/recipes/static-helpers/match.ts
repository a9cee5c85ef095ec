import ts from "typescript";
import {
  addedMember,
  baseOf,
  type ClassNode,
  findMember,
  instanceMembersOf,
  isOwnCode,
  isPrivate,
  type Member,
  possibleUsesOf,
  type ReachingSwap,
  subclassesOf,
} from "../../analysis/index.ts";
import { accessedName, isSuper, thisOwnerOf } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { isObstacle, type Obstacle } from "../../model/reasons.ts";
import type { BorrowSite } from "../../model/site.ts";
import {
  type AddedMemberUse,
  analyseMemberUses,
  type MemberUseAnalysis,
} from "../target-class/member-uses.ts";
import { mentionsIn } from "../target-class/retire.ts";
import { type HelperCall, type HelperCallee, helperCallOf } from "./calls.ts";
import { type Helper, HelperSet } from "./helper-set.ts";
import { declarationsOfMethod, type PatchedFunction, patchedFunctionsOf } from "./patches.ts";
import { canRetire } from "./retiring.ts";
import { type SiteResults, siteResultsOf } from "./site-results.ts";

export interface HelperMatch {
  readonly analysis: MemberUseAnalysis;
  readonly helpers: HelperSet;
  /** The functions that patches assign, other than methods of a class. */
  readonly patched: ReadonlyMap<ts.Node, PatchedFunction>;
  readonly borrowings: readonly Borrowing[];
  /** Every use of a member that becomes a call of a helper, those inside helpers too. */
  readonly calls: readonly HelperCall[];
  readonly baseUses: readonly BaseUse[];
  readonly results: SiteResults;
  /** The target classes that are left with no instances, and so only hold helpers. */
  readonly retired: ReadonlySet<ClassNode>;
  /** The helpers that leave an instance member behind, which calls them. */
  readonly delegated: ReadonlySet<Helper>;
}

/** `Box.prototype.paint.call(cube)` */
export interface Borrowing {
  readonly site: BorrowSite;
  /** None if the function is not a member of a class. */
  readonly helper: Helper | undefined;
}

/** A `super.name` that has no helper, and becomes `object.name`. */
export interface BaseUse {
  readonly access: Access;
  readonly within: Helper;
  /** `object.name` may find an override, which `super.name` does not. */
  readonly skipsOverride: boolean;
}

export function matchStaticHelpers(
  { sites }: Group,
  project: Project,
): HelperMatch | Obstacle | undefined {
  const analysis = analyseMemberUses(sites, project);
  if (!analysis || isObstacle(analysis)) return analysis;
  const { claims, flows, uses } = analysis;

  const helpers = new HelperSet(claims, project);
  const patched = patchedFunctionsOf(claims, project);
  const borrowings = claims.flatMap((claim) => {
    if (claim.site.kind !== "borrow") return [];
    const declarations = declarationsOfMethod(claim.method);
    return { site: claim.site, helper: declarations && helpers.add(declarations, claim) };
  });
  const calls = uses.flatMap((use) => {
    const callee = calleeFor(use, helpers, patched, project);
    return callee ? helperCallOf(use.node, callee, undefined, project) : [];
  });

  const results = siteResultsOf(claims, flows, project);
  const mentions = claims.flatMap(mentionsIn).filter((node) => !ts.isFunctionExpression(node));
  const dropped = new Set([...mentions, ...results.dropped]);
  const targetClasses = unique(claims.flatMap((claim) => claim.targetClasses));
  const retired = new Set(targetClasses.filter((one) => canRetire(one, helpers, dropped, project)));
  for (const one of retired)
    for (const members of instanceMembersOf(one).values()) helpers.add(members);

  const inner = resolveInnerUses(helpers, retired, project);
  const recursive = [...patched.values()].flatMap((callee) =>
    callee.recursiveUses.map((node) => helperCallOf(node, callee, callee, project)),
  );
  const delegated = [...helpers].filter(
    (one) => !retired.has(one.owner) && isStillCalled(one, helpers, project),
  );
  return {
    analysis,
    helpers,
    patched,
    borrowings,
    calls: [...recursive, ...calls, ...inner.calls],
    baseUses: inner.baseUses,
    results,
    retired,
    delegated: new Set(delegated),
  };
}

/** `undefined` where the use stays: it finds the object's own member, or not always the same code. */
function calleeFor(
  use: AddedMemberUse,
  helpers: HelperSet,
  patched: HelperMatch["patched"],
  project: Project,
): HelperCallee | undefined {
  const [code, ...others] = codeReachedBy(use, helpers, project);
  if (!code || others.length > 0) return undefined;
  const declarations = "kind" in code ? declarationsOfMethod(code) : code;
  if (!declarations) return "kind" in code ? patched.get(code) : undefined;
  return use.reaching.map(({ claim }) => helpers.add(declarations, claim))[0];
}

/** What a use finds after each of its swaps: declarations in a class, a patched function, or neither. */
export function codeReachedBy(
  { name, reaching }: AddedMemberUse,
  { commonBase }: HelperSet,
  project: Project,
): (readonly Member[] | FunctionNode | undefined)[] {
  const codeAfter = ({ claim: { site, targetClasses, method }, how, node }: ReachingSwap) => {
    if (site.kind === "patch" && site.name === name) return method;
    const home = how === "inside" ? thisOwnerOf(node)?.parent : undefined;
    const given = site.kind === "patch" ? undefined : targetClasses[0];
    const from = home && ts.isClassLike(home) ? home : given;
    const mode = { commonBase, withOverrides: site.kind === "swap" };
    return from && addedMember(name, from, mode, project);
  };
  return unique(reaching.map(codeAfter));
}

/** `super.name()` becomes `object.name()`. Where that could find an override, a helper of the base. */
function resolveInnerUses(helpers: HelperSet, retired: ReadonlySet<ClassNode>, project: Project) {
  const { commonBase } = helpers;
  const calls: HelperCall[] = [];
  const baseUses: BaseUse[] = [];
  for (const within of helpers) {
    for (const { access, added } of within.innerUses) {
      if (added) calls.push(helperCallOf(access, helpers.add(added), within, project));
      if (added || !isSuper(access.expression)) continue;

      const name = accessedName(access) ?? "";
      const overrides = (one: ClassNode) => !retired.has(one) && instanceMembersOf(one).has(name);
      const skipsOverride =
        !commonBase || [within.owner, ...subclassesOf(commonBase, project)].some(overrides);
      const base = commonBase && baseOf(within.owner, project);
      const inherited = base && skipsOverride ? findMember(base, name, project) : [];
      if (inherited[0] && isOwnCode(inherited[0], project))
        calls.push(helperCallOf(access, helpers.add(inherited), within, project));
      else baseUses.push({ access, within, skipsOverride });
    }
  }
  return { calls, baseUses };
}

/** A private member needs no delegate if only other helpers use it. */
function isStillCalled(
  { owner, name, movable: [first] }: Helper,
  helpers: HelperSet,
  project: Project,
): boolean {
  if (!first || !isPrivate(first)) return true;
  const moved = [...helpers].flatMap(({ movable }) => movable);
  return possibleUsesOf(owner, name, project).some(
    (use) => !moved.some((member) => contains(member, use)),
  );
}
