// What a call guarantees by returning: `assert(test)`, `assertCard(x)`, `expect(x).toBe(y)`.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { annotationOf, nameOf, symbolOf } from "../../../ast/ts/declarations.ts";
import { referentOf } from "../../../ast/ts/written-members.ts";
import {
  ASSERTION_NAME,
  EQUALITY_MATCHER,
  EXPECT_FUNCTION,
  INSTANCE_MATCHER,
  SHOULD_MEMBER,
  TEST_CONTEXT,
  TRUTH_GETTER,
  TRUTH_MATCHER,
  WEAKENING_MODIFIERS,
} from "../../../platform/assertion-functions.ts";
import { conditionOf, equality, type Fact, NEVER, NOTHING } from "./conditions.ts";

export function factAssertedBy(call: ts.CallExpression, compiler: Compiler): Fact {
  const { ts } = compiler;
  const name = nameOf(call.expression, compiler);
  const { root, expected, words } = chainOf(call.expression, compiler);
  const [left, right] = [...(expected ? [expected] : []), ...call.arguments];
  if (!left || root === "console" || words.some((word) => WEAKENING_MODIFIERS.includes(word)))
    return NOTHING;
  const isInChain =
    !!expected ||
    root === TEST_CONTEXT ||
    [root, ...words].some((word) => ASSERTION_NAME.test(word));
  if (!isInChain && !isDeclaredAssertion(call.expression, compiler)) return NOTHING;
  if (right && INSTANCE_MATCHER.test(name)) {
    return { kind: "instanceof", left, right, holds: true, since: call.end };
  }
  if (right && EQUALITY_MATCHER.test(name)) return equality(left, right, true, compiler);
  if (expected && !TRUTH_MATCHER.test(name)) return NOTHING;
  if (left.kind === ts.SyntaxKind.FalseKeyword) return NEVER;
  // assertCard(payment) is read as the predicate that it is named after.
  const condition = conditionOf(left, true, compiler);
  const named: Fact = { kind: "truthy", value: call, holds: true, since: call.end };
  return /not|false/i.test(name) ? NOTHING : { kind: "all", facts: [condition, named] };
}

/** Chai's `expect(isCard(payment)).to.be.true`, whose last word is a getter. */
export function factAssertedByGetter(chain: ts.PropertyAccessExpression, compiler: Compiler): Fact {
  if (!TRUTH_GETTER.test(chain.name.text)) return NOTHING;
  const { expected, words } = chainOf(chain, compiler);
  const holds = expected && !words.some((word) => WEAKENING_MODIFIERS.includes(word));
  return holds ? conditionOf(expected, true, compiler) : NOTHING;
}

/** The parts of `expect(expected).to.be.instanceOf`, or of `expected.should.be.instanceOf`. */
function chainOf(callee: ts.Expression, compiler: Compiler) {
  const { ts, syntax } = compiler;
  const words: string[] = [];
  let node = syntax.unwrap(callee);
  for (; ts.isPropertyAccessExpression(node); node = syntax.unwrap(node.expression)) {
    if (node.name.text === SHOULD_MEMBER)
      return { root: SHOULD_MEMBER, words, expected: node.expression };
    words.push(node.name.text);
  }
  const call = ts.isCallExpression(node) ? node : undefined;
  const root = nameOf(call?.expression ?? node, compiler);
  return { root, words, expected: root === EXPECT_FUNCTION ? call?.arguments[0] : undefined };
}

function isDeclaredAssertion(callee: ts.Expression, compiler: Compiler): boolean {
  const signature = signatureDeclarationOf(callee, compiler);
  const returned = signature && annotationOf(signature, compiler);
  return !!returned && compiler.ts.isTypePredicateNode(returned) && !!returned.assertsModifier;
}

/** The function behind `name`, `a.name` or `this.name`. A longer callee would cost its types. */
export function signatureDeclarationOf(
  callee: ts.Expression,
  compiler: Compiler,
): ts.SignatureDeclaration | undefined {
  const { ts } = compiler;
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  if (!ts.isIdentifier(root) && root.kind !== ts.SyntaxKind.ThisKeyword) return undefined;
  // A static method or a module's function is found without the type of its owner.
  const owner = root !== callee && ts.isIdentifier(root) ? symbolOf(root, compiler) : undefined;
  const exported = owner?.exports?.get(ts.escapeLeadingUnderscores(nameOf(callee, compiler)));
  // As for the compiler's own narrowing, the owner's type must be written out.
  const holder = exported ? undefined : owner?.valueDeclaration;
  const isLocal = holder && (ts.isVariableDeclaration(holder) || ts.isParameter(holder));
  if (isLocal && !annotationOf(holder, compiler)) return undefined;
  const declaration = exported?.valueDeclaration ?? referentOf(callee, compiler)?.valueDeclaration;
  const fn =
    declaration && ts.isVariableDeclaration(declaration)
      ? (declaration.type ?? declaration.initializer)
      : declaration;
  return fn && ts.isFunctionLike(fn) ? fn : undefined;
}
