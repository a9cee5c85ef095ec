// Recognises calls of the platform's functions.
import ts from "typescript";
import { GLOBAL_OBJECT_NAMES } from "../../ast/global-object.ts";
import { accessedName, declaredName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { Project } from "../../model/project.ts";
import { PONYFILLS } from "../../platform/library-functions.ts";
import { bindingOf, isConstant, isImportBinding, isOwnCode, isPlatformName } from "./bindings.ts";
import { importOf } from "./exports.ts";
import { type Link, linkAt, targetOf } from "./modules.ts";
import { membersNamed } from "./names.ts";

/** `"JSON.parse"` for an expression that means that global function, through constants too. */
export function builtInName(node: ts.Expression, project: Project): string | undefined {
  const name = externalName(node, project);
  return name?.includes(":") ? undefined : name;
}

/** The same, or `"rxjs:tap"` for a package's export. The package itself is `"rxjs:"`. */
export function externalName(node: ts.Expression, project: Project, depth = 0): string | undefined {
  const bare = unwrap(node);
  const inner = (one: ts.Expression | undefined) => one && externalName(one, project, depth + 1);
  if (depth > 4) return undefined;
  if (isAccess(bare)) return qualified(inner(bare.expression), accessedName(bare));
  if (!ts.isIdentifier(bare)) {
    const link = linkAt(bare);
    return link?.kind === "require" ? packageNameOf(link, project) : undefined;
  }
  if (isPlatformName(bare, project)) return bare.text;
  const binding = bindingOf(bare, project);
  if (!binding || !isConstant(binding, project)) return undefined;
  if (isImportBinding(binding)) {
    const { link, name = "default" } = importOf(binding, project);
    const whole = link && packageNameOf(link, project);
    return name === "default" ? whole : qualified(whole, name);
  }
  if (ts.isVariableDeclaration(binding)) return inner(binding.initializer);
  if (!ts.isBindingElement(binding) || !ts.isVariableDeclaration(binding.parent.parent))
    return undefined;
  const owner = inner(binding.parent.parent.initializer);
  return qualified(owner, declaredName(binding.propertyName ?? binding.name));
}

function qualified(owner: string | undefined, name: string | undefined): string | undefined {
  if (owner === undefined || name === undefined) return undefined;
  if (GLOBAL_OBJECT_NAMES.has(owner)) return name;
  return owner.endsWith(":") ? owner + name : `${owner}.${name}`;
}

function packageNameOf(link: Link, project: Project): string | undefined {
  if (!ts.isStringLiteralLike(link.specifier)) return undefined;
  const name = link.specifier.text.replace(/^node:/, "");
  const file = targetOf(link, project);
  return PONYFILLS.get(name) ?? (file && isOwnCode(file, project) ? undefined : `${name}:`);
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
