// Whether the checks around a cast prove it.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { annotationOf } from "../../../ast/ts/declarations.ts";
import type { ClassCast } from "../types/target.ts";
import { factAssertedBy } from "./assertions.ts";
import { conditionOf, type Fact, NEVER, NOTHING } from "./conditions.ts";
import { factOfNextStatement } from "./facts.ts";
import { holdsOnlyInstances, isCheckedItem } from "./items.ts";
import { isFlagName, isTagName } from "./names.ts";
import { isProvenAtSubject, proves } from "./proof.ts";
import type { GuardQuery } from "./tests.ts";
import { isOnlyTested, usesOfVariable } from "./uses.ts";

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
    isInOwnPredicate(query) ||
    isCheckedItem(query) ||
    isCheckedBeforeUse(claim.node, query)
  );
}

function isCheckedAt(query: GuardQuery): boolean {
  return isProvenAtSubject(query) || isPartOfGuard(query);
}

/** The cast is only there to write the check: `if ((node as Mesh).isMesh)`, `assertMesh(mesh)`. */
function isPartOfGuard(query: GuardQuery): boolean {
  const { compiler } = query;
  const { ts, syntax } = compiler;
  const value = syntax.wrapped(query.subject);
  let read = value;
  if (ts.isPropertyAccessExpression(value.parent)) {
    // A test of any other member is a probe, which a type with optional members describes better.
    const name = value.parent.name.text;
    const isShared = query.sources.every((source) => source.getProperty(name));
    if (!isShared && name !== "constructor" && !isTagName(name) && !isFlagName(name)) return false;
    read = syntax.wrapped(value.parent);
  }
  if (ts.isTypeOfExpression(read.parent)) read = read.parent;
  const { parent } = read;
  if (ts.isCallExpression(parent) && parent.expression !== read) {
    const asserted = factOfStatementAround(parent, compiler);
    if (asserted !== NOTHING && proves(asserted, query)) return true;
  }
  if (ts.isCallExpression(parent)) read = parent;
  const isComparison =
    ts.isBinaryExpression(read.parent) &&
    /^(?:[=!]==?|instanceof|in)$/.test(read.parent.operatorToken.getText());
  const test = isComparison ? read.parent : isOnlyTested(read, compiler) ? read : undefined;
  if (!test || !ts.isExpression(test)) return false;
  return [true, false].some((holds) => proves(conditionOf(test, holds, compiler), query));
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
  const isStatement = ts.isExpressionStatement(chain.parent);
  return isStatement && ts.isCallExpression(chain) ? factAssertedBy(chain, compiler) : NOTHING;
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
    return subjects.some((subject) => proves(next, { ...query, subject }));
  }
  const uses = (ts.isVariableDeclaration(holder) && usesOfVariable(holder, compiler)) || [];
  const checked = uses.filter((use) => !isOnlyTested(use, compiler) && !syntax.writeTo(use));
  return checked.length > 0 && checked.every((subject) => isCheckedAt({ ...query, subject }));
}
