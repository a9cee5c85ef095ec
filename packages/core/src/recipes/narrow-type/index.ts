import type { Recipe } from "../recipe.ts";
import { checkNarrowings } from "./check.ts";
import { emitNarrowings } from "./emit.ts";
import { matchNarrowings, type NarrowedCast } from "./match.ts";

/** A declaration that only ever holds the class says so, and the casts of it go. */
export const narrowType: Recipe<readonly NarrowedCast[]> = {
  match: matchNarrowings,
  check: checkNarrowings,
  emit: emitNarrowings,
};
