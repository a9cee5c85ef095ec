// Can a copy take an object's place, or does something else still hold the original?
import type ts from "typescript";
import type { Project } from "../../model/project.ts";
import type { Assumption, Obstacle } from "../../model/reasons.ts";
import type { AliasQuery } from "./query.ts";
import { type AliasOptions, AliasSearch } from "./search.ts";
import { traceQuery } from "./sources.ts";

export interface Aliases {
  readonly obstacle: Obstacle | undefined;
  readonly assumptions: readonly Assumption[];
  /** The parameters by which code outside the project passes the object in, and keeps the original. */
  readonly externalParameters: readonly ts.Node[];
}

/** Follows the object back to where it is made, and looks at each place that it passes. */
export function otherAliasesOf(
  query: AliasQuery,
  project: Project,
  options: AliasOptions = {},
): Aliases {
  const search = new AliasSearch(query.node, options, project);
  search.ask(query);
  for (const next of search.queries) {
    search.current = next;
    if (!search.obstacle) traceQuery(next, search);
  }
  return search;
}
