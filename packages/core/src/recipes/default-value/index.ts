// A Proxy that supplies a default becomes a plain object, with the default at each read.
import { proxyRecipe } from "../proxy/recipe.ts";
import { checkDefaults } from "./check.ts";
import { emitDefaults } from "./emit.ts";
import { matchDefaults } from "./match.ts";

export const defaultValue = proxyRecipe({
  match: matchDefaults,
  check: checkDefaults,
  emit: emitDefaults,
});
