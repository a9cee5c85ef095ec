// Takes a query back to where the object is made.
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
import { mayFailAfter, outlivesFailure } from "../effects/failures.ts";
import { isSamePlace } from "../effects/places.ts";
import { builtInName } from "../program/external-names.ts";
import { isContainerMember, modelOf } from "../program/models.ts";
import { linkAt } from "../program/modules.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { originsOf } from "../value-flow/origins.ts";
import { traceMember, traceReceiver } from "./fields.ts";
import { traceInstance } from "./instances.ts";
import { traceModelledResult } from "./modelled-calls.ts";
import { type AliasQuery, filledFrom, handedOver, leftBehind } from "./query.ts";
import type { AliasSearch } from "./search.ts";
import { traceVariable } from "./variables.ts";

export function traceQuery(query: AliasQuery, search: AliasSearch): void {
  const { node, path } = query;
  const alternatives = alternativesOf(node);
  if (path.length === 0 && search.options.unchanged?.includes(node)) return;
  if (!query.isUpdated && isOverwritten(query, search)) return;
  if (isAssignment(node)) search.aliased(node, `is also stored in ${quoted(node.left)}`);
  else if (alternatives.length > 0)
    for (const one of alternatives) search.ask({ ...query, node: one });
  else if (ts.isAwaitExpression(node)) {
    const isPromise = !ts.isIdentifier(node.expression) || isThenable(node.expression, search);
    const inner = handedOver(query, node.expression);
    search.ask(isPromise ? { ...inner, path: [AWAITED, ...unawaited(path)] } : inner);
  } else if (ts.isIdentifier(node) && node.text !== "undefined") traceVariable(node, query, search);
  else if (isAccess(node)) traceMember(node, query, search);
  else if (ts.isCallExpression(node)) traceResult(node, query, search);
  else if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node))
    traceLiteral(node, { ...query, path: unawaited(path) }, search);
  else if (ts.isNewExpression(node)) traceInstance(node, query, search);
  else if (isThis(node)) traceReceiver(node, query, search);
  else if (originsOf(node, search.project).some(({ kind }) => kind !== "primitive"))
    search.notFresh(node);
}

/**
 * `save.units = save.units.map(revive)`: the place lets go of the object, and of each container
 * on the way to it, so it is enough that nothing else holds those.
 */
function isOverwritten(query: AliasQuery, search: AliasSearch): boolean {
  const { node, path } = query;
  if (!ts.isIdentifier(node) && !isAccess(node)) return false;
  const around = ts.findAncestor(node, (one) => isAssignment(one) || !ts.isExpression(one));
  const isPlace = (one: ts.Node): one is ts.Expression =>
    ts.isExpression(one) && one === unwrap(one) && isSamePlace(one, node, search.project);
  if (!around || !isAssignment(around)) return false;
  // `rows = rows.filter(Boolean)` puts the same items into a new list, to be copied later.
  const isAtOnce = contains(around, query.moment);
  if (!isAtOnce && path.length !== 1) return false;
  const isOnlyRead =
    isPlace(unwrap(around.left)) && descendants(around.right, isPlace).length === 1;
  if (!isOnlyRead || writeTo(around.left)?.reads || path.includes(AWAITED)) return false;
  const { swap } = search.options;
  const mayStopHalfway = isAtOnce && swap && (path.length > 0 || mayFailAfter(swap));
  if (mayStopHalfway && outlivesFailure(node, around, search.project))
    search.aliased(
      around,
      `stays in ${quoted(node)} if an exception is caught before this is done`,
    );
  search.options = { ...search.options, isLate: true };
  const held = { node, path, isUpdated: true, moment: around.right };
  for (const depth of path.keys())
    search.askAboutContainer({ ...held, path: path.slice(0, depth) });
  search.ask(held);
  return true;
}

export function isThenable(node: ts.Node, { project: { checker } }: AliasSearch): boolean {
  return !!checker.getTypeAtLocation(node).getProperty("then");
}

/** Awaiting a value that is not a promise gives that value. */
export function unawaited(path: Path): Path {
  return path[0] === AWAITED ? path.slice(1) : path;
}

function traceLiteral(
  node: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression,
  query: AliasQuery,
  search: AliasSearch,
): void {
  const [step, ...rest] = query.path;
  const fill = (source: ts.Expression, path: Path) => {
    search.ask(filledFrom(query, source, path));
  };
  if (ts.isArrayLiteralExpression(node)) {
    if (!step) search.madeAsList(node);
    for (const item of step && isIterated(step) ? node.elements : []) {
      if (ts.isSpreadElement(item)) fill(item.expression, [ITEM, ...rest]);
      else if (!ts.isOmittedExpression(item)) fill(item, rest);
    }
  } else if (!step) {
    if (descendants(node, isSuper).length > 0) search.notFresh(node, "whose methods use `super`");
  } else {
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) fill(property.expression, query.path);
      else if (!isReadBy(step, declaredName(property.name))) continue;
      else if (ts.isPropertyAssignment(property)) fill(property.initializer, rest);
      else if (ts.isShorthandPropertyAssignment(property)) fill(property.name, rest);
      else search.notFresh(property);
    }
  }
}

function traceResult(call: ts.CallExpression, query: AliasQuery, search: AliasSearch): void {
  const { project } = search;
  const callee = unwrap(call.expression);
  const model = modelOf(call, project);
  if (linkAt(call)) search.notFresh(call, "which every importer shares");
  else if (model && traceModelledResult(call, model, query, search)) return;
  else if (mayReturnShared(callee, project)) search.notFresh(call);
  else traceReturned(callee, query.path, search);
}

/** A built-in without a row that may return an existing object, as `document.querySelector` does. */
function mayReturnShared(callee: ts.Expression, project: Project): boolean {
  if (isAccess(callee) && isContainerMember(callee, project)) return true;
  const [owner = "", member] = builtInName(callee, project)?.split(".") ?? [];
  return member !== undefined && SHARING_GLOBALS.has(owner);
}

export function traceReturned(callee: ts.Expression, path: Path, search: AliasSearch): void {
  const { functions, unseen } = calleesOf(callee, search.project);
  if (unseen === "dependency") search.assume(callee, quoted(callee));
  else if (unseen) search.notFresh(callee);
  for (const code of functions) {
    if (code.asteriskToken || (isAsync(code) && path[0] !== AWAITED)) search.notFresh(callee);
    for (const value of returnedBy(code)) {
      const isPlain = ts.isIdentifier(unwrap(value)) && !isThenable(value, search);
      search.ask(leftBehind(value, isPlain ? unawaited(path) : path));
    }
  }
}
