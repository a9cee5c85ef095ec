// Can a copy take an object's place, or does something else still hold the original?
import type ts from "typescript";
import type { Project } from "../../model/project.ts";
import type { Assumption, Obstacle } from "../../model/reasons.ts";
import type { CopyClaim } from "./claim.ts";
import { Inquiry, type Terms } from "./inquiry.ts";
import { examine } from "./sources.ts";

export interface Aliases {
  readonly obstacle: Obstacle | undefined;
  readonly assumptions: readonly Assumption[];
  /** The parameters by which code outside the project lends the object, and gets no copy back. */
  readonly lenders: readonly ts.Node[];
}

/** Follows the object back to where it is made, and looks at each place that it passes. */
export function otherAliasesOf(claim: CopyClaim, project: Project, terms: Terms = {}): Aliases {
  const inquiry = new Inquiry(claim.node, terms, project);
  inquiry.claim(claim);
  for (const next of inquiry.claims) {
    if (!inquiry.obstacle) examine(next, inquiry);
  }
  return inquiry;
}
