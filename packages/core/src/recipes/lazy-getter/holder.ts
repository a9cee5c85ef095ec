// Where a lazy Proxy is kept, and the places from which a file exports a value.
import ts from "typescript";
import { isConstant, type Proxied } from "../../analysis/index.ts";
import { listedStatementOf } from "../../ast/ts/bound-syntax.ts";
import { type ExportPosition, exportPositionOf } from "../../edits/export-positions.ts";
import type { Project } from "../../model/project.ts";

export type Holder = { readonly statement: ts.Statement } & (
  | { readonly kind: "variable"; readonly variable: ts.VariableDeclaration }
  /** `export default new Proxy(...)`, `exports.db = new Proxy(...)`. */
  | { readonly kind: "export"; readonly position: ExportPosition }
);

export function holderOf({ whole, project }: Proxied): Holder | undefined {
  const held = variableHolding(whole, project);
  if (held) return { kind: "variable", ...held };
  const statement = listedStatementOf(whole);
  const position = exportPositionOf(whole, project);
  return statement && position && { kind: "export", position, statement };
}

/** `const name = value`, as a statement of its own. */
export function variableHolding(value: ts.Expression, project: Project) {
  const { parent: variable } = value;
  if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return undefined;
  const statement = variable.parent.parent;
  const isAlone =
    ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  return isAlone && isConstant(variable, project) ? { variable, statement } : undefined;
}
