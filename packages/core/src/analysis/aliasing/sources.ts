// Takes a claim back to where the object is made.
import ts from "typescript";
import {
  alternativesOf,
  declaredName,
  isAccess,
  isAssignment,
  isAsync,
  isSuper,
  isThis,
  returnedBy,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants, quoted } from "../../ast/ts/tree.ts";
import { AWAITED, isIterated, isReadBy, ITEM, type Path } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { SHARING_GLOBALS } from "../../platform/global-functions.ts";
import { isSamePlace } from "../effects/places.ts";
import { builtInName } from "../program/external-names.ts";
import { isContainerMember, modelOf } from "../program/models.ts";
import { linkAt } from "../program/modules.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { originsOf } from "../value-flow/origins.ts";
import { type CopyClaim, filledFrom, handedOver, leftBehind } from "./claim.ts";
import { claimMember, claimReceiver } from "./fields.ts";
import type { Inquiry } from "./inquiry.ts";
import { claimModelledResult } from "./modelled-calls.ts";
import { claimVariable } from "./variables.ts";

export function examine(claim: CopyClaim, inquiry: Inquiry): void {
  const { node, path } = claim;
  const alternatives = alternativesOf(node);
  if (!claim.isUpdated && isOverwritten(claim, inquiry)) return;
  if (isAssignment(node)) inquiry.held(node, `is also stored in ${quoted(node.left)}`);
  else if (alternatives.length > 0)
    for (const one of alternatives) inquiry.claim({ ...claim, node: one });
  else if (ts.isAwaitExpression(node)) {
    const isPromise = !ts.isIdentifier(node.expression) || isThenable(node.expression, inquiry);
    const inner = handedOver(claim, node.expression);
    inquiry.claim(isPromise ? { ...inner, path: [AWAITED, ...unawaited(path)] } : inner);
  } else if (ts.isIdentifier(node) && node.text !== "undefined")
    claimVariable(node, claim, inquiry);
  else if (isAccess(node)) claimMember(node, claim, inquiry);
  else if (ts.isCallExpression(node)) claimResult(node, claim, inquiry);
  else if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node))
    claimLiteral(node, { ...claim, path: unawaited(path) }, inquiry);
  else if (isThis(node)) claimReceiver(node, claim, inquiry);
  else if (originsOf(node, inquiry.project).some(({ kind }) => kind !== "primitive"))
    inquiry.notFresh(node);
}

/**
 * `save.units = save.units.map(revive)`: the place lets go of the object, and of each container
 * on the way to it, so it is enough that nothing else holds those.
 */
function isOverwritten(claim: CopyClaim, inquiry: Inquiry): boolean {
  const { node, path } = claim;
  if (!ts.isIdentifier(node) && !isAccess(node)) return false;
  const around = ts.findAncestor(node, (one) => isAssignment(one) || !ts.isExpression(one));
  const isPlace = (one: ts.Node): one is ts.Expression =>
    ts.isExpression(one) && one === unwrap(one) && isSamePlace(one, node, inquiry.project);
  if (!around || !isAssignment(around) || !contains(around, claim.moment)) return false;
  const isOnlyRead =
    isPlace(unwrap(around.left)) && descendants(around.right, isPlace).length === 1;
  if (!isOnlyRead || writeTo(around.left)?.reads || path.includes(AWAITED)) return false;
  inquiry.terms = { ...inquiry.terms, isLate: true, ...(path.length > 0 && { isList: true }) };
  for (let depth = 0; depth <= path.length; depth++)
    inquiry.claim({ node, path: path.slice(0, depth), isUpdated: true, moment: around.right });
  return true;
}

export function isThenable(node: ts.Node, { project: { checker } }: Inquiry): boolean {
  return !!checker.getTypeAtLocation(node).getProperty("then");
}

/** To await what is no promise gives the value itself. */
export function unawaited(path: Path): Path {
  return path[0] === AWAITED ? path.slice(1) : path;
}

function claimLiteral(
  node: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression,
  claim: CopyClaim,
  inquiry: Inquiry,
): void {
  const [step, ...rest] = claim.path;
  const fill = (source: ts.Expression, path: Path) => {
    inquiry.claim(filledFrom(claim, source, path));
  };
  if (ts.isArrayLiteralExpression(node)) {
    if (!step) inquiry.madeAsList(node);
    for (const item of step && isIterated(step) ? node.elements : []) {
      if (ts.isSpreadElement(item)) fill(item.expression, [ITEM, ...rest]);
      else if (!ts.isOmittedExpression(item)) fill(item, rest);
    }
  } else if (!step) {
    if (descendants(node, isSuper).length > 0) inquiry.notFresh(node, "whose methods use `super`");
  } else {
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) fill(property.expression, claim.path);
      else if (!isReadBy(step, declaredName(property.name))) continue;
      else if (ts.isPropertyAssignment(property)) fill(property.initializer, rest);
      else if (ts.isShorthandPropertyAssignment(property)) fill(property.name, rest);
      else inquiry.notFresh(property);
    }
  }
}

function claimResult(call: ts.CallExpression, claim: CopyClaim, inquiry: Inquiry): void {
  const { project } = inquiry;
  const callee = unwrap(call.expression);
  const model = modelOf(call, project);
  if (linkAt(call)) inquiry.notFresh(call, "which every importer shares");
  else if (model && claimModelledResult(call, model, claim, inquiry)) return;
  else if (mayReturnShared(callee, project)) inquiry.notFresh(call);
  else claimReturned(callee, claim.path, inquiry);
}

/** A built-in of which it cannot even be assumed that it keeps no reference to its result. */
function mayReturnShared(callee: ts.Expression, project: Project): boolean {
  if (isAccess(callee) && isContainerMember(callee, project)) return true;
  const [owner = "", member] = builtInName(callee, project)?.split(".") ?? [];
  return member !== undefined && SHARING_GLOBALS.has(owner);
}

export function claimReturned(callee: ts.Expression, path: Path, inquiry: Inquiry): void {
  const { functions, unseen } = calleesOf(callee, inquiry.project);
  if (unseen === "dependency") inquiry.trust(callee, quoted(callee));
  else if (unseen) inquiry.notFresh(callee);
  for (const code of functions) {
    if (code.asteriskToken || (isAsync(code) && path[0] !== AWAITED)) inquiry.notFresh(callee);
    for (const value of returnedBy(code)) {
      const isPlain = ts.isIdentifier(unwrap(value)) && !isThenable(value, inquiry);
      inquiry.claim(leftBehind(value, isPlain ? unawaited(path) : path));
    }
  }
}
