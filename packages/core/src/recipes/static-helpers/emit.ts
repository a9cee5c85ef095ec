import ts from "typescript";
import {
  baseOf,
  type ClassNode,
  extendsClauseOf,
  isOwnCode,
  possibleUsesOf,
} from "../../analysis/index.ts";
import { declaredName, isAsync, unwrap } from "../../ast/ts/bound-syntax.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { replaceWithPart } from "../../edits/casts.ts";
import { addMember, remove, replace } from "../../edits/change.ts";
import { asArgument, code, quote } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { spanOf } from "../../edits/spans.ts";
import { printType } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { siteNodesOf } from "../target-class/member-uses.ts";
import { dropExtends } from "../target-class/retire.ts";
import type { HelperCall } from "./calls.ts";
import { emitBorrowedCall, emitHelperCall } from "./emit-calls.ts";
import { emitHelper } from "./emit-members.ts";
import { addReceiver } from "./emit-receiver.ts";
import type { HelperMatch } from "./match.ts";
import { receiverNameIn } from "./names.ts";
import type { PatchedFunction } from "./patches.ts";
import type { RemovedSite, Retyping, SiteResults } from "./site-results.ts";

export function emitStaticHelpers(match: HelperMatch, editor: Editor): void {
  const { analysis, helpers, patched, results, retired, delegated } = match;
  const { project } = editor;

  for (const site of results.removed.values()) emitRemoval(site, results, editor);
  for (const one of results.retyped) emitRetyping(one, editor);
  for (const { site, helper } of match.borrowings) {
    if (helper) emitBorrowedCall(site, helper, argumentFor(site.object, results), editor);
  }
  for (const { site, method } of analysis.claims) {
    const statement = site.node.parent;
    if (site.kind !== "patch" || !ts.isExpressionStatement(statement)) continue;
    const moved = method && patched.get(method);
    if (moved?.site === site) emitPatchedFunction(moved, statement, editor);
    else editor.add(remove(statement));
  }

  for (const one of retired) editor.add(dropExtends(one));
  for (const call of match.calls) emitHelperCall(call, receiverOf(call, results), editor);
  for (const helper of helpers) emitHelper(helper, helpers.hasSwap, delegated.has(helper), editor);
  for (const { access, within } of match.baseUses)
    editor.add(replace(access.expression, receiverNameIn(within, access)));

  const handled = new Set([
    ...analysis.uses.map(({ node }) => node),
    ...siteNodesOf(analysis.claims),
  ]);
  for (const { site, actual } of analysis.claims) {
    if (site.kind !== "patch") continue;
    for (const owner of actual)
      editor.add(removeMergedSignatures(owner, site.name, handled, project));
  }
}

function receiverOf({ node, within }: HelperCall, results: SiteResults): Code {
  if (!within) return argumentFor(node.expression, results);
  return within.kind === "helper" ? receiverNameIn(within, node) : within.receiver;
}

/** The receiver of a member as an argument, without the sites that go. */
function argumentFor(receiver: ts.Expression, results: SiteResults): Code {
  const node = asArgument(receiver);
  const site = results.removed.get(node);
  if (!site) return node;
  return site.suffix ? receiver : argumentFor(site.value, results);
}

function emitRemoval(
  { node, value, suffix, idleStatement }: RemovedSite,
  { inlined }: SiteResults,
  editor: Editor,
): void {
  const alias = inlined.get(node);
  if (idleStatement) editor.add(remove(idleStatement));
  else if (alias)
    editor.add(
      remove(alias.statement),
      alias.references.map((one) => replace(one, value.getText())),
    );
  else editor.add(replaceWithPart(node, value, suffix));
}

/** `Box<string>` becomes `Cube<string[]>`, given `class Box<T> extends Cube<T[]>`. */
function emitRetyping({ node, targetClass, base }: Retyping, editor: Editor): void {
  const isBuiltIn = typeof base === "string";
  const name = isBuiltIn ? base : editor.refer(base, node, isJavaScript(node) ? "value" : "type");
  const given = new Map(
    targetClass.typeParameters?.map(({ name }, index) => [
      name.text,
      node.typeArguments?.[index]?.getText(),
    ]),
  );
  const isDirect = isBuiltIn || baseOf(targetClass, editor.project) === base;
  const inherited = isDirect ? extendsClauseOf(targetClass)?.typeArguments : undefined;
  const list = inherited?.map((one) =>
    one.getText().replace(/[\w$]+/g, (word) => given.get(word) ?? word),
  );
  editor.add(replace(node, code`${name}${list ? `<${list.join(", ")}>` : ""}`));
}

function emitPatchedFunction(
  { site, method, receiver, home }: PatchedFunction,
  statement: ts.Statement,
  editor: Editor,
): void {
  const { project } = editor;
  const objectType = project.checker.getTypeAtLocation(unwrap(site.object));
  const type =
    printType(objectType, home.kind === "static" ? home.owner : method, editor) ?? "object";
  editor.add(addReceiver(method, { name: receiver, type }, project));

  const signature = quote({
    ...spanOf(method),
    start: (method.typeParameters ?? method.parameters).pos - 1,
  });
  const [before, star] = [isAsync(method) ? "async " : "", method.asteriskToken ? "*" : ""];
  if (home.kind === "static")
    editor.add(addMember(home.owner, code`static ${before}${star}${home.name}${signature}`));
  editor.add(
    home.kind === "local"
      ? replace(statement, code`${before}function${star} ${home.name}${signature}`)
      : remove(statement),
  );
}

/** `interface Cube { area(): number }` only let the patch compile, and goes with its last use. */
function removeMergedSignatures(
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
