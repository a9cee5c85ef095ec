// Calls in a trial. A function of the same file is followed if it is given the key or the Proxy.
import { globalNameOf } from "../../../ast/estree/scopes.ts";
import {
  AST,
  type FunctionNode,
  isFunction,
  lastNameOf,
  type Node,
  type TSESTree,
  unwrap,
} from "../../../ast/estree/tree.ts";
import { flatten, madeFrom, memberOf, read } from "./access.ts";
import { BUILTINS } from "./builtins.ts";
import { isSearch, seemsToThrow } from "./callees.ts";
import { branch, evaluate, keyIn } from "./expressions.ts";
import { callOnKey } from "./key-tests.ts";
import { invoke } from "./statements.ts";
import { GaveUp, type Trial } from "./trial.ts";
import { callUnseen } from "./unseen-calls.ts";
import { hasRole, isKeyed, UNDEFINED, union, type Value, type Values } from "./values.ts";

const MOST_NESTED_CALLS = 5;
const MOST_ARGUMENTS = 64;

export interface Call {
  readonly node: Node;
  /** The last name in the callee. */
  readonly name: string;
  readonly self: Value | undefined;
  readonly args: readonly Values[];
}

function argumentsOf(trial: Trial, args: readonly Node[]): Values[] {
  const given = args.flatMap((argument) =>
    argument.type === AST.SpreadElement
      ? spread(evaluate(trial, argument.argument))
      : [evaluate(trial, argument)],
  );
  // Rest parameters that are passed on several times grow with each call.
  if (sizeOf(given) > MOST_ARGUMENTS) throw new GaveUp();
  return given;
}

function sizeOf(args: readonly Values[]): number {
  const sizes = args.flat().map((value) => (value.kind === "list" ? sizeOf(value.items) : 0));
  return sizes.reduce((sum, size) => sum + size, args.length);
}

function spread(values: Values = []): readonly Values[] {
  const [list] = values;
  return list?.kind === "list" ? list.items : [values];
}

export function construct(trial: Trial, node: TSESTree.NewExpression): Values {
  const callees = evaluate(trial, node.callee);
  const args = argumentsOf(trial, node.arguments);
  trial.operate(node, callees, "construct", { kind: "undeclared" });
  return madeFrom(trial, node, [...callees, ...args.flat()]);
}

export function call(trial: Trial, node: TSESTree.CallExpression): Values {
  const callee = unwrap(node.callee);
  const globalName = globalNameOf(callee, trial.subject.origins.source) ?? "";
  const builtin = BUILTINS.get(globalName);
  if (builtin) return builtin(trial, node, argumentsOf(trial, node.arguments));
  if (globalName === "Reflect.apply") {
    const [callees = [], selves, list] = argumentsOf(trial, node.arguments);
    return callEach(trial, callees, { node, name: "", self: selves?.[0], args: spread(list) });
  }
  const name = lastNameOf(callee) ?? "";
  if (callee.type !== AST.MemberExpression) {
    const callees = evaluate(trial, node.callee);
    const args = argumentsOf(trial, node.arguments);
    return callEach(trial, callees, { node, name, self: undefined, args });
  }
  const objects = evaluate(trial, callee.object);
  const keys = keyIn(trial, callee);
  const args = argumentsOf(trial, node.arguments);
  return trial.either(
    objects.map((self) => () => callMethod(trial, callee, keys, { node, name, self, args })),
  );
}

function callMethod(
  trial: Trial,
  callee: TSESTree.MemberExpression,
  keys: Values,
  site: Call & { readonly self: Value },
): Values {
  const { name, self, args } = site;
  const [first = UNDEFINED, ...rest] = args;
  if (self.kind === "key") return callOnKey(trial, self, name, args);
  if (name === "bind" && !first.some(({ kind }) => kind === "key")) {
    if (self.kind === "member") return [{ ...self, boundTo: first }];
    if (self.kind !== "thing") return [self];
    return [{ ...self, isBound: true, isKeyed: self.isKeyed || rest.flat().some(isKeyed) }];
  }
  if ((name === "call" || name === "apply") && isCallable(self)) {
    return callEach(trial, [self], {
      ...site,
      name: lastNameOf(callee.object) ?? "",
      self: first.length === 1 ? first[0] : undefined,
      args: name === "call" ? rest : spread(rest[0]),
    });
  }
  // `value.map(...)` works on the member, where `object[key](...)` calls it.
  if (self.kind === "member") return madeFrom(trial, site.node, [self, ...args.flat()]);
  return callEach(trial, read(trial, callee, [self], keys), site);
}

/** Tells `fn.call(self)` from `client.call(key)`, as far as that can be done. */
function isCallable(value: Value): boolean {
  if (value.kind !== "thing") return true;
  if (value.role === "proxy" || value.trail.some(isFunction)) return true;
  return value.node.type === AST.MemberExpression || /^_*has/.test(lastNameOf(value.node) ?? "");
}

function callEach(trial: Trial, callees: Values, site: Call): Values {
  trial.operate(site.node, callees, "apply", { kind: "undeclared" });
  return trial.either(callees.map((callee) => () => callOne(trial, callee, site)));
}

function callOne(trial: Trial, callee: Value, site: Call): Values {
  const { node, name, self, args } = site;
  if (callee.kind === "member") {
    trial.later?.calls.push({ member: callee, self: callee.boundTo ?? (self ? [self] : []) });
    trial.hasEffects = true;
    return madeFrom(trial, node, [callee]);
  }
  const fn = functionOf(trial, callee);
  const given = [...flatten(trial, args.flat()), ...(self && hasRole(self, "proxy") ? [self] : [])];
  const isFollowed =
    callee.kind === "closure" || given.some((value) => isKeyed(value) || hasRole(value, "proxy"));
  if (fn && self?.kind === "thing" && isSearch(fn)) {
    const key = args[0]?.find((value) => value.kind === "key");
    if (key) return memberOf(trial, node, self, key, "lookup");
  }
  if (fn && isFollowed && canEnter(trial, fn)) return invoke(trial, fn, args, self && [self]);
  if (seemsToThrow(trial, callee, site)) {
    trial.path = undefined;
    return [];
  }
  if (!fn && /^(?:assert|invariant)$/.test(name)) {
    const fail = () => {
      trial.path = undefined;
      return [];
    };
    return branch(trial, args[0] ?? UNDEFINED, () => UNDEFINED, fail);
  }
  return union(callUnseen(trial, callee, site));
}

function functionOf(trial: Trial, callee: Value): FunctionNode | undefined {
  if (callee.kind === "closure") return callee.node;
  if (callee.kind !== "thing") return undefined;
  const [fn, ...others] = trial.subject.origins.endsOf(callee.trail);
  return fn && isFunction(fn) && others.length === 0 ? fn : undefined;
}

function canEnter({ frames }: Trial, fn: FunctionNode): boolean {
  const isRunning = frames.some((frame) => frame.fn === fn);
  return !fn.async && !fn.generator && !isRunning && frames.length <= MOST_NESTED_CALLS;
}
