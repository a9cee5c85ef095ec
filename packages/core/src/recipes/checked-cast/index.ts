import type { Recipe } from "../recipe.ts";
import { checkDowncasts } from "./check.ts";
import { emitChecks } from "./emit.ts";
import { type Cast, matchDowncasts } from "./match.ts";

/** An unproven downcast becomes a check that throws. */
export const checkedCast: Recipe<readonly Cast[]> = {
  match: matchDowncasts,
  check: checkDowncasts,
  emit: emitChecks,
};
