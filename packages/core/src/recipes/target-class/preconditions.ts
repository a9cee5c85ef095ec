// What must be known of an object and its role before its uses mean anything.
import ts from "typescript";
import {
  addsToBuiltIn,
  changesObject,
  type ClassClaim,
  type ClassNode,
  describeTargetClass,
  escapesOfClass,
  foreignBaseOf,
  hasMember,
  instanceMembersOf,
  layersOf,
  nameOfClass,
  prototypeReadsOf,
} from "../../analysis/index.ts";
import { accessOn, writeTo } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { assumption, type Assumption, obstacle, type Obstacle } from "../../model/reasons.ts";
import { escapeObstacle } from "../../safety/escapes.ts";
import { handedPrototypeOf } from "./overrides.ts";

export function unmetPreconditionOf(
  claim: ClassClaim,
  project: Project,
): Obstacle | Assumption | undefined {
  const { site, object, origins, commonBase, actual, targetClasses } = claim;
  const subject = quoted(object);
  const isOnBuiltIn =
    targetClasses.length > 0 &&
    targetClasses.every((targetClass) =>
      addsToBuiltIn(targetClass, origins, site.kind === "swap", project),
    );
  if (!changesObject(claim)) {
    const message = `Nothing shows that ${subject} is of a class that ${describeTargetClass(claim)} extends.`;
    return site.kind === "cast" && !commonBase && !isOnBuiltIn
      ? obstacle("unknown-origin", object, message)
      : undefined;
  }
  const lost = origins.find(
    (one) => one.kind !== "made" && (one.kind !== "outside" || one.isGlobal),
  );
  if (lost?.kind === "instance")
    return obstacle(
      "unknown-origin",
      object,
      `${subject} may be any instance of its class, and all who hold it see the change.`,
    );
  if (lost)
    return obstacle(
      "unknown-origin",
      lost.node,
      `${subject} may come from ${quoted(lost.node)}, so its other holders cannot be found.`,
    );
  // Data that is only typed as a class gets all of its methods from the swap.
  const isData = origins.some(({ kind, node }) => kind === "made" && !ts.isNewExpression(node));
  if ((actual.length === 0 || isData) && site.kind === "swap" && !isOnBuiltIn)
    return obstacle(
      "unknown-origin",
      object,
      `Nothing shows which class ${subject} has before it becomes ${describeTargetClass(claim)}.`,
    );
  const swapped = site.kind === "swap" ? [...targetClasses, ...actual] : [];
  const base = firstOf(
    commonBase || isOnBuiltIn ? [] : swapped,
    (one) => foreignBaseOf(one, project)?.node,
  );
  if (base)
    return obstacle(
      "unknown-class",
      base,
      `The members that ${quoted(base)} brings cannot be listed.`,
    );
  const hidden = firstOf(swapped, (one) => hiddenMemberOf(one, commonBase, project));
  if (hidden) return hidden;
  const outside = origins.find(({ kind }) => kind === "outside");
  return (
    outside &&
    assumption(
      "no-outside-holder",
      outside.node,
      `Assumes that the code which supplies ${subject} keeps no hold on it that relies on ${describeTargetClass(claim)}.`,
    )
  );
}

const patchOf = memo((layer: ClassNode, project: Project) =>
  firstOf(prototypeReadsOf(layer, project), (read) => {
    const member = accessOn(read);
    return member && writeTo(member)?.node;
  }),
);

/** A member that a swap gives or takes, and that the body of its class does not name. */
function hiddenMemberOf(
  owner: ClassNode,
  commonBase: ClassNode | undefined,
  project: Project,
): Obstacle | undefined {
  return firstOf(layersOf(owner, commonBase, project), (layer) => {
    const name = `\`${nameOfClass(layer)}\``;
    const [computed] = instanceMembersOf(layer).get(undefined) ?? [];
    if (computed?.name)
      return obstacle(
        "computed-member",
        computed,
        `The member ${quoted(computed.name)} may have any name.`,
      );
    const override = overrideOfBuiltIn(layer, commonBase, project);
    if (override)
      return obstacle(
        "overridden",
        override,
        `The built-in base of ${name} may use this member without naming it.`,
      );
    const change = patchOf(layer, project) ?? handedPrototypeOf(layer, project)?.parent;
    if (change)
      return obstacle(
        "class-in-use",
        change,
        `${quoted(change)} may change the members of ${name} at run time.`,
      );
    const escape = escapesOfClass(layer, project).find(
      ({ to }) => to === "dependency" || to === "unknown",
    );
    return escape && escapeObstacle(`${name} may be given more members, since it`, escape);
  });
}

/** `Error`'s `toString` reads `name`, and that of `Array` calls `join`. */
function overrideOfBuiltIn(layer: ClassNode, commonBase: ClassNode | undefined, project: Project) {
  if (!commonBase || !foreignBaseOf(commonBase, project)?.isBuiltIn) return undefined;
  return firstOf(["name", "message", "join", "exec"], (name) => {
    const member = instanceMembersOf(layer).get(name)?.find(ts.isFunctionLike);
    return member && hasMember(commonBase, name, project) ? member : undefined;
  });
}
