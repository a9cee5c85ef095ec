// Whether what is known at a place rules out every type but the wanted classes.
import type ts from "typescript";
import { unique } from "../../../base/collections.ts";
import { assignmentFact, type Fact, type Test } from "./conditions.ts";
import { factAt } from "./facts.ts";
import { dominatingAssignmentOf } from "./paths.ts";
import { type GuardQuery, typesLeftAfter } from "./tests.ts";

export function isProvenAtSubject(query: GuardQuery): boolean {
  const { subject, compiler } = query;
  const assignment = dominatingAssignmentOf(subject, compiler);
  return (
    (assignment !== undefined && proves(assignmentFact(assignment), query)) ||
    proves(factAt(subject, compiler), query)
  );
}

export type Narrowing = (test: Test, query: GuardQuery) => readonly ts.Type[];

export function proves(fact: Fact, query: GuardQuery, after?: Narrowing): boolean {
  return typesLeftBy(fact, query, after).length === 0;
}

export function typesLeftBy(
  fact: Fact,
  query: GuardQuery,
  after: Narrowing = typesLeftAfter,
): readonly ts.Type[] {
  const { sources } = query;
  // Clauses that fall through share their facts, so the formula is a graph, and as deep as they are many.
  const known = new Map<Fact, readonly ts.Type[]>();
  const pending = [{ part: fact, next: 0, left: sources }];
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    const { part } = top;
    if (!("facts" in part)) {
      known.set(part, after(part, query));
      pending.pop();
      continue;
    }
    const isUnion = part.kind === "any";
    if (top.next === 0) top.left = isUnion ? [] : sources;
    const isSettled = top.left.length === (isUnion ? sources.length : 0);
    const inner = isSettled ? undefined : part.facts[top.next];
    const theirs = inner && known.get(inner);
    if (!inner) {
      known.set(part, top.left);
      pending.pop();
    } else if (theirs) {
      top.left = isUnion
        ? unique([...top.left, ...theirs])
        : top.left.filter((type) => theirs.includes(type));
      top.next += 1;
    } else {
      pending.push({ part: inner, next: 0, left: sources });
    }
  }
  return known.get(fact) ?? sources;
}
