// The messages of `no-unsafe-downcast`.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { unique } from "../../base/collections.ts";
import { anInstanceOf, codeSpan, listOf } from "../../model/wording.ts";
import { USE_HELPER } from "../factories.ts";
import { castsIn } from "./casts.ts";
import { mayHoldInstance } from "./checkable.ts";
import { isDoubleType, takesBackDouble } from "./doubles.ts";
import type { TypeVerdict } from "./downcast.ts";
import type { CastFinding } from "./findings.ts";
import { factAt } from "./guards/facts.ts";
import { typesLeftBy } from "./guards/proof.ts";
import { suggestionsFor } from "./suggestions.ts";
import { classOf } from "./types/hierarchy.ts";
import { isDataClass, missingMembers } from "./types/members.ts";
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
        cast.sources.every((one) => isDoubleType(one, compiler)));
    return isHarmless || isDouble ? [] : [describe(cast, compiler)];
  });
}

function describe(cast: ClassCast & TypeVerdict, compiler: Compiler): CastFinding {
  const { checker, syntax } = compiler;
  const { classes, containers } = cast.target;
  const classNames = unique(classes.map(({ name }) => name));
  const [first = "", ...others] = classNames;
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
    claimed: others.length > 0 ? `one of ${listOf(classNames)}` : anInstanceOf(first),
    loss: isUntyped ? "" : lossOf(cast, source, compiler),
    advice: adviceOn(cast, compiler),
  };
  const suggest = () => suggestionsFor(cast, data, compiler);
  const range = [cast.type.getStart(), cast.type.end] as const;
  return { cast, range, messageId: cast.proof, data, classNames, suggest };
}

function wordsForType(type: ts.Type, claimed: readonly string[], compiler: Compiler): string {
  const { TypeLiteral, ObjectLiteral } = compiler.ts.SymbolFlags;
  // Cut to the length of a quotation, a type that has no name says nothing.
  if (!type.aliasSymbol && (type.getSymbol()?.flags ?? 0) & (TypeLiteral | ObjectLiteral))
    return "some other object";
  const name = typeNameOf(type, compiler);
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

/** One of the types that the value may have, and that no check around the cast rules out. */
function exampleOf(
  { operand, sources, target: { classes, containers } }: ClassCast & TypeVerdict,
  compiler: Compiler,
): ts.Type {
  const query = { subject: operand, sources, classes, compiler };
  const isChoice = sources.length > 1 && containers.length === 0;
  const [left] = isChoice ? typesLeftBy(factAt(operand, compiler), query) : [];
  return left ?? sources[0] ?? compiler.checker.getAnyType();
}

/** The members that each of the classes has and the source lacks: the one that is read, or else all. */
function lossOf(cast: ClassCast, source: ts.Type, compiler: Compiler): string {
  const { ts, syntax } = compiler;
  const [own = [], ...others] = cast.target.classes.map(({ type }) =>
    missingMembers(type, source, compiler).map(ts.symbolName),
  );
  const missing = unique(own).filter(
    (name) =>
      !name.startsWith("__@") &&
      !(name in Object.prototype) &&
      others.every((names) => names.includes(name)),
  );
  const access = cast.target.containers.length === 0 ? syntax.accessOn(cast.node) : undefined;
  const used = access && syntax.accessedName(access);
  const names = missing.filter((name) => used === undefined || name === used);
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
  if (!mayHoldInstance(cast, cast.sources, compiler)) return "Give it a type that says what it is.";
  const checked = cast.target.containers.length === 0 ? "it" : "what it holds";
  return `Check ${checked} first, or give it a truer type.`;
}
