// Classes are compared by declaration. Assignability would equate a subclass that adds nothing.
import type ts from "typescript";
import { type Compiler, perNode } from "../../../ast/ts/compiler.ts";
import { symbolOf } from "../../../ast/ts/declarations.ts";

export interface Class {
  readonly name: string;
  readonly declaration: ts.ClassLikeDeclaration;
  /** Of its instances. */
  readonly type: ts.Type;
}

/** The class whose instances a type describes. `typeof Box` has the same symbol, and is none. */
export function classOf(type: ts.Type, compiler: Compiler): Class | undefined {
  const { ts } = compiler;
  const declared = genericOf(type, compiler);
  const declaration = declared.isClass() && declared.symbol.declarations?.find(ts.isClassLike);
  if (!declaration) return undefined;
  const holder = ts.getNameOfDeclaration(declaration);
  const name = holder && ts.isIdentifier(holder) ? holder.text : "default";
  return { name, declaration, type };
}

/** `Cell<T>` for `Cell<string>`. */
function genericOf(type: ts.Type, compiler: Compiler): ts.Type {
  return isInstantiation(type, compiler) ? type.target : type;
}

export function isInstantiation(type: ts.Type, { ts }: Compiler): type is ts.TypeReference {
  const isObject = (type.flags & ts.TypeFlags.Object) !== 0;
  return isObject && "target" in type && "objectFlags" in type
    ? (Number(type.objectFlags) & ts.ObjectFlags.Reference) !== 0
    : false;
}

/** The members of a union, each type parameter as its constraint, less `null` and `undefined`. */
export function nonNullishTypesOf(type: ts.Type, { ts, checker }: Compiler): ts.Type[] {
  const { Instantiable, Null, Undefined, Void, Never } = ts.TypeFlags;
  const split = (union: ts.Type) => (union.isUnion() ? union.types : [union]);
  return split(type)
    .flatMap((member) => {
      const isGeneric = member.flags & Instantiable || member.isIntersection();
      return split(isGeneric ? (checker.getBaseConstraintOfType(member) ?? member) : member);
    })
    .filter((member) => !(member.flags & (Null | Undefined | Void | Never)));
}

interface Ancestry {
  /** The type's own class first. */
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** The type and all that it derives from, interfaces too. */
  readonly types: readonly ts.Type[];
  /** False if a base could not be resolved, and so may be anything. */
  readonly isComplete: boolean;
}

export const ancestryOf = perNode((type: ts.Type, compiler): Ancestry => {
  const { ts, checker } = compiler;
  const classes: ts.ClassLikeDeclaration[] = [];
  let isComplete = true;
  const reached = new Set([genericOf(type, compiler)]);
  for (const next of reached) {
    const declaration = classOf(next, compiler)?.declaration;
    const bases = next.isIntersection()
      ? next.types
      : next.isClassOrInterface()
        ? basesOf(next, compiler)
        : [next.isTypeParameter() ? (checker.getBaseConstraintOfType(next) ?? next) : next];
    if (declaration) classes.push(declaration);
    const isDerived = declaration?.heritageClauses?.some(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    if (next.flags & ts.TypeFlags.Any || (isDerived && bases.length === 0)) isComplete = false;
    for (const base of bases) reached.add(genericOf(base, compiler));
  }
  return { classes, types: [...reached], isComplete };
});

/** A plain `extends Base` is read by its name, since the checker would resolve all of `Base`. */
function basesOf(type: ts.InterfaceType, compiler: Compiler): readonly ts.Type[] {
  const { ts, checker } = compiler;
  const { Class, Interface } = ts.SymbolFlags;
  const bases = (type.symbol.declarations ?? []).flatMap((one) => {
    const isClass = ts.isClassLike(one);
    const [clause] = (isClass || ts.isInterfaceDeclaration(one) ? one.heritageClauses : []) ?? [];
    if (clause?.token !== ts.SyntaxKind.ExtendsKeyword) return [];
    return clause.types.map(({ expression }) => {
      const base = symbolOf(expression, compiler);
      return base && base.flags & (isClass ? Class : Class | Interface) ? base : undefined;
    });
  });
  return bases.length > 0 && bases.every((base) => base !== undefined)
    ? bases.map((base) => checker.getDeclaredTypeOfSymbol(base))
    : checker.getBaseTypes(type);
}

export function derivesFrom(type: ts.Type, classes: readonly Class[], compiler: Compiler): boolean {
  const ancestors = ancestryOf(type, compiler).classes;
  return classes.some(({ declaration }) => ancestors.includes(declaration));
}

/** Whether every value of a type, other than `null` and `undefined`, is an instance. */
export function isInstanceType(
  type: ts.Type,
  classes: readonly Class[],
  compiler: Compiler,
): boolean {
  const alternatives = nonNullishTypesOf(type, compiler);
  return (
    alternatives.length > 0 &&
    alternatives.every((member) => derivesFrom(member, classes, compiler))
  );
}

/** The type of what `new` makes of an expression. */
export function constructedTypeOf(node: ts.Expression, { checker }: Compiler): ts.Type | undefined {
  const type = checker.getTypeAtLocation(node);
  const prototype = type.getProperty("prototype");
  return prototype
    ? checker.getTypeOfSymbolAtLocation(prototype, node)
    : type.getConstructSignatures()[0]?.getReturnType();
}
