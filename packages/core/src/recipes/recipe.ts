import type { Editor } from "../edits/editor.ts";
import type { Group } from "../model/plan.ts";
import type { Project } from "../model/project.ts";
import type { Obstacle, Reason } from "../model/reasons.ts";

/**
 * One kind of rewrite. It takes all the sites of a group or none, and treats every other site as
 * code that stays.
 */
export interface Recipe<Match extends object> {
  /**
   * Gathers the facts. `undefined` for code of a shape that the recipe is not for, and an obstacle
   * where the shape is right but the analysis cannot describe the code at all.
   */
  match(group: Group, project: Project): Match | Obstacle | undefined;
  /** Every obstacle to the rewrite, every assumption that it rests on, and whether it repairs. */
  check(match: Match, project: Project): Reason[];
  /** Runs only where `check` found no obstacle. Only the editor can still meet one. */
  emit(match: Match, editor: Editor): void;
}
