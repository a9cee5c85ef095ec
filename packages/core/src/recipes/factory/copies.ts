// The code that copies data onto a new object of a given prototype.
import ts from "typescript";
import { isModuleSyntax, lookUp } from "../../analysis/index.ts";
import { insertAfter } from "../../edits/change.ts";
import { block, code, keyOfCode } from "../../edits/code.ts";
import { declaresBuiltIn } from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";

export function bareCopy(prototype: Code, data: Code): Code {
  return code`Object.create(${prototype}, Object.getOwnPropertyDescriptors(${data}))`;
}

/** Whether the file's library is too old for {@link bareCopy}. */
export function needsLoop(file: ts.SourceFile, project: Project): boolean {
  return !declaresBuiltIn("Object.getOwnPropertyDescriptors", file, project);
}

/** The body of a function of `data` that does what {@link bareCopy} does. */
export function copyByKeys(prototype: string, file: ts.SourceFile, project: Project): Code[] {
  const { semi } = styleOf(file);
  const keysOf = declaresBuiltIn("Reflect.ownKeys", file, project)
    ? "Reflect.ownKeys"
    : "Object.getOwnPropertyNames";
  const define = `Object.defineProperty(instance, key, Object.getOwnPropertyDescriptor(data, key)!)${semi}`;
  return [
    `const instance = Object.create(${prototype})${semi}`,
    code`for (const key of ${keysOf}(data)) ${block([define])}`,
    `return instance${semi}`,
  ];
}

/**
 * Where a copy takes a loop, all the swaps of a module share one function, whatever their classes.
 * Returns its name. A script gets none, since it would be a global.
 */
export function copyFunctionAt(at: ts.Node, editor: Editor): string | undefined {
  const { project } = editor;
  const file = at.getSourceFile();
  const last = file.statements.at(-1);
  if (!last || !needsLoop(file, project) || !file.statements.some(isModuleSyntax)) return undefined;
  const declared = (name: string) =>
    code`function ${name}<T extends object>(data: object, prototype: T): T ${block(copyByKeys("prototype", file, project))}`;

  const wanted = "copyWithPrototype";
  const known = lookUp(wanted, at, project);
  const wordsOf = (text: string) => text.match(/\w+/g)?.join();
  if (known && wordsOf(known.getText()) === wordsOf(keyOfCode(declared(wanted)))) return wanted;
  const name = freshName(file, wanted);
  const docs = "/** Copies plain data onto a new object, without running a constructor. */";
  editor.add(insertAfter(last, code`${docs}\n${declared(name)}`, "\n\n"));
  return name;
}
