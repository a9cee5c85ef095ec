// The one place that decides who would notice a rewrite. A recipe only says what it changes.
import {
  type Escape,
  type Extend,
  type Flow,
  type Invoke,
  isMemberUse,
  type MemberUse,
  type Observation,
  type SwapUse,
  type Use,
} from "../analysis/index.ts";
import { quoted } from "../ast/ts/tree.ts";
import {
  isObstacle,
  obstacle,
  type Obstacle,
  type Reason,
  type Reasons,
  reasonsOf,
} from "../model/reasons.ts";
import type { Aspect } from "../platform/aspects.ts";
import { applyPolicy, type EscapePolicy } from "./escapes.ts";
import { implicitMembersOf, noticedBy, noticedImplicitly } from "./observations.ts";

/** `"differs"` gets the obstacle that fits the use. Reasons of the recipe's own say it better. */
export type Comparison = "same" | "differs" | Reasons;

type Answered<Question> = "same" | "differs" | ((use: Question) => Comparison);

/** How a value is another after a rewrite. Every part must be answered. */
export interface Difference {
  /** The value as messages call it, such as "`cube`". */
  readonly subject: string;
  /** What happens to it. Completes "It ...", as in "becomes an adapter". */
  readonly change: string;
  /** What a look at the value sees, apart from the members that the look reads. */
  readonly aspects: Readonly<Record<Aspect, Answered<Observation>>>;
  /** A member that the language reads on its own for a look: `toJSON`, `then`, `@@iterator`. */
  implicit(name: string, use: Observation): Comparison;
  /** A member that the code reads, calls or writes. Its `name` is `undefined` if it is computed. */
  member(use: MemberUse): Comparison;
  /** Whether a use that is outside the value's flow, and so stays as it is written, would break. */
  needsEdit?(use: MemberUse): boolean;
  /** The value is called, is a class's base, or has its prototype set. */
  readonly operations: {
    readonly invoke: Answered<Invoke>;
    readonly extend: Answered<Extend>;
    readonly swap: Answered<SwapUse>;
  };
  /** Whether code that cannot be read may mind. */
  readonly escapes: Readonly<
    Record<Escape["to"], EscapePolicy | ((use: Escape) => EscapePolicy | Reasons)>
  >;
}

/** Every use that would notice the difference, in the order of the flow. */
export function checkUses({ uses }: Pick<Flow, "uses">, difference: Difference): Reason[] {
  return uses.flatMap((use) => checkUse(use, difference));
}

function checkUse(use: Use, difference: Difference): Reason[] {
  const judge = <Question extends Exclude<Use, Escape>>(
    answer: Answered<Question>,
    one: Question,
  ) =>
    reasonsIn(typeof answer === "function" ? answer(one) : answer, () =>
      noticedBy(one, difference),
    );
  switch (use.kind) {
    case "escape": {
      const answer = difference.escapes[use.to];
      const policy = typeof answer === "function" ? answer(use) : answer;
      const reasons = reasonsOf(
        typeof policy === "string" ? applyPolicy(policy, use, difference) : policy,
      );
      const isAssumed = reasons.some(({ kind }) => kind === "assumption");
      return isAssumed && use.to === "dependency"
        ? [...reasons, ...checkReturn(use, difference)]
        : reasons;
    }
    case "observe":
      return [
        ...implicitMembersOf(use).flatMap((name) =>
          reasonsIn(difference.implicit(name, use), () => noticedImplicitly(name, use, difference)),
        ),
        ...judge(difference.aspects[use.aspect], use),
      ];
    case "invoke":
      return judge(difference.operations.invoke, use);
    case "extend":
      return judge(difference.operations.extend, use);
    case "swap":
      return judge(difference.operations.swap, use);
    default:
      return judge((one: MemberUse) => difference.member(one), use);
  }
}

/** An assumption about a dependency says nothing of the project's own code, which may get the value back. */
function checkReturn({ usesOnReturn, how }: Escape, difference: Difference): Obstacle[] {
  return (usesOnReturn?.() ?? [])
    .filter((use) =>
      isMemberUse(use) && difference.needsEdit?.(use)
        ? true
        : checkUse(use, difference).some(isObstacle),
    )
    .map(({ node }) =>
      obstacle(
        "escapes",
        node,
        `${difference.subject} ${how}, and may come back to ${quoted(node)}.`,
      ),
    );
}

function reasonsIn(comparison: Comparison, noticed: () => Obstacle): Reason[] {
  if (comparison === "same") return [];
  return comparison === "differs" ? [noticed()] : reasonsOf(comparison);
}
