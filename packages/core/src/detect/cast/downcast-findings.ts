// The messages of `no-unsafe-downcast`.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { anInstanceOf, codeSpan, listOf } from "../../model/wording.ts";
import { USE_HELPER } from "../factories.ts";
import { castsIn, type JudgedCast } from "./casts.ts";
import type { TypeVerdict } from "./downcast.ts";
import type { CastFinding } from "./findings.ts";
import { suggestionsFor } from "./suggestions.ts";
import { classOf } from "./types/hierarchy.ts";
import { declaredSymbolsOf, missingMembers } from "./types/members.ts";
import type { ClassCast } from "./types/target.ts";

export const DOWNCAST_MESSAGES = {
  unproven:
    "{{value}} may be {{actual}} rather than {{claimed}}, and then {{loss}} at run time. Check it with `instanceof` first, or give it a narrower type.",
  untyped:
    "{{value}} is {{actual}}, so nothing shows that it is {{claimed}}. Check it with `instanceof` first.",
  addGuard: "Throw a `TypeError` unless {{value}} is {{claimed}}.",
  useHelper: USE_HELPER,
};

export interface DowncastOptions {
  readonly checkDataClasses?: boolean;
  readonly checkUntyped?: boolean;
}

export function downcastFindingsIn(
  file: ts.SourceFile,
  compiler: Compiler,
  options: DowncastOptions,
): CastFinding[] {
  return castsIn(file, compiler).flatMap((cast) =>
    cast.proof === "unproven" || (cast.proof === "untyped" && options.checkUntyped)
      ? [describe(cast, compiler)]
      : [],
  );
}

function describe(cast: ClassCast & TypeVerdict, compiler: Compiler): CastFinding {
  const { checker } = compiler;
  const classNames = [...new Set(cast.target.classes.map(({ name }) => name))];
  const [first = "", ...others] = classNames;
  const [type = checker.getAnyType()] = cast.sources;
  const named = type.isClassOrInterface() ? type.symbol : type.aliasSymbol;
  const data = {
    value: codeSpan(compiler.syntax.unwrap(cast.operand).getText()),
    actual:
      cast.proof === "untyped"
        ? codeSpan(checker.typeToString(type))
        : anInstanceOf(classOf(type, compiler)?.name ?? named?.name ?? checker.typeToString(type)),
    claimed: others.length > 0 ? `one of ${listOf(classNames)}` : anInstanceOf(first),
    loss: lossOf(cast, type, compiler),
  };
  const suggest = () => suggestionsFor(cast, data, compiler);
  const range = [cast.type.getStart(), cast.type.end] as const;
  return { cast, range, messageId: cast.proof, data, classNames, suggest };
}

function lossOf(cast: JudgedCast, actual: ts.Type | undefined, compiler: Compiler): string {
  const { ts, syntax } = compiler;
  const { Method, Accessor } = ts.SymbolFlags;
  const [target] = cast.target.classes;
  if (!target) return "";
  // Copied data keeps its fields, and loses what lives on the prototype.
  const members = actual
    ? missingMembers(target.type, actual, compiler)
    : declaredSymbolsOf(target.type, compiler).filter(
        (member) => member.flags & (Method | Accessor),
      );
  // Less those that are keyed by a symbol.
  const missing = [...new Set(members.map(ts.symbolName))].filter(
    (name) => !name.startsWith("__@"),
  );
  const user = syntax.wrapped(cast.node).parent;
  const used = ts.isPropertyAccessExpression(user) ? user.name.text : "";
  const names = missing.includes(used) ? [used] : missing;
  if (names.length === 0) return `${codeSpan(`instanceof ${target.name}`)} is false`;
  return `${listOf(names)} ${names.length === 1 ? "is" : "are"} missing`;
}
