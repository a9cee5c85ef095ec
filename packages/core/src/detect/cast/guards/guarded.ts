// Whether the checks around a cast prove it.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { annotationOf } from "../../../ast/ts/declarations.ts";
import type { ClassCast } from "../types/target.ts";
import { factAssertedBy, factAssertedByGetter } from "./assertions.ts";
import { conditionOf, type Fact, NEVER, NOTHING } from "./conditions.ts";
import { factAt, factOfNextStatement } from "./facts.ts";
import { holdsOnlyInstances, isCheckedItem } from "./items.ts";
import { isFlagName, isTagName } from "./names.ts";
import { stepsFrom } from "./paths.ts";
import { isProvenAtSubject, type Narrowing, proves } from "./proof.ts";
import { isSetByPreviousCall } from "./selectors.ts";
import { type GuardQuery, hasMethod, typesLeftAfter } from "./tests.ts";
import { isUsedAsTest, usesOfVariable } from "./uses.ts";

export function isGuarded(
  claim: ClassCast,
  sources: readonly ts.Type[],
  compiler: Compiler,
): boolean {
  const { classes, containers } = claim.target;
  const query = { subject: claim.operand, sources, classes, compiler };
  if (containers.length > 0) return holdsOnlyInstances(claim.operand, query);
  return (
    isCheckedAt(query) ||
    usesOnlyTestedMember(claim.node, query) ||
    isInOwnPredicate(query) ||
    isCheckedItem(query) ||
    isCheckedBeforeUse(claim.node, query) ||
    isSetByPreviousCall(query)
  );
}

function isCheckedAt(query: GuardQuery): boolean {
  return isProvenAtSubject(query) || isPartOfGuard(query);
}

/** `x.close && (x as File).close()`, whichever of the types with that method it is. */
function usesOnlyTestedMember(cast: ts.Expression, query: GuardQuery): boolean {
  const { subject, sources, compiler } = query;
  const access = compiler.syntax.accessOn(cast);
  const name = access && compiler.syntax.accessedName(access);
  if (name === undefined) return false;
  const lacking = sources.filter((source) => !hasMethod(source, name, compiler));
  return lacking.length > 0 && proves(factAt(subject, compiler), { ...query, sources: lacking });
}

/** The cast is only there to write the check: `if ((node as Mesh).isMesh)`, `assertMesh(mesh)`. */
function isPartOfGuard(query: GuardQuery): boolean {
  const { compiler, sources } = query;
  const { ts, syntax } = compiler;
  const value = syntax.wrapped(query.subject);
  const member = ts.isPropertyAccessExpression(value.parent) ? value.parent : undefined;
  const facts = factsTestedBy(member ? syntax.wrapped(member) : value, compiler);
  if (facts.length === 0) return false;
  // A test of any other member is a probe, which a type with optional members describes better.
  const tellsClass = (name: string) =>
    name === "constructor" ||
    isTagName(name) ||
    isFlagName(name) ||
    sources.every((source) => source.getProperty(name));
  return (!member || tellsClass(member.name.text)) && facts.some((fact) => proves(fact, query));
}

/** The outcomes of the condition or assertion that a value is an operand of. */
function factsTestedBy(value: ts.Expression, compiler: Compiler): Fact[] {
  const { ts } = compiler;
  const typed = ts.isTypeOfExpression(value.parent) ? value.parent : value;
  const call = ts.isCallExpression(typed.parent) ? typed.parent : undefined;
  // expect(mesh.getType()).toBe("mesh")
  const taker = call?.expression === typed ? call.parent : call;
  const asserted =
    taker && ts.isCallExpression(taker) ? factOfStatementAround(taker, compiler) : NOTHING;
  if (asserted !== NOTHING) return [asserted];
  const read = call ?? typed;
  const { parent } = read;
  const isComparison =
    ts.isBinaryExpression(parent) &&
    /^(?:[=!]==?|instanceof|in)$/.test(parent.operatorToken.getText());
  const test = isComparison ? parent : isUsedAsTest(read, compiler) ? read : undefined;
  return test ? [true, false].map((holds) => conditionOf(test, holds, compiler)) : [];
}

/** What `assert(mesh)` or `expect(mesh).toBeInstanceOf(Mesh)` shows, given the first call in it. */
function factOfStatementAround(call: ts.CallExpression, compiler: Compiler): Fact {
  const { ts } = compiler;
  let chain: ts.Expression = call;
  while (
    (ts.isPropertyAccessExpression(chain.parent) || ts.isCallExpression(chain.parent)) &&
    chain.parent.expression === chain
  ) {
    chain = chain.parent;
  }
  if (!ts.isExpressionStatement(chain.parent)) return NOTHING;
  if (ts.isPropertyAccessExpression(chain)) return factAssertedByGetter(chain, compiler);
  return ts.isCallExpression(chain) ? factAssertedBy(chain, compiler) : NOTHING;
}

/** `function isMesh(node): node is Mesh` is the check, however it is written. */
function isInOwnPredicate({ subject, compiler }: GuardQuery): boolean {
  const { ts, syntax } = compiler;
  const fn = ts.findAncestor(subject, ts.isFunctionLike);
  const returned = fn && annotationOf(fn, compiler);
  return (
    !!returned &&
    ts.isTypePredicateNode(returned) &&
    returned.parameterName.getText() === syntax.unwrap(subject).getText()
  );
}

/** `const mesh = node as Mesh; if (mesh.isMesh) ...`, with no use outside the check. */
function isCheckedBeforeUse(cast: ts.Expression, query: GuardQuery): boolean {
  const { compiler } = query;
  const { ts, syntax } = compiler;
  const holder = syntax.wrapped(cast).parent;
  if (syntax.isAssignment(holder) && ts.isExpressionStatement(holder.parent)) {
    // this.mesh = node as Mesh; assert(this.mesh.isMesh);
    const next = factOfNextStatement(holder.parent, compiler);
    const subjects = next === NOTHING || next === NEVER ? [] : [holder.left, query.subject];
    // After `if (mesh) break`, only a missing value is left, and the real one has gone unchecked.
    return subjects.some(
      (subject) =>
        proves(next, { ...query, subject }) && !proves(next, { ...query, subject }, afterAbsence),
    );
  }
  const uses = ts.isVariableDeclaration(holder) ? (usesOfVariable(holder, compiler) ?? []) : [];
  const checked = uses.filter((use) => !isUsedAsTest(use, compiler) && !syntax.writeTo(use));
  return checked.length > 0 && checked.every((subject) => isCheckedAt({ ...query, subject }));
}

/** Reads only the tests that find a value missing. */
const afterAbsence: Narrowing = (test, query) => {
  const { subject, compiler } = query;
  const { isNullish } = compiler.syntax;
  const findsMissing =
    test.kind === "truthy"
      ? !test.holds && stepsFrom(subject, test.value, test.since, compiler)?.length === 0
      : "right" in test && test.holds && (isNullish(test.left) || isNullish(test.right));
  return findsMissing ? typesLeftAfter(test, query) : query.sources;
};
