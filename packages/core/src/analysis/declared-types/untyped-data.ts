// A class of fields that only describes the shape of a value from outside the type system.
import ts from "typescript";
import {
  alternativesOf,
  callOf,
  compilerOf,
  isFunction,
  isInvocation,
  parametersOf,
  returnedBy,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import { reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import { isDataClass } from "../../detect/cast/types/members.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { isConstant, namedBinding, referencesTo } from "../program/bindings.ts";
import { type ClassNode, nameOfClass } from "../program/classes.ts";
import { builtInName } from "../program/external-names.ts";
import { modelOf, operandsOf } from "../program/models.ts";
import { isForTestsOnly } from "../program/test-files.ts";
import { instanceTypeOf } from "../prototype/claims.ts";
import { classNamedBy, isKindOf } from "../value-flow/hierarchy.ts";
import type { Origin } from "../value-flow/origin.ts";
import { originsOf } from "../value-flow/origins.ts";
import { isVague } from "../value-flow/receiver-types.ts";

/** Data does all that an instance of such a class would, so that code works is no sign of an instance. */
export function hasOnlyFields(declaration: ClassNode, project: Project): boolean {
  const type = instanceTypeOf(declaration, project);
  const name = nameOfClass(declaration);
  return isDataClass({ name, declaration, type }, compilerOf(project.checker));
}

/** The untyped expression that gives the cast its value, if the classes have only fields and no instance is seen to arrive. */
export const untypedDataAt = memo(
  ({ node: cast, operand, classes }: WrittenCastSite, project: Project): ts.Node | undefined => {
    if (!classes.every((one) => hasOnlyFields(one, project))) return undefined;
    const isUntyped = (node: ts.Node) =>
      ts.isExpression(node) && isVague(project.checker.getTypeAtLocation(node));
    const trail = reachable<ts.Node>([unwrap(operand)], (node) =>
      isUntyped(node) ? [] : stepBack(node, project),
    );
    const untyped = [...trail].find(isUntyped);
    const isInstance = ({ kind, node }: Origin) => {
      const made = ts.isNewExpression(node) ? classNamedBy(node.expression, project) : undefined;
      const owner = kind === "instance" ? node : made;
      return !!owner && isKindOf(owner, classes, project) && !isForTestsOnly(node, cast, project);
    };
    return untyped && !originsOf(operand, project).some(isInstance) ? untyped : undefined;
  },
);

/**
 * What a value, or the promise or list around it, comes from. This goes by declarations, since the
 * search for origins gives up at a client that the whole program shares.
 */
function stepBack(node: ts.Node, project: Project): readonly ts.Node[] {
  if (ts.isBindingElement(node))
    return ts.isArrayBindingPattern(node.parent) ? [node.parent.parent] : [];
  if (ts.isVariableDeclaration(node)) return node.initializer ? [node.initializer] : [];
  if (ts.isParameter(node)) {
    const { parent: callback } = node;
    const { parent: call } = callback;
    if (!isFunction(callback) || !ts.isCallExpression(call)) return [];
    const position = call.arguments.findIndex((one) => one === callback);
    return flowingTo(`${position},param${parametersOf(callback).indexOf(node)}`, call, project);
  }
  if (!ts.isExpression(node)) return [];
  if (ts.isAwaitExpression(node)) return [node.expression];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (isInvocation(node)) return resultsOf(node, project);
  const binding = ts.isIdentifier(node) ? namedBinding(node, project) : undefined;
  return binding && isConstant(binding, project) ? [binding] : alternativesOf(node);
}

function resultsOf(call: Invocation, project: Project): readonly ts.Node[] {
  const [executor] = call.arguments ?? [];
  if (executor && isFunction(executor) && builtInName(call.expression, project) === "Promise") {
    const [resolve] = parametersOf(executor);
    const names = resolve ? referencesTo(resolve, project) : [];
    return names.flatMap((name) => callOf(name)?.arguments[0] ?? []);
  }
  const code = project.checker.getResolvedSignature(call)?.declaration;
  return ts.isCallExpression(call) && code && isFunction(code) && code.body
    ? returnedBy(code)
    : flowingTo("result", call, project);
}

/** The operands of a built-in, and the results of its callbacks, that go into the slot. */
function flowingTo(slot: string, call: Invocation, project: Project): ts.Node[] {
  return (modelOf(call, project)?.flows ?? [])
    .filter(([, to]) => to.join().startsWith(slot))
    .flatMap(([[operand]]) => operandsOf(call, operand))
    .flatMap((one) => (isFunction(one) ? returnedBy(one) : [one]));
}
