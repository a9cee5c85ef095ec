// Code around a cast that expects it to be false at times.
import { isFalseLiteralType } from "ts-api-utils";
import ts from "typescript";
import {
  classNamedBy,
  type ClassNode,
  classOfType,
  copesWithAbsence,
  heldReadsOf,
  isConstant,
  isKindOf,
  isOnlyTested,
  isPresentAt,
  isTested,
  isUnconditionalIn,
  isVague,
  laterReadsOf,
  localReadsOf,
  namedBinding,
  nextRoundReadsOf,
  passageOf,
  predicateCallOn,
  referencesTo,
  typesShowNull,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  comparedWith,
  declaredName,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";

/** A test of what the value is, whose answer a true cast would have settled. */
export function classTestOf(read: ts.Expression, { classes }: WrittenCastSite, project: Project) {
  const isSubclass = (name: ts.Expression) => {
    const named = classNamedBy(name, project);
    return !!named && isKindOf(named, classes, project);
  };
  const isBuiltIn = (name: ts.Expression) =>
    /^(?:String|Number|Boolean|Object|Array)$/.test(name.getText());
  const isSettled = (named: ClassNode | undefined) =>
    named && (classes.includes(named) ? classes.length === 1 : !isKindOf(named, classes, project));
  const { parent } = wrapped(read);
  // value instanceof Circle
  if (ts.isBinaryExpression(parent) && parent.operatorToken.getText() === "instanceof")
    return isSettled(classNamedBy(parent.right, project)) ? parent : undefined;
  // isCircle(value), value.isCircle()
  const question = predicateCallOn(read, project);
  if (question && isSettled(question.asked)) return question.call;
  // typeof value === "string"
  if (ts.isTypeOfExpression(parent)) {
    const tag = comparedWith(parent);
    const isPrimitive = tag && /^.(?:string|number|boolean|bigint|symbol).$/.test(tag.getText());
    return isPrimitive ? tag.parent : undefined;
  }
  // value.constructor === Square
  const access = accessOn(read);
  const other = access && accessedName(access) === "constructor" && comparedWith(access);
  return other && (classNamedBy(other, project) ? !isSubclass(other) : isBuiltIn(other))
    ? other.parent
    : undefined;
}

/** `while (row.kind === "row") row = row.parent as Row`: the condition, if it needs no `Row` to fail. */
export function walkEndOf({ node, operand }: WrittenCastSite, project: Project) {
  const loop = ts.findAncestor(node, (one) => !!loopConditionOf(one));
  const condition = loop && loopConditionOf(loop);
  if (!condition) return undefined;
  const asked = nextRoundReadsOf(node, project).filter((read) => contains(condition, read));
  if (asked.length === 0) return undefined;

  const { checker } = project;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(operand));
  const needsClass = (read: ts.Expression) => {
    const access = accessOn(read);
    return !!access && !source.getProperty(accessedName(access) ?? "");
  };
  const isAskedOfAny = (read: ts.Expression) =>
    accessOn(read) ? !needsClass(read) : !isTested(read);
  const isNeededBelow = laterReadsOf(node, project).some(
    (read) => read.pos >= loop.end && needsClass(read),
  );
  return asked.some(isAskedOfAny) && !isNeededBelow ? condition : undefined;
}

function loopConditionOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isForStatement(node)) return node.condition;
  return ts.isWhileStatement(node) || ts.isDoStatement(node) ? node.expression : undefined;
}

/** A test for a member that every instance of the class has. */
export function probeOf(read: ts.Expression, site: WrittenCastSite, project: Project) {
  const { checker } = project;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(site.operand));
  const target = checker.getNonNullableType(checker.getTypeFromTypeNode(site.type));
  const access = accessOn(read);
  const name = (access && accessedName(access)) ?? "";
  const member = target.getProperty(name);
  if (!access || !member || source.getProperty(name)) return undefined;
  const type = checker.getTypeOfSymbol(member);
  // if ((item as Ring).stones)
  if (read === site.node && isOnlyTested(heldReadsOf(access, project)[0] ?? access)) return access;
  if (member.flags & ts.SymbolFlags.Optional) return undefined;
  // value.roll?.()
  if (!isNullable(type) && type.getCallSignatures().length > 0)
    return isOnlyTested(access) || callOf(access)?.questionDotToken ? access : undefined;
  // if (view.editor)
  if (type.flags & ts.TypeFlags.Object && isOnlyTested(access)) return access;
  // value.radius ?? 0, where no real instance lacks it
  const isAlwaysSet = typesShowNull(site.file, project) && !isNullable(type) && !isVague(type);
  const { parent } = wrapped(access);
  const hasFallback =
    ts.isBinaryExpression(parent) &&
    parent.left === wrapped(access) &&
    parent.operatorToken.getText() === "??";
  const isProbe =
    hasFallback ||
    !!accessOn(access)?.questionDotToken ||
    comparedWith(access)?.getText() === "undefined";
  return isAlwaysSet && isProbe ? access : undefined;
}

/** `circle.label && circle.label.trim()`: the test by which all the code would get by without the class. */
export function shieldOf(site: WrittenCastSite, project: Project) {
  const { checker } = project;
  const { node, operand } = site;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(operand));
  // A result is judged by what the function's callers do with it, where all are known.
  const { reads, retyped, isInSight } = passageOf(site, project);
  const accesses = (isInSight ? [...reads, ...retyped] : [node])
    .flatMap((read) => localReadsOf(read, project))
    .filter((read) => accessOn(read) ?? !isTested(read))
    .map(accessOn);
  if (!accesses.every((one) => one !== undefined)) return undefined;
  const added = accesses.filter((one) => {
    const name = accessedName(one);
    return name !== undefined && !source.getProperty(name);
  });
  // A flag is tested on a real instance too, but is not then read again, or fetched by a call.
  const isProbe = (test: Access) =>
    isOnlyTested(test) &&
    (ts.isCallExpression(unwrap(test.expression)) ||
      added.some(
        (one) =>
          accessedName(one) === accessedName(test) && accessOn(one) && isPresentAt(one, test),
      ));
  const tests = added.filter(isProbe);
  // `circle.radius === 2` is merely false of another shape.
  const compared = added.filter((one) => comparedWith(one) ?? isComparedIfPresent(one));
  const isShielded = (one: Access) =>
    compared.includes(one) || tests.some((test) => test === one || isPresentAt(one, test));
  return added.every(isShielded) ? (tests[0] ?? compared[0]) : undefined;
}

/** `circle.label?.text === "start"` */
function isComparedIfPresent(member: Access): boolean {
  let chain: ts.Expression = member;
  if (!accessOn(member)?.questionDotToken) return false;
  while (ts.isOptionalChain(chain.parent) && chain.parent.expression === chain)
    chain = chain.parent;
  return !!comparedWith(chain);
}

/** `(call as Dial).options.number ?? 0`, where every call has `options`, and no more is read. */
export function innerProbeOf(site: WrittenCastSite, project: Project): Access | undefined {
  const { checker } = project;
  const firstAdded = (node: ts.Expression, type: ts.Type): Access | undefined => {
    const access = accessOn(node);
    const member = checker
      .getNonNullableType(type)
      .getProperty((access && accessedName(access)) ?? "");
    return access && member ? firstAdded(access, checker.getTypeOfSymbol(member)) : access;
  };
  const source = checker.getTypeAtLocation(site.operand);
  const reads = localReadsOf(site.node, project).filter((read) => !isOnlyTested(read));
  const added = reads.flatMap((read) => firstAdded(read, source) ?? []);
  const isInner = (one: Access) => !reads.some((read) => accessOn(read) === one);
  return reads.every(accessOn) &&
    added.every((one) => isInner(one) && copesWithAbsence(one, project))
    ? added[0]
    : undefined;
}

/** `ids.has((user as Admin).badge) || ids.has((user as Guest).pass)`: casts that cannot both be true. */
export function rivalCastOf({ node, operand, classes }: WrittenCastSite, project: Project) {
  const binding = namedBinding(operand, project);
  if (!binding || !isConstant(binding, project)) return undefined;
  const isRival = ({ type }: ts.AssertionExpression) => {
    // `Partial<Admin>` names its class too, but a member's type or a class's type argument does not.
    const isThrough = (one: ts.Node) =>
      ts.isTypeReferenceNode(one) ? one.typeName.getText() === "Partial" : !ts.isTypeElement(one);
    const named = descendants(
      type.parent,
      ts.isTypeReferenceNode,
      (one) => contains(type, one) && isThrough(one),
    )
      .flatMap((one) => classOfType(project.checker.getTypeFromTypeNode(one)) ?? [])
      .filter((one) => !classes.some((own) => own !== one && isKindOf(own, [one], project)));
    return named.length > 0 && !named.some((one) => isKindOf(one, classes, project));
  };
  const sharesPath = (other: ts.Node) => {
    const outer = ts.findAncestor(node, (one) => contains(one, other));
    if (!outer || !isUnconditionalIn(outer, node)) return false;
    // An earlier statement may have probed for the other class, and left with it.
    return other.pos >= node.end || (ts.isExpression(outer) && isUnconditionalIn(outer, other));
  };
  return referencesTo(binding, project)
    .map(({ parent }) => parent)
    .filter(ts.isAssertionExpression)
    .find((other) => isRival(other) && sharesPath(other));
}

/** `if (circle.isSquare)`, or `const { isSquare } = circle`, where no `Circle` has that set. */
export function unsetFlagOf(read: ts.Expression, { type }: WrittenCastSite, project: Project) {
  const { checker } = project;
  const { parent } = wrapped(read);
  const access = accessOn(read);
  const pattern = ts.isVariableDeclaration(parent) ? parent.name : undefined;
  const flags = access
    ? [{ node: access, name: accessedName(access), reads: heldReadsOf(access, project) }]
    : (pattern && ts.isObjectBindingPattern(pattern) ? pattern.elements : []).map((node) => ({
        node,
        name: declaredName(node.propertyName ?? node.name),
        reads: referencesTo(node, project),
      }));
  const target = checker.getNonNullableType(checker.getTypeFromTypeNode(type));
  return flags.find(({ name = "", reads }) => {
    const member = target.getProperty(name);
    const held = member && checker.getNonNullableType(checker.getTypeOfSymbol(member));
    return held && isFalseLiteralType(held) && reads.some(isOnlyTested);
  })?.node;
}
