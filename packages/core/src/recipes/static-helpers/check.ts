// What `static-helpers` refuses, on top of target-class/check.ts.
import ts from "typescript";
import {
  changesObject,
  type ClassClaim,
  describeTargetClass,
  effectIn,
  escapesOfClass,
  exportedNameOf,
  isRepeatable,
  namedBinding,
  nameOfClass,
  referencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  alwaysReturnsThis,
  isAccess,
  prototypeOwner,
  statementsOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import {
  isObstacle,
  obstacle,
  type Obstacle,
  type Reason,
  reasonsOf,
} from "../../model/reasons.ts";
import type { CastSite } from "../../model/site.ts";
import { escapeObstacle } from "../../safety/escapes.ts";
import { checkClaims } from "../target-class/check.ts";
import { type MemberUseAnalysis, siteNodesOf } from "../target-class/member-uses.ts";
import { checkReplacements } from "../target-class/overrides.ts";
import { type HelperCall, optionalChainAround, partsOfCallee } from "./calls.ts";
import { checkDispatch, checkInnerDispatch } from "./dispatch.ts";
import { thisTypesIn } from "./emit-receiver.ts";
import type { Helper, Movable } from "./helper-set.ts";
import type { BaseUse, Borrowing, HelperMatch } from "./match.ts";
import { checkMovable, checkUnbound } from "./movable.ts";
import type { PatchedFunction } from "./patches.ts";

export function checkStaticHelpers(match: HelperMatch, project: Project): Reason[] {
  const { analysis, helpers, patched, results } = match;
  const { claims, uses } = analysis;
  const shared = checkClaims(analysis, project);
  const sites = siteNodesOf(claims);
  return reasonsOf(
    shared,
    // A use that is refused is not among `uses`, so its cast would look unused.
    shared.some(isObstacle) ? undefined : checkCastsAreUsed(analysis, project),
    claims.flatMap((claim) => [checkClassIsNamed(claim, project), checkPatchResult(claim)]),
    results.typedFields.map(refuseTypedField),
    match.borrowings.flatMap((one) => [checkBorrowedMethod(one), checkBorrowedReceiver(one)]),
    [...patched.values()].flatMap((one) => [
      ...checkUnbound(one.method, undefined, project),
      checkOnlyPatched(one, sites, project),
      checkSelfReference(one, project),
    ]),
    [...helpers].flatMap((helper) => [
      ...checkMovable(helper.declarations, helper.owner, helper.receiverClass, project),
      ...checkNotReplaced(helper, claims, project),
      checkNotMocked(helper, project),
      ...checkInnerDispatch(helper, helpers, project),
    ]),
    uses.flatMap((use) => checkDispatch(use, helpers, project)),
    match.calls.flatMap((call) => [
      checkCallForm(call),
      checkOptionalChain(call, project),
      checkCalleeInScope(call),
    ]),
    match.baseUses.map(checkBaseUse),
    [...match.delegated].flatMap(({ movable }) => movable.map(checkThisResult)),
  );
}

/** A cast that may well be true, and through which no method is called, only states a type. */
function checkCastsAreUsed(
  { claims, uses, flows: [first] }: MemberUseAnalysis,
  project: Project,
): Obstacle[] {
  const used = new Set(uses.flatMap(({ reaching }) => reaching.map(({ claim }) => claim)));
  const swapped = claims.some(changesObject) ? first?.values : undefined;
  return claims.flatMap((claim) => {
    const { site } = claim;
    if (site.kind !== "cast" || site.proof !== "unproven") return [];
    if (used.has(claim) || swapped?.has(site.node) || keepsMemberType(site, project)) return [];
    const message = `No method of ${describeTargetClass(claim)} is called through this cast, so there is nothing to make a helper of.`;
    return obstacle("no-recipe", site.node, message);
  });
}

/** `(cube as Box).size`, unless `Box` says more of `size` than the value's own type does. */
function keepsMemberType({ node, operand }: CastSite, { checker }: Project): boolean {
  const access = accessOn(node);
  if (!access) return false;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(operand));
  const [own, claimed] = [source, checker.getNonNullableType(checker.getTypeAtLocation(node))].map(
    (type) => type.getProperty(accessedName(access) ?? ""),
  );
  if (!own || !claimed || own.valueDeclaration === claimed.valueDeclaration) return true;
  const [has, says] = [checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(claimed)];
  return own.flags & ts.SymbolFlags.Method ? checker.isTypeAssignableTo(has, says) : has === says;
}

/** `Object.setPrototypeOf(cube, kinds[name].prototype)`: a call of a helper must name one class. */
function checkClassIsNamed(claim: ClassClaim, project: Project): Obstacle | undefined {
  const { site, targetClasses } = claim;
  const named =
    site.kind === "swap" ? unwrap(prototypeOwner(site.prototype) ?? site.prototype) : undefined;
  const binding = named && namedBinding(named, project);
  const isPassed = named && (effectIn(named, project) ?? (binding && ts.isParameter(binding)));
  if (targetClasses.length <= 1 && !isPassed) return undefined;
  const message = `Whether the class is ${describeTargetClass(claim)} is only decided at run time.`;
  return obstacle("unknown-class", site.node, message);
}

/** `const area = (cube.area = function () {})` */
function checkPatchResult({ site: { kind, node } }: ClassClaim): Obstacle | undefined {
  if (kind !== "patch" || ts.isExpressionStatement(node.parent)) return undefined;
  return obstacle("member-observed", node, `The result of ${quoted(node)} is used.`);
}

/** `const shelf: Shelf = { box: cube as Box }`, where `Shelf` says that `box` is a `Box`. */
function refuseTypedField(field: ts.Node): Obstacle {
  const message = `${quoted(field)} fills a field whose type promises the subclass to other code.`;
  return obstacle("mixed-values", field, message);
}

/** `Box.prototype.paint.call(cube)`, where `paint` is a function that was assigned there. */
function checkBorrowedMethod({ site, helper }: Borrowing): Obstacle | undefined {
  if (helper && partsOfCallee(helper).isMethod) return undefined;
  const message = `${quoted(site.method)} is not a method that a class declares.`;
  return obstacle("unmovable-member", site.method, message);
}

/** `Box.prototype.paint.call(...all)` */
function checkBorrowedReceiver({ site: { node } }: Borrowing): Obstacle | undefined {
  const [self] = node.arguments;
  if (self && !ts.isSpreadElement(self) && isAccess(node.expression)) return undefined;
  const message = `The object of ${quoted(node)} is not an argument of its own.`;
  return obstacle("unknown-origin", node, message);
}

/** `cube.area = area`, where other code also uses `area` and would not pass the object. */
function checkOnlyPatched(
  { site, method, home }: PatchedFunction,
  sites: ReadonlySet<ts.Node>,
  project: Project,
): Obstacle | undefined {
  if (home.kind !== "declared") return undefined;
  const { binding } = home;
  const other = binding && referencesTo(binding, project).find((one) => !sites.has(one.parent));
  if (binding && !other && !exportedNameOf(binding) && contains(binding, method)) return undefined;
  const message = `${quoted(site.method)} has other users, who call it as a method.`;
  return obstacle("class-in-use", other ?? site.method, message);
}

/** `cube.area = function self() { self(); }` */
function checkSelfReference(
  { method, home }: PatchedFunction,
  project: Project,
): Obstacle | undefined {
  if (home.kind === "declared" || !ts.isFunctionExpression(method)) return undefined;
  if (referencesTo(method, project).length === 0) return undefined;
  return obstacle("unmovable-member", method, "The patched function refers to itself by name.");
}

/** `box.paint = ...` somewhere. The group's own patches do not count, unless a cast may meet one. */
function checkNotReplaced(
  helper: Helper,
  claims: readonly ClassClaim[],
  project: Project,
): Reason[] {
  const { owner, name, declarations } = helper;
  // A cast does not say which of the patches the object has got by then.
  const isCast = [...helper.claims].some(({ site }) => site.kind === "cast");
  const harmless = isCast
    ? claims.filter(({ method }) => declarations.some((one) => one === method))
    : claims;
  return checkReplacements(owner, name, siteNodesOf(harmless), project);
}

/** `vi.mock("./box")`: the mock would have no helpers. */
function checkNotMocked({ owner }: Helper, project: Project): Obstacle | undefined {
  const mock = escapesOfClass(owner, project).find(({ to }) => to === "mock");
  return mock && escapeObstacle(`\`${nameOfClass(owner)}\``, mock);
}

/** `box.paint = other`, `const paint = box.paint`, `box.area++` or `box.handler()` on a getter. */
function checkCallForm({ node, callee, form }: HelperCall): Obstacle | undefined {
  const { isMethod, hasGetter, hasSetter } = partsOfCallee(callee);
  // A field has an obstacle of its own.
  if (form || !(isMethod || hasGetter || hasSetter)) return undefined;
  const write = writeTo(node)?.node;
  if (write && hasSetter)
    return obstacle(
      "unmovable-member",
      write,
      `${quoted(write)} runs a setter in a way that a call cannot stand in for.`,
    );
  if (write) return obstacle("member-observed", node, `${quoted(node)} is assigned.`);
  if (isMethod)
    return obstacle("detached-method", node, `${quoted(node)} is read without being called.`);
  const what = hasGetter ? "is a getter whose result is called on the object" : "has no getter";
  return obstacle("member-observed", node, `${quoted(node)} ${what}.`);
}

/** `log(next(), find()?.paint())` would become `find() && Box.paint(find())`. */
function checkOptionalChain(
  { node, holdsReceiverAbove }: HelperCall,
  project: Project,
): Obstacle | undefined {
  const optional = optionalChainAround(node);
  if (!optional) return undefined;
  const { tested, chain } = optional;
  const canRepeat = !!holdsReceiverAbove || isRepeatable(tested, project);
  if (canRepeat && !ts.isDeleteExpression(chain.parent)) return undefined;
  const message = `${quoted(tested)} would have to run twice: to be tested, and as an argument. Put it in a constant first.`;
  return obstacle("order-dependent", tested, message);
}

/** `{ cube.area = function () { return scale; }; } cube.area()` */
function checkCalleeInScope({ node, callee }: HelperCall): Obstacle | undefined {
  if (callee.kind !== "patched" || callee.home.kind !== "local") return undefined;
  const block = callee.site.node.parent.parent;
  if (statementsOf(block) && contains(block, node)) return undefined;
  const message = `${quoted(node)} is outside the block whose variables the patched function uses.`;
  return obstacle("escapes", node, message);
}

/** `super.toString()`, where the base is a dependency's and a subclass overrides `toString`. */
function checkBaseUse({ access, skipsOverride }: BaseUse): Obstacle | undefined {
  if (!skipsOverride) return undefined;
  const message = `${quoted(access)} passes by an override of \`${accessedName(access) ?? ""}\`, which a helper cannot do.`;
  return obstacle("overridden", access, message);
}

/** `twins(): this[]`: the delegate could not return what the helper does. */
function checkThisResult(member: Movable): Obstacle | undefined {
  const { body, type } = member;
  const result = body && type && thisTypesIn(member).find((one) => contains(type, one));
  if (!result || alwaysReturnsThis(member) || ts.isTypePredicateNode(result.parent))
    return undefined;
  const message = `The result of ${quoted(member.name)} has the type \`this\`, which a static method cannot promise.`;
  return obstacle("unmovable-member", result, message);
}
