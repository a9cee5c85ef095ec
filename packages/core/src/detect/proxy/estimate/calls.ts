// Calls in an estimate. A function of the same file is followed if it is given the key or the Proxy.
import { globalPathOf } from "../../../ast/estree/scopes.ts";
import {
  AST,
  type ESFunction,
  isESFunction,
  lastNameOf,
  type Node,
  skipWrappers,
  type TSESTree,
} from "../../../ast/estree/tree.ts";
import { flatten, madeFrom, memberOf, readMember } from "./access.ts";
import { BUILTINS } from "./builtins.ts";
import { isSearch, seemsToThrow } from "./callees.ts";
import { branch, interpret, keyIn } from "./expressions.ts";
import { callOnKey } from "./key-tests.ts";
import { BudgetExceeded, type TrapEstimate } from "./state.ts";
import { invoke } from "./statements.ts";
import { callUnseen } from "./unseen-calls.ts";
import { type AbstractValue, hasRole, isKeyed, UNDEFINED, union, type ValueSet } from "./values.ts";

const MOST_NESTED_CALLS = 5;
const MOST_ARGUMENTS = 64;

export interface AbstractCall {
  readonly node: Node;
  /** The last name in the callee. */
  readonly name: string;
  readonly self: AbstractValue | undefined;
  readonly args: readonly ValueSet[];
}

function argumentsOf(estimate: TrapEstimate, args: readonly Node[]): ValueSet[] {
  const given = args.flatMap((argument) =>
    argument.type === AST.SpreadElement
      ? spread(interpret(estimate, argument.argument))
      : [interpret(estimate, argument)],
  );
  // Rest parameters that are passed on several times grow with each call.
  if (sizeOf(given) > MOST_ARGUMENTS) throw new BudgetExceeded();
  return given;
}

function sizeOf(args: readonly ValueSet[]): number {
  const sizes = args.flat().map((value) => (value.kind === "list" ? sizeOf(value.items) : 0));
  return sizes.reduce((sum, size) => sum + size, args.length);
}

function spread(values: ValueSet = []): readonly ValueSet[] {
  const [list] = values;
  return list?.kind === "list" ? list.items : [values];
}

export function estimateNew(estimate: TrapEstimate, node: TSESTree.NewExpression): ValueSet {
  const callees = interpret(estimate, node.callee);
  const args = argumentsOf(estimate, node.arguments);
  estimate.operate(node, callees, "construct", { kind: "undeclared" });
  return madeFrom(estimate, node, [...callees, ...args.flat()]);
}

export function estimateCall(estimate: TrapEstimate, node: TSESTree.CallExpression): ValueSet {
  const callee = skipWrappers(node.callee);
  const globalName = globalPathOf(callee, estimate.subject.origins.source) ?? "";
  const builtin = BUILTINS.get(globalName);
  if (builtin) return builtin(estimate, node, argumentsOf(estimate, node.arguments));
  if (globalName === "Reflect.apply") {
    const [callees = [], selves, list] = argumentsOf(estimate, node.arguments);
    return callEach(estimate, callees, { node, name: "", self: selves?.[0], args: spread(list) });
  }
  const name = lastNameOf(callee) ?? "";
  if (callee.type !== AST.MemberExpression) {
    const callees = interpret(estimate, node.callee);
    const args = argumentsOf(estimate, node.arguments);
    return callEach(estimate, callees, { node, name, self: undefined, args });
  }
  const objects = interpret(estimate, callee.object);
  const keys = keyIn(estimate, callee);
  const args = argumentsOf(estimate, node.arguments);
  return estimate.either(
    objects.map((self) => () => callMethod(estimate, callee, keys, { node, name, self, args })),
  );
}

function callMethod(
  estimate: TrapEstimate,
  callee: TSESTree.MemberExpression,
  keys: ValueSet,
  site: AbstractCall & { readonly self: AbstractValue },
): ValueSet {
  const { name, self, args } = site;
  const [first = UNDEFINED, ...rest] = args;
  if (self.kind === "key") return callOnKey(estimate, self, name, args);
  if (name === "bind" && !first.some(({ kind }) => kind === "key")) {
    if (self.kind === "member") return [{ ...self, boundTo: first }];
    if (self.kind !== "object") return [self];
    return [{ ...self, isBound: true, isKeyed: self.isKeyed || rest.flat().some(isKeyed) }];
  }
  if ((name === "call" || name === "apply") && isCallable(self)) {
    return callEach(estimate, [self], {
      ...site,
      name: lastNameOf(callee.object) ?? "",
      self: first.length === 1 ? first[0] : undefined,
      args: name === "call" ? rest : spread(rest[0]),
    });
  }
  // `value.map(...)` works on the member, where `object[key](...)` calls it.
  if (self.kind === "member") return madeFrom(estimate, site.node, [self, ...args.flat()]);
  return callEach(estimate, readMember(estimate, callee, [self], keys), site);
}

/** Tells `fn.call(self)` from `client.call(key)`, as far as that can be done. */
function isCallable(value: AbstractValue): boolean {
  if (value.kind !== "object") return true;
  if (value.role === "proxy" || value.trail.some(isESFunction)) return true;
  return value.node.type === AST.MemberExpression || /^_*has/.test(lastNameOf(value.node) ?? "");
}

function callEach(estimate: TrapEstimate, callees: ValueSet, site: AbstractCall): ValueSet {
  estimate.operate(site.node, callees, "apply", { kind: "undeclared" });
  return estimate.either(callees.map((callee) => () => callOne(estimate, callee, site)));
}

function callOne(estimate: TrapEstimate, callee: AbstractValue, site: AbstractCall): ValueSet {
  const { node, name, self, args } = site;
  if (callee.kind === "member") {
    estimate.deferred?.calls.push({ member: callee, self: callee.boundTo ?? (self ? [self] : []) });
    estimate.hasEffects = true;
    return madeFrom(estimate, node, [callee]);
  }
  const fn = functionOf(estimate, callee);
  const given = [
    ...flatten(estimate, args.flat()),
    ...(self && hasRole(self, "proxy") ? [self] : []),
  ];
  const isFollowed =
    callee.kind === "closure" || given.some((value) => isKeyed(value) || hasRole(value, "proxy"));
  if (fn && self?.kind === "object" && isSearch(fn)) {
    const key = args[0]?.find((value) => value.kind === "key");
    if (key) return memberOf(estimate, node, self, key, "lookup");
  }
  if (fn && isFollowed && canEnter(estimate, fn)) return invoke(estimate, fn, args, self && [self]);
  if (seemsToThrow(estimate, callee, site)) {
    estimate.path = undefined;
    return [];
  }
  if (!fn && /^(?:assert|invariant)$/.test(name)) {
    const fail = () => {
      estimate.path = undefined;
      return [];
    };
    return branch(estimate, args[0] ?? UNDEFINED, () => UNDEFINED, fail);
  }
  return union(callUnseen(estimate, callee, site));
}

function functionOf(estimate: TrapEstimate, callee: AbstractValue): ESFunction | undefined {
  if (callee.kind === "closure") return callee.node;
  if (callee.kind !== "object") return undefined;
  const [fn, ...others] = estimate.subject.origins.endsOf(callee.trail);
  return fn && isESFunction(fn) && others.length === 0 ? fn : undefined;
}

function canEnter({ frames }: TrapEstimate, fn: ESFunction): boolean {
  const isRunning = frames.some((frame) => frame.fn === fn);
  return !fn.async && !fn.generator && !isRunning && frames.length <= MOST_NESTED_CALLS;
}
