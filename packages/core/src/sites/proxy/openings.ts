// How a `get` trap answers names that nothing declares.
import { argumentsOfCall } from "../scopes.ts";
import { AST, isFunction, lastNameOf, type Node } from "../tree.ts";
import { creationAt } from "./creation.ts";
import type { Handler, Reading } from "./reading.ts";
import { holdsOnlyMethods, isNamedAsTable } from "./tables.ts";
import { type Answer, type Outcome, type ProbeKey, storeOf } from "./trial/trial.ts";
import { isExact, isKeyed, isNullish, type Member, type Value } from "./trial/values.ts";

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

/**
 * The trap is asked for a name that nothing has. Then, for each store that it looked in, it is
 * asked for a name that only that store has.
 */
export function openingsOf(handler: Handler, proxy: Reading): Opening[] {
  const miss = handler.ask("get", { key: UNDECLARED });
  const hit = handler.ask("get", { key: UNDECLARED, holder: proxy.target.place });
  // A trap that throws on unknown names lets no typo pass.
  if (!miss || !hit || miss.answers.length === 0) return [];
  // What reads a name that the target has, as `readField(target, key)` may, reads the target.
  const readers = new Set(
    hit.answers.flatMap(({ members }) => members.map(({ owner }) => owner.place)),
  );
  const isOwnIn = (outcome: Outcome) => (member: Member) =>
    isOwnMember(member, !outcome.testsTarget || readers.has(member.owner.place));
  const isOwn = isOwnIn(miss);
  const fallsBack = miss.answers.some(({ members }) => members.some(isOwn));
  const isCache = (store: string) => hit.written.has(store) || miss.written.has(store);

  const fromNowhere = miss.answers.flatMap((answer) =>
    answer.members.some(isOwn) ? [] : openingOf(answer, proxy),
  );
  const fromStores = [...miss.asked].slice(0, MOST_STORES).flatMap((holder) => {
    if (holder === proxy.target.place || isCache(holder)) return [];
    const found = handler.ask("get", { key: UNDECLARED, holder });
    return (found?.answers ?? []).flatMap((answer) => {
      const members = answer.members
        .filter(({ owner, key, via }) => storeOf(owner, key, via) === holder)
        .filter((member) => !isOwnIn(found ?? miss)(member));
      return members.length > 0 ? openingOf({ ...answer, members }, proxy) : [];
    });
  });

  const readsTarget = hit.answers.some(({ members }) => members.some(isOwn));
  const extendsTarget = readsTarget && !isBlank(proxy);
  const invents = fromNowhere.some((opening) => !("member" in opening));
  const openings = [...fromStores, ...fromNowhere].filter((opening) => {
    if ("member" in opening) {
      const { owner } = opening.member;
      if (isNamedAsTable(owner)) return !extendsTarget && !invents;
      return !(extendsTarget && fallsBack && holdsOnlyMethods(owner, proxy));
    }
    if (opening.kind !== "default") return true;
    // Beside a plain read of the target, a value that ignores the name is a special case.
    if (fallsBack) return false;
    const { value } = opening;
    return (
      readsTarget || value.kind !== "constant" || (value.value !== null && value.value !== false)
    );
  });
  return fallsBack && installsMember(miss, hit) ? [...openings, { kind: "computed" }] : openings;
}

function isOwnMember({ owner, key, via }: Member, isOnlyStore: boolean): boolean {
  if (owner.role === "proxy") return true;
  if (owner.role === "target") return via === "read" && key.form !== "cut";
  // `implOf(target).find(key)` is a second store only if the trap asks the target as well.
  return owner.role === "unwrapped" && (via === "read" || isOnlyStore);
}

function openingOf({ value, members }: Answer, proxy: Reading): Opening[] {
  const forwarded = members.find(({ via, key }) => via === "read" && isExact(key));
  const isDirect = value.kind === "member" && value.state !== "wrapped";
  if (forwarded) return [{ kind: "forward", member: forwarded, isDirect }];
  if (value.kind === "member") return [{ kind: "lookup", member: value }];
  if (isCallable(value, proxy) && (value.kind === "closure" || isKeyed(value))) {
    return [{ kind: "callable" }];
  }
  if (isKeyed(value)) return [{ kind: "computed" }];
  const isNothing = value.kind === "undecided" || (isNullish(value) && !isNull(value));
  return isNothing ? [] : [{ kind: "default", value }];
}

function isNull(value: Value): boolean {
  return value.kind === "constant" && value.value === null;
}

/** A function, or a Proxy that may be around one. */
export function isCallable(value: Value, proxy: Reading): boolean {
  if (value.kind !== "thing") return value.kind === "closure";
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
export function isBlank({ target, origins }: Reading): boolean {
  const { node } = target;
  if (node.type === AST.ObjectExpression) return node.properties.length === 0;
  return isFunction(node) || argumentsOfCall(node, ["Object.create"], origins.source) !== undefined;
}

/** `if (!(key in target)) createStub(key); return target[key];` */
function installsMember(miss: Outcome, hit: Outcome): boolean {
  return miss.keyedCalls.some(
    (call) =>
      call.type === AST.CallExpression &&
      call.parent.type === AST.ExpressionStatement &&
      INSTALLER.test(lastNameOf(call.callee) ?? "") &&
      !hit.keyedCalls.includes(call),
  );
}
