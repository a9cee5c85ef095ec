import { AST } from "../../ast/estree/tree.ts";
import type { Check } from "../finding.ts";
import type { CastVerdict } from "./casts.ts";
import { CAST_MESSAGES, type CastFinding, castFindingsIn, type CastRule } from "./findings.ts";

export const falseCast = castCheck("no-false-cast", ["false", "unrelated"]);
export const unsafeDowncast = castCheck("no-unsafe-downcast", ["unproven"]);
export const unsafeOrUntypedDowncast = castCheck("no-unsafe-downcast", ["unproven", "untyped"]);

function castCheck(rule: CastRule, proofs: readonly CastVerdict["proof"][]): Check<CastFinding> {
  return {
    rule,
    messages: CAST_MESSAGES[rule],
    prefilter: /^/,
    typed: true,
    on: [AST.Program],
    judge(node, { types }) {
      const file = types?.nodeOf(node)?.getSourceFile();
      return types && file
        ? castFindingsIn(file, types, ({ proof }) => proofs.includes(proof))
        : [];
    },
  };
}
