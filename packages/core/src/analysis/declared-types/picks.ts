// A list of which the code only takes single items.
import ts from "typescript";
import { accessOn, wrapped, writeTo } from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { exportedNameOf } from "../program/modules.ts";
import { heldReadsOf } from "../value-flow/nullness.ts";

/** Each `list[index]`, if nothing else is done with the list but to read its length. */
export function picksFrom(
  list: ts.Expression,
  project: Project,
): ts.ElementAccessExpression[] | undefined {
  const { checker } = project;
  const { parent } = wrapped(list);
  if (ts.isVariableDeclaration(parent) && exportedNameOf(parent) !== undefined) return undefined;
  const picks: ts.ElementAccessExpression[] = [];
  for (const read of heldReadsOf(list, project)) {
    const access = accessOn(read);
    if (!access || writeTo(access) || access.questionDotToken) return undefined;
    if (ts.isPropertyAccessExpression(access)) {
      if (access.name.text !== "length") return undefined;
    } else if (checker.getTypeAtLocation(access.argumentExpression).flags & ts.TypeFlags.NumberLike)
      picks.push(access);
    else return undefined;
  }
  return picks.length > 0 ? picks : undefined;
}
