// Calls of functions that a trial does not follow, judged by their arguments and names.
import { AST, isFunction, lastNameOf } from "../../../ast/estree/tree.ts";
import { flatten, has, keep, madeFrom, memberAmong, memberOf, WITHIN } from "./access.ts";
import { reflectGet } from "./builtins.ts";
import type { Call } from "./calls.ts";
import { isListed, testByName, testPattern } from "./key-tests.ts";
import type { Trial } from "./trial.ts";
import {
  constant,
  hasRole,
  HIDDEN_KEY_TEST,
  isKeyed,
  type Key,
  type Thing,
  truthOf,
  UNDECIDED,
  UNDEFINED,
  type Value,
  type Values,
  verdict,
} from "./values.ts";

const PREDICATE = /^_*(?:is|should|can)(?:[A-Z_]|$)/;
const MEMBERSHIP = /^_*(?:has|includes|contains|exists|some)(?:[A-Z_]|$)/;

export function callUnseen(trial: Trial, callee: Value, site: Call): Values {
  const { node, name, self, args } = site;
  const given = args.flat();
  // `items.at(Number(key))`, for a name that is no number.
  if (given.some((value) => value.kind === "constant" && Number.isNaN(value.value))) {
    return UNDEFINED;
  }
  const key = given.find((value) => value.kind === "key");
  const subject = key ?? given[0];
  if (subject && PREDICATE.test(name)) return testByName(trial, name, subject);
  const [first = [], second = []] = args;
  // `ReflectAdapter.get(target, key, receiver)` reads the target, and may bind what it finds.
  if (
    name === "get" &&
    key &&
    second.includes(key) &&
    first.some((value) => hasRole(value, "target"))
  ) {
    return reflectGet(trial, node, [first, second]).map((value) =>
      value.kind === "member" && value.state === "present" ? { ...value, state: "wrapped" } : value,
    );
  }
  const parts = flatten(trial, given);
  const owner = self?.kind === "thing" ? self : callee;
  if (owner.kind === "thing" && parts.some(isKeyed)) {
    const tested = testKey(trial, owner, key, site);
    if (tested) return tested;
    if (name === "set" && first.some(isKeyed) && self && args.length === 2) {
      keep(trial, [self], first, second, "lookup");
      return [self];
    }
    if (!trial.later) trial.outcome.keyedCalls.push(node);
    if (!memberAmong(parts) && !owner.isKeyed) return lookUp(trial, owner, key ?? WITHIN, site);
  }
  if (callee.kind !== "thing" || !callee.place.startsWith("console.")) trial.hasEffects = true;
  // The target or its methods may give any object, where `toRaw(target)` gives the target's own.
  const carried = [...(self ? [self] : []), callee].filter((value) => !hasRole(value, "target"));
  return madeFrom(trial, node, [...carried, ...given]);
}

function testKey(trial: Trial, owner: Thing, key: Key | undefined, site: Call): Values | undefined {
  const { node, name, self, args } = site;
  const [first = [], second = []] = args;
  if (key && self && (name === "test" || name === "exec")) {
    const matches = testPattern(trial, owner, key);
    if (name === "test" || matches === false) return verdict(matches);
    return [{ kind: "key", form: "cut" }, ...(matches ? [] : constant(null))];
  }
  if (key && self && name === "indexOf") {
    const listed = isListed(trial, owner, key);
    if (listed === true) return constant(1);
    if (listed === false && !owner.trail.some(isEmptyArray)) return constant(-1);
    if (trial.probe.key.kind !== "undeclared") return HIDDEN_KEY_TEST;
  }
  if (!MEMBERSHIP.test(name)) return undefined;
  // `hasOwn(object, key)`, and `object.hasOwnProperty(key)`.
  if (key && second.includes(key))
    return has(trial, node, first, [key], "getOwnPropertyDescriptor");
  if (key && self && /^_*hasOwn/.test(name)) {
    return has(trial, node, [owner], [key], "getOwnPropertyDescriptor");
  }
  const [found] = memberOf(trial, node, owner, key ?? WITHIN, "lookup");
  if (found?.kind !== "member" || truthOf(found)) return constant(true);
  if (trial.probe.key.kind === "undeclared")
    return key || first.some(isComparison) ? constant(false) : UNDECIDED;
  return key && isListed(trial, owner, key) === false ? constant(false) : HIDDEN_KEY_TEST;
}

/** The callback of `names.some((name) => name === key)`. */
function isComparison(value: Value): boolean {
  const body = value.kind === "closure" ? value.node.body : undefined;
  return body?.type === AST.BinaryExpression && body.operator.startsWith("==");
}

function isEmptyArray(node: Thing["node"]): boolean {
  return node.type === AST.ArrayExpression && node.elements.length === 0;
}

function lookUp(trial: Trial, owner: Thing, key: Key, { node, name, self, args }: Call): Values {
  if (!/^(?:get|find)$/.test(name) && !owner.place.startsWith("console")) trial.hasEffects = true;
  const { target, origins } = trial.subject;
  // `if (key in inner) return guarded(inner, key);`
  const holder = args
    .flat()
    .find(
      (value) =>
        value.kind === "thing" && value.role === "other" && value.place === trial.probe.holder,
    );
  if (holder?.kind === "thing")
    return madeFrom(trial, node, memberOf(trial, node, holder, key, "read"));
  // `readField(target, key)` is taken to read the target.
  const own = flatten(trial, args.flat()).find(
    (value) => hasRole(value, "target") || hasRole(value, "unwrapped"),
  );
  const found = memberOf(trial, node, own ? { ...owner, role: "unwrapped" } : owner, key, "lookup");
  if (own && trial.probe.holder === target.place) {
    return found.map((value) => (value.kind === "member" ? { ...value, state: "wrapped" } : value));
  }
  // A function of this file that was not followed has made something, and looked nothing up.
  const isMaker = origins.endsOf(owner.trail).some(isFunction) && !own;
  const wraps = !self && !own && key === WITHIN;
  if (isMaker || wraps) return [trial.thing(node, { isKeyed: true })];
  const isResult =
    !own && (!self || /Utils?(?:ity|ities)?$|^_$|_\d$/i.test(lastNameOf(owner.node) ?? ""));
  return found.map((value) => (value.kind === "member" ? { ...value, isResult } : value));
}
