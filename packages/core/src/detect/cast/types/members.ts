import type ts from "typescript";
import { type Compiler, perNode } from "../../../ast/ts/compiler.ts";
import { annotationOf } from "../../../ast/ts/declarations.ts";
import { descendants } from "../../../ast/ts/tree.ts";
import { STORED_FIELD_CALLS } from "../../../platform/ordinary-classes.ts";
import { ancestryOf, type Class, classOf } from "./hierarchy.ts";

/** The members that `wanted` requires and `actual` does not have. */
export function missingMembers(wanted: ts.Type, actual: ts.Type, compiler: Compiler): ts.Symbol[] {
  const areClasses = [wanted, actual].every((type) => classOf(type, compiler));
  const membersOf = (type: ts.Type) =>
    areClasses ? declaredSymbolsOf(type, compiler) : type.getApparentProperties();
  const present = new Set(membersOf(actual).map((member) => member.escapedName));
  return membersOf(wanted)
    .filter((member) => !(member.flags & compiler.ts.SymbolFlags.Optional))
    .filter((member) => !present.has(member.escapedName));
}

/** As `type.getProperty`, where the member's type is not needed: that would resolve all of a class. */
export function declaredMemberOf(
  type: ts.Type,
  name: string,
  compiler: Compiler,
): ts.Symbol | undefined {
  if (!classOf(type, compiler) || name in Object.prototype) return type.getProperty(name);
  const key = compiler.ts.escapeLeadingUnderscores(name);
  return declaredSymbolsOf(type, compiler).find(({ escapedName }) => escapedName === key);
}

/** Read from the declarations, since the checker would instantiate each member's type. */
const declaredSymbolsOf = perNode((type: ts.Type, compiler): readonly ts.Symbol[] => {
  const { ClassMember } = compiler.ts.SymbolFlags;
  return ancestryOf(type, compiler)
    .types.flatMap((part) =>
      part.isClassOrInterface() ? [...(part.symbol.members?.values() ?? [])] : part.getProperties(),
    )
    .filter((member) => member.flags & ClassMember);
});

/** What plain data lacks: the methods, accessors, function-valued fields and `#private` members. */
export const behaviourOf = perNode((type: ts.Type, compiler): readonly ts.Symbol[] =>
  declaredSymbolsOf(type, compiler).filter((member) => isBehaviour(member, compiler)),
);

export function isBehaviour(member: ts.Symbol, compiler: Compiler): boolean {
  const { ts, checker } = compiler;
  if (member.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)) return true;
  if (ts.symbolName(member).startsWith("#")) return true;
  const field = member.valueDeclaration;
  if (!field || member.flags & ts.SymbolFlags.Optional) return false;
  // Most fields show at a glance that they hold no function.
  const written = annotationOf(field, compiler);
  if (written && (ts.isToken(written) || ts.isArrayTypeNode(written))) return false;
  return isCallable(checker.getTypeOfSymbol(member), compiler);
}

/** A class or interface is read from its declarations, since the checker would resolve all of it. */
function isCallable(type: ts.Type, compiler: Compiler): boolean {
  return ancestryOf(type, compiler).types.some((part) =>
    part.isClassOrInterface()
      ? part.symbol.members?.has(compiler.ts.InternalSymbolName.Call)
      : part.getCallSignatures().length > 0,
  );
}

/** An interface in all but name. A base that does not resolve may have any member. */
export function isDataClass({ type }: Class, compiler: Compiler): boolean {
  const { isComplete, classes } = ancestryOf(type, compiler);
  return (
    isComplete &&
    behaviourOf(type, compiler).every((member) => isOnlyDeclared(member, classes, compiler)) &&
    !classes.some((one) => hasRune(one, compiler) || hasComputedMethod(one, compiler))
  );
}

/** `format: Formatter;`, which no code of the classes gives a value, so `new` does not either. */
function isOnlyDeclared(
  { valueDeclaration: field }: ts.Symbol,
  classes: readonly ts.ClassLikeDeclaration[],
  { ts }: Compiler,
): boolean {
  if (
    !field ||
    !ts.isPropertyDeclaration(field) ||
    field.initializer ||
    field.modifiers?.some(
      ({ kind }) => kind !== ts.SyntaxKind.PublicKeyword && kind !== ts.SyntaxKind.ReadonlyKeyword,
    )
  )
    return false;
  const hasCode = (one: ts.ClassLikeDeclaration) =>
    one.getSourceFile().isDeclarationFile || one.members.some(ts.isConstructorDeclaration);
  return !ts.isPrivateIdentifier(field.name) && !classes.some(hasCode);
}

/** `*[Symbol.iterator]() {}`, which the binder does not list among the members. */
function hasComputedMethod(
  { members }: ts.ClassLikeDeclaration,
  { ts, syntax }: Compiler,
): boolean {
  return members.some(
    (one) =>
      syntax.isFunction(one) &&
      !syntax.isStatic(one) &&
      one.name &&
      ts.isComputedPropertyName(one.name),
  );
}

const hasRune = perNode(
  (owner: ts.ClassLikeDeclaration, { ts }) =>
    owner.getText().includes("$") &&
    descendants(owner, ts.isCallExpression).some(({ expression }) =>
      STORED_FIELD_CALLS.test(expression.getText()),
    ),
);
