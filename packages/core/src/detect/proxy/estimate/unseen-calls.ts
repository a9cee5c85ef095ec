// Calls of functions that an estimate does not follow, judged by their arguments and names.
import { AST, isESFunction, lastNameOf } from "../../../ast/estree/tree.ts";
import {
  EMBEDDED_KEY,
  flatten,
  madeFrom,
  memberAmong,
  memberOf,
  recordStore,
  testMember,
} from "./access.ts";
import { reflectGet } from "./builtins.ts";
import type { AbstractCall } from "./calls.ts";
import { isListed, testByName, testPattern } from "./key-tests.ts";
import type { TrapEstimate } from "./state.ts";
import {
  type AbstractKey,
  type AbstractObject,
  type AbstractValue,
  constant,
  fromTruth,
  hasRole,
  HIDDEN_KEY_TEST,
  isKeyed,
  truthOf,
  UNDECIDED,
  UNDEFINED,
  type ValueSet,
} from "./values.ts";

const PREDICATE = /^_*(?:is|should|can)(?:[A-Z_]|$)/;
const MEMBERSHIP = /^_*(?:has|includes|contains|exists|some)(?:[A-Z_]|$)/;

export function callUnseen(
  estimate: TrapEstimate,
  callee: AbstractValue,
  site: AbstractCall,
): ValueSet {
  const { node, name, self, args } = site;
  const given = args.flat();
  // `items.at(Number(key))`, for a name that is no number.
  if (given.some((value) => value.kind === "constant" && Number.isNaN(value.value))) {
    return UNDEFINED;
  }
  const key = given.find((value) => value.kind === "key");
  const subject = key ?? given[0];
  if (subject && PREDICATE.test(name)) return testByName(estimate, name, subject);
  const [first = [], second = []] = args;
  // `reflect.get(target, key, receiver)` reads the target, and may bind what it finds.
  if (
    name === "get" &&
    key &&
    second.includes(key) &&
    first.some((value) => hasRole(value, "target"))
  ) {
    return reflectGet(estimate, node, [first, second]).map((value) =>
      value.kind === "member" && value.state === "present" ? { ...value, state: "wrapped" } : value,
    );
  }
  const parts = flatten(estimate, given);
  const owner = self?.kind === "object" ? self : callee;
  if (owner.kind === "object" && parts.some(isKeyed)) {
    const tested = testKey(estimate, owner, key, site);
    if (tested) return tested;
    if (name === "set" && first.some(isKeyed) && self && args.length === 2) {
      recordStore(estimate, [self], first, second, "lookup");
      return [self];
    }
    if (!estimate.deferred) estimate.summary.keyedCalls.push(node);
    // `path.concat(key)` is `[...path, key]`.
    if (!memberAmong(parts) && !owner.isKeyed && name !== "concat")
      return lookUp(estimate, owner, key ?? EMBEDDED_KEY, site);
  }
  if (callee.kind !== "object" || !callee.place.startsWith("console.")) estimate.hasEffects = true;
  // The target or its methods may give any object, where `toRaw(target)` gives the target's own.
  const carried = [...(self ? [self] : []), callee].filter((value) => !hasRole(value, "target"));
  return madeFrom(estimate, node, [...carried, ...given]);
}

function testKey(
  estimate: TrapEstimate,
  owner: AbstractObject,
  key: AbstractKey | undefined,
  site: AbstractCall,
): ValueSet | undefined {
  const { node, name, self, args } = site;
  const [first = [], second = []] = args;
  if (key && self && (name === "test" || name === "exec")) {
    const matches = testPattern(estimate, owner, key);
    if (name === "test" || matches === false) return fromTruth(matches);
    return [{ kind: "key", form: "cut" }, ...(matches ? [] : constant(null))];
  }
  if (key && self && name === "indexOf") {
    const listed = isListed(estimate, owner, key);
    if (listed === true) return constant(1);
    if (listed === false && !owner.trail.some(isEmptyArray)) return constant(-1);
    if (estimate.probe.key.kind !== "undeclared") return HIDDEN_KEY_TEST;
  }
  if (!MEMBERSHIP.test(name)) return undefined;
  // `hasOwn(object, key)`, and `object.hasOwnProperty(key)`.
  if (key && second.includes(key))
    return testMember(estimate, node, first, [key], "getOwnPropertyDescriptor");
  if (key && self && /^_*hasOwn/.test(name)) {
    return testMember(estimate, node, [owner], [key], "getOwnPropertyDescriptor");
  }
  const [found] = memberOf(estimate, node, owner, key ?? EMBEDDED_KEY, "lookup");
  if (found?.kind !== "member" || truthOf(found)) return constant(true);
  if (estimate.probe.key.kind === "undeclared")
    return key || first.some(isComparison) ? constant(false) : UNDECIDED;
  return key && isListed(estimate, owner, key) === false ? constant(false) : HIDDEN_KEY_TEST;
}

/** The callback of `names.some((name) => name === key)`. */
function isComparison(value: AbstractValue): boolean {
  const body = value.kind === "closure" ? value.node.body : undefined;
  return body?.type === AST.BinaryExpression && body.operator.startsWith("==");
}

function isEmptyArray(node: AbstractObject["node"]): boolean {
  return node.type === AST.ArrayExpression && node.elements.length === 0;
}

function lookUp(
  estimate: TrapEstimate,
  owner: AbstractObject,
  key: AbstractKey,
  { node, name, self, args }: AbstractCall,
): ValueSet {
  if (!/^(?:get|find)$/.test(name) && !owner.place.startsWith("console"))
    estimate.hasEffects = true;
  const { target, origins } = estimate.subject;
  // `if (key in inner) return guarded(inner, key);`
  const holder = args
    .flat()
    .find(
      (value) =>
        value.kind === "object" && value.role === "other" && value.place === estimate.probe.holder,
    );
  if (holder?.kind === "object")
    return madeFrom(estimate, node, memberOf(estimate, node, holder, key, "read"));
  // `readField(target, key)` is taken to read the target.
  const own = flatten(estimate, args.flat()).find(
    (value) => hasRole(value, "target") || hasRole(value, "unwrapped"),
  );
  const found = memberOf(
    estimate,
    node,
    own ? { ...owner, role: "unwrapped" } : owner,
    key,
    "lookup",
  );
  if (own && estimate.probe.holder === target.place) {
    return found.map((value) => (value.kind === "member" ? { ...value, state: "wrapped" } : value));
  }
  // A function of this file that was not followed is taken to make a value, not to look one up.
  const isMaker = origins.endsOf(owner.trail).some(isESFunction) && !own;
  const wraps = !self && !own && key === EMBEDDED_KEY;
  if (isMaker || wraps) return [estimate.object(node, { isKeyed: true })];
  const isResult =
    !own && (!self || /Utils?(?:ity|ities)?$|^_$|_\d$/i.test(lastNameOf(owner.node) ?? ""));
  return found.map((value) => (value.kind === "member" ? { ...value, isResult } : value));
}
