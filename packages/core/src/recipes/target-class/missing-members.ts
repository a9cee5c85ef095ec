import ts from "typescript";
import { callOf, isInTry } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { assumption, obstacle, type Reason, REPAIR } from "../../model/reasons.ts";

/**
 * A use of a member that the object lacks, or may lack, and that works after the rewrite.
 * `entries` are the calls through which it runs.
 */
export function checkMissingMember(
  node: ts.Expression,
  isCertain: boolean,
  entries: readonly ts.Node[] = [],
): Reason | undefined {
  const call = callOf(node);
  if (!call) {
    const message = `Assumes that ${quoted(node)} may start to work: ${isCertain ? "it is" : "on any other object it is"} \`undefined\` now.`;
    return assumption("member-starts-working", node, message);
  }
  if (call.questionDotToken)
    return obstacle(
      "member-observed",
      call,
      `${quoted(call)} is skipped while the method is missing.`,
    );
  if ([node, ...entries].some(isInTry)) {
    const message = `${quoted(call)} ${isCertain ? "throws" : "may throw"} inside a \`try\`, so the program may rely on that.`;
    return obstacle("caught-failure", call, message);
  }
  return isCertain ? REPAIR : undefined;
}
