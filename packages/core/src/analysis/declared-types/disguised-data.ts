// Parsed data that the project types as a base class, so that a value of that type need be no instance.
import ts from "typescript";
import { compilerOf } from "../../ast/ts/bound-syntax.ts";
import { groupBy } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import { falseCastsIn } from "../../detect/cast/false-casts.ts";
import type { Project } from "../../model/project.ts";
import { type ClassNode, classOfType } from "../program/classes.ts";
import { builtInName } from "../program/external-names.ts";
import { isInTest } from "../program/test-files.ts";
import { prototypeReadsOf } from "../value-flow/class-uses.ts";
import { lineageOf } from "../value-flow/hierarchy.ts";
import type { Origin } from "../value-flow/origin.ts";
import { originsOf } from "../value-flow/origins.ts";
import { type Flow, goesOutOfSight } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";
import { type TypePath, typesAt } from "./annotations.ts";

/** A literal or a spread is left out, since it is most often a placeholder until the instance comes. */
const claimsByClass = memo((project: Project) => {
  const compiler = compilerOf(project.checker);
  const claims = project.files
    .filter(
      (file) => !file.isDeclarationFile && project.isEditable(file) && !isInTest(file, project),
    )
    .flatMap((file) => falseCastsIn(file, compiler, { checkDataClasses: true }))
    .filter(({ source }) => ["parsed", "cloned", "document"].includes(source.kind))
    .flatMap((cast) => cast.classes.map(({ declaration }) => ({ declaration, cast })));
  return groupBy(claims, ({ declaration }) => declaration);
});

/** Each place that makes data pass for the class: a false cast, or the factory that has replaced one. */
const disguisesOf = memo((owner: ClassNode, project: Project) => {
  const claimed = (claimsByClass(project).get(owner) ?? []).map(({ cast }) => ({
    data: cast.source.node,
    start: { node: cast.node, path: cast.pathToClass },
  }));
  const copied = prototypeReadsOf(owner, project)
    .map(({ parent }) => parent)
    .filter(ts.isCallExpression)
    .filter(
      (call) =>
        call.arguments.length > 1 &&
        builtInName(call.expression, project) === "Object.create" &&
        !isInTest(call, project),
    )
    .map((node) => ({ data: node, start: { node } }));
  return [...claimed, ...copied].map(({ data, start }) => ({
    data,
    flow: flowOf([start], project),
  }));
});

/**
 * Data that is typed as a base of the classes, as `value` is, and that gets to `value`, or out of
 * sight where that comes from. No factory could give it one of the classes, since its type does not say which.
 */
export function dataTypedAsBase(
  value: ts.Expression,
  path: TypePath,
  classes: readonly ClassNode[],
  project: Project,
): ts.Node | undefined {
  const declared = typesAt(project.checker.getTypeAtLocation(value), path, project) ?? [];
  const bases = classes
    .flatMap((one) => lineageOf(one, project))
    .filter((base) => !classes.includes(base));
  const isMadeInSight = ({ kind, node }: Origin) =>
    kind === "primitive" || (kind === "made" && ts.isNewExpression(node));
  const mayArrive = ({ values, containers, uses }: Flow) =>
    (path.length === 0 ? values : containers).has(value) ||
    (uses.some((use) => goesOutOfSight(use) && use.to !== "published") &&
      (path.length > 0 || !originsOf(value, project).every(isMadeInSight)));
  return bases
    .filter((base) => declared.some((type) => classOfType(type) === base))
    .flatMap((base) => disguisesOf(base, project))
    .find(({ flow }) => mayArrive(flow))?.data;
}
