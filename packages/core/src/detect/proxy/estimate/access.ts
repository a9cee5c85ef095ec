// Reading, writing and testing members in an estimate.
import { globalPathOf } from "../../../ast/estree/scopes.ts";
import { AST, type Node } from "../../../ast/estree/tree.ts";
import { capturedBy } from "./bindings.ts";
import { isListed } from "./key-tests.ts";
import { type ProbeKey, storeOf, type TrapEstimate } from "./state.ts";
import {
  type AbstractConstant,
  type AbstractKey,
  type AbstractMember,
  type AbstractObject,
  type AbstractValue,
  constant,
  hasRole,
  HIDDEN_KEY_TEST,
  isExact,
  isKeyed,
  UNDECIDED,
  UNDEFINED,
  union,
  type ValueSet,
} from "./values.ts";

/** Stands for the key where it is part of something larger, as in `[...path, key]`. */
export const EMBEDDED_KEY: AbstractKey = { kind: "key", form: "respelled" };

/** The key with which an operation on the Proxy would come back to a trap. */
export function probeKeyOf(
  estimate: TrapEstimate,
  [key, ...others]: ValueSet,
): ProbeKey | undefined {
  if (!key || others.length > 0) return undefined;
  if (key.kind === "key") return isExact(key) ? estimate.probe.key : undefined;
  if (key.kind === "constant") return { kind: "name", name: String(key.value) };
  const isWellKnown = key.kind === "object" && key.place.startsWith("Symbol.");
  return isWellKnown && !key.place.endsWith(")") ? { kind: "symbol", name: key.place } : undefined;
}

/** What `owner` has under the key. */
export function memberOf(
  estimate: TrapEstimate,
  node: Node,
  owner: AbstractObject,
  key: AbstractKey,
  via: AbstractMember["via"],
): ValueSet {
  const store = storeOf(owner, key, via);
  const written = estimate.path?.known.get(store);
  if (written) return written;
  const state = holds(estimate, owner, key, via) ? "present" : "absent";
  const member: AbstractMember = { kind: "member", node, owner, key, via, state };
  estimate.deferred?.members.push(member);
  return [member];
}

function holds(
  estimate: TrapEstimate,
  owner: AbstractObject,
  key: AbstractKey,
  via: AbstractMember["via"],
): boolean {
  const store = storeOf(owner, key, via);
  if (!estimate.deferred) estimate.summary.asked.add(store);
  if (store === estimate.probe.holder || estimate.path?.known.has(store)) return true;
  if (owner.role === "unwrapped" && via === "read") {
    return estimate.probe.holder === estimate.subject.target.place;
  }
  if (key.text === undefined) return false;
  if (via === "lookup") return isListed(estimate, owner, key) === true;
  const { origins } = estimate.subject;
  if (origins.memberOf(owner.trail, key.text).length > 0) return true;
  return key.text === "then" && owner.trail.some((node) => isPromise(estimate, node));
}

/** `new Promise(...)`, `Promise.resolve()`, `Promise.prototype`, or a name that says so. */
function isPromise(estimate: TrapEstimate, node: Node): boolean {
  if (node.type === AST.Identifier) return /promise$/i.test(node.name);
  const named = "callee" in node ? node.callee : node;
  return /^Promise\b/.test(globalPathOf(named, estimate.subject.origins.source) ?? "");
}

export function readMember(
  estimate: TrapEstimate,
  node: Node,
  objects: ValueSet,
  keys: ValueSet,
): ValueSet {
  estimate.operate(node, objects, "get", probeKeyOf(estimate, keys));
  return union(
    ...objects.flatMap((object) => keys.map((key) => readOne(estimate, node, object, key))),
  );
}

function readOne(
  estimate: TrapEstimate,
  node: Node,
  object: AbstractValue,
  key: AbstractValue,
): ValueSet {
  // `items[Number(key)]`, for a name that is no number.
  if (key.kind === "constant" && Number.isNaN(key.value)) return UNDEFINED;
  switch (object.kind) {
    case "object":
      if (key.kind === "key") return memberOf(estimate, node, object, key, "read");
      if (isKeyed(key)) return memberOf(estimate, node, object, EMBEDDED_KEY, "read");
      if (key.kind === "member") {
        // `target[RENAMED[key]]`, where the file spells out the new names.
        const isRenamed =
          object.role === "target" &&
          key.owner.trail.some((table) => estimate.subject.origins.shapeOf(table).members.size > 0);
        return isRenamed
          ? memberOf(estimate, node, object, EMBEDDED_KEY, "read")
          : derivedFrom(key, true);
      }
      return [partOf(estimate, node, object, key.kind === "constant" ? key : undefined)];
    case "member":
      return derivedFrom(object, true);
    case "list":
      return (key.kind === "constant" ? object.items[Number(key.value)] : undefined) ?? UNDECIDED;
    case "key":
      if (key.kind !== "constant" || object.text === undefined)
        return [{ kind: "key", form: "cut" }];
      if (key.value === "length") return constant(object.text.length);
      return [{ kind: "key", form: "cut", text: object.text[Number(key.value)] }];
    case "constant":
      return object.value === undefined || object.value === null ? UNDEFINED : UNDECIDED;
    default:
      return UNDECIDED;
  }
}

/** A read from an absent member stays absent. A call that is given one may return anything. */
function derivedFrom(member: AbstractMember, staysAbsent: boolean): ValueSet {
  return [staysAbsent && member.state === "absent" ? member : { ...member, state: "wrapped" }];
}

function partOf(
  estimate: TrapEstimate,
  node: Node,
  whole: AbstractObject,
  key: AbstractConstant | undefined,
): AbstractObject {
  const { origins } = estimate.subject;
  const name = key && String(key.value);
  const values = name === undefined ? [] : origins.memberOf(whole.trail, name);
  const [only, ...others] = values;
  // `target[STATE]`: what a target keeps under a symbol is its own bookkeeping.
  const isOwn = whole.role === "unwrapped" || (whole.role !== "other" && !key);
  return estimate.object(node, {
    place: only && others.length === 0 ? origins.placeOf(only) : `${whole.place}.${name ?? "[]"}`,
    trail: values.flatMap((value) => origins.trailOf(value)),
    role: isOwn ? "unwrapped" : "other",
    isKeyed: whole.isKeyed,
  });
}

export function writeMember(
  estimate: TrapEstimate,
  node: Node,
  objects: ValueSet,
  keys: ValueSet,
  values: ValueSet,
  trap = "set",
): void {
  estimate.operate(node, objects, trap, probeKeyOf(estimate, keys));
  recordStore(estimate, objects, keys, values, "read");
}

/** Remembers what is stored under the key, for the reads that follow. */
export function recordStore(
  estimate: TrapEstimate,
  objects: ValueSet,
  keys: ValueSet,
  values: ValueSet,
  via: AbstractMember["via"],
): void {
  estimate.hasEffects = true;
  const key = keys.find((value) => value.kind === "key") ?? (keys.some(isKeyed) && EMBEDDED_KEY);
  if (!key) return;
  for (const object of objects) {
    if (object.kind !== "object") continue;
    const store = storeOf(object, key, via);
    estimate.path?.known.set(store, values);
    estimate.summary.written.add(store);
  }
}

/** `key in object`, and its many other spellings. */
export function testMember(
  estimate: TrapEstimate,
  node: Node,
  objects: ValueSet,
  keys: ValueSet,
  trap: "has" | "getOwnPropertyDescriptor",
): ValueSet {
  estimate.operate(node, objects, trap, probeKeyOf(estimate, keys));
  return union(
    ...objects.flatMap((object) =>
      keys.map((key) => {
        if (key.kind !== "key" || object.kind !== "object") {
          return isKeyed(key) ? HIDDEN_KEY_TEST : UNDECIDED;
        }
        if (object.role === "target") estimate.summary.testsTarget = true;
        return constant(holds(estimate, object, key, "read"));
      }),
    ),
  );
}

/** The operands, with each list replaced by its items and each closure by what it captures. */
export function flatten(estimate: TrapEstimate, operands: ValueSet): ValueSet {
  return operands.flatMap((operand) => {
    if (operand.kind === "list") return flatten(estimate, operand.items.flat());
    return operand.kind === "closure" ? capturedBy(estimate, operand.node) : [operand];
  });
}

/** The member that the operands are about. The target's own comes first. */
export function memberAmong(operands: ValueSet): AbstractMember | undefined {
  const members = operands
    .filter((operand) => operand.kind === "member")
    .filter((member) => !member.isResult);
  return members.find(({ owner }) => owner.role === "target") ?? members[0];
}

/** The result of a literal or of an opaque call, which may contain any of its operands. */
export function madeFrom(estimate: TrapEstimate, node: Node, operands: ValueSet): ValueSet {
  const parts = flatten(estimate, operands);
  const member = memberAmong(parts);
  if (member) return derivedFrom(member, false);
  if (parts.some(isKeyed)) return [estimate.object(node, { isKeyed: true })];
  const unwraps =
    node.type === AST.CallExpression &&
    parts.some((part) => hasRole(part, "target") || hasRole(part, "unwrapped"));
  return [estimate.object(node, unwraps ? { role: "unwrapped" } : {})];
}
