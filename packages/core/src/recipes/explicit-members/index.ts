// A Proxy that makes members from their names becomes an object that lists them.
import { fallbackOf } from "../../analysis/index.ts";
import { listMembers } from "../proxy-members/index.ts";
import { proxyDraftRecipe } from "../proxy/recipe.ts";

export const explicitMembers = proxyDraftRecipe((proxied, draft) => {
  if (fallbackOf(proxied)) return false;
  listMembers(proxied, "literal", draft);
  return true;
});
