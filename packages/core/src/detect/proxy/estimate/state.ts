// A trap estimate is an abstract interpretation of one trap for one key. It uses no types and
// guesses from names, so it is fit for a warning. A rewrite relies on analysis/traps instead.
import type { ScopeVariable } from "../../../ast/estree/scopes.ts";
import { type ESFunction, type Node, skipWrappers } from "../../../ast/estree/tree.ts";
import type { LocalOrigins } from "../origins/origins.ts";
import {
  type AbstractKey,
  type AbstractMember,
  type AbstractObject,
  type AbstractValue,
  isExact,
  union,
  type ValueSet,
} from "./values.ts";

/** An `undeclared` name is no number, and is in no list. It may have any prefix. */
export type ProbeKey =
  { readonly kind: "undeclared" } | { readonly kind: "name" | "symbol"; readonly name: string };

/** The input of an estimate: a key, and which object has it. */
export interface Probe {
  readonly key: ProbeKey;
  /** The store that has the key. Any other has it only where the file shows so. */
  readonly holder?: string;
  /** What the holder has under the key. */
  readonly holds?: "method" | "data";
}

/** A value that the trap returns. For a function, also what it goes on to use. */
export interface EstimatedResult {
  readonly value: AbstractValue;
  readonly members: readonly AbstractMember[];
  readonly calls: readonly MemberCall[];
}

export interface MemberCall {
  readonly member: AbstractMember;
  readonly self: ValueSet;
}

/** An operation on the trap's own Proxy. */
export interface Reentry {
  readonly node: Node;
  /** The expression that is the Proxy. */
  readonly proxy: Node;
  readonly trap: string;
  readonly key: ProbeKey;
  /** Whether the trap may have changed anything on its way here. */
  readonly followsEffect: boolean;
}

/** Names a place where keys are kept. `target.get(key)` and `target[key]` look in different ones. */
export function storeOf(
  owner: AbstractObject,
  key: AbstractKey,
  via: AbstractMember["via"],
): string {
  const isBeside = owner.role === "target" && (via === "lookup" || !isExact(key));
  return isBeside ? `${owner.place}~` : owner.place;
}

export class TrapSummary {
  readonly results: EstimatedResult[] = [];
  /** The stores in which the key was looked for. */
  readonly asked = new Set<string>();
  /** The stores that were written under the key. */
  readonly written = new Set<string>();
  /** The literals that the key was compared with. */
  readonly compared = new Set<string>();
  /** The other keys, most often symbols, that it was compared with. */
  readonly comparedNodes: Node[] = [];
  /** Calls of unseen functions that were given the key. */
  readonly keyedCalls: Node[] = [];
  /** Where a symbol is joined to a string. */
  readonly joins: Node[] = [];
  /** The operations on its own Proxy that the trap always performs. */
  readonly reentries: Reentry[] = [];
  /** Whether the trap checked that its target has the key. */
  testsTarget = false;
  /** Whether it branched on a test of the key that cannot be seen into. */
  mayFilterKey = false;
  /** Whether it compared the key with the very name that it was asked for. */
  matchesKeyByName = false;
}

/** What holds on the way to one point in the trap. */
export interface PathState {
  /** The values of variables, and of stores that were written under the key. */
  readonly known: Map<ScopeVariable | string, ValueSet>;
  /** Whether a test that could go either way leads here. */
  isOptional: boolean;
}

/** One call of a function. */
export interface CallFrame {
  readonly fn: ESFunction;
  readonly self: ValueSet | undefined;
  readonly args: readonly ValueSet[];
  readonly returns: { readonly values: ValueSet; readonly path: PathState }[];
}

export interface ProxyContext {
  readonly origins: LocalOrigins;
  readonly target: AbstractObject;
  readonly proxy: AbstractObject;
  /** A variable that holds the Proxy by the time a trap runs, whatever it held before. */
  readonly rebound: ScopeVariable | undefined;
}

/** Thrown when a trap is too large to estimate. It is then not reported. */
export class BudgetExceeded extends Error {}

export class TrapEstimate {
  readonly subject: ProxyContext;
  readonly probe: Probe;
  readonly summary = new TrapSummary();
  readonly frames: CallFrame[] = [];
  /** The paths that left each enclosing loop or `switch`. */
  readonly breaks: PathState[][] = [];
  /** None after a `return` or a `throw`. */
  path: PathState | undefined = { known: new Map(), isOptional: false };
  /** Set while the function that the trap returned is interpreted. */
  deferred: { readonly members: AbstractMember[]; readonly calls: MemberCall[] } | undefined;
  hasEffects = false;
  catching = 0;
  steps = 0;
  depth = 0;

  constructor(subject: ProxyContext, probe: Probe) {
    this.subject = subject;
    this.probe = probe;
  }

  object(
    expression: Node,
    traits: Partial<Omit<AbstractObject, "kind" | "node">> = {},
  ): AbstractObject {
    const { origins, target, proxy } = this.subject;
    const node = skipWrappers(expression);
    // Running `new Proxy` again makes another Proxy.
    const place = traits.place ?? (node === proxy.node ? `${proxy.place}'` : origins.placeOf(node));
    if (place === proxy.place) return { ...proxy, node };
    if (place === target.place && !traits.isKeyed) return target;
    const trail = traits.trail ?? origins.trailOf(node);
    return { kind: "object", node, role: "other", isKeyed: false, ...traits, place, trail };
  }

  /** Whether this point is reachable. A method, so that TypeScript does not narrow `path`. */
  isAlive(): boolean {
    return this.path !== undefined;
  }

  /** Runs each branch from the same state, and joins the states that they end in. */
  either(ways: readonly (() => ValueSet)[]): ValueSet {
    const start = this.path;
    if (!start) return [];
    if (ways.length === 1) return ways.flatMap((way) => way());
    const ends: (PathState | undefined)[] = [];
    const results = ways.map((way) => {
      this.path = { known: new Map(start.known), isOptional: true };
      const values = way();
      ends.push(this.path);
      return this.isAlive() ? values : [];
    });
    this.join(ends);
    if (this.path && ends.every(Boolean)) this.path.isOptional = start.isOptional;
    return union(...results);
  }

  join(paths: readonly (PathState | undefined)[]): void {
    const live = paths.filter((path) => path !== undefined);
    const known: PathState["known"] = new Map();
    for (const [name, values] of live.flatMap((path) => [...path.known])) {
      const others = known.get(name);
      known.set(name, others && others !== values ? union(others, values) : values);
    }
    this.steps += known.size;
    const isOptional = live.some((path) => path.isOptional);
    this.path = live.length > 0 ? { known, isOptional } : undefined;
  }

  /** Notes an operation on each of `objects` that is the trap's own Proxy. */
  operate(node: Node, objects: ValueSet, trap: string, key: ProbeKey | undefined): void {
    if (!this.path || !key || this.deferred || this.catching > 0) return;
    const [proxy, ...others] = objects;
    if (proxy?.kind !== "object" || proxy.role !== "proxy" || others.length > 0) return;
    // A read that has changed nothing takes the same branches when it is repeated.
    const repeats = trap === "get" && !this.hasEffects && !this.summary.mayFilterKey;
    if (this.path.isOptional && !repeats) return;
    const followsEffect = this.hasEffects;
    this.summary.reentries.push({ node, proxy: proxy.node, trap, key, followsEffect });
  }
}
