// The compiler has the last word on a plan. Where it says no, other plans get their turn.
import type { Planned, Project, Refused, Verdict } from "@uncast/core";
import { withNewHelper } from "./load/cast-helper.ts";
import type { Compiler } from "./load/compiler.ts";
import { rendererFor, withOtherRecipes } from "./steps.ts";
import { refuseChangedEmit } from "./verify/same-emit.ts";
import { type Depth, type Render, type Rendered, Verifier } from "./verify/verify.ts";

export interface Settled extends Rendered {
  readonly verdicts: readonly Verdict[];
}

interface Wishes {
  readonly isWanted: (verdict: Verdict) => verdict is Planned;
  /** Whether a plan that fails may give way to one of another recipe. */
  readonly mayChangeRecipe: boolean;
}

/** Renders the wanted plans that pass verification. */
export function settle(
  planned: readonly Verdict[],
  { isWanted, mayChangeRecipe }: Wishes,
  project: Project,
  compiler: Compiler,
): Settled {
  const renderAll = rendererFor(project);
  const render: Render = (plans) => {
    const { rewrites, dropped } = renderAll(plans);
    return { rewrites: withNewHelper(rewrites, project, compiler.workspace), dropped };
  };
  const verifier = new Verifier(render, project, compiler);
  // No plan that takes another's place is types-only.
  const changing: ReadonlyMap<Planned, Refused> = refuseChangedEmit(
    planned.filter(isWanted),
    render,
    project,
  );
  let verdicts = planned;
  let depth: Depth = "changed files";
  try {
    for (;;) {
      const plans = verdicts.filter(isWanted);
      const passed = verifier.verify(
        plans.filter((plan) => !changing.has(plan)),
        depth,
      );
      const dropped = [...plans.flatMap((plan) => changing.get(plan) ?? []), ...passed.dropped];
      const retried = mayChangeRecipe ? withOtherRecipes(verdicts, dropped, project) : undefined;
      if (retried) verdicts = retried;
      else if (depth === "importers") return { verdicts, rewrites: passed.rewrites, dropped };
      else depth = "importers";
    }
  } finally {
    verifier.close();
  }
}
