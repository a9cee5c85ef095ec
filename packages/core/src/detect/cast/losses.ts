// Which of the members that a value lacks a message should name.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { unique } from "../../base/collections.ts";
import { usesOfResult } from "./guards/uses.ts";
import type { Class } from "./types/hierarchy.ts";
import { declaredMemberOf } from "./types/members.ts";

export interface Reads {
  readonly names: readonly string[];
  /** The value is also handed on, so any member may be read. */
  readonly escapes: boolean;
}

export const UNSEEN_READS: Reads = { names: [], escapes: true };

/** The members that are read from a cast, or from the variable that it initialises. */
export function readsOf(cast: ts.Expression, compiler: Compiler): Reads {
  const { syntax } = compiler;
  const accesses = (usesOfResult(cast, compiler) ?? [cast]).map(syntax.accessOn);
  const escapes = accesses.some((access) => !access || syntax.accessedName(access) === undefined);
  // What is written before the value is handed on is not what its receiver will miss.
  const names = accesses
    .filter((access) => access && !(escapes && syntax.writeTo(access)))
    .flatMap((access) => (access && syntax.accessedName(access)) ?? []);
  return { names, escapes };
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
  read: readonly string[],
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
