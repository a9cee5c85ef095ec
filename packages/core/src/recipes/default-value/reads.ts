// Gives one read its default.
import ts from "typescript";
import {
  calleesOf,
  effectIn,
  type Fallback,
  isConstant,
  isInheritedByAll,
  isMethodCall,
  isRepeatable,
  type MemberUse,
  namedBinding,
  namesOutOfReach,
  namesUsedBy,
  type Proxied,
} from "../../analysis/index.ts";
import { isThis, receiversIn, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import { takesAnyExpression } from "../../edits/casts.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { code, copyOf, quote, withParentheses } from "../../edits/code.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { inheritsNothing, type Table } from "./tables.ts";

export interface Reading {
  readonly proxied: Proxied;
  readonly fallback: Fallback;
  readonly table: Table;
  readonly draft: Draft;
}

export function giveDefault(use: MemberUse, reading: Reading): void {
  const { proxied, fallback, draft } = reading;
  const { node } = use;
  const refuse = (why: string) => {
    draft.note(obstacle("opaque-trap", node, `${quoted(node)} ${why}.`));
  };
  if (ts.isBindingElement(node)) {
    if (
      node.initializer ??
      (fallback.isStored || fallback.test === "truthy" || mayBeInherited(reading, use))
    )
      refuse("is destructured, which has no way to say what the trap did");
    draft.add(insertAt(node.getSourceFile(), node.end, [" = ", valueAt(node, reading)]));
  } else {
    if (mayBeInherited(reading, use) && !isRepeatable(node, proxied.project))
      refuse("would have to be evaluated twice");
    if (fallback.isStored && ts.isOptionalChain(node))
      refuse("would have to be assigned, which an optional chain cannot be");
    if (isMethodCall(use)) checkCallee(node, reading);
    const outer = withParentheses(node);
    const read = withDefault(node, quote(node), use, reading);
    const isBare =
      !fallback.isStored && (takesAnyExpression(outer) || ts.isArrowFunction(outer.parent));
    draft.add(isBare || outer !== node ? replace(node, read) : replace(node, code`(${read})`));
  }
}

/** A trap that tests for own keys gives `constructor` the default, and a plain object would not. */
export function mayBeInherited(reading: Reading, use: MemberUse): boolean {
  return reading.fallback.test === "own" && mayNameInherited(reading, use);
}

export function mayNameInherited(
  { proxied: { project }, table }: Reading,
  use: MemberUse,
): boolean {
  if (inheritsNothing(table)) return false;
  const key = ts.isElementAccessExpression(use.node) ? use.node.argumentExpression : undefined;
  const isNumber = key && project.checker.getTypeAtLocation(key).flags & ts.TypeFlags.NumberLike;
  return !isNumber && (namesUsedBy(use, project)?.some(isInheritedByAll) ?? true);
}

/** `member` is the access as it is to be written, and `key` its key where that has a new name. */
export function withDefault(
  node: Access,
  member: Code,
  use: MemberUse,
  reading: Reading,
  key?: string,
): Code {
  const { fallback } = reading;
  const value = valueAt(node, reading);
  // The right side of `+=` could see that the key is there already.
  const isWatched =
    use.kind === "write" &&
    ts.isBinaryExpression(use.write.node) &&
    effectIn(use.write.node.right, reading.proxied.project);
  const stores = fallback.isStored && (use.kind !== "write" || !!isWatched);
  if (!mayBeInherited(reading, use))
    return code`${member} ${fallback.test === "truthy" ? "||" : "??"}${stores ? "=" : ""} ${value}`;
  const name =
    key ??
    (ts.isElementAccessExpression(node)
      ? copyOf(node.argumentExpression)
      : styleOf(node).string(node.name.text));
  const isModern = reading.proxied.get.getText().includes("Object.hasOwn(");
  const test = code`${isModern ? "Object.hasOwn" : "Object.prototype.hasOwnProperty.call"}(${copyOf(node.expression)}, ${name})`;
  return code`${test} ? ${member} : ${stores ? code`(${member} = ${value})` : value}`;
}

export function valueAt(
  at: ts.Node,
  { proxied: { project, label }, table: { value }, draft }: Reading,
): Code {
  const binding = namedBinding(value, project);
  const isElsewhere = value.getSourceFile() !== at.getSourceFile();
  if (binding && isElsewhere && isConstant(binding, project) && ts.isVariableDeclaration(binding))
    return draft.refer(binding, at);
  const lost = descendants(value, isThis)[0] ?? namesOutOfReach(at, value, value, project)[0];
  if (lost)
    draft.note(
      obstacle(
        "opaque-trap",
        at,
        `The default of ${label}, ${quoted(value)}, cannot be named where ${quoted(at)} needs it.`,
      ),
    );
  const isOperand = ts.isLeftHandSideExpression(value) || ts.isPrefixUnaryExpression(value);
  return isOperand ? copyOf(value) : code`(${copyOf(value)})`;
}

/** `(handlers[name] ?? ignore)()` has no `this`. */
function checkCallee(node: Access, { proxied: { project }, table, draft }: Reading): void {
  const object = unwrap(table.object);
  const values = ts.isObjectLiteralExpression(object) ? object.properties : [];
  const receiver = [
    ...values.flatMap((one): readonly ts.Node[] =>
      ts.isPropertyAssignment(one) ? calleesOf(one.initializer, project).functions : [one],
    ),
    ...calleesOf(table.value, project).functions,
  ].flatMap(receiversIn)[0];
  draft.note(
    receiver
      ? obstacle(
          "detached-method",
          node,
          `${quoted(node)} would be called without its object as \`this\`.`,
        )
      : assumption(
          "this-changes",
          node,
          `Assumes that the functions which ${quoted(node)} calls do not use \`this\`.`,
        ),
  );
}
