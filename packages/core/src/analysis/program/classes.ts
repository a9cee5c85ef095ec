// The class hierarchy, and which member a name finds in it.
import ts from "typescript";
import { declaredName, hasModifier, isStatic } from "../../ast/ts/bound-syntax.ts";
import { groupBy } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";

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

export function extendsClauseOf(node: ClassNode): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];
}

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

export function hasPrivateNames({ members }: ClassNode): boolean {
  return members.some(({ name }) => name && ts.isPrivateIdentifier(name));
}

export function isAbstractClass(node: ClassNode): boolean {
  return hasModifier(node, ts.SyntaxKind.AbstractKeyword);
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
