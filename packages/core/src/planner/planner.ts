// Chooses a recipe for each group.
import { isAboutData } from "../analysis/index.ts";
import { isSafe, type Planned, type Verdict } from "../model/plan.ts";
import type { Project } from "../model/project.ts";
import { obstacle, type Obstacle } from "../model/reasons.ts";
import { RECIPE_NAMES, type RecipeName } from "../model/recipes.ts";
import type { Site } from "../model/site.ts";
import { attempt, type Attempt } from "./attempt.ts";
import { groupOf, groupSites, splitByObject } from "./groups.ts";
import { rankObstacles } from "./ranking.ts";
import { sharingFactories } from "./shared-factories.ts";

export interface RecipeChoice {
  readonly only?: RecipeName | undefined;
  readonly except?: (recipe: RecipeName) => boolean;
}

export function planMigration(
  sites: readonly Site[],
  project: Project,
  choice: RecipeChoice = {},
): Verdict[] {
  const judge = (some: readonly Site[]) => verdictOn(some, project, choice);
  return groupSites(sites, project).flatMap(({ sites: group }) => {
    const whole = judge(group);
    const parts = isSafe(whole) ? [] : splitByObject(group, project);
    if (parts.length < 2) return withCastsApart(whole, judge);

    // A recipe treats the sites that it is not given as code that stays, so parts are independent.
    const apart = parts.flatMap((part) => withCastsApart(judge(part), judge));
    const verdicts = sharingFactories(apart, project, (some) =>
      verdictOn(some, project, { ...choice, only: "factory" }),
    );
    const safe = verdicts.filter(isSafe);
    if (safe.length === 0 && whole.kind === "plan") return [whole];
    const unsafe = verdicts.filter((one) => one.kind === "plan" && !isSafe(one));
    const together = unsafe.length > 1 ? judge(unsafe.flatMap((one) => one.sites)) : undefined;
    const refused = verdicts.filter(({ kind }) => kind === "refusal");
    return [...safe, ...(together?.kind === "plan" ? [together] : unsafe), ...refused];
  });
}

/** What a factory makes has the class that the swap gave, so a later downcast holds as it did. */
function withCastsApart(verdict: Verdict, judge: (some: readonly Site[]) => Verdict): Verdict[] {
  const isDowncast = (site: Site) => site.kind === "cast" && site.proof === "unproven";
  const others = verdict.sites.filter((site) => !isDowncast(site));
  if (verdict.kind === "plan" || [0, verdict.sites.length].includes(others.length))
    return [verdict];
  const apart = judge(others);
  const isCopied = apart.kind === "plan" && apart.recipe === "factory";
  return isCopied ? [apart, judge(verdict.sites.filter(isDowncast))] : [verdict];
}

/** The first safe plan, else the first unsafe one, else all the obstacles. */
function verdictOn(
  sites: readonly Site[],
  project: Project,
  { only, except }: RecipeChoice,
): Verdict {
  const group = groupOf(sites, project);
  const isData = sites.some((site) => isAboutData(site, project));
  // Data that needs its class is better off as an instance than with helpers.
  const order = RECIPE_NAMES.flatMap((name) =>
    isData && name === "static-helpers" ? ["factory" as const, name] : name,
  );
  const names = only ? [only] : new Set(order);
  let unsafe: Planned | undefined;
  const refusals: Attempt[] = [];
  for (const recipe of names) {
    if (except?.(recipe)) continue;
    const result = attempt(recipe, group, project);
    if (!result) continue;
    if (result.kind === "attempt") {
      refusals.push(result);
      continue;
    }
    const planned = { ...group, ...result, recipe, passedOver: refusals.flatMap(whyPassedOver) };
    if (isSafe(planned)) return planned;
    unsafe ??= planned;
  }
  if (unsafe) return unsafe;
  const [first = noRecipe(sites, only), ...others] = rankObstacles(refusals);
  return { ...group, kind: "refusal", obstacles: [first, ...others] };
}

function whyPassedOver(refusal: Attempt): Planned["passedOver"] {
  const [first] = rankObstacles([refusal]);
  return first && first.code !== "no-recipe" ? [{ recipe: refusal.recipe, obstacle: first }] : [];
}

function noRecipe([site]: readonly Site[], only: RecipeName | undefined): Obstacle {
  if (!site) throw new Error("A group has no site.");
  const message = only
    ? `The \`${only}\` recipe is not for code of this shape.`
    : "No recipe is for code of this shape.";
  return obstacle("no-recipe", site.node, message);
}
