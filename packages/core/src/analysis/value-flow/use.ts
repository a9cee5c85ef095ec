import type ts from "typescript";
import type { Access, Invocation, Write } from "../../ast/ts/expressions.ts";
import type { Place } from "../../model/reasons.ts";
import type { Aspect } from "../../platform/aspects.ts";
import type { Binding } from "../program/bindings.ts";

/** One thing that the program does with a value. */
export type Use = Read | Call | MemberWrite | Invoke | Extend | SwapUse | Observation | Escape;

/** `value.name` or `{ name } = value`. `name` is `undefined` where it is computed. */
export interface Read {
  readonly kind: "read";
  readonly node: Access | ts.BindingElement;
  readonly name: string | undefined;
}

/** `value.name(...)`. */
export interface Call {
  readonly kind: "call";
  readonly node: Access;
  readonly name: string | undefined;
  readonly call: ts.CallExpression;
}

/** `value.name = ...`, also `+=`, `++` and `delete`. */
export interface MemberWrite {
  readonly kind: "write";
  readonly node: Access;
  readonly name: string | undefined;
  readonly write: Write;
}

export type MemberUse = Read | Call | MemberWrite;

/** The value is called or constructed, or is the callback of a built-in such as `map`. */
export interface Invoke {
  readonly kind: "invoke";
  readonly node: Invocation;
  readonly as: "callee" | "callback";
}

/** The value is the base of this class. */
export interface Extend {
  readonly kind: "extend";
  readonly node: ts.ClassLikeDeclaration;
}

/** The value's prototype is set. */
export interface SwapUse {
  readonly kind: "swap";
  readonly node: ts.Node;
}

/** The program looks at the value, and keeps no reference to it. */
export interface Observation {
  readonly kind: "observe";
  readonly node: ts.Node;
  readonly aspect: Aspect;
  readonly operand?: ts.Expression | undefined;
}

export interface Escape {
  readonly kind: "escape";
  readonly node: ts.Node;
  readonly to:
    /** Code outside the project receives it. */
    | "dependency"
    /** A method that it inherits from outside the project runs on it. */
    | "inherited"
    /** A published module exports it. */
    | "published"
    /** A test replaces the module that exports it. */
    | "mock"
    /** A template, a string of code or a file that cannot be analysed might use it. */
    | "unread"
    /** The project's own code takes it somewhere that cannot be followed. */
    | "unknown";
  /** Completes "It ...", as in "is passed to `send`". */
  readonly how: string;
  /** Where that is not at `node`. */
  readonly place?: Place;
  /** What the project does with the value, should the dependency hand it back. */
  readonly usesOnReturn?: () => readonly Use[];
}

export interface Flow {
  readonly uses: readonly Use[];
  /** Each expression that may evaluate to the value. */
  readonly values: ReadonlySet<ts.Node>;
  /** Each variable, parameter and import that may hold the value. */
  readonly aliases: ReadonlySet<Binding>;
  /** Each expression that may evaluate to an object, array or function with the value inside. */
  readonly containers: ReadonlySet<ts.Node>;
  /** Each method, accessor, constructor and field initialiser that may have the value as `this`. */
  readonly entered: ReadonlySet<ts.Node>;
}

export function isMemberUse(use: Use): use is MemberUse {
  return use.kind === "read" || use.kind === "call" || use.kind === "write";
}

/** Code that cannot be read gets the value. A mock only stands in for its module. */
export function goesOutOfSight(use: Use): use is Escape & { to: Exclude<Escape["to"], "mock"> } {
  return use.kind === "escape" && use.to !== "mock";
}

export function isPublication(use: Use): boolean {
  return use.kind === "escape" && use.to === "published";
}
