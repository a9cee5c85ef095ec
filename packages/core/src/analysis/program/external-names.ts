// Names the global, or the package's export, that an expression means.
import ts from "typescript";
import { GLOBAL_OBJECT_NAMES } from "../../ast/global-object.ts";
import { accessedName, declaredName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { PONYFILLS } from "../../platform/library-functions.ts";
import { bindingOf, isConstant, isImportBinding, isOwnCode, isPlatformName } from "./bindings.ts";
import { importOf } from "./exports.ts";
import { type Link, linkAt, targetOf } from "./modules.ts";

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
