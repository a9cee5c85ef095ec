// Replaces a Proxy by an object that lists its members. `adapter` and `explicit-members` share this.
import { effectIn, type Proxied } from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { addTo, unique } from "../../base/collections.ts";
import type { Code } from "../../model/change.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import { Draft } from "../draft.ts";
import { obstacleAt } from "../proxy/obstacles.ts";
import type { Host, Order } from "./builder.ts";
import { printCalls } from "./calls.ts";
import { needsOf } from "./captures.ts";
import { declaredMembersOf } from "./declared-members.ts";
import { checkDeclaredType, listsWholeType } from "./declared-type.ts";
import { formOf, type MemberForm } from "./forms.ts";
import { printForwarders } from "./forwarders.ts";
import { handlerClass } from "./handler-class.ts";
import { literal } from "./literal.ts";
import { newClass } from "./new-class.ts";
import { ownClass } from "./own-class.ts";
import { checkRawTarget } from "./raw-target.ts";
import { printReader, printWriter } from "./shared-code.ts";
import { isMadeOnce, type TrapPart, trapPartsOf } from "./trap-parts.ts";
import { survey, type Survey } from "./usage.ts";

export function listMembers(proxied: Proxied, as: "class" | "literal", draft: Draft): void {
  const { target } = proxied;
  const roster = declaredMembersOf(proxied);
  const found = survey(proxied, roster, draft);
  const isWhole = listsWholeType(proxied, as, roster, found, draft);
  const known = roster?.names ?? [];
  const names = unique([
    ...known.filter((name) => isWhole || found.uses.has(name)),
    ...found.uses.keys(),
  ]);
  checkDeclaredType(proxied, names, found, draft);
  if (draft.isRefused) return;

  // A literal that the trap only reads members of is the object to add them to.
  const formsWith = (keepsTarget: boolean, into: Draft) =>
    names.flatMap(
      (name) => formOf(proxied, name, found.uses.get(name) ?? [], keepsTarget, into) ?? [],
    );
  const trial =
    target.kind === "literal" &&
    needsOf(proxied, trapPartsOf(proxied, formsWith(true, new Draft(proxied.project)), false));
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
    const pieces = trapPartsOf(proxied, listed, isClass);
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
    const host = order ? hostFor(order, pieces, isClass, keepsTarget, found) : needs;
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
  pieces: readonly TrapPart[],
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
  if (isClass && proxied.handlerClass) return handlerClass(order, proxied.handlerClass);
  const isEager = (piece: TrapPart) =>
    piece.kind === "read" && piece.forms.every((form) => isMadeOnce(form, piece.residue, proxied));
  return literal(order, keepsTarget, pieces.every(isEager));
}

function print(
  proxied: Proxied,
  forms: readonly MemberForm[],
  pieces: readonly TrapPart[],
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
