// Whether the code relies on the parts of the data too, and who would notice them being revived.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  type ClassNode,
  type Flow,
  flowOf,
  goesOutOfSight,
  inheritedNamesOf,
  isMemberUse,
  mayPrecede,
  nameOfClass,
  type Origin,
  originsOf,
  type Start,
  type Use,
  useSeeingParsedArray,
} from "../../analysis/index.ts";
import { declaredName, unwrap } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Path } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { assumption, obstacle, type Reason, reasonsOf, REPAIR } from "../../model/reasons.ts";
import {
  abstractClassAt,
  checkGainedClass,
  overriddenMemberIn,
} from "../../safety/gained-class.ts";
import { missingStateIn } from "../../safety/missing-state.ts";
import { aliasesOfData } from "./boundary.ts";
import { changedKindSeenBy } from "./leniency.ts";
import type { DataCast } from "./match.ts";
import { type DataPart, fieldNamesOn, needsBuiltIn, partsOf, revivedPartsOf } from "./parts.ts";

interface Revival {
  /** The casts need the factory that revives the parts. */
  readonly isNeeded: boolean;
  readonly reasons: readonly Reason[];
}

/** One part of the data, wherever the program takes it. */
interface PartInUse {
  readonly part: DataPart;
  readonly name: string;
  /** From the outermost instance, by the shortest way. */
  readonly route: Path;
  readonly isRevived: boolean;
  readonly starts: readonly Start[];
  readonly flow: Flow;
}

export const revivalOf = memo((casts: readonly DataCast[], project: Project): Revival => {
  const plain = casts.filter((cast) => hasPlainParts(cast, project));
  const [first] = plain;
  const parts = first ? partsInUse(plain, first.owner, project) : [];
  // A clone keeps the platform's classes.
  const isCloned = plain.every(({ site }) => site.source?.kind === "cloned");
  const needs = parts.flatMap((one) => {
    const use = isCloned && typeof one.part.holds === "string" ? undefined : needOf(one, project);
    return use ? [{ ...one, use }] : [];
  });
  const unmet = reasonsOf(
    parts.map((one) => abstractPartInUse(one, project)),
    needs
      .filter(({ isRevived }) => !isRevived)
      .map(({ use, name }) =>
        obstacle(
          "has-state",
          use.node,
          `${quoted(use.node)} needs \`${name}\` to be more than plain data, and a factory cannot tell how to build it.`,
        ),
      ),
  );
  const revived = parts.filter(({ isRevived }) => isRevived);
  const mayBeNeeded = (one: PartInUse) => one.part.holds !== "date" && !!unseenUseOf(one);
  const isNeeded = needs.length > 0 || revived.some(mayBeNeeded);
  const reasons =
    first && isNeeded
      ? reasonsOf(
          arrayIsExpected(
            plain,
            { route: [], flow: flowOf(plain, project, [first.owner]) },
            quoted(first.data),
            project,
          ),
          revived.flatMap((one) => checkPart(one, plain, project)),
        )
      : [];
  return { isNeeded, reasons: [...unmet, ...reasons] };
});

/** The parts of a literal, or of a copy of an instance, may be real instances already. */
export function hasPlainParts(
  { site: { source }, data, owner }: DataCast,
  project: Project,
): boolean {
  if (source?.kind !== "literal" && source?.kind !== "copied") return source?.kind !== "built";
  const isPlain = (origin: Origin): boolean =>
    origin.kind === "made" &&
    (origin.isParsed ||
      ts.isObjectLiteralExpression(origin.node) ||
      valuesIn(origin.node).some((one) => originsOf(one, project).some(isPlainItem)));
  const isPlainItem = (origin: Origin) =>
    origin.kind === "made" && (origin.isParsed || ts.isObjectLiteralExpression(origin.node));
  const objects = originsOf(data, project).flatMap(({ node }) =>
    ts.isArrayLiteralExpression(node)
      ? node.elements.flatMap((one) => originsOf(one, project).map((it) => it.node))
      : [node],
  );
  return (
    objects.flatMap(valuesIn).some((one) => originsOf(one, project).some(isPlain)) ||
    objects.some((one) => hasTextForDate(one, owner, project))
  );
}

/** `{ on: "2020-05-01" as any }`, where the class says that `on` is a `Date`. */
function hasTextForDate(literal: ts.Node, owner: ClassNode, project: Project): boolean {
  if (!ts.isObjectLiteralExpression(literal)) return false;
  const isText = (node: ts.Node): boolean => {
    if (ts.isArrayLiteralExpression(node)) return node.elements.map(unwrap).some(isText);
    const type = project.checker.getTypeAtLocation(node);
    const item = project.checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
    return unionConstituents(item ?? type).some(({ flags }) => flags & ts.TypeFlags.StringLike);
  };
  const names = revivedPartsOf(owner, project)
    .filter(({ holds }) => holds === "date")
    .map(({ path }) => fieldNamesOn(path)[0]);
  return literal.properties
    .filter(({ name }) => names.includes(declaredName(name)))
    .flatMap((one) => (ts.isPropertyAssignment(one) ? unwrap(one.initializer) : (one.name ?? [])))
    .some(isText);
}

/** What a literal, or a call such as `Object.assign`, is filled from. */
function valuesIn(node: ts.Node): readonly ts.Expression[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isCallExpression(node)) return node.arguments.slice(1);
  return (ts.isObjectLiteralExpression(node) ? node.properties : []).flatMap((one) => {
    if (ts.isPropertyAssignment(one)) return [one.initializer];
    if (ts.isSpreadAssignment(one)) return [one.expression];
    return ts.isShorthandPropertyAssignment(one) ? [one.name] : [];
  });
}

/** Follows each part from wherever its holder goes. A recursive type is gone through until nothing is new. */
function partsInUse(casts: readonly DataCast[], root: ClassNode, project: Project): PartInUse[] {
  const found = new Map<DataPart, PartInUse>();
  const route: Path = [];
  const holders = [{ owner: root, route, isRevived: true, flow: flowOf(casts, project, [root]) }];
  for (const holder of holders) {
    const values = [...holder.flow.values].filter(ts.isExpression);
    for (const part of partsOf(holder.owner, project)) {
      const { path, holds } = part;
      const known = found.get(part);
      const nodes = unique([...(known?.starts ?? []).map(({ node }) => node), ...values]);
      if (nodes.length === (known?.starts.length ?? 0)) continue;
      const starts = nodes.map((node) => ({ node, path }));
      const one = {
        part,
        name: [nameOfClass(holder.owner), ...fieldNamesOn(path)].join("."),
        route: [...holder.route, ...path],
        isRevived: holder.isRevived && revivedPartsOf(holder.owner, project).includes(part),
        ...known,
        starts,
        flow: flowOf(starts, project, typeof holds === "string" ? [] : [holds]),
      };
      found.set(part, one);
      if (typeof holds !== "string") holders.push({ ...one, owner: holds });
    }
  }
  return [...found.values()];
}

/** A use that plain data does not serve. */
function needOf({ part: { holds }, flow }: PartInUse, project: Project): Use | undefined {
  if (typeof holds === "string") return flow.uses.find(needsBuiltIn);
  const names = inheritedNamesOf(holds, project);
  return flow.uses.find(
    (use) => needsBuiltIn(use) || (isMemberUse(use) && names.includes(use.name ?? "")),
  );
}

function unseenUseOf({ flow }: PartInUse): Use | undefined {
  return flow.uses.find(goesOutOfSight);
}

/** Such a part stays plain, so a factory around it would hide that its methods are missing. */
function abstractPartInUse(one: PartInUse, project: Project): Reason | undefined {
  const { holds } = one.part;
  if (typeof holds === "string" || inheritedNamesOf(holds, project).length === 0) return undefined;
  const use = needOf(one, project) ?? unseenUseOf(one);
  return use && abstractClassAt(use.node, `\`${one.name}\``, holds);
}

/** A factory that revives makes an instance of an array too. */
function arrayIsExpected(
  casts: readonly DataCast[],
  { route, flow }: Pick<PartInUse, "route" | "flow">,
  name: string,
  project: Project,
): Reason | undefined {
  const starts = casts.map(({ origin: { node, path } }) => ({ node, path: [...path, ...route] }));
  return changedKindSeenBy(useSeeingParsedArray(starts, flow, project), name, "an array");
}

function checkPart(one: PartInUse, casts: readonly DataCast[], project: Project): Reason[] {
  const { part, name, route, starts, flow } = one;
  const { holds } = part;
  return reasonsOf(
    ...casts.map((cast) => {
      const { obstacle: held, assumptions } = aliasesOfData(cast.origin, route, project);
      return [held, ...assumptions];
    }),
    ...casts.map(({ site, node }) => {
      if (typeof holds !== "string") {
        const isEarly = holds.getSourceFile() === site.file && mayPrecede(node, holds, project);
        const message = `This can run before \`${nameOfClass(holds)}\` is declared.`;
        return isEarly ? obstacle("order-dependent", node, message) : undefined;
      }
      return site.source?.kind === "document"
        ? obstacle("has-state", node, `A document has its own kind of date for \`${name}\`.`)
        : assumption(
            "date-revived",
            node,
            `Assumes that \`${name}\`, which was a string, may become a \`Date\`.`,
          );
    }),
    typeof holds === "string"
      ? flow.uses.some(needsBuiltIn)
        ? REPAIR
        : undefined
      : [
          ...missingStateIn(
            starts,
            casts.map(({ data }) => data),
            holds,
            project,
          ),
          ...checkGainedClass(flow, holds, new Set(), project),
          overriddenMemberIn(flow, holds, project),
          arrayIsExpected(casts, one, `\`${name}\``, project),
        ],
  );
}
