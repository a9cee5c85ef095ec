// Gives one read, or one `+=`, its default.
import ts from "typescript";
import { insertAt, replace, type Edit } from "../../edits/change.ts";
import {
  asArgument,
  block,
  code,
  copyOf,
  joined,
  quote,
  withParentheses,
  type Code,
} from "../../edits/code.ts";
import { freshName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { isConstant, namedBinding } from "../../flow/bindings.ts";
import { calleesOf } from "../../flow/callees.ts";
import { effectIn, isRepeatable } from "../../flow/effects.ts";
import { isInheritedByAll } from "../../flow/shapes.ts";
import type { MemberUse, MemberWrite } from "../../flow/use.ts";
import type { Draft } from "../../plan/draft.ts";
import { assumption, obstacle } from "../../plan/reasons.ts";
import type { Project } from "../../project.ts";
import {
  isDiscarded,
  isLogicalAssignment,
  isThis,
  unwrap,
  writeTo,
  type Access,
} from "../../syntax/expressions.ts";
import { receiversIn } from "../../syntax/functions.ts";
import { descendants, quoted, statementsOf } from "../../syntax/tree.ts";
import { takesAnyExpression } from "../parts/casts.ts";
import type { Fallback } from "../proxy/defaults.ts";
import { isMethodCall, namesUsedBy } from "../proxy/member-uses.ts";
import { captureAt, type Proxied } from "../proxy/proxied.ts";
import { inheritsNothing, type Table } from "./tables.ts";

interface Reading {
  readonly proxied: Proxied;
  readonly fallback: Fallback;
  readonly table: Table;
  readonly draft: Draft;
}

export function giveDefault(
  proxied: Proxied,
  fallback: Fallback,
  table: Table,
  use: MemberUse,
  draft: Draft,
): void {
  const reading = { proxied, fallback, table, draft };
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
  } else if (use.kind === "write") draft.add(updateOf(use, reading));
  else {
    if (mayBeInherited(reading, use) && !isRepeatable(node, proxied.project))
      refuse("would have to be evaluated twice");
    if (reading.fallback.isStored && ts.isOptionalChain(node))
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
function mayBeInherited(reading: Reading, use: MemberUse): boolean {
  return reading.fallback.test === "own" && mayNameInherited(reading, use);
}

function mayNameInherited({ proxied: { project }, table }: Reading, use: MemberUse): boolean {
  if (inheritsNothing(table)) return false;
  const key = ts.isElementAccessExpression(use.node) ? use.node.argumentExpression : undefined;
  const isNumber = key && project.checker.getTypeAtLocation(key).flags & ts.TypeFlags.NumberLike;
  return !isNumber && (namesUsedBy(use, project)?.some(isInheritedByAll) ?? true);
}

/** `member` is the access as it is to be written, and `key` its key where that has a new name. */
function withDefault(
  node: Access,
  member: Code,
  use: MemberUse,
  reading: Reading,
  key?: string,
): Code {
  const { fallback } = reading;
  const value = valueAt(node, reading);
  const stores = fallback.isStored && use.kind !== "write";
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

function valueAt(
  at: ts.Node,
  { proxied: { project, label }, table: { value }, draft }: Reading,
): Code {
  const binding = namedBinding(value, project);
  const isElsewhere = value.getSourceFile() !== at.getSourceFile();
  if (binding && isElsewhere && isConstant(binding, project) && ts.isVariableDeclaration(binding))
    return draft.refer(binding, at);
  const lost = descendants(value, isThis)[0] ?? captureAt(at, value, value, project);
  if (lost)
    draft.note(
      obstacle(
        "opaque-trap",
        at,
        `The default of ${label}, ${quoted(value)}, cannot be named where ${quoted(at)} needs it.`,
      ),
    );
  if (binding) draft.wanted.add(binding);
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

/** `counts[key] += n` becomes `counts[key] = (counts[key] ?? 0) + n`. */
function updateOf(use: MemberWrite, reading: Reading): Edit[] {
  const {
    proxied: { project },
    table,
    draft,
  } = reading;
  const { node, write } = use;
  const update = write.node;
  if (!ts.isExpression(update)) return [];
  const refuse = (why: string) => {
    draft.note(obstacle("opaque-trap", update, `${quoted(update)} ${why}.`));
    return [];
  };
  if (ts.isBinaryExpression(update) && isLogicalAssignment(update)) {
    const isSame =
      update.operatorToken.getText() === "||=" && /^(?:0|false|""|'')$/.test(table.value.getText());
    return isSame && !mayBeInherited(reading, use) ? [] : refuse("tests the default itself");
  }

  // A key that cannot be evaluated twice gets a name first.
  const key =
    ts.isElementAccessExpression(node) && !isRepeatable(node.argumentExpression, project)
      ? node.argumentExpression
      : undefined;
  const { parent } = update;
  const isStatement = ts.isExpressionStatement(parent);
  const isPure = !!key && !effectIn(key, project);
  const isHoisted = !!key && !isPure;
  if (
    !isRepeatable(node.expression, project) ||
    (isHoisted && !isStatement && !ts.isArrowFunction(parent))
  )
    return refuse("would have to evaluate its operands twice");
  const scope = isStatement && statementsOf(parent.parent) ? parent.parent : update;
  const name = isHoisted ? freshKey(update, project) : undefined;
  const member = name ? code`${copyOf(node.expression)}[${name}]` : quote(node);
  const old = code`(${withDefault(node, member, use, reading, name)})`;

  const isPostfix = ts.isPostfixUnaryExpression(update);
  const isUnused =
    isDiscarded(update) || (ts.isForStatement(parent) && parent.incrementor === update);
  const sign = signOf(update);
  // `++` makes a number of the inherited `constructor`, and `+ 1` would make text.
  const isNumeric =
    (ts.isNumericLiteral(table.value) || ts.isPrefixUnaryExpression(table.value)) &&
    (sign === "-" || reading.fallback.test === "own" || !mayNameInherited(reading, use));
  let result: Code;
  if (ts.isBinaryExpression(update))
    result = code`${member} = ${old} ${sign} ${operandOf(update.right, sign)}`;
  else if (isNumeric && (isUnused || !isPostfix)) result = code`${member} = ${old} ${sign} 1`;
  else {
    const isPlain = reading.fallback.test !== "truthy" && !mayBeInherited(reading, use);
    const start = isPlain
      ? code`${member} ??= ${valueAt(node, reading)}`
      : code`${member} = ${old}`;
    const count = isPostfix ? [member, sign, sign] : [sign, sign, member];
    const standsAlone = isStatement && (name !== undefined || scope !== update);
    result =
      standsAlone && !node.getText().startsWith("(")
        ? code`${start}${styleOf(node).semi}\n${count}`
        : code`(${start}), ${count}`;
  }

  if (!key || !name)
    return [
      replace(
        update,
        isUnused || ts.isParenthesizedExpression(parent) ? result : code`(${result})`,
      ),
    ];
  const { semi } = styleOf(node);
  const lines = [
    code`const ${name} = ${asArgument(key)}${semi}`,
    code`${isStatement ? "" : "return "}${isStatement ? result : code`(${result})`}${semi}`,
  ];
  if (!isStatement) return [replace(update, block(lines))];
  return [replace(parent, scope === update ? block(lines) : joined(lines, "\n"))];
}

/** Updates in one block, of any table, are numbered so that each key has a name of its own. */
function freshKey(update: ts.Expression, project: Project): string {
  const { parent } = update;
  const siblings = ts.isExpressionStatement(parent) ? statementsOf(parent.parent) : undefined;
  const earlier = siblings?.filter((one) => {
    const access = one.pos < parent.pos && descendants(one, ts.isElementAccessExpression)[0];
    return (
      ts.isExpressionStatement(one) &&
      access &&
      writeTo(access)?.reads &&
      effectIn(access.argumentExpression, project)
    );
  });
  const suffix = earlier?.length ? String(earlier.length + 1) : "";
  return freshName(
    siblings ? parent.parent : update,
    `key${suffix}`,
    `name${suffix}`,
    `entry${suffix}`,
  );
}

function signOf(update: ts.Expression): string {
  if (ts.isBinaryExpression(update)) return update.operatorToken.getText().slice(0, -1);
  const isCount = ts.isPrefixUnaryExpression(update) || ts.isPostfixUnaryExpression(update);
  return isCount && update.operator === ts.SyntaxKind.MinusMinusToken ? "-" : "+";
}

function operandOf(right: ts.Expression, sign: string): Code {
  const isTighter =
    ts.isBinaryExpression(right) &&
    /^[+-]$/.test(sign) &&
    /^(?:[*/%]|\*\*)$/.test(right.operatorToken.getText());
  const isOperand =
    ts.isLeftHandSideExpression(right) ||
    ts.isPrefixUnaryExpression(right) ||
    ts.isAwaitExpression(right);
  return isTighter || isOperand ? right : code`(${right})`;
}
