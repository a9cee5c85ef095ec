// Makes a member static where it stands, and leaves behind a member that calls it.
import ts from "typescript";
import { type ClassNode, nameOfClass } from "../../analysis/index.ts";
import { alwaysReturnsThis, isAsync, parametersOf, returnedBy } from "../../ast/ts/bound-syntax.ts";
import { docsOf } from "../../ast/ts/tree.ts";
import { insertAfter, insertAt, replace } from "../../edits/change.ts";
import { block, code, copyOf, joined } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { chooseName } from "../../edits/naming.ts";
import { spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import { addReceiver, receiverTypeOf } from "./emit-receiver.ts";
import type { Helper, Movable } from "./helper-set.ts";
import { helperNameOf, receiverNameIn } from "./names.ts";

export function emitHelper(
  helper: Helper,
  isSwapped: boolean,
  hasDelegate: boolean,
  editor: Editor,
): void {
  const { project } = editor;
  const { owner, movable, builtInBase, receiverClass } = helper;
  const type =
    builtInBase?.getText() ?? receiverTypeOf(movable, owner, receiverClass, isSwapped, editor);
  for (const member of movable) {
    const name = helperNameOf(member, owner, project);
    editor.add(
      addReceiver(member, { name: receiverNameIn(helper, member), type }, project),
      makeStatic(member, owner, name),
      typeSetterValue(member, editor),
    );
    if (member.body && hasDelegate)
      addDelegate(ts.isMethodDeclaration(member) ? movable : [member], owner, name, editor);
  }
}

/** Rewrites the head of the member, up to its parameters. */
function makeStatic(member: Movable, owner: ClassNode, name: string): Edit[] {
  const file = member.getSourceFile();
  const modifiers = (ts.getModifiers(member) ?? []).filter(
    ({ kind }) => kind !== ts.SyntaxKind.OverrideKeyword,
  );
  const access = modifiers
    .filter(({ kind }) => kind !== ts.SyntaxKind.AsyncKeyword)
    .map((one) => `${one.getText()} `);
  const kind = `${isAsync(member) ? "async " : ""}${member.asteriskToken ? "*" : ""}`;
  const head = replace(
    { ...spanOf(member), end: member.name.end },
    `${access.join("")}static ${kind}${name}`,
  );

  // A static member cannot see the type parameters of its class.
  const inherited = (owner.typeParameters ?? []).map((one) =>
    one.constraint ? code`${one.name.text} extends ${copyOf(one.constraint)}` : one.name.text,
  );
  if (inherited.length === 0) return [head];
  const [first] = member.typeParameters ?? [];
  const list = joined(inherited, ", ");
  return [
    head,
    first
      ? insertAt(file, first.getStart(), [list, ", "])
      : insertAt(file, member.name.end, code`<${list}>`),
  ];
}

/** A setter's parameter takes its type from the getter, and that of a static method does not. */
function typeSetterValue(member: Movable, editor: Editor): Edit[] {
  const [value] = ts.isSetAccessor(member) && styleOf(member).typed ? member.parameters : [];
  if (!value || value.type) return [];
  const type = printType(editor.project.checker.getTypeAtLocation(value), member, editor);
  return type ? [insertAt(member.getSourceFile(), value.name.end, `: ${type}`)] : [];
}

/** `declarations` are the overloads and then the implementation. */
function addDelegate(
  declarations: readonly Movable[],
  owner: ClassNode,
  name: string,
  editor: Editor,
): void {
  const member = declarations.at(-1);
  if (!member) return;
  const { semi, typed } = styleOf(member);
  const overloads = declarations.slice(0, -1).map((one) => [copyOf(one), "\n"]);
  const modifiers = (ts.getModifiers(member) ?? []).filter(
    ({ kind }) => kind !== ts.SyntaxKind.AsyncKeyword,
  );
  const kind = ts.isGetAccessor(member) ? "get " : ts.isSetAccessor(member) ? "set " : "";
  const typeParameters = member.typeParameters
    ? code`<${joined(member.typeParameters.map(copyOf), ", ")}>`
    : "";
  const parameters = plainParametersOf(member, nameOfClass(owner), editor);
  const docs = typed
    ? []
    : docsOf(member)
        .filter(({ tags }) => tags)
        .map((doc) => [
          copyOf({ file: member.getSourceFile(), start: doc.pos, end: doc.end }),
          "\n",
        ]);

  const call = `${nameOfClass(owner)}.${name}(${["this", ...parameters.map(({ passed }) => passed)].join(", ")})${semi}`;
  const returned = returnedBy(member);
  const isPlain = !isAsync(member) && !member.asteriskToken;
  const isFluent = alwaysReturnsThis(member);
  const body = isFluent
    ? [call, `return this${semi}`]
    : [
        isPlain &&
        returned.length === 0 &&
        member.type?.kind !== ts.SyntaxKind.NeverKeyword &&
        !ts.isGetAccessor(member)
          ? call
          : `return ${call}`,
      ];

  const head = code`${modifiers.map((one) => `${one.getText()} `)}${kind}${copyOf(member.name)}${typeParameters}`;
  const type = member.type ? code`: ${copyOf(member.type)}` : "";
  const list = joined(
    parameters.map(({ declared }) => declared),
    ", ",
  );
  editor.add(
    insertAfter(member, code`${overloads}${docs}${head}(${list})${type} ${block(body)}`, "\n\n"),
  );
}

/** Without their defaults and patterns, which the static method keeps. */
function plainParametersOf(member: Movable, className: string, editor: Editor) {
  const all = parametersOf(member);
  const taken = new Set(all.map(({ name }) => name.getText()));
  return all.map((parameter, index) => {
    const name =
      ts.isIdentifier(parameter.name) && parameter.name.text !== className
        ? parameter.name.text
        : chooseName(
            [ts.isIdentifier(parameter.name) ? "value" : "options"],
            (one) => !taken.has(one),
          );
    taken.add(name);
    const passed = (parameter.dotDotDotToken ? "..." : "") + name;
    if (!styleOf(member).typed) return { passed, declared: passed };
    const { checker } = editor.project;
    const inferred = () =>
      printType(checker.getWidenedType(checker.getTypeAtLocation(parameter)), member, editor);
    const type = parameter.type ? copyOf(parameter.type) : parameter.initializer && inferred();
    const isLast = all
      .slice(index + 1)
      .every((one) => one.initializer ?? one.questionToken ?? one.dotDotDotToken);
    const mark = (parameter.questionToken ?? (parameter.initializer && isLast)) ? "?" : "";
    const absent = parameter.initializer && !isLast ? " | undefined" : "";
    const declared: Code = type ? code`${passed}${mark}: ${type}${absent}` : passed + mark;
    return { passed, declared };
  });
}
