// Finds, for each cast, a type that is true.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  classNamesIn,
  type ClassNode,
  classOfType,
  copesWithAbsence,
  counterexampleTo,
  type Flow,
  flowOf,
  hasOnlyFields,
  holdsBehaviour,
  isAboutData,
  isKindOf,
  isNeverConstructed,
  isOnlyTested,
  isPresentAt,
  isVague,
  namedBinding,
  passageOf,
  pathToClassIn,
  subclassesOf,
  targetTypeOf,
  typesCarrying,
  untypedDataAt,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  enclosingFunction,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { styleOf } from "../../edits/style.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { isWrittenCast, type WrittenCastSite } from "../../model/site.ts";
import { needsNoCast } from "../retyping/needless.ts";

export type TrueType = { readonly site: WrittenCastSite } &
  /** `(gear as Backpack).name`, which every `Gear` has. */
  (
    | {
        readonly kind: "needless";
        /** The written types that the value passes, which then name the `bases`. */
        readonly places: readonly ts.TypeNode[][];
        readonly bases: readonly ClassNode[];
      }
    /** `(gear as Backpack).pockets?.length`. `base` is kept where its members are used too. */
    | {
        readonly kind: "probe";
        readonly places: readonly ts.TypeNode[][];
        readonly base: ClassNode | undefined;
      }
    /** `(reply as PriceReply).result`, where the reply passes for a `base` and is no instance of the class. */
    | {
        readonly kind: "fields";
        readonly places: readonly ts.TypeNode[][];
        readonly base: ClassNode;
        readonly names: readonly string[];
      }
    /** `{ title, isPlayed } as Episode`, with nothing missing. */
    | { readonly kind: "literal"; readonly flow: Flow }
    /** `JSON.parse(text) as User`, of which only fields are to be read. */
    | {
        readonly kind: "data";
        readonly owner: ClassNode;
        readonly flow: Flow;
        readonly carried: readonly ts.TypeNode[];
      }
  );

export function matchTrueTypes({ sites }: Group, project: Project): TrueType[] | undefined {
  const trueTypes: TrueType[] = [];
  for (const site of sites) {
    const found =
      isWrittenCast(site) &&
      (isAboutData(site, project) ? asData(site, project) : asRead(site, project));
    if (!found) return undefined;
    trueTypes.push(found);
  }
  return trueTypes;
}

/** By what is read through the cast: at once, from a variable, or by the callers that get it. */
function asRead(site: WrittenCastSite, project: Project): TrueType | undefined {
  const { checker } = project;
  const { node, operand, proof } = site;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(operand));
  if (node === operand || isVague(source)) return undefined;
  const { reads, retyped, places, isInSight } = passageOf(site, project);
  const all = [...reads, ...retyped];
  // A function that nothing calls may be meant to give the subclass all the same.
  if (!isInSight || all.length === 0 || (places.length > 0 && !styleOf(node).typed))
    return undefined;
  const others = reads.filter((read) => !needsNoCast(read, source, site, project));

  if (others.length === 0) {
    const keepsTypes =
      places.length === 0 && retyped.every((read) => needsNoCast(read, source, site, project));
    const parts = unionConstituents(source).map(classOfType);
    const bases = parts.filter((one) => one !== undefined);
    const isWider = parts.some((one) => !one || !site.classes.includes(one));
    const canWiden =
      proof === "unproven" &&
      bases.length === parts.length &&
      !bases.some((one) => one.typeParameters);
    return isWider && (keepsTypes || canWiden)
      ? { kind: "needless", site, places, bases }
      : undefined;
  }

  const probes = others.filter((read) => isProbeOf(read, site, project));
  const isCovered = (read: ts.Expression) =>
    probes.some((probe) => probe === read || isBehind(read, probe, project)) ||
    isWriteBesideProbe(read, site, project);
  // Through a cast that is always false, a probe never finds what it was written for.
  if (proof === "false") return undefined;
  if (!others.every(isCovered)) return asFields(site, source, others, project);
  const usesBase = all.some((read) => !others.includes(read) && !isOnlyTested(read));
  const base = usesBase ? classOfType(source) : undefined;
  return usesBase && (!base || base.typeParameters)
    ? undefined
    : { kind: "probe", site, places, base };
}

/** A class of fields that only describes a shape, where the `reads` take fields that hold plain data. */
function asFields(
  site: WrittenCastSite,
  source: ts.Type,
  reads: readonly ts.Expression[],
  project: Project,
): TrueType | undefined {
  const { checker } = project;
  const { node, operand, classes } = site;
  const base = classOfType(source);
  const names = reads.flatMap((read) => {
    const member = memberReadFrom(read, site, project)?.member;
    return member && !holdsBehaviour(checker.getTypeOfSymbol(member), project) ? member.name : [];
  });
  if (!base || base.typeParameters || !styleOf(node).typed || names.length < reads.length)
    return undefined;
  const [owner, other] = unique(classes);
  if (!owner || other || !isKindOf(owner, [base], project)) return undefined;
  const isUntyped = untypedDataAt(site, project) !== undefined;
  // A field that the base lacks may be missing, so only untyped data is taken to have it.
  const isTrue = names.every((name) => source.getProperty(name))
    ? isUntyped || (hasOnlyFields(owner, project) && isNeverConstructed(owner, node, project))
    : isUntyped && !counterexampleTo(operand, [], classes, project);
  if (!isTrue) return undefined;
  return {
    kind: "fields",
    site,
    places: passageOf(site, project).places,
    base,
    names: unique(names),
  };
}

/** `truck.load && truck.load.weight`, where the compiler carries the test to the second read. */
function isBehind(read: ts.Expression, probe: ts.Expression, project: Project): boolean {
  const [access, test] = [accessOn(read), accessOn(probe)];
  const binding = namedBinding(read, project);
  return (
    !!access &&
    !!test &&
    !!binding &&
    binding === namedBinding(probe, project) &&
    accessedName(access) === accessedName(test) &&
    enclosingFunction(read) === enclosingFunction(probe) &&
    isPresentAt(access, test)
  );
}

/** `read.member`, if that is a public member of the class itself. */
function memberReadFrom(read: ts.Expression, site: WrittenCastSite, project: Project) {
  const access = accessOn(read);
  const target = targetTypeOf(site, project);
  const member = access && target.getProperty(accessedName(access) ?? "");
  const flags = member?.valueDeclaration ? ts.getCombinedModifierFlags(member.valueDeclaration) : 0;
  const isOpen =
    pathToClassIn(target, project)?.length === 0 &&
    !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier);
  return access && member && isOpen && !member.name.startsWith("#")
    ? { access, member }
    : undefined;
}

function isProbeOf(read: ts.Expression, site: WrittenCastSite, project: Project): boolean {
  const { access, member } = memberReadFrom(read, site, project) ?? {};
  return (
    !!access && !!member && copesWithAbsence(access, project) && !hasRival(member, site, project)
  );
}

/** Whether another class that the value may have declares the member with another type. */
function hasRival(member: ts.Symbol, { operand }: WrittenCastSite, project: Project): boolean {
  const { checker } = project;
  const base = classOfType(checker.getNonNullableType(checker.getTypeAtLocation(unwrap(operand))));
  return (base ? [...subclassesOf(base, project)] : []).some((one) => {
    const rival = !one.typeParameters && checker.getTypeAtLocation(one).getProperty(member.name);
    if (!rival || rival.valueDeclaration === member.valueDeclaration) return false;
    const held = checker.getNonNullableType(checker.getTypeOfSymbol(rival));
    return !checker.isTypeAssignableTo(held, checker.getTypeOfSymbol(member));
  });
}

/** `(photo as Entity).count = (photo as Entity).people?.length ?? 0` */
function isWriteBesideProbe(read: ts.Expression, site: WrittenCastSite, project: Project): boolean {
  const { access, member } = memberReadFrom(read, site, project) ?? {};
  const value = access && writeTo(access)?.value;
  if (!value || !member || !(member.flags & ts.SymbolFlags.Property)) return false;
  return descendants(value, ts.isAssertionExpression).some(
    (other) => other.getText() === site.node.getText() && isProbeOf(other, site, project),
  );
}

function asData(site: WrittenCastSite, project: Project): TrueType | undefined {
  const [owner, other] = unique(site.classes);
  if (!owner || other || site.isNested) return undefined;
  const flow = flowOf([{ node: site.node, path: site.pathToClass }], project);
  if (isCompleteLiteral(site, project)) return { kind: "literal", site, flow };
  if (
    !styleOf(site.node).typed ||
    owner.typeParameters ||
    classNamesIn(site.type, owner, project).length === 0
  )
    return undefined;
  return {
    kind: "data",
    site,
    owner,
    flow,
    carried: typesCarrying(flow, site.type, owner, project),
  };
}

function isCompleteLiteral(site: WrittenCastSite, project: Project): boolean {
  const { checker } = project;
  const literal = unwrap(site.operand);
  const target = targetTypeOf(site, project);
  if (site.place !== "cast" || !ts.isObjectLiteralExpression(literal) || !styleOf(literal).typed)
    return false;
  return (
    literal.properties.every(
      (one) => ts.isSpreadAssignment(one) || target.getProperty(declaredName(one.name) ?? ""),
    ) && checker.isTypeAssignableTo(checker.getTypeAtLocation(literal), target)
  );
}
