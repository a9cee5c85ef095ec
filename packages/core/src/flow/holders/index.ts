// Can a copy take an object's place, or does something else still hold the original?
import type ts from "typescript";
import type { Assumption, Obstacle } from "../../plan/reasons.ts";
import type { Project } from "../../project.ts";
import type { Claim } from "./claim.ts";
import { Inquiry, type Terms } from "./inquiry.ts";
import { examine } from "./sources.ts";

export interface Holders {
  readonly obstacle: Obstacle | undefined;
  readonly assumptions: readonly Assumption[];
  /** The parameters by which code outside the project lends the object, and gets no copy back. */
  readonly lenders: readonly ts.Node[];
}

/** Follows the object back to where it is made, and looks at each place that it passes. */
export function otherHoldersOf(claim: Claim, project: Project, terms: Terms = {}): Holders {
  const inquiry = new Inquiry(claim.node, terms, project);
  inquiry.claim(claim);
  for (const next of inquiry.claims) {
    if (!inquiry.obstacle) examine(next, inquiry);
  }
  return inquiry;
}
