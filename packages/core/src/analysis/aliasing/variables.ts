// Queries about a variable or a parameter: its other readers, and what filled it.
import ts from "typescript";
import {
  argumentsObjectIn,
  declaredName,
  isAsync,
  isDiscarded,
  isFunction,
  parametersOf,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { field, ITEM } from "../../model/path.ts";
import { Interval, startOf } from "../effects/interval.ts";
import { assignmentBefore, readersOf } from "../effects/places.ts";
import { frameOf } from "../effects/sequence.ts";
import { type Binding, bindingOf, isOwnCode, redeclarationsOf } from "../program/bindings.ts";
import { modelOf, rowOf } from "../program/models.ts";
import { membersNamed } from "../program/names.ts";
import { callersOf } from "../value-flow/callers.ts";
import { passesOn, traceCallbackArgument } from "./modelled-calls.ts";
import { type AliasQuery, handedOver } from "./query.ts";
import { checkReaders, methodsRunOn } from "./readers.ts";
import type { AliasSearch } from "./search.ts";

export function traceVariable(name: ts.Identifier, query: AliasQuery, search: AliasSearch): void {
  const { project } = search;
  const binding = bindingOf(name, project);
  if (!binding || !isOwnCode(binding, project)) {
    search.notFresh(name, "which any code can get at");
    return;
  }
  const assignment = assignmentBefore(name, project);
  const declarations = redeclarationsOf(binding, project);
  // A `var` keeps its value from one round of a loop to the next.
  const since = assignment?.target.parent ?? (isFilledAnew(binding) ? binding : undefined);
  const interval = new Interval(since ?? startOf(frameOf(binding)), query.moment, project);
  const { byMember, escapes } = readersOf(binding, project);
  const [step] = query.path;
  const readers =
    step?.kind === "field" && step.name !== undefined
      ? [...byMember.keys()]
          .filter(
            (key) =>
              key === undefined ||
              key === step.name ||
              membersNamed(key, project).some(ts.isFunctionLike) ||
              byMember.get(key)?.some((one) => methodsRunOn(one, search).length > 0),
          )
          .flatMap((key) => byMember.get(key) ?? [])
      : [...byMember.values()].flat();
  const outlives = frameOf(binding) !== interval.frame;
  checkReaders(readers, query, interval, outlives, search);
  // `return swap(cached)` hands out one object each time, and would hand out a new copy.
  const { moment } = query;
  const isHandedOut = ts.isCallExpression(moment) && contains(moment, name) && !isDiscarded(moment);
  if (outlives && !assignment && isHandedOut) search.aliased(moment, "may be handed out again");
  if (!query.isUpdated || (outlives && !assignment)) for (const one of escapes) search.escape(one);

  if (assignment) {
    search.ask(handedOver(query, assignment.value));
    return;
  }
  if (binding === search.options.upTo) return;
  const isUpdated =
    query.isUpdated && (query.path.length > 0 || !!search.options.through?.includes(binding));
  for (const declaration of declarations) {
    const moment = outlives ? declaration : query.moment;
    traceSource(declaration, { ...query, moment, isUpdated: isUpdated && !outlives }, search);
  }
}

function isFilledAnew(binding: Binding): boolean {
  if (!ts.isVariableDeclaration(binding) || binding.initializer) return true;
  const isLoopVariable = ts.isForOfStatement(binding.parent.parent);
  return isLoopVariable || !!(ts.getCombinedNodeFlags(binding) & ts.NodeFlags.BlockScoped);
}

/** The query's `isUpdated` is that of the declaration's source already. */
function traceSource(declaration: ts.Node, query: AliasQuery, search: AliasSearch): void {
  const isVariable = ts.isVariableDeclaration(declaration) && !ts.isCatchClause(declaration.parent);
  if (!isVariable && !ts.isParameter(declaration) && !ts.isBindingElement(declaration)) {
    search.notFresh(query.node, "which is shared");
    return;
  }
  if (declaration.initializer) search.ask({ ...query, node: declaration.initializer });
  if (ts.isParameter(declaration)) traceArguments(declaration, query, search);
  else if (ts.isBindingElement(declaration)) {
    const { parent: pattern, dotDotDotToken, propertyName, name } = declaration;
    const step = ts.isArrayBindingPattern(pattern)
      ? ITEM
      : field(declaredName(propertyName ?? name));
    const isUpdated = query.isUpdated && (!dotDotDotToken || query.path.length > 1);
    const path = dotDotDotToken ? query.path : [step, ...query.path];
    if (path.length > 0) traceSource(pattern.parent, { ...query, path, isUpdated }, search);
  } else if (ts.isForOfStatement(declaration.parent.parent)) {
    const loop = declaration.parent.parent;
    search.ask({ ...query, node: loop.expression, path: [ITEM, ...query.path], moment: loop });
  }
}

function traceArguments(
  parameter: ts.ParameterDeclaration,
  query: AliasQuery,
  search: AliasSearch,
): void {
  const { project } = search;
  const code = parameter.parent;
  const isKept = ts.isParameterPropertyDeclaration(parameter, code) && !query.isUpdated;
  if (!isFunction(code) || parameter.dotDotDotToken || argumentsObjectIn(code) || isKept) {
    search.aliased(parameter, `is also held by ${quoted(parameter)}, or by \`arguments\``);
    return;
  }
  const parameters = parametersOf(code);
  const index = parameters.indexOf(parameter);
  // The caller of an async function or a generator resumes before the copy is stored.
  const isUpdated = query.isUpdated && !isAsync(code) && !code.asteriskToken;
  const { calls, callbacks, escapes } = callersOf(code, project);
  for (const { node, list } of calls) {
    const spread = list.slice(0, index + 1).find(ts.isSpreadElement);
    const argument = list[index];
    if (spread) search.notFresh(spread);
    else if (argument) search.ask({ node: argument, path: query.path, isUpdated, moment: node });
  }
  for (const call of callbacks)
    traceCallbackArgument(call, code, index, { ...query, isUpdated }, search);
  const unseen = escapes.filter(({ to }) => to !== "mock");
  for (const { node, to, how } of unseen) {
    // What a reviver returns takes the place of what it was given.
    const isReviver = ts.isCallExpression(node) && modelOf(node, project)?.reviver !== undefined;
    if (isReviver && index === 1 && receiversIn(code).length === 0) continue;
    if (to === "unknown" || to === "unread")
      search.notFresh(parameter, `whose function ${how}, so that its callers are not known`);
    else assumeUnaliased(node, parameter, query, search);
  }
  if (calls.length + callbacks.length + unseen.length === 0)
    assumeUnaliased(parameter, parameter, query, search);
}

function assumeUnaliased(
  at: ts.Node,
  parameter: ts.Node,
  query: AliasQuery,
  search: AliasSearch,
): void {
  if (ts.isCallExpression(at) && !query.isUpdated && passesOn(rowOf(at, search.project) ?? {}))
    search.aliased(at, `is passed on by ${quoted(at.expression)}`);
  if (!query.isUpdated) search.externalParameters.push(parameter);
  const isCall = ts.isCallExpression(at) || ts.isNewExpression(at);
  search.assume(parameter, isCall ? quoted(at.expression) : "a caller outside the project");
}
