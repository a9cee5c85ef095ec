import type ts from "typescript";
import type { Path } from "../../model/path.ts";

/** Asks whether a copy can replace an object that is reached through one expression. */
export interface AliasQuery {
  readonly node: ts.Expression;
  /** Where the object is inside that value. */
  readonly path: Path;
  /**
   * Whoever reads `node` afterwards finds the copy: it is written to that variable or member, or
   * into the container on `path`. Otherwise nobody may get at the object this way again.
   */
  readonly isUpdated: boolean;
  /** The code that makes the copy, or the loop or call in this function that does. */
  readonly moment: ts.Node;
}

/** The query about a value that the query's node took over, and so shares its containers with. */
export function handedOver(query: AliasQuery, node: ts.Expression): AliasQuery {
  return { ...query, node, isUpdated: query.isUpdated && query.path.length > 0 };
}

/** The query about what a new container was filled from. Only deeper containers are shared. */
export function filledFrom(query: AliasQuery, node: ts.Expression, path: Path): AliasQuery {
  return { ...query, node, path, isUpdated: query.isUpdated && query.path.length > 1 };
}

/** The query about a value that was left behind at some other time, such as by a `return`. */
export function leftBehind(node: ts.Expression, path: Path, moment: ts.Node = node): AliasQuery {
  return { node, path, isUpdated: false, moment };
}
