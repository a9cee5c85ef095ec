// What both `static-helpers` and `adapter` refuse: either way, no object changes its class any more.
import ts from "typescript";
import {
  changesObject,
  type ClassClaim,
  describeTargetClass,
  distinctClaims,
  escapesOfClass,
  foreignBaseOf,
  handedPrototypeOf,
  instanceMembersOf,
  layersOf,
  mayBeCaught,
  mayBeMissing,
  nameOfClass,
  overrideOfBuiltIn,
  prototypePatchOf,
} from "../../analysis/index.ts";
import { isDiscarded } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import { yieldsObject } from "../../edits/casts.ts";
import type { Project } from "../../model/project.ts";
import {
  assumption,
  type Assumption,
  obstacle,
  type Obstacle,
  type Reason,
  reasonsOf,
} from "../../model/reasons.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { escapeObstacle } from "../../safety/escapes.ts";
import { withoutCasts, withoutSwaps } from "./differences.ts";
import type { MemberUseAnalysis } from "./member-uses.ts";
import { isOnBuiltIn } from "./preconditions.ts";

export const checkClaims = memo(
  ({ claims, flows }: MemberUseAnalysis, project: Project): readonly Reason[] =>
    reasonsOf(
      distinctClaims(claims).flatMap((claim) => checkHiddenMembers(claim, project)),
      claims.map((claim) => checkForeignBase(claim, project)),
      claims.map(assumeNoOutsideHolder),
      flows.flatMap((flow) =>
        checkUses(
          flow,
          changesObject(flow.first) ? withoutSwaps(flow, project) : withoutCasts(flow, project),
        ),
      ),
      claims.map((claim) => checkSwapResult(claim, project)),
      claims.map((claim) => checkCaughtSwap(claim, project)),
    ),
);

/** `class Box extends Widget`, where `Widget` is a dependency's and the object is not one. */
function checkForeignBase(claim: ClassClaim, project: Project): Obstacle | undefined {
  const { site, commonBase, targetClasses, actual } = claim;
  if (site.kind !== "swap" || commonBase || isOnBuiltIn(claim, project)) return undefined;
  const base = firstOf([...targetClasses, ...actual], (one) => foreignBaseOf(one, project)?.node);
  return (
    base &&
    obstacle("unknown-class", base, `The members that ${quoted(base)} brings cannot be listed.`)
  );
}

/** A member that a swap gives or takes, and that no use or class body names. */
function checkHiddenMembers(
  { site, commonBase, targetClasses, actual }: ClassClaim,
  project: Project,
): Reason[] {
  if (site.kind !== "swap") return [];
  const layers = [...targetClasses, ...actual].flatMap((one) => layersOf(one, commonBase, project));
  return layers.flatMap((layer) => {
    const name = `\`${nameOfClass(layer)}\``;
    const [computed] = instanceMembersOf(layer).get(undefined) ?? [];
    const override = overrideOfBuiltIn(layer, commonBase, project);
    const change =
      prototypePatchOf(layer, project) ??
      handedPrototypeOf(layer, project)?.parent ??
      ts.getDecorators(layer)?.[0];
    const escape = escapesOfClass(layer, project).find(
      ({ to }) => to === "dependency" || to === "unknown",
    );
    return reasonsOf(
      computed?.name &&
        obstacle(
          "computed-member",
          computed,
          `The member ${quoted(computed.name)} may have any name.`,
        ),
      override &&
        obstacle(
          "overridden",
          override,
          `The built-in base of ${name} may use this member without naming it.`,
        ),
      change &&
        obstacle(
          "class-in-use",
          change,
          `${quoted(change)} may change the members of ${name} at run time.`,
        ),
      escape && escapeObstacle(`${name} may be given more members, since it`, escape),
    );
  });
}

/** `Object.setPrototypeOf(library.create(), ...)`: the library may still hold the object. */
function assumeNoOutsideHolder(claim: ClassClaim): Assumption | undefined {
  const outside = claim.origins.find(({ kind }) => kind === "outside");
  if (!outside || !changesObject(claim)) return undefined;
  const message = `Assumes that the code which supplies ${quoted(claim.object)} keeps no hold on it that relies on ${describeTargetClass(claim)}.`;
  return assumption("no-outside-holder", outside.node, message);
}

/** `const ok = Reflect.setPrototypeOf(cube, ...)` */
function checkSwapResult(
  { site: { kind, node } }: ClassClaim,
  project: Project,
): Obstacle | undefined {
  if (kind !== "swap" || isDiscarded(node) || yieldsObject(node, project)) return undefined;
  const message = `The result of ${quoted(node)} is used, and it is not the object.`;
  return obstacle("member-observed", node, message);
}

/** `try { swap(users.get(id)) } catch {}`: the swap throws for a missing object, and nothing would in its place. */
function checkCaughtSwap(
  { site: { kind, node }, object }: ClassClaim,
  project: Project,
): Obstacle | undefined {
  if (kind !== "swap" || !mayBeMissing(object, project) || !mayBeCaught(node, project))
    return undefined;
  const message = `The swap throws where ${quoted(object)} is missing, and the program may catch that and rely on it.`;
  return obstacle("caught-failure", node, message);
}
