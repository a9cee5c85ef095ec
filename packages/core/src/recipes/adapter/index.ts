import type { Recipe } from "../../plan/plan.ts";
import { proxyAdapter } from "./proxy.ts";
import { roleAdapter } from "./role.ts";

export const adapter: Recipe = (sites, project) =>
  roleAdapter(sites, project) ?? proxyAdapter(sites, project);
