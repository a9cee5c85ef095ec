// A lazy-singleton Proxy becomes a function that each use calls.
import ts from "typescript";
import { askTrap, effectIn, flowOf } from "../../analysis/index.ts";
import { accessOn, isAccess, wrapped, writeTo } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { replace } from "../../edits/change.ts";
import { obstacle } from "../../model/reasons.ts";
import { obstacleAt } from "../proxy/obstacles.ts";
import { proxyRecipe } from "../proxy/recipe.ts";
import { getterFor } from "./getter.ts";
import { holderOf } from "./holder.ts";
import { type GetterReference, Renaming } from "./renaming.ts";
import { checkLazyUses } from "./uses.ts";

export const lazyGetter = proxyRecipe((proxied, draft) => {
  const { site, project, target, label } = proxied;
  const answer = askTrap(proxied, "get", undefined);
  const holder = holderOf(proxied);
  if (target.kind !== "blank" || !holder || answer.kind !== "forward") return false;
  const { steps, owner } = answer.source;
  if (owner.kind === "target" || (steps.length === 0 && !effectIn(owner.node, project)))
    return false;
  const getter = getterFor(proxied, holder, steps, owner.node);
  if (!getter) return false;

  const renaming = new Renaming(getter, draft);
  const needsKeyword = renaming.start(holder);
  const { references } = renaming;
  const flow = flowOf(
    references.map(({ node }) => ({ node })),
    project,
  );

  // Whatever else leads to the Proxy would find its name gone.
  const whole = flowOf([{ node: site.node }], project);
  const followed = new Set(flow.uses.map(({ node }) => node));
  const stray = whole.uses.find(({ node }) => !followed.has(node));
  if (stray?.kind === "escape") draft.note(obstacleAt(stray, proxied));
  const missed =
    stray?.node ??
    [...whole.values].find(
      (node) =>
        isAccess(node) && !writeTo(node) && !flow.values.has(node) && !renaming.handled.has(node),
    );
  if (missed)
    draft.note(
      obstacle(
        "escapes",
        missed,
        `${label} reaches ${quoted(missed)} by a way that cannot be renamed.`,
      ),
    );

  checkLazyUses(proxied, answer, references, flow, draft);
  draft.add(getter.declare(needsKeyword, draft), references.flatMap(callGetter));
  return true;
});

function callGetter({ node, getter }: GetterReference) {
  if (ts.isShorthandPropertyAssignment(node.parent))
    return [replace(node, [node.getText(), ": ", getter, "()"])];
  // `new getDb().Model()` would construct the getter.
  let callee = node;
  for (let next = accessOn(callee); next; next = accessOn(callee)) callee = next;
  const { parent } = callee;
  const isConstructed =
    wrapped(node) === node && ts.isNewExpression(parent) && parent.expression === callee;
  return [
    replace(node, [getter, "()"]),
    ...(isConstructed ? [replace(callee, ["(", callee, ")"])] : []),
  ];
}
