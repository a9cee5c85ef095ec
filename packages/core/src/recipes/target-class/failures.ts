import type ts from "typescript";
import { callOf, isInTry } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";

/**
 * Accounts for a use of a member that the object may have lacked, and that will now work.
 * `entries` are the calls through which it runs.
 */
export function noteMissingMember(
  node: ts.Expression,
  isCertain: boolean,
  draft: Draft,
  entries: readonly ts.Node[] = [],
): void {
  const call = callOf(node);
  if (!call) {
    const message = `Assumes that ${quoted(node)} may start to work: ${isCertain ? "it is" : "on any other object it is"} \`undefined\` now.`;
    draft.note(assumption("member-starts-working", node, message));
  } else if (call.questionDotToken) {
    draft.note(
      obstacle("member-observed", call, `${quoted(call)} is skipped while the method is missing.`),
    );
  } else if ([node, ...entries].some(isInTry)) {
    const message = `${quoted(call)} ${isCertain ? "throws" : "may throw"} inside a \`try\`, so the program may rely on that.`;
    draft.note(obstacle("caught-failure", call, message));
  } else draft.repairs ||= isCertain;
}
