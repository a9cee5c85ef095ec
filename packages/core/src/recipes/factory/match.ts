// Finds, for each site, where its data can be given the class.
import ts from "typescript";
import { type Aliases, type ClassNode, isConstant, namedBinding } from "../../analysis/index.ts";
import { prototypeOwner, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { groupBy, unique } from "../../base/collections.ts";
import type { Path } from "../../model/path.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { isObstacle, obstacle, type Obstacle } from "../../model/reasons.ts";
import type { CastSite, CopySite, Site, SwapSite } from "../../model/site.ts";
import {
  aliasesOfData,
  type DataOrigin,
  type Holder,
  isDelivered,
  requestsOf,
  takenFrom,
} from "./boundary.ts";
import { bestForm } from "./choice.ts";
import { classAt, Copying } from "./conversion.ts";
import { type DataSwap, isDropped, type SwapForm } from "./form.ts";

export interface FactoryMatch {
  readonly swaps: readonly {
    readonly site: SwapSite;
    readonly swap: DataSwap;
    readonly form: SwapForm;
  }[];
  readonly copies: readonly DataCopy[];
  /** By the class that they name. */
  readonly casts: ReadonlyMap<ClassNode, readonly DataCast[]>;
}

/** `Object.assign(new User(), row)`, where `named` is `User`. */
export interface DataCopy {
  readonly site: CopySite;
  readonly named: ts.Expression;
  readonly owner: ClassNode;
  /** The constructor's arguments, or the descriptors of `Object.create`. */
  readonly passed: readonly ts.Expression[];
}

/** A cast, and the expression at which its data is given the class. */
export interface DataCast {
  readonly site: CastSite;
  /** What the data passes for. Only a type that is written at the site can be quoted. */
  readonly claimed: ts.Type;
  readonly owner: ClassNode;
  /** The cast's operand, or the initialiser of the constant that the operand names. */
  readonly data: ts.Expression;
  /** What the call takes the place of. */
  readonly node: ts.Expression;
  /** From `node` to the instances. */
  readonly path: Path;
  readonly origin: DataOrigin;
  /** The class is named by a type argument, or by the type of what delivers the data. */
  readonly isAtBoundary: boolean;
  /** Who would be left with the data, once a copy has the class. */
  readonly aliases: Aliases;
}

export function matchFactory(
  { sites }: Group,
  project: Project,
): FactoryMatch | Obstacle | undefined {
  const isForFactory = (site: Site) =>
    site.kind === "cast" ? site.proof === "false" : site.kind === "swap" || site.kind === "copy";
  if (!sites.every(isForFactory)) return undefined;
  const copies = sites.filter((site) => site.kind === "copy").map((site) => copyAt(site, project));
  const casts = sites
    .filter((site) => site.kind === "cast")
    .map((site) => dataCastAt(site, project));
  return (
    [...copies, ...casts].find(isObstacle) ?? {
      swaps: sites.filter((site) => site.kind === "swap").map((site) => swapAt(site, project)),
      copies: copies.filter((one) => "site" in one),
      casts: groupBy(
        casts.filter((one) => "site" in one),
        ({ owner }) => owner,
      ),
    }
  );
}

/** The factory tests for an instance only where one would stand in the way of a plain copy. */
function swapAt(site: SwapSite, project: Project) {
  const by = (conversion: Copying) => {
    const object = unwrap(site.object);
    const swap: DataSwap = { site, object, isDropped: isDropped(site.node), conversion, project };
    return { site, swap, form: bestForm(swap) };
  };
  const plain = by(new Copying(site, project, false));
  const keeping = plain.form.aliases.obstacle && new Copying(site, project, true);
  return keeping && keeping.instances.length > 0 ? by(keeping) : plain;
}

function copyAt(site: CopySite, project: Project): DataCopy | Obstacle {
  const { blank } = site;
  const list: readonly ts.Expression[] = blank.arguments ?? [];
  const isConstructed = ts.isNewExpression(blank);
  const named = isConstructed ? blank.expression : list[0] && prototypeOwner(list[0]);
  const owner = named && classAt(named, project);
  return named && owner
    ? { site, named, owner, passed: isConstructed ? list : list.slice(1) }
    : obstacle("unknown-class", blank, `${quoted(blank)} names no one class.`);
}

function dataCastAt(site: CastSite, project: Project): DataCast | Obstacle {
  const { node, operand, pathToClass, type } = site;
  const boundary = boundaryOf(site, project);
  const unreached = boundary ? undefined : whyUnreached(site);
  if (unreached) return unreached;
  const [owner, other] = unique(site.classes);
  const { checker } = project;
  const claimed = type
    ? checker.getTypeFromTypeNode(type)
    : ((site.place === "inferred" ? undefined : checker.getContextualType(operand)) ??
      checker.getTypeAtLocation(operand));
  if (!owner || other) {
    const message = `${quoted(operand)} may be meant as any of \`${checker.typeToString(claimed)}\`.`;
    return obstacle("unknown-class", type ?? operand, message);
  }
  const castOf = (data: ts.Expression, at: ts.Expression): DataCast => {
    const origin = {
      node: data,
      path: pathToClass,
      moment: at,
      requests: requestsOf(site, project),
    };
    const aliases = aliasesOfData(origin, [], project);
    return {
      site,
      claimed,
      owner,
      data,
      node: at,
      path: pathToClass,
      origin,
      isAtBoundary: false,
      aliases,
    };
  };
  if (boundary)
    return { ...castOf(operand, node), ...boundary, data: boundary.node, isAtBoundary: true };
  const direct = castOf(operand, node);
  // The constant is read again, so it is the one to hold the instance.
  const constant = namedBinding(operand, project);
  const value = constant && ts.isVariableDeclaration(constant) && constant.initializer;
  const isMoved =
    direct.aliases.obstacle &&
    value &&
    isConstant(constant, project) &&
    isOnlyClaim(constant, site, project);
  return isMoved ? { ...castOf(value, value), data: unwrap(value) } : direct;
}

/** Where the factory goes for `load<User>(key)`, or for a promise or an Observable of the data. */
function boundaryOf(site: CastSite, project: Project): Holder | undefined {
  const { operand, pathToClass: path, place, isNested, classes } = site;
  const isGeneric = classes.some(({ typeParameters }) => typeParameters);
  if (isNested || isGeneric || !ts.isCallExpression(operand) || ts.isOptionalChain(operand))
    return undefined;
  // In `wrap<User>(data)`, the type argument says what is taken, and not what is given back.
  if (!site.type || (place === "type-argument" && !contains(operand, site.type))) return undefined;
  const holder = { node: operand, path };
  const taken = place === "type-argument" ? takenFrom(holder, project) : undefined;
  const isTypedHere = ["type-argument", "return", "annotation"].includes(place);
  return taken ?? (isTypedHere && isDelivered(path) ? holder : undefined);
}

/** The factory is called on the operand, or on each of its items, in the place of the written type. */
function whyUnreached({
  operand,
  pathToClass: path,
  place,
  isArray,
  isNested,
}: CastSite): Obstacle | undefined {
  const refusal = (why: string) =>
    obstacle("no-recipe", operand, `${why}, and no recipe builds the instance there.`);
  if (isNested && path.length > 0)
    return refusal(`The class is that of a part of ${quoted(operand)}`);
  if (path.length > (isArray ? 1 : 0)) return refusal(`The data lies inside ${quoted(operand)}`);
  if (place === "parameter" || place === "type-argument")
    return refusal(`${quoted(operand)} gets its class from a ${place.replace("-", " ")}`);
  return undefined;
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

export function hasOneSource({ sources: [first, second] }: CopySite): boolean {
  return !!first && !second && !ts.isSpreadElement(first);
}
