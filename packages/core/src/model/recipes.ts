export const RECIPE_NAMES = [
  "static-helpers",
  "factory",
  "lazy-getter",
  "adapter",
  "explicit-members",
  "default-value",
  "checked-cast",
  "guard-keys",
] as const;

export type RecipeName = (typeof RECIPE_NAMES)[number];
