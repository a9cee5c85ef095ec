// The value of an expression in an estimate.
import { referencedVariable } from "../../../ast/estree/scopes.ts";
import {
  AST,
  lastNameOf,
  type Node,
  operandOf,
  skipWrappers,
  staticKeyOf,
  thisBinderOf,
  type TSESTree,
} from "../../../ast/estree/tree.ts";
import { madeFrom, probeKeyOf, readMember } from "./access.ts";
import { bind, capturedBy, isDeclaredIn, valueOfName } from "./bindings.ts";
import { estimateCall, estimateNew } from "./calls.ts";
import { binary, joinText, unary } from "./operators.ts";
import { BudgetExceeded, type TrapEstimate } from "./state.ts";
import { step } from "./statements.ts";
import {
  type AbstractValue,
  constant,
  isKeyed,
  MOST_VALUES,
  nullishnessOf,
  truthOf,
  UNDECIDED,
  type ValueSet,
} from "./values.ts";

export function interpret(estimate: TrapEstimate, node: Node): ValueSet {
  if (!estimate.path) return [];
  const values = step(estimate, () => interpretNode(estimate, node));
  if (values.length > MOST_VALUES) throw new BudgetExceeded();
  return values;
}

/** Takes each way that the tested values allow, with the values that lead there. */
export function branch(
  estimate: TrapEstimate,
  tested: ValueSet,
  yes: (values: ValueSet) => ValueSet,
  no: (values: ValueSet) => ValueSet,
  test: (value: AbstractValue) => boolean | undefined = truthOf,
): ValueSet {
  const isHidden = (value: AbstractValue) =>
    value.kind === "undecided" ? value.hidesKeyTest : test(value) === undefined && isKeyed(value);
  if (!estimate.deferred && tested.some(isHidden)) estimate.summary.mayFilterKey = true;
  const passing = tested.filter((value) => test(value) !== false);
  const failing = tested.filter((value) => test(value) !== true);
  return estimate.either([
    ...(passing.length > 0 ? [() => yes(passing)] : []),
    ...(failing.length > 0 ? [() => no(failing)] : []),
  ]);
}

export function keyIn(estimate: TrapEstimate, member: TSESTree.MemberExpression): ValueSet {
  return member.computed ? interpret(estimate, member.property) : constant(staticKeyOf(member));
}

function interpretNode(estimate: TrapEstimate, node: Node): ValueSet {
  switch (node.type) {
    case AST.Identifier:
      return valueOfName(estimate, node);
    case AST.Literal:
      return "regex" in node ? [estimate.object(node)] : constant(node.value);
    case AST.ThisExpression:
      return thisAt(estimate, node);
    case AST.ArrowFunctionExpression:
    case AST.FunctionExpression:
      return [{ kind: "closure", node }];
    case AST.AwaitExpression:
      return interpret(estimate, node.argument);
    case AST.SequenceExpression:
      return node.expressions.map((expression) => interpret(estimate, expression)).at(-1) ?? [];
    case AST.MemberExpression: {
      const named = valueNamedBy(node);
      if (named) return interpret(estimate, named);
      return readMember(estimate, node, interpret(estimate, node.object), keyIn(estimate, node));
    }
    case AST.CallExpression:
      return estimateCall(estimate, node);
    case AST.NewExpression:
      return estimateNew(estimate, node);
    case AST.TemplateLiteral: {
      const parts = node.quasis.flatMap(({ value }, index) => {
        const hole = node.expressions[index];
        return [constant(value.cooked), ...(hole ? [interpret(estimate, hole)] : [])];
      });
      return joinText(estimate, node, parts);
    }
    case AST.UnaryExpression:
      if (node.operator === "delete") return remove(estimate, node);
      return unary(estimate, node, interpret(estimate, node.argument));
    case AST.UpdateExpression:
      interpret(estimate, node.argument);
      bind(estimate, node.argument, UNDECIDED, node);
      return UNDECIDED;
    case AST.BinaryExpression:
      return binary(
        estimate,
        node,
        interpret(estimate, node.left),
        interpret(estimate, node.right),
      );
    case AST.LogicalExpression:
      return logical(estimate, node.operator, node.left, () => interpret(estimate, node.right));
    case AST.ConditionalExpression:
      return branch(
        estimate,
        interpret(estimate, node.test),
        () => interpret(estimate, node.consequent),
        () => interpret(estimate, node.alternate),
      );
    case AST.AssignmentExpression:
      return assign(estimate, node);
    case AST.ArrayExpression:
    case AST.ObjectExpression:
      return madeFrom(estimate, node, contentsOf(estimate, node));
    default: {
      const operand = operandOf(node);
      return operand
        ? interpret(estimate, operand)
        : madeFrom(estimate, node, capturedBy(estimate, node));
    }
  }
}

function thisAt(estimate: TrapEstimate, node: Node): ValueSet {
  const owner = thisBinderOf(node);
  return estimate.frames.findLast(({ fn }) => fn === owner)?.self ?? [estimate.object(node)];
}

function contentsOf(
  estimate: TrapEstimate,
  literal: TSESTree.ArrayExpression | TSESTree.ObjectExpression,
): ValueSet {
  const isArray = literal.type === AST.ArrayExpression;
  const parts: readonly (Node | null)[] = isArray ? literal.elements : literal.properties;
  return parts.flatMap((part) => {
    if (part?.type === AST.Property) {
      return [
        ...(part.computed ? interpret(estimate, part.key) : []),
        ...interpret(estimate, part.value),
      ];
    }
    if (part?.type !== AST.SpreadElement) return part ? interpret(estimate, part) : [];
    const spread = interpret(estimate, part.argument);
    if (isArray) estimate.operate(part, spread, "get", { kind: "symbol", name: "Symbol.iterator" });
    else estimate.operate(part, spread, "ownKeys", { kind: "undeclared" });
    return spread;
  });
}

function logical(
  estimate: TrapEstimate,
  operator: string,
  left: Node,
  right: () => ValueSet,
): ValueSet {
  const values = interpret(estimate, left);
  // What stops the operator is known to be truthy or falsy, which a test around it needs.
  const stopAt = (truth: boolean) => (kept: ValueSet) =>
    kept.flatMap((value) =>
      value.kind === "undecided" || (!truth && value.kind === "object") ? constant(truth) : [value],
    );
  if (operator === "&&") return branch(estimate, values, right, stopAt(false));
  if (operator === "||") return branch(estimate, values, stopAt(true), right);
  return branch(estimate, values, right, (kept) => kept, nullishnessOf);
}

function assign(estimate: TrapEstimate, node: TSESTree.AssignmentExpression): ValueSet {
  const { left, right, operator } = node;
  const store = (values: ValueSet) => {
    const variable = referencedVariable(left, estimate.subject.origins.source);
    const outlivesTrap = variable && !estimate.frames.some(({ fn }) => isDeclaredIn(fn, variable));
    // `instance ??= create()`: the object is known by the name that keeps it.
    const isKept = outlivesTrap && values.every((v) => v.kind === "object" && v.role === "other");
    const stored = isKept && !values.some(isKeyed) ? [estimate.object(left)] : values;
    bind(estimate, left, stored, node);
    return stored;
  };
  if (operator === "=") return store(interpret(estimate, right));
  if (operator === "??=" || operator === "||=" || operator === "&&=") {
    return logical(estimate, operator.slice(0, 2), left, () => store(interpret(estimate, right)));
  }
  const operands = [interpret(estimate, left), interpret(estimate, right)];
  return store(operator === "+=" ? joinText(estimate, node, operands) : UNDECIDED);
}

function remove(estimate: TrapEstimate, node: TSESTree.UnaryExpression): ValueSet {
  if (node.argument.type === AST.MemberExpression) {
    const objects = interpret(estimate, node.argument.object);
    estimate.operate(
      node,
      objects,
      "deleteProperty",
      probeKeyOf(estimate, keyIn(estimate, node.argument)),
    );
    estimate.hasEffects = true;
  }
  return UNDECIDED;
}

/** The `fn` of `{ [key]: fn }[key]`, which only gives a function its name. */
function valueNamedBy({ object, property, computed }: TSESTree.MemberExpression): Node | undefined {
  const literal = skipWrappers(object);
  const [only, ...others] = literal.type === AST.ObjectExpression ? literal.properties : [];
  if (!computed || only?.type !== AST.Property || !only.computed || others.length > 0)
    return undefined;
  const name = lastNameOf(property);
  return only.kind === "init" && name !== undefined && name === lastNameOf(only.key)
    ? only.value
    : undefined;
}
