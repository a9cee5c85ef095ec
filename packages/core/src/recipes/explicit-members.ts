// A Proxy that makes members from their names becomes an object that lists them.
import { listMembers } from "./listing/index.ts";
import { fallbackOf } from "./proxy/defaults.ts";
import { proxyRecipe } from "./proxy/proxied.ts";

export const explicitMembers = proxyRecipe((proxied, draft) => {
  if (fallbackOf(proxied)) return false;
  listMembers(proxied, "literal", draft);
  return true;
});
