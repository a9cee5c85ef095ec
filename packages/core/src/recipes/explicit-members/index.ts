// A Proxy that makes members from their names becomes an object that lists them.
import { fallbackOf } from "../../analysis/index.ts";
import { checkMemberList } from "../proxy-members/check.ts";
import { emitMemberList } from "../proxy-members/emit.ts";
import { memberListOf } from "../proxy-members/match.ts";
import { proxyRecipe } from "../proxy/recipe.ts";

export const explicitMembers = proxyRecipe({
  match: (proxied) => (fallbackOf(proxied) ? undefined : memberListOf(proxied, "literal")),
  check: checkMemberList,
  emit: emitMemberList,
});
