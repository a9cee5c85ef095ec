// Follows a value through a call that a row of `platform/` describes.
import { unionConstituents } from "ts-api-utils";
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
import {
  declaringTypeOf,
  isContainerMember,
  modelOf,
  operandsOf,
  rowOf,
} from "../../program/models.ts";
import { sourcesOfSlot } from "../backward/modelled-calls.ts";
import { type Callees, calleesAmong, calleesOf } from "../callees.ts";
import { callersOf } from "../callers.ts";
import type { Outside } from "../origin.ts";
import { originsOf, resolve } from "../origins.ts";
import {
  containerMethodOf,
  flowsFromFunctionAt,
  matchSelectors,
  parameterIndexOf,
  parameterSlotIn,
  parameterSlotsOf,
  pathThrough,
  resultSlotAt,
  type SlotMatch,
} from "../slots.ts";
import type { Walker } from "../walker.ts";
import { enterParameter, followParameter } from "./calls.ts";
import { followAsThisIn } from "./receivers.ts";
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
  if (model.isOpen && position !== "this" && !isDescribed(slots, isCallback, path)) return false;
  if (isValue && isEvaluated(slots, operandsOf(call, position), walker.project)) return false;
  const isListed =
    position === "this" ||
    slots.length > 0 ||
    isSwapped ||
    !!model.isOpen ||
    model.ignores?.some(isHere);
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

/**
 * A callback of an open row stays with the library, and what it returns goes where a flow says or
 * nowhere. Anything else must be in one of the slots.
 */
function isDescribed(slots: readonly Slot[], isCallback: boolean, path: Path): boolean {
  if (isCallback) return path.slice(0, 2).some(({ kind }) => kind === "result");
  return slots.some(([, ...selectors]) => matchSelectors(selectors, path).length > 0);
}

/** `useState(make)`: the argument is a function, which is called and not kept. */
function isEvaluated(
  slots: readonly Slot[],
  operands: readonly ts.Expression[],
  { checker }: Project,
): boolean {
  const isCallable = (type: ts.Type) =>
    type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  return (
    slots.some(([, first]) => first === "evaluated") &&
    operands.some((one) => unionConstituents(checker.getTypeAtLocation(one)).some(isCallable))
  );
}

/**
 * At `call`, the value is argument number `index` of `callee`, a function that modelled calls supply.
 * False for any other callee.
 */
export function followSuppliedFunction(
  walker: Walker,
  call: Invocation,
  callee: ts.Expression,
  index: number,
  path: Path,
): boolean {
  const { project } = walker;
  const bare = unwrap(callee);
  if (externalName(bare, project) ?? (isAccess(bare) && declaringTypeOf(bare, project)))
    return false;
  const written = callee === call.expression ? operandsOf(call, index) : [];
  const suppliers = originsOf(bare, project).flatMap((one) =>
    one.kind === "outside" ? suppliersOf(one, project) : [],
  );
  const found = suppliers.map((supplier) => {
    const model = supplier && rowOf(supplier.call, project);
    if (!model) return undefined;
    const flows = flowsFromFunctionAt(supplier.slot, model).filter(([[base]]) => base === index);
    const slots = flows.map(([from]) => from);
    const isLost =
      slots.some((slot) => looksInside(slot, path)) ||
      (path.length === 0 && isEvaluated(slots, written, project));
    return flows.length > 0 && !isLost ? { supplier, model, flows } : undefined;
  });
  if (found.length === 0 || !found.every((one) => one !== undefined)) return false;
  for (const { supplier, model, flows } of found) {
    for (const observation of model.observes ?? []) {
      const of = parameterSlotIn(supplier.slot, observation.of);
      if (of?.[0] === index && isObserved({ ...observation, of }, path))
        walker.observe(call, observation.aspect);
    }
    for (const [[, ...selectors], to] of flows) {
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
    if (selector === "awaited" || selector === "flattened" || selector === "evaluated")
      return false;
    return matchSelectors(selectors.slice(0, depth), path).some(({ rest: [step] }) => {
      const isIterator = step?.kind === "field" && step.name === "@@iterator";
      return !step || (isIterator && selector === "item" && base !== "this");
    });
  });
}

function deliver(walker: Walker, call: Invocation, slot: Slot, match: SlotMatch): void {
  const [base, ...selectors] = slot;
  const depth = selectors.findLastIndex((one) => parameterIndexOf(one) !== undefined);
  const parameter = parameterIndexOf(selectors[depth]);
  const isReceiver = selectors[0] === "receiver";
  const path = pathThrough(selectors.slice(isReceiver ? 1 : depth + 1), match);
  const followIn = (target: ts.Expression) => {
    if (!path)
      walker.escape(call, "unknown", `is passed on by ${quoted(call.expression)}`, match.rest);
    else if (isReceiver) {
      for (const code of calleesOf(target, walker.project).functions)
        followAsThisIn(walker, code, path);
    } else if (parameter === undefined) {
      if (base === "result") walker.follow(target, path);
      else followInto(walker, target, path);
    } else if (depth === 0 && base !== "result")
      followParameter(walker, call, target, parameter, path);
    else {
      const callees = calleesAt(call, [base, ...selectors.slice(0, depth)], walker.project);
      for (const code of callees.functions) enterParameter(walker, code, parameter, false, path);
      // source.subscribe(setUser)
      const isSupplied =
        callees.unseen === "dependency" &&
        base !== "result" &&
        followSuppliedFunction(walker, call, target, parameter, path);
      if (callees.unseen && !isSupplied)
        walker.escape(call, callees.unseen, `is passed on by ${quoted(call.expression)}`, path);
    }
  };
  operandsOf(call, base).forEach(followIn);
}

/** The functions that may be in a slot: an observer's method, or what a setter is given. */
function calleesAt(call: Invocation, slot: Slot, project: Project): Callees {
  const origins = resolve(sourcesOfSlot(call, slot, call, project), project);
  const mayBeCode = origins.filter(({ kind }) => kind !== "made" && kind !== "instance");
  return calleesAmong(mayBeCode, project);
}
