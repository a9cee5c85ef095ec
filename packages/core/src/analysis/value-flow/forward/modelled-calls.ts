// Follows a value through a call that a row of `platform/` describes.
import ts from "typescript";
import {
  callOf,
  isAccess,
  isFunction,
  isInvocation,
  parametersOf,
  unwrap,
} from "../../../ast/ts/bound-syntax.ts";
import type { Access, Invocation } from "../../../ast/ts/expressions.ts";
import { quoted } from "../../../ast/ts/tree.ts";
import { isIterated, ITEM, type Path, type Step } from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { IMPLICIT_MEMBERS } from "../../../platform/aspects.ts";
import { CONTAINER_TYPES } from "../../../platform/built-in-methods.ts";
import {
  coversPosition,
  type FunctionModel,
  type Slot,
  type SlotObservation,
  slotsOf,
} from "../../../platform/function-model.ts";
import { externalName } from "../../program/external-names.ts";
import { declaringTypeOf, isContainerMember, modelOf, operandsOf } from "../../program/models.ts";
import { callersOf } from "../callers.ts";
import type { Outside } from "../origin.ts";
import { originsOf } from "../origins.ts";
import {
  containerMethodOf,
  flowsFromFunctionAt,
  matchSelectors,
  parameterIndexOf,
  parameterSlotsOf,
  pathThrough,
  resultSlotAt,
  type SlotMatch,
} from "../slots.ts";
import type { Walker } from "../walker.ts";
import { followParameter } from "./calls.ts";
import { followInto } from "./stores.ts";

/** The receiver of `access` holds the value at `path`. */
export function followModelledReceiver(walker: Walker, access: Access, path: Path): void {
  const { project } = walker;
  const call = callOf(access);
  if (!call) return;
  const [step] = path;
  const isHeld = step && step.kind in CONTAINER_TYPES;
  const model = isHeld ? containerMethodOf(call, step, project) : modelOf(call, project);
  // list[0] = value; list.reverse(): from here on it may be at any index.
  if (model?.reorders && step?.kind === "field" && isIterated(step))
    followInto(walker, access.expression, [ITEM, ...path.slice(1)]);
  if (model && followOperand(walker, call, model, "this", path)) return;
  if (isHeld || (step && isIterated(step) && isContainerMember(access, project)))
    walker.escape(call, "unknown", `is used in ${quoted(access)}`, path);
}

/** The operand at `position` holds the value at `path`. False if the row does not say enough. */
export function followOperand(
  walker: Walker,
  call: Invocation,
  model: FunctionModel,
  position: number | "this",
  path: Path,
): boolean {
  const { flows = [], observes = [], calls = [], callsLater = [], setsPrototype } = model;
  const isHere = (operand: Slot[0]) => coversPosition(operand, position);
  const isValue = path.length === 0;
  if (model.escapes?.some(isHere)) return false;
  if (setsPrototype?.to === position) {
    // An object holds whatever its prototype does.
    if (!isValue) deliver(walker, call, [setsPrototype.of], { rest: path });
    return !isValue;
  }

  const slots = slotsOf(model).filter(([base]) => isHere(base));
  const isSwapped = setsPrototype?.of === position;
  const isCallback = [...calls, ...callsLater].some(isHere);
  const observed = observes.filter((one) => isHere(one.of[0]) && isObserved(one, path));
  const isListed =
    position === "this" || slots.length > 0 || isSwapped || model.ignores?.some(isHere);
  const isExplained = observed.length > 0 || (isValue && (isCallback || position === "this"));
  if (!isListed || (!isExplained && slots.some((slot) => looksInside(slot, path)))) return false;

  if (isValue && isSwapped) walker.uses.push({ kind: "swap", node: call });
  if (isValue && isCallback) walker.uses.push({ kind: "invoke", node: call, as: "callback" });
  for (const { aspect, key } of observed)
    walker.observe(call, aspect, key === undefined ? undefined : call.arguments?.[key]);
  for (const [[base, ...selectors], to] of flows) {
    if (isHere(base))
      for (const match of matchSelectors(selectors, path)) deliver(walker, call, to, match);
  }
  return true;
}

/** The value is an argument of a function that modelled calls supply. False for any other callee. */
export function followSuppliedFunction(
  walker: Walker,
  call: Invocation,
  index: number,
  path: Path,
): boolean {
  const { project } = walker;
  const callee = unwrap(call.expression);
  if (externalName(callee, project) ?? (isAccess(callee) && declaringTypeOf(callee, project)))
    return false;
  const suppliers = originsOf(callee, project).flatMap((one) =>
    one.kind === "outside" ? suppliersOf(one, project) : [],
  );
  const found = suppliers.map((supplier) => {
    const model = supplier && modelOf(supplier.call, project);
    const flows = model
      ? flowsFromFunctionAt(supplier.slot, model).filter((one) => one.index === index)
      : [];
    const isKnown =
      flows.length > 0 && !flows.some(({ selectors }) => looksInside([index, ...selectors], path));
    return supplier && isKnown ? { supplier, flows } : undefined;
  });
  if (found.length === 0 || !found.every((one) => one !== undefined)) return false;
  for (const { supplier, flows } of found) {
    for (const { selectors, to } of flows) {
      if (path.length === 0 && selectors[0] === "awaited") walker.observe(call, "awaited");
      for (const match of matchSelectors(selectors, path))
        deliver(walker, supplier.call, to, match);
    }
  }
  return true;
}

/** The calls that a value comes from, and its slot in each. `undefined` stands for any other source. */
function suppliersOf(
  { node, path }: Outside,
  project: Project,
): ({ call: Invocation; slot: Slot } | undefined)[] {
  const slot = resultSlotAt(path);
  if (isInvocation(node)) return [slot && { call: node, slot }];
  if (!ts.isParameter(node) || !isFunction(node.parent) || path.length > 0) return [undefined];
  const code = node.parent;
  const { callbacks, escapes } = callersOf(code, project);
  if (callbacks.length === 0 || escapes.length > 0) return [undefined];
  const index = parametersOf(code).indexOf(node);
  return callbacks.flatMap((call) =>
    parameterSlotsOf(call, code, index, project).map((one) => ({ call, slot: one })),
  );
}

function isObserved(
  { of: [, ...selectors], aspect, isDeep }: SlotObservation,
  path: Path,
): boolean {
  // What a function returns shows only where the language calls it, as it does `toJSON`.
  const isCalled = (step: Step | undefined) =>
    step?.kind === "field" && !!IMPLICIT_MEMBERS[aspect]?.includes(step.name ?? "");
  return matchSelectors(selectors, path).some(({ rest }) => {
    if (isDeep) return rest.every(({ kind }, at) => kind !== "result" || isCalled(rest[at - 1]));
    // An array's text is that of its items.
    return aspect === "coerced" ? rest.every(isIterated) : rest.length === 0;
  });
}

/** Whether getting to the slot reads from the value itself, or runs an iterator that holds it. */
function looksInside([base, ...selectors]: Slot, path: Path): boolean {
  return selectors.some((selector, depth) => {
    if (selector === "awaited" || selector === "flattened") return false;
    return matchSelectors(selectors.slice(0, depth), path).some(({ rest: [step] }) => {
      const isIterator = step?.kind === "field" && step.name === "@@iterator";
      return !step || (isIterator && selector === "item" && base !== "this");
    });
  });
}

function deliver(
  walker: Walker,
  call: Invocation,
  [base, ...selectors]: Slot,
  match: SlotMatch,
): void {
  const parameter = base === "result" ? undefined : parameterIndexOf(selectors[0]);
  const path = pathThrough(selectors.slice(parameter === undefined ? 0 : 1), match);
  const followIn = (target: ts.Expression) => {
    if (!path)
      walker.escape(call, "unknown", `is passed on by ${quoted(call.expression)}`, match.rest);
    else if (base === "result") walker.follow(target, path);
    else if (parameter === undefined) followInto(walker, target, path);
    else followParameter(walker, call, target, parameter, path);
  };
  operandsOf(call, base).forEach(followIn);
}
