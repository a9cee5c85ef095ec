// Whether two expressions name the same value, through constants and until a reassignment.
import type ts from "typescript";
import { type Compiler, perNode } from "../../../ast/ts/compiler.ts";
import { declarationOf, isDeclaredConst } from "../../../ast/ts/declarations.ts";
import { contains, walk } from "../../../ast/ts/tree.ts";
import { groupBy } from "../../../base/collections.ts";
import { alwaysExits } from "./facts.ts";

/** `order.items[0].kind()` is `order`, `items`, `[0]`, `kind`, `()`. */
interface Path {
  readonly steps: readonly string[];
  /** The offset of the earliest alias that this spelling was reached through. */
  readonly since: number;
}

const MOST_ALIASES = 4;

/** The path as it is written, then with each alias at its root replaced by what it holds. */
const spellingsOf = perNode((node: ts.Expression, compiler): readonly Path[] => {
  const paths: Path[] = [];
  let rest: readonly string[] = [];
  let since = Infinity;
  for (let next: ts.Expression | undefined = node; next && paths.length <= MOST_ALIASES;) {
    const split = splitPath(next, compiler);
    if (!split) break;
    const declaration = variableOf(split.root, compiler);
    rest = [...split.steps, ...rest];
    paths.push({ steps: [rootKey(split.root, declaration), ...rest], since });
    const alias = declaration && aliasedBy(declaration, compiler);
    next = alias?.value;
    rest = [...(alias?.steps ?? []), ...rest];
    since = Math.min(since, declaration?.end ?? since);
  }
  return paths;
});

/** The name in `{ card }` is also a property's. */
function variableOf(name: ts.Node, compiler: Compiler): ts.Node | undefined {
  return compiler.ts.isShorthandPropertyAssignment(name.parent)
    ? compiler.checker.getShorthandAssignmentValueSymbol(name.parent)?.valueDeclaration
    : declarationOf(name, compiler);
}

function rootKey(root: ts.Node, declaration: ts.Node | undefined): string {
  return `${root.getText()}@${declaration?.pos ?? ""}`;
}

function splitPath(start: ts.Expression, compiler: Compiler) {
  const { ts, syntax } = compiler;
  const steps: string[] = [];
  for (let node = syntax.unwrap(start); ;) {
    if (ts.isIdentifier(node) || syntax.isThis(node)) {
      return { root: node, steps: steps.reverse() };
    }
    if (ts.isPropertyAccessExpression(node)) {
      steps.push(node.name.text);
    } else if (ts.isElementAccessExpression(node)) {
      const key = syntax.unwrap(node.argumentExpression);
      const index = ts.isIdentifier(key)
        ? rootKey(key, declarationOf(key, compiler))
        : key.getText();
      steps.push(ts.isStringLiteralLike(key) ? key.text : `[${index}]`);
    } else if (ts.isCallExpression(node)) {
      steps.push(`(${node.arguments.map((argument) => argument.getText()).join()})`);
    } else {
      return undefined;
    }
    node = syntax.unwrap(node.expression);
  }
}

/** `const kind = node.kind`, or `const { kind } = node`, in a variable that is never reassigned. */
function aliasedBy(declaration: ts.Node, compiler: Compiler) {
  const { ts, syntax } = compiler;
  if (!ts.isVariableDeclaration(declaration) && !ts.isBindingElement(declaration)) return undefined;
  const key = rootKey(declaration.name, declaration);
  if (
    !isDeclaredConst(declaration, compiler) &&
    writesTo([key], declaration, declaration.pos, compiler).length > 0
  ) {
    return undefined;
  }
  const steps: string[] = [];
  let holder: ts.Node = declaration;
  for (; ts.isBindingElement(holder); holder = holder.parent.parent) {
    if (holder.dotDotDotToken || !ts.isObjectBindingPattern(holder.parent)) return undefined;
    steps.unshift((holder.propertyName ?? holder.name).getText());
  }
  if (!ts.isVariableDeclaration(holder) || !holder.initializer) return undefined;
  // const kind = node && node.kind
  const value = syntax.unwrap(holder.initializer);
  const isAnd =
    ts.isBinaryExpression(value) &&
    value.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return { value: isAnd ? value.right : value, steps };
}

/**
 * The steps that lead from `subject` to `tested`, such as `kind`, or none if they are the same.
 * There is no answer for another value, or if the subject may have changed after `since`.
 */
export function stepsFrom(
  subject: ts.Expression,
  tested: ts.Expression,
  since: number,
  compiler: Compiler,
): readonly string[] | undefined {
  const spellings = [...spellingsOf(tested, compiler), ...copiedSpellingsOf(tested, compiler)];
  for (const own of spellingsOf(subject, compiler)) {
    const matches = spellings.filter(({ steps }) =>
      own.steps.every((step, index) => steps[index] === step),
    );
    const [match] = matches;
    if (!match) continue;
    const from = Math.min(since, match.since, own.since);
    const until = own.since < since ? tested : subject;
    if (changes(own.steps, from, until, compiler)) return undefined;
    return match.steps.slice(own.steps.length);
  }
  return undefined;
}

/** How many of the writes before a use are read, which keeps the work linear in a long `switch`. */
const MOST_WRITES = 32;

/** Whether the path, or a part of the way along it, may be assigned between an offset and a use. */
function changes(
  steps: readonly string[],
  since: number,
  use: ts.Node,
  compiler: Compiler,
): boolean {
  const prefixes = steps.map((_, index) => steps.slice(0, index + 1));
  const indexes = steps.filter((step) => step.startsWith("[")).map((step) => [step.slice(1, -1)]);
  return [...prefixes, ...indexes].some((path) => {
    const writes = writesTo(path, use, since, compiler);
    const repeated = writes.length > 0 ? repeatedAround(use, since, compiler) : undefined;
    const limit = repeated?.end ?? use.pos;
    const end = firstAfter(writes, limit);
    return writes
      .slice(Math.max(firstAfter(writes, since), end - MOST_WRITES), end)
      .some((write) => (!!repeated && contains(repeated, write)) || reaches(write, use, compiler));
  });
}

function firstAfter(nodes: readonly ts.Node[], offset: number): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((nodes[middle]?.end ?? Infinity) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The outermost loop that repeats a use without repeating its guard. */
function repeatedAround(use: ts.Node, since: number, { ts }: Compiler): ts.Node | undefined {
  let loop: ts.Node | undefined;
  for (let node = use; node.pos >= since && !ts.isSourceFile(node); node = node.parent) {
    if (ts.isIterationStatement(node, false)) loop = node;
  }
  return loop;
}

/** False for a write in another branch, in one that exits, or in another function. */
function reaches(write: ts.Node, use: ts.Node, compiler: Compiler): boolean {
  const { ts } = compiler;
  for (let node = write; !contains(node, use); node = node.parent) {
    const { parent } = node;
    if (ts.isFunctionLike(node)) return false;
    if (ts.isIfStatement(parent) && node === parent.thenStatement && contains(parent, use))
      return false;
    if (ts.isConditionalExpression(parent) && node === parent.whenTrue && contains(parent, use)) {
      return false;
    }
    if (!ts.isBlock(node) && !ts.isCaseClause(node) && !ts.isDefaultClause(node)) continue;
    const last = node.statements.at(-1);
    if (!last || !alwaysExits(last, compiler)) continue;
    // A `break` only leaves its own loop or `switch`.
    const left =
      ts.isBreakOrContinueStatement(last) &&
      ts.findAncestor(
        last,
        (outer) =>
          ts.isIterationStatement(outer, false) ||
          (ts.isBreakStatement(last) && ts.isSwitchStatement(outer)),
      );
    if (!left || contains(left, use)) return false;
  }
  return true;
}

/** Those in the innermost function that holds both a node and an earlier offset. */
function writesTo(
  steps: readonly string[],
  near: ts.Node,
  since: number,
  compiler: Compiler,
): readonly ts.Node[] {
  const { ts } = compiler;
  const scope = ts.findAncestor(near, (outer) => ts.isFunctionLike(outer) && outer.pos <= since);
  return writesIn(scope ?? near.getSourceFile(), compiler).get(steps.join(".")) ?? [];
}

/** The assignments to each path, ordered by where they end. */
const writesIn = perNode((scope: ts.Node, compiler) => {
  const { ts, syntax } = compiler;
  const { PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  const writes = new Map<string, ts.Node[]>();
  const record = (target: ts.Node, write: ts.Node): void => {
    if (syntax.isWrapper(target) || ts.isSpreadElement(target)) record(target.expression, write);
    else if (ts.isPropertyAssignment(target)) record(target.initializer, write);
    else if (ts.isArrayLiteralExpression(target) || ts.isObjectLiteralExpression(target)) {
      target.forEachChild((part) => {
        record(part, write);
      });
    } else {
      const key = keyOfTarget(target, compiler);
      if (key !== undefined) (writes.get(key) ?? writes.set(key, []).get(key))?.push(write);
    }
  };
  walk(scope, (node) => {
    if (ts.isForOfStatement(node)) record(node.initializer, node.initializer);
    const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
    if (isUnary && [PlusPlusToken, MinusMinusToken].includes(node.operator))
      record(node.operand, node);
    if (!syntax.isAssignment(node)) return;
    // x = x as Sub
    if (node.left.getText() !== syntax.unwrap(node.right).getText()) record(node.left, node);
  });
  for (const list of writes.values()) list.sort((a, b) => a.end - b.end);
  return writes;
});

function keyOfTarget(target: ts.Node, compiler: Compiler): string | undefined {
  const { ts } = compiler;
  if (ts.isShorthandPropertyAssignment(target))
    return rootKey(target.name, variableOf(target.name, compiler));
  const split = ts.isExpression(target) ? splitPath(target, compiler) : undefined;
  return (
    split && [rootKey(split.root, declarationOf(split.root, compiler)), ...split.steps].join(".")
  );
}

/** After `this.kind = node.kind`, `this.kind` is also spelled `node.kind`. */
const copiedSpellingsOf = perNode((node: ts.Expression, compiler): readonly Path[] => {
  const assignment = dominatingAssignmentOf(node, compiler);
  const [own] = spellingsOf(node, compiler);
  if (!assignment || !own || changes(own.steps, assignment.end, node, compiler)) return [];
  return spellingsOf(assignment.right, compiler).map(({ steps, since }) => ({
    steps,
    since: Math.min(since, assignment.end),
  }));
});

/** The last statement `path = value` that runs on every way to a use of the path. */
export function dominatingAssignmentOf(
  use: ts.Expression,
  compiler: Compiler,
): ts.BinaryExpression | undefined {
  const { ts, syntax } = compiler;
  const path = syntax.unwrap(use);
  if (!ts.isIdentifier(path) && !syntax.isAccess(path)) return undefined;
  const text = path.getText();
  // As a check does, an assignment to a variable holds in a callback that is made after it.
  const seesThrough = (fn: ts.Node) => ts.isIdentifier(path) && ts.isExpression(fn);
  for (
    let node: ts.Node = use;
    !ts.isSourceFile(node) && (!ts.isFunctionLike(node) || seesThrough(node));
    node = node.parent
  ) {
    const statements = syntax.statementsOf(node.parent);
    const assignments = (statements && assignmentsAmong(statements, compiler).get(text)) ?? [];
    const last = assignments[firstAfter(assignments, node.pos) - 1];
    if (last) return last;
  }
  return undefined;
}

const assignmentsAmong = perNode((statements: readonly ts.Statement[], { ts }) =>
  groupBy(
    statements
      .filter(ts.isExpressionStatement)
      .map(({ expression }) => expression)
      .filter(ts.isBinaryExpression)
      .filter(({ operatorToken }) => operatorToken.kind === ts.SyntaxKind.EqualsToken),
    ({ left }) => left.getText(),
  ),
);
