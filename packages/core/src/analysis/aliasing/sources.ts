// Takes a claim back to where the object is made.
import ts from "typescript";
import {
  accessedName,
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
import { AWAITED, field, isIterated, isReadBy, ITEM, type Path } from "../../model/path.ts";
import { isSamePlace } from "../effects/places.ts";
import {
  builtInName,
  collectionOf,
  ONE_ITEM,
  SAME_ARRAY,
  SAME_ITEMS,
} from "../program/builtins.ts";
import { linkAt } from "../program/modules.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { originsOf } from "../value-flow/origins.ts";
import { type CopyClaim, filledFrom, handedOver, leftBehind } from "./claim.ts";
import { claimMember, claimReceiver } from "./fields.ts";
import type { Inquiry } from "./inquiry.ts";
import { isTree } from "./plain-data.ts";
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

function isThenable(node: ts.Node, { project: { checker } }: Inquiry): boolean {
  return !!checker.getTypeAtLocation(node).getProperty("then");
}

/** To await what is no promise gives the value itself. */
function unawaited(path: Path): Path {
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
  const name = builtInName(callee, project);
  if (linkAt(call)) inquiry.notFresh(call, "which every importer shares");
  else if (name !== undefined && claimBuiltIn(call, name, claim, inquiry)) return;
  else if (!isAccess(callee) || !claimCollection(call, claim, inquiry))
    claimReturned(callee, claim.path, inquiry);
}

function claimReturned(callee: ts.Expression, path: Path, inquiry: Inquiry): void {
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

/** False if the function is not understood. */
function claimBuiltIn(call: ts.CallExpression, name: string, claim: CopyClaim, inquiry: Inquiry) {
  const path = unawaited(claim.path);
  const [step, ...rest] = path;
  const [first, second] = call.arguments;
  const fill = (source: ts.Expression, inner: Path) => {
    inquiry.claim(filledFrom({ ...claim, path }, source, inner));
  };
  if (!first) return false;
  switch (name) {
    case "JSON.parse":
      if (second) inquiry.trust(second, `the reviver ${quoted(second)}`);
      return true;
    case "structuredClone":
      if (step || !isTree(first, inquiry.project))
        inquiry.trust(call, `the rest of ${quoted(call)}`);
      return true;
    case "Object.assign":
      for (const source of step ? call.arguments.slice(1) : []) fill(source, path);
      inquiry.claim(handedOver({ ...claim, path }, first));
      return true;
    case "Object.setPrototypeOf":
    case "Promise.resolve":
      inquiry.claim(handedOver({ ...claim, path }, first));
      return true;
    case "Object.create":
      if (step && second) fill(second, path);
      return true;
    case "Object.getOwnPropertyDescriptors":
    case "Array.from":
      if (!step) inquiry.madeAsList(call);
      else if (second) claimReturned(second, rest, inquiry);
      else fill(first, path);
      return true;
    case "Object.values":
      if (inquiry.terms.through?.includes(call))
        inquiry.claim({ ...claim, node: first, path: [field(undefined), ...rest] });
      else if (step) fill(first, [field(undefined), ...rest]);
      return !!step;
    case "Object.entries":
      if (rest.length > 0)
        inquiry.claim({ ...claim, node: first, path: [field(undefined), ...rest.slice(1)] });
      return rest.length > 0;
    case "Promise.all":
      if (step) fill(first, [ITEM, AWAITED, ...rest]);
      return !!step;
    case "Object.fromEntries":
      if (step) inquiry.notFresh(call);
      return true;
    default:
      if (/^(?:Object|Reflect|document)\./.test(name)) inquiry.notFresh(call);
      return false;
  }
}

/** False if the call is of no method of an array, a promise or a response. */
function claimCollection(call: ts.CallExpression, claim: CopyClaim, inquiry: Inquiry): boolean {
  const callee = unwrap(call.expression);
  const kind = isAccess(callee) && collectionOf(callee, inquiry.project);
  if (!isAccess(callee) || !kind) return false;
  const [name = "", list] = [accessedName(callee), callee.expression];
  if (kind === "response") return name === "json";
  if (kind === "promise") {
    for (const callback of name === "finally" ? [] : call.arguments)
      claimReturned(callback, claim.path, inquiry);
    if (name !== "then") inquiry.claim(leftBehind(list, claim.path));
    return true;
  }
  const path = unawaited(claim.path);
  const [step, ...rest] = path;
  const [first] = call.arguments;
  if (kind !== "array") inquiry.notFresh(call);
  else if (ONE_ITEM.test(name))
    inquiry.claim({ ...handedOver(claim, list), path: [ITEM, ...path] });
  else if (SAME_ARRAY.test(name) && name !== "fill")
    inquiry.claim({ ...handedOver(claim, list), path });
  else if (!step) inquiry.madeAsList(call);
  else if (name === "map" && first) claimReturned(first, rest, inquiry);
  else if (name === "entries" && rest.length > 0)
    inquiry.claim({ ...claim, node: list, path: rest });
  else if (!SAME_ITEMS.test(name) || /^(?:with|toSpliced)$/.test(name)) inquiry.notFresh(call);
  else
    for (const source of [list, ...(name === "concat" ? call.arguments : [])])
      inquiry.claim(filledFrom({ ...claim, path }, source, path));
  return true;
}
