// Gives `+=`, `++` and their like the default to start from.
import ts from "typescript";
import type { MemberWrite } from "../../analysis/index.ts";
import {
  isDiscarded,
  isLogicalAssignment,
  statementsOf,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, block, code, copyOf, joined, quote } from "../../edits/code.ts";
import { acceptsLogicalAssignments } from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { mayNameInherited, needsOwnKeyTest, unrepeatableKeyOf, type UsedTable } from "./match.ts";
import { defaultAt, withDefault } from "./reads.ts";
import { holdsOnlyNumbers } from "./stored.ts";

/** `counts[key] += n` becomes `counts[key] = (counts[key] ?? 0) + n`. */
export function defaultedUpdate(use: MemberWrite, table: UsedTable, editor: Editor): Edit[] {
  const { project } = editor;
  const { node, write } = use;
  const update = write.node;
  if (!ts.isExpression(update) || (ts.isBinaryExpression(update) && isLogicalAssignment(update)))
    return [];

  // A key that cannot be evaluated twice gets a name first.
  const key = unrepeatableKeyOf(node, project);
  const { parent } = update;
  const isStatement = ts.isExpressionStatement(parent);
  const scope = isStatement && statementsOf(parent.parent) ? parent.parent : update;
  const name = key && freshKey(update, project);
  const member = name ? code`${copyOf(node.expression)}[${name}]` : quote(node);
  const old = code`(${withDefault(node, member, use, table, editor, name)})`;

  const isPostfix = ts.isPostfixUnaryExpression(update);
  const isUnused =
    isDiscarded(update) || (ts.isForStatement(parent) && parent.incrementor === update);
  const sign = signOf(update);
  // `++` makes a number of the inherited `constructor`, and `+ 1` would make text.
  const isNumeric =
    holdsOnlyNumbers(table) &&
    (ts.isNumericLiteral(table.value) || ts.isPrefixUnaryExpression(table.value)) &&
    (sign === "-" || table.fallback.test === "own" || !mayNameInherited(use, table));
  let result: Code;
  if (ts.isBinaryExpression(update))
    result = code`${member} = ${old} ${sign} ${operandOf(update.right, sign)}`;
  else if (isNumeric && (isUnused || !isPostfix)) result = code`${member} = ${old} ${sign} 1`;
  else {
    const isPlain =
      table.fallback.test !== "truthy" &&
      !needsOwnKeyTest(use, table) &&
      acceptsLogicalAssignments(node.getSourceFile(), project);
    const start = isPlain
      ? code`${member} ??= ${defaultAt(node, table, editor)}`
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
  return [replace(parent, canDeclareBeside(parent) ? joined(lines, "\n") : block(lines))];
}

/** Whether a constant can be declared beside the statement. In a `case` it would leak to the next. */
function canDeclareBeside({ parent }: ts.Statement): boolean {
  return !!statementsOf(parent) && !ts.isCaseOrDefaultClause(parent);
}

/** Updates in one block, of any table, are numbered so that each key has a name of its own. */
function freshKey(update: ts.Expression, project: Project): string {
  const { parent } = update;
  const scope =
    ts.isExpressionStatement(parent) && canDeclareBeside(parent) ? parent.parent : update;
  const earlier = statementsOf(scope)?.filter((one) => {
    const access = one.pos < parent.pos && descendants(one, ts.isElementAccessExpression)[0];
    return (
      ts.isExpressionStatement(one) &&
      access &&
      writeTo(access)?.reads &&
      unrepeatableKeyOf(access, project)
    );
  });
  const suffix = earlier?.length ? String(earlier.length + 1) : "";
  return freshName(scope, `key${suffix}`, `name${suffix}`, `entry${suffix}`);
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
