import { type Proxied, readProxy } from "../../analysis/index.ts";
import { Draft, fromDraft } from "../draft.ts";
import { tellOf } from "./proxy-detection.ts";

/** Plans one Proxy. False if it is not of the recipe's shape. */
export type ProxyPlanner = (proxied: Proxied, draft: Draft) => boolean;

export function proxyRecipe(plan: ProxyPlanner) {
  return fromDraft((sites, project) => {
    const proxies = sites.filter((site) => site.kind === "proxy");
    if (proxies.length < sites.length) return undefined;
    const draft = new Draft(project);
    for (const site of proxies) {
      const proxied = readProxy(site, project);
      if (!proxied || "kind" in proxied) return proxied;
      if (!plan(proxied, draft)) return undefined;
      if (!draft.isRefused) draft.note(tellOf(proxied));
    }
    return draft;
  });
}
