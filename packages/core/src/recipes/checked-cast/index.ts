import type { Recipe } from "../recipe.ts";
import { checkDowncasts } from "./check.ts";
import { emitChecks } from "./emit.ts";
import { type Downcast, matchDowncasts } from "./match.ts";

/** An unproven downcast becomes a check that throws. */
export const checkedCast: Recipe<readonly Downcast[]> = {
  match: matchDowncasts,
  check: checkDowncasts,
  emit: emitChecks,
};
