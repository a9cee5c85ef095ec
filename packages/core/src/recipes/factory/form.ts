// What the ways of rewriting a swap have in common.
import ts from "typescript";
import {
  type Aliases,
  type AliasOptions,
  type Binding,
  Interval,
  loopCallOf,
  otherAliasesOf,
  referencesTo,
} from "../../analysis/index.ts";
import { alternativesOf, isAssignment, wrapped } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import type { Editor } from "../../edits/editor.ts";
import type { Project } from "../../model/project.ts";
import type { SwapSite } from "../../model/site.ts";
import type { Conversion } from "./conversion.ts";

export interface DataSwap {
  /** A swap, or a call of a function that swaps its argument. */
  readonly site: Pick<SwapSite, "node" | "object" | "prototype">;
  readonly terms?: AliasOptions;
  /** Without its casts. */
  readonly object: ts.Expression;
  /** Nothing takes the swap's result. */
  readonly isDropped: boolean;
  readonly conversion: Conversion;
  readonly project: Project;
}

export function isSafe({ aliases }: SwapForm): boolean {
  return !aliases.obstacle && aliases.assumptions.length === 0;
}

/** One way to rewrite a swap, and who would be left with the original. */
export interface SwapForm {
  readonly aliases: Aliases;
  write(editor: Editor): void;
}

export function isDropped(node: ts.Expression): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  const isComma =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.CommaToken;
  if (isComma && parent.left === outer) return true;
  // rows.forEach((row) => swap(row))
  const loop = loopCallOf(parent);
  if (loop) {
    const callee = loop.expression.getText();
    return callee.endsWith("forEach") || (callee.endsWith("map") && isDropped(loop));
  }
  const isLast = alternativesOf(parent).includes(outer) && !isAssignment(parent);
  return isLast && ts.isExpression(parent) && isDropped(parent);
}

/** Who keeps the original, if the copy is written to where the swap reads its object. */
export function aliasesAfterUpdate(swap: DataSwap, terms?: AliasOptions): Aliases {
  const { site, object, project } = swap;
  const claim = { node: object, path: [], isUpdated: true, moment: site.node };
  return otherAliasesOf(claim, project, {
    swap: site.node,
    ...swap.terms,
    ...terms,
    unchanged: swap.conversion.instances,
  });
}

/** Whether the variable may be read after the swap. */
export function isReadAgain(binding: Binding, { site, project }: DataSwap): boolean {
  const timeline = new Interval(binding, site.node, project);
  const isVar =
    ts.isVariableDeclaration(binding) && !(binding.parent.flags & ts.NodeFlags.BlockScoped);
  return referencesTo(binding, project).some(
    (name) => !contains(site.node, name) && timeline.mayFollow(name, isVar),
  );
}

/** The statement that consists of the swap. */
export function statementOf({ site }: DataSwap): ts.ExpressionStatement | undefined {
  const { parent } = wrapped(site.node);
  return ts.isExpressionStatement(parent) ? parent : undefined;
}
