// Queries about a member, and about a field of `this`. Such a place is known by its name.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  isAccess,
  isAsync,
  isFunction,
  isThis,
  receiversIn,
  thisOwnerOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { Interval, startOf } from "../effects/interval.ts";
import {
  accessorsOf,
  assignmentBefore,
  memberAssignmentBefore,
  stepOf,
} from "../effects/places.ts";
import { frameOf } from "../effects/sequence.ts";
import { isOwnCode } from "../program/bindings.ts";
import { mentionsOf } from "../program/names.ts";
import { callersOf } from "../value-flow/callers.ts";
import { findMember } from "../value-flow/hierarchy.ts";
import { isMerge } from "../value-flow/slots.ts";
import { type AliasQuery, filledFrom, handedOver } from "./query.ts";
import { checkReaders } from "./readers.ts";
import type { AliasSearch } from "./search.ts";

export function traceMember(access: Access, query: AliasQuery, search: AliasSearch): void {
  const { project } = search;
  const name = accessedName(access);
  const assignment = assignmentBefore(access, project);
  if (accessorsOf(access, project).some((one) => isOwnCode(one, project)))
    search.notFresh(access, "which is a getter");
  else if (assignment && name !== undefined) {
    checkField(name, assignment.target.parent, query, search);
    search.ask(handedOver(query, assignment.value));
  } else {
    const path = [stepOf(access, project), ...query.path];
    search.ask({ ...query, node: access.expression, path });
  }
}

/** The query is about the value of the field. */
function checkField(
  name: string,
  since: ts.Node | undefined,
  query: AliasQuery,
  search: AliasSearch,
) {
  const { project } = search;
  if (!query.isUpdated) search.aliased(query.node, `stays in the field \`${name}\``);
  const interval = new Interval(since, query.moment, project);
  const mentions = mentionsOf(name, project).filter((one) => interval.mayPrecede(one));
  const pattern = mentions.find(ts.isBindingElement);
  if (pattern) search.aliased(pattern, `may be taken by ${quoted(pattern.parent)}`);
  checkReaders(mentions.filter(isAccess), query, interval, true, search);
}

/** A field of `this` is filled in this method, or else by each of its callers. */
export function traceReceiver(
  node: ts.ThisExpression,
  query: AliasQuery,
  search: AliasSearch,
): void {
  const { project } = search;
  const [step, ...path] = query.path;
  const name = step?.kind === "field" ? step.name : undefined;
  const method = thisOwnerOf(node);
  if (!step && !query.isUpdated && method && ts.isMethodDeclaration(method)) {
    // account = account.upgrade(), where the method returns its own object with another class.
    search.options = { ...search.options, isInstance: true };
    const interval = new Interval(startOf(method), query.moment, project);
    if (receiversIn(method).every(isThis))
      checkReaders(receiversIn(method), query, interval, false, search);
    else search.notFresh(node, "whose method uses `super`");
    traceCallers(method, node, query, search);
    return;
  }
  if (name === undefined || !method || !isFunction(method)) {
    search.notFresh(node, "which others hold too");
    return;
  }
  const access = accessOn(node);
  const inField = { ...query, node: access && accessedName(access) === name ? access : node, path };
  const assignment = memberAssignmentBefore(node, name, project);
  const copy = assignment ? undefined : copyOntoThis(method, name, query.moment, search);
  checkField(name, assignment?.target.parent ?? copy ?? startOf(method), inField, search);
  if (assignment) search.ask(handedOver(inField, assignment.value));
  else if (copy)
    for (const source of copy.arguments.slice(1)) search.ask(filledFrom(query, source, query.path));
  else traceCallers(method, inField.node, query, search);
}

function traceCallers(
  method: ts.FunctionLikeDeclaration,
  at: ts.Node,
  query: AliasQuery,
  search: AliasSearch,
) {
  const { calls, callbacks, escapes } = callersOf(method, search.project);
  const isPrompt = frameOf(query.moment) === method && !isAsync(method) && !method.asteriskToken;
  const isKnown =
    calls.length > 0 &&
    callbacks.length === 0 &&
    escapes.every(({ to }) => to !== "unknown" && to !== "unread");
  if (!isPrompt || !isKnown) search.notFresh(at, "which was filled at some other time");
  for (const one of escapes) search.escape(one);
  for (const { node } of calls) {
    const callee = unwrap(node.expression);
    if (isAccess(callee) && accessedName(callee) === method.name?.getText())
      search.ask({ ...query, node: callee.expression, moment: node });
    else search.notFresh(at, "which was filled at some other time");
  }
}

/** A constructor's `Object.assign(this, data)`, where nothing else gives the field an object. */
function copyOntoThis(method: ts.Node, name: string, moment: ts.Node, { project }: AliasSearch) {
  if (!ts.isConstructorDeclaration(method)) return undefined;
  const isFilled = findMember(method.parent, name, project).some(
    (member) =>
      !ts.isPropertyDeclaration(member) || (member.initializer && !isBlank(member.initializer)),
  );
  if (isFilled) return undefined;
  return receiversIn(method)
    .map(({ parent }) => parent)
    .filter(ts.isCallExpression)
    .findLast(
      (call) =>
        call.parent.parent === method.body &&
        call.end <= moment.pos &&
        call.arguments.slice(0, 1).some(isThis) &&
        isMerge(call, project),
    );
}

function isBlank(value: ts.Expression): boolean {
  return value.kind === ts.SyntaxKind.NullKeyword || /^(?:\[\]|undefined)$/.test(value.getText());
}
