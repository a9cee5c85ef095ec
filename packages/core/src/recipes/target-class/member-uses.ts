// Finds each use that depends on a role, and proves that nothing else does.
import ts from "typescript";
import {
  changesObject,
  claimOf,
  type ClassClaim,
  type ClassNode,
  describeTargetClass,
  distinctClaims,
  enclosingClass,
  type Escape,
  type Flow,
  flowOf,
  hasMember,
  instanceMembersOf,
  isClassSite,
  isMemberUse,
  layersOf,
  lineageOf,
  losesMember,
  makesMoreOfItsClass,
  type MemberUse,
  namesChangedBy,
  type ReachingSwap,
  ReachingSwaps,
  type Start,
} from "../../analysis/index.ts";
import {
  isAccess,
  isSuper,
  isThis,
  receiversIn,
  thisOwnerOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { assumption, type Assumption, obstacle, type Obstacle } from "../../model/reasons.ts";
import type { Site } from "../../model/site.ts";
import { escapeObstacle } from "../../safety/escapes.ts";
import { whyHopeless } from "./bail-out.ts";
import { type ClassChange, mayName, noticeOfChange } from "./observability.ts";
import { unmetPreconditionOf } from "./preconditions.ts";

/** A use of a member that the role adds or changes, outside the role's own `this.member`. */
export interface AddedMemberUse {
  readonly use: MemberUse;
  readonly node: Access;
  readonly name: string;
  /** At least one. */
  readonly reaching: readonly ReachingSwap[];
}

export interface Study {
  readonly kind: "study";
  readonly claims: readonly ClassClaim[];
  readonly uses: readonly AddedMemberUse[];
  /** Of the objects that are changed, from their origins; and of the casts, from the casts on. */
  readonly flows: readonly Flow[];

  readonly assumptions: readonly Assumption[];
}

/** `undefined` unless every site gives an object a role. */
export const studyOf = memo(
  (sites: readonly Site[], project: Project): Study | Obstacle | undefined => {
    if (!sites.every(isClassSite)) return undefined;
    const early = whyHopeless(sites, project);
    if (early) return early;
    const claims: ClassClaim[] = [];
    const assumptions: Assumption[] = [];
    for (const site of sites) {
      const claim = claimOf(site, project);
      if ("kind" in claim) return claim;
      const doubt = unmetPreconditionOf(claim, project);
      if (doubt?.kind === "obstacle") return doubt;
      if (doubt) assumptions.push(doubt);
      claims.push(claim);
    }

    const uses = new Map<ts.Node, AddedMemberUse>();
    const flows: Flow[] = [];
    for (const some of [
      claims.filter(changesObject),
      claims.filter((one) => !changesObject(one)),
    ]) {
      const [first] = some;
      if (!first) continue;
      const flow = flowOf(
        some.flatMap(startsOf),
        project,
        some.flatMap((one) => [...one.targetClasses, ...one.actual]),
      );
      const check = checker(some, first, new ReachingSwaps(some, project), project);
      flows.push(flow);
      for (const use of flow.uses) {
        // A cast of a swapped object is true, so what the swap says of a use stands.
        const result = uses.has(use.node) ? undefined : check(use);
        if (!result) continue;
        if (!("kind" in result)) uses.set(result.node, result);
        else if (result.kind === "assumption") assumptions.push(result);
        else return result;
      }
    }
    return { kind: "study", claims, uses: [...uses.values()], flows, assumptions };
  },
);

function startsOf({ site, origins, method }: ClassClaim): Start[] {
  const receivers = (method ? receiversIn(method) : []).filter(isThis).map((node) => ({ node }));
  if (site.kind === "borrow") return receivers;
  return site.kind === "cast" ? [{ node: site.node }] : [...origins, ...receivers];
}

/** Judges the uses of one flow. `first` gives messages their names. */
function checker(
  claims: readonly ClassClaim[],
  first: ClassClaim,
  timeline: ReachingSwaps,
  project: Project,
) {
  const isChanged = changesObject(first);
  const difference = differenceOf(claims, first, project);
  const { subject, names } = difference;
  const distinct = distinctClaims(claims);
  const sites = new Set<ts.Node>(claims.map(({ site }) => site.node));
  const bases = new Set<ClassNode | undefined>(
    claims.flatMap(({ commonBase }) => (commonBase ? lineageOf(commonBase, project) : [])),
  );
  const isInBase = (node: ts.Node) => bases.has(enclosingClass(node));
  const isInRole = (node: ts.Node) => {
    const owner = thisOwnerOf(node);
    return !!owner && receiversIn(owner).some((one) => timeline.isInside(one));
  };

  // In JavaScript a constructor declares a field by assigning it.
  const isAssignedField = (name: string) =>
    distinct.some(
      ({ targetClasses, commonBase }) =>
        commonBase &&
        !hasMember(commonBase, name, project) &&
        targetClasses.some((targetClass) => hasMember(targetClass, name, project)),
    );

  const checkEscape = (escape: Escape) => {
    // A cast leaves the object as it is, so only what its type promises to others counts.
    if (!isChanged)
      return escape.to === "inherited" ||
        isInBase(escape.node) ||
        isInRole(escape.node) ||
        first.site.kind === "borrow"
        ? undefined
        : escapeObstacle(subject, escape);
    const overrides = distinct.some(
      ({ commonBase }) =>
        commonBase &&
        [...names].some((name) => project.checker.getTypeAtLocation(commonBase).getProperty(name)),
    );
    if (escape.to !== "inherited" || overrides) return escapeObstacle(subject, escape);
    return assumption(
      "no-outside-holder",
      escape.node,
      `Assumes that the code which ${subject} inherits does not rely on ${describeTargetClass(first)}.`,
    );
  };

  const checkMember = (use: MemberUse): AddedMemberUse | Obstacle | undefined => {
    const { node, name } = use;
    if (name === undefined) {
      const isOpen =
        names.size > 0 && mayName(use, names, project) && (isChanged || !isInBase(node));
      return isOpen
        ? obstacle(
            "computed-member",
            node,
            `${quoted(node)} may name a member that only ${describeTargetClass(first)} has.`,
          )
        : undefined;
    }
    if (
      use.kind === "call" &&
      difference.hasSwap &&
      distinct.some(({ commonBase }) => makesMoreOfItsClass(commonBase, name, project))
    )
      return obstacle(
        "class-observed",
        node,
        `${quoted(node)} makes another object of the class that ${subject} has.`,
      );
    if (first.site.kind === "cast" && !names.has(name) && !isInBase(node) && isAssignedField(name))
      return obstacle(
        "has-state",
        node,
        `\`${name}\` exists only on real instances of ${describeTargetClass(first)}.`,
      );
    if (!names.has(name) || (use.kind === "write" && sites.has(use.write.node))) return undefined;
    if (!isAccess(node))
      return obstacle(
        "detached-method",
        node,
        `\`${name}\` is taken out of ${subject} by destructuring.`,
      );
    const receiver = unwrap(node.expression);
    const isInside = timeline.isInside(receiver);
    const reaching = isInside
      ? undefined
      : (timeline.swapsReaching(node.expression) ??
        timeline.swapsThatMayReach(node.expression, name));
    const isLost = distinct.some((claim) => losesMember(claim, name, isSuper(receiver), project));
    if (isLost && (isInside || reaching?.length))
      return obstacle(
        "overridden",
        node,
        `The swap hides the \`${name}\` of ${subject}'s own class, which would run again.`,
      );
    if (isInside && (isSuper(receiver) || timeline.swapsReaching(receiver))) return undefined;
    if (reaching?.length === 0 && use.kind === "write")
      return obstacle(
        "overridden",
        node,
        `${quoted(node)} is set before the swap, and then hides the \`${name}\` of ${describeTargetClass(first)}.`,
      );
    if (reaching) return reaching.length > 0 ? { use, node, name, reaching } : undefined;
    if (isThis(receiver) && isInBase(node))
      return isChanged
        ? obstacle(
            "overridden",
            node,
            `${quoted(node)} in the base class reaches the \`${name}\` of ${describeTargetClass(first)}.`,
          )
        : undefined;
    return isChanged
      ? obstacle(
          "order-dependent",
          node,
          `${quoted(node)} may run on an object that has not become ${describeTargetClass(first)}, or is no longer.`,
        )
      : obstacle(
          "mixed-values",
          node,
          `${quoted(node.expression)} may also hold values that do not come from this cast.`,
        );
  };

  return (use: Flow["uses"][number]): AddedMemberUse | Obstacle | Assumption | undefined => {
    if (isMemberUse(use)) return checkMember(use);
    if (use.kind === "escape") return checkEscape(use);
    if (!isChanged) return undefined;
    if (use.kind === "observe") return noticeOfChange(use, difference, project);
    const isOther = use.kind === "swap" && !sites.has(use.node);
    return isOther
      ? obstacle(
          "order-dependent",
          use.node,
          `${subject} also changes its class at ${quoted(use.node)}, which stays.`,
        )
      : undefined;
  };
}

function differenceOf(
  claims: readonly ClassClaim[],
  first: ClassClaim,
  project: Project,
): ClassChange {
  const swaps = claims.filter(({ site }) => site.kind === "swap");
  const layers = (pick: (claim: ClassClaim) => readonly ClassNode[]) =>
    unique(
      swaps.flatMap((claim) =>
        pick(claim).flatMap((one) => layersOf(one, claim.commonBase, project)),
      ),
    );
  const gained = layers(({ targetClasses }) => targetClasses);
  const members = gained.flatMap((layer) => [...instanceMembersOf(layer).values()].flat());
  return {
    subject: quoted(first.object),
    names: new Set(claims.flatMap((claim) => namesChangedBy(claim, project))),
    classes: new Set([...gained, ...layers(({ actual }) => actual)]),
    hasSwap: swaps.length > 0,
    addsKeys: swaps.length < claims.length || members.some((one) => !ts.isFunctionLike(one)),
    addsSetter: members.some(ts.isSetAccessor),
  };
}
