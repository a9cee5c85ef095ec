// What a check has to let through.
import ts from "typescript";
import {
  checksNull,
  type ClassNode,
  compilesIfMissing,
  flowOf,
  isTested,
  nameOfClass,
  namesNull,
  nearestReadsOf,
  pathToClassIn,
} from "../../analysis/index.ts";
import { accessOn } from "../../ast/ts/bound-syntax.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { isNullable } from "../../edits/casts.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { isWrittenCast, type WrittenCastSite } from "../../model/site.ts";
import { anInstanceOf } from "../../model/wording.ts";

export interface Downcast {
  readonly site: WrittenCastSite;
  readonly classes: readonly ClassNode[];
  /** "a `Slider` or a `Label`". */
  readonly wanted: string;
  /** The value is an array, and each of its items is checked. */
  readonly isList: boolean;
  /** Which of `null` and `undefined` pass. */
  readonly absent: readonly string[];
  /** Without `strictNullChecks`, a comparison with them narrows nothing. */
  readonly narrowsAbsence: boolean;
  /** They pass, since the code tests for them, but it only compiles while the type leaves them out. */
  readonly isWider: boolean;
  /** `instanceof` says nothing of type arguments, so the cast has to stay. */
  readonly isGeneric: boolean;
}

/** In the order of the text. */
export function matchDowncasts({ sites }: Group, project: Project): Downcast[] | undefined {
  const casts = sites.filter(isWrittenCast).filter(({ proof }) => proof === "unproven");
  // A promise has nothing to check yet.
  const isCheckable = ({ type }: WrittenCastSite) => {
    const written = project.checker.getNonNullableType(project.checker.getTypeFromTypeNode(type));
    const depth = pathToClassIn(written, project)?.length;
    return depth === 0 || (depth === 1 && project.checker.isArrayType(written));
  };
  if (casts.length < sites.length || !casts.every(isCheckable)) return undefined;
  return casts.sort((a, b) => a.node.pos - b.node.pos).map((site) => downcastAt(site, project));
}

function isTestedLater(site: WrittenCastSite, project: Project): boolean {
  let isFound = false;
  const { values } = flowOf([site], project, [], (node, path) => {
    isFound ||= path.length === 0 && isTested(node);
    return !isFound;
  });
  return [...values].filter(ts.isExpression).some(isTested);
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
  const reads = nearestReadsOf(site.node, project);
  const isReckonedWith =
    namesNull(site.type) ||
    reads.some(isTested) ||
    // It is handed on, and may be tested there.
    (possible.some((one) => !claimed.includes(one)) &&
      !reads.some(accessOn) &&
      isTestedLater(site, project));
  const isList = checker.isArrayType(
    checker.getNonNullableType(checker.getTypeFromTypeNode(site.type)),
  );
  const wanted = classes.map((one) => anInstanceOf(nameOfClass(one))).join(" or ");
  const absent = ["null", "undefined"].filter(
    (one) => claimed.includes(one) || (isReckonedWith && possible.includes(one)),
  );
  const missing = absent.map((one) =>
    one === "null" ? checker.getNullType() : checker.getUndefinedType(),
  );
  return {
    classes,
    site,
    isList,
    wanted: isList ? `an array whose items are each ${wanted}` : wanted,
    absent,
    narrowsAbsence: isStrict || isJavaScript(site.file),
    isWider:
      isStrict && absent.length > claimed.length && !compilesIfMissing(site.node, missing, project),
    isGeneric: classes.some(({ typeParameters }) => typeParameters),
  };
}
