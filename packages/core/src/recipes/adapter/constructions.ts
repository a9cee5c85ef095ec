// Decides where `new Box(cube)` goes for each site.
import ts from "typescript";
import { type ClassClaim, isRepeatable, type ReachingSwap } from "../../analysis/index.ts";
import { prototypeOwner, statementsOf, wrapped } from "../../ast/ts/bound-syntax.ts";
import { unique } from "../../base/collections.ts";
import { isNullable } from "../../edits/casts.ts";
import type { Project } from "../../model/project.ts";

export interface Construction {
  readonly claim: ClassClaim;
  /**
   * - `declare`: the statement becomes `const box = new Box(cube)`.
   * - `remove`: the statement goes, since each use constructs its own adapter.
   * - `replace`: the site becomes `new Box(cube)`.
   * - `replace-if-present`: it becomes `cube && new Box(cube)`.
   */
  readonly form: "declare" | "remove" | "replace" | "replace-if-present";
  /** The `Box` of `Box.prototype`, or the expression that picks a prototype. None for a cast. */
  readonly classExpression: ts.Expression | undefined;
  /** The later mentions of the object that name the declared constant instead. */
  readonly renamed: readonly ts.Expression[];
  /** Those that no constant can serve, and that each get a `new Box(...)`. */
  readonly wrappedUses: readonly ts.Expression[];
}

export function constructionOf(
  claim: ClassClaim,
  reaching: readonly ReachingSwap[],
  project: Project,
): Construction {
  const { site, object } = claim;
  const reachedAs = (...kinds: ReachingSwap["how"][]) =>
    unique(reaching.filter(({ how }) => kinds.includes(how)).map(({ node }) => node));
  const statement = wrapped(site.node).parent;
  const isStatement = ts.isExpressionStatement(statement);
  const renamed = isStatement && statementsOf(statement.parent) ? reachedAs("after") : [];

  let form: Construction["form"] = "replace";
  if (renamed.length > 0) form = "declare";
  else if (isStatement && isRepeatable(object, project)) form = "remove";
  else if (site.kind === "cast" && isNullable(project.checker.getTypeAtLocation(object)))
    form = "replace-if-present";

  return {
    claim,
    form,
    classExpression:
      site.kind === "swap" ? (prototypeOwner(site.prototype) ?? site.prototype) : undefined,
    renamed,
    wrappedUses: form === "declare" ? reachedAs("later") : reachedAs("after", "later"),
  };
}

/** The expressions that evaluate to an adapter after the rewrite. */
export function adaptersMadeBy({ claim: { site }, renamed, wrappedUses }: Construction): ts.Node[] {
  const isStatement = ts.isExpressionStatement(wrapped(site.node).parent);
  return [...(isStatement ? [] : [site.node]), ...renamed, ...wrappedUses];
}
