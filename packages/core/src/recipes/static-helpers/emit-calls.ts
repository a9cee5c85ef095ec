// Writes a use of a member as a call of its helper.
import ts from "typescript";
import { type ClassNode, lookUp, nameOfClass } from "../../analysis/index.ts";
import { isAccess, statementsOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { isNullable, replaceWithOperation } from "../../edits/casts.ts";
import { insertBefore, replace } from "../../edits/change.ts";
import { asReceiver, code, joined, quote } from "../../edits/code.ts";
import { fallbackOperatorIn } from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { chooseName, isFreeIn, lowerFirst } from "../../edits/naming.ts";
import { spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { BorrowSite } from "../../model/site.ts";
import { type HelperCall, type HelperCallee, optionalChainAround } from "./calls.ts";
import type { Helper } from "./helper-set.ts";
import { helperNameOf } from "./names.ts";

export function emitHelperCall(
  { node, callee, form, holdsReceiverAbove }: HelperCall,
  object: Code,
  editor: Editor,
): void {
  const held = holdsReceiverAbove && holdReceiver(node, object, holdsReceiverAbove, editor);
  const receiver = held ?? object;
  const nameOf = (test: (member: ts.Node) => boolean) => calleeText(callee, test, node, editor);

  switch (form?.kind) {
    case "call": {
      const name = nameOf(ts.isMethodDeclaration);
      const inherited =
        form.call.typeArguments && callee.kind === "helper"
          ? classTypeArguments(callee.owner, node, editor)
          : [];
      editor.add(replaceCallee(form.call, name, receiver, inherited));
      break;
    }
    case "bind": {
      const list = joined(["null", receiver, ...form.call.arguments.slice(1)], ", ");
      editor.add(replace(form.call, code`${nameOf(ts.isMethodDeclaration)}.bind(${list})`));
      break;
    }
    case "get": {
      const call = code`${nameOf(ts.isGetAccessor)}(${receiver})`;
      editor.add(replace(node, isConstructed(node) ? code`(${call})` : call));
      break;
    }
    case "set": {
      const { assignment, operator } = form;
      const { right } = assignment;
      const operand = ts.isLeftHandSideExpression(right) ? right : code`(${right})`;
      const value = operator
        ? code`${nameOf(ts.isGetAccessor)}(${receiver}) ${operator} ${operand}`
        : right;
      editor.add(replace(assignment, code`${nameOf(ts.isSetAccessor)}(${receiver}, ${value})`));
      break;
    }
    case undefined:
      throw new Error(`${quoted(node)} was not checked.`);
  }
  guardOptional(node, held, editor);
}

export function emitBorrowedCall(
  { node, how }: BorrowSite,
  helper: Helper,
  receiver: Code,
  editor: Editor,
): void {
  const callee = calleeText(helper, ts.isMethodDeclaration, node, editor);
  const [self, list] = node.arguments;
  if (how === "apply") {
    const rest = list ? spread(list, editor) : [];
    editor.add(replace(node, code`${callee}(${joined([receiver, ...rest], ", ")})`));
  } else if (self) {
    editor.add(replace(node.expression, how === "bind" ? `${callee}.bind` : callee));
    editor.add(replace(self, how === "bind" ? code`null, ${receiver}` : receiver));
  }
}

/** What code at `at` calls the function. `test` picks among a getter, a setter and a method. */
function calleeText(
  callee: HelperCallee,
  test: (member: ts.Node) => boolean,
  at: ts.Node,
  editor: Editor,
): string {
  if (callee.kind === "helper") {
    const { owner, movable } = callee;
    const member = movable.find(test);
    const name = nameOfClass(owner);
    const found = contains(owner, at) ? lookUp(name, at, editor.project) : undefined;
    const holder = found === owner || found === owner.parent ? name : editor.refer(owner, at);
    return member ? `${holder}.${helperNameOf(member, owner, editor.project)}` : "";
  }
  const { home, method } = callee;
  if (home.kind === "local") return home.name;
  if (home.kind === "declared") return home.binding ? editor.refer(home.binding, at) : "";
  return `${contains(method, at) ? nameOfClass(home.owner) : editor.refer(home.owner, at)}.${home.name}`;
}

/** A helper takes the type parameters of its class ahead of its own. */
function classTypeArguments(owner: ClassNode, at: Access, editor: Editor): Code[] {
  const names = owner.typeParameters?.map(({ name }) => name.text) ?? [];
  if (names.length === 0 || contains(owner, at)) return names;
  const { checker } = editor.project;
  const text = printType(
    checker.getNonNullableType(checker.getTypeAtLocation(at.expression)),
    at,
    editor,
  );
  return /<(.*)>$/.exec(text ?? "")?.slice(1) ?? [];
}

/** In `new a.b.c()`, a call in place of `a.b` would be taken for the arguments. */
function isConstructed(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isNewExpression(parent)) return parent.expression === node;
  return isAccess(parent) && parent.expression === node && isConstructed(parent);
}

/** Leaves the arguments where they are. */
function replaceCallee(
  call: ts.CallExpression,
  callee: string,
  receiver: Code,
  inherited: readonly Code[],
): Edit {
  const { file, start } = spanOf(call);
  const [first] = call.arguments;
  const types = call.typeArguments
    ? code`<${joined([...inherited, ...call.typeArguments], ", ")}>`
    : "";
  const lead = { file, start: call.arguments.pos, end: first?.getStart() ?? call.arguments.pos };
  const isSpread = /^\s*\n\s*$/.test(file.text.slice(lead.start, lead.end));
  const comma = first ? `,${/\s/.test(file.text.charAt(lead.start)) ? "" : " "}` : "";
  const opening = code`${isSpread ? quote(lead) : ""}${receiver}${comma}`;
  return replace({ file, start, end: lead.start }, code`${callee}${types}(${opening}`);
}

/** `apply` also takes `undefined`, and an object with a `length` that cannot be iterated. */
function spread(list: ts.Expression, { project }: Editor): Code[] {
  if (ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isOmittedExpression))
    return [...list.elements];
  const { checker } = project;
  const type = checker.getTypeAtLocation(list);
  const isAny = !!(type.flags & ts.TypeFlags.Any);
  const or = fallbackOperatorIn(list.getSourceFile(), project);
  const present = isNullable(type) || isAny ? code`${asReceiver(list)} ${or} []` : undefined;
  const bare = checker.getNonNullableType(type);
  const isIterable = !isAny && (checker.isArrayLikeType(bare) || list.getText() === "arguments");
  if (!isIterable) return [code`...Array.from(${present ?? list})`];
  return [present ? code`...(${present})` : code`...${list}`];
}

const namesTakenBy = memo((_editor: Editor) => new Set<string>());

/** Declares a constant for the receiver above the statement, and answers its name. */
function holdReceiver(
  node: Access,
  receiver: Code,
  statement: ts.Statement,
  editor: Editor,
): string {
  const { checker } = editor.project;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(unwrap(node.expression)));
  const taken = namesTakenBy(editor);
  const name = chooseName(
    [lowerFirst(type.getSymbol()?.name ?? "value"), "found"],
    (one) => !taken.has(one) && isFreeIn(statement.parent, one),
  );
  taken.add(name);
  editor.add(insertBefore(statement, code`const ${name} = ${receiver}${styleOf(node).semi}`));
  return name;
}

/** `a?.b()` skips the rest of its chain, arguments too, so the whole chain gets a condition. */
function guardOptional(node: Access, held: string | undefined, editor: Editor): void {
  const optional = optionalChainAround(node);
  if (!optional) return;
  const { tested, chain } = optional;
  const { project } = editor;
  const type = project.checker.getTypeAtLocation(unwrap(tested));
  // `a && f(a)` gives `null` for `null`, where the chain gives `undefined`.
  const isNeverNull =
    isNullable(type, ts.TypeFlags.Undefined) && !isNullable(type, ts.TypeFlags.Null);
  const { parent } = chain;
  const isDefaulted =
    ts.isBinaryExpression(parent) &&
    parent.left === chain &&
    parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;
  if (ts.isExpressionStatement(parent) && statementsOf(parent.parent))
    editor.add(replace(chain, code`if (${held ?? tested}) ${chain}`));
  else
    editor.add(
      replaceWithOperation(
        chain,
        isNeverNull || isDefaulted
          ? code`${held ?? tested} && ${chain}`
          : code`${held ?? tested} ? ${chain} : undefined`,
      ),
    );
}
