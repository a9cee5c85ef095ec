// How an object is different once its swaps, patches, casts and borrowings are gone.
import ts from "typescript";
import {
  changesObject,
  type ClassClaim,
  describeTargetClass,
  distinctClaims,
  enclosingClass,
  type Escape,
  hasMember,
  instanceMembersOf,
  layersOf,
  lineageOf,
  losesMember,
  makesMoreOfItsClass,
  mayDefineMember,
  mayNameOneOf,
  type MemberUse,
} from "../../analysis/index.ts";
import {
  declaredName,
  isAccess,
  isSuper,
  isThis,
  receiversIn,
  thisOwnerOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle, type ObstacleCode } from "../../model/reasons.ts";
import type { Difference } from "../../safety/check-uses.ts";
import { mayTestFor, memberAskedFor } from "../../safety/observations.ts";
import { uniformDifference } from "../../safety/uniform.ts";
import { type ClaimedFlow, siteNodesOf } from "./member-uses.ts";

/** The object keeps the class and the own keys that it was made with. */
export function withoutSwaps(flow: ClaimedFlow, project: Project): Difference {
  const { first, names } = flow;
  const subject = quoted(first.object);
  const sites = siteNodesOf(flow.claims);
  const claims = distinctClaims(flow.claims);
  const swaps = claims.filter(({ site }) => site.kind === "swap");
  const layers = (side: "targetClasses" | "actual") =>
    swaps.flatMap((claim) =>
      claim[side].flatMap((one) => layersOf(one, claim.commonBase, project)),
    );
  const classes = [...layers("targetClasses"), ...layers("actual")];
  const gained = layers("targetClasses").flatMap((one) =>
    [...instanceMembersOf(one).values()].flat(),
  );
  const hasSwap = swaps.length > 0;
  // A patch adds an own key, and so does a write to a field of the target class.
  const addsKeys = swaps.length < claims.length || !gained.every(ts.isFunctionLike);
  const overridesBase = ({ commonBase }: ClassClaim) =>
    commonBase &&
    [...names].some((name) => project.checker.getTypeAtLocation(commonBase).getProperty(name));
  const refuse = (code: ObstacleCode, node: ts.Node, what: string) =>
    obstacle(code, node, `${quoted(node)} ${what}.`);

  return {
    subject,
    change: `no longer ${hasSwap ? "becomes" : "gains"} ${describeTargetClass(first)}`,
    aspects: {
      identity: "same",
      instances: "same",
      typeof: "same",
      coerced: "same",
      awaited: "same",
      iterated: "same",
      class: (use) => (hasSwap && mayTestFor(use, classes, project) ? "differs" : "same"),
      printed: hasSwap
        ? "differs"
        : ({ node }) =>
            refuse("keys-observed", node, `prints the own keys of ${subject}, which would change`),
      keys: addsKeys ? "differs" : "same",
      json: addsKeys ? "differs" : "same",
      has(use) {
        const name = memberAskedFor(use);
        return name === undefined || names.has(name) ? "differs" : "same";
      },
      reshaped(use) {
        if (gained.some(ts.isSetAccessor))
          return refuse("member-observed", use.node, `may run a setter of ${subject}`);
        const getters = gained.filter(ts.isGetAccessor).map((one) => declaredName(one.name));
        const name = [...names].find((one) =>
          mayDefineMember(use, one, project, getters.includes(one)),
        );
        return name === undefined
          ? "same"
          : refuse("overridden", use.node, `may replace \`${name}\``);
      },
      frozen: ({ node }) =>
        refuse("order-dependent", node, `may lock ${subject}, and changing it would then throw`),
    },
    implicit: (name) => (names.has(name) ? "differs" : "same"),
    member: (use) =>
      checkComputedMember(use, flow, project) ??
      checkSpecies(use, subject, swaps, project) ??
      checkChangedMember(use, flow, claims, project),
    operations: {
      invoke: "same",
      extend: "same",
      swap: ({ node }) =>
        sites.has(node)
          ? "same"
          : obstacle(
              "order-dependent",
              node,
              `${subject} also changes its class at ${quoted(node)}, which stays.`,
            ),
    },
    escapes: {
      dependency: "refuse",
      published: "refuse",
      mock: "refuse",
      unread: "refuse",
      unknown: "refuse",
      inherited: claims.some(overridesBase) ? "refuse" : "no-outside-holder",
    },
  };
}

/** The object is as it was. Only its type changes, which matters to code that is given it. */
export function withoutCasts(flow: ClaimedFlow, project: Project): Difference {
  const { first, swaps } = flow;
  const claims = distinctClaims(flow.claims);
  const isInTargetClass = (node: ts.Node) => {
    const owner = thisOwnerOf(node);
    return !!owner && receiversIn(owner).some((one) => swaps.isInside(one));
  };
  const changed = {
    subject: quoted(first.object),
    change: `is no longer taken for ${describeTargetClass(first)}`,
  };
  const escape = ({ node }: Escape) =>
    first.site.kind === "borrow" || isInBase(node, claims, project) || isInTargetClass(node)
      ? "same"
      : "refuse";

  return {
    ...uniformDifference(changed, "same"),
    member(use) {
      const unlisted = isInBase(use.node, claims, project)
        ? undefined
        : (checkComputedMember(use, flow, project) ??
          checkAssignedField(use, flow, claims, project));
      return unlisted ?? checkChangedMember(use, flow, claims, project);
    },

    escapes: {
      dependency: escape,
      published: escape,
      mock: escape,
      unread: escape,
      unknown: escape,
      inherited: "same",
    },
  };
}

/** Whether the code is in a class that the object really has. */
function isInBase(node: ts.Node, claims: readonly ClassClaim[], project: Project): boolean {
  const owner = enclosingClass(node);
  return (
    !!owner &&
    claims.some(({ commonBase }) => commonBase && lineageOf(commonBase, project).includes(owner))
  );
}

/** `box[name]` */
function checkComputedMember(
  use: MemberUse,
  { names, first }: ClaimedFlow,
  project: Project,
): Obstacle | undefined {
  if (use.name !== undefined || !mayNameOneOf(use, names, project)) return undefined;
  const message = `${quoted(use.node)} may name a member that only ${describeTargetClass(first)} has.`;
  return obstacle("computed-member", use.node, message);
}

/** `list.map(...)` constructs the class that `list` has. */
function checkSpecies(
  { kind, node, name }: MemberUse,
  subject: string,
  swaps: readonly ClassClaim[],
  project: Project,
): Obstacle | undefined {
  if (kind !== "call" || name === undefined) return undefined;
  if (!swaps.some(({ commonBase }) => makesMoreOfItsClass(commonBase, name, project)))
    return undefined;
  const message = `${quoted(node)} makes another object of the class that ${subject} has.`;
  return obstacle("class-observed", node, message);
}

/** `(cube as Box).label`, where a constructor in JavaScript declares `label` by assigning it. */
function checkAssignedField(
  { node, name }: MemberUse,
  { names, first }: ClaimedFlow,
  claims: readonly ClassClaim[],
  project: Project,
): Obstacle | undefined {
  if (first.site.kind !== "cast" || name === undefined || names.has(name)) return undefined;
  const addsField = ({ targetClasses, commonBase }: ClassClaim) =>
    commonBase &&
    !hasMember(commonBase, name, project) &&
    targetClasses.some((one) => hasMember(one, name, project));
  if (!claims.some(addsField)) return undefined;
  const message = `\`${name}\` exists only on real instances of ${describeTargetClass(first)}.`;
  return obstacle("has-state", node, message);
}

/** A use of a member that is gained or lost must be known to find that of the target class, or not to. */
function checkChangedMember(
  use: MemberUse,
  flow: ClaimedFlow,
  claims: readonly ClassClaim[],
  project: Project,
): Obstacle | undefined {
  const { node, name } = use;
  if (name === undefined || !flow.reaching.has(use)) return undefined;
  const { first, swaps } = flow;
  const [subject, target] = [quoted(first.object), describeTargetClass(first)];
  const refuse = (code: ObstacleCode, message: string) => obstacle(code, node, message);

  // const { paint } = box
  if (!isAccess(node))
    return refuse("detached-method", `\`${name}\` is taken out of ${subject} by destructuring.`);

  const receiver = unwrap(node.expression);
  const isInside = swaps.isInside(receiver);
  const reaching = flow.reaching.get(use);
  const isLost = claims.some((claim) => losesMember(claim, name, isSuper(receiver), project));
  if (isLost && (isInside || reaching?.length))
    return refuse(
      "overridden",
      `The swap hides the \`${name}\` of ${subject}'s own class, which would run again.`,
    );
  if (reaching?.length === 0 && use.kind === "write")
    return refuse(
      "overridden",
      `${quoted(node)} is set before the swap, and then hides the \`${name}\` of ${target}.`,
    );
  if (reaching || (isInside && (isSuper(receiver) || swaps.swapsReaching(receiver))))
    return undefined;

  // From here on, nothing shows which class the receiver has.
  const isThisOfBase = isThis(receiver) && isInBase(node, claims, project);
  if (!changesObject(first)) {
    const message = `${quoted(node.expression)} may also hold values that do not come from this cast.`;
    return isThisOfBase ? undefined : refuse("mixed-values", message);
  }
  return isThisOfBase
    ? refuse(
        "overridden",
        `${quoted(node)} in the base class reaches the \`${name}\` of ${target}.`,
      )
    : refuse(
        "order-dependent",
        `${quoted(node)} may run on an object that has not become ${target}, or is no longer.`,
      );
}
