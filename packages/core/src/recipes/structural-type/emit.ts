import ts from "typescript";
import { classNamesIn, isMemberUse, pathToClassIn, typeNodesAt } from "../../analysis/index.ts";
import { accessOn, unwrap, writeTo } from "../../ast/ts/bound-syntax.ts";
import { isNullable, replaceWithOperation, takesAnyExpression } from "../../edits/casts.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { asReceiver, code, withParentheses } from "../../edits/code.ts";
import { dataTypeFor } from "../../edits/data-types.ts";
import type { Editor } from "../../edits/editor.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { dropCast, replaceTypes } from "../retyping/edits.ts";
import type { TrueType } from "./match.ts";

export function emitTrueTypes(trueTypes: readonly TrueType[], editor: Editor): void {
  for (const trueType of trueTypes) {
    const { site } = trueType;
    if (trueType.kind === "needless") {
      for (const parts of trueType.places) editor.add(replaceTypes(parts, trueType.bases, editor));
      editor.add(dropCast(site, editor.project));
    } else if (trueType.kind === "probe")
      wrapTypes(trueType, (named) => code`Partial<${named}>`, editor);
    else if (trueType.kind === "fields") claimFields(trueType, editor);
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
function wrapTypes(
  { site: { type }, places, base }: Extract<TrueType, { kind: "probe" | "fields" }>,
  wrap: (named: ts.TypeNode) => Code,
  editor: Editor,
): void {
  const [only, other] = typeNodesAt(type, [], editor.project) ?? [];
  for (const named of [only && !other ? only : type, ...places.flat()])
    editor.add(
      replace(named, code`${base ? `${editor.referToType(base, named)} & ` : ""}${wrap(named)}`),
    );
}

/** `reply.result as PriceReply["result"]` for one read of a field that the base has too, else a `Pick`. */
function claimFields(fields: Extract<TrueType, { kind: "fields" }>, editor: Editor): void {
  const { checker } = editor.project;
  const { node, operand, type } = fields.site;
  const keys = fields.names.map(styleOf(node).string).join(" | ");
  const access = accessOn(node);
  const source = checker.getTypeAtLocation(operand);
  const canMove =
    access &&
    ts.isPropertyAccessExpression(access) &&
    ts.isTypeReferenceNode(type) &&
    !isNullable(source) &&
    source.getProperty(access.name.text) &&
    !writeTo(access) &&
    // Parentheses would end an optional chain, and a cast to a class would be a site again.
    !ts.isOptionalChain(access.parent) &&
    !pathToClassIn(checker.getTypeAtLocation(access), editor.project);
  if (canMove) {
    const field = code`${asReceiver(operand)}${access.questionDotToken ? "?." : "."}${access.name}`;
    editor.add(replaceWithOperation(access, code`${field} as ${type}[${keys}]`));
  } else wrapTypes(fields, (named) => code`Pick<${named}, ${keys}>`, editor);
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
