// Parsed data need not be what its cast says. Chooses a factory that keeps what the program gets by with.
import ts from "typescript";
import {
  typesShowNull,
  type Flow,
  isParsedText,
  isReadAtOnce,
  isTested,
  type KindUse,
  namesNull,
  type Origin,
  originsOf,
  seesKindOfValue,
  useSeeingParsedArray,
} from "../../analysis/index.ts";
import { isAccess, isNullish, unwrap } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import type { Project } from "../../model/project.ts";
import { assumption, obstacle, type Reason } from "../../model/reasons.ts";
import type { DataCast } from "./match.ts";

/** `flow` is that of all the data that is cast to the class. */
export function factoryKindFor(
  cast: DataCast,
  flow: Flow,
  project: Project,
): "bare" | "nullable" | "parsed" | "guarded" {
  const kind = kindForAbsence(cast, flow, project);
  return kind === "parsed" && useSeeingParsedArray([cast.origin], flow, project) ? "guarded" : kind;
}

/** For a copy that is made whatever the data is. `kinds` says what the copy is not. */
export function changedKindSeenBy(
  use: KindUse | undefined,
  data: string,
  kinds: string,
): Reason | undefined {
  if (!use) return undefined;
  const { node, isKindTest } = use;
  const expected = `${data} is expected to be ${kinds} at times, which a copy is not.`;
  const assumed = `Assumes that ${data} is parsed as an object: ${quoted(node)} could tell ${kinds} from its copy.`;
  return isKindTest
    ? obstacle("class-observed", node, expected)
    : assumption("cast-is-true", node, assumed);
}

function kindForAbsence(
  { site, claimed, owner, data, node, path, isAtBoundary }: DataCast,
  flow: Flow,
  project: Project,
): "bare" | "nullable" | "parsed" {
  const saysNull = !!site.type && namesNull(site.type);
  if (isAtBoundary && (path.length > 0 || saysNull)) return "parsed";
  // A field that the data lacks is `undefined`.
  if (site.place !== "cast" && isAccess(unwrap(data))) return "parsed";
  const isObject = (origin: Origin) => origin.kind === "made" && !isParsedText(origin, project);
  const origins = originsOf(data, project);
  if (site.isArray) {
    const hasOnlyLiterals = ({ node: list }: Origin) =>
      ts.isArrayLiteralExpression(list) &&
      list.elements.every(
        (one) => !ts.isSpreadElement(one) && originsOf(one, project).every(isObject),
      );
    return origins.every(hasOnlyLiterals) ? "bare" : "parsed";
  }
  if (origins.every(isObject)) return "bare";
  const isObjectOrMissing = origins.every(
    (one) => isObject(one) || (ts.isExpression(one.node) && isNullish(one.node)),
  );
  if (!isObjectOrMissing && seesKindOfValue(flow, owner, project)) return "parsed";
  const allowsNull = typesShowNull(site.file, project)
    ? isNullable(claimed, ts.TypeFlags.Null)
    : saysNull;
  if (allowsNull) return "nullable";
  const isTruthTested = [...flow.values].filter(ts.isExpression).some(isTested);
  return !isTruthTested && isReadAtOnce(node, project) ? "bare" : "parsed";
}
