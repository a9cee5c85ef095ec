// Recognises a trap that answers from its own target, and with one fallback where that has nothing.
import type ts from "typescript";
import { pathsOf, type TrapPath } from "./paths.ts";
import type { Proxied } from "./proxied.ts";

export interface Fallback {
  /** The test by which the target's own answer counts. */
  readonly test: "in" | "own" | "nullish" | "undefined" | "truthy";
  readonly value: ts.Expression;
  /** The fallback is put into the target, too. */
  readonly isStored: boolean;
}

/** `name` is `undefined` for any name that the trap does not test for. */
export function fallbackOf({ get, project }: Proxied, name?: string): Fallback | undefined {
  const [first, second, third] = pathsOf(get, "get", { key: name }, project);
  const [guess, other] = first?.run.guesses.values() ?? [];
  if (!first || !second || third || !guess || other || second.run.guesses.size > 1)
    return undefined;
  const { test } = guess;
  if (test.kind === "other" || test.kind === "callable" || test.owner.kind !== "target")
    return undefined;
  const isAbsence = test.kind === "nullish" || test.kind === "undefined";
  const [present, absent] = isAbsence ? [second, first] : [first, second];
  const isOwnMember = ({ end }: TrapPath) =>
    end.kind === "member" && end.owner.kind === "target" && !end.isBound;
  const effectsOf = ({ run }: TrapPath) =>
    run.steps.filter(({ kind }) => kind !== "read" && kind !== "declare");
  if (!isOwnMember(present) || effectsOf(present).length > 0) return undefined;

  const [store, another] = absent.run.steps.filter((step) => step.kind === "store");
  const value = store?.value ?? absent.end;
  if (
    another ||
    (value.kind !== "object" && value.kind !== "function") ||
    absent.run.dependsOnKey(value.node)
  )
    return undefined;
  const isAll = effectsOf(absent).every(
    (step) => step === store || (step.kind === "effect" && step.node === value.node),
  );
  const isReturned =
    absent.end === value || (store?.owner.kind === "target" && isOwnMember(absent));
  return isAll && isReturned && store?.owner.kind !== "object"
    ? { test: test.kind, value: value.node, isStored: !!store }
    : undefined;
}
