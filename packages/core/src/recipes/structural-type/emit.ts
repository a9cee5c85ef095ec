import ts from "typescript";
import { classNamesIn, type ClassNode, isMemberUse, typeNodesAt } from "../../analysis/index.ts";
import { unwrap } from "../../ast/ts/bound-syntax.ts";
import { takesAnyExpression } from "../../edits/casts.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { code, withParentheses } from "../../edits/code.ts";
import { dataTypeFor } from "../../edits/data-types.ts";
import type { Editor } from "../../edits/editor.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { dropCast, replaceTypes } from "../retyping/edits.ts";
import type { TrueType } from "./match.ts";

export function emitTrueTypes(trueTypes: readonly TrueType[], editor: Editor): void {
  for (const trueType of trueTypes) {
    const { site } = trueType;
    if (trueType.kind === "needless") {
      for (const parts of trueType.places) editor.add(replaceTypes(parts, trueType.bases, editor));
      editor.add(dropCast(site, editor.project));
    } else if (trueType.kind === "probe") makePartial(site, trueType.places, trueType.base, editor);
    else if (trueType.kind === "literal") checkLiteral(site, editor);
    else {
      const used = trueType.flow.uses.filter(isMemberUse).flatMap(({ name }) => name ?? []);
      const uses = [site.type, ...trueType.carried];
      for (const type of uses)
        for (const name of classNamesIn(type, trueType.owner, editor.project))
          editor.add(replace(name, dataTypeFor(trueType.owner, used, name, site.node, editor)));
    }
  }
}

/** `gear as Partial<Backpack>`, and the same in each written type that repeats the cast's. */
function makePartial(
  { type }: WrittenCastSite,
  places: readonly ts.TypeNode[][],
  base: ClassNode | undefined,
  editor: Editor,
): void {
  const [only, other] = typeNodesAt(type, [], editor.project) ?? [];
  for (const named of [only && !other ? only : type, ...places.flat()])
    editor.add(
      replace(named, code`${base ? `${editor.referToType(base, named)} & ` : ""}Partial<${named}>`),
    );
}

/** `const episode: Episode = { ... }`, so that the compiler checks the literal. */
function checkLiteral({ node, operand, type }: WrittenCastSite, editor: Editor): void {
  const { checker } = editor.project;
  const outer = withParentheses(node);
  const { parent } = outer;
  const isDeclared = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  const wanted = checker.getContextualType(outer);
  const claimed = checker.getTypeFromTypeNode(type);
  const literal = unwrap(operand);
  if (isDeclared && !parent.type)
    editor.add(
      insertAt(parent.getSourceFile(), parent.name.end, code`: ${type}`),
      replace(outer, literal),
    );
  else if (wanted && checker.getNonNullableType(wanted) === claimed && takesAnyExpression(outer))
    editor.add(replace(outer, literal));
  else editor.add(replace(node, code`${literal} satisfies ${type}`));
}
