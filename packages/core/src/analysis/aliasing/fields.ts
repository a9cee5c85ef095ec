// Claims on a member, and on a field of `this`. Such a place is known by its name.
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
import { type CopyClaim, filledFrom, handedOver } from "./claim.ts";
import type { Inquiry } from "./inquiry.ts";
import { checkReaders } from "./readers.ts";

export function claimMember(access: Access, claim: CopyClaim, inquiry: Inquiry): void {
  const { project } = inquiry;
  const name = accessedName(access);
  const assignment = assignmentBefore(access, project);
  if (accessorsOf(access, project).some((one) => isOwnCode(one, project)))
    inquiry.notFresh(access, "which is a getter");
  else if (assignment && name !== undefined) {
    checkField(name, assignment.target.parent, claim, inquiry);
    inquiry.claim(handedOver(claim, assignment.value));
  } else {
    const path = [stepOf(access, project), ...claim.path];
    inquiry.claim({ ...claim, node: access.expression, path });
  }
}

/** The claim is about the value of the field. */
function checkField(name: string, since: ts.Node | undefined, claim: CopyClaim, inquiry: Inquiry) {
  const { project } = inquiry;
  if (!claim.isUpdated) inquiry.held(claim.node, `stays in the field \`${name}\``);
  const timeline = new Interval(since, claim.moment, project);
  const mentions = mentionsOf(name, project).filter((one) => timeline.mayPrecede(one));
  const pattern = mentions.find(ts.isBindingElement);
  if (pattern) inquiry.held(pattern, `may be taken by ${quoted(pattern.parent)}`);
  checkReaders(mentions.filter(isAccess), claim, timeline, true, inquiry);
}

/** A field of `this` is filled in this method, or else by each of its callers. */
export function claimReceiver(node: ts.ThisExpression, claim: CopyClaim, inquiry: Inquiry): void {
  const { project } = inquiry;
  const [step, ...path] = claim.path;
  const name = step?.kind === "field" ? step.name : undefined;
  const method = thisOwnerOf(node);
  if (name === undefined || !method || !isFunction(method)) {
    inquiry.notFresh(node, "which others hold too");
    return;
  }
  const access = accessOn(node);
  const inField = { ...claim, node: access && accessedName(access) === name ? access : node, path };
  const assignment = memberAssignmentBefore(node, name, project);
  const copy = assignment ? undefined : copyOntoThis(method, name, claim.moment, inquiry);
  checkField(name, assignment?.target.parent ?? copy ?? startOf(method), inField, inquiry);
  if (assignment) inquiry.claim(handedOver(inField, assignment.value));
  else if (copy)
    for (const source of copy.arguments.slice(1))
      inquiry.claim(filledFrom(claim, source, claim.path));
  else claimCallers(method, inField.node, claim, inquiry);
}

function claimCallers(
  method: ts.FunctionLikeDeclaration,
  at: ts.Node,
  claim: CopyClaim,
  inquiry: Inquiry,
) {
  const { calls, callbacks, escapes } = callersOf(method, inquiry.project);
  const isPrompt = frameOf(claim.moment) === method && !isAsync(method) && !method.asteriskToken;
  const isKnown =
    calls.length > 0 &&
    callbacks.length === 0 &&
    escapes.every(({ to }) => to !== "unknown" && to !== "unread");
  if (!isPrompt || !isKnown) inquiry.notFresh(at, "which was filled at some other time");
  for (const one of escapes) inquiry.escape(one);
  for (const { node } of calls) {
    const callee = unwrap(node.expression);
    if (isAccess(callee) && accessedName(callee) === method.name?.getText())
      inquiry.claim({ ...claim, node: callee.expression, moment: node });
    else inquiry.notFresh(at, "which was filled at some other time");
  }
}

/** A constructor's `Object.assign(this, data)`, where nothing else gives the field an object. */
function copyOntoThis(method: ts.Node, name: string, moment: ts.Node, { project }: Inquiry) {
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
