// For a .vue or .svelte file, the compiler sees only the scripts, or code that the parser made of
// them. Casts are judged on the compiler's nodes, so their offsets have to be carried back.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { CastFinding } from "@uncast/core/detect/cast/findings";
import type { Check, Range } from "@uncast/core/detect/finding";
import type ts from "typescript";
import { type Context, listen, report } from "./create-rule.ts";
import { typesOf } from "./typed.ts";

/** As `listen`, in a component too. */
export function listenToCasts(
  context: Context<string>,
  check: Check<CastFinding>,
  keep: (finding: CastFinding) => boolean,
): TSESLint.RuleListener {
  const { ast, text, scopeManager } = context.sourceCode;
  const types = typesOf(context);
  if (!scopeManager || types.nodeOf(ast)?.getSourceFile().text === text) {
    return listen(context, check, keep);
  }

  const originals = new Map<ts.Node, TSESTree.Node>();
  const shiftOf = (node: ts.Node): number | undefined => {
    const original = originals.get(node);
    return original ? original.range[1] - node.end : node.forEachChild(shiftOf);
  };
  return {
    ":expression"(node: TSESTree.Node) {
      const compiled = types.nodeOf(node);
      if (compiled) originals.set(compiled, node);
    },
    "Program:exit"() {
      const [anyNode] = originals.values();
      const findings = anyNode ? check.judge(anyNode, { text, scopeManager, types }) : [];
      for (const finding of findings.filter(keep)) {
        // A cast that has no original is the parser's own.
        const shift = shiftOf(finding.cast.node);
        if (shift !== undefined) report(context, moved(finding, shift, text));
      }
    },
  };
}

function moved(finding: CastFinding, shift: number, text: string): CastFinding {
  const { node } = finding.cast;
  const move = ([start, end]: Range): Range => [start + shift, end + shift];
  // A guard for a cast in markup would go before a statement that only the compiler sees.
  const isInOriginal = ({ range }: { range: Range }) => {
    const span: Range = [Math.min(range[0], node.getStart()), Math.max(range[1], node.end)];
    return node.getSourceFile().text.slice(...span) === text.slice(...move(span));
  };
  return {
    ...finding,
    range: move(finding.range),
    suggest: () =>
      (finding.suggest?.() ?? [])
        .filter(({ edits }) => edits.every(isInOriginal))
        .map(({ edits, ...rest }) => ({
          ...rest,
          edits: edits.map((edit) => ({ ...edit, range: move(edit.range) })),
        })),
  };
}
