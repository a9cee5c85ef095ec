// The ESTree of a program's own file, so that the codemod judges what the rules judge.
import { analyze } from "@typescript-eslint/scope-manager";
import { astConverter } from "@typescript-eslint/typescript-estree/use-at-your-own-risk";
import ts from "typescript";
import type { ParsedSource } from "../ast/estree/scopes.ts";
import { childrenOf, descendantsOf, type Node } from "../ast/estree/tree.ts";
import type { Types } from "../ast/estree/types.ts";
import { syntaxOf } from "../ast/ts/syntax.ts";
import type { Project } from "../model/project.ts";
import { withoutBulkData } from "./bulk-data.ts";

export interface Converted extends ParsedSource {
  readonly types: Types;
  /** In the order of the text. */
  readonly nodes: readonly Node[];
}

// The converter reads these settings alone. The others are for the parser, which has already run.
const SETTINGS = {
  range: true,
  loc: true,
  allowInvalidAST: true,
  suppressDeprecatedPropertyWarnings: true,
} as Parameters<typeof astConverter>[1];

export function convert(file: ts.SourceFile, { program, checker }: Project): Converted {
  // The loader lets `0755` through in JavaScript, and the converter would throw on its diagnostic.
  const accepted = Object.create(file, { parseDiagnostics: { value: [] } }) as ts.SourceFile;
  const { estree, astMaps } = withoutBulkData(file, () => astConverter(accepted, SETTINGS, true));
  const nodes = [...descendantsOf(estree)];
  for (const node of nodes) for (const child of childrenOf(node)) child.parent = node;
  return {
    text: file.text,
    nodes,
    scopeManager: analyze(estree, { sourceType: "module", lib: [] }),
    types: {
      ts,
      syntax: syntaxOf(ts),
      checker,
      files: program.getSourceFiles(),
      nodeOf: (node) => astMaps.esTreeNodeToTSNodeMap.get(node),
    },
  };
}
