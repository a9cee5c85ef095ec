// Puts the obstacles of all the recipes in order, so that the first is the one that decides.
import { unique } from "../base/collections.ts";
import { distinctReasons, type Obstacle, type ObstacleCode } from "../model/reasons.ts";
import type { Attempt } from "./attempt.ts";

/** A group can meet one kind of obstacle in thousands of places, and each of its sites lists them. */
const MAX_PLACES = 20;

/**
 * The recipe that came nearest goes first: one that only its edits stopped, then one with no
 * obstacle in {@link UNPROVED}, then one with any other, then the one with the fewest codes. Within
 * a recipe, the obstacles in `UNPROVED` come last.
 */
export function rankObstacles(attempts: readonly Attempt[]): Obstacle[] {
  const ranked = attempts
    .map(({ recipe, obstacles, isChecked }) => ({
      obstacles: obstacles.toSorted((a, b) => weightOf(a) - weightOf(b)),
      // Any downcast can be checked, so what stops the check is what leaves it to a person.
      stage:
        isChecked || recipe === "checked-cast"
          ? 0
          : 1 + obstacles.reduce((most, one) => Math.max(most, weightOf(one)), 0),
      hasFact: obstacles.some((one) => weightOf(one) === 0),
      kinds: unique(obstacles.map(({ code }) => code)).length,
    }))
    .sort(
      (a, b) => a.stage - b.stage || Number(b.hasFact) - Number(a.hasFact) || a.kinds - b.kinds,
    );
  const counts = new Map<ObstacleCode, number>();
  return distinctReasons(ranked.flatMap(({ obstacles }) => obstacles)).filter(({ code }) => {
    const count = (counts.get(code) ?? 0) + 1;
    counts.set(code, count);
    return count <= MAX_PLACES;
  });
}

const UNPROVED: readonly ObstacleCode[] = ["escapes", "unknown-origin", "unknown-class"];

function weightOf({ code }: Obstacle): number {
  if (code === "no-recipe") return 2;
  return UNPROVED.includes(code) ? 1 : 0;
}
