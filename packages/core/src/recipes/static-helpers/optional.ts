// Keeps what `?.` skips, once the receiver has become an argument.
import ts from "typescript";
import {
  isConstant,
  isPlatformName,
  isRepeatable,
  namedBinding,
  statementAlwaysReaching,
} from "../../analysis/index.ts";
import { callOf, statementsOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { quoted, walk } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { isNullable, replaceWithOperation } from "../../edits/casts.ts";
import { insertBefore, replace } from "../../edits/change.ts";
import { code } from "../../edits/code.ts";
import { chooseName, isFreeIn, lowerFirst } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";

const namesTakenBy = memo((_draft: Draft) => new Set<string>());

/** `find()?.name` needs its receiver twice, so that goes into a constant above the statement. */
export function holdReceiver(node: Access, receiver: Code, draft: Draft): string | undefined {
  const { project } = draft;
  if (!node.questionDotToken || isRepeatable(node.expression, project)) return undefined;
  const statement = statementAlwaysReaching(node);
  if (!statement || ts.isWhileStatement(statement) || !runsFirst(node, statement, project))
    return undefined;
  const type = project.checker.getNonNullableType(
    project.checker.getTypeAtLocation(unwrap(node.expression)),
  );
  const taken = namesTakenBy(draft);
  const name = chooseName(
    [lowerFirst(type.getSymbol()?.name ?? "value"), "found"],
    (one) => !taken.has(one) && isFreeIn(statement.parent, one),
  );
  taken.add(name);
  draft.add(insertBefore(statement, code`const ${name} = ${receiver}${styleOf(node).semi}`));
  return name;
}

/** Whether the statement reads nothing but constants and callees before it comes to the node. */
function runsFirst(node: ts.Node, statement: ts.Statement, project: Project): boolean {
  let isFirst = true;
  walk(statement, (one) => {
    if (one.end > node.pos || !ts.isExpression(one))
      return one.pos < node.pos && !ts.isTypeNode(one);
    const named = ts.isPropertyAccessExpression(one) && callOf(one) ? one.expression : one;
    const binding = namedBinding(named, project);
    const isDeclared = ts.isVariableDeclaration(one.parent) && one.parent.name === one;
    const isSteady =
      ts.isIdentifier(named) &&
      (isPlatformName(named, project) || (!!binding && isConstant(binding, project)));
    isFirst &&= isDeclared || isSteady || ts.isLiteralExpression(one);
    return false;
  });
  return isFirst;
}

/** `a?.b()` skips the rest of its chain, arguments too, so the whole chain gets a condition. */
export function guardOptional(node: Access, held: string | undefined, draft: Draft): void {
  if (!ts.isOptionalChain(node)) return;
  let root: ts.OptionalChain = node;
  while (
    (ts.isNonNullExpression(root) || !root.questionDotToken) &&
    ts.isOptionalChain(root.expression)
  )
    root = root.expression;
  let chain: ts.Expression = node;
  while (ts.isOptionalChain(chain.parent) && chain.parent.expression === chain)
    chain = chain.parent;
  const { project } = draft;
  const tested = root.expression;
  if (
    (held === undefined && !isRepeatable(tested, project)) ||
    ts.isDeleteExpression(chain.parent)
  ) {
    draft.note(
      obstacle(
        "order-dependent",
        tested,
        `${quoted(tested)} would have to run twice: to be tested, and as an argument. Put it in a constant first.`,
      ),
    );
    return;
  }
  const type = project.checker.getTypeAtLocation(unwrap(tested));
  // `a && f(a)` gives `null` for `null`, where the chain gives `undefined`.
  const isNeverNull =
    isNullable(type, ts.TypeFlags.Undefined) && !isNullable(type, ts.TypeFlags.Null);
  const { parent } = chain;
  const isDefaulted =
    ts.isBinaryExpression(parent) &&
    parent.left === chain &&
    parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;
  if (ts.isExpressionStatement(parent) && statementsOf(parent.parent))
    draft.add(replace(chain, code`if (${held ?? tested}) ${chain}`));
  else
    draft.add(
      replaceWithOperation(
        chain,
        isNeverNull || isDefaulted
          ? code`${held ?? tested} && ${chain}`
          : code`${held ?? tested} ? ${chain} : undefined`,
      ),
    );
}
