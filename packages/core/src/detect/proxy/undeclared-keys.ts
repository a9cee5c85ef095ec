// How a `get` trap answers names that nothing declares.
import { argumentsOfCall } from "../../ast/estree/scopes.ts";
import {
  AST,
  childrenOf,
  isESClass,
  isESFunction,
  lastNameOf,
  type Node,
} from "../../ast/estree/tree.ts";
import { creationAt } from "./creation.ts";
import {
  type EstimatedResult,
  type ProbeKey,
  storeOf,
  type TrapSummary,
} from "./estimate/state.ts";
import {
  type AbstractMember,
  type AbstractObject,
  type AbstractValue,
  isExact,
  isKeyed,
  nullishnessOf,
} from "./estimate/values.ts";
import type { HandlerModel, ProxyModel } from "./model.ts";
import { holdsOnlyMethods, isNamedAsTable } from "./tables.ts";

export type CatchAll =
  /** `inner[key]`, or a function that calls it. */
  | {
      readonly kind: "forward";
      readonly member: AbstractMember;
      readonly isDirect: boolean;
      /** A function that is made for any name reads the member, and does not call it. */
      readonly isIncidental: boolean;
    }
  /** `store.get(key)`, `` env[`APP_${key}`] ``. */
  | { readonly kind: "lookup"; readonly member: AbstractMember }
  /** A function or Proxy, or any other value made from the name. */
  | { readonly kind: "callable" | "computed" }
  | { readonly kind: "default"; readonly value: AbstractValue };

export const UNDECLARED: ProbeKey = { kind: "undeclared" };

const MOST_STORES = 8;
const INSTALLER = /^_*(?:create|define|install|make|stub|mock|generate)/;

/** What a trap does with an undeclared name that its target lacks, and with one that it has. */
interface GetSummaries {
  readonly handler: HandlerModel;
  readonly proxy: ProxyModel;
  readonly miss: TrapSummary;
  readonly hit: TrapSummary;
}

export function catchAllsOf(handler: HandlerModel, proxy: ProxyModel): CatchAll[] {
  const miss = handler.estimate("get", { key: UNDECLARED });
  const hit = handler.estimate("get", { key: UNDECLARED, holder: proxy.target.place });
  // A trap that throws on unknown names is no catch-all.
  if (!miss || !hit || miss.results.length === 0) return [];
  const summaries = { handler, proxy, miss, hit };
  const isOwn = (answer: EstimatedResult) =>
    answer.members.some((member) => isOwnMember(member, miss, hit));
  // `(...args) => target[key](...args)` exists whether the method does or not.
  if (miss.results.every((answer) => answer.value.kind === "closure" && isOwn(answer))) {
    return [{ kind: "callable" }];
  }
  const fallsBack = miss.results.some(isOwn);
  const readsTarget = hit.results.some(isOwn);
  const extendsTarget = readsTarget && !isBlank(proxy);
  const onMiss = miss.results.flatMap((answer) => (isOwn(answer) ? [] : catchAllOf(answer, proxy)));
  const invents = onMiss.some((catchAll) => !("member" in catchAll));

  const catchAlls = [...catchAllsOfStores(summaries), ...onMiss].filter((catchAll) => {
    if ("member" in catchAll) {
      const { owner, key, via } = catchAll.member;
      const store = storeOf(owner, key, via);
      if (invents && miss.written.has(store)) return false;
      if (isNamedAsTable(owner)) return !extendsTarget && !invents;
      if (!extendsTarget || !fallsBack) return true;
      return !holdsOnlyMethods(owner, proxy) && !isDraft(owner, store, summaries);
    }
    if (catchAll.kind !== "default") return true;
    // Beside a plain read of the target, a value that ignores the name is a special case.
    if (fallsBack) return false;
    const { value } = catchAll;
    return (
      readsTarget || value.kind !== "constant" || (value.value !== null && value.value !== false)
    );
  });
  return fallsBack && installsMember(summaries) ? [...catchAlls, { kind: "computed" }] : catchAlls;
}

/** For each store that the trap looked in, it is asked for a name that only that store has. */
function catchAllsOfStores({ handler, proxy, miss, hit }: GetSummaries): CatchAll[] {
  return [...miss.asked].slice(0, MOST_STORES).flatMap((holder) => {
    const isCache = hit.written.has(holder) || miss.written.has(holder);
    if (holder === proxy.target.place || isCache) return [];
    const found = handler.estimate("get", { key: UNDECLARED, holder });
    if (!found) return [];
    return found.results.flatMap((answer) => {
      const members = answer.members
        .filter(({ owner, key, via }) => storeOf(owner, key, via) === holder)
        .filter((member) => !isOwnMember(member, found, hit));
      return members.length > 0 ? catchAllOf({ ...answer, members }, proxy) : [];
    });
  });
}

/** Changes to the target that are kept apart: in a copy, or in a store that is read before it. */
function isDraft(
  owner: AbstractObject,
  store: string,
  { handler, proxy, miss }: GetSummaries,
): boolean {
  const { origins, target } = proxy;
  const ends = origins.endsOf(owner.trail);
  const isCopy = (node: Node) =>
    (node.type === AST.ObjectExpression || node.type === AST.ArrayExpression) &&
    childrenOf(node).some(
      (part) => part.type === AST.SpreadElement && origins.placeOf(part.argument) === target.place,
    );
  if (ends.some(isCopy)) return true;
  const isEmpty = (node: Node) =>
    isEmptyObject(node, proxy) ||
    (node.type === AST.NewExpression &&
      lastNameOf(node.callee) === "Map" &&
      node.arguments.length === 0);
  const stores = [...miss.asked];
  if (!ends.every(isEmpty) || stores.indexOf(store) > stores.indexOf(target.place)) return false;
  return handler.estimate("set", { key: UNDECLARED })?.written.has(store) ?? false;
}

function isOwnMember(
  { owner, key, via }: AbstractMember,
  summary: TrapSummary,
  hit: TrapSummary,
): boolean {
  if (owner.role === "proxy") return true;
  if (owner.role === "target") return via === "read" && key.form !== "cut";
  if (owner.role !== "unwrapped") return false;
  // `implOf(target).find(key)` is a second store only if the trap asks the target as well, and
  // reads the target's own members some other way.
  const readsOwn = hit.results.some(({ members }) =>
    members.some((member) => member.owner.place === owner.place),
  );
  return !summary.testsTarget || readsOwn;
}

function catchAllOf({ value, members, calls }: EstimatedResult, proxy: ProxyModel): CatchAll[] {
  const forwarded = members.find(({ via, key }) => via === "read" && isExact(key));
  const isDirect = value.kind === "member" && value.state !== "wrapped";
  const isIncidental =
    value.kind === "closure" &&
    forwarded?.state === "absent" &&
    calls.every(({ member }) => member.owner.place !== forwarded.owner.place);
  if (forwarded) return [{ kind: "forward", member: forwarded, isDirect, isIncidental }];
  if (value.kind === "member") return [{ kind: "lookup", member: value }];
  if (isCallable(value, proxy) && (value.kind === "closure" || isKeyed(value))) {
    return [{ kind: "callable" }];
  }
  if (isKeyed(value) || (value.kind === "undecided" && value.hidesKeyTest))
    return [{ kind: "computed" }];
  const isNothing = value.kind === "undecided" || (nullishnessOf(value) && !isNull(value));
  return isNothing ? [] : [{ kind: "default", value }];
}

function isNull(value: AbstractValue): boolean {
  return value.kind === "constant" && value.value === null;
}

/** A function, or a Proxy around one. */
export function isCallable(value: AbstractValue, proxy: ProxyModel): boolean {
  if (value.kind !== "object") return value.kind === "closure";
  if (value.isBound) return true;
  const { origins } = proxy;
  const isData = (node: Node) =>
    node.type === AST.ObjectExpression ||
    node.type === AST.ArrayExpression ||
    argumentsOfCall(node, ["Object.create"], origins.source) !== undefined;
  return origins.endsOf(value.trail).some((end) => {
    const inner = creationAt(end, origins.source);
    if (!inner) return isESFunction(end);
    const targets = origins.endsOf(origins.trailOf(inner.targetNode));
    if (targets.some((target) => isESFunction(target) || isESClass(target))) return true;
    // Of a target from elsewhere, only an `apply` trap tells that it is a function.
    return (
      !targets.every(isData) &&
      origins.memberOf(origins.trailOf(inner.handlerNode), "apply").length > 0
    );
  });
}

/** Whether the target is only there because a Proxy needs one. */
export function isBlank(proxy: ProxyModel): boolean {
  return isESFunction(proxy.target.node) || isEmptyObject(proxy.target.node, proxy);
}

function isEmptyObject(node: Node, { origins }: ProxyModel): boolean {
  if (node.type === AST.ObjectExpression) return node.properties.length === 0;
  return argumentsOfCall(node, ["Object.create"], origins.source) !== undefined;
}

/** `if (!(key in target)) createStub(key); return target[key];` */
function installsMember({ miss, hit }: GetSummaries): boolean {
  return miss.keyedCalls.some(
    (call) =>
      call.type === AST.CallExpression &&
      call.parent.type === AST.ExpressionStatement &&
      INSTALLER.test(lastNameOf(call.callee) ?? "") &&
      !hit.keyedCalls.includes(call),
  );
}
