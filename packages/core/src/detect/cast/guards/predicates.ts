// Calls that show a value's class by returning true.
import type ts from "typescript";
import { nameOf } from "../../../ast/ts/declarations.ts";
import {
  ancestryOf,
  classOf,
  constructedTypeOf,
  isInstanceType,
  nonNullishTypesOf,
} from "../types/hierarchy.ts";
import { missingMembers } from "../types/members.ts";
import { signatureDeclarationOf } from "./assertions.ts";
import { isTagName, mentionsClass, namesClass, spellsClass } from "./names.ts";
import { startingValuesOf } from "./tags.ts";
import { isBaseOfTarget, readsTag, type TestContext } from "./tests.ts";

export function isPredicateCall(call: ts.CallExpression, context: TestContext): boolean {
  const { classes, compiler } = context;
  const { ts, checker, syntax } = compiler;
  const callee = syntax.unwrap(call.expression);
  const receiver = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
  const parts = [...(receiver ? [receiver] : []), ...call.arguments];
  const name = nameOf(callee, compiler);
  // CARD_KINDS.has(x.kind), x.kind.startsWith("card"), isCardKind(x.kind)
  const isLookup = /^(?:has|includes|test|startsWith|endsWith|is[A-Z]\w*)$/.test(name);
  if (isLookup && parts.some((part) => readsTag(part, context))) return true;
  if (
    receiver &&
    /^(?:includes|startsWith|endsWith)$/.test(name) &&
    labelsClass(receiver, call.arguments[0], context)
  )
    return true;
  const subject = parts.find((part) => context.steps(part)?.length === 0);
  if (!subject) return false;

  const signature = checker.getResolvedSignature(call);
  const proven = signature && checker.getTypePredicateOfSignature(signature)?.type;
  if (proven) return isEvidence(proven, context);

  // is(x, Card), Card.is(x), x.is("card"), hasKind(x, Kind.Card)
  const others = parts.filter((part) => part !== subject);
  const isTest = /^_*(?:is|has|assert|ensure|check|expect|match|instance)|instanceof$/i.test(name);
  const passesClass = others.some((part) => {
    const type = /^[A-Z]/.test(nameOf(part, compiler)) && constructedTypeOf(part, compiler);
    return type && isInstanceType(type, classes, compiler);
  });
  if (isTest && (passesClass || (others.length > 0 && (/^isA?$/.test(name) || isTagName(name))))) {
    return true;
  }
  // x.matchesCard(other), but not x.hasCard(other)
  if (subject === receiver) return name.startsWith("matches") && mentionsClass(name, classes);
  const body = signatureDeclarationOf(callee, compiler)?.getText() ?? "";
  return (
    namesClass(name, classes) ||
    (isTest && classes.some((target) => body.includes(`instanceof ${target.name}`)))
  );
}

/** `x.context.includes("card")`, where the class starts that member as `"card"`. */
function labelsClass(
  member: ts.Expression,
  sought: ts.Expression | undefined,
  context: TestContext,
): boolean {
  const [name, deeper] = context.steps(member) ?? [];
  const text = sought && context.compiler.syntax.keyName(sought);
  if (name === undefined || deeper || !text) return false;
  const valuesOf = (type: ts.Type) => startingValuesOf(type, name, context.compiler).map(String);
  return (
    context.classes.some(({ type }) => valuesOf(type).includes(text)) &&
    !context.sources.flatMap(valuesOf).some((value) => value.includes(text))
  );
}

/** The members of a union that are left where a plain `isCard(x)` has answered false. */
export function typesLeftByDenial(
  call: ts.CallExpression,
  context: TestContext,
): readonly ts.Type[] {
  const { sources, compiler } = context;
  const [, denied] = /^_*is([A-Z]\w*)$/.exec(nameOf(call.expression, compiler)) ?? [];
  const [given, more] = call.arguments;
  if (!denied || !given || more || context.steps(given)?.length !== 0) return sources;
  return sources.filter((source) => {
    const own = classOf(source, compiler);
    return !own || isBaseOfTarget(source, context) || !spellsClass(denied, [own]);
  });
}

/** A predicate for the class itself, or for a shape that only the class has among the sources. */
function isEvidence(proven: ts.Type, { classes, sources, compiler }: TestContext): boolean {
  // x is Card | PartialCard, where that interface has every member of the class
  const isView = (one: ts.Type) =>
    !classOf(one, compiler) &&
    classes.some(({ type }) => missingMembers(type, one, compiler).length === 0);
  const rest = nonNullishTypesOf(proven, compiler).filter((one) => !isView(one));
  if (rest.length > 0 && rest.every((one) => isInstanceType(one, classes, compiler))) return true;
  return nonNullishTypesOf(proven, compiler).every(
    (shape) =>
      ancestryOf(shape, compiler).classes.length === 0 &&
      shape.getProperties().length > 0 &&
      classes.some(({ type }) => missingMembers(shape, type, compiler).length === 0) &&
      // The checker has already narrowed the value, so its type holds the shape.
      sources.some(
        (source) => source.isIntersection() || missingMembers(shape, source, compiler).length > 0,
      ),
  );
}
