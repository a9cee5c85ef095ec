import type { Step } from "./path.ts";

/** How a value that is no instance was made. */
export type SourceKind =
  /** By `JSON.parse`, a JSON module, a fetch body or an HTTP client. */
  | "parsed"
  /** By a database client that hands out plain documents. */
  | "document"
  /** By the structured clone algorithm, which keeps `Date` and the platform's other classes. */
  | "cloned"
  /** By a spread or `Object.assign({}, x)`, which leave the fields as they are. */
  | "copied"
  | "literal"
  /** By `new` with another class, or typed as an unrelated one. */
  | "built";

/** What gives the value a class's type. `inferred` is the type that a copy takes from its original. */
export type PlaceKind =
  | "cast"
  | "annotation"
  | "assignment"
  | "argument"
  | "return"
  | "parameter"
  | "type-argument"
  | "inferred";

export type DataStep = Step;

/** Outermost container first. */
export type DataPath = readonly DataStep[];
