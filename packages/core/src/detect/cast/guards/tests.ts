// What one test says about the class of a value.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { declarationOf, nameOf, symbolOf } from "../../../ast/ts/declarations.ts";
import {
  ancestryOf,
  type Class,
  classOf,
  constructedTypeOf,
  derivesFrom,
  isInstanceType,
} from "../types/hierarchy.ts";
import { declaredMemberOf } from "../types/members.ts";
import { containedTypeOf } from "../types/target.ts";
import type { Test } from "./conditions.ts";
import { isAskedForByClass } from "./lookups.ts";
import {
  isFlagName,
  isKeyName,
  isTagName,
  mentionsClass,
  namesClass,
  namesState,
} from "./names.ts";
import { stepsFrom } from "./paths.ts";
import { isPredicateCall, typesLeftByDenial } from "./predicates.ts";
import { typesLeftByFlag, typesLeftBySelector } from "./selectors.ts";
import { constantValueOf, tagOf, type TagValue, valuesAllowedFor, valuesOfType } from "./tags.ts";

/** Is `subject`, whose type is one of `sources`, an instance of one of `classes`? */
export interface GuardQuery {
  readonly subject: ts.Expression;
  readonly sources: readonly ts.Type[];
  readonly classes: readonly Class[];
  readonly compiler: Compiler;
}

/** The source types that the value, or its part `within`, may still have after the test. */
export function typesLeftAfter(test: Test, query: GuardQuery, within?: string): readonly ts.Type[] {
  const { subject, sources, compiler } = query;
  const steps = (node: ts.Expression) => {
    const all = stepsFrom(subject, node, test.since, compiler);
    return within === undefined ? all : all?.[0] === within ? all.slice(1) : undefined;
  };
  const context = { ...query, steps, holds: test.holds };
  if (test.kind === "looped") return sources;
  if (test.kind === "truthy") {
    const left = afterTruthy(test.value, context);
    return left.length > 0 ? typesLeftByFlag(test.value, test, { ...query, sources: left }) : left;
  }
  if (test.kind === "assigned") {
    const isSubject =
      nameOf(test.left, compiler) === nameOf(subject, compiler) && steps(test.left)?.length === 0;
    const value = compiler.syntax.unwrap(test.right);
    return isSubject && (isDeclaredInstance(test.right, query) || isAskedForByClass(value, query))
      ? []
      : sources;
  }
  if (test.kind === "instanceof") {
    return steps(test.left)?.length === 0 ? afterClassTest(test.right, context) : sources;
  }
  const selected = typesLeftBySelector(test.left, test.right, test, query);
  if (selected.length === 0) return selected;
  const left = afterEquality(test.left, test.right, { ...context, sources: selected });
  return afterEquality(test.right, test.left, { ...context, sources: left });
}

export function isDeclaredInstance(
  value: ts.Expression,
  { classes, compiler }: GuardQuery,
): boolean {
  return isInstanceType(compiler.checker.getTypeAtLocation(value), classes, compiler);
}

export interface TestContext extends GuardQuery {
  readonly holds: boolean;
  /** How an expression is reached from the subject. */
  readonly steps: (node: ts.Expression) => readonly string[] | undefined;
}

/** `x instanceof Class`, or `x.constructor === Class`. */
function afterClassTest(named: ts.Expression, context: TestContext): readonly ts.Type[] {
  const { sources, classes, holds, compiler } = context;
  const type = constructedTypeOf(named, compiler);
  const tested = type && classOf(type, compiler);
  if (!holds)
    return sources.filter((source) => !tested || !derivesFrom(source, [tested], compiler));
  // A class that is only known at run time, such as `this.constructor`, is taken on trust.
  const isUnknown = !type || (type.flags & compiler.ts.TypeFlags.Any) !== 0;
  return isUnknown || isInstanceType(type, classes, compiler) ? [] : sources;
}

function afterEquality(
  side: ts.Expression,
  other: ts.Expression,
  context: TestContext,
): readonly ts.Type[] {
  const { sources, classes, holds, compiler } = context;
  const { ts, syntax } = compiler;
  const node = syntax.unwrap(side);
  // typeof x.member === "function", x.member !== undefined, (x.flags & Flag) !== 0
  if (ts.isTypeOfExpression(node)) {
    if (context.steps(node.expression)?.length === 0) return sources;
    const isAbsence = constantValueOf(other, compiler) === "undefined";
    return afterTruthy(node.expression, { ...context, holds: holds !== isAbsence });
  }
  if (syntax.isNullish(other)) return afterTruthy(node, { ...context, holds: !holds });
  if (ts.isBinaryExpression(node)) {
    return afterTruthy(node, { ...context, holds: holds !== (other.getText() === "0") });
  }
  const steps = context.steps(node);
  if (!steps) {
    // typeOf(x) === "card"
    const isClassifier = ts.isCallExpression(node) && isTagName(nameOf(node.expression, compiler));
    const isOfSubject = isClassifier && node.arguments.some((a) => context.steps(a)?.length === 0);
    return holds && isOfSubject ? [] : sources;
  }
  const [name, ...deeper] = steps.filter((step) => step !== "()");
  if (name === undefined) {
    return holds && isDeclaredInstance(other, context) ? [] : sources;
  }
  if (name === "constructor" && deeper.length === 0) return afterClassTest(other, context);
  const value = constantValueOf(other, compiler);
  if (deeper.length > 0) {
    const isTag =
      isNestedTag([name, ...deeper], value, classes) ||
      isStaticOfTarget(other, deeper.at(-1), context);
    return holds && isTag ? [] : sources;
  }
  if (!holds)
    return withoutTag(name, value, context).filter(
      (source) => !leavesOnlyTargets(source, name, value, context),
    );
  if (isKeyOfInstance(other, name, context)) return [];
  const known = hasTag(name, value, context);
  if (known !== undefined) return known ? [] : sources;
  if (readsAsTagTest(name, other, value, context)) return [];
  const left = withoutOtherTags(name, value, context);
  // A member that has a value is there.
  return value === undefined ? left : withoutMember(name, { ...context, sources: left });
}

/** `x.kind === "card"`, `x.id === Kind.Card` and `x.name === "card"`, but not `x.colour === "red"`. */
function readsAsTagTest(
  name: string,
  other: ts.Expression,
  value: TagValue | undefined,
  { classes, compiler }: GuardQuery,
): boolean {
  const { ts, syntax } = compiler;
  const compared = syntax.unwrap(other);
  if (isTagName(name)) {
    // A caller may ask for any kind.
    const declaration = value === undefined ? declarationOf(compared, compiler) : undefined;
    return !declaration || !ts.isParameter(declaration);
  }
  if (typeof value === "string" && mentionsClass(value, classes)) return true;
  if (!ts.isPropertyAccessExpression(compared) && !ts.isIdentifier(compared)) return false;
  const owner = ts.isPropertyAccessExpression(compared)
    ? nameOf(compared.expression, compiler)
    : "";
  const isConstant = value !== undefined || /^[A-Z]/.test(owner || compared.getText());
  return (
    isConstant && (isTagName(owner.replace(/s$/, "")) || mentionsClass(compared.getText(), classes))
  );
}

/** `x.constructor.name`, `x.def.type` and `x.type.id`, but not the tag of a child: `x.left.type`. */
function isNestedTag(
  names: string[],
  value: TagValue | undefined,
  classes: readonly Class[],
): boolean {
  if (names.join() === "constructor,name" && value !== undefined) {
    return classes.some(({ name }) => name === value);
  }
  const isDescriptor = (name: string) =>
    isTagName(name) ||
    /^[_$]*(?:constructor|def|definition|meta|metadata|info|config|options|spec)$/.test(name);
  return names.slice(0, -1).every(isDescriptor) && names.some(isTagName);
}

/** The `card.id` of `x.id === card.id`, which makes `x` that card, or one of its kind. */
function isKeyOfInstance(node: ts.Expression, name: string, query: GuardQuery): boolean {
  const isKey = query.compiler.ts.isPropertyAccessExpression(node) && node.name.text === name;
  return isKey && isKeyName(name) && name !== "name" && isDeclaredInstance(node.expression, query);
}

/** The `Card.label` of `x.statics.label === Card.label`. */
function isStaticOfTarget(
  node: ts.Expression,
  name: string | undefined,
  { classes, compiler }: GuardQuery,
): boolean {
  if (!compiler.ts.isPropertyAccessExpression(node) || node.name.text !== name) return false;
  const owner = symbolOf(node.expression, compiler)?.valueDeclaration;
  return classes.some(({ declaration }) => declaration === owner);
}

/** Whether a target has this value for the tag, or `undefined` where that is not known. */
function hasTag(name: string, value: TagValue | undefined, query: GuardQuery): boolean | undefined {
  const { classes, sources, compiler } = query;
  if (value === undefined) return undefined;
  const shared = sources.flatMap((source) => ancestryOf(source, compiler).classes);
  const answers = classes.map(({ type, declaration }) => {
    const tag = tagOf(type, name, compiler);
    if (!tag) return undefined;
    const isInherited = tag.setBy && shared.includes(tag.setBy);
    if (tag.values.includes(value)) {
      if (isInherited) return tag.isFixed || isTagName(name) ? false : undefined;
      // `operator: "+" | "-"` in the class, where the sources have other values.
      const isOwn = sources.every(
        (source) => !tagOf(source, name, compiler)?.values.includes(value),
      );
      return tag.values.length === 1 || isOwn ? true : undefined;
    }
    // Other code may set an inherited field, and an abstract class's subclasses have their own.
    const { Abstract } = compiler.ts.ModifierFlags;
    const isOpen = tag.setBy && compiler.ts.getCombinedModifierFlags(declaration) & Abstract;
    return isOpen || (isInherited && !tag.isFixed) ? undefined : false;
  });
  if (answers.includes(true)) return true;
  return answers.includes(undefined) ? undefined : false;
}

/** The tag does not have this value, which rules out the members of a union that always have it. */
function withoutTag(name: string, value: TagValue | undefined, query: GuardQuery): ts.Type[] {
  return query.sources.filter((source) => {
    const values = isBaseOfTarget(source, query) ? [] : tagOf(source, name, query.compiler)?.values;
    return values?.length !== 1 || values[0] !== value;
  });
}

/** Each other value that the tag's type allows is that of a target, as after `x.kind !== "leaf"`. */
function leavesOnlyTargets(
  source: ts.Type,
  name: string,
  denied: TagValue | undefined,
  query: GuardQuery,
): boolean {
  const { ts } = query.compiler;
  const member = denied === undefined ? undefined : source.getProperty(name);
  const declaration = member?.valueDeclaration;
  if (!declaration) return false;
  // Any other field may be a state, which an object of any class can reach.
  if (!isTagName(name) && !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly))
    return false;
  const values = valuesAllowedFor(member, query.compiler) ?? [];
  const others = values.filter((value) => value !== denied);
  const isNarrowed = others.length > 0 && others.length < values.length;
  return isNarrowed && others.every((value) => hasTag(name, value, query));
}

/** The tag has this value, which rules out the members of a union that never have it. */
function withoutOtherTags(
  name: string,
  value: TagValue | undefined,
  query: GuardQuery,
): readonly ts.Type[] {
  return query.sources.filter((source) => {
    const tag = isBaseOfTarget(source, query) ? undefined : tagOf(source, name, query.compiler);
    return value === undefined || !tag?.isFixed || tag.values.includes(value);
  });
}

export function isBaseOfTarget(source: ts.Type, { classes, compiler }: GuardQuery): boolean {
  const own = classOf(source, compiler);
  return !!own && classes.some(({ type }) => derivesFrom(type, [own], compiler));
}

function afterTruthy(value: ts.Expression, context: TestContext): readonly ts.Type[] {
  const { sources, classes, holds, compiler } = context;
  const { ts, syntax } = compiler;
  const node = syntax.unwrap(value);
  if (ts.isBinaryExpression(node)) {
    const { left, right, operatorToken } = node;
    if (operatorToken.kind !== ts.SyntaxKind.InKeyword) {
      // x.flags & Flag.Card, x.kind >= Kind.First
      return holds && [left, right].some((side) => readsTag(side, context)) ? [] : sources;
    }
    if (!holds || context.steps(right)?.length !== 0) return sources;
    const name = ts.isStringLiteralLike(left) ? left.text : undefined;
    return name === undefined ? [] : withoutMember(name, context);
  }
  if (holds && ts.isCallExpression(node) && isPredicateCall(node, context)) return [];
  const undenied = !holds && ts.isCallExpression(node) ? typesLeftByDenial(node, context) : sources;
  if (undenied.length < sources.length) return undenied;
  // isFunction(x.pay)
  const [probed, more] =
    ts.isCallExpression(node) && nameOf(node.expression, compiler) === "isFunction"
      ? node.arguments
      : [];
  if (probed && !more && context.steps(probed)?.length === 1) return afterTruthy(probed, context);
  const listed = holds ? undefined : testedForArray(node, compiler);
  if (listed && context.steps(listed)?.length === 0) return withoutArrays(context);
  const steps = context.steps(node);
  // An object is truthy, so the value is `null`, `undefined` or a primitive.
  if (steps?.length === 0 && !holds)
    return sources.filter(
      ({ flags }) =>
        flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike),
    );
  if (steps?.length === 0) return withoutFalsy(context);
  const [name, ...deeper] = steps?.filter((step) => step !== "()") ?? [];
  if (name === undefined || deeper.length > 0) return sources;
  const known = hasTag(name, holds, context);
  if (known && (!namesState(name) || isFixedApart(name, holds, context))) return [];
  if (
    !holds &&
    steps?.length === 1 &&
    !classes.some(({ type }) => declaredMemberOf(type, name, compiler))
  ) {
    // A method is missing, which rules out the members of a union that have it.
    const left = sources.filter((source) => !hasMethod(source, name, compiler));
    if (left.length < sources.length) return left;
  }
  if (!holds) return withoutTag(name, true, context);
  if (known === false && !classes.every(({ type }) => mayBeTruthy(type, name, compiler)))
    return sources;
  return isFlagName(name) || namesClass(name, classes) ? [] : withoutMember(name, context);
}

/** A number or string that is not fixed as falsy. A boolean is a flag, whose first value decides. */
function mayBeTruthy(type: ts.Type, name: string, compiler: Compiler): boolean {
  const tag = tagOf(type, name, compiler);
  return (
    !tag || tag.values.some((value) => typeof value !== "boolean" && (!!value || !tag.isFixed))
  );
}

/** Less the `""`, `0` and `false` that `name && new Card(name)` may give. */
export function withoutFalsy({ sources, compiler }: GuardQuery): ts.Type[] {
  return sources.filter((source) => valuesOfType(source, compiler)?.some(Boolean) ?? true);
}

export function hasMethod(type: ts.Type, name: string, compiler: Compiler): boolean {
  const { ts } = compiler;
  const flags = declaredMemberOf(type, name, compiler)?.flags ?? ts.SymbolFlags.None;
  return !!(flags & ts.SymbolFlags.Method) && !(flags & ts.SymbolFlags.Optional);
}

/** `readonly rendered = true` in the class and `false` in its base, so it is no state. */
function isFixedApart(name: string, value: boolean, query: GuardQuery): boolean {
  const { classes, sources, compiler } = query;
  return (
    classes.every(({ type }) => tagOf(type, name, compiler)?.isFixed) &&
    sources.every((source) => tagOf(source, name, compiler)?.values.includes(value) === false)
  );
}

/** The `x` of `Array.isArray(x)`, after which the checker keeps a readonly array. */
function testedForArray(node: ts.Expression, compiler: Compiler): ts.Expression | undefined {
  const isTest =
    compiler.ts.isCallExpression(node) && nameOf(node.expression, compiler) === "isArray";
  return isTest ? node.arguments[0] : undefined;
}

function withoutArrays({ sources, compiler }: GuardQuery): ts.Type[] {
  return sources.filter((source) => containedTypeOf(source, compiler)?.container !== "array");
}

export function readsTag(node: ts.Expression, context: TestContext): boolean {
  const [name, ...deeper] = context.steps(node)?.filter((step) => step !== "()") ?? [];
  return name !== undefined && deeper.length === 0 && isTagName(name);
}

/** A member is there that only the target declares. */
function withoutMember(
  name: string,
  { sources, classes, compiler }: GuardQuery,
): readonly ts.Type[] {
  if (!classes.some(({ type }) => declaredMemberOf(type, name, compiler))) return sources;
  // The checker narrows `"size" in x` to `Entry & Record<"size", unknown>`.
  const declares = (part: ts.Type) => part.aliasSymbol?.name !== "Record" && part.getProperty(name);
  return sources.filter((type) => (type.isIntersection() ? type.types : [type]).some(declares));
}
