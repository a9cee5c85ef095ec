import type { FunctionNode } from "../../../ast/estree/tree.ts";
import { capturedBy } from "./bindings.ts";
import { enter } from "./statements.ts";
import {
  type Answer,
  GaveUp,
  type Outcome,
  type Path,
  type Probe,
  type Subject,
  Trial,
} from "./trial.ts";
import type { Value, Values } from "./values.ts";

/** What a trap does when it is asked the probe's question, unless it is too large to tell. */
export function tryTrap(
  subject: Subject,
  trap: string,
  fn: FunctionNode,
  probe: Probe,
): Outcome | undefined {
  const trial = new Trial(subject, probe);
  try {
    for (const { values, path } of enter(trial, fn, argumentsOf(trial, trap, fn))) {
      trial.outcome.answers.push(...values.map((value) => answerOf(trial, value, path)));
    }
  } catch (error) {
    if (error instanceof GaveUp) return undefined;
    throw error;
  }
  return trial.outcome;
}

function argumentsOf(trial: Trial, trap: string, fn: FunctionNode): Values[] {
  const { target, proxy } = trial.subject;
  const probed = trial.probe.key;
  const text = probed.kind === "name" ? probed.name : undefined;
  const key: Value = { kind: "key", form: "raw", text };
  const other = trial.thing(fn, { place: "argument", trail: [] });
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

/** A function that the trap returns is tried too, as if it were called on the Proxy. */
function answerOf(trial: Trial, value: Value, path: Path): Answer {
  if (value.kind !== "closure") {
    return { value, members: value.kind === "member" ? [value] : [], calls: [] };
  }
  trial.path = { ...path, known: new Map(path.known) };
  const members = capturedBy(trial, value.node).filter((captured) => captured.kind === "member");
  trial.later = { members, calls: [] };
  enter(trial, value.node, [], [trial.subject.proxy]);
  return { value, ...trial.later };
}
