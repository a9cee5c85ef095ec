// Variables and members as places that hold a value: who reads them, and who last filled them.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  isAccess,
  isThis,
  thisOwnerOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { contains } from "../../ast/ts/tree.ts";
import { groupBy } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import { field, ITEM, type Step } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { type Binding, bindingOf, namedBinding, referencesTo } from "../program/bindings.ts";
import { membersNamed, writesOf } from "../program/names.ts";
import { flowOf } from "../value-flow/uses.ts";
import { statementAlwaysRunning } from "./order.ts";
import { frameOf } from "./sequence.ts";

/** Whether the two name one variable, or one chain of members on it. */
export function isSamePlace(
  first: ts.Expression,
  second: ts.Expression,
  project: Project,
): boolean {
  const [one, other] = [unwrap(first), unwrap(second)];
  if (isAccess(one) && isAccess(other)) {
    const isSameKey =
      ts.isElementAccessExpression(one) && accessedName(one) === undefined
        ? ts.isElementAccessExpression(other) &&
          isSamePlace(one.argumentExpression, other.argumentExpression, project)
        : accessedName(one) === accessedName(other);
    return isSameKey && isSamePlace(one.expression, other.expression, project);
  }
  if (isThis(one)) return isThis(other) && thisOwnerOf(one) === thisOwnerOf(other);
  return (
    ts.isIdentifier(one) &&
    ts.isIdentifier(other) &&
    one.text === other.text &&
    bindingOf(one, project) === bindingOf(other, project)
  );
}

interface Assignment {
  readonly target: ts.Expression;
  readonly value: ts.Expression;
  readonly statement: ts.Statement;
}

/** The plain assignments among the targets, by the block that runs them. */
const assignmentsAmong = memo((targets: readonly ts.Expression[]) => {
  const assignments = targets.flatMap((target): Assignment[] => {
    const write = writeTo(target);
    const statement = write && !write.reads && statementAlwaysRunning(write.node);
    return statement && write.value ? [{ target, value: write.value, statement }] : [];
  });
  return groupBy(assignments, ({ statement }) => statement.parent);
});

/** The last assignment to the place that always runs before it is read here, in this function. */
export function assignmentBefore(place: ts.Expression, project: Project): Assignment | undefined {
  const binding = namedBinding(place, project);
  const name = isAccess(place) ? accessedName(place) : undefined;
  const targets = binding ? referencesTo(binding, project) : name && writesOf(name, project);
  return targets
    ? lastBefore(place, targets, (target) => isSamePlace(target, place, project))
    : undefined;
}

/** The same for the member `name` of `owner`. */
export function memberAssignmentBefore(owner: ts.Expression, name: string, project: Project) {
  const isOwn = (target: ts.Expression) =>
    isAccess(target) && isSamePlace(target.expression, owner, project);
  return lastBefore(owner, writesOf(name, project), isOwn);
}

function lastBefore(
  at: ts.Node,
  targets: readonly ts.Expression[],
  isWanted: (target: ts.Expression) => boolean,
): Assignment | undefined {
  const frame = frameOf(at);
  for (let inner = at; inner !== frame; inner = inner.parent) {
    const found = assignmentsAmong(targets)
      .get(inner.parent)
      ?.findLast((one) => one.statement.end <= inner.pos && isWanted(one.target));
    if (found) return found;
  }
  return undefined;
}

/** Each expression that names the variable, in other modules too, by the member read from it. */
export const readersOf = memo((binding: Binding, project: Project) => {
  const flow = flowOf([{ node: binding }], project, [], (_node, path) => path.length > 0);
  const names = new Set([...referencesTo(binding, project), ...flow.values]);
  const readers = [...names].filter(ts.isExpression).filter((name) => flow.values.has(name));
  return {
    byMember: groupBy(readers, (name) => {
      const access = accessOn(name);
      return access && accessedName(access);
    }),
    escapes: flow.uses.filter((use) => use.kind === "escape"),
  };
});

export function stepOf(access: Access, project: Project): Step {
  const name = accessedName(access);
  if (name !== undefined || ts.isPropertyAccessExpression(access)) return field(name);
  const loop = loopCountedBy(access.argumentExpression, project);
  const { flags } = project.checker.getTypeAtLocation(access.argumentExpression);
  const isIndex = flags & ts.TypeFlags.NumberLike || (loop && ts.isForStatement(loop));
  return isIndex ? ITEM : field(undefined);
}

/** The loop in each of whose rounds `key` is another index or key. */
function loopCountedBy(key: ts.Expression, project: Project): ts.Node | undefined {
  const binding = namedBinding(key, project);
  if (!binding) return undefined;
  const writes = referencesTo(binding, project).flatMap((name) => writeTo(name) ?? []);
  return ts.findAncestor(key, (loop) => {
    if (!ts.isIterationStatement(loop, false)) return false;
    if (writes.some(({ node }) => contains(loop.statement, node))) return false;
    if (ts.isForStatement(loop))
      return writes.some(({ node, reads }) => reads && node === loop.incrementor);
    const isOverKeys =
      ts.isForInStatement(loop) ||
      (ts.isForOfStatement(loop) && loop.expression.getText().startsWith("Object.keys("));
    return isOverKeys && contains(loop.initializer, binding);
  });
}

/** The loops that take the chain on `root` to another item each time round: `rows[i].cells[j]`. */
export function loopsSteering(root: ts.Expression, project: Project): ts.Node[] {
  const loops: ts.Node[] = [];
  for (let access = accessOn(root); access; access = accessOn(access)) {
    const loop =
      ts.isElementAccessExpression(access) && loopCountedBy(access.argumentExpression, project);
    if (loop) loops.push(loop);
  }
  return loops;
}

/** The getters and setters that the access may run. Without a type, any of that name. */
export function accessorsOf(access: Access, project: Project): readonly ts.Node[] {
  const name = accessedName(access);
  if (name === undefined) return [];
  const declared = declarationsOf(access, project);
  return (declared.length > 0 ? declared : membersNamed(name, project)).filter(ts.isAccessor);
}

export function declarationsOf(access: Access, { checker }: Project): readonly ts.Declaration[] {
  const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  return checker.getSymbolAtLocation(key)?.declarations ?? [];
}
