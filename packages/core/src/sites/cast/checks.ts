import type { Check } from "../finding.ts";
import { AST } from "../tree.ts";
import {
  CAST_MESSAGES,
  type CastFinding,
  castFindingsIn,
  type CastRule,
  ruleOf,
} from "./findings.ts";

export const falseCast = castCheck("no-false-cast");
export const unsafeDowncast = castCheck("no-unsafe-downcast");

function castCheck(rule: CastRule): Check<CastFinding> {
  return {
    rule,
    messages: CAST_MESSAGES[rule],
    clue: /^/,
    typed: true,
    on: [AST.Program],
    judge(node, { types }) {
      const file = types?.nodeOf(node)?.getSourceFile();
      return types && file ? castFindingsIn(file, types, (cast) => ruleOf(cast) === rule) : [];
    },
  };
}
