export { render, type Rewrite } from "./edits/render.ts";
export { findSites } from "./plan/find-sites.ts";
export { groupSites } from "./plan/groups.ts";
export { RECIPE_NAMES } from "./plan/plan.ts";
export type { Group, Planned, RecipeName, Refused, Verdict } from "./plan/plan.ts";
export { planMigration } from "./plan/planner.ts";
export { obstacle, OBSTACLES, type Obstacle } from "./plan/reasons.ts";
export type { Site } from "./plan/site.ts";
export type { Package, Project, UnreadFile } from "./project.ts";
