import type { Recipe } from "../recipe.ts";
import { checkTrueTypes } from "./check.ts";
import { emitTrueTypes } from "./emit.ts";
import { matchTrueTypes, type TrueType } from "./match.ts";

/** A cast whose class's behaviour nothing uses gets a type that says what is so, or goes. */
export const structuralType: Recipe<readonly TrueType[]> = {
  match: matchTrueTypes,
  check: checkTrueTypes,
  emit: emitTrueTypes,
};
