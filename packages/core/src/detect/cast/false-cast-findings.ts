// The messages of `no-false-cast`.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { contains } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import type { SourceKind } from "../../model/plain-data.ts";
import { anInstanceOf, anInstanceOfAny, codeSpan, listOf, MIGRATE } from "../../model/wording.ts";
import { USE_FACTORY, USE_HELPER } from "../factories.ts";
import type { Finding, MessageData } from "../finding.ts";
import { suppliedBy } from "./data/claims.ts";
import {
  actualTypesOf,
  type FalseCast,
  type FalseCastOptions,
  falseCastsIn,
  prototypeMembersOf,
} from "./false-casts.ts";
import type { CastFinding } from "./findings.ts";
import { mostTellingOf, readsOf, sharedNamesOf } from "./losses.ts";
import { surelyLackedOf } from "./own-members.ts";
import { suggestionsFor } from "./suggestions.ts";
import { type Class, classOf } from "./types/hierarchy.ts";
import { isBehaviour, missingMembers } from "./types/members.ts";

const DATA_ADVICE = `Type it with an interface, or build the instance in a static factory: ${MIGRATE}.`;

export const FALSE_CAST_MESSAGES = {
  otherClass: `{{value}} is {{actual}}, not {{claimed}}{{loss}}. Call static helpers, or wrap it in an adapter: ${MIGRATE}.`,
  plainData: `{{value}} {{verb}} {{actual}}, not {{claimed}}{{loss}}. ${DATA_ADVICE}`,
  plainPart:
    "{{value}} {{verb}} {{actual}}, so {{part}} is not {{claimed}}, and {{member}} {{lack}} missing at run time. Build the {{name}} from the data first.",
  useFactory: USE_FACTORY,
  useHelper: USE_HELPER,
};

const DATA: Record<Exclude<SourceKind, "built">, string> = {
  parsed: "parsed JSON",
  document: "a plain document",
  cloned: "a clone without its prototype",
  copied: "a copy without its prototype",
  literal: "a plain value",
};

export function falseCastFindingsIn(
  file: ts.SourceFile,
  compiler: Compiler,
  options: FalseCastOptions,
): CastFinding[] {
  const underlined = new Set<ts.Node>();
  return falseCastsIn(file, compiler, options).map((cast) => {
    // Two sources may reach one annotation.
    const type =
      isTypedInPlace(cast) && cast.type && !underlined.has(cast.type) ? cast.type : undefined;
    const anchor = type ?? sourceAnchorOf(cast, compiler);
    underlined.add(anchor);
    return { cast, range: [anchor.getStart(), anchor.end], ...describe(cast, compiler) };
  });
}

/** The type of a function's result or of an assignment's target can be far away, and serve many. */
function isTypedInPlace({ place }: FalseCast): boolean {
  return place !== "return" && place !== "assignment";
}

function sourceAnchorOf({ operand, source }: FalseCast, { ts }: Compiler): ts.Node {
  const node = contains(operand, source.node) ? source.node : operand;
  if (ts.isObjectLiteralExpression(node))
    return isOneLine(node) ? node : (node.properties.find(ts.isSpreadAssignment) ?? node);
  const named = ts.isCallExpression(node) ? node.expression : node;
  return ts.isPropertyAccessExpression(named) && !isOneLine(named) ? named.name : named;
}

function isOneLine(node: ts.Node): boolean {
  return !node.getText().includes("\n");
}

function describe(cast: FalseCast, compiler: Compiler): Omit<Finding, "range"> {
  const { source, target, read, operand } = cast;
  const names = unique(cast.classes.map(({ name }) => name));
  const [name = "Date"] = names;
  const classNames = names.length > 0 ? names : [name];
  const isItem = source.kind === "literal" || source.kind === "built";
  const isOfItems = isItem && cast.pathToClass.length > 0;
  const subject = {
    value: codeSpan((isOfItems ? source.node : compiler.syntax.unwrap(operand)).getText()),
    verb: verbFor(cast, compiler),
    actual: source.kind === "built" ? classesOf(cast, compiler) : DATA[source.kind],
  };
  const member = codeSpan(read?.member ?? "");
  if (!target && read && read.trail.length > 0) {
    const part = codeSpan(read.access.expression.getText());
    const lack = surelyLackedOf([read.member], cast, compiler).length > 0 ? "is" : "may be";
    const claimed = anInstanceOf(name);
    const data = { ...subject, part, claimed, member, lack, name: codeSpan(name) };
    return { messageId: "plainPart", data, classNames };
  }
  const container = isOfItems ? undefined : target?.containers.find((one) => one !== "promise");
  const claimed = container
    ? `${container === "array" ? "an array" : "a record"} of ${listOf(names, "or")}`
    : anInstanceOfAny(classNames);
  const data = { ...subject, claimed, loss: lossOf(cast, compiler) };
  const suggest = () => suggestionsAt(cast, data, compiler);
  return {
    messageId: source.kind === "built" ? "otherClass" : "plainData",
    data,
    classNames,
    suggest,
  };
}

function verbFor({ isData, field, operand }: FalseCast, { ts }: Compiler): string {
  if (isData) return "is";
  const verb =
    ts.isArrayLiteralExpression(operand) || ts.isObjectLiteralExpression(operand)
      ? "holds"
      : "yields";
  return field ? `${verb}, in ${codeSpan(field)},` : verb;
}

function suggestionsAt(
  { node, operand, type, target, source, isData }: FalseCast,
  data: MessageData,
  compiler: Compiler,
) {
  if (!type || !target || !isData) return [];
  const origin = { kind: source.kind === "built" ? "built" : "literal", node: operand } as const;
  return suggestionsFor({ node, operand, type, target, proof: "false", origin }, data, compiler);
}

function classesOf(cast: FalseCast, compiler: Compiler): string {
  const names = actualTypesOf(cast, compiler).map(
    (type) =>
      classOf(type, compiler)?.name ??
      type.getSymbol()?.name ??
      compiler.checker.typeToString(type),
  );
  const [first = ""] = names;
  // Two classes may share a name.
  if (cast.classes.some(({ name }) => name === first))
    return `${cast.actual ? "typed as" : "of"} another class named ${codeSpan(first)}`;
  const named = anInstanceOfAny(unique(names));
  return cast.actual ? `typed as ${named}` : named;
}

/** Names only what each of the classes has, and prefers what the value is sure to lack. */
function lossOf(cast: FalseCast, compiler: Compiler): string {
  const missing = sharedNamesOf(cast.classes.flatMap((one) => missingFrom(cast, one, compiler)));
  const used = cast.read ? [cast.read.member] : readsOf(cast.node, compiler).names;
  const names =
    cast.read && !cast.target ? used : mostTellingOf(missing, used, cast.classes[0], compiler);
  // A type is a lower bound: the object may have more members.
  const sure = cast.actual ? [] : surelyLackedOf(names, cast, compiler);
  if (sure.length > 0)
    return `, so ${listOf(sure)} ${sure.length === 1 ? "is" : "are"} missing at run time`;
  if (names.length > 0) return `, so ${listOf(names)} may be missing at run time`;
  const [only, other] = cast.classes;
  return only && !other && !cast.actual
    ? `, so ${codeSpan(`instanceof ${only.name}`)} is false at run time`
    : "";
}

/** A list for each type that the value may have. */
function missingFrom(cast: FalseCast, wanted: Class, compiler: Compiler): string[][] {
  const { ts } = compiler;
  const { kind, node } = cast.source;
  const isClosed =
    kind === "built" ||
    (ts.isObjectLiteralExpression(node) &&
      node.properties.every(({ name }) => name && !ts.isComputedPropertyName(name)));
  // Data has whatever fields it was given.
  if (!isClosed)
    return [
      prototypeMembersOf(wanted, compiler).filter((name) => !suppliedBy(node, compiler).has(name)),
    ];
  return actualTypesOf(cast, compiler).map((actual) =>
    missingMembers(wanted.type, actual, compiler)
      // A field may be set later, unless the class of the value rules that out.
      .filter((member) => kind === "built" || isBehaviour(member, compiler))
      .map(ts.symbolName),
  );
}
