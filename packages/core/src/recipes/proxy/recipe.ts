import { type Proxied, readProxy } from "../../analysis/index.ts";
import type { Editor } from "../../edits/editor.ts";
import type { Reason } from "../../model/reasons.ts";
import { Draft, fromDraft } from "../draft.ts";
import type { Recipe } from "../recipe.ts";
import { checkProxyDetection } from "./proxy-detection.ts";

/** Plans one Proxy. False if it is not of the recipe's shape. */
export type ProxyPlanner = (proxied: Proxied, draft: Draft) => boolean;

export function proxyDraftRecipe(plan: ProxyPlanner) {
  return fromDraft((sites, project) => {
    const proxies = sites.filter((site) => site.kind === "proxy");
    if (proxies.length < sites.length) return undefined;
    const draft = new Draft(project);
    for (const site of proxies) {
      const proxied = readProxy(site, project);
      if (!proxied || "kind" in proxied) return proxied;
      if (!plan(proxied, draft)) return undefined;
      if (!draft.isRefused) for (const one of checkProxyDetection(proxied)) draft.note(one);
    }
    return draft;
  });
}

/** A `Recipe` for one Proxy. */
interface ProxyRecipe<Match> {
  readonly match: (proxied: Proxied) => Match | undefined;
  readonly check: (match: Match) => Reason[];
  readonly emit: (match: Match, editor: Editor) => void;
}

/** A recipe that replaces each Proxy of a group by a plain object. */
export function proxyRecipe<Match extends { readonly proxied: Proxied }>({
  match,
  check,
  emit,
}: ProxyRecipe<Match>): Recipe<readonly Match[]> {
  return {
    match({ sites }, project) {
      if (!sites.every((site) => site.kind === "proxy")) return undefined;
      const matches: Match[] = [];
      for (const site of sites) {
        const proxied = readProxy(site, project);
        if (!proxied || "kind" in proxied) return proxied;
        const found = match(proxied);
        if (!found) return undefined;
        matches.push(found);
      }
      return matches;
    },
    check: (matches) =>
      matches.flatMap((one) => [...check(one), ...checkProxyDetection(one.proxied)]),
    emit(matches, editor) {
      for (const one of matches) emit(one, editor);
    },
  };
}
