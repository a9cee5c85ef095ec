import { isModuleSyntax } from "../../analysis/index.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import type { Editor } from "../../edits/editor.ts";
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
    // JavaScript cannot load the helper, and an import would make a module of a script.
    const canImport = !isJavaScript(site.file) && site.file.statements.some(isModuleSyntax);
    if (castHelper && canImport) callCastHelper(site, expectation, castHelper, editor);
    else if (!guards.cover(site, expectation)) callChecker(site, expectation, editor);
  }
}
