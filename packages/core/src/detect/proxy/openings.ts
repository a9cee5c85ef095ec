// How a `get` trap answers names that nothing declares.
import { argumentsOfCall } from "../../ast/estree/scopes.ts";
import { AST, childrenOf, isFunction, lastNameOf, type Node } from "../../ast/estree/tree.ts";
import { creationAt } from "./creation.ts";
import { type Answer, type Outcome, type ProbeKey, storeOf } from "./estimate/trial.ts";
import {
  isExact,
  isKeyed,
  isNullish,
  type Member,
  type Thing,
  type Value,
} from "./estimate/values.ts";
import type { Handler, Reading } from "./reading.ts";
import { holdsOnlyMethods, isNamedAsTable } from "./tables.ts";

export type Opening =
  /** `inner[key]`, or a function that calls it. */
  | { readonly kind: "forward"; readonly member: Member; readonly isDirect: boolean }
  /** `store.get(key)`, `` env[`APP_${key}`] ``. */
  | { readonly kind: "lookup"; readonly member: Member }
  /** A function or Proxy, or any other value made from the name. */
  | { readonly kind: "callable" | "computed" }
  | { readonly kind: "default"; readonly value: Value };

export const UNDECLARED: ProbeKey = { kind: "undeclared" };

const MOST_STORES = 8;
const INSTALLER = /^_*(?:create|define|install|make|stub|mock|generate)/;

/** What a trap does with an undeclared name that its target lacks, and with one that it has. */
interface Survey {
  readonly handler: Handler;
  readonly proxy: Reading;
  readonly miss: Outcome;
  readonly hit: Outcome;
}

export function openingsOf(handler: Handler, proxy: Reading): Opening[] {
  const miss = handler.ask("get", { key: UNDECLARED });
  const hit = handler.ask("get", { key: UNDECLARED, holder: proxy.target.place });
  // A trap that throws on unknown names lets no typo pass.
  if (!miss || !hit || miss.answers.length === 0) return [];
  const survey = { handler, proxy, miss, hit };
  const isOwn = (answer: Answer) => answer.members.some((member) => isOwnMember(member, miss, hit));
  // `(...args) => target[key](...args)` exists whether the method does or not.
  if (miss.answers.every((answer) => answer.value.kind === "closure" && isOwn(answer))) {
    return [{ kind: "callable" }];
  }
  const fallsBack = miss.answers.some(isOwn);
  const readsTarget = hit.answers.some(isOwn);
  const extendsTarget = readsTarget && !isBlank(proxy);
  const onMiss = miss.answers.flatMap((answer) => (isOwn(answer) ? [] : openingOf(answer, proxy)));
  const invents = onMiss.some((opening) => !("member" in opening));

  const openings = [...openingsOfStores(survey), ...onMiss].filter((opening) => {
    if ("member" in opening) {
      const { owner, key, via } = opening.member;
      const store = storeOf(owner, key, via);
      if (invents && miss.written.has(store)) return false;
      if (isNamedAsTable(owner)) return !extendsTarget && !invents;
      if (!extendsTarget || !fallsBack) return true;
      return !holdsOnlyMethods(owner, proxy) && !isDraft(owner, store, survey);
    }
    if (opening.kind !== "default") return true;
    // Beside a plain read of the target, a value that ignores the name is a special case.
    if (fallsBack) return false;
    const { value } = opening;
    return (
      readsTarget || value.kind !== "constant" || (value.value !== null && value.value !== false)
    );
  });
  return fallsBack && installsMember(survey) ? [...openings, { kind: "computed" }] : openings;
}

/** For each store that the trap looked in, it is asked for a name that only that store has. */
function openingsOfStores({ handler, proxy, miss, hit }: Survey): Opening[] {
  return [...miss.asked].slice(0, MOST_STORES).flatMap((holder) => {
    const isCache = hit.written.has(holder) || miss.written.has(holder);
    if (holder === proxy.target.place || isCache) return [];
    const found = handler.ask("get", { key: UNDECLARED, holder });
    if (!found) return [];
    return found.answers.flatMap((answer) => {
      const members = answer.members
        .filter(({ owner, key, via }) => storeOf(owner, key, via) === holder)
        .filter((member) => !isOwnMember(member, found, hit));
      return members.length > 0 ? openingOf({ ...answer, members }, proxy) : [];
    });
  });
}

/** Changes to the target that are kept apart: in a copy, or in a store that is read before it. */
function isDraft(owner: Thing, store: string, { handler, proxy, miss }: Survey): boolean {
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
  return handler.ask("set", { key: UNDECLARED })?.written.has(store) ?? false;
}

function isOwnMember({ owner, key, via }: Member, outcome: Outcome, hit: Outcome): boolean {
  if (owner.role === "proxy") return true;
  if (owner.role === "target") return via === "read" && key.form !== "cut";
  if (owner.role !== "unwrapped") return false;
  // `implOf(target).find(key)` is a second store only if the trap asks the target as well, and
  // reads the target's own members some other way.
  const readsOwn = hit.answers.some(({ members }) =>
    members.some((member) => member.owner.place === owner.place),
  );
  return !outcome.testsTarget || readsOwn;
}

function openingOf({ value, members }: Answer, proxy: Reading): Opening[] {
  const forwarded = members.find(({ via, key }) => via === "read" && isExact(key));
  const isDirect = value.kind === "member" && value.state !== "wrapped";
  if (forwarded) return [{ kind: "forward", member: forwarded, isDirect }];
  if (value.kind === "member") return [{ kind: "lookup", member: value }];
  if (isCallable(value, proxy) && (value.kind === "closure" || isKeyed(value))) {
    return [{ kind: "callable" }];
  }
  if (isKeyed(value) || (value.kind === "undecided" && value.hidesKeyTest))
    return [{ kind: "computed" }];
  const isNothing = value.kind === "undecided" || (isNullish(value) && !isNull(value));
  return isNothing ? [] : [{ kind: "default", value }];
}

function isNull(value: Value): boolean {
  return value.kind === "constant" && value.value === null;
}

/** A function, or a Proxy that may be around one. */
export function isCallable(value: Value, proxy: Reading): boolean {
  if (value.kind !== "thing") return value.kind === "closure";
  if (value.isBound) return true;
  const { origins } = proxy;
  const isData = (node: Node) =>
    node.type === AST.ObjectExpression ||
    node.type === AST.ArrayExpression ||
    argumentsOfCall(node, ["Object.create"], origins.source) !== undefined;
  return origins.endsOf(value.trail).some((end) => {
    const inner = creationAt(end, origins.source);
    if (!inner) return isFunction(end);
    return !origins.endsOf(origins.trailOf(inner.targetNode)).every(isData);
  });
}

/** Whether the target is only there because a Proxy needs one. */
export function isBlank(proxy: Reading): boolean {
  return isFunction(proxy.target.node) || isEmptyObject(proxy.target.node, proxy);
}

function isEmptyObject(node: Node, { origins }: Reading): boolean {
  if (node.type === AST.ObjectExpression) return node.properties.length === 0;
  return argumentsOfCall(node, ["Object.create"], origins.source) !== undefined;
}

/** `if (!(key in target)) createStub(key); return target[key];` */
function installsMember({ miss, hit }: Survey): boolean {
  return miss.keyedCalls.some(
    (call) =>
      call.type === AST.CallExpression &&
      call.parent.type === AST.ExpressionStatement &&
      INSTALLER.test(lastNameOf(call.callee) ?? "") &&
      !hit.keyedCalls.includes(call),
  );
}
