// Which of the members that a value lacks a message should name.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { unique } from "../../base/collections.ts";
import { usesOfResult } from "./guards/uses.ts";
import type { Class } from "./types/hierarchy.ts";
import { declaredMemberOf } from "./types/members.ts";

/** What each use of a cast's result reads from it. `undefined` for any other use. */
export function membersReadFrom(cast: ts.Expression, compiler: Compiler): (string | undefined)[] {
  const { syntax } = compiler;
  return (usesOfResult(cast, compiler) ?? [cast]).map((use) => {
    const access = syntax.accessOn(use);
    return access && syntax.accessedName(access);
  });
}

/** The names that are in every list, less those that no reader would miss. */
export function sharedNamesOf([first = [], ...others]: readonly (readonly string[])[]): string[] {
  return unique(first).filter(
    (name) =>
      !name.startsWith("__@") &&
      !(name in Object.prototype) &&
      others.every((names) => names.includes(name)),
  );
}

/** Those that the code reads, or else those that it could. */
export function mostTellingOf(
  missing: readonly string[],
  read: readonly (string | undefined)[],
  owner: Class | undefined,
  compiler: Compiler,
): readonly string[] {
  const { ts } = compiler;
  const used = missing.filter((name) => read.includes(name));
  if (used.length > 0) return used;
  const visible = missing.filter((name) => {
    const declaration = owner && declaredMemberOf(owner.type, name, compiler)?.valueDeclaration;
    const flags = declaration ? ts.getCombinedModifierFlags(declaration) : ts.ModifierFlags.None;
    return !/^[#_]/.test(name) && !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier);
  });
  return visible.length > 0 ? visible : missing;
}
