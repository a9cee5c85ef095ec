import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { ancestryOf, classOf } from "./hierarchy.ts";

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

/** Read from the declarations, since the checker would instantiate each member's type. */
export function declaredSymbolsOf(type: ts.Type, compiler: Compiler): ts.Symbol[] {
  const { ClassMember } = compiler.ts.SymbolFlags;
  return ancestryOf(type, compiler)
    .types.flatMap((part) =>
      part.isClassOrInterface() ? [...(part.symbol.members?.values() ?? [])] : part.getProperties(),
    )
    .filter((member) => member.flags & ClassMember);
}
