import type { Recipe } from "../recipe.ts";
import { checkFactory } from "./check.ts";
import { emitFactory } from "./emit.ts";
import { type FactoryMatch, matchFactory } from "./match.ts";

/** Fresh data gets its class from a static factory, in place of a swap, a copy or a false cast. */
export const factory: Recipe<FactoryMatch> = {
  match: matchFactory,
  check: checkFactory,
  emit: emitFactory,
};
