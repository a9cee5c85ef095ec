// What a check has to let through.
import ts from "typescript";
import {
  checksNull,
  type ClassNode,
  isTested,
  nameOfClass,
  namesNull,
  nearestReadsOf,
} from "../../analysis/index.ts";
import { unique } from "../../base/collections.ts";
import { isNullable } from "../../edits/casts.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { anInstanceOf } from "../../model/wording.ts";

export interface Downcast {
  readonly site: WrittenCastSite;
  readonly classes: readonly ClassNode[];
  /** "a `Slider` or a `Label`". */
  readonly wanted: string;
  /** Which of `null` and `undefined` pass. */
  readonly absent: readonly string[];
  /** They pass although the cast's type leaves them out, since the code tests for them. */
  readonly isWider: boolean;
  /** `instanceof` says nothing of type arguments, so the cast has to stay. */
  readonly isGeneric: boolean;
}

/** In the order of the text. */
export function matchDowncasts({ sites }: Group, project: Project): Downcast[] | undefined {
  const casts = sites
    .filter((site) => site.kind === "cast")
    .filter(
      (site): site is WrittenCastSite => site.proof === "unproven" && site.pathToClass.length === 0,
    );
  if (casts.length < sites.length) return undefined;
  return casts.sort((a, b) => a.node.pos - b.node.pos).map((site) => downcastAt(site, project));
}

function downcastAt(site: WrittenCastSite, project: Project): Downcast {
  const { checker } = project;
  const classes = unique(site.classes);
  const absentIn = (type: ts.Type) => [
    ...(isNullable(type, ts.TypeFlags.Null) ? ["null"] : []),
    ...(isNullable(type, ts.TypeFlags.Undefined) ? ["undefined"] : []),
  ];
  const isStrict = checksNull(site.file, project);
  const claimed = absentIn(checker.getTypeFromTypeNode(site.type));
  const possible = isStrict
    ? absentIn(checker.getTypeAtLocation(site.operand))
    : ["null", "undefined"];
  const isReckonedWith = namesNull(site.type) || nearestReadsOf(site.node, project).some(isTested);
  const absent = ["null", "undefined"].filter(
    (one) => claimed.includes(one) || (isReckonedWith && possible.includes(one)),
  );
  return {
    classes,
    site,
    wanted: classes.map((one) => anInstanceOf(nameOfClass(one))).join(" or "),
    absent,
    isWider: isStrict && absent.length > claimed.length,
    isGeneric: classes.some(({ typeParameters }) => typeParameters),
  };
}
