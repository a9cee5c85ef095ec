// Fresh data gets its class from a static factory, in place of a swap, a copy or a false cast.
import { removeDeadConstants } from "../../edits/casts.ts";
import type { Site } from "../../model/site.ts";
import { Draft, fromDraft } from "../draft.ts";
import { planCasts } from "./casts.ts";
import { planCopy } from "./copies.ts";
import { planSwap } from "./swaps.ts";

function isForFactory(site: Site): boolean {
  return site.kind === "cast"
    ? site.proof === "false"
    : site.kind === "swap" || site.kind === "copy";
}

export const factory = fromDraft((sites, project) => {
  if (!sites.every(isForFactory)) return undefined;
  const draft = new Draft(project);
  const swaps = sites.filter((site) => site.kind === "swap");
  for (const site of swaps) if (!draft.isRefused) planSwap(site, draft);
  for (const site of sites) if (site.kind === "copy") planCopy(site, draft);
  const casts = sites.filter((site) => site.kind === "cast");
  if (!draft.isRefused) planCasts(casts, draft);
  const setters = swaps.flatMap(({ node }) => ("arguments" in node ? node.expression : []));
  draft.add(removeDeadConstants(setters, project));
  return draft.finish();
});
