// The value of an expression in a trial.
import { variableOf } from "../../../ast/estree/scopes.ts";
import {
  AST,
  keyOf,
  type Node,
  operandOf,
  thisOwnerOf,
  type TSESTree,
} from "../../../ast/estree/tree.ts";
import { madeFrom, probeKeyOf, read } from "./access.ts";
import { bind, capturedBy, isDeclaredIn, valueOfName } from "./bindings.ts";
import { call, construct } from "./calls.ts";
import { binary, joinText, unary } from "./operators.ts";
import { step } from "./statements.ts";
import { GaveUp, type Trial } from "./trial.ts";
import {
  constant,
  isKeyed,
  isNullish,
  MOST_VALUES,
  truthOf,
  UNDECIDED,
  type Value,
  type Values,
} from "./values.ts";

export function evaluate(trial: Trial, node: Node): Values {
  if (!trial.path) return [];
  const values = step(trial, () => evaluateNode(trial, node));
  if (values.length > MOST_VALUES) throw new GaveUp();
  return values;
}

/** Takes each way that the tested values allow, with the values that lead there. */
export function branch(
  trial: Trial,
  tested: Values,
  yes: (values: Values) => Values,
  no: (values: Values) => Values,
  test: (value: Value) => boolean | undefined = truthOf,
): Values {
  const isHidden = (value: Value) =>
    value.kind === "undecided" ? value.hidesKeyTest : test(value) === undefined && isKeyed(value);
  if (!trial.later && tested.some(isHidden)) trial.outcome.mayScreen = true;
  const passing = tested.filter((value) => test(value) !== false);
  const failing = tested.filter((value) => test(value) !== true);
  return trial.either([
    ...(passing.length > 0 ? [() => yes(passing)] : []),
    ...(failing.length > 0 ? [() => no(failing)] : []),
  ]);
}

export function keyIn(trial: Trial, member: TSESTree.MemberExpression): Values {
  return member.computed ? evaluate(trial, member.property) : constant(keyOf(member));
}

function evaluateNode(trial: Trial, node: Node): Values {
  switch (node.type) {
    case AST.Identifier:
      return valueOfName(trial, node);
    case AST.Literal:
      return "regex" in node ? [trial.thing(node)] : constant(node.value);
    case AST.ThisExpression:
      return thisAt(trial, node);
    case AST.ArrowFunctionExpression:
    case AST.FunctionExpression:
      return [{ kind: "closure", node }];
    case AST.AwaitExpression:
      return evaluate(trial, node.argument);
    case AST.SequenceExpression:
      return node.expressions.map((expression) => evaluate(trial, expression)).at(-1) ?? [];
    case AST.MemberExpression:
      return read(trial, node, evaluate(trial, node.object), keyIn(trial, node));
    case AST.CallExpression:
      return call(trial, node);
    case AST.NewExpression:
      return construct(trial, node);
    case AST.TemplateLiteral: {
      const parts = node.quasis.flatMap(({ value }, index) => {
        const hole = node.expressions[index];
        return [constant(value.cooked), ...(hole ? [evaluate(trial, hole)] : [])];
      });
      return joinText(trial, node, parts);
    }
    case AST.UnaryExpression:
      if (node.operator === "delete") return remove(trial, node);
      return unary(trial, node, evaluate(trial, node.argument));
    case AST.UpdateExpression:
      evaluate(trial, node.argument);
      bind(trial, node.argument, UNDECIDED, node);
      return UNDECIDED;
    case AST.BinaryExpression:
      return binary(trial, node, evaluate(trial, node.left), evaluate(trial, node.right));
    case AST.LogicalExpression:
      return logical(trial, node.operator, node.left, () => evaluate(trial, node.right));
    case AST.ConditionalExpression:
      return branch(
        trial,
        evaluate(trial, node.test),
        () => evaluate(trial, node.consequent),
        () => evaluate(trial, node.alternate),
      );
    case AST.AssignmentExpression:
      return assign(trial, node);
    case AST.ArrayExpression:
    case AST.ObjectExpression:
      return madeFrom(trial, node, contentsOf(trial, node));
    default: {
      const operand = operandOf(node);
      return operand ? evaluate(trial, operand) : madeFrom(trial, node, capturedBy(trial, node));
    }
  }
}

function thisAt(trial: Trial, node: Node): Values {
  const owner = thisOwnerOf(node);
  return trial.frames.findLast(({ fn }) => fn === owner)?.self ?? [trial.thing(node)];
}

function contentsOf(
  trial: Trial,
  literal: TSESTree.ArrayExpression | TSESTree.ObjectExpression,
): Values {
  const isArray = literal.type === AST.ArrayExpression;
  const parts: readonly (Node | null)[] = isArray ? literal.elements : literal.properties;
  return parts.flatMap((part) => {
    if (part?.type === AST.Property) {
      return [...(part.computed ? evaluate(trial, part.key) : []), ...evaluate(trial, part.value)];
    }
    if (part?.type !== AST.SpreadElement) return part ? evaluate(trial, part) : [];
    const spread = evaluate(trial, part.argument);
    if (isArray) trial.operate(part, spread, "get", { kind: "symbol", name: "Symbol.iterator" });
    else trial.operate(part, spread, "ownKeys", { kind: "undeclared" });
    return spread;
  });
}

function logical(trial: Trial, operator: string, left: Node, right: () => Values): Values {
  const values = evaluate(trial, left);
  // What stops the operator is known to be truthy or falsy, which a test around it needs.
  const stopAt = (truth: boolean) => (kept: Values) =>
    kept.flatMap((value) =>
      value.kind === "undecided" || (!truth && value.kind === "thing") ? constant(truth) : [value],
    );
  if (operator === "&&") return branch(trial, values, right, stopAt(false));
  if (operator === "||") return branch(trial, values, stopAt(true), right);
  return branch(trial, values, right, (kept) => kept, isNullish);
}

function assign(trial: Trial, node: TSESTree.AssignmentExpression): Values {
  const { left, right, operator } = node;
  const store = (values: Values) => {
    const variable = variableOf(left, trial.subject.origins.source);
    const outlivesTrap = variable && !trial.frames.some(({ fn }) => isDeclaredIn(fn, variable));
    // `instance ??= create()`: the object is known by the name that keeps it.
    const isKept = outlivesTrap && values.every((v) => v.kind === "thing" && v.role === "other");
    const stored = isKept && !values.some(isKeyed) ? [trial.thing(left)] : values;
    bind(trial, left, stored, node);
    return stored;
  };
  if (operator === "=") return store(evaluate(trial, right));
  if (operator === "??=" || operator === "||=" || operator === "&&=") {
    return logical(trial, operator.slice(0, 2), left, () => store(evaluate(trial, right)));
  }
  const operands = [evaluate(trial, left), evaluate(trial, right)];
  return store(operator === "+=" ? joinText(trial, node, operands) : UNDECIDED);
}

function remove(trial: Trial, node: TSESTree.UnaryExpression): Values {
  if (node.argument.type === AST.MemberExpression) {
    const objects = evaluate(trial, node.argument.object);
    trial.operate(node, objects, "deleteProperty", probeKeyOf(trial, keyIn(trial, node.argument)));
    trial.hasEffects = true;
  }
  return UNDECIDED;
}
