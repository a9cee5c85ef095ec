import { Editor } from "../edits/editor.ts";
import type { Project } from "../model/project.ts";
import { isObstacle, type Obstacle, type Reason, reasonsOf, REPAIR } from "../model/reasons.ts";
import type { Site } from "../model/site.ts";
import type { Recipe } from "./recipe.ts";

/** An editor that also takes reasons, for the recipes that still check while they print. */
export class Draft extends Editor {
  repairs = false;
  readonly noted: Reason[] = [];

  get isRefused(): boolean {
    return [...this.noted, ...this.reasons].some(isObstacle);
  }

  note(reason: Reason | undefined): void {
    if (reason) this.noted.push(reason);
  }

  finish(): Draft {
    return this;
  }
}

export type DraftRecipe = (
  sites: readonly Site[],
  project: Project,
) => Draft | Obstacle | undefined;

export function fromDraft(plan: DraftRecipe): Recipe<Draft> {
  return {
    match: ({ sites }, project) => plan(sites, project),
    check: (draft) => reasonsOf(draft.noted, draft.reasons, draft.repairs ? REPAIR : undefined),
    emit(draft, editor) {
      editor.add(draft.changes);
    },
  };
}
