// Replaces a Proxy by an object that lists its members. `adapter` and `explicit-members` share this.
import ts from "typescript";
import { addTo, unique } from "../../collections.ts";
import type { Code } from "../../edits/code.ts";
import { styleOf } from "../../edits/style.ts";
import { isImportBinding } from "../../flow/bindings.ts";
import { callersOf } from "../../flow/callers.ts";
import { effectIn } from "../../flow/effects.ts";
import { Draft } from "../../plan/draft.ts";
import { obstacle, type Obstacle } from "../../plan/reasons.ts";
import { enclosingFunction } from "../../syntax/functions.ts";
import { quoted } from "../../syntax/tree.ts";
import { claimOf, isVague, memberType } from "../proxy/member-types.ts";
import { obstacleAt } from "../proxy/obstacles.ts";
import type { Proxied } from "../proxy/proxied.ts";
import { printCalls } from "./calls.ts";
import { formOf, type Form } from "./forms.ts";
import { printForwarders } from "./forwarders.ts";
import { handlerClass } from "./handler-class.ts";
import type { Host, Order } from "./host.ts";
import { literal } from "./literal.ts";
import { needsOf } from "./needs.ts";
import { newClass } from "./new-class.ts";
import { ownClass } from "./own-class.ts";
import { piecesOf, type Piece } from "./pieces.ts";
import { checkRawTarget } from "./raw-target.ts";
import { rosterOf, typeOfProxy, type Roster } from "./roster.ts";
import { printReader, printWriter } from "./shared-code.ts";
import { survey, type Survey } from "./survey.ts";

/** An adapter with more forwarders than this, most of them unused, is no gain on the Proxy. */
const MAX_UNUSED = 24;
/** So small an interface is implemented whole, even where nothing needs that. */
const SMALL = 8;

export function listMembers(proxied: Proxied, as: "class" | "literal", draft: Draft): void {
  const { target } = proxied;
  const roster = rosterOf(proxied);
  const found = survey(proxied, roster, draft);
  const isWhole = listsWholeType(proxied, as, roster, found, draft);
  const known = roster?.names ?? [];
  const names = unique([
    ...known.filter((name) => isWhole || found.uses.has(name)),
    ...found.uses.keys(),
  ]);
  checkType(proxied, names, found, draft);
  if (draft.isRefused) return;

  // A literal that the trap only reads members of is the object to add them to.
  const formsWith = (keepsTarget: boolean, into: Draft) =>
    names.flatMap(
      (name) => formOf(proxied, name, found.uses.get(name) ?? [], keepsTarget, into) ?? [],
    );
  const trial =
    target.kind === "literal" &&
    needsOf(proxied, piecesOf(proxied, formsWith(true, new Draft(proxied.project)), false));
  const keepsTarget =
    target.kind === "self" || (!!trial && "needsTarget" in trial && !trial.needsTarget);
  const forms = formsWith(keepsTarget, draft);
  const listed = forms.filter(({ kind }) => kind !== "own");
  if (listed.length === 0 && target.kind !== "self")
    draft.note(
      obstacle(
        "escapes",
        proxied.site.node,
        `No use of a member of ${proxied.label} is in sight, and no type lists them.`,
      ),
    );

  for (const isClass of unique([
    target.kind === "self" || !!proxied.handlerClass || (as === "class" && !keepsTarget),
    false,
  ])) {
    const pieces = piecesOf(proxied, listed, isClass);
    const needs = needsOf(proxied, pieces);
    const order =
      "kind" in needs
        ? undefined
        : {
            proxied,
            needs,
            draft,
            names: listed.map(({ name }) => name),
            roster: isWhole ? roster : undefined,
          };
    const host = order ? hostFor(order, isClass, keepsTarget, found) : needs;
    if (!host) continue;
    if (!order || !("install" in host)) draft.note("kind" in host ? host : undefined);
    else {
      if (keepsTarget) checkRawTarget(proxied, forms, order.needs, found, draft);
      else if (
        !order.needs.needsTarget &&
        target.kind !== "blank" &&
        effectIn(proxied.site.target, proxied.project)
      )
        draft.note(
          obstacle(
            "opaque-trap",
            proxied.site.target,
            `${quoted(proxied.site.target)} would have to be evaluated for nothing.`,
          ),
        );
      print(proxied, listed, pieces, host, draft);
    }
    return;
  }
}

/** `undefined` where a class will not do, and a literal may. */
function hostFor(
  order: Order,
  isClass: boolean,
  keepsTarget: boolean,
  { seesKeys }: Survey,
): Host | Obstacle | undefined {
  const { proxied, needs } = order;
  const { target } = proxied;
  if (target.kind === "self") return ownClass(order, target.owner, target.code);
  const isStateful = proxied.handlerClass && needs.handlerThis.length > 0;
  if (isClass && !isStateful) return newClass(order);
  if (seesKeys) return obstacleAt(seesKeys, proxied);
  return isClass && proxied.handlerClass
    ? handlerClass(order, proxied.handlerClass)
    : literal(order, keepsTarget);
}

function print(
  proxied: Proxied,
  forms: readonly Form[],
  pieces: readonly Piece[],
  host: Host,
  draft: Draft,
): void {
  const printing = { proxied, host, draft };
  const printed = pieces.map((piece) => {
    if (piece.kind === "source")
      return printForwarders(proxied, piece.source, piece.forms, host, draft);
    if (piece.kind === "call") return printCalls(piece, printing);
    return (piece.kind === "read" ? printReader : printWriter)(piece, printing);
  });
  const byName = new Map<string, Code[]>();
  for (const [name, members] of printed.flatMap((one) => one.members))
    for (const member of members) addTo(byName, name, member);
  // In a class, data comes before methods.
  const ordered = host.isClass
    ? forms.toSorted((a, b) => Number(a.isOnlyCalled) - Number(b.isOnlyCalled))
    : forms;
  host.install(
    ordered.flatMap(({ name }) => byName.get(name) ?? []),
    printed.flatMap(({ helpers }) => helpers),
  );
}

/** Whether members that nothing in sight uses are listed too. */
function listsWholeType(
  proxied: Proxied,
  as: "class" | "literal",
  roster: Roster | undefined,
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
      claimOf(proxied)?.node.kind !== ts.SyntaxKind.AnyKeyword &&
      !!claimOf(proxied);
  if (isNeeded && isHopeless) {
    const name = claimOf(proxied)?.node.getText() ?? project.checker.typeToString(type);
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
  const isAnnotated = !!claimOf(proxied)?.isAnnotation && !isTooMany;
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

function checkType(
  proxied: Proxied,
  names: readonly string[],
  { uses }: Survey,
  draft: Draft,
): void {
  const { project, whole, target, label } = proxied;
  const type = typeOfProxy(proxied);
  const claim = claimOf(proxied)?.node;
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
