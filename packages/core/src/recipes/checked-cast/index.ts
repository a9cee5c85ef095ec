// An unproven downcast becomes a check that throws. Working code often holds false casts, so the
// plan is never safe.
import ts from "typescript";
import { isOwnCode, nameOfClass } from "../../analysis/index.ts";
import { writeTo } from "../../ast/ts/expressions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { assumption, obstacle, type Obstacle } from "../../model/reasons.ts";
import type { CastSite } from "../../model/site.ts";
import { Draft, fromDraft } from "../draft.ts";
import { callChecker } from "./checker.ts";
import { expectationOf } from "./expectation.ts";
import { signOfFalseCast } from "./false-casts.ts";
import { Guards } from "./guards.ts";

export const checkedCast = fromDraft((sites, project) => {
  const casts = sites.filter((site) => site.kind === "cast");
  if (casts.length < sites.length || casts.some(({ proof }) => proof === "false")) return undefined;
  const draft = new Draft(project);
  const guards = new Guards(draft);
  for (const site of casts.toSorted((a, b) => a.node.pos - b.node.pos)) {
    draft.note(uncheckable(site, project) ?? signOfFalseCast(site, project));
    if (draft.isRefused) break;
    const expectation = expectationOf(site, draft);
    const message = `Assumes that ${quoted(site.operand)} is always ${expectation.wanted}. Anything else will throw.`;
    draft.note(assumption("cast-is-true", site.node, message));
    if (!guards.cover(site, expectation)) callChecker(site, expectation, draft);
  }
  return draft.finish();
});

function uncheckable({ node, classes }: CastSite, project: Project): Obstacle | undefined {
  if (writeTo(node))
    return obstacle("no-recipe", node, `${quoted(node)} is written to, and not read.`);
  return firstOf(classes, (one) => {
    const file = one.getSourceFile();
    const isOnlyDeclared = !isOwnCode(one, project) && !file.isDeclarationFile;
    const message = `\`${nameOfClass(one)}\` is only declared, and may not exist at run time.`;
    return isOnlyDeclared && ts.isExternalModule(file)
      ? obstacle("unknown-class", one, message)
      : undefined;
  });
}
