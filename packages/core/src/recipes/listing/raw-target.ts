// Code that has the target itself, and not the Proxy, will find the listed members there too.
import ts from "typescript";
import { lineageOf } from "../../flow/classes.ts";
import { membersOfShape } from "../../flow/shapes.ts";
import { isMemberUse, type Use } from "../../flow/use.ts";
import { flowOf } from "../../flow/uses.ts";
import type { Draft } from "../../plan/draft.ts";
import { assumption, obstacle } from "../../plan/reasons.ts";
import { isThis } from "../../syntax/expressions.ts";
import { isStatic, receiversIn } from "../../syntax/functions.ts";
import { contains, quoted } from "../../syntax/tree.ts";
import { shapesOf } from "../proxy/asking.ts";
import { isMethodCall, mayBeDetached } from "../proxy/member-uses.ts";
import type { Proxied } from "../proxy/proxied.ts";
import type { Form } from "./forms.ts";
import type { Needs } from "./needs.ts";
import type { Survey } from "./survey.ts";

export function checkRawTarget(
  proxied: Proxied,
  forms: readonly Form[],
  needs: Needs,
  { flow }: Survey,
  draft: Draft,
): void {
  const { site, project, target, label } = proxied;
  const shapes = shapesOf(proxied, { kind: "target" }) ?? [];
  const early = (target.kind === "self" ? lineageOf(target.owner, project) : [])
    .flatMap(({ members }) => members)
    .filter(
      (one) =>
        ts.isConstructorDeclaration(one) || (ts.isPropertyDeclaration(one) && !isStatic(one)),
    );
  const unproxied = forms.flatMap((form) => {
    if (form.kind !== "own") return [];
    const { isBound, hasReceiver } = form.answer;
    const members = shapes.flatMap((shape) => membersOfShape(shape, form.name, project));
    const detached =
      isBound &&
      members.some(ts.isMethodDeclaration) &&
      form.uses.find((use) => mayBeDetached(use, project));
    if (detached)
      draft.note(
        obstacle(
          "detached-method",
          detached.node,
          `${quoted(detached.node)} is taken from its object, and only the trap binds it.`,
        ),
      );
    return members.filter((one) =>
      ts.isGetAccessor(one) ? !hasReceiver : isBound && form.uses.some(isMethodCall),
    );
  });
  const starts = [
    ...[...early, ...unproxied].flatMap(receiversIn).filter(isThis),
    ...needs.targetNames,
  ];
  const added = new Set(forms.filter(({ kind }) => kind !== "own").map(({ name }) => name));
  const traps = [site.target, ...site.traps.values()];
  const isIdentity = (use: Use) => use.kind === "observe" && use.aspect === "identity";

  for (const use of flowOf(
    starts.map((node) => ({ node })),
    project,
    shapes,
  ).uses) {
    const { node } = use;
    const isInTrap = traps.some((one) => one && contains(one, node));
    if (
      node === site.node ||
      (isInTrap && !needs.targetNames.some((name) => contains(node, name)) && !isMemberUse(use))
    )
      continue;
    if (use.kind === "escape" && use.to === "inherited")
      draft.note(
        assumption(
          "this-changes",
          node,
          `Assumes that what ${label} inherits uses no member that only the Proxy supplied.`,
        ),
      );
    const isOwnBusiness = isInTrap && !needs.targetNames.some((name) => contains(node, name));
    const notices = isMemberUse(use)
      ? use.name === undefined
        ? !isOwnBusiness
        : added.has(use.name)
      : use.kind === "observe"
        ? use.aspect === "has" ||
          use.aspect === "reshaped" ||
          (isIdentity(use) && flow.uses.some(isIdentity))
        : use.kind !== "escape" || (use.to !== "inherited" && use.to !== "mock");
    if (notices)
      draft.note(
        obstacle(
          "member-observed",
          node,
          `${quoted(node)} has the object without its Proxy, and would find the new members there.`,
        ),
      );
  }
}
