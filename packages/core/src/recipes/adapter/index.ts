import type { Recipe } from "../../plan/plan.ts";
import { roleAdapter } from "./role.ts";

export const adapter: Recipe = (sites, project) => roleAdapter(sites, project);
