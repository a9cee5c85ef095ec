// What each kind of use sees of a value, and the words for one that would see a difference.
import ts from "typescript";
import {
  builtInName,
  classNamedBy,
  type ClassNode,
  type Escape,
  type Observation,
  type Use,
} from "../analysis/index.ts";
import { keyName } from "../ast/ts/bound-syntax.ts";
import { quoted } from "../ast/ts/tree.ts";
import type { Project } from "../model/project.ts";
import { obstacle, type Obstacle, type ObstacleCode } from "../model/reasons.ts";
import { type Aspect, IMPLICIT_MEMBERS } from "../platform/aspects.ts";

/** A value and what a rewrite does to it, in the words of a `Difference`. */
export interface Changed {
  readonly subject: string;
  readonly change: string;
}

/** Each completes "`the use` ... `the value`". */
const LOOKS: Record<Aspect, readonly [ObstacleCode, string]> = {
  identity: ["identity-observed", "relies on the identity of"],
  class: ["class-observed", "looks at the class of"],
  instances: ["class-observed", "tests for instances of"],
  typeof: ["class-observed", "asks for the type of"],
  printed: ["class-observed", "prints the class and keys of"],
  keys: ["keys-observed", "sees the own keys of"],
  json: ["keys-observed", "sees the own keys of"],
  reshaped: ["keys-observed", "changes the own keys of"],
  frozen: ["keys-observed", "may lock the own keys of"],
  has: ["member-observed", "asks for a member of"],
  coerced: ["member-observed", "makes a primitive of"],
  awaited: ["member-observed", "reads `then` of"],
  iterated: ["member-observed", "iterates over"],
};

function lookOf(use: Exclude<Use, Escape>): readonly [ObstacleCode, string] {
  switch (use.kind) {
    case "observe":
      return LOOKS[use.aspect];
    case "invoke":
      return ["class-observed", "calls"];
    case "extend":
      return ["class-observed", "extends"];
    case "swap":
      return ["order-dependent", "sets the prototype of"];
    default:
      return use.name === undefined
        ? ["computed-member", "picks at run time a member of"]
        : ["member-observed", "uses a member of"];
  }
}

export function noticedBy(use: Exclude<Use, Escape>, { subject, change }: Changed): Obstacle {
  const [code, look] = lookOf(use);
  return obstacle(code, use.node, `${quoted(use.node)} ${look} ${subject}, which ${change}.`);
}

export function noticedImplicitly(name: string, { node }: Observation, changed: Changed): Obstacle {
  const member = `\`${name.replace("@@", "Symbol.")}\``;
  const message = `${quoted(node)} uses ${member} of ${changed.subject} without naming it.`;
  return obstacle("member-observed", node, message);
}

/** The members that the language reads for this look. */
export function implicitMembersOf({ aspect, node }: Observation): readonly string[] {
  const isPlainLoop =
    aspect === "iterated" &&
    !ts.isCallExpression(node) &&
    !(ts.isForOfStatement(node) && node.awaitModifier);
  return isPlainLoop ? ["@@iterator"] : (IMPLICIT_MEMBERS[aspect] ?? []);
}

/** The member that `key in value` asks for. `undefined` if it is computed. */
export function memberAskedFor({ operand }: Observation): string | undefined {
  return operand && keyName(operand);
}

/** Whether a look at the class may answer differently for an object that gains or loses `classes`. */
export function mayTestFor(
  { operand }: Observation,
  classes: Iterable<ClassNode>,
  project: Project,
): boolean {
  const tested = operand && classNamedBy(operand, project);
  if (tested) return [...classes].includes(tested);
  return !operand || builtInName(operand, project) !== "Object";
}

/** For a look that iterates: `Array.from` and `for await` make do with other members if it is missing. */
export function iteratorTriedFirst({ aspect, node }: Observation) {
  if (aspect !== "iterated") return undefined;
  const isAwaited = ts.isForOfStatement(node) && !!node.awaitModifier;
  return {
    name: isAwaited ? "@@asyncIterator" : "@@iterator",
    isRequired: !isAwaited && !ts.isCallExpression(node),
  };
}
