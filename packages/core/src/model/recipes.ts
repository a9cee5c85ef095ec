/**
 * The one list of recipes, in the order in which they are tried. The command's choices, the
 * jscodeshift transforms and the manual's lists are made from it. This file imports nothing, since
 * the build reads it too.
 */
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
