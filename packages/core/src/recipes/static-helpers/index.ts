import type { Recipe } from "../recipe.ts";
import { checkStaticHelpers } from "./check.ts";
import { emitStaticHelpers } from "./emit.ts";
import { type HelperMatch, matchStaticHelpers } from "./match.ts";

/**
 * `foo.describe(x)`, on an object that only passes for an `UpgradedFoo`, becomes
 * `UpgradedFoo.describe(foo, x)`.
 */
export const staticHelpers: Recipe<HelperMatch> = {
  match: matchStaticHelpers,
  check: checkStaticHelpers,
  emit: emitStaticHelpers,
};
