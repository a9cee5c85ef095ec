import type { Recipe, RecipeName } from "../plan/plan.ts";

export const RECIPES: Partial<Record<RecipeName, Recipe>> = {};
