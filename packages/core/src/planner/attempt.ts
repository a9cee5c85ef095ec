// Runs one recipe on one group.
import { firstOf } from "../base/collections.ts";
import { Editor } from "../edits/editor.ts";
import type { Group, Plan } from "../model/plan.ts";
import type { Project } from "../model/project.ts";
import {
  distinctReasons,
  isObstacle,
  type Obstacle,
  type Reason,
  REPAIR,
} from "../model/reasons.ts";
import type { RecipeName } from "../model/recipes.ts";
import { RECIPES } from "./recipes.ts";

/** The plan, or else every obstacle to it. `undefined` if the recipe is not for such code. */
export function attempt(
  name: RecipeName,
  group: Group,
  project: Project,
): Plan | Attempt | undefined {
  return firstOf(RECIPES[name], (recipe) => {
    const match = recipe.match(group, project);
    if (!match) return undefined;
    const reasons = isObstacle(match) ? [match] : recipe.check(match, project);
    if (reasons.some(isObstacle)) return refusedBy(name, reasons, false);
    const editor = new Editor(project);
    recipe.emit(match, editor);
    editor.removeDeadCode();
    const all = [...reasons, ...editor.reasons];
    if (all.some(isObstacle)) return refusedBy(name, all, true);
    const assumptions = distinctReasons(all.filter((one) => one.kind === "assumption"));
    return { kind: "plan", changes: editor.changes, assumptions, repairs: all.includes(REPAIR) };
  });
}

/** A recipe that is for the code, and cannot rewrite it. */
export interface Attempt {
  readonly kind: "attempt";
  readonly recipe: RecipeName;
  readonly obstacles: readonly Obstacle[];
  /** The recipe's own checks passed, and only its edits met an obstacle. */
  readonly isChecked: boolean;
}

function refusedBy(recipe: RecipeName, reasons: readonly Reason[], isChecked: boolean): Attempt {
  const obstacles = distinctReasons(reasons.filter(isObstacle));
  return { kind: "attempt", recipe, obstacles, isChecked };
}
