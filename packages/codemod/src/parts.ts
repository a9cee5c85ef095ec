// The smallest pieces of a migration that can be written one without the other.
import {
  obstacle,
  type Planned,
  type Project,
  type Refused,
  type Site,
  type Verdict,
} from "@uncast/core";
import { groupBy } from "@uncast/core/base/collections";
import type { VerifyFailure } from "./run.ts";
import { refuse, verdictsOn } from "./steps.ts";

export interface Part {
  readonly plan: Planned;
  readonly sites: readonly Site[];
}

/** Each check stands alone, while any other recipe changes its sites together. */
export function partsOf(plan: Planned): Part[] {
  const lists = plan.recipe === "checked-cast" ? plan.sites.map((site) => [site]) : [plan.sites];
  return lists.map((sites) => ({ plan, sites }));
}

export function verdictsOnParts(parts: readonly Part[], project: Project): Verdict[] {
  return [...groupBy(parts, ({ plan }) => plan)].flatMap(([plan, some]) => {
    const sites = some.flatMap((part) => part.sites);
    if (sites.length === plan.sites.length) return [plan];
    return verdictsOn(sites, new Set(sites), project, { only: plan.recipe });
  });
}

export function refuseFailing({ plan, sites }: Part, { command, how }: VerifyFailure): Refused[] {
  const message =
    plan.recipe === "checked-cast"
      ? `\`${command}\` fails once this cast is checked (${how}). That is a finding: if the check threw, the cast is false in code that runs today.`
      : `\`${command}\` fails with the \`${plan.recipe}\` rewrite (${how}).`;
  return sites
    .slice(0, 1)
    .map(({ node }) =>
      refuse({ name: plan.name, sites }, obstacle("verify-failed", node, message)),
    );
}
