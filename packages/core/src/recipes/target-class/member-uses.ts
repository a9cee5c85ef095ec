// The member-use analysis: finds each use of a member that an object has only from its target class.
import ts from "typescript";
import {
  changesObject,
  claimOf,
  type ClassClaim,
  type Flow,
  flowOf,
  isClassSite,
  isMemberUse,
  type MemberUse,
  namesChangedBy,
  type ReachingSwap,
  ReachingSwaps,
  type Start,
  type Use,
} from "../../analysis/index.ts";
import { isAccess, isThis, receiversIn, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import type { Obstacle } from "../../model/reasons.ts";
import type { Site } from "../../model/site.ts";
import { earlyBailOut } from "./bail-out.ts";
import { unmetPreconditionOf } from "./preconditions.ts";

export interface MemberUseAnalysis {
  readonly claims: readonly ClassClaim[];
  /** That of the swaps and patches, from the objects' origins. Then that of the other sites. */
  readonly flows: readonly ClaimedFlow[];
  readonly uses: readonly AddedMemberUse[];
}

/** A use of a member that the target class adds or changes, outside its own `this.member`. */
export interface AddedMemberUse {
  readonly node: Access;
  readonly name: string;
  /** At least one. */
  readonly reaching: readonly ReachingSwap[];
}

/** The flow of the objects of some claims, which either all change their object or all do not. */
export interface ClaimedFlow extends Flow {
  readonly claims: readonly ClassClaim[];
  /** The claim whose names messages use. */
  readonly first: ClassClaim;
  readonly swaps: ReachingSwaps;
  /** The members that are gained or lost. */
  readonly names: ReadonlySet<string>;
  /** Each use of one of `names`, with the swaps that reach it, if those are known. */
  readonly reaching: ReadonlyMap<MemberUse, readonly ReachingSwap[] | undefined>;
}

/** `undefined` unless every site gives an object a class or a method. */
export const analyseMemberUses = memo(
  (sites: readonly Site[], project: Project): MemberUseAnalysis | Obstacle | undefined => {
    if (!sites.every(isClassSite)) return undefined;
    const early = earlyBailOut(sites, project);
    if (early) return early;

    const claims: ClassClaim[] = [];
    for (const site of sites) {
      const claim = claimOf(site, project);
      const unmet = unmetPreconditionOf(claim, project);
      if (unmet) return unmet;
      claims.push(claim);
    }

    const flows: ClaimedFlow[] = [];
    const uses = new Map<ts.Node, AddedMemberUse>();
    for (const some of [
      claims.filter(changesObject),
      claims.filter((one) => !changesObject(one)),
    ]) {
      // A cast of a swapped object is true, so a use that a swap reaches is not looked at again.
      const flow = claimedFlowOf(some, ({ node }) => !uses.has(node), project);
      if (!flow) continue;
      flows.push(flow);
      for (const [{ node, name }, reaching] of flow.reaching) {
        if (isAccess(node) && name !== undefined && reaching?.length)
          uses.set(node, { node, name, reaching });
      }
    }
    return { claims, flows, uses: [...uses.values()] };
  },
);

function claimedFlowOf(
  claims: readonly ClassClaim[],
  isWanted: (use: Use) => boolean,
  project: Project,
): ClaimedFlow | undefined {
  const [first] = claims;
  if (!first) return undefined;
  const classes = claims.flatMap((one) => [...one.targetClasses, ...one.actual]);
  const flow = flowOf(claims.flatMap(startsOf), project, classes);
  const uses = flow.uses.filter(isWanted);
  const swaps = new ReachingSwaps(claims, project);
  const names = new Set(claims.flatMap((claim) => namesChangedBy(claim, project)));
  const sites = siteNodesOf(claims);

  const reaching = new Map<MemberUse, readonly ReachingSwap[] | undefined>();
  for (const use of uses.filter(isMemberUse)) {
    const { node, name } = use;
    const isPatch = use.kind === "write" && sites.has(use.write.node);
    if (name === undefined || !names.has(name) || isPatch) continue;
    const receiver =
      isAccess(node) && !swaps.isInside(unwrap(node.expression)) ? node.expression : undefined;
    reaching.set(
      use,
      receiver && (swaps.swapsReaching(receiver) ?? swaps.swapsThatMayReach(receiver, name)),
    );
  }
  return { ...flow, uses, claims, first, swaps, names, reaching };
}

function startsOf({ site, origins, method }: ClassClaim): Start[] {
  const receivers = (method ? receiversIn(method) : []).filter(isThis).map((node) => ({ node }));
  if (site.kind === "borrow") return receivers;
  return site.kind === "cast" ? [{ node: site.node }] : [...origins, ...receivers];
}

export function siteNodesOf(claims: readonly ClassClaim[]): ReadonlySet<ts.Node> {
  return new Set(claims.map(({ site }) => site.node));
}
