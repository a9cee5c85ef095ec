// The loop whose item is swapped.
import ts from "typescript";
import { isConstant, loopCallOf, namedBinding } from "../../analysis/index.ts";
import { accessedName, isAccess, isFunction, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { isAny } from "./data.ts";
import type { DataSwap } from "./form.ts";
import { isAssignable, type Variable } from "./variables.ts";

export interface Loop {
  readonly node: ts.ForOfStatement | ts.CallExpression;
  readonly list: ts.Expression;
  readonly body: ts.Node;
  readonly callback?: ts.FunctionLikeDeclaration;
}

/** The loop over an array whose item the variable is. */
export function loopOf(variable: Variable, project: Project): Loop | undefined {
  const loop = anyLoopOf(variable);
  if (!loop) return undefined;
  const { checker } = project;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(loop.list));
  return isAny(type) || checker.isArrayLikeType(type) ? loop : undefined;
}

function anyLoopOf(variable: Variable): Loop | undefined {
  const { parent } = variable;
  if (ts.isForOfStatement(parent.parent) && !parent.parent.awaitModifier) {
    const node = parent.parent;
    return { node, list: node.expression, body: node.statement };
  }
  const node = loopCallOf(parent);
  if (!node || !isFunction(parent) || !parent.body || parent.parameters[0] !== variable)
    return undefined;
  const callee = unwrap(node.expression);
  const isEach = isAccess(callee) && /^(?:forEach|map)$/.test(accessedName(callee) ?? "");
  return isEach
    ? { node, list: callee.expression, body: parent.body, callback: parent }
    : undefined;
}

export function variableOf({ object, project }: DataSwap): Variable | undefined {
  const binding = namedBinding(object, project);
  return binding && isAssignable(binding) && isConstant(binding, project) ? binding : undefined;
}
