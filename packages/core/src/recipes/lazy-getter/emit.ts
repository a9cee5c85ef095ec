import ts from "typescript";
import {
  type Binding,
  exportedNameOf,
  isImportBinding,
  isVague,
  type Proxied,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { accessOn, isAssignment, listedStatementOf, wrapped } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import { insertAt, insertBefore, remove, replace } from "../../edits/change.ts";
import { asReceiver, block, code, copyOf, joined } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { declarationIn } from "../../edits/naming.ts";
import type { RenamedReference } from "../../edits/renaming.ts";
import { encloses, spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import { commentsForGetter, restateComments, spanAbove } from "../proxy/comments.ts";
import { quoteSteps } from "../proxy/trap-code.ts";
import { type LazyProxies, type LazyProxy, typeQueryOf } from "./match.ts";

export function emitGetters({ holders }: LazyProxies, editor: Editor): void {
  const [first] = holders;
  if (first?.maker) editor.add(returnGetter(first.maker, first));
  for (const lazy of holders) emitGetter(lazy, editor);
}

/** `lazy(make)` returns a function that gives the object, and its result's type says so. */
function returnGetter(maker: FunctionNode, { proxied, answer, object }: LazyProxy): Edit[] {
  const { whole } = proxied;
  const { steps } = answer.source;
  const claim = maker.type ?? writtenTypeOf(proxied)?.node;
  const result = resultOf(
    proxied,
    claim && ts.isTypeNode(claim) ? claim : undefined,
    steps,
    object,
  );
  const body =
    steps.length > 0
      ? block([...quoteSteps(steps), code`return ${result}${styleOf(whole).semi}`])
      : result;
  return [
    replace(whole, code`() => ${body}`),
    ...(maker.type ? [replace(maker.type, ["() => ", maker.type])] : []),
    ...restateComments(listedStatementOf(maker), "getter"),
    ...(maker.body === whole ? [] : restateComments(listedStatementOf(whole), "getter")),
  ];
}

/** `const db: Database = lazy(open)` becomes `const getDb: () => Database = lazy(open)`. */
function renameHolder({ holder, getter, renaming }: LazyProxy): Edit[] {
  if (holder.kind !== "variable") return [];
  const { variable, statement } = holder;
  const { file, start } = spanOf(statement);
  return [
    ...(renaming.needsExport && exportedNameOf(variable) === undefined
      ? [insertAt(file, start, "export ")]
      : []),
    replace(variable.name, getter.name),
    ...(variable.type ? [replace(variable.type, ["() => ", variable.type])] : []),
  ];
}

function emitGetter(lazy: LazyProxy, editor: Editor): void {
  const { getter, renaming } = lazy;
  editor.rename(renaming);
  editor.add(renaming.typeReferences.flatMap(typeOfResult));
  if (getter.binding) reuseGetter(getter.binding, lazy, editor);
  else {
    const { statement } = lazy.holder;
    editor.add(
      lazy.maker ? renameHolder(lazy) : declareGetter(lazy),
      restateComments(statement, "getter"),
      declarationIn(statement.parent, getter.name),
    );
  }
  editor.add(renaming.references.flatMap(callGetter));
}

/** `db` becomes `getDb()`. */
function callGetter({ node, name }: RenamedReference): Edit[] {
  if (ts.isShorthandPropertyAssignment(node.parent))
    return [replace(node, [node.getText(), ": ", name, "()"])];
  // `new getDb().Model()` would construct the getter.
  let callee = node;
  for (let next = accessOn(callee); next; next = accessOn(callee)) callee = next;
  const { parent } = callee;
  const isConstructed =
    wrapped(node) === node && ts.isNewExpression(parent) && parent.expression === callee;
  return [
    replace(node, [name, "()"]),
    ...(isConstructed ? [replace(callee, ["(", callee, ")"])] : []),
  ];
}

/** `typeof db.users` becomes `ReturnType<typeof getDb>["users"]`. */
function typeOfResult({ node, name }: RenamedReference<ts.EntityName>): Edit[] {
  const query = typeQueryOf(node);
  const members: string[] = [];
  for (let outer = node.parent; ts.isQualifiedName(outer); outer = outer.parent)
    members.push(`[${styleOf(node).string(outer.right.text)}]`);
  return query ? [replace(query, ["ReturnType<typeof ", name, ">", members])] : [];
}

function reuseGetter(binding: Binding, lazy: LazyProxy, editor: Editor): void {
  const { holder } = lazy;
  const { statement } = holder;
  const { name } = lazy.getter;
  const { needsExport } = lazy.renaming;
  if (holder.kind === "export" && !needsExport) return;
  if (isImportBinding(binding) && needsExport && holder.kind === "variable") {
    editor.add(replace(statement, `export { ${name} }${styleOf(statement).semi}`));
    return;
  }
  if (holder.kind === "variable") editor.add(remove(statement));
  // The first overload, if there are several.
  const first = editor.project.checker.getSymbolAtLocation(binding.name ?? binding)
    ?.declarations?.[0];
  const declaration = listedStatementOf(first ?? binding);
  if (declaration && !isImportBinding(binding)) editor.add(moveComments(lazy, declaration));
  if (needsExport) editor.export(binding, name);
}

/** The Proxy's comments usually say why the object is lazy, and those stay. */
function moveComments({ holder, getter }: LazyProxy, to: ts.Statement): Edit[] {
  const { statement: from } = holder;
  const above = spanAbove(from);
  const oldNames = holder.kind === "variable" ? [holder.variable.name.getText()] : [];
  const kept = commentsForGetter(from, [getter.name, ...oldNames]);
  if (above.start === above.end) return [];
  const cut = { ...replace(above, ""), dropsComments: true };
  const edits = restateComments(from, "getter");
  const copies = kept.map((one) => ({
    ...copyOf(one),
    edits: edits.filter((edit) => encloses(one, edit)),
  }));
  return kept.length > 0 ? [cut, insertBefore(to, joined(copies, "\n"))] : [cut];
}

function declareGetter({
  proxied,
  answer,
  object,
  holder,
  getter,
  renaming: { needsExport },
}: LazyProxy): Edit {
  const { statement } = holder;
  const { steps } = answer.source;
  const claim = writtenTypeOf(proxied)?.node;
  const result = code`return ${resultOf(proxied, claim, steps, object)}${styleOf(statement).semi}`;
  const head = code`${needsExport ? "export " : ""}function ${getter.name}()${claim ? [": ", claim] : ""}`;
  const declaration = code`${head} ${block([...quoteSteps(steps), result])}`;
  if (holder.kind === "variable") return replace(statement, declaration);
  // `export default new Proxy(...)` is gone, and any other export names the function.
  const { file, start } = spanOf(statement);
  return needsExport
    ? insertAt(file, start, declaration)
    : insertBefore(statement, declaration, "\n\n");
}

/** The object, with as little of a cast as makes it the claimed type. */
function resultOf(
  { project: { checker }, get }: Proxied,
  claim: ts.TypeNode | undefined,
  steps: readonly ts.Statement[],
  object: ts.Expression,
): Code {
  const plain = isAssignment(object) ? code`(${object})` : object;
  if (!claim) return plain;
  const [claimed, actual] = [checker.getTypeFromTypeNode(claim), checker.getTypeAtLocation(object)];
  const cast = code`${asReceiver(object)} as ${claim}`;
  const sure = code`${asReceiver(object)}!`;
  if (isVague(claimed) || isVague(actual)) {
    if (ts.isNonNullExpression(object.parent)) return sure;
    const isNarrowed = steps.some(
      (step) => contains(get, step) && step.getText().includes(object.getText()),
    );
    const wasCast = descendants(wrapped(object), ts.isAssertionExpression).some((one) =>
      contains(one, object),
    );
    const isAny = claim.kind === ts.SyntaxKind.AnyKeyword;
    return wasCast && !isNarrowed && !isAny && !ts.isBinaryExpression(object) ? cast : plain;
  }
  if (checker.isTypeAssignableTo(actual, claimed)) return plain;
  return isNullable(actual) &&
    checker.isTypeAssignableTo(checker.getNonNullableType(actual), claimed)
    ? sure
    : cast;
}
