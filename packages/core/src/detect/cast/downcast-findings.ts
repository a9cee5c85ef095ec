// The messages of `no-unsafe-downcast`.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { unique } from "../../base/collections.ts";
import {
  anInstanceOf,
  anInstanceOfAny,
  codeSpan,
  isQuotable,
  listOf,
} from "../../model/wording.ts";
import { USE_HELPER } from "../factories.ts";
import { castsIn } from "./casts.ts";
import { mayHoldInstance } from "./checkable.ts";
import { isDoubleType, isTestVersionOf, takesBackDouble } from "./doubles.ts";
import type { TypeVerdict } from "./downcast.ts";
import type { CastFinding } from "./findings.ts";
import { factAt } from "./guards/facts.ts";
import { typesLeftBy } from "./guards/proof.ts";
import { allowsAbsence } from "./guards/uses.ts";
import { mostTellingOf, readsOf, sharedNamesOf, UNSEEN_READS } from "./losses.ts";
import { suggestionsFor } from "./suggestions.ts";
import { classOf } from "./types/hierarchy.ts";
import { declaredMemberOf, isDataClass, missingMembers } from "./types/members.ts";
import type { ClassCast } from "./types/target.ts";

export const DOWNCAST_MESSAGES = {
  // The type is all that is known: a check that the rule cannot read may rule the rest out.
  unproven:
    "By its type, {{value}} may {{verb}} {{actual}} rather than {{claimed}}{{loss}}. {{advice}}",
  untyped: "{{value}} is {{actual}}, so nothing shows that it {{verb}} {{claimed}}. {{advice}}",
  addGuard: "Throw a `TypeError` unless {{value}} is {{claimed}}.",
  useHelper: USE_HELPER,
};

export interface DowncastOptions {
  readonly checkDataClasses?: boolean;
  readonly checkUntyped?: boolean;
  /** Whether the file's literals are test doubles, and so left alone. */
  readonly allowsDoubles?: boolean;
}

export function downcastFindingsIn(
  file: ts.SourceFile,
  compiler: Compiler,
  options: DowncastOptions,
): CastFinding[] {
  return castsIn(file, compiler).flatMap((cast) => {
    if (cast.proof !== "unproven" && !(cast.proof === "untyped" && options.checkUntyped)) return [];
    const isHarmless =
      !options.checkDataClasses &&
      !cast.isTypedAsClass &&
      cast.target.classes.every((target) => isDataClass(target, compiler));
    const isDouble =
      options.allowsDoubles &&
      (takesBackDouble(cast.target.classes) ||
        cast.sources.every(
          (one) =>
            isDoubleType(one, compiler) ||
            cast.target.classes.every((target) => isTestVersionOf(one, target, compiler)),
        ));
    return isHarmless || isDouble ? [] : [describe(cast, compiler)];
  });
}

function describe(cast: ClassCast & TypeVerdict, compiler: Compiler): CastFinding {
  const { checker, syntax } = compiler;
  const { classes, containers } = cast.target;
  const classNames = unique(classes.map(({ name }) => name));
  const source = exampleOf(cast, compiler);
  const isUntyped = cast.proof === "untyped";
  const [plain, inflected] = containers.length === 0 ? ["be", "is"] : ["hold", "holds"];
  const data = {
    value: codeSpan(syntax.unwrap(cast.operand).getText()),
    verb: isUntyped ? inflected : plain,
    actual: isUntyped
      ? codeSpan(
          checker.typeToString(
            containers.length === 0 ? source : checker.getTypeAtLocation(cast.operand),
          ),
        )
      : wordsForType(source, classNames, compiler),
    claimed: anInstanceOfAny(classNames),
    loss: isUntyped ? "" : lossOf(cast, source, compiler),
    advice: adviceOn(cast, compiler),
  };
  const suggest = () => suggestionsFor(cast, data, compiler);
  const range = [cast.type.getStart(), cast.type.end] as const;
  return { cast, range, messageId: cast.proof, data, classNames, suggest };
}

function wordsForType(type: ts.Type, claimed: readonly string[], compiler: Compiler): string {
  const { SymbolFlags, TypeFlags } = compiler.ts;
  const { TypeLiteral, ObjectLiteral } = SymbolFlags;
  const isObject = ({ flags }: ts.Type) => flags & (TypeFlags.Object | TypeFlags.NonPrimitive);
  // Cut to the length of a quotation, a type that has no name, or a long one, says nothing.
  if (!type.aliasSymbol && (type.getSymbol()?.flags ?? 0) & (TypeLiteral | ObjectLiteral))
    return "some other object";
  const name = typeNameOf(type, compiler);
  if (!isQuotable(name) || /^[Oo]bject$/.test(name))
    return (type.isIntersection() ? type.types : [type]).every(isObject)
      ? "some other object"
      : "something else";
  return claimed.includes(name)
    ? `an instance of another class named ${codeSpan(name)}`
    : anInstanceOf(name);
}

/** Printing a type is slow, and most have a name. */
function typeNameOf(type: ts.Type, compiler: Compiler): string {
  const { ts, checker } = compiler;
  const own = classOf(type, compiler);
  if (own) return own.name;
  if (type.flags & ts.TypeFlags.StringLike && !(type.flags & ts.TypeFlags.EnumLike))
    return "string";
  if (!type.aliasSymbol && type.isClassOrInterface()) return type.symbol.name;
  return checker.typeToString(checker.getBaseTypeOfLiteralType(type));
}

/** A type that no check around the cast rules out, and if possible one that lacks what is read. */
function exampleOf(
  { node, operand, sources, target: { classes, containers } }: ClassCast & TypeVerdict,
  compiler: Compiler,
): ts.Type {
  const query = { subject: operand, sources, classes, compiler };
  const isChoice = sources.length > 1 && containers.length === 0;
  const left = isChoice ? typesLeftBy(factAt(operand, compiler), query) : [];
  // A later check may keep a type from the reads of a variable, so only one on the spot counts.
  const access = compiler.syntax.accessOn(node);
  const read = access && compiler.syntax.accessedName(access);
  const lacking = left.find((type) => read && !declaredMemberOf(type, read, compiler));
  return lacking ?? left[0] ?? sources[0] ?? compiler.checker.getAnyType();
}

/** What each of the classes has and the source lacks, unless the code only reads other members. */
function lossOf(
  { node, target: { classes, containers } }: ClassCast,
  source: ts.Type,
  compiler: Compiler,
): string {
  const { ts, syntax } = compiler;
  const reads = containers.length === 0 ? readsOf(node, compiler) : UNSEEN_READS;
  const missing = sharedNamesOf(
    classes.map(({ type }) => missingMembers(type, source, compiler).map(ts.symbolName)),
  ).filter((name) => reads.escapes || reads.names.includes(name));
  const names = mostTellingOf(missing, reads.names, classes[0], compiler);
  if (names.length === 0) return "";
  // Any other type is a lower bound, as is a declaration file's: the object may have more members.
  const declaration = classOf(source, compiler)?.declaration;
  const isExact =
    declaration &&
    !declaration.getSourceFile().isDeclarationFile &&
    !syntax.hasModifier(declaration, ts.SyntaxKind.AbstractKeyword);
  const verb = isExact ? (names.length === 1 ? "is" : "are") : "may be";
  return `, and then ${listOf(names)} ${verb} missing at run time`;
}

/** It names no `instanceof`: a value that is typed as a class may still be parsed data, and fail that. */
function adviceOn(cast: ClassCast & TypeVerdict, compiler: Compiler): string {
  const access = compiler.syntax.accessOn(cast.node);
  const isProbe = access && allowsAbsence(access, compiler);
  if (isProbe || !mayHoldInstance(cast, cast.sources, compiler))
    return "Give it a type that says what it is.";
  const checked = cast.target.containers.length === 0 ? "it" : "what it holds";
  return `Check ${checked} first, or give it a truer type.`;
}
