// Translates between the slots of a `FunctionModel` and the paths that the analyses follow.
import ts from "typescript";
import { accessedName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import {
  AWAITED,
  ENTRY,
  field,
  isIterated,
  isReadBy,
  ITEM,
  type Path,
  RESULT,
  type Step,
} from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { CONTAINER_TYPES } from "../../platform/built-in-methods.ts";
import type { FunctionModel, Selector, SlotFlow } from "../../platform/function-model.ts";
import { declaringTypeOf, modelNamed, modelOf, operandsOf } from "../program/models.ts";
import { calleesOf } from "./callees.ts";

export interface SlotMatch {
  /** What is left of the path inside the slot. */
  readonly rest: Path;
  /** The step that `"property"` matched. */
  readonly property?: Step | undefined;
}

/** Each way in which `path` can start with the selectors. */
export function matchSelectors(selectors: readonly Selector[], path: Path): SlotMatch[] {
  let matches: SlotMatch[] = [{ rest: path }];
  for (const selector of selectors) {
    matches = matches.flatMap((match) => {
      const property = selector === "property" ? match.rest[0] : match.property;
      return pathsInside(selector, match.rest).map((rest) => ({ rest, property }));
    });
  }
  return matches;
}

function pathsInside(selector: Selector, path: Path): Path[] {
  const [step, ...rest] = path;
  if (selector === "awaited") return [step?.kind === "awaited" ? rest : path];
  if (selector === "flattened") return step && isIterated(step) ? [path, rest] : [path];
  if (!step) return [];
  if (selector === "property") return [rest];
  // A Map yields pairs.
  if (selector === "item" && step.kind === "entry") return [[ITEM, ...rest]];
  if (selector === "item") return isIterated(step) ? [rest] : [];
  if (selector.startsWith(".")) return isReadBy(step, selector.slice(1)) ? [rest] : [];
  return stepFor(selector)?.kind === step.kind ? [rest] : [];
}

const STEPS: Partial<Record<Selector, Step>> = {
  item: ITEM,
  key: ENTRY,
  entry: ENTRY,
  resolved: AWAITED,
  awaited: AWAITED,
  returned: RESULT,
  property: field(undefined),
};

/** `undefined` for a selector that no step of a path stands for. */
export function stepFor(selector: Selector): Step | undefined {
  return selector.startsWith(".") ? field(selector.slice(1)) : STEPS[selector];
}

/** The path through the selectors to what was matched on the other side of a flow. */
export function pathThrough(selectors: readonly Selector[], match: SlotMatch): Path | undefined {
  const steps = selectors.map((one) => (one === "property" && match.property) || stepFor(one));
  return steps.every((step) => step !== undefined) ? [...steps, ...match.rest] : undefined;
}

export function parameterIndexOf(selector: Selector | undefined): number | undefined {
  return selector?.startsWith("param") ? Number(selector.slice("param".length)) : undefined;
}

/**
 * The row for a call whose receiver is known to be a container by `step`. That identifies the
 * method where the receiver's type does not.
 */
export function containerMethodOf(
  call: Invocation,
  step: Step,
  project: Project,
): FunctionModel | undefined {
  const callee = unwrap(call.expression);
  if (!isAccess(callee)) return undefined;
  const types = CONTAINER_TYPES[step.kind] ?? [];
  const declared = declaringTypeOf(callee, project) ?? "";
  const own = modelOf(call, project);
  if (types.includes(declared) || (own && declared.includes(":"))) return own;
  const rows = types.flatMap(
    (type) => modelNamed(`${type}#${accessedName(callee) ?? ""}`, call) ?? [],
  );
  return rows.find(({ flows }) => flows) ?? rows[0];
}

/** The flows into a parameter of `callback`, which `call` is given. Empty if the row has none. */
export function flowsIntoParameter(
  call: Invocation,
  callback: FunctionNode,
  index: number,
  project: Project,
): SlotFlow[] {
  const { calls = [], callsLater = [], flows = [] } = modelOf(call, project) ?? {};
  const given = [...calls, ...callsLater].filter((position) => call.arguments?.[position]);
  const mayBeIt = (argument: ts.Expression) => {
    const { functions, unseen } = calleesOf(argument, project);
    return unseen !== undefined || functions.includes(callback);
  };
  const positions =
    given.length > 1 ? given.filter((one) => operandsOf(call, one).some(mayBeIt)) : given;
  const found = positions.map((position) =>
    flows.filter(([, to]) => to.join() === [position, `param${String(index)}`].join()),
  );
  return found.some(({ length }) => length === 0) ? [] : found.flat();
}

/** Whether the call copies its other arguments' properties onto the first, as `Object.assign` does. */
export function isMerge(call: Invocation, project: Project): boolean {
  const { flows = [] } = modelOf(call, project) ?? {};
  return flows.some((flow) => flow.join() === "1+,property,0,property");
}
