import type { Recipe } from "../recipe.ts";
import { checkObjectAdapter } from "./check.ts";
import { emitObjectAdapter } from "./emit.ts";
import { type AdapterMatch, matchObjectAdapter } from "./match.ts";

/** An object that is swapped or cast to `Box` is held by one instead: `new Box(cube)`. */
export const objectAdapter: Recipe<AdapterMatch> = {
  match: matchObjectAdapter,
  check: checkObjectAdapter,
  emit: emitObjectAdapter,
};
