import type { RecipeName } from "../model/recipes.ts";
import { objectAdapter } from "../recipes/adapter/index.ts";
import { checkedCast } from "../recipes/checked-cast/index.ts";
import { defaultValue } from "../recipes/default-value/index.ts";
import { explicitMembers } from "../recipes/explicit-members/index.ts";
import { factory } from "../recipes/factory/index.ts";
import { guardKeys } from "../recipes/guard-keys/index.ts";
import { lazyGetter } from "../recipes/lazy-getter/index.ts";
import { narrowType } from "../recipes/narrow-type/index.ts";
import { proxyAdapter } from "../recipes/proxy-adapter/index.ts";
import type { Recipe } from "../recipes/recipe.ts";
import { staticHelpers } from "../recipes/static-helpers/index.ts";
import { structuralType } from "../recipes/structural-type/index.ts";

/** Of the forms that share a name, the first that matches is taken. */
export const RECIPES: Record<RecipeName, readonly Recipe<object>[]> = {
  "narrow-type": [narrowType],
  "structural-type": [structuralType],
  "static-helpers": [staticHelpers],
  factory: [factory],
  "lazy-getter": [lazyGetter],
  adapter: [objectAdapter, proxyAdapter],
  "explicit-members": [explicitMembers],
  "default-value": [defaultValue],
  "checked-cast": [checkedCast],
  "guard-keys": [guardKeys],
};
