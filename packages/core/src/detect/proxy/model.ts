// The one model of a Proxy that all of its rules share: its handlers, and what their traps do.
import type { ParsedSource } from "../../ast/estree/scopes.ts";
import {
  AST,
  type ESFunction,
  isESFunction,
  type Node,
  skipWrappers,
} from "../../ast/estree/tree.ts";
import { HANDLER_TRAPS } from "../../platform/proxies.ts";
import type { Check, Finding } from "../finding.ts";
import { type Creation, creationAt, variableReboundTo } from "./creation.ts";
import { estimateTrap } from "./estimate/estimate-trap.ts";
import type { Probe, ProxyContext, TrapSummary } from "./estimate/state.ts";
import type { AbstractObject } from "./estimate/values.ts";
import { LocalOrigins } from "./origins/origins.ts";
import { isFilledUnseen } from "./origins/shapes.ts";

export interface ProxyModel extends Creation, ProxyContext {
  /** More than one where the code picks among several. */
  readonly handlers: readonly HandlerModel[];
}

export interface HandlerModel {
  /** The literal, `new` expression or other origin. */
  readonly node: Node;
  /** Each trap that it has, with its function where that can be seen. */
  readonly traps: ReadonlyMap<string, ESFunction | undefined>;
  /** Whether it is known to have no other traps. */
  readonly isComplete: boolean;
  /** None if the trap is missing, unseen or too large. */
  estimate(trap: string, probe: Probe): TrapSummary | undefined;
}

export interface HandlerFinding<Id extends string> extends Finding<Id> {
  /** Which of `then` and `toJSON` the trap makes a function for. */
  readonly invented?: readonly string[];
}

export interface ProxyFinding<Id extends string = string> extends HandlerFinding<Id> {
  readonly proxy: ProxyModel;
}

/** `Proxy` followed by another word is prose in a comment or string. */
const PROXY_PREFILTER = /Proxy\b(?<!\wProxy)(?! (?!as\b|satisfies\b)[a-z])/;

/** A check that judges each handler of each Proxy, until one of them has findings. */
export function proxyCheck<Id extends string>(
  about: Pick<Check<ProxyFinding<Id>>, "rule" | "messages" | "typed">,
  judge: (
    handler: HandlerModel,
    proxy: ProxyModel,
    source: ParsedSource,
  ) => readonly HandlerFinding<Id>[],
): Check<ProxyFinding<Id>> {
  return {
    ...about,
    prefilter: PROXY_PREFILTER,
    on: [AST.NewExpression, AST.CallExpression],
    judge(node, source) {
      const proxy = modelAt(node, source);
      if (!proxy) return [];
      for (const handler of proxy.handlers) {
        const findings = judge(handler, proxy, source);
        if (findings.length > 0) return findings.map((found) => ({ ...found, proxy }));
      }
      return [];
    },
  };
}

/** The first rule to ask makes the model, so its `source` may have no types. */
const models = new WeakMap<Node, ProxyModel>();

function modelAt(node: Node, source: ParsedSource): ProxyModel | undefined {
  const creation = creationAt(node, source);
  if (!creation) return undefined;
  const model = models.get(node) ?? buildModel(creation, new LocalOrigins(source));
  models.set(node, model);
  return model;
}

function buildModel(creation: Creation, origins: LocalOrigins): ProxyModel {
  for (const step of origins.trailOf(creation.handlerNode)) origins.bindArguments(step);
  const trail = origins.trailOf(creation.handlerNode);
  const ends = origins.endsOf(trail);
  const names = trail.filter((node) => !ends.includes(node));
  const trapsOfEnds = ends.map((end) => trapsOf([end, ...names], origins));
  const object = (node: Node, role: AbstractObject["role"]): AbstractObject => ({
    kind: "object",
    node: skipWrappers(node),
    place: origins.placeOf(node),
    trail: origins.trailOf(node),
    role,
    isKeyed: false,
  });
  const subject: ProxyContext = {
    origins,
    target: object(creation.targetNode, "target"),
    proxy: object(creation.node, "proxy"),
    rebound: variableReboundTo(creation, origins.source),
  };
  const handlers = ends.flatMap((node, index): HandlerModel[] => {
    const traps = trapsOfEnds[index];
    if (!traps || node.type === AST.Literal) return [];
    const isComplete =
      origins.shapeOf(node).isComplete &&
      !names.some((name) => isFilledUnseen(name, origins.source));
    return [{ node, traps, isComplete, estimate: estimatorOf(subject, traps) }];
  });
  return { ...creation, ...subject, handlers };
}

function trapsOf(trail: readonly Node[], origins: LocalOrigins): HandlerModel["traps"] {
  const traps = new Map<string, ESFunction | undefined>();
  for (const trap of HANDLER_TRAPS) {
    const [value, ...others] = origins.memberOf(trail, trap);
    if (!value) continue;
    const steps = others.length > 0 ? [] : origins.trailOf(value);
    for (const step of steps) origins.bindArguments(step);
    const [fn, ...rest] = origins.endsOf(steps);
    traps.set(trap, fn && isESFunction(fn) && rest.length === 0 ? fn : undefined);
  }
  return traps;
}

function estimatorOf(
  subject: ProxyContext,
  traps: HandlerModel["traps"],
): HandlerModel["estimate"] {
  const summaries = new Map<string, TrapSummary | undefined>();
  return (trap, probe) => {
    const fn = traps.get(trap);
    const question = JSON.stringify([trap, probe.key, probe.holder, probe.holds]);
    if (fn && !summaries.has(question))
      summaries.set(question, estimateTrap(subject, trap, fn, probe));
    return summaries.get(question);
  };
}
