// An adapter is another object than the one that it holds, and has only the members that it lists.
import ts from "typescript";
import {
  type ClassClaim,
  type ClassNode,
  foreignBaseOf,
  hasMember,
  hasMethod,
  instanceMembersOf,
  type MemberUse,
  nameOfClass,
} from "../../analysis/index.ts";
import { accessOn, callOf, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle, type Reason, reasonsOf } from "../../model/reasons.ts";
import type { Difference } from "../../safety/check-uses.ts";
import { everyEscape } from "../../safety/uniform.ts";
import { checkNamesakes, checkReplacements } from "../target-class/overrides.ts";
import { type AdapterClass, methodBoundTo } from "./adapter-class.ts";

export function becomesAnAdapter(adapter: AdapterClass, project: Project): Difference {
  const { targetClass, base, subject, flow } = adapter;
  const called = new Set(flow.uses.flatMap((use) => (use.kind === "call" ? [use.name] : [])));
  const cast = mergedCastOf(adapter);
  return {
    subject,
    change: "becomes an adapter",
    aspects: {
      identity: "differs",
      class: "differs",
      instances: "differs",
      printed: "differs",
      keys: "differs",
      json: "differs",
      has: "differs",
      reshaped: "differs",
      frozen: "differs",
      iterated: "differs",
      awaited: "same",
      coerced: "same",
      // `typeof` still says "object", but an instance of a foreign base may have been an array.
      typeof: ({ node }) =>
        ts.isTypeOfExpression(node) || !foreignBaseOf(base, project) ? "same" : "differs",
    },
    implicit: (name) => (hasMember(base, name, project) ? "differs" : "same"),
    member(use) {
      const { name } = use;
      if (name === undefined) return "differs";
      return instanceMembersOf(targetClass).has(name)
        ? checkOwnMember(use, name, adapter, cast, project)
        : checkForwardedMember(use, name, called.has(name), base, project);
    },
    operations: { invoke: "differs", extend: "differs", swap: "differs" },
    escapes: everyEscape("refuse"),
  };
}

/** One claim that covers the objects of all the casts. */
function mergedCastOf({ claims }: AdapterClass): ClassClaim | undefined {
  const casts = claims.filter(({ site }) => site.kind === "cast");
  const actual = unique(casts.flatMap((one) => one.actual));
  return casts[0] && { ...casts[0], actual, isExact: casts.every(({ isExact }) => isExact) };
}

/** A member of the target class must be the code that runs today, and must run on the adapter. */
function checkOwnMember(
  use: MemberUse,
  name: string,
  { targetClass, base }: AdapterClass,
  cast: ClassClaim | undefined,
  project: Project,
): Reason[] {
  const { node } = use;
  const isMethod = instanceMembersOf(targetClass).get(name)?.some(ts.isMethodDeclaration);
  return reasonsOf(
    checkReplacements(targetClass, name, new Set(), project),
    isMethod && isDetached(use)
      ? obstacle(
          "detached-method",
          node,
          `${quoted(node)} is read without being called, and would work only on an adapter.`,
        )
      : undefined,
    cast && hasMember(base, name, project)
      ? obstacle(
          "overridden",
          node,
          `Through a cast ${quoted(node)} runs the base's code, and in an adapter it would run that of \`${nameOfClass(targetClass)}\`.`,
        )
      : undefined,
    cast && checkNamesakes(name, targetClass, cast, project),
  );
}

/** Whether the method that is read may come to run on another object than it is read from. */
function isDetached({ kind, node }: MemberUse): boolean {
  if (kind !== "read") return false;
  if (!isAccess(node)) return true;
  const binder = accessOn(node);
  const [object] = (binder && callOf(binder)?.arguments) ?? [];
  return !object || methodBoundTo(unwrap(object)) !== node;
}

/** A member of the base is forwarded either as a method or as data, on the adapter's prototype. */
function checkForwardedMember(
  use: MemberUse,
  name: string,
  isCalled: boolean,
  base: ClassNode,
  project: Project,
): Obstacle | undefined {
  const { node } = use;
  // box.#size
  if (name.startsWith("#"))
    return obstacle("identity-observed", node, `${quoted(node)} is not on an adapter.`);
  // delete box.size
  if (use.kind === "write" && ts.isDeleteExpression(use.write.node))
    return obstacle(
      "keys-observed",
      node,
      `${quoted(node.parent)} is about own keys, and an adapter has none.`,
    );

  const isMethod = hasMethod(base, name, project);
  // box.onChange?.()
  if (use.kind === "call" && use.call.questionDotToken && !isMethod)
    return obstacle(
      "member-observed",
      node,
      `${quoted(use.call)} asks whether the member exists, and in an adapter it always would.`,
    );
  // const grow = box.grow
  return use.kind !== "call" && (isMethod || isCalled)
    ? obstacle("detached-method", node, `${quoted(node)} is used other than by calling it.`)
    : undefined;
}
