// A lazy-singleton Proxy becomes a function that each use calls.
import { proxyRecipe } from "../proxy/recipe.ts";
import { checkLazyProxy } from "./check.ts";
import { emitGetter } from "./emit.ts";
import { matchLazyProxy } from "./match.ts";

export const lazyGetter = proxyRecipe({
  match: matchLazyProxy,
  check: checkLazyProxy,
  emit: emitGetter,
});
