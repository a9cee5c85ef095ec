// Gives one read its default.
import ts from "typescript";
import { effectIn, type MemberUse, textForKey } from "../../analysis/index.ts";
import { accessedName, declaredName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { takesAnyExpression } from "../../edits/casts.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { code, copyOf, quote, withParentheses } from "../../edits/code.ts";
import {
  acceptsLogicalAssignments,
  acceptsNullishOperators,
} from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import { obstacle } from "../../model/reasons.ts";
import { importedDefaultAt, needsOwnKeyTest, type UsedTable } from "./match.ts";

/** `table[key]` becomes `table[key] ?? 0`, and `{ a } = table` becomes `{ a = 0 } = table`. */
export function defaultedRead(use: MemberUse, table: UsedTable, editor: Editor): Edit {
  const { node } = use;
  if (ts.isBindingElement(node))
    return insertAt(node.getSourceFile(), node.end, [" = ", defaultAt(node, table, editor)]);
  const outer = withParentheses(node);
  const read = withDefault(node, quote(node), use, table, editor);
  const isBare =
    !table.fallback.isStored && (takesAnyExpression(outer) || ts.isArrowFunction(outer.parent));
  return replace(node, isBare || outer !== node ? read : code`(${read})`);
}

/** `member` is the access as it is to be written, and `key` its key where that has a new name. */
export function withDefault(
  node: Access,
  member: Code,
  use: MemberUse,
  table: UsedTable,
  editor: Editor,
  key?: string,
): Code {
  const { fallback, proxied } = table;
  const value = defaultAt(node, table, editor);
  // The right side of `+=` could see that the key is there already.
  const isWatched =
    use.kind === "write" &&
    ts.isBinaryExpression(use.write.node) &&
    effectIn(use.write.node.right, proxied.project);
  const stores = fallback.isStored && (use.kind !== "write" || !!isWatched);
  if (!needsOwnKeyTest(use, table)) {
    const operator = `${fallback.test === "truthy" ? "||" : "??"}${stores ? "=" : ""}`;
    const accepts = stores ? acceptsLogicalAssignments : acceptsNullishOperators;
    const message = `The default needs \`${operator}\`, and the project's TypeScript is too old for that.`;
    if (operator !== "||" && !accepts(node.getSourceFile(), editor.project))
      editor.refuse(obstacle("old-compiler", node, message));
    return code`${member} ${operator} ${value}`;
  }

  const name =
    key ??
    (ts.isElementAccessExpression(node)
      ? copyOf(node.argumentExpression)
      : styleOf(node).string(node.name.text));
  const isModern = proxied.get.getText().includes("Object.hasOwn(");
  const test = code`${isModern ? "Object.hasOwn" : "Object.prototype.hasOwnProperty.call"}(${copyOf(node.expression)}, ${name})`;
  return code`${test} ? ${member} : ${stores ? code`(${member} = ${value})` : value}`;
}

export function defaultAt(at: ts.Node, table: UsedTable, editor: Editor): Code {
  const { value } = table;
  if (table.fallback.isKey) return keyDefaultAt(at, unwrap(value));
  const imported = importedDefaultAt(at, table);
  if (imported) return editor.refer(imported, at);
  const isOperand = ts.isLeftHandSideExpression(value) || ts.isPrefixUnaryExpression(value);
  return isOperand ? copyOf(value) : code`(${copyOf(value)})`;
}

/** `"[bye]"` for `texts.bye`, and `` `[${id}]` `` for `texts[id]`. */
function keyDefaultAt(at: ts.Node, value: ts.Expression): Code {
  const [head, tail] = ts.isTemplateExpression(value)
    ? [value.head, value.templateSpans[0]?.literal]
    : [];
  const name = isAccess(at)
    ? accessedName(at)
    : ts.isBindingElement(at)
      ? declaredName(at.propertyName ?? at.name)
      : undefined;
  if (name !== undefined || !ts.isElementAccessExpression(at))
    return styleOf(at).string(textForKey(value, name ?? ""));
  const key = at.argumentExpression;
  if (head && tail) return [head.getText(), copyOf(key), tail.getText()];
  return ts.isLeftHandSideExpression(key) ? copyOf(key) : code`(${copyOf(key)})`;
}
