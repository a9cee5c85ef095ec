// Keeps the fields of a literal type-checked, as its cast did.
import ts from "typescript";
import { type ClassNode, effectIn } from "../../analysis/index.ts";
import { declaredName, isNullish, unwrap } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { asArgument, code, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { referTo } from "../../edits/references.ts";
import { spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { ITEM } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { fitsPartial } from "./data.ts";
import type { FactoryKind } from "./kinds.ts";
import { fitsParameter } from "./lenient-calls.ts";
import type { DataCast } from "./match.ts";
import { factoryOf, lenientKindOf } from "./methods.ts";
import { type DataPart, fieldNamesOn, revivedPartsOf } from "./parts.ts";

/** Whether the cast checks a literal's fields, and a `Partial` of the class would give the same verdict. */
export function isCheckedLiteral(cast: DataCast, instance: ts.Type, project: Project): boolean {
  const literal = checkedOperandOf(cast);
  return (
    !!literal &&
    ts.isObjectLiteralExpression(literal) &&
    fitsPartial(project.checker.getTypeAtLocation(literal), instance, [], project)
  );
}

function checkedOperandOf({ site: { node }, data, owner }: DataCast): ts.Expression | undefined {
  const operand = asArgument(data);
  const isDirect = ts.isAssertionExpression(node) && asArgument(node.expression) === operand;
  return isDirect && styleOf(owner).typed ? operand : undefined;
}

/** An expression that a factory, or `new Date`, goes around. */
interface Wrapped {
  readonly node: ts.Expression;
  readonly by: { readonly owner: ClassNode; readonly kind: FactoryKind } | "date";
}

/** `fromParsed` takes any object, so a literal and each literal in it get a `from` of their own instead. */
export function literalRevivalOf(cast: DataCast, project: Project): Wrapped[] | undefined {
  const whole = checkedOperandOf(cast);
  if (!whole || cast.node !== cast.site.node) return undefined;
  const allOf = (lists: readonly (Wrapped[] | undefined)[]) =>
    lists.every((one) => one !== undefined) ? lists.flat() : undefined;

  const inList = (node: ts.Expression, holds: DataPart["holds"]) => {
    const isItem = (one: ts.Expression) =>
      !ts.isSpreadElement(one) && !ts.isOmittedExpression(one) && !isNullish(one);
    return ts.isArrayLiteralExpression(node) && node.elements.every(isItem)
      ? allOf(node.elements.map((one) => inValue(one, holds, false)))
      : undefined;
  };
  const inObject = (node: ts.Expression, owner: ClassNode): Wrapped[] | undefined => {
    if (!ts.isObjectLiteralExpression(node) || owner.typeParameters || !styleOf(owner).typed)
      return undefined;
    if (node.properties.some(({ name }) => declaredName(name) === undefined)) return undefined;
    const parts = revivedPartsOf(owner, project);
    const names = parts.map(({ path }) => fieldNamesOn(path)[0]);
    const { checker } = project;
    if (
      !fitsPartial(
        checker.getTypeAtLocation(node),
        checker.getTypeAtLocation(owner),
        names,
        project,
      )
    )
      return undefined;
    const inner = parts.map(({ path, holds }, index) => {
      const given = node.properties.findLast(({ name }) => declaredName(name) === names[index]);
      if (!given) return [];
      return ts.isPropertyAssignment(given) && fieldNamesOn(path).length === 1
        ? inValue(given.initializer, holds, path.at(-1) === ITEM)
        : undefined;
    });
    return allOf([[{ node, by: { owner, kind: "checked" } }], ...inner]);
  };
  const inValue = (
    value: ts.Expression,
    holds: DataPart["holds"],
    isList: boolean,
  ): Wrapped[] | undefined => {
    const node = asArgument(value);
    if (isNullish(node) || (!isList && ts.isNewExpression(node))) return [];
    if (typeof holds === "string") {
      if (isList) return inList(node, holds);
      const text = unwrap(node);
      return ts.isStringLiteralLike(text) && text.text ? [{ node, by: "date" }] : undefined;
    }
    const written = isList ? inList(node, holds) : inObject(node, holds);
    // The value is copied before the rest of the literal is evaluated, which must not change it.
    const isLater = (one: ts.Node) => one.pos >= node.end && effectIn(one, project);
    if (written ?? descendants(whole, ts.isExpression).some(isLater)) return written;
    if (!fitsParameter(project.checker.getTypeAtLocation(node), isList, project)) return undefined;
    const kind = lenientKindOf(holds, project);
    return [{ node, by: { owner: holds, kind: isList ? `${kind}-list` : kind } }];
  };
  const wrapped = (cast.site.isArray ? inList : inObject)(whole, cast.owner);
  const isInReach = ({ node, by }: Wrapped) =>
    by === "date" || by.owner === cast.owner || isFreeToName(by.owner, node, project);
  return wrapped?.length && wrapped.every(isInReach) ? wrapped : undefined;
}

/** `fromParsed` names the parts' classes in its own file, which may be the only one that can. */
function isFreeToName(owner: ClassNode, at: ts.Node, project: Project): boolean {
  const reference = referTo(owner, at, "value", project);
  return (
    reference.kind === "reference" &&
    reference.assumptions.length === 0 &&
    reference.changes.every((one) => one.kind !== "edit" || one.file === at.getSourceFile())
  );
}

export function writeLiteralRevival(
  cast: DataCast,
  wrapped: readonly Wrapped[],
  editor: Editor,
): void {
  const whole = asArgument(cast.data);
  const outer = withParentheses(cast.node);
  if (cast.site.isArray) editor.add(replace(outer, whole));
  for (const { node, by } of wrapped) {
    const type = editor.project.checker.getTypeAtLocation(node);
    const callee =
      by === "date"
        ? "new Date"
        : `${editor.refer(by.owner, node)}.${factoryOf(by.kind, by.owner, type, editor)}`;
    const { file, start, end } = spanOf(node);
    if (node === whole) editor.add(replace(outer, code`${callee}(${whole})`));
    else editor.add(insertAt(file, start, `${callee}(`), insertAt(file, end, ")"));
  }
}
