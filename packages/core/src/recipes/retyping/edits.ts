// The edits of the recipes that change only types.
import ts from "typescript";
import { type ClassNode, isTested, nearestReadsOf } from "../../analysis/index.ts";
import { isNullable, replaceWithPart } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import type { Editor } from "../../edits/editor.ts";
import { spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";

/** Puts the union of the classes in place of these parts of a written type. */
export function replaceTypes(
  [first, ...others]: readonly ts.TypeNode[],
  classes: readonly ClassNode[],
  editor: Editor,
): Edit[] {
  if (!first) return [];
  const names = classes.map((one) => editor.referToType(one, first));
  const union = names.join(" | ");
  const isTight = names.length > 1 && ts.isArrayTypeNode(first.parent);
  const outer = first.parent.parent;
  // (Circle | Square)[] becomes Circle[]
  const isWhole =
    ts.isUnionTypeNode(first.parent) && first.parent.types.length === others.length + 1;
  if (isWhole && names.length === 1 && ts.isParenthesizedTypeNode(outer))
    return [replace(outer, union)];
  const removals = others.map((part) => {
    const list: readonly ts.Node[] = ts.isUnionTypeNode(part.parent) ? part.parent.types : [];
    return replace({ ...spanOf(part), start: list[list.indexOf(part) - 1]?.end ?? part.pos }, "");
  });
  return [replace(first, isTight ? `(${union})` : union), ...removals];
}

/** A cast that also said "never missing" leaves a `!`. */
export function dropCast({ node, operand, type }: WrittenCastSite, project: Project): Edit {
  const { checker } = project;
  const asserts =
    styleOf(node).typed &&
    isNullable(checker.getTypeAtLocation(operand)) &&
    !isNullable(checker.getTypeFromTypeNode(type)) &&
    !nearestReadsOf(node, project).every(isTested);
  return replaceWithPart(node, operand, asserts ? "!" : "");
}
