// A lazy-singleton Proxy becomes a function that each use calls.
import { proxyRecipe } from "../proxy/recipe.ts";
import { checkLazyProxy } from "./check.ts";
import { emitGetters } from "./emit.ts";
import { matchLazyProxies } from "./match.ts";

export const lazyGetter = proxyRecipe({
  match: matchLazyProxies,
  check: ({ holders }) => holders.flatMap(checkLazyProxy),
  emit: emitGetters,
});
