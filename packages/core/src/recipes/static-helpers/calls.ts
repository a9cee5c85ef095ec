// Rewrites a use of a member into a call of its helper.
import ts from "typescript";
import { isRepeatable } from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isDiscarded,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { asReceiver, code, joined, quote } from "../../edits/code.ts";
import { spanOf } from "../../edits/spans.ts";
import type { Code, Edit } from "../../model/change.ts";
import { obstacle } from "../../model/reasons.ts";
import type { BorrowSite } from "../../model/site.ts";
import type { Draft } from "../draft.ts";
import { guardOptional, holdReceiver } from "./optional.ts";

/** How code at one place calls the helpers of one member. */
export interface HelperCallees {
  readonly method: string | undefined;
  readonly getter: string | undefined;
  readonly setter: string | undefined;
  /** What goes ahead of type arguments that the call spells out. */
  readonly typeArguments: () => readonly Code[];
}

export function callHelper(node: Access, object: Code, callees: HelperCallees, draft: Draft): void {
  const held = holdReceiver(node, object, draft);
  const receiver = held ?? object;
  const { method, getter, setter } = callees;
  const write = writeTo(node);
  const call = callOf(node);
  if (method !== undefined && !write) {
    if (call) draft.add(replaceCallee(call, method, receiver, callees));
    else bindHelper(node, method, receiver, draft);
  } else if (!write && getter !== undefined && !call)
    draft.add(
      replace(
        node,
        isConstructed(node) ? code`(${getter}(${receiver}))` : code`${getter}(${receiver})`,
      ),
    );
  else if (write && setter !== undefined)
    assignByHelper(node, write.node, receiver, { getter, setter }, draft);
  else {
    const what = write
      ? "is assigned"
      : call
        ? "is a getter whose result is called on the object"
        : "has no getter";
    draft.note(obstacle("member-observed", node, `${quoted(node)} ${what}.`));
  }
  guardOptional(node, held, draft);
}

/** In `new a.b.c()`, a call in place of `a.b` would be taken for the arguments. */
function isConstructed(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isNewExpression(parent)) return parent.expression === node;
  return isAccess(parent) && parent.expression === node && isConstructed(parent);
}

/** Leaves the arguments where they are. */
function replaceCallee(
  call: ts.CallExpression,
  callee: string,
  receiver: Code,
  { typeArguments }: HelperCallees,
): Edit {
  const { file, start } = spanOf(call);
  const [first] = call.arguments;
  const types = call.typeArguments
    ? code`<${joined([...typeArguments(), ...call.typeArguments], ", ")}>`
    : "";
  const lead = { file, start: call.arguments.pos, end: first?.getStart() ?? call.arguments.pos };
  const isSpread = /^\s*\n\s*$/.test(file.text.slice(lead.start, lead.end));
  const comma = first ? `,${/\s/.test(file.text.charAt(lead.start)) ? "" : " "}` : "";
  const opening = code`${isSpread ? quote(lead) : ""}${receiver}${comma}`;
  return replace({ file, start, end: lead.start }, code`${callee}${types}(${opening}`);
}

/** `object.method.bind(object)`. Any other read of a method would lose or expose it. */
function bindHelper(node: Access, callee: string, receiver: Code, draft: Draft): void {
  const outer = accessOn(node);
  const call = outer && accessedName(outer) === "bind" ? callOf(outer) : undefined;
  const [self, ...rest] = call?.arguments ?? [];
  if (call && self?.getText() === node.expression.getText() && isRepeatable(self, draft.project))
    draft.add(replace(call, code`${callee}.bind(${joined(["null", receiver, ...rest], ", ")})`));
  else
    draft.note(obstacle("detached-method", node, `${quoted(node)} is read without being called.`));
}

function assignByHelper(
  node: Access,
  write: ts.Node,
  receiver: Code,
  { getter, setter }: { getter: string | undefined; setter: string },
  draft: Draft,
): void {
  const isAlone = ts.isExpression(write) && isDiscarded(write);
  const operator = ts.isBinaryExpression(write)
    ? write.operatorToken.getText().slice(0, -1)
    : undefined;
  const canRead = getter !== undefined && isRepeatable(node.expression, draft.project);
  if (
    !isAlone ||
    !ts.isBinaryExpression(write) ||
    (operator && (!canRead || /[&|?]{2}/.test(operator)))
  ) {
    draft.note(
      obstacle(
        "unmovable-member",
        write,
        `${quoted(write)} runs a setter in a way that a call cannot stand in for.`,
      ),
    );
    return;
  }
  const right = ts.isLeftHandSideExpression(write.right) ? write.right : code`(${write.right})`;
  const value = operator ? code`${getter ?? ""}(${receiver}) ${operator} ${right}` : write.right;
  draft.add(replace(write, code`${setter}(${receiver}, ${value})`));
}

export function callBorrowed(
  { node, how }: BorrowSite,
  callee: string,
  receiver: Code,
  draft: Draft,
): void {
  const [self, ...rest] = node.arguments;
  if (!self || ts.isSpreadElement(self) || !isAccess(node.expression)) {
    draft.note(
      obstacle(
        "unknown-origin",
        node,
        `The object of ${quoted(node)} is not an argument of its own.`,
      ),
    );
    return;
  }
  if (how === "apply") {
    draft.add(
      replace(
        node,
        code`${callee}(${joined([receiver, ...rest.slice(0, 1).flatMap((list) => spread(list, draft))], ", ")})`,
      ),
    );
    return;
  }
  draft.add(replace(node.expression, how === "bind" ? `${callee}.bind` : callee));
  draft.add(replace(self, how === "bind" ? code`null, ${receiver}` : receiver));
}

/** `apply` also takes `undefined`, and an object with a `length` that cannot be iterated. */
function spread(list: ts.Expression, { project }: Draft): Code[] {
  if (ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isOmittedExpression))
    return [...list.elements];
  const { checker } = project;
  const type = checker.getTypeAtLocation(list);
  const isAny = !!(type.flags & ts.TypeFlags.Any);
  const present = isNullable(type) || isAny ? code`${asReceiver(list)} ?? []` : undefined;
  const bare = checker.getNonNullableType(type);
  const isIterable = !isAny && (checker.isArrayLikeType(bare) || list.getText() === "arguments");
  if (!isIterable) return [code`...Array.from(${present ?? list})`];
  return [present ? code`...(${present})` : code`...${list}`];
}
