// Most unproven casts in a large program are ordinary downcasts. They are refused here, without the
// search for their origins, which can lead through the whole program.
import {
  classesByType,
  type ClassNode,
  enclosingClass,
  type Escape,
  type Flow,
  flowOf,
  lineageOf,
  nameOfClass,
  sharedBaseOf,
} from "../../analysis/index.ts";
import { accessOn } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf, unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import type { CastSite, Site } from "../../model/site.ts";
import { escapeObstacle } from "../../safety/escapes.ts";

/** An obstacle that the full member-use analysis would meet too. */
export function earlyBailOut(sites: readonly Site[], project: Project): Obstacle | undefined {
  const casts = sites.filter((site) => site.kind === "cast");
  if (casts.length < sites.length || casts.some(({ proof }) => proof === "false")) return undefined;
  return firstOf(casts, (cast) => whyUnrelated(cast, project)) ?? firstEscapeOf(casts, project);
}

function whyUnrelated(cast: CastSite, project: Project): Obstacle | undefined {
  const { node, operand, classes } = cast;
  // A class with no base adds nothing to any other.
  const isRoot = !accessOn(node) && classes.every((one) => lineageOf(one, project).length === 1);
  const typed = classesByType(operand, project).filter((one) => one !== undefined);
  if (!isRoot && sharedBaseOf([...classes, ...typed], project)) return undefined;
  const targetClass = classes.map((one) => `\`${nameOfClass(one)}\``).join(" or ");
  const message = `Nothing shows that ${quoted(operand)} is of a class that ${targetClass} extends.`;
  return obstacle("unknown-origin", operand, message);
}

function firstEscapeOf(casts: readonly CastSite[], project: Project): Obstacle | undefined {
  const targetClasses = unique(casts.flatMap(({ classes }) => classes));
  const family = new Set<ClassNode | undefined>(
    targetClasses.flatMap((one) => lineageOf(one, project)),
  );
  let found: Escape | undefined;
  let seen = 0;
  const findIn = ({ uses }: Flow) => {
    found ??= uses
      .slice(seen)
      .filter((use) => use.kind === "escape")
      .find(({ to, node }) => to !== "inherited" && !family.has(enclosingClass(node)));
    seen = uses.length;
    return found;
  };
  const escape = findIn(
    flowOf(casts, project, targetClasses, (_node, _path, soFar) => !findIn(soFar)),
  );
  return escape && casts[0] && escapeObstacle(quoted(casts[0].operand), escape);
}
