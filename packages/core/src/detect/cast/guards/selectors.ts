// What is said beside a value, and not of it, that picks its class.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { declarationOf, nameOf, resultOf, symbolOf } from "../../../ast/ts/declarations.ts";
import { descendants } from "../../../ast/ts/tree.ts";
import { referentOf } from "../../../ast/ts/written-members.ts";
import { ancestryOf, classOf, nonNullishTypesOf } from "../types/hierarchy.ts";
import { declaredMemberOf } from "../types/members.ts";
import { signatureDeclarationOf } from "./assertions.ts";
import { conditionOf, type Test } from "./conditions.ts";
import { statementBefore } from "./facts.ts";
import { isPayloadName, isTagName, mentionsClass, spellsClass } from "./names.ts";
import { dominatingAssignmentOf, stepsFrom } from "./paths.ts";
import { proves } from "./proof.ts";
import { type GuardQuery, isBaseOfTarget, isDeclaredInstance, typesLeftAfter } from "./tests.ts";
import { valueBehind } from "./uses.ts";

/** `slot.kind === Kind.Card` for `slot.item`, or `switch (kind)` on a variable. */
export function typesLeftBySelector(
  tag: ts.Expression,
  value: ts.Expression,
  test: Test,
  query: GuardQuery,
): readonly ts.Type[] {
  const { subject, sources, compiler } = query;
  const word = wordOfConstant(value, compiler);
  if (word === undefined) return sources;
  const isPayload = isPayloadName(nameOf(valueBehind(subject, compiler), compiler));
  const isNamed = test.holds && namesTarget(word, query);
  const left = test.holds
    ? isNamed || isPayload
      ? []
      : sources
    : sources.filter((source) => !namesSibling(word, source, query));
  return left.length < sources.length && isTagBeside(tag, isNamed, test, query) ? left : sources;
}

/** `kind === "card"` for a whole list. A tag that is destructured may be one item's. */
export function isListNamedBySelector(test: Test, query: GuardQuery): boolean {
  const { compiler } = query;
  if (test.kind !== "equal" || !test.holds) return false;
  const variable = declarationOf(test.left, compiler);
  return (
    !(variable && compiler.ts.isBindingElement(variable)) &&
    namesTarget(wordOfConstant(test.right, compiler) ?? "", query) &&
    isTagBeside(test.left, true, test, query)
  );
}

/** Only a tag whose value names the class may be another's than the holder's own. */
function isTagBeside(tag: ts.Expression, isNamed: boolean, test: Test, query: GuardQuery): boolean {
  const { subject, classes, compiler } = query;
  const { ts } = compiler;
  if (isStale(test, query)) return false;
  const holder = receiverOf(valueBehind(subject, compiler), compiler);
  const steps = (holder && stepsFrom(holder, tag, test.since, compiler)) ?? [];
  const [own, deeper] = steps.filter((step) => step !== "()");
  const read = valueBehind(tag, compiler);
  const name = own && !deeper ? own : nameOf(calleeOrSelf(read, compiler), compiler);
  if (!isTagName(name) && !isTagName(nameOf(tag, compiler))) return false;
  const variable = declarationOf(compiler.syntax.unwrap(tag), compiler);
  if (variable && isNamed) {
    // const { type } = header;
    const whole = ts.isBindingElement(variable) ? variable.parent : receiverOf(read, compiler);
    const from =
      whole && ts.isVariableDeclaration(whole.parent) && whole === whole.parent.name
        ? whole.parent.initializer
        : whole;
    return !from || !isAlike(from, query);
  }
  // Where the value has such a tag too, another object's is about that object.
  if (classes.some(({ type }) => declaredMemberOf(type, name, compiler))) return false;
  if (own && !deeper) return true;
  const owner = receiverOf(read, compiler);
  return isNamed && !!owner && isContext(owner, test, query);
}

/** `this.isCardPayment`, `isCardAccount(this.settings)`, `button.hasClass("card")`, `!props.cash`. */
export function typesLeftByFlag(
  flag: ts.Expression,
  test: Test,
  query: GuardQuery,
): readonly ts.Type[] {
  const { sources, compiler } = query;
  if (test.holds && testsHeldValue(flag, test, query)) return [];
  const name = nameOf(calleeOrSelf(flag, compiler), compiler);
  const given = compiler.ts.isCallExpression(flag) ? flag.arguments : [];
  const passed = isTagName(name) ? given.flatMap((one) => wordOfConstant(one, compiler) ?? []) : [];
  const [, asked] = /^_*is([A-Z]+[a-z]*)/.exec(name) ?? [];
  const isBare =
    spellsClass(name, [
      ...query.classes,
      ...sources.flatMap((one) => classOf(one, compiler) ?? []),
    ]) && isBoolean(flag, compiler);
  const words = [...passed, asked ?? (isBare ? name : "")].filter(Boolean);
  const left = sources.filter(
    (source) =>
      !words.some((word) =>
        test.holds ? namesTarget(word, query) : namesSibling(word, source, query),
      ),
  );
  if (left.length === sources.length) return sources;
  const receiver = receiverOf(flag, compiler);
  const parts = receiver ? [receiver, ...given] : given;
  return !isStale(test, query) && parts.every((part) => isContext(part, test, query))
    ? left
    : sources;
}

/** `till.canRefund` for `till.payment`, where that member answers by `this.payment instanceof Card`. */
function testsHeldValue(flag: ts.Expression, test: Test, query: GuardQuery): boolean {
  const { subject, compiler } = query;
  const { ts, syntax } = compiler;
  const held = valueBehind(subject, compiler);
  const [holder, asked] = [held, flag].map((one) => receiverOf(one, compiler));
  if (!holder || !asked || stepsFrom(holder, asked, test.since, compiler)?.length !== 0)
    return false;
  const member = referentOf(calleeOrSelf(flag, compiler), compiler)?.declarations?.find(
    syntax.isFunction,
  );
  const isAsked =
    member && !syntax.isAsync(member) && ts.isGetAccessor(member) !== ts.isCallExpression(flag);
  // A copy from before the test may be of another value.
  const answer = isAsked && held.pos >= test.since ? resultOf(member, compiler) : undefined;
  // A public getter often stands for a field of nearly the same name.
  const bare = (node: ts.Expression) => nameOf(node, compiler).replace(/^[_#]/, "");
  const tested =
    answer &&
    descendants(answer, ts.isPropertyAccessExpression).find(
      (read) => syntax.isThis(read.expression) && bare(read) === bare(held),
    );
  if (!answer || !tested || isStale(test, query)) return false;
  return proves(
    conditionOf(answer, true, compiler),
    { ...query, subject: tested },
    typesLeftByClassTest,
  );
}

/** No flag of the answer is followed in turn, since members may ask each other. */
function typesLeftByClassTest(test: Test, query: GuardQuery): readonly ts.Type[] {
  const { compiler, sources } = query;
  const named = test.kind === "instanceof" ? symbolOf(test.right, compiler) : undefined;
  return named && named.flags & compiler.ts.SymbolFlags.Class
    ? typesLeftAfter(test, query)
    : sources;
}

function isBoolean(node: ts.Expression, compiler: Compiler): boolean {
  return typesOf(node, compiler).every(({ flags }) => flags & compiler.ts.TypeFlags.BooleanLike);
}

/** `item.subject.type === Kind.Card`, which speaks for what else the item holds. */
export function typesLeftByItemTag(test: Test, query: GuardQuery): readonly ts.Type[] {
  const { subject, sources, compiler } = query;
  if (test.kind !== "equal" || !test.holds) return sources;
  const isTag =
    isTagName(nameOf(test.left, compiler)) &&
    namesTarget(wordOfConstant(test.right, compiler) ?? "", query);
  return isTag && stepsFrom(subject, test.left, test.since, compiler) ? [] : sources;
}

/** `this.use("card"); this.payment as Card`, where `use` assigns the field. */
export function isSetByPreviousCall(query: GuardQuery): boolean {
  const { subject, compiler } = query;
  const { ts, syntax } = compiler;
  const field = syntax.unwrap(subject);
  if (!ts.isPropertyAccessExpression(field) || !syntax.isThis(field.expression)) return false;
  const previous = statementBefore(subject, compiler);
  const call = previous && ts.isExpressionStatement(previous) ? previous.expression : undefined;
  if (!call || !ts.isCallExpression(call)) return false;
  const receiver = receiverOf(call, compiler);
  const method =
    receiver && syntax.isThis(receiver) && signatureDeclarationOf(call.expression, compiler);
  if (!method) return false;
  const writes = descendants(
    method,
    syntax.isAssignment,
    (node) => !ts.isFunctionLike(node),
  ).filter(({ left }) => left.getText() === field.getText());
  if (writes.length === 0) return false;
  return (
    call.arguments.some((one) => namesTarget(wordOfConstant(one, compiler) ?? "", query)) ||
    (writes.some(({ parent }) => parent.parent.parent === method) &&
      writes.every(({ right }) => isDeclaredInstance(right, query)))
  );
}

/** Whether a test of this object can be meant for the value, and not for the object's own class. */
function isContext(part: ts.Expression, { since }: Test, query: GuardQuery): boolean {
  const { subject, compiler } = query;
  if (isAlike(part, query) || stepsFrom(subject, part, since, compiler)) return false;
  if (
    compiler.syntax.isThis(part) ||
    !typesOf(part, compiler).some((type) => ancestryOf(type, compiler).classes.length > 0)
  )
    return true;
  const holder = receiverOf(valueBehind(subject, compiler), compiler);
  return !!holder && stepsFrom(holder, part, since, compiler) !== undefined;
}

/** Typed as the value is, or as a base of its class. */
export function isAlike(node: ts.Node, { sources, classes, compiler }: GuardQuery): boolean {
  const bases = classes.flatMap(({ type }) => ancestryOf(type, compiler).classes);
  return typesOf(node, compiler).some(
    (type) =>
      sources.includes(type) ||
      ancestryOf(type, compiler)
        .classes.slice(0, 1)
        .some((own) => bases.includes(own)),
  );
}

function typesOf(node: ts.Node, compiler: Compiler): ts.Type[] {
  return nonNullishTypesOf(compiler.checker.getTypeAtLocation(node), compiler);
}

function isStale({ since }: Test, { subject, compiler }: GuardQuery): boolean {
  return (dominatingAssignmentOf(subject, compiler)?.end ?? 0) > since;
}

function namesTarget(word: string, { classes, sources, compiler }: GuardQuery): boolean {
  const others = sources.flatMap((source) => classOf(source, compiler) ?? source.getSymbol() ?? []);
  return mentionsClass(word, classes, others);
}

/** The word names another member of a union. A base is never ruled out, since the class is one too. */
function namesSibling(word: string, source: ts.Type, query: GuardQuery): boolean {
  const own = classOf(source, query.compiler);
  return !!own && mentionsClass(word, [own], query.classes) && !isBaseOfTarget(source, query);
}

/** The `card` of `"card"`, and the `Card` of `Kind.Card`. */
function wordOfConstant(node: ts.Expression, compiler: Compiler): string | undefined {
  if (compiler.ts.isStringLiteralLike(node)) return node.text;
  const name = nameOf(node, compiler);
  return /^[A-Z]/.test(name) ? name : undefined;
}

function calleeOrSelf(node: ts.Expression, { ts }: Compiler): ts.Expression {
  return ts.isCallExpression(node) ? node.expression : node;
}

/** The `slot` of `slot.item` and `slot.getItem()`. */
function receiverOf(node: ts.Expression, compiler: Compiler): ts.Expression | undefined {
  const member = calleeOrSelf(node, compiler);
  return compiler.ts.isPropertyAccessExpression(member) ? member.expression : undefined;
}
