// Claims on a variable or a parameter: its other readers, and what filled it.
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
import { modelOf } from "../program/models.ts";
import { membersNamed } from "../program/names.ts";
import { callersOf } from "../value-flow/callers.ts";
import { type CopyClaim, handedOver } from "./claim.ts";
import type { Inquiry } from "./inquiry.ts";
import { claimCallbackArgument, passesOn } from "./modelled-calls.ts";
import { checkReaders } from "./readers.ts";

export function claimVariable(name: ts.Identifier, claim: CopyClaim, inquiry: Inquiry): void {
  const { project } = inquiry;
  const binding = bindingOf(name, project);
  if (!binding || !isOwnCode(binding, project)) {
    inquiry.notFresh(name, "which any code can get at");
    return;
  }
  const assignment = assignmentBefore(name, project);
  const declarations = redeclarationsOf(binding, project);
  // A `var` keeps its value from one round of a loop to the next.
  const since = assignment?.target.parent ?? (isFilledAnew(binding) ? binding : undefined);
  const timeline = new Interval(since ?? startOf(frameOf(binding)), claim.moment, project);
  const { byMember, escapes } = readersOf(binding, project);
  const [step] = claim.path;
  const readers =
    step?.kind === "field" && step.name !== undefined
      ? [...byMember.keys()]
          .filter(
            (key) =>
              key === undefined ||
              key === step.name ||
              membersNamed(key, project).some(ts.isFunctionLike),
          )
          .flatMap((key) => byMember.get(key) ?? [])
      : [...byMember.values()].flat();
  const outlives = frameOf(binding) !== timeline.frame;
  checkReaders(readers, claim, timeline, outlives, inquiry);
  // `return swap(cached)` hands out one object each time, and would hand out a new copy.
  const { moment } = claim;
  const isHandedOut = ts.isCallExpression(moment) && contains(moment, name) && !isDiscarded(moment);
  if (outlives && !assignment && isHandedOut) inquiry.held(moment, "may be handed out again");
  if (!claim.isUpdated || (outlives && !assignment)) for (const one of escapes) inquiry.escape(one);

  if (assignment) {
    inquiry.claim(handedOver(claim, assignment.value));
    return;
  }
  if (binding === inquiry.terms.upTo) return;
  const isUpdated =
    claim.isUpdated && (claim.path.length > 0 || !!inquiry.terms.through?.includes(binding));
  for (const declaration of declarations) {
    const moment = outlives ? declaration : claim.moment;
    claimSource(declaration, { ...claim, moment, isUpdated: isUpdated && !outlives }, inquiry);
  }
}

function isFilledAnew(binding: Binding): boolean {
  if (!ts.isVariableDeclaration(binding) || binding.initializer) return true;
  const isLoopVariable = ts.isForOfStatement(binding.parent.parent);
  return isLoopVariable || !!(ts.getCombinedNodeFlags(binding) & ts.NodeFlags.BlockScoped);
}

/** The claim's `isUpdated` is that of the declaration's source already. */
function claimSource(declaration: ts.Node, claim: CopyClaim, inquiry: Inquiry): void {
  const isVariable = ts.isVariableDeclaration(declaration) && !ts.isCatchClause(declaration.parent);
  if (!isVariable && !ts.isParameter(declaration) && !ts.isBindingElement(declaration)) {
    inquiry.notFresh(claim.node, "which is shared");
    return;
  }
  if (declaration.initializer) inquiry.claim({ ...claim, node: declaration.initializer });
  if (ts.isParameter(declaration)) claimArguments(declaration, claim, inquiry);
  else if (ts.isBindingElement(declaration)) {
    const { parent: pattern, dotDotDotToken, propertyName, name } = declaration;
    const step = ts.isArrayBindingPattern(pattern)
      ? ITEM
      : field(declaredName(propertyName ?? name));
    const isUpdated = claim.isUpdated && (!dotDotDotToken || claim.path.length > 1);
    const path = dotDotDotToken ? claim.path : [step, ...claim.path];
    if (path.length > 0) claimSource(pattern.parent, { ...claim, path, isUpdated }, inquiry);
  } else if (ts.isForOfStatement(declaration.parent.parent)) {
    const loop = declaration.parent.parent;
    inquiry.claim({ ...claim, node: loop.expression, path: [ITEM, ...claim.path], moment: loop });
  }
}

function claimArguments(
  parameter: ts.ParameterDeclaration,
  claim: CopyClaim,
  inquiry: Inquiry,
): void {
  const { project } = inquiry;
  const code = parameter.parent;
  const isKept = ts.isParameterPropertyDeclaration(parameter, code) && !claim.isUpdated;
  if (!isFunction(code) || parameter.dotDotDotToken || argumentsObjectIn(code) || isKept) {
    inquiry.held(parameter, `is also held by ${quoted(parameter)}, or by \`arguments\``);
    return;
  }
  const parameters = parametersOf(code);
  const index = parameters.indexOf(parameter);
  // The caller goes on while such a function waits.
  const isUpdated = claim.isUpdated && !isAsync(code) && !code.asteriskToken;
  const { calls, callbacks, escapes } = callersOf(code, project);
  for (const { node, list } of calls) {
    const spread = list.slice(0, index + 1).find(ts.isSpreadElement);
    const argument = list[index];
    if (spread) inquiry.notFresh(spread);
    else if (argument) inquiry.claim({ node: argument, path: claim.path, isUpdated, moment: node });
  }
  for (const call of callbacks)
    claimCallbackArgument(call, code, index, { ...claim, isUpdated }, inquiry);
  const unseen = escapes.filter(({ to }) => to !== "mock");
  for (const { node, to, how } of unseen) {
    // What a reviver returns takes the place of what it was given.
    const isReviver = ts.isCallExpression(node) && modelOf(node, project)?.reviver !== undefined;
    if (isReviver && index === 1 && receiversIn(code).length === 0) continue;
    if (to === "unknown" || to === "unread")
      inquiry.notFresh(parameter, `whose function ${how}, so that its callers are not known`);
    else lentBy(node, parameter, claim, inquiry);
  }
  if (calls.length + callbacks.length + unseen.length === 0)
    lentBy(parameter, parameter, claim, inquiry);
}

function lentBy(at: ts.Node, parameter: ts.Node, claim: CopyClaim, inquiry: Inquiry): void {
  if (ts.isCallExpression(at) && !claim.isUpdated && passesOn(modelOf(at, inquiry.project) ?? {}))
    inquiry.held(at, `is passed on by ${quoted(at.expression)}`);
  if (!claim.isUpdated) inquiry.lenders.push(parameter);
  const isCall = ts.isCallExpression(at) || ts.isNewExpression(at);
  inquiry.trust(parameter, isCall ? quoted(at.expression) : "a caller outside the project");
}
