import type ts from "typescript";

/** A checker with the copy of TypeScript that made it, whose enums differ between versions. */
export interface Compiler {
  readonly ts: typeof ts;
  readonly checker: ts.TypeChecker;
}
