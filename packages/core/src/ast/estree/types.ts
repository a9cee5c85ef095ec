import type ts from "typescript";
import type { Compiler } from "../ts/compiler.ts";
import type { Node } from "./tree.ts";

/** The type information of one parsed file. */
export interface Types extends Compiler {
  /** Every file of the program, libraries included. */
  readonly files: readonly ts.SourceFile[];
  nodeOf(node: Node): ts.Node | undefined;
}
