// Code that has the target itself, and not the Proxy, will find the listed members there too.
import ts from "typescript";
import {
  flowOf,
  isMemberUse,
  isMethodCall,
  lineageOf,
  mayBeDetached,
  membersOfShape,
  shapesOf,
  type Use,
} from "../../analysis/index.ts";
import { isStatic, isThis, receiversIn } from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { obstacle, type Reason } from "../../model/reasons.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { uniformDifference } from "../../safety/uniform.ts";
import { unboundAt } from "../proxy/obstacles.ts";
import { assumeInheritedCodeAgrees } from "./difference.ts";
import type { MemberList } from "./match.ts";

export function checkRawTarget({ proxied, forms, listed, captures, usage }: MemberList): Reason[] {
  const { site, project, target, label } = proxied;
  const shapes = shapesOf(proxied, { kind: "target" }) ?? [];
  const ownMembers = (name: string) =>
    shapes.flatMap((shape) => membersOfShape(shape, name, project));
  const own = forms.filter((form) => form.kind === "own");

  // What runs with the target as `this`: construction, and the members that the trap gives it to.
  const construction = (target.kind === "self" ? lineageOf(target.owner, project) : [])
    .flatMap(({ members }) => members)
    .filter(
      (one) =>
        ts.isConstructorDeclaration(one) || (ts.isPropertyDeclaration(one) && !isStatic(one)),
    );
  const unproxied = own.flatMap(({ name, answer, uses }) =>
    ownMembers(name).filter((one) =>
      ts.isGetAccessor(one) ? !answer.hasReceiver : answer.isBound && uses.some(isMethodCall),
    ),
  );
  const starts = [
    ...[...construction, ...unproxied].flatMap(receiversIn).filter(isThis),
    ...captures.targetNames,
  ];

  // Trap code that does not move is gone after the rewrite.
  const traps = [site.target, ...site.traps.values()];
  const isDropped = (node: ts.Node) =>
    traps.some((one) => one && contains(one, node)) &&
    !captures.targetNames.some((name) => contains(node, name));
  const uses = flowOf(
    starts.map((node) => ({ node })),
    project,
    shapes,
  ).uses.filter((use) => use.node !== site.node && (isMemberUse(use) || !isDropped(use.node)));

  const finds = ({ node }: Use) =>
    obstacle(
      "member-observed",
      node,
      `${quoted(node)} has the object without its Proxy, and would find the new members there.`,
    );
  const changed = { subject: `the target of ${label}`, change: "gains members" };
  const noticed = uniformDifference(changed, finds);
  const isProxyCompared = usage.flow.uses.some(
    (use) => use.kind === "observe" && use.aspect === "identity",
  );
  const detached = own
    .filter(({ name, answer }) => answer.isBound && ownMembers(name).some(ts.isMethodDeclaration))
    .flatMap((form) => form.uses.filter((use) => mayBeDetached(use, project)));
  return [
    ...detached.map(({ node }) => unboundAt(node)),
    ...checkUses(
      { uses },
      {
        ...noticed,
        aspects: {
          ...uniformDifference(changed, "same").aspects,
          has: finds,
          reshaped: finds,
          identity: isProxyCompared ? finds : "same",
        },
        member(use) {
          const mayBeNew =
            use.name === undefined
              ? !isDropped(use.node)
              : listed.some(({ name }) => name === use.name);
          return mayBeNew ? finds(use) : "same";
        },
        escapes: {
          ...noticed.escapes,
          mock: "same",
          inherited: (use) => assumeInheritedCodeAgrees(use, proxied),
        },
      },
    ),
  ];
}
