import { memo } from "../base/memo.ts";

/** One level of the containers between an expression and the value that is followed. */
export type Step =
  /** A property, of any name where `name` is unknown. An array's items are fields too. */
  | {
      readonly kind: "field";
      readonly name: string | undefined;
      /** The container is a module that a computed path might mean: only names are followed. */
      readonly isGuess?: boolean;
    }
  /** An item of an array or a Set. */
  | { readonly kind: "item" }
  /** A key or value of a Map. */
  | { readonly kind: "entry" }
  /** What a promise resolves to. */
  | { readonly kind: "awaited" }
  /** What an Observable, an emitter or a context hands to its subscribers. */
  | { readonly kind: "emitted" }
  /** A prop of a JSX element, or of an element inside it. */
  | { readonly kind: "rendered" }
  /** What a function returns, or a class constructs. */
  | { readonly kind: "result" };

/** Outermost container first. Empty where the expression is the value itself. */
export type Path = readonly Step[];

export const ITEM: Step = { kind: "item" };
export const ENTRY: Step = { kind: "entry" };
export const AWAITED: Step = { kind: "awaited" };
export const EMITTED: Step = { kind: "emitted" };
export const RENDERED: Step = { kind: "rendered" };
export const RESULT: Step = { kind: "result" };

/** Recursive data would give paths without end. */
export const MAX_DEPTH = 6;

export function field(name: string | undefined): Step {
  return { kind: "field", name };
}

/** Whether reading the property `name` can yield what `step` leads to. */
export function isReadBy(step: Step, name: string | undefined): boolean {
  if (step.kind === "item") return name === undefined || /^\d+$/.test(name);
  return step.kind === "field" && (name === undefined || (step.name ?? name) === name);
}

/** Whether iterating yields what `step` leads to. */
export function isIterated(step: Step): boolean {
  return step.kind === "item" || (step.kind === "field" && isReadBy(ITEM, step.name));
}

export const keyOf = memo((path: Path): string => {
  return path.length === 0 ? "" : JSON.stringify(path);
});

/** Whether a library keeps what `step` leads to, in properties whose names are its own affair. */
export function isOpaque(step: Step | undefined): boolean {
  return step?.kind === "emitted" || step?.kind === "rendered";
}
