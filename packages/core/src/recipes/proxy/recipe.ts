import { type Proxied, readProxy } from "../../analysis/index.ts";
import type { Editor } from "../../edits/editor.ts";
import type { Reason } from "../../model/reasons.ts";
import type { Recipe } from "../recipe.ts";
import { checkProxyDetection } from "./proxy-detection.ts";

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
