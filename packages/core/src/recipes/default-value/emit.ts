import ts from "typescript";
import type { Binding } from "../../analysis/index.ts";
import { listedStatementOf } from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import { contains } from "../../ast/ts/tree.ts";
import { takesAnyExpression } from "../../edits/casts.ts";
import { insertAt, remove, replace } from "../../edits/change.ts";
import { asArgument, asReceiver, code, copyOf } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { withComments } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { ProxyWithDefault } from "./match.ts";
import { defaultedRead } from "./reads.ts";
import { defaultedUpdate } from "./updates.ts";

export function emitDefaults(
  { proxied: { site }, maker, tables }: ProxyWithDefault,
  editor: Editor,
): void {
  if (maker?.declaration) removeMaker(maker.declaration, editor);
  if (!maker)
    editor.add(
      plainObject(
        site.node,
        asArgument(site.target),
        site.target,
        site.node.typeArguments?.[0]?.getText(),
      ),
    );
  for (const { node, table } of maker?.calls ?? []) {
    if (!table) continue;
    const { object } = table;
    editor.add(
      plainObject(
        node,
        contains(node, object) ? object : copyOf(object),
        object,
        typeOfCall(node, editor),
      ),
    );
  }
  for (const table of tables)
    for (const use of table.reads)
      editor.add(
        use.kind === "write"
          ? defaultedUpdate(use, table, editor)
          : defaultedRead(use, table, editor),
      );
}

function removeMaker(declaration: Binding, editor: Editor): void {
  const statement = listedStatementOf(declaration);
  if (!statement) return;
  const documented = withComments(statement);
  const hasDocs = documented.file.text.startsWith("/**", documented.start);
  editor.add(hasDocs ? { ...replace(documented, ""), dropsComments: true } : remove(statement));
  editor.unexport(declaration);
}

/** Puts `text`, which is the code of `object`, in the place of `creation`, and gives it the type. */
function plainObject(
  creation: ts.Expression,
  text: Code,
  object: ts.Expression,
  type: string | undefined,
): Edit[] {
  const { parent } = creation;
  const isNamed = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  const fits = takesAnyExpression(creation) || ts.isAssertionExpression(parent);
  const isTyped =
    type === undefined || (isNamed && !!parent.type) || ts.isAssertionExpression(parent);
  if (isNamed && !isTyped)
    return [
      insertAt(creation.getSourceFile(), parent.name.end, `: ${type}`),
      replace(creation, text),
    ];
  const value = isTyped
    ? text
    : code`${ts.isLeftHandSideExpression(object) ? text : asReceiver(object)} as ${type}`;
  return [replace(creation, fits ? value : code`(${value})`)];
}

function typeOfCall(call: Invocation, editor: Editor): string | undefined {
  const { checker } = editor.project;
  if (!styleOf(call).typed) return undefined;
  const type = checker.getTypeAtLocation(call);
  const items =
    type.getSymbol()?.valueDeclaration && ts.isNewExpression(call)
      ? type.getStringIndexType()
      : undefined;
  const text = printType(items ?? type, call, editor);
  return items && text ? `Record<string, ${text}>` : text;
}
