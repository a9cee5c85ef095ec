// Code that has the target itself, and not the Proxy, will find the listed members there too.
import ts from "typescript";
import {
  flowOf,
  isMemberUse,
  isMethodCall,
  lineageOf,
  mayBeDetached,
  membersOfShape,
  type Proxied,
  shapesOf,
  type Use,
} from "../../analysis/index.ts";
import { isStatic, isThis, receiversIn } from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import type { Needs } from "./captures.ts";
import type { MemberForm } from "./forms.ts";
import type { Survey } from "./usage.ts";

export function checkRawTarget(
  proxied: Proxied,
  forms: readonly MemberForm[],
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
