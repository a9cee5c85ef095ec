// Types are structural, so an injector or a test may supply another class or a literal for a class.
import ts from "typescript";
import { declaredName } from "../../ast/ts/bound-syntax.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { type ClassNode, classOfType, instanceMembersOf, isPrivate } from "../program/classes.ts";
import { membersNamed } from "../program/names.ts";
import { lineageOf } from "./hierarchy.ts";
import type { Members } from "./members.ts";

/** The classes that the class or one of its bases names after `implements`, with their bases. */
export const classesImplementedBy = memo((owner: ClassNode, project: Project): ClassNode[] =>
  lineageOf(owner, project)
    .flatMap(({ heritageClauses = [] }) => [...heritageClauses])
    .filter(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)
    .flatMap(({ types }) => types)
    .flatMap((type) => classOfType(project.checker.getTypeAtLocation(type)) ?? [])
    .flatMap((one) => lineageOf(one, project)),
);

const publicNamesOf = memo((holder: ts.Node, project: Project): ReadonlySet<string | undefined> => {
  if (ts.isObjectLiteralExpression(holder))
    return new Set(holder.properties.map(({ name }) => declaredName(name)));
  const classes = ts.isClassLike(holder) ? lineageOf(holder, project) : [];
  return new Set(
    classes.flatMap((one) =>
      [...instanceMembersOf(one)].flatMap(([name, members]) =>
        members.some(isPrivate) ? [] : [name],
      ),
    ),
  );
});

/**
 * The members of the method's name in what may pass for its class: a class that implements it, and
 * whatever has all of its members, or like a test's double only some and nothing else.
 */
export const standInsFor = memo((method: ts.MethodDeclaration, project: Project): Members => {
  const owner = method.parent;
  if (!ts.isClassLike(owner) || isPrivate(method)) return [];
  const wanted = publicNamesOf(owner, project);
  return membersNamed(declaredName(method.name) ?? "", project).filter(({ parent }) => {
    const names = publicNamesOf(parent, project);
    return (
      [...wanted].every((name) => names.has(name)) ||
      [...names].every((name) => wanted.has(name)) ||
      (ts.isClassLike(parent) && classesImplementedBy(parent, project).includes(owner))
    );
  });
});
