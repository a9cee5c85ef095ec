import type ts from "typescript";
import { memo } from "../../base/memo.ts";
import { expressionQueries } from "./expressions.ts";
import { functionQueries } from "./functions.ts";
import { statementQueries } from "./statements.ts";

/** The module `typescript`, in whichever version made the nodes. */
export type TypeScript = typeof ts;

export type Syntax = ReturnType<typeof syntaxOf>;

/**
 * The questions about a node that need no checker. Node kinds are numbered differently in each
 * version of TypeScript, and the plugin reads nodes that the user's own copy made.
 */
export const syntaxOf = memo((ts: TypeScript) => ({
  ...expressionQueries(ts),
  ...statementQueries(ts),
  ...functionQueries(ts),
}));
