import ts from "typescript";
import {
  type ClassClaim,
  type ClassNode,
  flowOf,
  prototypeReadsOf,
  type ReachingSwap,
  type Use,
} from "../../analysis/index.ts";
import { prototypeOwner, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { addTo } from "../../base/collections.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { isObstacle, type Obstacle } from "../../model/reasons.ts";
import { checkClaims } from "../target-class/check.ts";
import {
  analyseMemberUses,
  type MemberUseAnalysis,
  siteNodesOf,
} from "../target-class/member-uses.ts";
import { mentionsIn } from "../target-class/retire.ts";
import { type AdapterClass, adapterClassOf } from "./adapter-class.ts";
import { type Construction, constructionOf } from "./constructions.ts";

export interface AdapterMatch {
  readonly analysis: MemberUseAnalysis;
  readonly adapters: readonly AdapterClass[];
  readonly constructions: readonly Construction[];
  /** Each `Box.prototype` that reaches a swap through a variable or a table, and becomes `Box`. */
  readonly passedPrototypes: readonly Access[];
  /** The code that names a target class, and that goes. */
  readonly dropped: ReadonlySet<ts.Node>;
}

export function matchObjectAdapter(
  { sites }: Group,
  project: Project,
): AdapterMatch | Obstacle | undefined {
  if (!sites.every(({ kind }) => kind === "swap" || kind === "cast")) return undefined;
  const analysis = analyseMemberUses(sites, project);
  if (!analysis || isObstacle(analysis)) return analysis;
  const { claims, uses } = analysis;
  // A cast through which only the base's members are used needs no adapter.
  if (uses.length === 0 && sites.every(({ kind }) => kind === "cast"))
    return checkClaims(analysis, project).find(isObstacle);

  // A cast of an object that is swapped elsewhere makes the adapter itself.
  const operands = new Set(
    claims.flatMap(({ site, object }) => (site.kind === "cast" ? [unwrap(object)] : [])),
  );
  const reached = new Map<ClassClaim, ReachingSwap[]>();
  const inside = new Set<ts.Node>();
  for (const swap of uses.flatMap(({ reaching }) => reaching)) {
    if (operands.has(unwrap(swap.node))) continue;
    addTo(reached, swap.claim, swap);
    if (swap.how === "inside") inside.add(swap.node);
  }

  const constructions = claims.map((claim) =>
    constructionOf(claim, reached.get(claim) ?? [], project),
  );
  const byClass = new Map<ClassNode, Construction[]>();
  for (const one of constructions)
    for (const targetClass of one.claim.targetClasses) addTo(byClass, targetClass, one);
  const adapters = [...byClass].flatMap(
    ([targetClass, some]) => adapterClassOf(targetClass, some, inside, project) ?? [],
  );

  const passedPrototypes = passedPrototypesOf(claims, project);
  const dropped = new Set([...claims.flatMap(mentionsIn), ...passedPrototypes]);
  return { analysis, adapters, constructions, passedPrototypes, dropped };
}

/** Empty unless the prototypes go to the sites and nowhere else. */
function passedPrototypesOf(claims: readonly ClassClaim[], project: Project): Access[] {
  const direct = new Set<ts.Node>();
  const indirect = new Set<ClassNode>();
  for (const { site, targetClasses } of claims) {
    if (site.kind !== "swap") continue;
    if (prototypeOwner(site.prototype)) direct.add(unwrap(site.prototype));
    else for (const one of targetClasses) indirect.add(one);
  }
  const passed = [...indirect]
    .flatMap((one) => prototypeReadsOf(one, project))
    .filter((read) => !direct.has(read));
  const sites = siteNodesOf(claims);
  const isSite = ({ kind, node }: Use) =>
    kind === "escape" && (sites.has(node) || sites.has(node.parent));
  const starts = passed.map((node) => ({ node }));
  return flowOf(starts, project).uses.every(isSite) ? passed : [];
}
