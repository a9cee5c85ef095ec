import type { Editor } from "../../edits/editor.ts";
import { callChecker } from "./checker.ts";
import { Guards } from "./guards.ts";
import type { Downcast } from "./match.ts";

/** A guard where one can narrow a variable, and else a call of a checking function. */
export function emitChecks(downcasts: readonly Downcast[], editor: Editor): void {
  const guards = new Guards(editor);
  for (const downcast of downcasts) {
    const { site, classes } = downcast;
    const expectation = { ...downcast, names: classes.map((one) => editor.refer(one, site.node)) };
    if (!guards.cover(site, expectation)) callChecker(site, expectation, editor);
  }
}
