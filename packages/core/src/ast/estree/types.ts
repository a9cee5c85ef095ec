import type ts from "typescript";
import type { Compiler } from "../ts/compiler.ts";
import type { Node } from "./tree.ts";

/** The type information of one parsed file. */
export interface Types extends Compiler {
  nodeOf(node: Node): ts.Node | undefined;
}
