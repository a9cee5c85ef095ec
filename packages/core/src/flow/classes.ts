// The class hierarchy, and which member a name finds in it.
import ts from "typescript";
import { groupBy, reachable } from "../collections.ts";
import { memo } from "../memo.ts";
import type { Project } from "../project.ts";
import { declaredName, unwrap } from "../syntax/expressions.ts";
import { isStatic } from "../syntax/functions.ts";
import { descendants, hasModifier } from "../syntax/tree.ts";
import { isOwnCode, isPlatformName } from "./bindings.ts";
import { offBudget } from "./budget.ts";
import { filesNaming } from "./names.ts";
import { originsOf } from "./origins.ts";

export type ClassNode = ts.ClassLikeDeclaration;

/** A class's member, which a constructor's parameter may declare. */
export type Member = ts.ClassElement | ts.ParameterDeclaration;

export function nameOfClass(node: ClassNode): string {
  const { name } = ts.isVariableDeclaration(node.parent) ? node.parent : node;
  return name && ts.isIdentifier(name) ? name.text : "default";
}

export function classOfType(type: ts.Type): ClassNode | undefined {
  const declared = type.getSymbol()?.valueDeclaration;
  return declared && ts.isClassLike(declared) ? declared : undefined;
}

/** The one class that an expression can mean. It may be a dependency's. */
export function classNamedBy(node: ts.Expression, project: Project): ClassNode | undefined {
  const origins = originsOf(node, project);
  const [first] = origins;
  if (first?.kind === "class") return origins.length === 1 ? first.node : undefined;
  if (origins.some(({ kind }) => kind !== "outside")) return undefined;
  const declared = classOfType(project.checker.getTypeAtLocation(node));
  return declared && !isOwnCode(declared, project) ? declared : undefined;
}

export function extendsClauseOf(node: ClassNode): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];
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

export function constructorOf(node: ClassNode): ts.ConstructorDeclaration | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
}

/** What an instance gets from this class alone, by name; computed names are under `undefined`. */
export const instanceMembersOf = memo((node: ClassNode) => {
  const declared = node.members.filter((member) => member.name && !isStatic(member));
  const parameters = (constructorOf(node)?.parameters ?? []).filter((parameter) =>
    ts.isParameterPropertyDeclaration(parameter, parameter.parent),
  );
  return groupBy<string | undefined, Member>([...declared, ...parameters], ({ name }) =>
    declaredName(name),
  );
});

export const staticMembersOf = memo((node: ClassNode) =>
  groupBy(
    node.members.filter((member) => member.name && isStatic(member)),
    ({ name }) => declaredName(name),
  ),
);

/** The declarations that `instance.name` finds: a getter and its setter, or a method's overloads. */
export function findMember(node: ClassNode, name: string, project: Project): readonly Member[] {
  for (const one of lineageOf(node, project)) {
    const members = instanceMembersOf(one).get(name);
    if (members) return members;
  }
  return [];
}

export function isPrivate(member: Member): boolean {
  return (
    (!!member.name && ts.isPrivateIdentifier(member.name)) ||
    hasModifier(member, ts.SyntaxKind.PrivateKeyword)
  );
}

/** The class of which `node` is a member, or in one of whose members it stands. */
export function enclosingClass(node: ts.Node): ClassNode | undefined {
  return ts.findAncestor(node.parent, ts.isClassLike);
}
