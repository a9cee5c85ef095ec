import type ts from "typescript";
import { exportsObjectsIn, isCommonJs, isModuleSyntax, linksIn } from "../../analysis/index.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import type { Editor } from "../../edits/editor.ts";
import type { Project } from "../../model/project.ts";
import { callCastHelper, callChecker } from "./checker.ts";
import { Guards } from "./guards.ts";
import type { Downcast } from "./match.ts";

/** A call of the project's helper, or a guard where one can narrow a variable, and else a call of a checking function. */
export function emitChecks(downcasts: readonly Downcast[], editor: Editor): void {
  const { castHelper } = editor.project;
  const guards = new Guards(editor);
  for (const downcast of downcasts) {
    const { site, classes } = downcast;
    const expectation = { ...downcast, names: classes.map((one) => editor.refer(one, site.node)) };
    if (castHelper && canCallHelper(site.file, castHelper.getSourceFile(), editor.project))
      callCastHelper(site, expectation, castHelper, editor);
    else if (!guards.cover(site, expectation)) callChecker(site, expectation, editor);
  }
}

/** Neither language is sure to load the other, and an import would make a module of a script. */
export function canCallHelper(
  file: ts.SourceFile,
  helper: ts.SourceFile,
  project: Project,
): boolean {
  if (isJavaScript(file) !== isJavaScript(helper)) return false;
  if (file.statements.some(isModuleSyntax)) return true;
  const requires = linksIn(file).some(({ kind }) => kind === "require");
  return (
    isJavaScript(file) &&
    isCommonJs(helper) &&
    (requires || exportsObjectsIn(file, project).length > 0)
  );
}
