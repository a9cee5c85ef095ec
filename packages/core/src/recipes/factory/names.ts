// What a factory is called, in the manner of its class's own methods.
import ts from "typescript";
import {
  type ClassNode,
  isInheritedByAll,
  namesAskedOf,
  subclassesOf,
} from "../../analysis/index.ts";
import { declaredName } from "../../ast/ts/bound-syntax.ts";
import { memo } from "../../base/memo.ts";
import { chooseName, upperFirst } from "../../edits/naming.ts";
import type { Project } from "../../model/project.ts";
import { IMPLICIT_NAMES } from "../../platform/aspects.ts";
import {
  type FactoryKind,
  type FieldsKind,
  isWrapping,
  passesFields,
  type WrappingKind,
} from "./kinds.ts";

export const CANDIDATE_NAMES: Record<
  Exclude<FactoryKind, WrappingKind | FieldsKind>,
  readonly string[]
> = {
  bare: ["from", "fromData", "fromPlain"],
  checked: ["from", "fromFields"],
  mixed: ["from", "fromAny"],
  layered: ["from", "withDefaults"],
  "layered-with": ["withDefaults"],
  nullable: ["fromNullable"],
  parsed: ["fromParsed", "fromParsedShallow"],
  revived: ["fromParsed", "fromParsedDeep"],
  guarded: ["fromUnknown"],
  "same-kind": ["fromJson"],
  constructed: ["from", "fromData", "fromFields"],
  merged: ["fromAll"],
  configured: ["fromWith"],
  assigned: ["from", "fromData", "fromFields"],
};

/** Plans that are made one by one must agree, so the first to ask for a name gets it. */
const namesGivenIn = memo((_owner: ClassNode) => new Map<FactoryKind, string>());

/** A factory that wraps another is named after it, which is `called`. */
export function nameFor(
  kind: FactoryKind,
  owner: ClassNode,
  called: string,
  project: Project,
): string {
  const { checker } = project;
  const given = namesGivenIn(owner);
  const isDeclaredBy = (one: ClassNode, name: string) => {
    const symbol = checker.getTypeAtLocation(one).getSymbol();
    return !!symbol && !!checker.getTypeOfSymbol(symbol).getProperty(name);
  };
  const isFree = (name: string) =>
    ![...given.values()].includes(name) &&
    !namesAskedOf(owner, project).has(name) &&
    ![owner, ...subclassesOf(owner, project)].some((one) => isDeclaredBy(one, name));
  const suffix = kind.endsWith("-list") ? "List" : "IfPresent";
  const candidates = isWrapping(kind)
    ? [called + suffix]
    : CANDIDATE_NAMES[passesFields(kind) ? "layered" : kind];
  const name = given.get(kind) ?? chooseName(candidates.map(casingOf(owner)), isFree);
  given.set(kind, name);
  return name;
}

/** `FromParsed` beside `GetName`, and `from_parsed` beside `get_name`. */
function casingOf(owner: ClassNode): (name: string) => string {
  const names = owner.members
    .filter(ts.isMethodDeclaration)
    .flatMap(({ name }) => declaredName(name)?.replace(/^[#_]+/, "") ?? [])
    .filter((name) => !IMPLICIT_NAMES.includes(name) && !isInheritedByAll(name));
  if (names.filter((name) => /^\p{Lu}/u.test(name)).length > names.length / 2) return upperFirst;
  const isSnakeCase =
    names.some((name) => name.includes("_")) && !names.some((name) => /\p{Lu}/u.test(name));
  return (name) =>
    isSnakeCase ? name.replace(/\p{Lu}/gu, (one) => `_${one.toLowerCase()}`) : name;
}

/** `public static`, where each of the class's methods says who may call it. */
export function modifiersFor(owner: ClassNode): string {
  const flags = owner.members.filter(ts.isMethodDeclaration).map(ts.getCombinedModifierFlags);
  const isSpelledOut =
    flags.some((one) => one & ts.ModifierFlags.Public) &&
    flags.every((one) => one & ts.ModifierFlags.AccessibilityModifier);
  return isSpelledOut ? "public static" : "static";
}
