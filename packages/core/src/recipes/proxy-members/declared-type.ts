// How much of the Proxy's type the new object has to implement.
import ts from "typescript";
import {
  callersOf,
  isImportBinding,
  isInheritedByAll,
  isVague,
  memberType,
  type Proxied,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { enclosingFunction } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { styleOf } from "../../edits/style.ts";
import { obstacle, type Obstacle, type Reasons } from "../../model/reasons.ts";
import { typeOfProxy } from "./declared-members.ts";
import type { MemberList } from "./match.ts";
import type { MemberUsage } from "./usage.ts";

/** An adapter with more forwarders than this, most of them unused, is no gain on the Proxy. */
const MAX_UNUSED = 24;
/** So small an interface is implemented whole, even where nothing needs that. */
const SMALL = 8;

type TypedUsage = Pick<MemberList, "proxied" | "prefers" | "declared" | "usage">;

/** Whether members that nothing in sight uses are listed too. */
export function listsWholeType(list: TypedUsage): boolean {
  const { proxied, prefers, declared, usage } = list;
  const { target } = proxied;
  if (!declared) return false;
  if (usage.isOpen || typedReceiverOf(proxied, usage)) return true;
  const type = typeOfProxy(proxied);
  const isInterface = !(target.kind === "self"
    ? type.getBaseTypes()?.some((base) => base.isClass())
    : type.isClass());
  const isAnnotated = !!writtenTypeOf(proxied)?.isAnnotation && !hasTooManyUnused(list);
  return (
    declared.isSufficient &&
    ((prefers === "literal" && target.kind !== "self") ||
      isAnnotated ||
      (isInterface && countUnused(list) <= SMALL))
  );
}

function countUnused({ declared, usage }: TypedUsage): number {
  return declared?.names.filter((name) => !usage.byName.has(name)).length ?? 0;
}

function hasTooManyUnused(list: TypedUsage): boolean {
  return list.prefers === "class" && countUnused(list) > MAX_UNUSED;
}

export function checkWholeTypeCanBeListed(list: TypedUsage): Obstacle | undefined {
  const { proxied, prefers, declared, usage } = list;
  const { site, project, target, label } = proxied;
  const receiver = usage.isOpen ? undefined : typedReceiverOf(proxied, usage);
  if (!usage.isOpen && !receiver) return undefined;
  const type = typeOfProxy(proxied);
  const claim = writtenTypeOf(proxied)?.node;
  const isImpossible = declared
    ? hasTooManyUnused(list) || (!!receiver && !declared.isSufficient && target.kind !== "self")
    : prefers === "class" && isVague(type) && !!claim && claim.kind !== ts.SyntaxKind.AnyKeyword;
  if (!isImpossible) return undefined;
  const name = claim?.getText() ?? project.checker.typeToString(type);
  return obstacle(
    receiver ? "type-error" : "escapes",
    receiver ?? site.node,
    `${label} has to pass for a whole \`${name}\`, whose members cannot all be listed.`,
  );
}

export function checkDeclaredType({ proxied, usage }: TypedUsage): Reasons {
  const { project, whole, target, label } = proxied;
  const type = typeOfProxy(proxied);
  const claim = writtenTypeOf(proxied)?.node;
  if (!claim || isVague(type) || target.kind === "self") return undefined;
  if (type.isTypeParameter()) {
    const maker = enclosingFunction(whole);
    if (!maker || callersOf(maker, project).calls.length <= 1) return undefined;
    return obstacle(
      "mixed-values",
      claim,
      `${label} stands for a different ${quoted(claim)} at each call, so no one list has its members.`,
    );
  }
  return [...usage.byName]
    .filter(
      ([name]) =>
        !name.startsWith("@@") && !isInheritedByAll(name) && !memberType(type, name, project),
    )
    .map(
      ([, [use]]) =>
        use &&
        obstacle(
          "type-error",
          use.node,
          `${quoted(use.node)} is used, but ${quoted(claim)} does not list it.`,
        ),
    );
}

/** A variable, parameter or field that takes the Proxy by a declared type. */
function typedReceiverOf(
  { whole, project, target }: Proxied,
  { flow }: MemberUsage,
): ts.Node | undefined {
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

/** The next name that someone used would compile, and read as `undefined`. */
export function checkTypeIsClosed({ proxied, prefers }: TypedUsage): Obstacle | undefined {
  const { target, label } = proxied;
  const claim = writtenTypeOf(proxied)?.node;
  const type = typeOfProxy(proxied);
  if (
    !claim ||
    prefers === "class" ||
    target.kind === "self" ||
    isVague(type) ||
    !type.getStringIndexType()
  )
    return undefined;
  return obstacle(
    "computed-member",
    claim,
    `${label} is declared as ${quoted(claim)}, which has every name, and a list would have only those that are used today.`,
  );
}
