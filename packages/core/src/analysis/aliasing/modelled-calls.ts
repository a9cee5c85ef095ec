// Takes a query through a call that a row of `platform/` describes.
import ts from "typescript";
import { accessOn, callOf, parametersOf, wrapped } from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { ENTRY, ITEM, type Path } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import {
  coversPosition,
  type FunctionModel,
  type Selector,
  type Slot,
  type SlotFlow,
} from "../../platform/function-model.ts";
import { modelOf, operandsOf } from "../program/models.ts";
import {
  containerMethodOf,
  flowsInto,
  matchSelectors,
  parameterIndexOf,
  parameterSlotsOf,
  pathThrough,
  type SlotMatch,
} from "../value-flow/slots.ts";
import { isTree } from "./plain-data.ts";
import { type AliasQuery, leftBehind } from "./query.ts";
import { checkCallbacks } from "./readers.ts";
import type { AliasSearch } from "./search.ts";
import { isThenable, traceReturned, unawaited } from "./sources.ts";

/** The query is about the call's result. False if the row does not say what that is. */
export function traceModelledResult(
  call: ts.CallExpression,
  model: FunctionModel,
  query: AliasQuery,
  search: AliasSearch,
): boolean {
  const { returns, flows = [] } = model;
  const path = returns === "fresh-promise" ? query.path : unawaited(query.path);
  // What flows into an operand that is returned flows into the result.
  const returned = flows.filter(([, to]) => to.join() === "result").map(([from]) => from.join());
  if (!returns && returned.length === 0) return false;

  // The object itself is frozen, or the container that its copy would be written to.
  const isFrozen = model.freezes !== undefined && path.length <= Number(query.isUpdated);
  if (isFrozen) search.notFresh(call, "which cannot be written to");
  else if (model.retains) search.notFresh(call, "which may return the same object again");
  else if (returns?.endsWith("plain-data")) checkPlainData(call, model, path, search);
  else if (returns === "fresh-array" && path.length === 0) search.madeAsList(call);
  else if (returns !== "primitive" && (returns !== "fresh-object" || path.length > 0)) {
    const found = flows.flatMap(([from, [base, ...to]]) => {
      const isInResult = base === "result" || returned.includes(String(base));
      return (isInResult ? matchSelectors(to, path) : []).map((match) => ({ from, to, match }));
    });
    if (found.length === 0) search.notFresh(call);
    for (const { from, to, match } of found) {
      // The copy of a pair's value is written to the container, by the pair's key.
      const isWrittenBack = to.join() === "item,item" || !!search.options.through?.includes(call);
      const isUpdated = query.isUpdated && (isWrittenBack || match.rest.length > 0);
      const isLent = flows.some(
        ([[source], [, first]]) => source === from[0] && parameterIndexOf(first) !== undefined,
      );
      for (const next of traceSlot(call, from, match, { ...query, isUpdated }, search)) {
        search.ask(next);
        if (isLent)
          checkCallbacks(call, { ...next, isUpdated: isUpdated && match.rest.length > 0 }, search);
      }
    }
  }
  return true;
}

function checkPlainData(
  call: ts.CallExpression,
  { reviver, clones }: FunctionModel,
  path: Path,
  search: AliasSearch,
): void {
  for (const one of reviver === undefined ? [] : operandsOf(call, reviver))
    search.assume(one, `the reviver ${quoted(one)}`);
  for (const original of clones === undefined ? [] : operandsOf(call, clones)) {
    if (path.length > 0 || !isTree(original, search.project))
      search.assume(call, "the clone, which may refer to itself,");
  }
}

/** Gives the queries about the operands that hold the object. */
function traceSlot(
  call: Invocation,
  [base, ...selectors]: Slot,
  match: SlotMatch,
  query: AliasQuery,
  search: AliasSearch,
): AliasQuery[] {
  const queries: AliasQuery[] = [];
  for (const operand of operandsOf(call, base)) {
    const node = ts.isSpreadElement(operand) ? operand.expression : operand;
    const ways =
      node === operand ? waysInto(node, selectors, search) : [["item" as const, ...selectors]];
    for (const way of ways) {
      const path = pathThrough(way, match);
      // The aliases of a Map's entries are not tracked.
      if (!path || base === "result" || way.includes("key") || way.includes("entry"))
        search.notFresh(call);
      else if (way[0] === "returned") traceReturned(node, path.slice(1), search);
      else queries.push(way[0] === "resolved" ? leftBehind(node, path) : { ...query, node, path });
    }
  }
  return queries;
}

/** Settles by the node's type whether a first selector that may be no step is one. */
function waysInto(node: ts.Expression, selectors: Selector[], search: AliasSearch): Selector[][] {
  const [first, ...others] = selectors;
  if (first === "awaited") return [isThenable(node, search) ? selectors : others];
  if (first !== "flattened") return [selectors];
  const { checker } = search.project;
  const type = checker.getTypeAtLocation(node);
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  return [["item", ...others], ...(isList ? [] : [others])];
}

/** The query is about a parameter of `callback`, which `call` is given. */
export function traceCallbackArgument(
  call: Invocation,
  callback: FunctionNode,
  index: number,
  query: AliasQuery,
  search: AliasSearch,
): void {
  const { flows = [], callsLater } = modelOf(call, search.project) ?? {};
  const parameters = parametersOf(callback);
  const isTaken = ([, selector]: Slot) =>
    (parameterIndexOf(selector) ?? -1) < parameters.length ||
    parameters.some((one) => one.dotDotDotToken);
  const incoming = flowsInto(parameterSlotsOf(call, callback, index, search.project), { flows });
  // `filter` also returns the item, and `map` gives the whole list to a third parameter.
  const isShared = incoming.some((flow) => otherDestinationsOf(flow, flows).some(isTaken));
  if (incoming.length === 0 || isShared) search.notFresh(call.expression);
  else {
    const passed = { ...query, isUpdated: query.isUpdated && !callsLater, moment: call };
    for (const [[base, ...selectors]] of incoming) {
      const path = pathThrough(selectors, { rest: query.path });
      const isTracked = selectors.every((one) => one === "item" || one === "resolved");
      for (const node of operandsOf(call, base)) {
        if (path && isTracked && base !== "result") search.ask({ ...passed, node, path });
        else search.notFresh(call.expression);
      }
    }
  }
}

/** Whether the function puts what it gives to a callback somewhere else as well. */
export function passesOn({ flows = [] }: FunctionModel): boolean {
  const isHandedOver = (to: Slot) =>
    to[0] !== "result" && to.some((one) => String(one).startsWith("param"));
  return flows.some(
    ([from, to]) =>
      isHandedOver(to) &&
      from.length > 1 &&
      flows.some(([same, other]) => other[0] === "result" && same.join() === from.join()),
  );
}

/** Where else the source of `flow` goes, alone or inside a container. */
function otherDestinationsOf(flow: SlotFlow, flows: readonly SlotFlow[]): Slot[] {
  return flows
    .filter((other) => other !== flow && other[0].every((part, depth) => part === flow[0][depth]))
    .map(([, to]) => to);
}

/** `container` holds the object at `path`, so what a call puts there may be the object. */
export function traceAdditions(container: ts.Expression, path: Path, search: AliasSearch): void {
  const access = accessOn(container);
  const site = callSiteOf(access && callOf(access) ? access : container, search.project);
  if (!site) return;
  const { call, position, model } = site;
  if (model.freezes === position) search.notFresh(call, "which cannot be written to");
  for (const [from, [base, ...to]] of model.flows ?? []) {
    if (base !== position || to.includes("key")) continue;
    for (const match of matchSelectors(to, path)) {
      for (const source of operandsOf(call, from[0])) {
        const isMany = ts.isSpreadElement(source);
        const [, ...selectors] = from;
        const inner = pathThrough(isMany ? ["item", ...selectors] : selectors, match);
        if (inner) search.ask(leftBehind(isMany ? source.expression : source, inner));
        else search.notFresh(call);
      }
    }
  }
}

/** The call that stores `argument`, or what it holds at `path`, in another of its operands. */
export function storingCallOf(argument: ts.Expression, path: Path, project: Project) {
  const site = callSiteOf(argument, project);
  if (!site || site.position === "this") return undefined;
  const { call, position, model } = site;
  const flow = model.flows?.find(([[source, ...from], [target, first]]) => {
    const isStore = target !== "result" && parameterIndexOf(first) === undefined;
    return isStore && coversPosition(source, position) && matchSelectors(from, path).length > 0;
  });
  return flow && { call, takesContents: flow[0].length > 1 || ts.isSpreadElement(argument) };
}

/** Whether the call returns one of its operands, and puts nothing into it. */
export function returnsOperand(call: ts.CallExpression, project: Project): boolean {
  const { flows = [] } = anyModelOf(call, project) ?? {};
  const moves = flows.filter(([, [, first]]) => parameterIndexOf(first) === undefined);
  return (
    moves.length > 0 && moves.every(([from, to]) => from.length === 1 && to.join() === "result")
  );
}

/** The modelled call of which `node` is the callee or an argument. */
function callSiteOf(node: ts.Expression, project: Project) {
  const outer = wrapped(node);
  const call = outer.parent;
  if (!ts.isCallExpression(call)) return undefined;
  const model = anyModelOf(call, project);
  const position = call.expression === outer ? ("this" as const) : call.arguments.indexOf(outer);
  return model && { call, position, model };
}

/** A method with the name of a container's is taken for it, which errs towards more aliases. */
function anyModelOf(call: ts.CallExpression, project: Project): FunctionModel | undefined {
  return (
    modelOf(call, project) ??
    containerMethodOf(call, ITEM, project) ??
    containerMethodOf(call, ENTRY, project)
  );
}
