import {
  type ClassNode,
  type Narrowing,
  narrowingOf,
  pathToClassIn,
} from "../../analysis/index.ts";
import { unique } from "../../base/collections.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { isWrittenCast, type WrittenCastSite } from "../../model/site.ts";

export interface NarrowedCast extends Narrowing {
  readonly site: WrittenCastSite;
  readonly classes: readonly ClassNode[];
}

export function matchNarrowings({ sites }: Group, project: Project): NarrowedCast[] | undefined {
  const casts: NarrowedCast[] = [];
  for (const site of sites) {
    if (!isWrittenCast(site) || site.proof !== "unproven") return undefined;
    const path = pathToClassIn(project.checker.getTypeFromTypeNode(site.type), project);
    if (!path) return undefined;
    const classes = unique(site.classes);
    const { places, doubts, escapes, isInhabited } = narrowingOf(
      site.operand,
      path,
      classes,
      project,
    );
    casts.push({ site, classes, places, doubts, escapes, isInhabited });
    // The group is lost, and its casts will be tried one by one.
    if (doubts.length + escapes.length > 0) break;
  }
  return casts;
}
