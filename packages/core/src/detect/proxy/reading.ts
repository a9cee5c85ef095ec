// The one reading of a Proxy that all of its rules share: its handlers, and what their traps do.
import type { Source } from "../../ast/estree/scopes.ts";
import { AST, type FunctionNode, isFunction, type Node, unwrap } from "../../ast/estree/tree.ts";
import type { Check, Finding } from "../finding.ts";
import { type Creation, creationAt, takenOverBy } from "./creation.ts";
import type { Outcome, Probe, Subject } from "./estimate/trial.ts";
import { tryTrap } from "./estimate/try-trap.ts";
import type { Thing } from "./estimate/values.ts";
import { Origins } from "./origins.ts";
import { isFilledUnseen } from "./shapes.ts";

const TRAPS = [
  ...["get", "set", "has", "deleteProperty", "defineProperty", "getOwnPropertyDescriptor"],
  ...["ownKeys", "getPrototypeOf", "setPrototypeOf", "isExtensible", "preventExtensions"],
  ...["apply", "construct"],
];

export interface Reading extends Creation, Subject {
  /** More than one where the code picks among several. */
  readonly handlers: readonly Handler[];
}

export interface Handler {
  /** The literal, `new` expression or other origin. */
  readonly node: Node;
  /** Each trap that it has, with its function where that can be seen. */
  readonly traps: ReadonlyMap<string, FunctionNode | undefined>;
  /** Whether it is known to have no other traps. */
  readonly isComplete: boolean;
  /** None if the trap is missing, unseen or too large. */
  ask(trap: string, probe: Probe): Outcome | undefined;
}

export interface HandlerFinding<Id extends string> extends Finding<Id> {
  /** Which of `then` and `toJSON` the trap makes a function for. */
  readonly invented?: readonly string[];
}

export interface ProxyFinding<Id extends string = string> extends HandlerFinding<Id> {
  readonly proxy: Reading;
}

/** A check that judges each handler of each Proxy, until one of them has findings. */
export function proxyCheck<Id extends string>(
  about: Pick<Check<ProxyFinding<Id>>, "rule" | "messages" | "typed">,
  judge: (handler: Handler, proxy: Reading, source: Source) => readonly HandlerFinding<Id>[],
): Check<ProxyFinding<Id>> {
  return {
    ...about,
    // Only prose has another word after it.
    clue: /\bProxy\b(?! (?!as\b|satisfies\b)[a-z])/,
    on: [AST.NewExpression, AST.CallExpression],
    judge(node, source) {
      const proxy = readingAt(node, source);
      if (!proxy) return [];
      for (const handler of proxy.handlers) {
        const findings = judge(handler, proxy, source);
        if (findings.length > 0) return findings.map((found) => ({ ...found, proxy }));
      }
      return [];
    },
  };
}

/** The first rule to ask makes the reading, so its `source` may have no types. */
const readings = new WeakMap<Node, Reading>();

function readingAt(node: Node, source: Source): Reading | undefined {
  const creation = creationAt(node, source);
  if (!creation) return undefined;
  const reading = readings.get(node) ?? read(creation, new Origins(source));
  readings.set(node, reading);
  return reading;
}

function read(creation: Creation, origins: Origins): Reading {
  for (const step of origins.trailOf(creation.handlerNode)) origins.bindArguments(step);
  const trail = origins.trailOf(creation.handlerNode);
  const ends = origins.endsOf(trail);
  const names = trail.filter((node) => !ends.includes(node));
  const trapsOfEnds = ends.map((end) => trapsOf([end, ...names], origins));
  const thing = (node: Node, role: Thing["role"]): Thing => ({
    kind: "thing",
    node: unwrap(node),
    place: origins.placeOf(node),
    trail: origins.trailOf(node),
    role,
    isKeyed: false,
  });
  const subject: Subject = {
    origins,
    target: thing(creation.targetNode, "target"),
    proxy: thing(creation.node, "proxy"),
    takenOver: takenOverBy(creation, origins.source),
  };
  const handlers = ends.flatMap((node, index): Handler[] => {
    const traps = trapsOfEnds[index];
    if (!traps || node.type === AST.Literal) return [];
    const isComplete =
      origins.shapeOf(node).isComplete &&
      !names.some((name) => isFilledUnseen(name, origins.source));
    return [{ node, traps, isComplete, ask: askerOf(subject, traps) }];
  });
  return { ...creation, ...subject, handlers };
}

function trapsOf(trail: readonly Node[], origins: Origins): Handler["traps"] {
  const traps = new Map<string, FunctionNode | undefined>();
  for (const trap of TRAPS) {
    const [value, ...others] = origins.memberOf(trail, trap);
    if (!value) continue;
    const steps = others.length > 0 ? [] : origins.trailOf(value);
    for (const step of steps) origins.bindArguments(step);
    const [fn, ...rest] = origins.endsOf(steps);
    traps.set(trap, fn && isFunction(fn) && rest.length === 0 ? fn : undefined);
  }
  return traps;
}

function askerOf(subject: Subject, traps: Handler["traps"]): Handler["ask"] {
  const outcomes = new Map<string, Outcome | undefined>();
  return (trap, probe) => {
    const fn = traps.get(trap);
    const question = JSON.stringify([trap, probe.key, probe.holder, probe.holds]);
    if (fn && !outcomes.has(question)) outcomes.set(question, tryTrap(subject, trap, fn, probe));
    return outcomes.get(question);
  };
}
