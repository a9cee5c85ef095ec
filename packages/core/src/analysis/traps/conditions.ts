// Whether a value in a trap is truthy, nullish, or equal to another.
import { keyName } from "../../ast/ts/bound-syntax.ts";
import type { Run, TrapValue } from "./run.ts";

export function isTruthy(value: TrapValue, run: Run): boolean {
  const constant = run.constantIn(value);
  if (constant) return constant.kind !== "primitive" || Boolean(constant.value);
  if (value.kind === "member")
    return value.isBound || run.decide({ kind: "truthy", owner: value.owner });
  if (value.kind === "written") return run.decide({ kind: "other", node: run.trap });
  const isUnknown = value.kind === "object" || value.kind === "other";
  return !isUnknown || run.decide({ kind: "other", node: value.node });
}

export function isNullishValue(value: TrapValue, run: Run): boolean {
  const constant = run.constantIn(value);
  if (constant) return constant.kind === "primitive" && (constant.value ?? null) === null;
  if (value.kind === "member")
    return !value.isBound && run.decide({ kind: "nullish", owner: value.owner });
  if (value.kind === "written") return run.decide({ kind: "other", node: run.trap.parent });
  const isUnknown = value.kind === "object" || value.kind === "other";
  return isUnknown && run.decide({ kind: "other", node: value.node.parent });
}

/** `signs` is 2 for `==` and 3 for `===`. `undefined` where the comparison is not understood. */
export function equals(a: TrapValue, b: TrapValue, signs: number, run: Run): boolean | undefined {
  return compare(a, b, signs === 2, run) ?? compare(b, a, signs === 2, run);
}

function compare(
  value: TrapValue,
  other: TrapValue,
  isLoose: boolean,
  run: Run,
): boolean | undefined {
  const symbol = other.kind === "object" ? keyName(other.node) : undefined;
  if (symbol?.startsWith("@@") && run.isKey(value)) {
    run.comparedKeys.add(symbol);
    return value.kind === "key" && value.symbol === symbol;
  }
  const constant = run.constantIn(other);
  if (constant?.kind !== "primitive") return undefined;
  const expected = constant.value;
  const own = run.constantIn(value);
  if (run.isKey(value)) run.comparedKeys.add(expected);
  if (own?.kind === "primitive")
    return isLoose && typeof own.value !== typeof expected ? undefined : own.value === expected;
  if (value.kind === "key") return false;

  if (value.kind === "member" && !value.isBound) {
    const { owner } = value;
    if (isLoose && (expected ?? null) === null) return run.decide({ kind: "nullish", owner });
    return expected === undefined ? run.decide({ kind: "undefined", owner }) : undefined;
  }
  if (value.kind !== "type" || value.of.kind !== "member" || value.of.isBound) return undefined;
  const { owner } = value.of;
  if (expected === "function") return run.decide({ kind: "callable", owner });
  return expected === "undefined" ? run.decide({ kind: "undefined", owner }) : undefined;
}
