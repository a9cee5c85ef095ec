import type { Use } from "../analysis/index.ts";
import type { Reasons } from "../model/reasons.ts";
import type { Difference } from "./check-uses.ts";
import type { Changed } from "./observations.ts";

type Escapes = Difference["escapes"];

/**
 * A difference that answers every kind of use alike. Spread it, and then answer apart the few kinds
 * that differ. It is for a side effect of a rewrite, such as a method's new `this`.
 */
export function uniformDifference(
  changed: Changed,
  answer: "same" | ((use: Use) => Reasons),
): Difference {
  return {
    ...changed,
    aspects: {
      identity: answer,
      class: answer,
      instances: answer,
      keys: answer,
      has: answer,
      reshaped: answer,
      frozen: answer,
      json: answer,
      printed: answer,
      coerced: answer,
      awaited: answer,
      iterated: answer,
      typeof: answer,
    },
    // The look that reads it has been answered.
    implicit: () => "same",
    member: (use) => (answer === "same" ? answer : answer(use)),
    operations: { invoke: answer, extend: answer, swap: answer },
    escapes: everyEscape(answer),
  };
}

/** The same answer for each way that a value can leave the analysis's sight. */
export function everyEscape(answer: Escapes[keyof Escapes]): Escapes {
  return {
    dependency: answer,
    inherited: answer,
    published: answer,
    mock: answer,
    unread: answer,
    unknown: answer,
  };
}
