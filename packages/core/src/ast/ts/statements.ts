import type ts from "typescript";
import type { TypeScript } from "./syntax.ts";

/** Questions about statements and declarations. */
export function statementQueries(ts: TypeScript) {
  function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
    return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((one) => one.kind === kind);
  }

  function isDecorated(node: ts.Node): boolean {
    return ts.canHaveDecorators(node) && !!ts.getDecorators(node)?.length;
  }

  /** The statement around `node` that stands in a list, so that others can be put beside it. */
  function listedStatementOf(node: ts.Node): ts.Statement | undefined {
    return ts.findAncestor(
      node,
      (one): one is ts.Statement => ts.isStatement(one) && statementsOf(one.parent) !== undefined,
    );
  }

  /** `"use strict"`, `"use client"`. */
  function isDirective(statement: ts.Statement): boolean {
    return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
  }

  function isExit(node: ts.Node): node is ts.Statement {
    return (
      ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)
    );
  }

  function variablesOf(statement: ts.Statement | undefined): readonly ts.VariableDeclaration[] {
    return statement && ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [];
  }

  function statementsOf(node: ts.Node): ts.NodeArray<ts.Statement> | undefined {
    return ts.isBlock(node) ||
      ts.isSourceFile(node) ||
      ts.isModuleBlock(node) ||
      ts.isCaseClause(node) ||
      ts.isDefaultClause(node)
      ? node.statements
      : undefined;
  }

  return {
    hasModifier,
    isDecorated,
    listedStatementOf,
    isDirective,
    isExit,
    statementsOf,
    variablesOf,
  };
}
