export { render, type Rewrite } from "./edits/render.ts";
export { findSites, type RuleSettings } from "./planner/find-sites.ts";
export { groupSites } from "./planner/groups.ts";
export { isTypesOnly, RECIPE_NAMES, type RecipeName } from "./model/recipes.ts";
export type { Group, Planned, Refused, Verdict } from "./model/plan.ts";
export { planMigration, type RecipeChoice } from "./planner/planner.ts";
export { obstacle, OBSTACLES, type Obstacle } from "./model/reasons.ts";
export type { Site } from "./model/site.ts";
export type { Package, Project, UnreadFile } from "./model/project.ts";
