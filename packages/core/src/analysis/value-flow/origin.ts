import type ts from "typescript";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import type { Path } from "../../model/path.ts";

/** Where a value is created, or enters the project. */
export type Origin =
  Made | Outside | Given | Declared | { readonly kind: "unknown"; readonly node: ts.Node };

/** A literal, a `new`, or a built-in's fresh result. Parsed data has a `path` to each of its parts. */
export interface Made {
  readonly kind: "made";
  readonly node: ts.Expression;
  readonly path: Path;
  /** By `JSON.parse`, `response.json()` or `structuredClone`, so that all inside it is new too. */
  readonly isParsed: boolean;
}

/** Code outside the project supplies it: as a result, an import, or a callback's argument. */
export interface Outside {
  readonly kind: "outside";
  /** An expression or a parameter. */
  readonly node: ts.Node;
  readonly path: Path;
  /** It is reachable from a global, and so from any file. */
  readonly isGlobal: boolean;
}

/** An expression at which the search was told to stop. */
export interface Given {
  readonly kind: "given";
  readonly node: ts.Expression;
}

type Declared =
  | { readonly kind: "function"; readonly node: FunctionNode }
  | { readonly kind: "class"; readonly node: ts.ClassLikeDeclaration }
  /** `this` in a member: any instance of the class, or of a subclass. */
  | { readonly kind: "instance"; readonly node: ts.ClassLikeDeclaration }
  /** `Class.prototype`. */
  | { readonly kind: "prototype"; readonly node: ts.ClassLikeDeclaration }
  | { readonly kind: "module"; readonly node: ts.SourceFile }
  /** No object. `null`, `undefined` and a variable not yet assigned are among these. */
  | { readonly kind: "primitive"; readonly node: ts.Node };

/** One step back: an origin, or an expression or binding whose own origins count. */
export type Source = Origin | { readonly kind: "via"; readonly node: ts.Node };

export function via(node: ts.Node): Source {
  return { kind: "via", node };
}

export function unknown(node: ts.Node): Origin {
  return { kind: "unknown", node };
}

export function outside(node: ts.Node, isGlobal = false): Origin {
  return { kind: "outside", node, path: [], isGlobal };
}

export function made(node: ts.Expression, isParsed = false): Origin {
  return { kind: "made", node, path: [], isParsed };
}
