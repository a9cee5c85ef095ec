import type { ESFunction } from "../../../ast/estree/tree.ts";
import { capturedBy } from "./bindings.ts";
import {
  BudgetExceeded,
  type EstimatedResult,
  type PathState,
  type Probe,
  type ProxyContext,
  TrapEstimate,
  type TrapSummary,
} from "./state.ts";
import { enter } from "./statements.ts";
import type { AbstractValue, ValueSet } from "./values.ts";

/** What a trap does for the probe's key, or `undefined` if it is too large to estimate. */
export function estimateTrap(
  subject: ProxyContext,
  trap: string,
  fn: ESFunction,
  probe: Probe,
): TrapSummary | undefined {
  const estimate = new TrapEstimate(subject, probe);
  try {
    for (const { values, path } of enter(estimate, fn, argumentsOf(estimate, trap, fn))) {
      estimate.summary.results.push(...values.map((value) => trapResultOf(estimate, value, path)));
    }
  } catch (error) {
    if (error instanceof BudgetExceeded) return undefined;
    throw error;
  }
  return estimate.summary;
}

function argumentsOf(estimate: TrapEstimate, trap: string, fn: ESFunction): ValueSet[] {
  const { target, proxy } = estimate.subject;
  const probed = estimate.probe.key;
  const text = probed.kind === "name" ? probed.name : undefined;
  const key: AbstractValue = { kind: "key", form: "raw", text };
  const other = estimate.object(fn, { place: "argument", trail: [] });
  switch (trap) {
    case "get":
      return [[target], [key], [proxy]];
    case "set":
      return [[target], [key], [other], [proxy]];
    case "has":
    case "deleteProperty":
    case "defineProperty":
    case "getOwnPropertyDescriptor":
      return [[target], [key], [other]];
    default:
      return [[target], [other], [other]];
  }
}

/** A function that the trap returns is interpreted too, as if it were called on the Proxy. */
function trapResultOf(
  estimate: TrapEstimate,
  value: AbstractValue,
  path: PathState,
): EstimatedResult {
  if (value.kind !== "closure") {
    return { value, members: value.kind === "member" ? [value] : [], calls: [] };
  }
  estimate.path = { ...path, known: new Map(path.known) };
  const members = capturedBy(estimate, value.node).filter((captured) => captured.kind === "member");
  estimate.deferred = { members, calls: [] };
  enter(estimate, value.node, [], [estimate.subject.proxy]);
  return { value, ...estimate.deferred };
}
