// Whether the place that a variable was read from is the same place a little later.
import ts from "typescript";
import { accessedName, accessOn, callOf, isAccess, writeTo } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { bindingOf, isReference, lookUp } from "../program/bindings.ts";
import { isRepeatable } from "./effects.ts";
import { isSamePlace } from "./places.ts";
import { commonAncestor, frameOf, functionsRunBy } from "./sequence.ts";

const REORDERS = /^(?:pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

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

  // A loop holds on to its list, so there a later round counts too.
  const scope = commonAncestor(variable, moment);
  const isLoop = !ts.isBlock(scope) && !ts.isSourceFile(scope);
  const between = (ts.isBlock(scope) || ts.isSourceFile(scope) ? scope.statements : [scope]).filter(
    ({ pos, end }) => isLoop || (pos >= variable.end && pos <= moment.pos && end > variable.end),
  );
  const parts = [...names, ...descendants(spelling, isAccess)];
  const moves = (node: ts.Expression) => {
    if (contains(spelling, node) || contains(moment, node)) return false;
    if (writeTo(node) && parts.some((part) => isSameName(part, node, project))) return true;
    const access = isSameName(container, node, project) ? accessOn(node) : undefined;
    const member = access && accessedName(access);
    if (access && callOf(access)) return REORDERS.test(member ?? "");
    return !!access && !!writeTo(access) && (member === undefined || (name ?? member) === member);
  };
  // Code that cannot be seen is taken to leave the place alone, as it does its other holders.
  const code = [...between, ...(functionsRunBy(between, project) ?? [])];
  return !code.some((one) => descendants(one, ts.isExpression).some(moves));
}

/** Another function reaches the same member by another way. */
function isSameName(part: ts.Expression, node: ts.Expression, project: Project): boolean {
  const name = isAccess(part) && isAccess(node) ? accessedName(part) : undefined;
  return name !== undefined && isAccess(node)
    ? name === accessedName(node)
    : isSamePlace(part, node, project);
}
