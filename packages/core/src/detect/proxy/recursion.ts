import { type Node, textOf } from "../../ast/estree/tree.ts";
import { codeSpan } from "../../model/wording.ts";
import type { Finding } from "../finding.ts";
import type { Probe, ProbeKey, Reentry } from "./estimate/state.ts";
import { type HandlerModel, proxyCheck, type ProxyModel } from "./model.ts";
import { useTarget } from "./repairs.ts";
import { UNDECLARED } from "./undeclared-keys.ts";

const messages = {
  recurses: `{{access}} goes through the Proxy itself, so the \`{{trap}}\` trap runs again and again until the stack overflows. Use the target instead of {{proxy}}.`,
  useTarget: `Use the target, {{target}}.`,
};

/** How many of the names that a trap compares its key with are probed. */
const MOST_NAMES = 32;
const LONGEST_CYCLE = 6;

/** A handler that two Proxies share is reported for the first. */
const reportedFor = new WeakMap<Node, ProxyModel>();

export const recursiveTrap = proxyCheck(
  { rule: "no-recursive-trap", messages },
  (handler, proxy) => {
    const endless = new Map<Node, Reentry>();
    const search = new Search(handler, proxy);
    for (const trap of handler.traps.keys()) {
      const names = [...(handler.estimate(trap, { key: UNDECLARED })?.compared ?? [])];
      const named = names.slice(0, MOST_NAMES).map((name): ProbeKey => ({ kind: "name", name }));
      for (const probe of [UNDECLARED, ...named].flatMap((key) => search.probesFor(key))) {
        for (const reentry of search.cyclesFrom(trap, probe)) endless.set(reentry.node, reentry);
      }
    }
    return [...endless.values()].flatMap((reentry) => {
      if (!reportedFor.has(reentry.node)) reportedFor.set(reentry.node, proxy);
      return reportedFor.get(reentry.node) === proxy ? [describe(reentry, handler, proxy)] : [];
    });
  },
);

/** Follows a trap's operations on its own Proxy, from probe to probe. */
class Search {
  readonly #handler: HandlerModel;
  readonly #proxy: ProxyModel;
  #budget = 2000;

  constructor(handler: HandlerModel, proxy: ProxyModel) {
    this.#handler = handler;
    this.#proxy = proxy;
  }

  /** The target may lack the key, or have it. */
  probesFor(key: ProbeKey): Probe[] {
    return [{ key }, { key, holder: this.#proxy.target.place }];
  }

  /** The operations that are sure to repeat for ever, once the trap is asked this. */
  cyclesFrom(trap: string, probe: Probe, trail: readonly Visit[] = []): Reentry[] {
    const question = JSON.stringify([trap, probe]);
    const earlier = trail.findIndex((visit) => visit.question === question);
    if (earlier >= 0) return trail.slice(earlier).map(({ reentry }) => reentry);
    this.#budget -= 1;
    if (trail.length > LONGEST_CYCLE || this.#budget < 0) return [];
    return (this.#handler.estimate(trap, probe)?.reentries ?? []).flatMap((reentry) => {
      const cycles = this.#nextProbes(reentry, probe).map((next) =>
        this.cyclesFrom(reentry.trap, next, [...trail, { question, reentry }]),
      );
      return cycles.every((cycle) => cycle.length > 0) ? cycles.flat() : [];
    });
  }

  #nextProbes({ key, followsEffect }: Reentry, probe: Probe): Probe[] {
    if (followsEffect) return this.probesFor(key);
    if (JSON.stringify(key) === JSON.stringify(probe.key)) return [probe];
    // A literal shows which names it has.
    const { origins, target } = this.#proxy;
    const isSpelledOut = origins
      .endsOf(target.trail)
      .every((end) => origins.shapeOf(end).isComplete);
    return isSpelledOut ? [{ key }] : this.probesFor(key);
  }
}

interface Visit {
  readonly question: string;
  readonly reentry: Reentry;
}

function describe(
  reentry: Reentry,
  handler: HandlerModel,
  proxy: ProxyModel,
): Finding<keyof typeof messages> {
  const { source } = proxy.origins;
  const { node, trap } = reentry;
  return {
    range: node.range,
    messageId: "recurses",
    data: {
      access: codeSpan(textOf(node, source)),
      trap,
      proxy: codeSpan(textOf(reentry.proxy, source)),
    },
    suggest() {
      const repair = useTarget(reentry, handler, proxy);
      if (!repair) return [];
      return [
        { messageId: "useTarget", data: { target: codeSpan(repair.name) }, edits: repair.edits },
      ];
    },
  };
}
