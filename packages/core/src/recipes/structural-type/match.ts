// Finds, for each cast, a type that is true.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  classNamesIn,
  type ClassNode,
  classOfType,
  copesWithAbsence,
  declaredTypeNodeOf,
  exportedNameOf,
  type Flow,
  flowOf,
  isAboutData,
  isConstant,
  isOnlyTested,
  isVague,
  pathToClassIn,
  referencesTo,
  subclassesOf,
  typesCarrying,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  unwrap,
  wrapped,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { styleOf } from "../../edits/style.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { isWrittenCast, type WrittenCastSite } from "../../model/site.ts";
import { needsNoCast, targetTypeOf, typesToWiden } from "./needless.ts";

export type TrueType = { readonly site: WrittenCastSite } &
  /** `(gear as Backpack).name`, which every `Gear` has. */
  (
    | { readonly kind: "needless" }
    /** The same, once these written types, which the value passes, name the base. */
    | {
        readonly kind: "widened";
        readonly bases: readonly ClassNode[];
        readonly places: readonly ts.TypeNode[][];
      }
    /** `(gear as Backpack).pockets?.length`. `base` is kept where its members are used too. */
    | { readonly kind: "probe"; readonly base: ClassNode | undefined }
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
      (isAboutData(site, project)
        ? asData(site, project)
        : (asRead(site, project) ?? asWidened(site, project)));
    if (!found) return undefined;
    trueTypes.push(found);
  }
  return trueTypes;
}

/** By what is read through the cast, at once or from the constant that it fills. */
function asRead(site: WrittenCastSite, project: Project): TrueType | undefined {
  const { checker } = project;
  const { node, operand } = site;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(operand));
  const { parent } = wrapped(node);
  const isHeld = ts.isVariableDeclaration(parent) && !declaredTypeNodeOf(parent, project);
  const isLocal =
    isHeld &&
    ts.isIdentifier(parent.name) &&
    isConstant(parent, project) &&
    !exportedNameOf(parent);
  if (node === operand || isVague(source) || (isHeld && !isLocal)) return undefined;
  const reads = isLocal ? referencesTo(parent, project) : [node];
  const others = reads.filter((read) => !needsNoCast(read, source, site, project));
  const isClaimed = site.classes.some((one) => one === classOfType(source));
  if (reads.length > 0 && others.length === 0 && !isClaimed) return { kind: "needless", site };

  const isProbe = (read: ts.Expression) =>
    isProbeOf(read, site, project) || isWriteBesideProbe(read, site, project);
  // Through a cast that is always false, a probe never finds what it was written for.
  if (others.length === 0 || site.proof === "false" || !others.every(isProbe)) return undefined;
  const usesBase = reads.some((read) => !others.includes(read) && !isOnlyTested(read));
  const base = usesBase ? classOfType(source) : undefined;
  return usesBase && (!base || base.typeParameters) ? undefined : { kind: "probe", site, base };
}

function asWidened(site: WrittenCastSite, project: Project): TrueType | undefined {
  const source = project.checker.getNonNullableType(
    project.checker.getTypeAtLocation(site.operand),
  );
  const bases = unionConstituents(source).map(classOfType);
  if (!bases.every((one) => one !== undefined) || bases.some((one) => one.typeParameters))
    return undefined;
  const isWider = site.proof === "unproven" && bases.some((one) => !site.classes.includes(one));
  const places = isWider && styleOf(site.node).typed && typesToWiden(site, source, project);
  return places ? { kind: "widened", site, bases, places } : undefined;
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
