// Recognises calls of the platform's functions.
import ts from "typescript";
import {
  type Access,
  accessedName,
  declaredName,
  isAccess,
  unwrap,
} from "../../ast/ts/expressions.ts";
import type { Project } from "../../model/project.ts";
import { bindingOf, isConstant, isImportBinding, isPlatformName } from "./bindings.ts";
import { importOf } from "./exports.ts";
import { linkAt } from "./modules.ts";
import { membersNamed } from "./names.ts";

const SET_PROTOTYPE = "Object.setPrototypeOf";

/** `"JSON.parse"` for an expression that means that function, through constants too. */
export function builtInName(node: ts.Expression, project: Project, depth = 0): string | undefined {
  const bare = unwrap(node);
  const memberOf = (owner: ts.Expression, name: string | undefined) => {
    const outer = name === undefined ? undefined : builtInName(owner, project, depth + 1);
    return (
      outer && (/^(?:globalThis|global|window|self)$/.test(outer) ? name : `${outer}.${name ?? ""}`)
    );
  };
  const fromPackage = (specifier: ts.Expression | undefined) =>
    specifier && ts.isStringLiteralLike(specifier) && specifier.text === "setprototypeof"
      ? SET_PROTOTYPE
      : undefined;
  if (depth > 4) return undefined;
  if (isAccess(bare)) return memberOf(bare.expression, accessedName(bare));
  if (!ts.isIdentifier(bare)) return fromPackage(linkAt(bare)?.specifier);
  if (isPlatformName(bare, project)) return bare.text;
  const binding = bindingOf(bare, project);
  if (!binding || !isConstant(binding, project)) return undefined;
  if (isImportBinding(binding)) return fromPackage(importOf(binding, project).link?.specifier);
  if (ts.isVariableDeclaration(binding))
    return binding.initializer && builtInName(binding.initializer, project, depth + 1);
  if (!ts.isBindingElement(binding) || !ts.isVariableDeclaration(binding.parent.parent))
    return undefined;
  const owner = binding.parent.parent.initializer;
  return owner && memberOf(owner, declaredName(binding.propertyName ?? binding.name));
}

export type Collection = "array" | "map" | "set" | "promise" | "response";

const COLLECTIONS = new Map<string, Collection>([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Map", "map"],
  ["ReadonlyMap", "map"],
  ["WeakMap", "map"],
  ["Set", "set"],
  ["ReadonlySet", "set"],
  ["WeakSet", "set"],
  ["Promise", "promise"],
  ["PromiseLike", "promise"],
  ["Body", "response"],
  ["BodyMixin", "response"],
]);

/** On a receiver without a type, these names are taken for the built-in's. */
const TELLING_NAMES: readonly (readonly [RegExp, Collection])[] = [
  [
    /^(?:forEach|map|flatMap|filter|reduce|push|unshift|sort|some|every|slice|concat|join)$/,
    "array",
  ],
  [/^(?:then|catch|finally)$/, "promise"],
];

/** The kind of built-in whose method `access` names. */
export function collectionOf(access: Access, project: Project): Collection | undefined {
  const { checker } = project;
  const name = accessedName(access);
  if (name === undefined) return undefined;
  const type = checker.getApparentType(checker.getTypeAtLocation(access.expression));
  const owner = checker.getNonNullableType(type).getProperty(name)?.declarations?.[0]?.parent;
  if (owner) {
    const isDeclared = owner.getSourceFile().isDeclarationFile;
    return isDeclared && (ts.isInterfaceDeclaration(owner) || ts.isClassDeclaration(owner))
      ? COLLECTIONS.get(owner.name?.text ?? "")
      : undefined;
  }
  const told = TELLING_NAMES.find(([names]) => names.test(name))?.[1];
  return told && !membersNamed(name, project).some(ts.isMethodDeclaration) ? told : undefined;
}

/** Array methods that call their first argument with each item. */
export const EACH_ITEM =
  /^(?:forEach|map|flatMap|filter|find|findLast|findIndex|findLastIndex|some|every)$/;
/** Those that call it with two items. */
export const TWO_ITEMS = /^(?:sort|toSorted)$/;
/** Those whose result is one of the items. */
export const ONE_ITEM = /^(?:at|pop|shift|find|findLast)$/;
/** Those whose result is the array itself. */
export const SAME_ARRAY = /^(?:sort|reverse|fill|copyWithin)$/;
/** Those whose result is a new list of the same items. */
export const SAME_ITEMS =
  /^(?:filter|slice|splice|concat|toSorted|toReversed|toSpliced|with|values)$/;
/** Those that put their arguments into the array. */
export const ADDS_ITEMS = /^(?:push|unshift|splice|fill|add)$/;
