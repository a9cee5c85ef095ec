// Turns a subclass into a class that holds an object of its base.
import ts from "typescript";
import { extendsClauseOf, instanceMembersOf, nameOfClass } from "../../analysis/index.ts";
import { isFunction, receiversIn, runnerOf } from "../../ast/ts/bound-syntax.ts";
import { addMember, insertAfter, insertAt, insertBefore, replace } from "../../edits/change.ts";
import { block, code, indented, joined } from "../../edits/code.ts";
import { acceptsPrivateNames } from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { forwardData, forwardMethod, type Wrapped } from "../../edits/forwarding.ts";
import { chooseName, freshName, lowerFirst } from "../../edits/naming.ts";
import { spanOf, startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { wantsDocTypes } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import { dropExtends } from "../target-class/retire.ts";
import {
  type AdapterClass,
  instanceFieldsOf,
  instanceReceiversOf,
  isFluent,
} from "./adapter-class.ts";

export function emitAdapterClass(
  { targetClass, base, forwarded, kept }: AdapterClass,
  editor: Editor,
): void {
  const { project } = editor;
  const { typed, semi } = styleOf(targetClass);
  const clause = extendsClauseOf(targetClass);
  if (!clause) return;
  const parameter = freshName(targetClass, lowerFirst(nameOfClass(base)), "inner");
  const mark = acceptsPrivateNames(targetClass.getSourceFile(), project) ? "#" : "";
  const isFree = (name: string) =>
    !instanceMembersOf(targetClass).has(name) && !forwarded.has(name);
  const field =
    mark + chooseName([lowerFirst(nameOfClass(base)), "inner"], (name) => isFree(mark + name));
  const typeText = (ts.getJSDocAugmentsTag(targetClass)?.class ?? clause).getText();
  const wrapped: Wrapped = {
    object: `this.${field}`,
    type: project.checker.getTypeAtLocation(clause),
    typeText,
    at: targetClass,
  };

  editor.add(dropExtends(targetClass), targetClass.members.flatMap(dropOverride));
  for (const receiver of instanceReceiversOf(targetClass)) {
    if (!kept.has(receiver)) editor.add(replace(receiver, wrapped.object));
  }
  const fields = instanceFieldsOf(targetClass);
  const docs = wantsDocTypes(targetClass, project)
    ? `/** @param {${typeText}} ${parameter} */\n`
    : "";
  const body = [`this.${field} = ${parameter}${semi}`, ...lateInitialisers(fields, editor)];
  const members = [
    code`${docs}constructor(${parameter}${typed ? `: ${typeText}` : ""}) ${block(body)}`,
    ...[...forwarded].flatMap(([name, how]): Code[] => {
      if (how !== "method") return forwardData(name, how === "accessors", wrapped, editor);
      return [
        isFluent(base, name, project)
          ? forwardFluent(name, wrapped, editor)
          : forwardMethod(name, wrapped, editor),
      ];
    }),
  ];
  const holder = typed
    ? `${mark ? "" : "private "}readonly ${field}: ${typeText}${semi}`
    : field + semi;
  const [first] = targetClass.members;
  const last = fields.at(-1);
  if (first && last && startsLine(targetClass.getSourceFile().text, first.getStart()))
    editor.add(insertBefore(first, holder), insertAfter(last, joined(members, "\n\n"), "\n\n"));
  else if (last)
    editor.add(
      insertAt(
        targetClass.getSourceFile(),
        targetClass.members.pos,
        indented(["\n", joined([holder, ...members], "\n\n")]),
      ),
    );
  else editor.add(addMember(targetClass, joined([holder, ...members], "\n\n")));
}

/** Initialisers run before the constructor has the object, so those from its first use on move there. */
function lateInitialisers(fields: readonly ts.PropertyDeclaration[], editor: Editor): Code[] {
  const first = fields.findIndex((field) =>
    receiversIn(field).some((one) => runnerOf(one) === field),
  );
  return (first < 0 ? [] : fields.slice(first)).flatMap((field): Code[] => {
    const { initializer, name, type } = field;
    if (!initializer || isFunction(initializer)) return [];
    editor.add(
      replace({ ...spanOf(initializer), start: (type ?? field.questionToken ?? name).end }, ""),
    );
    const member = ts.isMemberName(name)
      ? code`.${name}`
      : ts.isComputedPropertyName(name)
        ? name
        : code`[${name}]`;
    return [code`this${member} = ${initializer}${styleOf(field).semi}`];
  });
}

/** The next call in the chain may be to a method of the adapter, so it returns itself. */
function forwardFluent(name: string, wrapped: Wrapped, editor: Editor): Code {
  const { semi } = styleOf(wrapped.at);
  return forwardMethod(name, { ...wrapped, result: "this" }, editor, (call) => [
    [call, semi],
    `return this${semi}`,
  ]);
}

function dropOverride(member: ts.Node): Edit[] {
  const modifiers = ts.canHaveModifiers(member) ? (ts.getModifiers(member) ?? []) : [];
  return modifiers
    .filter(({ kind }) => kind === ts.SyntaxKind.OverrideKeyword)
    .map((modifier) => replace(modifier, ""));
}
