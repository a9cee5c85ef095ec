import type { Plan } from "../model/plan.ts";
import type { Project } from "../model/project.ts";
import type { Obstacle } from "../model/reasons.ts";
import type { Site } from "../model/site.ts";

/**
 * Plans for all of `sites` or for none, and answers `undefined` to sites of a shape that it is not
 * for. Whatever is not among `sites` stays as it is, other sites included.
 */
export type Recipe = (sites: readonly Site[], project: Project) => Plan | Obstacle | undefined;
