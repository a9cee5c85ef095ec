// A false cast of data becomes a call of the factory, so that the data is what the cast says.
import ts from "typescript";
import {
  builtInName,
  flowOf,
  foreignBaseOf,
  isConstant,
  namedBinding,
  nameOfClass,
  originsOf,
  otherAliasesOf,
  reckonsWithAbsence,
} from "../../analysis/index.ts";
import { declaredName, unwrap } from "../../ast/ts/expressions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { groupBy, unique } from "../../base/collections.ts";
import { ITEM } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { obstacle } from "../../model/reasons.ts";
import type { CastSite } from "../../model/site.ts";
import { missingStateIn, noticesOfGain } from "../../safety/gained-class.ts";
import type { Draft } from "../draft.ts";
import { type DataCast, writeCall } from "./cast-calls.ts";
import { obstacleToFactory } from "./methods.ts";

export function planCasts(sites: readonly CastSite[], draft: Draft): void {
  const { project } = draft;
  const casts = sites.flatMap((site) => (draft.isRefused ? [] : (castOf(site, draft) ?? [])));
  for (const [owner, ofClass] of groupBy(casts, (cast) => cast.owner)) {
    draft.note(obstacleToFactory(owner, project));
    if (draft.isRefused) return;
    const flow = flowOf(ofClass, project, [owner]);
    draft.note(missingStateIn(flow, owner, project));
    for (const notice of noticesOfGain(flow, owner, ownNamesOf(ofClass), project)) {
      if (notice === "repair") draft.repairs = true;
      else draft.note(notice);
    }
    const lists = ofClass.filter(({ site }) => site.isArray).map(({ node }) => ({ node }));
    const isItemTested = reckonsWithAbsence(flow);
    const isListTested = reckonsWithAbsence(flowOf(lists, project));
    for (const cast of ofClass)
      writeCall(cast, cast.site.isArray ? isListTested : isItemTested, draft);
  }
}

function castOf(site: CastSite, draft: Draft): DataCast | undefined {
  const { project } = draft;
  const { node, operand, isArray } = site;
  const [owner, other] = unique(site.classes);
  if (!owner || other) {
    draft.note(
      obstacle(
        "unknown-class",
        site.type,
        `${quoted(operand)} may be meant as any of ${quoted(site.type)}.`,
      ),
    );
    return undefined;
  }
  const base = foreignBaseOf(owner, project);
  if (base && !/^(?:\w*Error|Object)$/.test(base.node.getText())) {
    const message = `\`${nameOfClass(owner)}\` extends ${quoted(base.node)}, whose constructor a factory would skip.`;
    draft.note(obstacle("has-state", base.node, message));
  }
  const dictionary = originsOf(operand, project).find(
    (origin) =>
      ts.isCallExpression(origin.node) &&
      builtInName(origin.node.expression, project) === "Object.create",
  );
  if (dictionary)
    draft.note(
      obstacle("class-observed", dictionary.node, `${quoted(operand)} is made to inherit nothing.`),
    );

  const path = isArray ? [ITEM] : [];
  const holdersOf = (data: ts.Expression, moment: ts.Node) => {
    const claim = { node: data, path: [], isUpdated: false, moment };
    const whole = otherAliasesOf(claim, project, { isList: isArray });
    return isArray && !whole.obstacle ? otherAliasesOf({ ...claim, path }, project) : whole;
  };
  let cast: DataCast = { site, owner, data: operand, node, path };
  let holders = holdersOf(operand, node);
  // The constant is read again, so it is the one to hold the instance.
  const constant = namedBinding(operand, project);
  const value = constant && ts.isVariableDeclaration(constant) && constant.initializer;
  if (
    holders.obstacle &&
    value &&
    isConstant(constant, project) &&
    isOnlyClaim(constant, site, project)
  ) {
    cast = { ...cast, data: unwrap(value), node: value };
    holders = holdersOf(value, value);
  }
  draft.note(holders.obstacle);
  for (const one of holders.assumptions) draft.note(one);
  return cast;
}

/** Whether the constant is meant as the class from the start, and not only after some test. */
function isOnlyClaim(
  constant: ts.VariableDeclaration,
  site: CastSite,
  { checker }: Project,
): boolean {
  const block = constant.parent.parent.parent;
  const isBranch = (node: ts.Node) =>
    ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isSwitchStatement(node);
  const around = ts.findAncestor(site.node, (node) => node === block || isBranch(node));
  const isNarrow =
    constant.type &&
    !(checker.getTypeAtLocation(constant).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  return around === block && !isNarrow;
}

/** The names that every one of the literals has. */
function ownNamesOf(casts: readonly DataCast[]): Set<string> {
  const [first = [], ...others] = casts.map(({ data }) => {
    const literal = unwrap(data);
    const properties = ts.isObjectLiteralExpression(literal) ? literal.properties : [];
    return properties.flatMap(({ name }) => declaredName(name) ?? []);
  });
  return new Set(first.filter((name) => others.every((names) => names.includes(name))));
}
