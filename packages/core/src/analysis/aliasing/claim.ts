import type ts from "typescript";
import type { Path } from "../../model/path.ts";

/** That an object can give way to a copy, as far as one expression's value is concerned. */
export interface CopyClaim {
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

/** The claim on a value that the claim's node took over, and so shares its containers with. */
export function handedOver(claim: CopyClaim, node: ts.Expression): CopyClaim {
  return { ...claim, node, isUpdated: claim.isUpdated && claim.path.length > 0 };
}

/** The claim on what a new container was filled from. Only deeper containers are shared. */
export function filledFrom(claim: CopyClaim, node: ts.Expression, path: Path): CopyClaim {
  return { ...claim, node, path, isUpdated: claim.isUpdated && claim.path.length > 1 };
}

/** The claim on a value that was left behind at some other time, such as by a `return`. */
export function leftBehind(node: ts.Expression, path: Path, moment: ts.Node = node): CopyClaim {
  return { node, path, isUpdated: false, moment };
}
