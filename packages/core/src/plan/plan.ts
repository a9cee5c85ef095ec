import type { Change } from "../edits/change.ts";
import type { Project } from "../project.ts";
import type { Assumption, Obstacle } from "./reasons.ts";
import type { Site } from "./site.ts";

export const RECIPE_NAMES = [
  "static-helpers",
  "factory",
  "lazy-getter",
  "adapter",
  "explicit-members",
  "default-value",
  "checked-cast",
  "guard-keys",
] as const;

export type RecipeName = (typeof RECIPE_NAMES)[number];

export interface Plan {
  readonly kind: "plan";
  readonly changes: readonly Change[];
  /** None for a safe plan. */
  readonly assumptions: readonly Assumption[];
  /** Code that threw will run. */
  readonly repairs: boolean;
}

/**
 * Plans for all of `sites` or for none, and answers `undefined` to sites of a shape that it is not
 * for. Whatever is not among `sites` stays as it is, other sites included.
 */
export type Recipe = (sites: readonly Site[], project: Project) => Plan | Obstacle | undefined;

/** Sites that are written together or not at all. */
export interface Group {
  /** The class, or for a Proxy the name that holds it. Several groups can have one name. */
  readonly name: string;
  readonly sites: readonly Site[];
}

export type Verdict = Planned | Refused;

export interface Planned extends Group, Plan {
  readonly recipe: RecipeName;
}

export interface Refused extends Group {
  readonly kind: "refusal";
  readonly obstacle: Obstacle;
}
