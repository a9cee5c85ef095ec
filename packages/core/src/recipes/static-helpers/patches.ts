// Decides where a function that was patched onto one object goes, once it takes the object.
import ts from "typescript";
import {
  type Binding,
  bindingOf,
  type ClassClaim,
  type ClassNode,
  instanceMembersOf,
  isOwnCode,
  isReference,
  lookUp,
  type Member,
  namedBinding,
  nameOfClass,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  isThis,
  receiversIn,
  thisOwnerOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains, descendants, isJavaScript } from "../../ast/ts/tree.ts";
import { freshName } from "../../edits/naming.ts";
import type { Project } from "../../model/project.ts";
import type { PatchSite } from "../../model/site.ts";
import { freeStaticName, receiverNameFor } from "./names.ts";

export interface PatchedFunction {
  readonly kind: "patched";
  /** The first patch that assigns it. */
  readonly site: PatchSite;
  readonly method: FunctionNode;
  /** The name of its new first parameter. */
  readonly receiver: string;
  readonly home:
    /** `cube.area = area`: it stays where it is declared. */
    | { readonly kind: "declared"; readonly binding: Binding | undefined }
    /** It becomes a static method of the object's class. */
    | { readonly kind: "static"; readonly owner: ClassNode; readonly name: string }
    /** It uses local variables, and is declared in place of the patch. */
    | { readonly kind: "local"; readonly name: string };
  /** Each `this.area` in it. */
  readonly recursiveUses: readonly Access[];
}

export function patchedFunctionsOf(
  claims: readonly ClassClaim[],
  project: Project,
): Map<ts.Node, PatchedFunction> {
  const patched = new Map<ts.Node, PatchedFunction>();
  for (const { site, method, actual } of claims) {
    if (site.kind !== "patch" || !method || patched.has(method) || declarationsOfMethod(method))
      continue;
    const accesses = receiversIn(method).flatMap((one) => accessOn(one) ?? []);
    patched.set(method, {
      kind: "patched",
      site,
      method,
      receiver: receiverNameFor(method, actual[0] ? nameOfClass(actual[0]) : "self"),
      home: homeOf(site, method, actual, project),
      recursiveUses: accesses.filter((access) => accessedName(access) === site.name),
    });
  }
  return patched;
}

/** A method of a class with its overloads. `undefined` for any other function. */
export function declarationsOfMethod(
  method: FunctionNode | undefined,
): readonly Member[] | undefined {
  return method && ts.isClassLike(method.parent)
    ? instanceMembersOf(method.parent).get(declaredName(method.name))
    : undefined;
}

function homeOf(
  site: PatchSite,
  method: FunctionNode,
  [owner, other]: readonly ClassNode[],
  project: Project,
): PatchedFunction["home"] {
  if (unwrap(site.method) !== method)
    return { kind: "declared", binding: namedBinding(site.method, project) };
  if (owner && !other && canMove(method, owner, project))
    return { kind: "static", owner, name: freeStaticName(site.name, site.name, owner, project) };
  return { kind: "local", name: freshName(method.getSourceFile(), site.name, `${site.name}Of`) };
}

/** Whether each name in the function means the same inside the class. */
function canMove(method: FunctionNode, owner: ClassNode, project: Project): boolean {
  const isSameFile = owner.getSourceFile() === method.getSourceFile();
  if (
    !isSameFile ||
    !isOwnCode(owner, project) ||
    (isJavaScript(method) && ts.getJSDocTags(method).length > 0)
  )
    return false;
  // A class is strict code, which has no `with` and gives a plain function no global `this`.
  const isSloppy = (node: ts.Node): node is ts.Node =>
    ts.isWithStatement(node) || (isThis(node) && thisOwnerOf(node) !== method);
  if (isJavaScript(method) && descendants(method, isSloppy).length > 0) return false;
  return descendants(method, ts.isIdentifier)
    .filter(isReference)
    .every((name) => {
      const binding = bindingOf(name, project);
      if (!binding) return !writeTo(name);
      return contains(method, binding) || lookUp(name.text, owner, project) === binding;
    });
}
