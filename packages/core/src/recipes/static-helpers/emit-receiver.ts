// Turns the `this` of a function into its first parameter.
import ts from "typescript";
import {
  baseOf,
  type ClassNode,
  extendsClauseOf,
  instanceTypeOf,
  nameOfClass,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  isThis,
  parametersOf,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants, docsOf } from "../../ast/ts/tree.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { code, quote } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { indentAt, spanOf, startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { printType, wantsDocTypes } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";

interface Receiver {
  readonly name: string;
  readonly type: Code;
}

/** For an overload too. */
export function addReceiver(
  method: FunctionNode,
  { name, type }: Receiver,
  project: Project,
): Edit[] {
  const file = method.getSourceFile();
  const declared = method.parameters.find((one) => !parametersOf(method).includes(one));
  const [first] = method.parameters;
  const parameter = styleOf(method).typed ? code`${name}: ${type}` : name;
  const gap = first && startsLine(file.text, first.getStart()) ? "\n" : " ";
  const added = declared
    ? replace(declared.name, name)
    : insertAt(
        file,
        first?.getStart() ?? method.parameters.pos,
        first ? [parameter, ",", gap] : parameter,
      );
  const values = receiversIn(method)
    .filter(isThis)
    .map((node) => replace(node, name));
  const types = thisTypesIn(method).map((node) =>
    replace(
      node,
      ts.isTypePredicateNode(node.parent) && node.parent.parameterName === node ? name : type,
    ),
  );
  return [added, ...values, ...types, ...documentReceiver(method, { name, type }, project)];
}

export function thisTypesIn(method: FunctionNode): ts.ThisTypeNode[] {
  return descendants(
    method,
    ts.isThisTypeNode,
    (node) => !ts.isClassLike(node) && !ts.isInterfaceDeclaration(node),
  );
}

/** Where JavaScript is checked, or the other parameters have types, the new one gets a `@param`. */
function documentReceiver(
  method: FunctionNode,
  { name, type }: Receiver,
  project: Project,
): Edit[] {
  const file = method.getSourceFile();
  const { text } = file;
  const doc = docsOf(method).at(-1);
  const tags = doc?.tags ?? [];
  const isTyped = tags.some((one) => ts.isJSDocParameterTag(one) && one.typeExpression);
  if (styleOf(method).typed || !(isTyped || wantsDocTypes(method, project))) return [];
  const tag = code`@param {${type}} ${name}`;
  const self = ts.getJSDocThisTag(method);
  if (self)
    return [
      replace(
        { file, start: self.pos, end: self.typeExpression.end },
        code`@param ${self.typeExpression} ${name}`,
      ),
    ];
  if (!doc)
    return ts.isExpression(method)
      ? []
      : [insertAt(file, spanOf(method).start, code`/** ${tag} */\n`)];

  const next = tags.find((one) => ts.isJSDocParameterTag(one) || ts.isJSDocReturnTag(one));
  const comment = text.slice(doc.pos, doc.end);
  if (!comment.includes("\n")) {
    const inner = {
      file,
      start: doc.pos + comment.slice(3).search(/\S/) + 3,
      end: doc.pos + comment.slice(0, -2).trimEnd().length,
    };
    const own = quote(inner);
    const lines = next ? code`${tag}\n * ${own}` : code`${own}\n * ${tag}`;
    return [replace({ file, start: doc.pos, end: doc.end }, code`/**\n * ${lines}\n */`)];
  }
  const isAbove = next && indentAt(text, next.pos).length > indentAt(text, doc.pos).length;
  return [
    isAbove
      ? insertAt(file, next.pos, code`${tag}\n* `)
      : insertAt(file, doc.end - 2, code`* ${tag}\n`),
  ];
}

/** The common base. An object that has none needs only the members that the code uses. */
export function receiverTypeOf(
  members: readonly FunctionNode[],
  owner: ClassNode,
  commonBase: ClassNode | undefined,
  isSwapped: boolean,
  editor: Editor,
): Code {
  const own =
    nameOfClass(owner) +
    (owner.typeParameters
      ? `<${owner.typeParameters.map(({ name }) => name.text).join(", ")}>`
      : "");
  if (commonBase === owner) return own;
  const clause = extendsClauseOf(owner);
  const documented = ts.getJSDocAugmentsTag(owner)?.class;
  if (clause && baseOf(owner, editor.project) === commonBase)
    return (documented ?? clause).getText();
  if (commonBase)
    return printType(instanceTypeOf(commonBase, editor.project), owner, editor) ?? own;
  const accesses = members.flatMap(receiversIn).map(accessOn);
  const names = new Set(accesses.map((access) => access && accessedName(access)));
  if (names.has(undefined) || isSwapped) return own;
  const keys = [...names].map((name) => styleOf(owner).string(name ?? "")).join(" | ");
  return keys ? code`Pick<${own}, ${keys}>` : "object";
}
