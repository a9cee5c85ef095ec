// A field's origins leave out the writes that no type leads to. This follows the objects themselves,
// for the few questions that rest on every value of one field.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  declaredName,
  isAccess,
  isThis,
  prototypeOwner,
  thisOwnerOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { THIS_BINDERS } from "../../platform/subclassing.ts";
import type { ClassNode } from "../program/classes.ts";
import { importersOf } from "../program/modules.ts";
import { mentionsOf } from "../program/names.ts";
import { flowOfClass } from "./class-uses.ts";
import { subclassesOf } from "./hierarchy.ts";
import { originsOf } from "./origins.ts";
import { isMerge } from "./slots.ts";
import type { UnnamedWrite } from "./unnamed-writes.ts";
import type { Use } from "./use.ts";
import { flowOf } from "./uses.ts";

/** Whether the node reads a field, of an instance or a module, that may hold more than its origins. */
export function mayBeRefilled(node: ts.Expression, project: Project): boolean {
  if (!isAccess(node) || accessedName(node)?.startsWith("#")) return false;
  return (
    isBorrowed(unwrap(node.expression), project) ||
    originsOf(node.expression, project).some(
      ({ kind, node: owner }) =>
        (kind === "instance" || kind === "module") && isReshaped(owner, project),
    )
  );
}

/** `this`, in a method that `Job.prototype.run.call(other)` runs. */
function isBorrowed(receiver: ts.Expression, project: Project): boolean {
  const method = isThis(receiver) ? thisOwnerOf(receiver) : undefined;
  const name = method && ts.isMethodDeclaration(method) ? declaredName(method.name) : undefined;
  return (name === undefined ? [] : mentionsOf(name, project)).filter(isAccess).some((mention) => {
    const binder = prototypeOwner(mention.expression) && accessOn(mention);
    return !!binder && THIS_BINDERS.has(accessedName(binder) ?? "");
  });
}

/** Whether an instance of the class, or the module's exports, may be written without a name. */
const isReshaped = memo((owner: ts.Node, project: Project): boolean =>
  usesOfObjects(owner, project).some(
    (use) =>
      writesUnnamed(use) ||
      (use.kind === "escape" && (use.to === "dependency" || use.to === "unknown")),
  ),
);

/** The unnamed writes that the instances are seen to reach, whatever type they have there. */
export const unnamedWritesReachedBy = memo((owner: ClassNode, project: Project) =>
  usesOfObjects(owner, project)
    .filter(writesUnnamed)
    .map(({ node }): UnnamedWrite => {
      const merges = ts.isCallExpression(node) && isMerge(node, project);
      return { node, sources: merges ? node.arguments.slice(1) : undefined };
    }),
);

function writesUnnamed(use: Use): boolean {
  return use.kind === "write"
    ? use.name === undefined
    : use.kind === "observe" && use.aspect === "reshaped";
}

function usesOfObjects(owner: ts.Node, project: Project): readonly Use[] {
  const starts = ts.isClassLike(owner)
    ? [owner, ...subclassesOf(owner, project)]
        .flatMap((one) => flowOfClass(one, project).uses)
        .filter(({ kind }) => kind === "invoke")
    : importersOf(owner.getSourceFile(), project).filter(({ kind }) => kind === "require");
  return flowOf(
    starts.map(({ node }) => ({ node })),
    project,
  ).uses;
}
