// Whether the place that a variable was read from is the same place a little later.
import ts from "typescript";
import { accessedName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { bindingOf, isReference, lookUp, namedBinding, referencesTo } from "../program/bindings.ts";
import { modelNamed } from "../program/models.ts";
import { mentionsOf, writesOf } from "../program/names.ts";
import { originsOf } from "../value-flow/origins.ts";
import type { Use } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";
import { Effects } from "./effects.ts";
import { isSamePlace } from "./places.ts";
import { isRepeatable } from "./purity.ts";
import { commonAncestor, frameOf } from "./sequence.ts";

/**
 * Whether `container` still has the variable's value under `name` at `moment`. Without a name, that
 * is an index or a key. `spelling` is all that will be written there.
 */
export function isStillThere(
  container: ts.Expression,
  name: string | undefined,
  variable: ts.Node,
  moment: ts.Node,
  project: Project,
  spelling: ts.Expression = container,
): boolean {
  if (!isRepeatable(spelling, project) || frameOf(variable) !== frameOf(moment)) return false;
  const names = descendants(spelling, ts.isIdentifier).filter(isReference);
  if (names.some((one) => lookUp(one.text, moment, project) !== bindingOf(one, project)))
    return false;

  const effects = effectsBetween(variable, moment, project);
  const isCounted = (node: ts.Node) => !contains(spelling, node) && !contains(moment, node);
  // `rows[i]` has no name to look for. What changes `rows` is found below, with its other uses.
  const parts = [
    ...names,
    ...descendants(spelling, isAccess).filter((part) => accessedName(part) !== undefined),
  ];
  if (parts.some((part) => effects.mayWrite(part, isCounted) !== "no")) return false;

  const steps = descendants(container, isAccess).filter((part) => accessedName(part) === undefined);
  const moves = [
    ...movesIn(container, name, project),
    ...steps.flatMap(({ expression }) => movesIn(expression, undefined, project)),
    ...(name === undefined ? [] : writesOf(name, project)),
  ];
  return effects.mayRunAny(moves.filter(isCounted)) === "no";
}

function effectsBetween(start: ts.Node, moment: ts.Node, project: Project): Effects {
  // A loop holds on to its list, so there a later round counts too.
  const scope = commonAncestor(start, moment);
  const isLoop = !ts.isBlock(scope) && !ts.isSourceFile(scope);
  const between = (ts.isBlock(scope) || ts.isSourceFile(scope) ? scope.statements : [scope]).filter(
    ({ pos, end }) => isLoop || (pos >= start.end && pos <= moment.pos && end > start.end),
  );
  return new Effects(between, project);
}

/** Whether the list is as it was left by the statement `start`. */
export function isUnchangedSince(
  list: ts.Expression,
  start: ts.Statement,
  moment: ts.Node,
  project: Project,
): boolean {
  const changes = usesOfContainer(list, project).flatMap((use) =>
    use.kind === "call" && modelNamed(`Array#${use.name ?? ""}`)?.mutates ? use.node : [],
  );
  return (
    !changes.some((one) => contains(moment, one)) &&
    isStillThere(list, undefined, start, moment, project) &&
    effectsBetween(start, moment, project).mayRunAny(changes) === "no"
  );
}

function usesOfContainer(container: ts.Expression, project: Project): readonly Use[] {
  const made = originsOf(container, project).filter(({ kind }) => kind === "made");
  const starts = [...made, ...mentionsOfPlace(container, project).map((node) => ({ node }))];
  return flowOf(starts, project).uses;
}

/** The code that may put another value under `name`, by whatever way it has the container. */
function movesIn(container: ts.Expression, name: string | undefined, project: Project): ts.Node[] {
  return usesOfContainer(container, project).flatMap((use) => {
    if (use.kind === "call") return modelNamed(`Array#${use.name ?? ""}`)?.reorders ? use.node : [];
    if (use.kind === "write")
      return use.name === undefined || (name ?? use.name) === use.name ? use.node : [];
    return use.kind === "observe" && use.aspect === "reshaped" ? use.node : [];
  });
}

/** Another function may reach the same member by another way, so a member goes by its name. */
function mentionsOfPlace(place: ts.Expression, project: Project): readonly ts.Expression[] {
  const bare = unwrap(place);
  const binding = namedBinding(bare, project);
  if (binding) return referencesTo(binding, project);
  const name = isAccess(bare) ? accessedName(bare) : undefined;
  if (name !== undefined) return mentionsOf(name, project).filter(isAccess);
  return descendants(frameOf(bare), ts.isExpression).filter((one) =>
    isSamePlace(one, bare, project),
  );
}
