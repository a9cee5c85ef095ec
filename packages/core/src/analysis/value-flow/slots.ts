// Translates between the slots of a `FunctionModel` and the paths that the analyses follow.
import ts from "typescript";
import {
  accessedName,
  declaredName,
  isAccess,
  isInvocation,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import {
  AWAITED,
  EMITTED,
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
import type { FunctionModel, Selector, Slot, SlotFlow } from "../../platform/function-model.ts";
import { declaringTypeOf, modelNamed, modelOf, operandsOf, rowOf } from "../program/models.ts";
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
  if (selector === "evaluated") return [step?.kind === "result" ? rest : path];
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
  emitted: EMITTED,
  returned: RESULT,
  property: field(undefined),
};

/** `undefined` for a selector that no step of a path stands for. */
export function stepFor(selector: Selector): Step | undefined {
  return selector.startsWith(".") ? field(selector.slice(1)) : STEPS[selector];
}

/** The path through the selectors to what was matched on the other side of a flow. */
export function pathThrough(selectors: readonly Selector[], match: SlotMatch): Path | undefined {
  const steps = selectors.map(
    (one) => (one === "property" ? match.property : undefined) ?? stepFor(one),
  );
  return steps.every((step) => step !== undefined) ? [...steps, ...match.rest] : undefined;
}

const PARAMETERS: readonly (Selector | undefined)[] = ["param0", "param1", "param2", "param3"];

export function parameterIndexOf(selector: Selector | undefined): number | undefined {
  const index = PARAMETERS.indexOf(selector);
  return index < 0 ? undefined : index;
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

/** The slots of a parameter of `callback`, one for each argument of `call` that may be it. */
export function parameterSlotsOf(
  call: Invocation,
  callback: FunctionNode,
  index: number,
  project: Project,
): Slot[] {
  const { calls = [], callsLater = [] } = modelOf(call, project) ?? {};
  const given = [...calls, ...callsLater].filter((position) => call.arguments?.[position]);
  const mayBeIt = (argument: ts.Expression) => {
    const { functions, unseen } = calleesOf(argument, project);
    return unseen !== undefined || functions.includes(callback);
  };
  const positions =
    given.length > 1 ? given.filter((one) => operandsOf(call, one).some(mayBeIt)) : given;
  return positions.flatMap((position) => {
    const selector = PARAMETERS[index];
    return selector ? [[position, selector] as const] : [];
  });
}

/** The flows into each of the slots. Empty if the row has none for one of them. */
export function flowsInto(slots: readonly Slot[], { flows = [] }: FunctionModel): SlotFlow[] {
  const found = slots.map((slot) => flows.filter(([, to]) => to.join() === slot.join()));
  return found.some(({ length }) => length === 0) ? [] : found.flat();
}

/**
 * The flows out of a parameter of the function at `slot`, with that part of their source removed.
 * Such a function is supplied by the call, as `resolve` is by `new Promise`.
 */
export function flowsFromFunctionAt(slot: Slot, { flows = [] }: FunctionModel) {
  return flows.flatMap(([from, to]) => {
    const inside = parameterSlotIn(slot, from);
    return inside ? [[inside, to] as const] : [];
  });
}

/** `slot` as the function at `outer` sees it, if it is in one of that function's parameters. */
export function parameterSlotIn(outer: Slot, slot: Slot): Slot | undefined {
  const [, ...selectors] = slot;
  const [next, ...inner] = selectors.slice(outer.length - 1);
  const index = parameterIndexOf(next);
  const isThere = index !== undefined && outer.every((part, depth) => part === slot[depth]);
  return isThere ? [index, ...inner] : undefined;
}

/** The slot of a call's result that is at `path`, if that leads through named properties only. */
export function resultSlotAt(path: Path): Slot | undefined {
  const names = path.flatMap((step) => (step.kind === "field" ? (step.name ?? []) : []));
  return names.length === path.length
    ? ["result", ...names.map((name) => `.${name}` as const)]
    : undefined;
}

/** The step from what a pattern destructures to one of its elements. */
export function stepToElement(element: ts.BindingElement, project: Project): Step {
  const { parent: pattern, propertyName, name } = element;
  if (ts.isObjectBindingPattern(pattern)) return field(declaredName(propertyName ?? name));
  const value = ts.isVariableDeclaration(pattern.parent) && pattern.parent.initializer;
  return value && isTuple(value, project) ? field(String(pattern.elements.indexOf(element))) : ITEM;
}

/** By its type, or where that is missing by the row of the call that returns it. */
function isTuple(value: ts.Expression, project: Project): boolean {
  const { flows = [] } = (isInvocation(value) ? rowOf(value, project) : undefined) ?? {};
  return (
    flows.some(([, to]) => to.join() === "result,.0") ||
    project.checker.isTupleType(project.checker.getTypeAtLocation(value))
  );
}

/** Whether the call copies its other arguments' properties onto the first, as `Object.assign` does. */
export function isMerge(call: Invocation, project: Project): boolean {
  const { flows = [] } = modelOf(call, project) ?? {};
  return flows.some((flow) => flow.join() === "1+,property,0,property");
}
