import {
  findSites,
  type Group,
  groupSites,
  isTypesOnly,
  type Obstacle,
  obstacle,
  planMigration,
  type Planned,
  type Project,
  type RecipeChoice,
  type Refused,
  render,
  type Site,
  type Verdict,
} from "@uncast/core";
import { addTo, connected, firstOf } from "@uncast/core/base/collections";
import type ts from "typescript";
import type { LoadedProject } from "./load/project.ts";
import type { Rendered } from "./verify/verify.ts";

// The steps of `core`, each run so that a fault of ours costs one file or group and not the run.

export function refuse({ name, sites }: Group, reason: Obstacle): Refused {
  return { kind: "refusal", name, sites, obstacles: [reason] };
}

export function sitesIn(
  file: ts.SourceFile,
  project: LoadedProject,
  options: Parameters<typeof findSites>[2],
  skipped: Map<string, string>,
): readonly Site[] {
  try {
    return findSites(file, project, options);
  } catch (error) {
    skipped.set(file.fileName, failure("judging it", error));
    project.unreadFiles.push({ path: file.fileName, text: file.text });
    return [];
  }
}

/** Plans the groups that hold a selected site. */
export function verdictsOn(
  sites: readonly Site[],
  selected: ReadonlySet<Site>,
  project: Project,
  choice: RecipeChoice,
): Verdict[] {
  const isSelected = (group: Group) => group.sites.some((site) => selected.has(site));
  const { result: groups, failures } = sparing(sites, (some) => groupSites(some, project));
  const planned = groups.filter(isSelected).flatMap((group) => {
    try {
      return planMigration(group.sites, project, choice);
    } catch (error) {
      return crashed(group, "planning this rewrite", error);
    }
  });
  const lone = failures.flatMap(([site, error]) =>
    crashed({ name: "unknown", sites: [site] }, "following this value", error),
  );
  return [...planned, ...lone].filter(isSelected);
}

/** The verdicts, with each types-only plan that was dropped planned anew. `undefined` if there is none. */
export function withOtherRecipes(
  verdicts: readonly Verdict[],
  dropped: readonly Refused[],
  project: Project,
): Verdict[] | undefined {
  const causes = new Map(
    dropped.flatMap((one) => one.sites.map((site) => [site, one.obstacles[0]])),
  );
  const rejections = verdicts.flatMap((plan) => {
    if (plan.kind !== "plan" || !isTypesOnly(plan.recipe)) return [];
    const obstacle = firstOf(plan.sites, (site) => causes.get(site));
    return obstacle ? [{ plan, recipe: plan.recipe, obstacle }] : [];
  });
  if (rejections.length === 0) return undefined;
  const sites = rejections.flatMap(({ plan }) => plan.sites);
  const others = verdictsOn(sites, new Set(sites), project, { except: isTypesOnly });
  const explained = others.map((verdict): Verdict => {
    const lost = rejections
      .filter(({ plan }) => plan.sites.some((site) => verdict.sites.includes(site)))
      .map(({ recipe, obstacle }) => ({ recipe, obstacle }));
    return verdict.kind === "plan"
      ? { ...verdict, passedOver: [...lost, ...verdict.passedOver] }
      : { ...verdict, obstacles: [...verdict.obstacles, ...lost.map((one) => one.obstacle)] };
  });
  const rejected = new Set<Verdict>(rejections.map(({ plan }) => plan));
  return [...verdicts.filter((one) => !rejected.has(one)), ...explained];
}

/** Renders lists of plans. Plans that share no file are rendered apart, so that most are rendered once. */
export function rendererFor(project: Project): (plans: readonly Planned[]) => Rendered {
  const renderings = new Map<Planned | undefined, [readonly Planned[], Rendered][]>();
  function rendered(plans: readonly Planned[]): Rendered {
    const isSame = (others: readonly Planned[]) =>
      others.length === plans.length && others.every((other, index) => other === plans[index]);
    const known = renderings.get(plans[0])?.find(([others]) => isSame(others));
    if (known) return known[1];
    const { result, failures } = sparing(plans, (some) => render(some, project));
    const failed = failures.flatMap(([plan, error]) =>
      crashed(plan, "writing this rewrite", error),
    );
    const fresh = { rewrites: result.rewrites, dropped: [...result.dropped, ...failed] };
    addTo(renderings, plans[0], [plans, fresh]);
    return fresh;
  }
  return (plans) => {
    const all = connected(plans, ({ changes }) => changes.map(({ file }) => file)).map(rendered);
    return {
      rewrites: all.flatMap(({ rewrites }) => rewrites),
      dropped: all.flatMap(({ dropped }) => dropped),
    };
  };
}

/** Runs a step on the items. If it throws, runs it without those that make it throw alone. */
function sparing<Item, Result>(items: readonly Item[], step: (items: readonly Item[]) => Result) {
  const failures: [Item, unknown][] = [];
  try {
    return { result: step(items), failures };
  } catch {
    const sound = items.filter((item) => {
      try {
        step([item]);
        return true;
      } catch (error) {
        failures.push([item, error]);
        return false;
      }
    });
    return { result: step(sound), failures };
  }
}

function crashed(group: Group, doing: string, error: unknown): Refused[] {
  return group.sites
    .slice(0, 1)
    .map((site) => refuse(group, obstacle("internal-error", site.node, failure(doing, error))));
}

function failure(doing: string, error: unknown): string {
  const shown = process.env.UNCAST_DEBUG && error instanceof Error ? error.stack : undefined;
  return `uncast failed while ${doing}: ${shown ?? String(error).slice(0, 300)}`;
}
