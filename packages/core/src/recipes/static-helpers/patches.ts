// A function that was patched onto one object becomes a helper that takes the object.
import ts from "typescript";
import {
  bindingOf,
  type ClassClaim,
  type ClassNode,
  exportedNameOf,
  isOwnCode,
  isReference,
  lookUp,
  namedBinding,
  nameOfClass,
  possibleUsesOf,
  referencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  isAsync,
  isThis,
  receiversIn,
  statementsOf,
  thisOwnerOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains, descendants, isJavaScript, quoted } from "../../ast/ts/tree.ts";
import { addMember, remove, replace } from "../../edits/change.ts";
import { code, quote } from "../../edits/code.ts";
import { freshName } from "../../edits/naming.ts";
import { spanOf } from "../../edits/spans.ts";
import { printType } from "../../edits/types.ts";
import type { Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { obstacle } from "../../model/reasons.ts";
import type { PatchSite } from "../../model/site.ts";
import type { Draft } from "../draft.ts";
import { callHelper, type HelperCallees } from "./calls.ts";
import { freeStaticName, whyBound } from "./movable.ts";
import { addReceiver, receiverNameFor } from "./receiver.ts";

/** Converts the function of one patch, and answers how code at a place calls it. */
export function convertPatch(
  site: PatchSite,
  method: FunctionNode,
  claim: ClassClaim,
  patches: ReadonlySet<ts.Node>,
  draft: Draft,
): (at: ts.Node) => HelperCallees {
  const { project } = draft;
  const [owner, other] = claim.actual;
  const statement = site.node.parent;
  const isInline = unwrap(site.method) === method;
  const home = isInline && owner && !other && canMove(method, owner, project) ? owner : undefined;
  const name = receiverNameFor(method, owner ? nameOfClass(owner) : "self");
  const type =
    printType(project.checker.getTypeAtLocation(unwrap(site.object)), home ?? method, draft) ??
    "object";
  draft.note(whyBound(method, undefined, project));
  draft.add(addReceiver(method, { name, type }, project));

  const signature = quote({
    ...spanOf(method),
    start: (method.typeParameters ?? method.parameters).pos - 1,
  });
  const [before, star] = [isAsync(method) ? "async " : "", method.asteriskToken ? "*" : ""];
  let calleeAt: (at: ts.Node) => string;
  if (!isInline) {
    const binding = namedBinding(site.method, project);
    const rival = binding && referencesTo(binding, project).find((one) => !patches.has(one.parent));
    if (!binding || rival || exportedNameOf(binding) || !contains(binding, method))
      draft.note(
        obstacle(
          "class-in-use",
          rival ?? site.method,
          `${quoted(site.method)} has other users, who call it as a method.`,
        ),
      );
    draft.add(ts.isExpressionStatement(statement) ? remove(statement) : []);
    calleeAt = (at) => (binding ? draft.refer(binding, at) : "");
  } else if (home) {
    const helper = freeStaticName(site.name, site.name, home, project);
    draft.add(addMember(home, code`static ${before}${star}${helper}${signature}`));
    draft.add(ts.isExpressionStatement(statement) ? remove(statement) : []);
    calleeAt = (at) =>
      `${contains(method, at) ? nameOfClass(home) : draft.refer(home, at)}.${helper}`;
  } else {
    const local = freshName(statement.getSourceFile(), site.name, `${site.name}Of`);
    draft.add(replace(statement, code`${before}function${star} ${local}${signature}`));
    calleeAt = (at) => {
      if (!statementsOf(statement.parent) || !contains(statement.parent, at))
        draft.note(
          obstacle(
            "escapes",
            at,
            `${quoted(at)} is outside the block whose variables the patched function uses.`,
          ),
        );
      return local;
    };
  }
  if (isInline && ts.isFunctionExpression(method) && referencesTo(method, project).length > 0)
    draft.note(
      obstacle("unmovable-member", method, "The patched function refers to itself by name."),
    );

  const calleesAt = (at: ts.Node) => ({
    method: calleeAt(at),
    getter: undefined,
    setter: undefined,
    typeArguments: () => [],
  });
  for (const access of receiversIn(method).flatMap((one) => accessOn(one) ?? [])) {
    if (accessedName(access) === site.name) callHelper(access, name, calleesAt(access), draft);
  }
  return calleesAt;
}

/** `interface Cube { area(): number }` only let the patch compile, and goes with its last use. */
export function removeMergedSignatures(
  owner: ClassNode,
  name: string,
  handled: ReadonlySet<ts.Node>,
  project: Project,
): Edit[] {
  const declarations =
    (owner.name && project.checker.getSymbolAtLocation(owner.name)?.declarations) ?? [];
  const isHandled = (node: ts.Node) => ts.findAncestor(node, (one) => handled.has(one));
  if (!possibleUsesOf(owner, name, project).every(isHandled)) return [];
  return declarations.filter(ts.isInterfaceDeclaration).flatMap((merged) => {
    const signatures = merged.members.filter((member) => declaredName(member.name) === name);
    if (signatures.length === 0 || !isOwnCode(merged, project)) return [];
    const isAll = signatures.length === merged.members.length && !merged.heritageClauses;
    return isAll ? [remove(merged)] : signatures.map((one) => replace(one, ""));
  });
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
