// The requests whose replies an Observable emits, through the project's own helpers.
import ts from "typescript";
import {
  calleesOf,
  declaringTypeOf,
  externalName,
  isConstant,
  namedBinding,
} from "../../analysis/index.ts";
import {
  accessedName,
  alternativesOf,
  enclosingFunction,
  isAccess,
  isAssignment,
  isAsync,
  isDecorated,
  isFunction,
  parametersOf,
  returnedBy,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains } from "../../ast/ts/tree.ts";
import { EMITTED } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { DATA_SOURCES } from "../../platform/data-sources.ts";
import { COMPOSER, EMITTERS, type Emitter } from "../../platform/rxjs-functions.ts";

/**
 * `undefined` unless each value is a reply that nothing is shown on its way. Each subscription makes
 * a request of its own, so it does not matter who else holds one of the Observables.
 */
export function requestsBehind(
  stream: ts.CallExpression,
  project: Project,
): ts.CallExpression[] | undefined {
  const streams = new Set<ts.Expression>([stream]);
  const requests: ts.CallExpression[] = [];
  // A helper that retries is given a function by each caller. Only the calls on the way count.
  const entries: { code: FunctionNode; call: ts.CallExpression }[] = [];
  const invoked = new Set<ts.ParameterDeclaration>();

  function addResultsOf(code: FunctionNode): boolean {
    for (const value of returnedBy(code)) streams.add(value);
    return !isAsync(code) && !code.asteriskToken && !isDecorated(code);
  }
  function invoke(callee: ts.Expression | undefined): boolean {
    const code = callee && unwrap(callee);
    if (code && isFunction(code)) return addResultsOf(code);
    const parameter = code && namedBinding(code, project);
    if (!parameter || !ts.isParameter(parameter) || parameter.initializer) return false;
    if (!isConstant(parameter, project) || contains(parameter.parent, stream)) return false;
    if (invoked.has(parameter)) return true;
    invoked.add(parameter);
    const callers = entries.filter((one) => one.code === parameter.parent);
    return callers.length > 0 && callers.every((one) => invoke(argumentFor(parameter, one)));
  }
  function enter(code: FunctionNode, call: ts.CallExpression): boolean {
    const entry = { code, call };
    entries.push(entry);
    const called = parametersOf(code).filter((one) => invoked.has(one));
    return (
      !enclosingFunction(code.parent) &&
      !call.arguments.some(ts.isSpreadElement) &&
      addResultsOf(code) &&
      called.every((one) => invoke(argumentFor(one, entry)))
    );
  }
  function throughOperators(source: ts.Expression, operators: readonly ts.Expression[]): boolean {
    for (const operator of operators.toReversed()) {
      const call = ts.isCallExpression(operator) ? operator : undefined;
      const emitter = call && emitterAt(call.expression, project);
      if (!emitter || (emitter.results && !invokeOnly(call))) return false;
      if (!emitter.source) return true;
    }
    streams.add(source);
    return true;
  }
  function invokeOnly({ arguments: [callback, selector] }: ts.CallExpression): boolean {
    // The second parameter of `catchError`'s callback is the stream, which it could look into.
    const code = callback && unwrap(callback);
    return !selector && !!code && isFunction(code) && code.parameters.length < 2 && invoke(code);
  }
  function follow(node: ts.Expression): boolean {
    const binding = namedBinding(node, project);
    const value = binding && ts.isVariableDeclaration(binding) && binding.initializer;
    const choices = isAssignment(node) ? [] : alternativesOf(node);
    const values = value && isConstant(binding, project) ? [value] : choices;
    for (const one of values) streams.add(one);
    if (values.length > 0) return true;
    if (!ts.isCallExpression(node)) return !!emitterAt(node, project);

    const callee = unwrap(node.expression);
    if (isRequest(callee, project)) return requests.push(node) > 0;
    const emitter = emitterAt(callee, project);
    if (emitter) return !emitter.results || invokeOnly(node);
    if (isAccess(callee) && accessedName(callee) === COMPOSER && isObservable(callee, project))
      return throughOperators(callee.expression, node.arguments);
    const named = namedBinding(callee, project);
    if (named && ts.isParameter(named)) return invoke(callee);
    const { functions, unseen } = calleesOf(callee, project);
    return !unseen && functions.length > 0 && functions.every((code) => enter(code, node));
  }

  for (const one of streams) if (!follow(unwrap(one))) return undefined;
  return requests.length > 0 ? requests : undefined;
}

function argumentFor(
  parameter: ts.ParameterDeclaration,
  { code, call }: { code: FunctionNode; call: ts.CallExpression },
): ts.Expression | undefined {
  // `helper.call(self, retry)` passes each argument one place later.
  const callee = unwrap(call.expression);
  if (isAccess(callee) && /^(?:call|apply)$/.test(accessedName(callee) ?? "")) return undefined;
  return call.arguments[parametersOf(code).indexOf(parameter)];
}

function emitterAt(name: ts.Expression, project: Project): Emitter | undefined {
  return EMITTERS.get(externalName(name, project) ?? "");
}

function isObservable(method: Access, project: Project): boolean {
  return declaringTypeOf(method, project) === "rxjs:Observable";
}

function isRequest(callee: ts.Expression, project: Project): boolean {
  if (!isAccess(callee)) return false;
  const [home = "", type = ""] = declaringTypeOf(callee, project)?.split(":") ?? [];
  return DATA_SOURCES.some(
    ({ packages, owner, members, path }) =>
      path[0] === EMITTED &&
      !!packages?.includes(home) &&
      owner.test(type) &&
      members.includes(accessedName(callee) ?? ""),
  );
}
