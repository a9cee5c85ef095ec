// What a row of `platform/` says that a call returns, and puts into its result and its receiver.
import ts from "typescript";
import {
  argumentsObjectIn,
  declaredName,
  isAsync,
  parametersOf,
  returnedBy,
  unwrap,
} from "../../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../../ast/ts/functions.ts";
import { field, isIterated, ITEM, type Path, type Step } from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { CONTAINER_TYPES } from "../../../platform/built-in-methods.ts";
import type { FunctionModel, Selector, Slot } from "../../../platform/function-model.ts";
import { modelOf, operandsOf } from "../../program/models.ts";
import { calleesOf } from "../callees.ts";
import { made, type Made, outside, type Source, unknown, via } from "../origin.ts";
import { originsOf } from "../origins.ts";
import {
  containerMethodOf,
  flowsFromFunctionAt,
  flowsInto,
  matchSelectors,
  parameterIndexOf,
  parameterSlotsOf,
  pathThrough,
  resultSlotAt,
  stepFor,
} from "../slots.ts";
import { flowOf, type Start } from "../uses.ts";
import { contentsOf } from "./contents.ts";
import { memberSources } from "./members.ts";
import { missingResultOf } from "./results.ts";

/** `undefined` if the row does not say. */
export function modelledResultOf(
  call: Invocation,
  model: FunctionModel,
  project: Project,
): Source[] | undefined {
  const { returns, reviver } = model;
  if (returns === "unknown" || reviver !== undefined) return [unknown(call)];
  if (returns === "primitive") return [{ kind: "primitive", node: call }];
  if (returns) return [made(call, returns.endsWith("plain-data"))];
  const whole = flowsInto([["result"]], model);
  return whole.length > 0
    ? whole.flatMap(([from]) => sourcesOfSlot(call, from, call, project))
    : undefined;
}

/** What the fresh result of `call`, or the part of it that `origin` is, starts with at `step`. */
export function modelledContentsOf(
  origin: Made,
  call: Invocation,
  step: Step,
  at: ts.Node,
  project: Project,
): Source[] {
  const { flows = [], setsPrototype, returns } = modelOf(call, project) ?? {};
  if (setsPrototype || returns === "unknown") return [unknown(at)];
  const path = [...origin.path, step];
  const slot = resultSlotAt(path);
  if (slot && flowsFromFunctionAt(slot, { flows }).length > 0)
    return [{ kind: "outside", node: call, path, isGlobal: false }];
  const found = flows.flatMap(([from, [base, ...selectors]]) => {
    const isOnPath = base === "result" && leadsTo(selectors.slice(0, path.length), path);
    return isOnPath ? [{ from, isDeeper: selectors.length > path.length }] : [];
  });
  // A named property that nothing flows to is the built-in's own, such as `length`.
  if (found.length === 0)
    return [step.kind === "field" && !isIterated(step) ? outside(at) : unknown(at)];
  return found.flatMap(({ from, isDeeper }) => {
    if (!isDeeper) return sourcesOfSlot(call, from, at, project);
    // A promise's array is described in full. A pair or a descriptor has parts that no flow names.
    return [step.kind === "awaited" ? { ...origin, path } : unknown(at)];
  });
}

/** What `call` passes to a parameter of `callback`. */
export function modelledArgumentOf(
  call: Invocation,
  callback: FunctionNode,
  parameter: ts.ParameterDeclaration,
  project: Project,
): Source[] {
  const model = modelOf(call, project) ?? {};
  const slots = parameterSlotsOf(
    call,
    callback,
    parametersOf(callback).indexOf(parameter),
    project,
  );
  const flows = flowsInto(slots, model);
  if (flows.length > 0)
    return flows.flatMap(([from]) => sourcesOfSlot(call, from, parameter, project));
  const isSupplied =
    slots.length > 0 && slots.every((slot) => flowsFromFunctionAt(slot, model).length > 0);
  return [isSupplied ? outside(parameter) : unknown(parameter)];
}

/** What a call of a container's method puts into it at `step`. */
export function addedBy(call: ts.CallExpression, step: Step, project: Project): Source[] {
  const held = isIterated(step) ? ITEM : step;
  if (!(held.kind in CONTAINER_TYPES)) return [];
  const model = containerMethodOf(call, held, project);
  if (!model) return call.arguments.some(ts.isSpreadElement) ? [unknown(call)] : [];
  return (model.flows ?? []).flatMap(([from, [base, ...selectors]]) =>
    base === "this" && leadsTo(selectors, [held]) ? sourcesOfSlot(call, from, call, project) : [],
  );
}

/** Going backward, an entry is a Map's value and never its key. */
function leadsTo(selectors: readonly Selector[], path: Path): boolean {
  return (
    !selectors.includes("key") &&
    matchSelectors(selectors, path).some(({ rest }) => rest.length === 0)
  );
}

export function sourcesOfSlot(
  call: Invocation,
  [base, ...selectors]: Slot,
  at: ts.Node,
  project: Project,
): Source[] {
  const depth = selectors.findLastIndex((one) => parameterIndexOf(one) !== undefined);
  if (depth >= 0 || base === "result") {
    const index = parameterIndexOf(selectors[depth]);
    const starts = suppliedFunctionAt(call, [base, ...selectors.slice(0, depth)], project);
    if (index === undefined || !starts) return [unknown(at)];
    return flowOf(starts, project).uses.flatMap((use): Source[] => {
      // A function is the same to whatever compares it, as a list of dependencies does.
      if (use.kind === "observe" && use.aspect === "identity") return [];
      if (use.kind === "escape" && use.to === "dependency") return [outside(use.node)];
      if (use.kind !== "invoke") return [unknown(use.node)];
      if (use.as === "callback")
        return handedToCallbacks(use.node, index, selectors.slice(depth + 1), at, project);
      const list = use.node.arguments?.slice(0, index + 1) ?? [];
      const argument = list[index];
      if (list.some(ts.isSpreadElement)) return [unknown(use.node)];
      return argument
        ? select(argument, selectors.slice(depth + 1), at, project)
        : [{ kind: "primitive", node: use.node }];
    });
  }
  return operandsOf(call, base).flatMap((operand) =>
    ts.isSpreadElement(operand)
      ? select(operand.expression, ["item", ...selectors], at, project)
      : select(operand, selectors, at, project),
  );
}

/** What `call` passes to a parameter of any of its callbacks, as `promise.then(resolve)` does. */
function handedToCallbacks(
  call: Invocation,
  index: number,
  inner: readonly Selector[],
  at: ts.Node,
  project: Project,
): Source[] {
  const { flows = [], calls = [], callsLater = [] } = modelOf(call, project) ?? {};
  const given = [...calls, ...callsLater].filter((position) => call.arguments?.[position]);
  return given.flatMap((position) => {
    const found = flows.filter(([, to]) => to.join() === `${position},param${index}`);
    if (found.length === 0) return [unknown(call)];
    return found.flatMap(([from]) => sourcesOfSlot(call, [...from, ...inner], at, project));
  });
}

/** Where the program receives a function from the call: in its result, or as a callback's parameter. */
function suppliedFunctionAt(
  call: Invocation,
  [base, ...selectors]: Slot,
  project: Project,
): Start[] | undefined {
  if (base === "result") {
    const path = pathThrough(selectors, { rest: [] });
    return path && [{ node: call, path }];
  }
  const index = selectors.length === 1 ? parameterIndexOf(selectors[0]) : undefined;
  const callbacks = operandsOf(call, base).map((one) => calleesOf(one, project));
  if (index === undefined || callbacks.some(({ unseen }) => unseen)) return undefined;
  const functions = callbacks.flatMap((one) => one.functions);
  const hasList = (code: FunctionNode) =>
    !!argumentsObjectIn(code) || code.parameters.some((one) => one.dotDotDotToken);
  if (functions.some(hasList)) return undefined;
  return functions
    .flatMap((code) => parametersOf(code).slice(index, index + 1))
    .map((node) => ({ node }));
}

function select(
  node: ts.Expression,
  selectors: readonly Selector[],
  at: ts.Node,
  project: Project,
): Source[] {
  const [first, ...others] = selectors;
  const within = (values: readonly ts.Expression[]) =>
    values.flatMap((one) => select(one, others, at, project));
  if (first === "returned") {
    const { functions, unseen } = calleesOf(node, project);
    const isWrapped = (one: FunctionNode) =>
      !!one.asteriskToken || (isAsync(one) && others[0] !== "awaited");
    const isOpen = unseen !== undefined || functions.some(isWrapped);
    return [
      ...within(functions.filter((one) => !isWrapped(one)).flatMap(returnedBy)),
      ...functions.flatMap(missingResultOf),
      ...(isOpen ? [unknown(node)] : []),
    ];
  }
  const bare = unwrap(node);
  if (first?.startsWith("?.")) {
    // subscribe({ next() {} }): only the library has the literal, and it does not write to it.
    if (
      ts.isObjectLiteralExpression(bare) &&
      bare.properties.every(({ name }) => declaredName(name))
    )
      return bare.properties
        .filter(({ name }) => declaredName(name) === first.slice(2))
        .flatMap(memberSources);
    return originsOf(node, project).flatMap((origin) =>
      origin.kind === "made" || origin.kind === "instance"
        ? contentsOf([origin], field(first.slice(2)), at, project)
        : [origin],
    );
  }
  // new Map([[key, value]]): a literal in the call is as it is written.
  if (ts.isArrayLiteralExpression(bare) && !bare.elements.some(ts.isSpreadElement)) {
    const element = first?.startsWith(".") && bare.elements[Number(first.slice(1))];
    if (first === "item" || element) return within(element ? [element] : bare.elements);
  }
  let sources = [via(node)];
  for (const selector of selectors) {
    const step = selector === "key" ? undefined : stepFor(selector);
    sources = step ? contentsOf(sources, step, at, project) : [unknown(at)];
  }
  return sources;
}
