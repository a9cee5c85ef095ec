// Indexes by name, built once per file and only for the files that a question reaches.
import ts from "typescript";
import {
  accessedName,
  declaredName,
  isAccess,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { docsOf, isJavaScript, walk } from "../../ast/ts/tree.ts";
import { addTo } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { METHOD_REPLACER } from "../../platform/method-replacers.ts";

/** `x.name`, `x["name"]` or `{ name } = x`. */
export type Mention = Access | ts.BindingElement;

interface Names {
  readonly identifiers: Map<string, ts.Identifier[]>;
  readonly mentions: Map<string, Mention[]>;
  /** Members of classes and of object literals. */
  readonly members: Map<string, (ts.ClassElement | ts.ObjectLiteralElementLike)[]>;
  /** Calls, by each string that they are given. */
  readonly calls: Map<string, ts.CallExpression[]>;
}

const namesIn = memo((file: ts.SourceFile): Names => {
  const names: Names = {
    identifiers: new Map(),
    mentions: new Map(),
    members: new Map(),
    calls: new Map(),
  };
  const hasTypesInDocs = isJavaScript(file);
  const note = <Item>(lists: Map<string, Item[]>, name: string | undefined, item: Item) => {
    if (name !== undefined) addTo(lists, name, item);
  };
  const visit = (node: ts.Node): undefined => {
    if (ts.isIdentifier(node)) note(names.identifiers, node.text, node);
    else if (isAccess(node)) note(names.mentions, accessedName(node), node);
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      note(names.mentions, declaredName(node.propertyName ?? node.name), node);
    else if (ts.isClassElement(node) || ts.isObjectLiteralElementLike(node))
      note(names.members, declaredName(node.name), node);
    else if (ts.isCallExpression(node))
      for (const one of node.arguments.map(unwrap))
        if (ts.isStringLiteralLike(one)) note(names.calls, one.text, node);
    if (hasTypesInDocs) for (const doc of docsOf(node)) walk(doc, visit);
  };
  walk(file, visit);
  return names;
});

export function identifiersNamed(name: string, file: ts.SourceFile): readonly ts.Identifier[] {
  return namesIn(file).identifiers.get(name) ?? [];
}

const filesByWord = memo((project: Project) => {
  const index = new Map<string, ts.SourceFile[]>();
  for (const file of project.files) {
    for (const word of new Set(file.text.match(/[\w$]+/g))) addTo(index, word, file);
  }
  return index;
});

/** The files whose text might hold the name. */
export function filesNaming(name: string, project: Project): readonly ts.SourceFile[] {
  const word = /[\w$]+/.exec(name)?.[0];
  return word === undefined ? project.files : (filesByWord(project).get(word) ?? []);
}

/** Answers once per name, from the files that hold it. */
function byName<Item>(inFile: (names: Names, name: string) => readonly Item[] | undefined) {
  const answersOf = memo((_project: Project) => new Map<string, readonly Item[]>());
  return (name: string, project: Project): readonly Item[] => {
    const answers = answersOf(project);
    const answer =
      answers.get(name) ??
      filesNaming(name, project).flatMap((file) => inFile(namesIn(file), name) ?? []);
    answers.set(name, answer);
    return answer;
  };
}

/** Every identifier with this text, whatever it refers to. */
export const occurrencesOf = byName(({ identifiers }, name) => identifiers.get(name));

/** Every use of a member by this name, on any object. */
export const mentionsOf = byName(({ mentions }, name) => mentions.get(name));

/** Those among them that change the member. */
export const writesOf = byName(({ mentions }, name) =>
  mentions
    .get(name)
    ?.filter(isAccess)
    .filter((access) => writeTo(access)),
);

/** Every call that is given the name as a string: `spyOn(database, "open")`. */
export const callsNaming = byName(({ calls }, name) => calls.get(name));

/** Whether another file assigns a member of this name, or any names it to a spy. */
export function isReplacedOutside(file: ts.SourceFile, name: string, project: Project): boolean {
  return (
    writesOf(name, project).some((write) => write.getSourceFile() !== file) ||
    callsNaming(name, project).some(({ expression }) => METHOD_REPLACER.test(expression.getText()))
  );
}

/** Every declaration of a member by this name, in any class or object literal. */
export const membersNamed = byName(({ members }, name) => members.get(name));
