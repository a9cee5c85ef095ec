// The false casts of a file: those that `castsIn` proves, and the claims made of plain data.
import type ts from "typescript";
import { castAt, skipTopCasts } from "../../ast/ts/casts.ts";
import type { Compiler } from "../../ast/ts/compiler.ts";
import type { CastSite } from "../../model/site.ts";
import { castsIn, isAllData, type JudgedCast } from "./casts.ts";
import {
  type BehaviourRead,
  type DataClaim,
  dataIn,
  type DataInFile,
  type DataOptions,
  suppliedBy,
} from "./data/claims.ts";
import { writtenTypeAt } from "./data/place-types.ts";
import { isNamedAsDouble, takesBackDouble } from "./doubles.ts";
import { isConvertedElsewhere, isMixin } from "./exemptions.ts";
import { usesOfVariable } from "./guards/uses.ts";
import { castOriginsOf, typeOfOrigin } from "./origins.ts";
import type { Class } from "./types/hierarchy.ts";
import { behaviourOf, isDataClass } from "./types/members.ts";
import { type CastTarget, pathOf } from "./types/target.ts";

export interface FalseCastOptions extends DataOptions {
  /** Whether the file's literals are test doubles, and so left alone. */
  readonly allowsDoubles?: boolean;
}

export interface FalseCast extends Pick<
  CastSite,
  "node" | "operand" | "type" | "place" | "pathToClass"
> {
  readonly source: NonNullable<CastSite["source"]>;
  /** The classes at the end of `path`. None for a `Date`. */
  readonly classes: readonly Class[];
  /** Nothing where the class lies deeper in a shape. */
  readonly target: CastTarget | undefined;
  /** Whether `operand` is the data itself, and no promise or reply that holds it. */
  readonly isData: boolean;
  /** The field that the data is in, as in a reply's `body`. */
  readonly field?: string | undefined;
  readonly read?: BehaviourRead | undefined;
  /** What the value is typed as, where that is the proof. */
  readonly actual?: readonly ts.Type[] | undefined;
}

/** In the order of the text. */
export function falseCastsIn(
  file: ts.SourceFile,
  compiler: Compiler,
  options: FalseCastOptions,
): FalseCast[] {
  const written = castsIn(file, compiler).flatMap(provenFalse);
  const data = dataIn(file, compiler, options);
  const matters = (target: CastTarget | undefined) =>
    !!target &&
    (!!options.checkDataClasses || !target.classes.every((one) => isDataClass(one, compiler)));
  const claimed = data.claims.flatMap((claim) => {
    const cast = matters(claim.target)
      ? wholeClaim(claim, options, compiler)
      : deepClaim(claim, compiler);
    return cast && !isExempt(cast, data, compiler) ? [cast] : [];
  });
  const isDouble = (cast: FalseCast) =>
    options.allowsDoubles && (isMadeAsDouble(cast, compiler) || isOnlyLookedAt(cast, compiler));
  const casts = [...claimed, ...written.filter(({ target }) => matters(target))];
  return [...new Map(casts.map((cast) => [cast.node, cast])).values()]
    .filter((cast) => !isDouble(cast))
    .sort((a, b) => a.node.end - b.node.end);
}

/** A literal, an instance of a class such as `MockRouter`, or a value that is only typed as the real one. */
function isMadeAsDouble(cast: FalseCast, compiler: Compiler): boolean {
  const { source, actual, classes } = cast;
  if (source.kind !== "built") return source.kind === "literal" || source.kind === "copied";
  return (
    actualTypesOf(cast, compiler).every(isNamedAsDouble) || (!!actual && takesBackDouble(classes))
  );
}

export function actualTypesOf(
  { actual, source }: FalseCast,
  compiler: Compiler,
): readonly ts.Type[] {
  return actual ?? [typeOfOrigin(source.node, compiler)];
}

/** `body.map((user: User) => user.id)`, whose type only gives a name to the fields. */
function isOnlyLookedAt({ place, type, read }: FalseCast, compiler: Compiler): boolean {
  const uses = place === "parameter" && type && !read && usesOfVariable(type.parent, compiler);
  return !!uses && uses.every((use) => compiler.syntax.accessOn(use));
}

function provenFalse(cast: JudgedCast): FalseCast[] {
  const { node, operand, type, target } = cast;
  const site = {
    node,
    operand,
    type,
    target,
    classes: target.classes,
    place: "cast",
    pathToClass: pathOf(target),
    isData: true,
  } as const;
  if (cast.proof === "false") return [{ ...site, source: cast.origin }];
  return cast.proof === "unrelated"
    ? [{ ...site, source: { kind: "built", node: operand }, actual: cast.sources }]
    : [];
}

function wholeClaim(
  claim: DataClaim,
  { checkDataClasses }: DataOptions,
  compiler: Compiler,
): FalseCast | undefined {
  const { target, source, reads } = claim;
  if (!target || (claim.isConverted && reads.length === 0)) return undefined;
  // A copy keeps the functions that its original stores in fields.
  const keepsAll =
    source.kind === "copied" &&
    claim.place.kind !== "cast" &&
    lostByCopy(target.classes, source.node, compiler).length === 0;
  if (keepsAll && !checkDataClasses) return undefined;
  const inner = pathOf(target).filter(({ kind }) => kind !== "awaited");
  const read = reads.find(({ trail }) => trail.length === inner.length);
  return {
    ...siteOf(claim, compiler),
    target,
    classes: target.classes,
    pathToClass: [...claim.path, ...inner],
    read,
  };
}

function deepClaim(claim: DataClaim, compiler: Compiler): FalseCast | undefined {
  const [read] = claim.reads;
  if (!read) return undefined;
  return {
    ...siteOf(claim, compiler),
    target: undefined,
    classes: read.owner ? [read.owner] : [],
    pathToClass: [...claim.path, ...read.trail],
    read,
  };
}

function siteOf({ source, place, operand, path }: DataClaim, compiler: Compiler) {
  const cast = place.kind === "cast" ? castAt(place.node, compiler) : undefined;
  return {
    node: cast && compiler.ts.isExpression(place.node) ? place.node : operand,
    operand: cast ? skipTopCasts(cast.operand, compiler) : operand,
    type: writtenTypeAt(place, compiler),
    place: place.kind,
    source: { kind: source.kind, node: source.node },
    isData: path.length === 0,
    field: path.findLast((step) => step.kind === "field")?.name,
  };
}

function isExempt(
  { node, operand, classes, place }: FalseCast,
  data: DataInFile,
  compiler: Compiler,
): boolean {
  // (cached ?? JSON.parse(text)) as User
  if (place === "cast" && !isAllData(castOriginsOf(operand, classes, compiler), data)) return true;
  return isConvertedElsewhere(node, operand, compiler) || isMixin(node, operand, compiler);
}

/** The members of any of the classes that a shallow copy neither takes along nor writes out. */
function lostByCopy(classes: readonly Class[], copy: ts.Node, compiler: Compiler): string[] {
  return classes
    .flatMap((one) => prototypeMembersOf(one, compiler))
    .filter((name) => !suppliedBy(copy, compiler).has(name));
}

/** The methods, accessors and `#private` members, none of which any copy has. */
export function prototypeMembersOf({ type }: Class, compiler: Compiler): string[] {
  const { Method, Accessor, Optional } = compiler.ts.SymbolFlags;
  return behaviourOf(type, compiler)
    .map((member) => ({ flags: member.flags, name: compiler.ts.symbolName(member) }))
    .filter(
      ({ flags, name }) =>
        (flags & (Method | Accessor) && !(flags & Optional)) || name.startsWith("#"),
    )
    .map(({ name }) => name);
}
