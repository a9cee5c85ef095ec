import {
  findSites,
  type Group,
  groupSites,
  type Obstacle,
  obstacle,
  planMigration,
  type Planned,
  type Project,
  type RecipeName,
  type Refused,
  render,
  type Site,
  type Verdict,
} from "@uncast/core";
import type ts from "typescript";
import type { LoadedProject } from "./load/project.ts";
import type { Rendered } from "./verify/verify.ts";

// The steps of `core`, each run so that a fault of ours costs one file or group and not the run.

export function refuse({ name, sites }: Group, reason: Obstacle): Refused {
  return { kind: "refusal", name, sites, obstacle: reason };
}

export function sitesIn(
  file: ts.SourceFile,
  project: LoadedProject,
  strict: boolean,
  skipped: Map<string, string>,
): readonly Site[] {
  try {
    return findSites(file, project, { strict });
  } catch (error) {
    skipped.set(file.fileName, failure("judging it", error));
    project.unreadFiles.push({ path: file.fileName, text: file.text });
    return [];
  }
}

export function verdictsOn(
  sites: readonly Site[],
  project: Project,
  recipe?: RecipeName,
): Verdict[] {
  const plan = (some: readonly Site[]) => planMigration(some, project, recipe ? { recipe } : {});
  try {
    return plan(sites);
  } catch {
    return groupSites(sites, project).flatMap((group) => {
      try {
        return plan(group.sites);
      } catch (error) {
        return crashed(group, "planning this rewrite", error);
      }
    });
  }
}

export function renderAll(plans: readonly Planned[], project: Project): Rendered {
  try {
    return render(plans, project);
  } catch (error) {
    const failed: Refused[] = [];
    const sound = plans.filter((plan) => {
      try {
        render([plan], project);
        return true;
      } catch (own) {
        failed.push(...crashed(plan, "writing this rewrite", own));
        return false;
      }
    });
    if (failed.length === 0) throw error;
    const { rewrites, dropped } = render(sound, project);
    return { rewrites, dropped: [...dropped, ...failed] };
  }
}

function crashed(group: Group, doing: string, error: unknown): Refused[] {
  return group.sites
    .slice(0, 1)
    .map((site) => refuse(group, obstacle("internal-error", site.node, failure(doing, error))));
}

function failure(doing: string, error: unknown): string {
  const shown = process.env.UNCAST_DEBUG && error instanceof Error ? error.stack : undefined;
  return `uncast failed while ${doing}: ${shown ?? String(error)}`;
}
