// What a check has to let through.
import ts from "typescript";
import {
  checksNull,
  type ClassNode,
  classOfType,
  compilesIfMissing,
  flowOf,
  isComparedWithNullOnly,
  isReadAtOnce,
  isTested,
  laterReadsOf,
  nameOfClass,
  namesNull,
  nearestReadsOf,
  nextRoundReadsOf,
  passageOf,
  pathToClassIn,
  picksFrom,
  type Predicates,
  predicatesFor,
  type Selection,
  selectionOf,
  typeNodesAt,
  typesShowNull,
} from "../../analysis/index.ts";
import { accessOn, unwrap } from "../../ast/ts/bound-syntax.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { isNullable } from "../../edits/casts.ts";
import { acceptsNullishOperators } from "../../edits/compiler-support.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { isWrittenCast, type WrittenCastSite } from "../../model/site.ts";
import { anInstanceOf } from "../../model/wording.ts";
import { basesToCheck } from "./bases.ts";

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
  /** The type that the value is declared with. */
  readonly source: ts.Type;
  /** Its type has a `null` or an `undefined` that does not pass. */
  readonly mayFailAsMissing: boolean;
  /** The project's own way to ask for the classes. */
  readonly predicates: Predicates | undefined;
}

/** A cast, and what stands in for it where that is not a check of its whole value. */
export interface Cast extends Downcast {
  /** The written types that name the cast's class, where a base is checked for in its place. */
  readonly places: readonly ts.TypeNode[][];
  /** The items that are taken from a list, which are checked in its place. */
  readonly picks: readonly Downcast[] | undefined;
  /** The enclosing `if` has settled the class, and the value can be named by what it is there. */
  readonly selection: Selection | undefined;
}

/** In the order of the text. */
export function matchDowncasts({ sites }: Group, project: Project): Cast[] | undefined {
  const casts = sites.filter(isWrittenCast).filter(({ proof }) => proof === "unproven");
  // A promise has nothing to check yet.
  const isCheckable = ({ type }: WrittenCastSite) => {
    const written = project.checker.getNonNullableType(project.checker.getTypeFromTypeNode(type));
    const depth = pathToClassIn(written, project)?.length;
    return depth === 0 || (depth === 1 && project.checker.isArrayType(written));
  };
  if (casts.length < sites.length || !casts.every(isCheckable)) return undefined;
  const bases = basesToCheck(casts, project);
  return casts
    .sort((a, b) => a.node.pos - b.node.pos)
    .map((site) => {
      const base = bases.get(site);
      const downcast = downcastAt(base ? { ...site, classes: [base] } : site, project);
      const [only, other] = downcast.classes;
      return {
        ...downcast,
        places: base ? passageOf(site, project).places : [],
        picks: picksOf(downcast, project),
        selection:
          only && !other && !downcast.isList ? selectionOf(site.operand, only, project) : undefined,
      };
    });
}

/** `columns[index]`, each as if it were cast by itself. */
function picksOf({ site, source, isList, isGeneric }: Downcast, project: Project) {
  const { checker } = project;
  if (!isList || isGeneric || !checker.isArrayType(checker.getNonNullableType(source)))
    return undefined;
  const item = checker.getNonNullableType(source).getNumberIndexType();
  const [part] = typeNodesAt(site.type, ["item"], project) ?? [];
  if (!item || !part) return undefined;
  const type = ts.isUnionTypeNode(part.parent) ? part.parent : part;
  return picksFrom(site.node, project)?.map((node) =>
    downcastAt({ ...site, node, operand: node, type }, project, item),
  );
}

function isTestedLater(site: WrittenCastSite, project: Project): boolean {
  let isFound = false;
  const { values } = flowOf([site], project, [], (node, path) => {
    isFound ||= path.length === 0 && isTested(node);
    return !isFound;
  });
  return [...values].filter(ts.isExpression).some(isTested);
}

/** In the order in which the cast names them. */
function classesOf({ classes, type }: WrittenCastSite, project: Project): ClassNode[] {
  const written = (typeNodesAt(type, [], project) ?? []).map((part) =>
    classOfType(project.checker.getTypeFromTypeNode(part)),
  );
  return unique(classes).toSorted((a, b) => written.indexOf(a) - written.indexOf(b));
}

function downcastAt(
  site: WrittenCastSite,
  project: Project,
  source = project.checker.getTypeAtLocation(site.operand),
): Downcast {
  const { checker } = project;
  const classes = classesOf(site, project);
  const isGeneric = classes.some(({ typeParameters }) => typeParameters);
  const absentIn = (type: ts.Type) => [
    ...(isNullable(type, ts.TypeFlags.Null) ? ["null"] : []),
    ...(isNullable(type, ts.TypeFlags.Undefined) ? ["undefined"] : []),
  ];
  const isStrict = checksNull(site.file, project);
  const claimed = absentIn(checker.getTypeFromTypeNode(site.type));
  // The type of `list[index]` does not say that there may be no such item.
  const isLookedUp = ts.isElementAccessExpression(unwrap(site.operand));
  const declared = [...absentIn(source), ...(isLookedUp ? ["undefined"] : [])];
  const reads = nearestReadsOf(site.node, project);
  const tests = laterReadsOf(site.node, project).filter(isTested);
  // Code that tests for what its types rule out knows better than they do. They most often hide
  // an `undefined`, which any test but `=== null` catches too.
  const isDoubted =
    declared.length === 0
      ? tests.length > 0
      : !declared.includes("undefined") &&
        tests.some((test) => !isComparedWithNullOnly(test)) &&
        (claimed.length === 0 ||
          compilesIfMissing(site.node, [checker.getUndefinedType()], project));
  const possible =
    typesShowNull(site.file, project) && !isDoubted ? declared : ["null", "undefined"];
  const isReckonedWith =
    namesNull(site.type) ||
    tests.length > 0 ||
    // The last step of a walk may go past the end, and never be read.
    (nextRoundReadsOf(site.node, project).length > 0 && !isReadAtOnce(site.node, project)) ||
    // No cast was written for a pick, so nothing says that it is there.
    (site.node === site.operand && !accessOn(site.node)) ||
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
  const mayFailAsMissing = absentIn(source).some((one) => !absent.includes(one));
  const canAsk =
    !isList && !isGeneric && (!mayFailAsMissing || acceptsNullishOperators(site.file, project));
  return {
    classes,
    site,
    isList,
    wanted: isList ? `an array whose items are each ${wanted}` : wanted,
    absent,
    narrowsAbsence: isStrict || isJavaScript(site.file),
    isWider:
      isStrict && absent.length > claimed.length && !compilesIfMissing(site.node, missing, project),
    isGeneric,
    source,
    mayFailAsMissing,
    predicates: canAsk ? predicatesFor(source, classes, project) : undefined,
  };
}
