// How much of the Proxy's type the new object has to live up to.
import ts from "typescript";
import {
  callersOf,
  isImportBinding,
  isVague,
  memberType,
  type Proxied,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { enclosingFunction } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { styleOf } from "../../edits/style.ts";
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { type DeclaredMembers, typeOfProxy } from "./declared-members.ts";
import type { Survey } from "./usage.ts";

/** An adapter with more forwarders than this, most of them unused, is no gain on the Proxy. */
const MAX_UNUSED = 24;
/** So small an interface is implemented whole, even where nothing needs that. */
const SMALL = 8;

/** Whether members that nothing in sight uses are listed too. */
export function listsWholeType(
  proxied: Proxied,
  as: "class" | "literal",
  roster: DeclaredMembers | undefined,
  found: Survey,
  draft: Draft,
): boolean {
  const { project, target, label } = proxied;
  const type = typeOfProxy(proxied);
  const taker = found.isOpen ? undefined : takerOfType(proxied, found);
  const unused = roster?.names.filter((name) => !found.uses.has(name)).length ?? 0;
  const isNeeded = found.isOpen || !!taker;
  const isTooMany = as === "class" && unused > MAX_UNUSED;
  const isHopeless = roster
    ? isTooMany || (!!taker && !roster.isSufficient && target.kind !== "self")
    : as === "class" &&
      isVague(type) &&
      writtenTypeOf(proxied)?.node.kind !== ts.SyntaxKind.AnyKeyword &&
      !!writtenTypeOf(proxied);
  if (isNeeded && isHopeless) {
    const name = writtenTypeOf(proxied)?.node.getText() ?? project.checker.typeToString(type);
    draft.note(
      obstacle(
        taker ? "type-error" : "escapes",
        taker ?? proxied.site.node,
        `${label} has to pass for a whole \`${name}\`, whose members cannot all be listed.`,
      ),
    );
  }
  if (!roster) return false;
  const isInterface = !(target.kind === "self"
    ? type.getBaseTypes()?.some((base) => base.isClass())
    : type.isClass());
  const isAnnotated = !!writtenTypeOf(proxied)?.isAnnotation && !isTooMany;
  return (
    isNeeded ||
    (roster.isSufficient &&
      ((as === "literal" && target.kind !== "self") ||
        isAnnotated ||
        (isInterface && unused <= SMALL)))
  );
}

/** A variable, parameter or field that takes the Proxy by a declared type. */
function takerOfType({ whole, project, target }: Proxied, { flow }: Survey): ts.Node | undefined {
  const { checker } = project;
  const own =
    target.kind === "self" ? checker.getTypeAtLocation(target.owner).getSymbol() : undefined;
  return [...flow.values].find((node) => {
    if (
      !ts.isExpression(node) ||
      !styleOf(node).typed ||
      (node.pos >= whole.pos &&
        node.end <= whole.end &&
        node.getSourceFile() === whole.getSourceFile())
    )
      return false;
    const { parent } = node;
    if (ts.isVariableDeclaration(parent))
      return (
        !!parent.type &&
        parent.type.kind !== ts.SyntaxKind.AnyKeyword &&
        (!own || checker.getTypeAtLocation(parent).getSymbol() !== own)
      );
    if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent) || isImportBinding(parent))
      return false;
    const wanted = checker.getContextualType(node);
    return (
      !!wanted &&
      (own
        ? checker.getNonNullableType(wanted).getSymbol() !== own && !isVague(wanted)
        : wanted !== checker.getAnyType() &&
          wanted !== checker.getUnknownType() &&
          !ts.isAssertionExpression(parent))
    );
  });
}

export function checkDeclaredType(
  proxied: Proxied,
  names: readonly string[],
  { uses }: Survey,
  draft: Draft,
): void {
  const { project, whole, target, label } = proxied;
  const type = typeOfProxy(proxied);
  const claim = writtenTypeOf(proxied)?.node;
  if (!claim || isVague(type) || target.kind === "self") return;
  const maker = enclosingFunction(whole);
  if (type.isTypeParameter()) {
    if (maker && callersOf(maker, project).calls.length > 1)
      draft.note(
        obstacle(
          "mixed-values",
          claim,
          `${label} stands for a different ${quoted(claim)} at each call, so no one list has its members.`,
        ),
      );
    return;
  }
  const stranger = names.find(
    (name) =>
      !name.startsWith("@@") && !(name in Object.prototype) && !memberType(type, name, project),
  );
  const at = stranger === undefined ? undefined : uses.get(stranger)?.[0]?.node;
  if (at)
    draft.note(
      obstacle("type-error", at, `${quoted(at)} is used, but ${quoted(claim)} does not list it.`),
    );
}
