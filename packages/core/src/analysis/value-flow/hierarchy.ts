import ts from "typescript";
import { unwrap } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { groupBy, reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode, isPlatformName } from "../program/bindings.ts";
import {
  type ClassNode,
  classOfType,
  extendsClauseOf,
  instanceMembersOf,
  type Member,
} from "../program/classes.ts";
import { filesNaming } from "../program/names.ts";
import { offBudget } from "./budget.ts";
import { originsOf } from "./origins.ts";

/** The one class that an expression can mean. It may be a dependency's. */
export function classNamedBy(node: ts.Expression, project: Project): ClassNode | undefined {
  const origins = originsOf(node, project);
  const [first] = origins;
  if (first?.kind === "class") return origins.length === 1 ? first.node : undefined;
  if (origins.some(({ kind }) => kind !== "outside")) return undefined;
  const declared = classOfType(project.checker.getTypeAtLocation(node));
  return declared && !isOwnCode(declared, project) ? declared : undefined;
}

export const baseOf = memo((node: ClassNode, project: Project): ClassNode | undefined => {
  const clause = extendsClauseOf(node);
  if (!clause) return undefined;
  if (isOwnCode(node, project)) return classNamedBy(clause.expression, project);
  return classOfType(project.checker.getTypeAtLocation(clause));
});

/** The class, then each base that can be seen. */
export const lineageOf = memo((node: ClassNode, project: Project): ClassNode[] => [
  ...reachable([node], (one) => {
    const base = baseOf(one, project);
    return base ? [base] : [];
  }),
]);

/** Whether the class is one of these, or extends one. */
export function isKindOf(
  node: ClassNode,
  classes: readonly ClassNode[],
  project: Project,
): boolean {
  return lineageOf(node, project).some((one) => classes.includes(one));
}

/** The base where the project's own code ends: a dependency's class, a mixin, or a built-in. */
export function foreignBaseOf(node: ClassNode, project: Project) {
  const last = lineageOf(node, project).findLast((one) => isOwnCode(one, project));
  const base = last ? extendsClauseOf(last)?.expression : node.name;
  if (!base) return undefined;
  const bare = unwrap(base);
  const isBuiltIn = !!last && ts.isIdentifier(bare) && isPlatformName(bare, project);
  return { node: base, isBuiltIn };
}

const derivedClassesIn = memo((project: Project) =>
  filesNaming("extends", project)
    .flatMap((file) => descendants(file, ts.isClassLike))
    .filter(extendsClauseOf),
);

const childrenByClass = memo((project: Project) =>
  offBudget(project, () => groupBy(derivedClassesIn(project), (node) => baseOf(node, project))),
);

/** At any depth, without the class itself. */
export const subclassesOf = memo((node: ClassNode, project: Project): ClassNode[] =>
  [...reachable([node], (one) => childrenByClass(project).get(one) ?? [])].slice(1),
);

/** The declarations that `instance.name` finds: a getter and its setter, or a method's overloads. */
export function findMember(node: ClassNode, name: string, project: Project): readonly Member[] {
  for (const one of lineageOf(node, project)) {
    const members = instanceMembersOf(one).get(name);
    if (members) return members;
  }
  return [];
}
