import { proxyAdapter } from "../proxy-adapter/index.ts";
import type { Recipe } from "../recipe.ts";
import { roleAdapter } from "./role.ts";

export const adapter: Recipe = (sites, project) =>
  roleAdapter(sites, project) ?? proxyAdapter(sites, project);
