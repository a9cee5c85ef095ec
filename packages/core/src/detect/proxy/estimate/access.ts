// Reading, writing and testing members in a trial.
import { globalNameOf } from "../../../ast/estree/scopes.ts";
import { AST, type Node } from "../../../ast/estree/tree.ts";
import { capturedBy } from "./bindings.ts";
import { isListed } from "./key-tests.ts";
import { type ProbeKey, storeOf, type Trial } from "./trial.ts";
import {
  constant,
  type Constant,
  hasRole,
  HIDDEN_KEY_TEST,
  isExact,
  isKeyed,
  type Key,
  type Member,
  type Thing,
  UNDECIDED,
  UNDEFINED,
  union,
  type Value,
  type Values,
} from "./values.ts";

/** Stands for the key where it is part of something larger, as in `[...path, key]`. */
export const WITHIN: Key = { kind: "key", form: "respelled" };

/** The key with which an operation on the Proxy would come back to a trap. */
export function probeKeyOf(trial: Trial, [key, ...others]: Values): ProbeKey | undefined {
  if (!key || others.length > 0) return undefined;
  if (key.kind === "key") return isExact(key) ? trial.probe.key : undefined;
  if (key.kind === "constant") return { kind: "name", name: String(key.value) };
  const isWellKnown = key.kind === "thing" && key.place.startsWith("Symbol.");
  return isWellKnown && !key.place.endsWith(")") ? { kind: "symbol", name: key.place } : undefined;
}

/** What `owner` has under the key. */
export function memberOf(
  trial: Trial,
  node: Node,
  owner: Thing,
  key: Key,
  via: Member["via"],
): Values {
  const store = storeOf(owner, key, via);
  const written = trial.path?.known.get(store);
  if (written) return written;
  const state = holds(trial, owner, key, via) ? "present" : "absent";
  const member: Member = { kind: "member", node, owner, key, via, state };
  trial.later?.members.push(member);
  return [member];
}

function holds(trial: Trial, owner: Thing, key: Key, via: Member["via"]): boolean {
  const store = storeOf(owner, key, via);
  if (!trial.later) trial.outcome.asked.add(store);
  if (store === trial.probe.holder || trial.path?.known.has(store)) return true;
  if (owner.role === "unwrapped" && via === "read") {
    return trial.probe.holder === trial.subject.target.place;
  }
  if (key.text === undefined) return false;
  if (via === "lookup") return isListed(trial, owner, key) === true;
  const { origins } = trial.subject;
  if (origins.memberOf(owner.trail, key.text).length > 0) return true;
  return key.text === "then" && owner.trail.some((node) => isPromise(trial, node));
}

/** `new Promise(...)`, `Promise.resolve()`, `Promise.prototype`, or a name that says so. */
function isPromise(trial: Trial, node: Node): boolean {
  if (node.type === AST.Identifier) return /promise$/i.test(node.name);
  const named = "callee" in node ? node.callee : node;
  return /^Promise\b/.test(globalNameOf(named, trial.subject.origins.source) ?? "");
}

export function read(trial: Trial, node: Node, objects: Values, keys: Values): Values {
  trial.operate(node, objects, "get", probeKeyOf(trial, keys));
  return union(
    ...objects.flatMap((object) => keys.map((key) => readOne(trial, node, object, key))),
  );
}

function readOne(trial: Trial, node: Node, object: Value, key: Value): Values {
  // `items[Number(key)]`, for a name that is no number.
  if (key.kind === "constant" && Number.isNaN(key.value)) return UNDEFINED;
  switch (object.kind) {
    case "thing":
      if (key.kind === "key") return memberOf(trial, node, object, key, "read");
      if (isKeyed(key)) return memberOf(trial, node, object, WITHIN, "read");
      if (key.kind === "member") {
        // `target[RENAMED[key]]`, where the file spells out the new names.
        const isRenamed =
          object.role === "target" &&
          key.owner.trail.some((table) => trial.subject.origins.shapeOf(table).members.size > 0);
        return isRenamed ? memberOf(trial, node, object, WITHIN, "read") : derivedFrom(key, true);
      }
      return [partOf(trial, node, object, key.kind === "constant" ? key : undefined)];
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

/** Nothing comes of reading from nothing, but a function may make something of it. */
function derivedFrom(member: Member, staysAbsent: boolean): Values {
  return [staysAbsent && member.state === "absent" ? member : { ...member, state: "wrapped" }];
}

function partOf(trial: Trial, node: Node, whole: Thing, key: Constant | undefined): Thing {
  const { origins } = trial.subject;
  const name = key && String(key.value);
  const values = name === undefined ? [] : origins.memberOf(whole.trail, name);
  const [only, ...others] = values;
  // `target[STATE]`: what a target keeps under a symbol is its own bookkeeping.
  const isOwn = whole.role === "unwrapped" || (whole.role !== "other" && !key);
  return trial.thing(node, {
    place: only && others.length === 0 ? origins.placeOf(only) : `${whole.place}.${name ?? "[]"}`,
    trail: values.flatMap((value) => origins.trailOf(value)),
    role: isOwn ? "unwrapped" : "other",
    isKeyed: whole.isKeyed,
  });
}

export function write(
  trial: Trial,
  node: Node,
  objects: Values,
  keys: Values,
  values: Values,
  trap = "set",
): void {
  trial.operate(node, objects, trap, probeKeyOf(trial, keys));
  keep(trial, objects, keys, values, "read");
}

/** Remembers what is stored under the key, for the reads that follow. */
export function keep(
  trial: Trial,
  objects: Values,
  keys: Values,
  values: Values,
  via: Member["via"],
): void {
  trial.hasEffects = true;
  const key = keys.find((value) => value.kind === "key") ?? (keys.some(isKeyed) && WITHIN);
  if (!key) return;
  for (const object of objects) {
    if (object.kind !== "thing") continue;
    const store = storeOf(object, key, via);
    trial.path?.known.set(store, values);
    trial.outcome.written.add(store);
  }
}

/** `key in object`, and its many other spellings. */
export function has(
  trial: Trial,
  node: Node,
  objects: Values,
  keys: Values,
  trap: "has" | "getOwnPropertyDescriptor",
): Values {
  trial.operate(node, objects, trap, probeKeyOf(trial, keys));
  return union(
    ...objects.flatMap((object) =>
      keys.map((key) => {
        if (key.kind !== "key" || object.kind !== "thing") {
          return isKeyed(key) ? HIDDEN_KEY_TEST : UNDECIDED;
        }
        if (object.role === "target") trial.outcome.testsTarget = true;
        return constant(holds(trial, object, key, "read"));
      }),
    ),
  );
}

/** All that operands carry: functions and lists count for what they hold. */
export function flatten(trial: Trial, operands: Values): Values {
  return operands.flatMap((operand) => {
    if (operand.kind === "list") return flatten(trial, operand.items.flat());
    return operand.kind === "closure" ? capturedBy(trial, operand.node) : [operand];
  });
}

/** The member that the operands are about. The target's own comes first. */
export function memberAmong(operands: Values): Member | undefined {
  const members = operands
    .filter((operand) => operand.kind === "member")
    .filter((member) => !member.isResult);
  return members.find(({ owner }) => owner.role === "target") ?? members[0];
}

/** The result of a literal, or of code that cannot be seen into. */
export function madeFrom(trial: Trial, node: Node, operands: Values): Values {
  const parts = flatten(trial, operands);
  const member = memberAmong(parts);
  if (member) return derivedFrom(member, false);
  if (parts.some(isKeyed)) return [trial.thing(node, { isKeyed: true })];
  const unwraps =
    node.type === AST.CallExpression &&
    parts.some((part) => hasRole(part, "target") || hasRole(part, "unwrapped"));
  return [trial.thing(node, unwraps ? { role: "unwrapped" } : {})];
}
