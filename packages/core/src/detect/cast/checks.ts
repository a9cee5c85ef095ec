import type ts from "typescript";
import { AST } from "../../ast/estree/tree.ts";
import type { Compiler } from "../../ast/ts/compiler.ts";
import type { Check } from "../finding.ts";
import {
  DOWNCAST_MESSAGES,
  downcastFindingsIn,
  type DowncastOptions,
} from "./downcast-findings.ts";
import { FALSE_CAST_MESSAGES, falseCastFindingsIn } from "./false-cast-findings.ts";
import type { FalseCastOptions } from "./false-casts.ts";
import type { CastFinding } from "./findings.ts";

export function falseCast(options: FalseCastOptions): CastCheck {
  return castCheck("no-false-cast", FALSE_CAST_MESSAGES, (file, compiler) =>
    falseCastFindingsIn(file, compiler, options),
  );
}

export function unsafeDowncast(options: DowncastOptions): CastCheck {
  return castCheck("no-unsafe-downcast", DOWNCAST_MESSAGES, (file, compiler) =>
    downcastFindingsIn(file, compiler, options),
  );
}

/** Casts are found on the compiler's nodes, so the command needs no ESTree for them. */
export interface CastCheck extends Check<CastFinding> {
  findingsIn(file: ts.SourceFile, compiler: Compiler): CastFinding[];
}

function castCheck(
  rule: string,
  messages: CastCheck["messages"],
  findingsIn: CastCheck["findingsIn"],
): CastCheck {
  return {
    rule,
    messages,
    findingsIn,
    prefilter: /^/,
    typed: true,
    on: [AST.Program],
    judge(node, { types }) {
      const file = types?.nodeOf(node)?.getSourceFile();
      return types && file ? findingsIn(file, types) : [];
    },
  };
}
