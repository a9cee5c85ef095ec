// The calls that a trap's meaning rests on: `Reflect`, `bind`, tests for a member, and lists of names.
import ts from "typescript";
import {
  accessedName,
  isAccess,
  isAsync,
  parametersOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { LIST_LOOKUPS } from "../../platform/proxies.ts";
import { namedBinding } from "../program/bindings.ts";
import { builtInName } from "../program/external-names.ts";
import { primitive } from "../value-flow/constants.ts";
import { asOwner, evaluate, read } from "./expressions.ts";
import { keyOfOwner, type OwnerMember, type Run, type TrapValue } from "./run.ts";

export function callIn(call: ts.CallExpression, run: Run): TrapValue | undefined {
  const callee = unwrap(call.expression);
  const global = builtInName(callee, run.project);
  const isPassedOn = call.arguments[0]?.getText() === "...arguments";
  if (global === "Reflect.get" && isPassedOn) return read({ kind: "target" }, run, true);
  if (call.arguments.some(ts.isSpreadElement)) return undefined;
  const list = () => call.arguments.map((one) => evaluate(one, run));
  if (global !== undefined) return builtIn(global, list(), run);
  if (!isAccess(callee)) return undefined;

  const name = accessedName(callee);
  const receiver = evaluate(callee.expression, run);
  const [first, second] = list();
  if (second) return undefined;
  if (name === "bind") return bound(receiver, first);
  if (name === "toString" && receiver.kind === "key") return builtIn("String", [receiver], run);
  if (!first || !run.isKey(first)) return undefined;
  if (name === "hasOwnProperty") return builtIn("Object.hasOwn", [receiver, first], run);
  const names = run.constantIn(receiver);
  if (names?.kind !== "list" || !LIST_LOOKUPS.has(name ?? "")) return undefined;
  // A known key was looked up as a constant already.
  for (const item of names.items) run.comparedKeys.add(item);
  return primitive(name === "indexOf" ? -1 : false);
}

function builtIn(name: string, list: readonly TrapValue[], run: Run): TrapValue | undefined {
  const [first, key, third, fourth] = list;
  if (name === "String") return first?.kind === "key" && !first.symbol ? first : undefined;
  const owner = asOwner(first);
  if (!owner || !run.isKey(key)) return undefined;
  const isOwner = (value: TrapValue) => {
    const other = asOwner(value);
    return !!other && keyOfOwner(other) === keyOfOwner(owner);
  };
  switch (name) {
    case "Reflect.get":
      if (third && third.kind !== "receiver" && !isOwner(third)) return undefined;
      return read(owner, run, third?.kind === "receiver");
    case "Reflect.set": {
      // With the Proxy as the receiver, the property is defined on the Proxy's target.
      const isHere =
        !fourth || isOwner(fourth) || (fourth.kind === "receiver" && owner.kind === "target");
      if (!third || !isHere) return undefined;
      run.steps.push({ kind: "store", owner, value: third });
      return primitive(true);
    }
    case "Reflect.has":
      return primitive(run.decide({ kind: "in", owner }));
    case "Object.hasOwn":
    case "Object.hasOwnProperty.call":
    case "Object.prototype.hasOwnProperty.call":
      return primitive(run.decide({ kind: "own", owner }));
    default:
      return undefined;
  }
}

function bound(method: TrapValue, to: TrapValue | undefined): OwnerMember | undefined {
  const owner = asOwner(to);
  return method.kind === "member" && owner && keyOfOwner(owner) === keyOfOwner(method.owner)
    ? { ...method, isBound: true }
    : undefined;
}

/** `(...args) => method.apply(owner, args)`, which is `bind` by hand. */
export function wrapperIn(
  code: ts.ArrowFunction | ts.FunctionExpression,
  run: Run,
): OwnerMember | undefined {
  const [rest] = parametersOf(code);
  const [only, other] = ts.isBlock(code.body) ? code.body.statements : [];
  const returned = only && ts.isReturnStatement(only) && !other ? only.expression : undefined;
  const result = ts.isBlock(code.body) ? returned : code.body;
  const call = result && unwrap(result);
  if (!rest?.dotDotDotToken || isAsync(code) || code.asteriskToken) return undefined;
  if (!call || !ts.isCallExpression(call)) return undefined;

  const callee = unwrap(call.expression);
  const isReflected = builtInName(callee, run.project) === "Reflect.apply";
  const name = isAccess(callee) ? accessedName(callee) : undefined;
  const [method, owner, passed, more]: readonly (ts.Expression | undefined)[] =
    isAccess(callee) && !isReflected ? [callee.expression, ...call.arguments] : call.arguments;
  const isSpread = !!passed && ts.isSpreadElement(passed);
  const list = passed && ts.isSpreadElement(passed) ? passed.expression : passed;
  if (name !== (isSpread ? "call" : "apply") || more) return undefined;
  if (!method || !owner || !list || namedBinding(list, run.project) !== rest) return undefined;
  // Only variables are sure to be, at the time of the call, what they were in the trap.
  const [held, to] = [unwrap(method), unwrap(owner)];
  if (!ts.isIdentifier(held) || !ts.isIdentifier(to) || !run.isSteady(to)) return undefined;
  return bound(evaluate(held, run), evaluate(to, run));
}
