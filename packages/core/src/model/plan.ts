import type { Change } from "./change.ts";
import type { Assumption, Obstacle } from "./reasons.ts";
import type { RecipeName } from "./recipes.ts";
import type { Site } from "./site.ts";

export interface Plan {
  readonly kind: "plan";
  readonly changes: readonly Change[];
  /** None for a safe plan. */
  readonly assumptions: readonly Assumption[];
  /** Code that threw will run. */
  readonly repairs: boolean;
}

/** Sites that are written together or not at all. */
export interface Group {
  /** The class, or for a Proxy the name that holds it. Several groups can have one name. */
  readonly name: string;
  readonly sites: readonly Site[];
}

export type Verdict = Planned | Refused;

export interface Planned extends Group, Plan {
  readonly recipe: RecipeName;
  /** The recipes that rank higher and are for such code, each with what stopped it. */
  readonly passedOver: readonly { readonly recipe: RecipeName; readonly obstacle: Obstacle }[];
}

export interface Refused extends Group {
  readonly kind: "refusal";
  /** The one that decides comes first. */
  readonly obstacles: readonly [Obstacle, ...Obstacle[]];
}

export function isSafe(verdict: Verdict): boolean {
  return verdict.kind === "plan" && verdict.assumptions.length === 0;
}
