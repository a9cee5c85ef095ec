import type { Recipe, RecipeName } from "../plan/plan.ts";
import { adapter } from "./adapter/index.ts";
import { checkedCast } from "./checked-cast/index.ts";
import { factory } from "./factory/index.ts";
import { staticHelpers } from "./static-helpers/index.ts";

export const RECIPES: Partial<Record<RecipeName, Recipe>> = {
  "static-helpers": staticHelpers,
  factory,
  adapter,
  "checked-cast": checkedCast,
};
