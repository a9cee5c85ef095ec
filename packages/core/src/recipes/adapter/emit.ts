import ts from "typescript";
import { nameOfClass } from "../../analysis/index.ts";
import { wrapped } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { isNullable, replaceWithOperation } from "../../edits/casts.ts";
import { remove, replace } from "../../edits/change.ts";
import { asArgument, asReceiver, code, joined, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { lowerFirst } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Construction } from "./constructions.ts";
import { emitAdapterClass } from "./emit-class.ts";
import type { AdapterMatch } from "./match.ts";

export function emitObjectAdapter(
  { adapters, constructions, passedPrototypes }: AdapterMatch,
  editor: Editor,
): void {
  editor.add(passedPrototypes.map((read) => replace(read, read.expression)));
  for (const construction of constructions) emitConstruction(construction, editor);
  for (const adapter of adapters) emitAdapterClass(adapter, editor);
}

function emitConstruction(
  { claim, form, classExpression, renamed, wrappedUses }: Construction,
  editor: Editor,
): void {
  const {
    site,
    object,
    targetClasses: [targetClass, other],
  } = claim;
  if (!targetClass) return;
  const { node } = site;
  const { typed, semi } = styleOf(node);
  const written =
    site.kind === "cast" && site.type && ts.isTypeReferenceNode(site.type) && typed
      ? site.type.typeArguments
      : undefined;
  const classAt = (at: ts.Node): Code => [
    editor.refer(targetClass, at),
    written ? code`<${joined(written, ", ")}>` : "",
  ];
  const made = code`new ${classExpression ? asConstructor(classExpression) : classAt(node)}(${asArgument(object)})`;
  const statement = wrapped(node).parent;

  switch (form) {
    case "declare": {
      const name = editor.declare(
        statement.parent,
        other ? "role" : lowerFirst(nameOfClass(targetClass)),
        "adapter",
      );
      editor.add(
        replace(statement, code`const ${name} = ${made}${semi}`),
        renamed.map((one) => rename(one, name)),
      );
      break;
    }
    case "remove":
      if (ts.isExpressionStatement(statement)) editor.add(remove(statement));
      break;
    case "replace":
      editor.add(replace(withParentheses(node), made));
      break;
    case "replace-if-present":
      editor.add(wrapIfPresent(node, code`${asReceiver(object)} && ${made}`, editor));
      break;
  }
  for (const use of wrappedUses) editor.add(replace(use, code`new ${classAt(use)}(${use})`));
}

/** In `new pick()(cube)`, the first call would be taken for the arguments. */
function asConstructor(node: ts.Expression): Code {
  return descendants(node, ts.isCallExpression).length > 0
    ? code`(${asArgument(node)})`
    : asReceiver(node);
}

/** A cast that also said "never missing" leaves a `!`. */
function wrapIfPresent(cast: ts.Expression, value: Code, { project }: Editor): Edit {
  const outer = withParentheses(cast);
  const asserts = styleOf(cast).typed && !isNullable(project.checker.getTypeAtLocation(cast));
  return asserts ? replace(outer, code`(${value})!`) : replaceWithOperation(outer, value);
}

function rename(node: ts.Expression, name: string): Edit {
  const { parent } = node;
  // The rules leave alone a cast that the swap made true, and the adapter needs none.
  if (wrapped(node) !== node) return replace(wrapped(node), name);
  if (ts.isShorthandPropertyAssignment(parent)) return replace(node, `${node.getText()}: ${name}`);
  return replace(
    node,
    ts.isExportSpecifier(parent) && !parent.propertyName ? `${name} as ${node.getText()}` : name,
  );
}
