// The global functions that read or set a prototype, or hand their first argument back.
import type { Aspect } from "./aspects.ts";
import type { FunctionModel } from "./function-model.ts";
import { GLOBAL_FUNCTIONS } from "./global-functions.ts";

function globalsWhere(test: (model: FunctionModel) => boolean): string[] {
  return Object.entries(GLOBAL_FUNCTIONS).flatMap(([name, row]) =>
    typeof row !== "function" && !("given" in row) && test(row) ? [name] : [],
  );
}

function returnsFirstArgument({ flows = [] }: FunctionModel): boolean {
  return flows.some(([from, to]) => from.join() === "0" && to.join() === "result");
}

function observesAspect({ observes = [] }: FunctionModel, wanted: Aspect): boolean {
  return observes.some(({ aspect }) => aspect === wanted);
}

export const PROTOTYPE_GETTERS = globalsWhere(
  (model) => observesAspect(model, "class") && model.returns === "unknown",
);

export const PROTOTYPE_SETTERS = globalsWhere(({ setsPrototype }) => setsPrototype?.of === 0);

/** They return their first argument, with the prototype that it had. */
export const SAME_OBJECT_FUNCTIONS = globalsWhere(
  (model) => returnsFirstArgument(model) && !model.setsPrototype,
);

/** `Object.freeze` and its like, after which an object takes no new member. */
export const LOCKING_FUNCTIONS = globalsWhere(
  (model) => returnsFirstArgument(model) && observesAspect(model, "frozen"),
);

/** `Object.assign` and its like, which add members to their first argument and return it. */
export const EXTENDING_FUNCTIONS = globalsWhere(
  (model) => returnsFirstArgument(model) && observesAspect(model, "reshaped"),
);
