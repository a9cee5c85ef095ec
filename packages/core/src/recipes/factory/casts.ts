// A false cast of data becomes a call of the factory, so that the data is what the cast says.
import ts from "typescript";
import { groupBy, unique } from "../../collections.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, code, joined, withParentheses, type Code } from "../../edits/code.ts";
import { freshName, lowerFirst } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { isConstant, namedBinding } from "../../flow/bindings.ts";
import { builtInName } from "../../flow/builtins.ts";
import { foreignBaseOf, nameOfClass, type ClassNode } from "../../flow/classes.ts";
import { missingStateIn, noticesOfGain } from "../../flow/gained-class.ts";
import { otherHoldersOf } from "../../flow/holders/index.ts";
import { isTested } from "../../flow/nullness.ts";
import { originsOf } from "../../flow/origins.ts";
import { ITEM, type Path } from "../../flow/path.ts";
import { isMemberUse, type Flow } from "../../flow/use.ts";
import { flowOf } from "../../flow/uses.ts";
import type { Draft } from "../../plan/draft.ts";
import { obstacle } from "../../plan/reasons.ts";
import type { CastSite } from "../../plan/site.ts";
import type { Project } from "../../project.ts";
import {
  alternativesOf,
  declaredName,
  isNullish,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { descendants, quoted } from "../../syntax/tree.ts";
import { isNullable, replaceWithOperation, replaceWithPart } from "../parts/casts.ts";
import { printType } from "../parts/types.ts";
import { asData, mapped } from "./data.ts";
import { factoryOf, obstacleToFactory } from "./methods.ts";

/** A cast, and the expression at which its data is given the class. */
interface Cast {
  readonly site: CastSite;
  readonly owner: ClassNode;
  /** The cast's operand, or the initialiser of the constant that the operand names. */
  readonly data: ts.Expression;
  /** What the call takes the place of. */
  readonly node: ts.Expression;
  readonly path: Path;
}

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
    for (const cast of ofClass) write(cast, draft);
  }
}

function castOf(site: CastSite, draft: Draft): Cast | undefined {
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
    const whole = otherHoldersOf(claim, project, { isList: isArray });
    return isArray && !whole.obstacle ? otherHoldersOf({ ...claim, path }, project) : whole;
  };
  let cast: Cast = { site, owner, data: operand, node, path };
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
function ownNamesOf(casts: readonly Cast[]): Set<string> {
  const [first = [], ...others] = casts.map(({ data }) => {
    const literal = unwrap(data);
    const properties = ts.isObjectLiteralExpression(literal) ? literal.properties : [];
    return properties.flatMap(({ name }) => declaredName(name) ?? []);
  });
  return new Set(first.filter((name) => others.every((names) => names.includes(name))));
}

/** `JSON.parse(localStorage.getItem(key))` is `null` at first, whatever the cast says. */
function mayBeNull(cast: Cast, project: Project): boolean {
  const isAbsent = (node: ts.Expression): boolean => {
    const bare = unwrap(node);
    if (ts.isObjectLiteralExpression(bare) || ts.isArrayLiteralExpression(bare)) return false;
    const parts = alternativesOf(bare);
    return (
      parts.length === 0 ||
      (ts.isConditionalExpression(bare) ? parts : parts.slice(-1)).some(isAbsent)
    );
  };
  if (!isAbsent(cast.data)) return false;
  if (
    isNullable(project.checker.getTypeAtLocation(cast.data)) ||
    /\b(?:null|undefined)\b/.test(cast.site.type.getText())
  )
    return true;
  const isMade = originsOf(cast.data, project).every(({ node }) =>
    ts.isObjectLiteralExpression(node),
  );
  const reckonsWithIt = ({ values, uses }: Flow) =>
    uses.some(({ kind }) => kind === "escape") ||
    !uses.some(isMemberUse) ||
    [...values].filter(ts.isExpression).some(isTested);
  return !isMade && reckonsWithIt(flowOf([{ node: cast.node }], project));
}

function write(cast: Cast, draft: Draft): void {
  const { site, owner, data, node } = cast;
  const { project } = draft;
  const { checker } = project;
  const self = draft.refer(owner, node);
  const isOptional = mayBeNull(cast, project);
  const written = checker.getTypeFromTypeNode(site.type);
  const claimed = checker.getAwaitedType(written) ?? written;
  const present = checker.getNonNullableType(claimed);
  const instance = site.isArray ? (present.getNumberIndexType() ?? present) : present;
  const { typed } = styleOf(node);
  const typeArguments = typed
    ? typeArgumentsOf(checker.getNonNullableType(instance), owner, node, draft)
    : "";
  const callee = (isLenient: boolean, type?: ts.Type) =>
    code`${self}.${factoryOf(isLenient ? "nullable" : "bare", owner, type, draft)}${typeArguments}`;
  const options = project.optionsOf(site.file);
  const isStrict = typed && (options.strictNullChecks ?? options.strict) === true;
  const isClaimedPresent = isOptional && isStrict && !isNullable(claimed, ts.TypeFlags.Null);

  if (node !== site.node) {
    if (site.node !== site.operand) draft.add(replaceWithPart(site.node, site.operand));
    const { type, name } = ts.isVariableDeclaration(node.parent) ? node.parent : {};
    if (type && name) draft.add(replace({ file: site.file, start: name.end, end: type.end }, ""));
  }
  if (site.isArray) {
    const item = freshName(node, lowerFirst(nameOfClass(owner)), "item");
    const value = code`${callee(isNullable(instance))}(${item})`;
    const needsType = node !== site.operand && !checker.getContextualType(node);
    const list = mapped(data, { item, value, needsType, isOptional }, project);
    const { parent } = wrapped(node);
    const hasFallback = alternativesOf(parent).length > 1 && !ts.isConditionalExpression(parent);
    if (!isOptional || hasFallback)
      draft.add(replace(isOptional ? node : withParentheses(node), list));
    else if (isClaimedPresent && needsType) draft.add(replace(node, code`(${list} ?? null)!`));
    else draft.add(replaceWithOperation(node, code`${list} ?? null`));
    return;
  }
  const bare = unwrap(data);
  if (ts.isConditionalExpression(bare) && alternativesOf(bare).some(isNullish)) {
    const call = (branch: ts.Expression) =>
      isNullish(branch)
        ? branch
        : code`${callee(!ts.isObjectLiteralExpression(unwrap(branch)))}(${asData(branch, project, true)})`;
    const mark = isClaimedPresent && !isNullable(claimed);
    const choice = code`${bare.condition} ? ${call(bare.whenTrue)} : ${call(bare.whenFalse)}`;
    draft.add(mark ? replace(node, code`(${choice})!`) : replaceWithOperation(node, choice));
    return;
  }
  const argument =
    typed && takesTypesFromCast(data)
      ? code`${asArgument(data)} as Partial<${site.type}>`
      : asData(data, project, isOptional);
  const call = code`${callee(isOptional, checker.getTypeAtLocation(data))}(${argument})`;
  draft.add(replace(withParentheses(node), [call, isClaimedPresent ? "!" : ""]));
}

function typeArgumentsOf(instance: ts.Type, owner: ClassNode, at: ts.Node, draft: Draft): Code {
  const isReference = (type: ts.Type): type is ts.TypeReference => "target" in type;
  const count = owner.typeParameters?.length ?? 0;
  if (count === 0 || !isReference(instance)) return "";
  const types = draft.project.checker.getTypeArguments(instance).slice(0, count);
  const texts = types.flatMap((type) => printType(type, at, draft) ?? []);
  return texts.length === count ? code`<${joined(texts, ", ")}>` : "";
}

/** `{ format: (value) => ... } as Field` */
function takesTypesFromCast(data: ts.Expression): boolean {
  const isInferred = (node: ts.Node): node is ts.Node =>
    ts.isParameter(node) &&
    !node.type &&
    ts.isObjectLiteralElement(
      ts.isMethodDeclaration(node.parent) ? node.parent : node.parent.parent,
    );
  return ts.isObjectLiteralExpression(unwrap(data)) && descendants(data, isInferred).length > 0;
}
