// What a row of `platform/` says that a call returns, and puts into its result and its receiver.
import ts from "typescript";
import { isAsync, returnedBy, unwrap } from "../../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../../ast/ts/functions.ts";
import { isIterated, ITEM, type Path, type Step } from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { CONTAINER_TYPES } from "../../../platform/built-in-methods.ts";
import type { FunctionModel, Selector, Slot } from "../../../platform/function-model.ts";
import { modelOf, operandsOf } from "../../program/models.ts";
import { calleesOf } from "../callees.ts";
import { made, type Made, outside, type Source, unknown, via } from "../origin.ts";
import { containerMethodOf, matchSelectors, stepFor } from "../slots.ts";
import { contentsOf } from "./contents.ts";

/** `undefined` if the row does not say. */
export function modelledResultOf(
  call: Invocation,
  model: FunctionModel,
  project: Project,
): Source[] | undefined {
  const { returns, reviver, flows = [] } = model;
  if (returns === "unknown" || reviver !== undefined) return [unknown(call)];
  if (returns === "primitive") return [{ kind: "primitive", node: call }];
  if (returns) return [made(call, returns.endsWith("plain-data"))];
  const whole = flows.filter(([, to]) => to.join() === "result");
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
  if (base === "result") return [unknown(at)];
  return operandsOf(call, base).flatMap((operand) =>
    ts.isSpreadElement(operand)
      ? select(operand.expression, ["item", ...selectors], at, project)
      : select(operand, selectors, at, project),
  );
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
      ...(isOpen ? [unknown(node)] : []),
    ];
  }
  // new Map([[key, value]]): a literal in the call is as it is written.
  const bare = unwrap(node);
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
