import type ts from "typescript";
import type { Node } from "./tree.ts";

/** A checker with the copy of TypeScript that made it, whose enums differ between versions. */
export interface Compiler {
  readonly ts: typeof ts;
  readonly checker: ts.TypeChecker;
}

/** The type information of one parsed file. */
export interface Types extends Compiler {
  nodeOf(node: Node): ts.Node | undefined;
}
