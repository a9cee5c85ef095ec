// A cast that only quiets the compiler: its result is used as something wider, and never as the class.
import ts from "typescript";
import {
  compilerOf,
  enclosingFunction,
  isAssignment,
  isInvocation,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { typeAlong } from "../../detect/cast/data/place-types.ts";
import { ITEM, type Path } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { classOfType } from "../program/classes.ts";
import { isKindOf } from "../value-flow/hierarchy.ts";
import { isVague } from "../value-flow/receiver-types.ts";
import { goesOutOfSight, isMemberUse, type Use } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";
import { typesAt } from "./annotations.ts";

/** Where the result is used as other classes could be too, if nothing relies on its own. */
export function onlyWiderPlaceOf(
  { node: cast, operand, classes }: WrittenCastSite,
  isList: boolean,
  project: Project,
): ts.Node | undefined {
  const { checker } = project;
  const sources =
    typesAt(checker.getTypeAtLocation(operand), isList ? ["item"] : [], project) ?? [];
  const isTarget = (type: ts.Type) => {
    const own = classOfType(type);
    return !!own && isKindOf(own, classes, project);
  };
  // An interface or `Readonly<Circle>` that needs the cast says no more than the cast does.
  const isOther = (part: ts.Type) =>
    !isTarget(part) &&
    (!!classOfType(part) ||
      sources.some((own) => !isTarget(own) && checker.isTypeAssignableTo(own, part)));
  const takesMore = (wanted: ts.Type, path: Path) => {
    const outer = path.slice(0, path.findLastIndex(({ kind }) => kind !== "item") + 1);
    const items = path.slice(outer.length).map(() => "item" as const);
    const inner = typeAlong(wanted, outer, compilerOf(checker));
    if (!inner || inner.isTypeParameter()) return false;
    return isVague(inner) || !!typesAt(inner, items, project)?.some(isOther);
  };
  const relies = (use: Use) =>
    isMemberUse(use)
      ? !sources.every((type) => use.name !== undefined && type.getProperty(use.name))
      : goesOutOfSight(use);

  let place: ts.Expression | undefined;
  let judged = 0;
  let isReliedOn = false;
  const { uses } = flowOf(
    [{ node: cast, path: isList ? [ITEM] : [] }],
    project,
    [],
    (node, path, soFar) => {
      isReliedOn ||= soFar.uses.slice(judged).some(relies);
      judged = soFar.uses.length;
      if (isReliedOn) return false;
      const wanted = writtenContextOf(node, project);
      if (!wanted || !takesMore(wanted, path)) return true;
      place ??= node;
      return false;
    },
  );
  // A parameter may name the class, though its function needs less.
  const inCallee = uses.find(
    (use) =>
      isMemberUse(use) && !contains(enclosingFunction(cast) ?? cast.getSourceFile(), use.node),
  );
  return uses.some(relies) ? undefined : (place ?? inCallee?.node);
}

/** The type that its place asks for. A pattern and the other side of `??` only lend theirs. */
function writtenContextOf(node: ts.Expression, { checker }: Project): ts.Type | undefined {
  const { parent } = wrapped(node);
  if (isInvocation(parent)) return checker.getContextualType(node);
  const isPlace =
    (ts.isVariableDeclaration(parent) && !!parent.type) ||
    isAssignment(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent);
  const wanted = isPlace ? checker.getContextualType(node) : undefined;
  return wanted && !isVague(wanted) ? wanted : undefined;
}
