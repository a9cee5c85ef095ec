// The stand-ins that a test uses for instances. Only a test file may hold them unreported.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { isDoubleName } from "./guards/names.ts";
import { type Class, classOf, derivesFrom } from "./types/hierarchy.ts";

/** `MockRouter`, `RouterStub`. */
export function isNamedAsDouble(type: ts.Type): boolean {
  return isDoubleName(type.getSymbol()?.name ?? "");
}

/** The type of an object literal, a `Partial<Router>`, or a `MockRouter`. */
export function isDoubleType(type: ts.Type, { ts }: Compiler): boolean {
  const { ObjectLiteral, TypeLiteral } = ts.SymbolFlags;
  return (
    type.aliasSymbol?.name === "Partial" ||
    !!((type.getSymbol()?.flags ?? 0) & (ObjectLiteral | TypeLiteral)) ||
    isNamedAsDouble(type)
  );
}

/** `inject(Router) as MockRouter` takes back the double that the test put in a real one's place. */
export function takesBackDouble(classes: readonly Class[]): boolean {
  return classes.length > 0 && classes.every(({ type }) => isNamedAsDouble(type));
}

/** A `TestRouter` that extends `Router`, for a value typed as a `Router`. A `TestRun` may be a real class. */
export function isTestVersionOf(real: ts.Type, { name, type }: Class, compiler: Compiler): boolean {
  const base = classOf(real, compiler);
  const isNamed = !!base && /^Test(?:able|ing)?([A-Z].*)/.exec(name)?.[1] === base.name;
  return isNamed && derivesFrom(type, [base], compiler);
}
