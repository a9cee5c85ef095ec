import type { RecipeName } from "../model/recipes.ts";
import { adapter } from "./adapter/index.ts";
import { checkedCast } from "./checked-cast/index.ts";
import { defaultValue } from "./default-value/index.ts";
import { explicitMembers } from "./explicit-members/index.ts";
import { factory } from "./factory/index.ts";
import { guardKeys } from "./guard-keys/index.ts";
import { lazyGetter } from "./lazy-getter/index.ts";
import type { Recipe } from "./recipe.ts";
import { staticHelpers } from "./static-helpers/index.ts";

export const RECIPES: Record<RecipeName, Recipe> = {
  "static-helpers": staticHelpers,
  factory,
  "lazy-getter": lazyGetter,
  adapter,
  "explicit-members": explicitMembers,
  "default-value": defaultValue,
  "checked-cast": checkedCast,
  "guard-keys": guardKeys,
};
