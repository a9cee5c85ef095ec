// A Proxy that forwards to a wrapped object becomes a class that holds it.
import { checkMemberList } from "../proxy-members/check.ts";
import { emitMemberList } from "../proxy-members/emit.ts";
import { proxyRecipe } from "../proxy/recipe.ts";
import { matchWrappingProxy } from "./match.ts";

export const proxyAdapter = proxyRecipe({
  match: matchWrappingProxy,
  check: checkMemberList,
  emit: emitMemberList,
});
