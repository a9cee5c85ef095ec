// The messages of `no-false-cast`.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { anInstanceOf, codeSpan, listOf, MIGRATE } from "../../model/wording.ts";
import { USE_FACTORY, USE_HELPER } from "../factories.ts";
import { castsIn, type JudgedCast } from "./casts.ts";
import type { CastFinding } from "./findings.ts";
import { suggestionsFor } from "./suggestions.ts";
import { classOf } from "./types/hierarchy.ts";
import { declaredSymbolsOf, missingMembers } from "./types/members.ts";

export const FALSE_CAST_MESSAGES = {
  otherClass: `{{value}} is {{actual}}, not {{claimed}}, so {{loss}} at run time. Call static helpers, or wrap it in an adapter: ${MIGRATE}.`,
  plainData: `{{value}} is {{actual}}, not {{claimed}}, so {{loss}} at run time. Type it with an interface, or build the instance in a static factory: ${MIGRATE}.`,
  useFactory: USE_FACTORY,
  useHelper: USE_HELPER,
};

export function falseCastFindingsIn(file: ts.SourceFile, compiler: Compiler): CastFinding[] {
  return castsIn(file, compiler)
    .filter(({ proof }) => proof === "false" || proof === "unrelated")
    .map((cast) => describe(cast, compiler));
}

function describe(cast: JudgedCast, compiler: Compiler): CastFinding {
  const classNames = [...new Set(cast.target.classes.map(({ name }) => name))];
  const anchor = anchorOf(cast, compiler);
  const { messageId, actual, type } = actualOf(cast, compiler);
  const [first = "", ...others] = classNames;
  const instance = others.length > 0 ? `one of ${listOf(classNames)}` : anInstanceOf(first);
  const data = {
    value: codeSpan(compiler.syntax.unwrap(cast.operand).getText()),
    actual,
    claimed:
      cast.target.containers.length > 0 ? `an array of ${listOf(classNames, "or")}` : instance,
    loss: lossOf(cast, type, compiler),
  };
  const suggest = () => suggestionsFor(cast, data, compiler);
  return { cast, range: [anchor.getStart(), anchor.end], messageId, data, classNames, suggest };
}

/** An annotation can be far from the value, and serve many, so there the value is underlined. */
function anchorOf({ node, operand, type }: JudgedCast, { ts }: Compiler): ts.Node {
  if (node !== operand) return type;
  return ts.isCallExpression(operand) ? operand.expression : operand;
}

const DATA = {
  parsed: "parsed JSON",
  cloned: "a clone without its prototype",
  literal: "a plain value",
};

function actualOf(cast: JudgedCast, compiler: Compiler) {
  const { checker } = compiler;
  const instanceOf = (type: ts.Type) => {
    const named = type.isClassOrInterface() ? type.symbol : type.aliasSymbol;
    return anInstanceOf(classOf(type, compiler)?.name ?? named?.name ?? checker.typeToString(type));
  };
  if (cast.proof === "false") {
    const { kind, node } = cast.origin;
    const type =
      kind === "built" || kind === "literal" ? checker.getTypeAtLocation(node) : undefined;
    if (kind !== "built") return { messageId: "plainData", actual: DATA[kind], type } as const;
    return { messageId: "otherClass", actual: type ? instanceOf(type) : "", type } as const;
  }
  const [type = checker.getAnyType()] = cast.sources;
  return { messageId: "otherClass", actual: instanceOf(type), type } as const;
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
