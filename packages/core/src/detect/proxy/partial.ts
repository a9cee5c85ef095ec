import { argumentsOfCall } from "../../ast/estree/scopes.ts";
import { textOf } from "../../ast/estree/tree.ts";
import { quote } from "../../model/wording.ts";
import type { Finding } from "../finding.ts";
import { storeOf } from "./estimate/trial.ts";
import { truthOf } from "./estimate/values.ts";
import { subjectOf } from "./naming.ts";
import { openingsOf, UNDECLARED } from "./openings.ts";
import { type Handler, proxyCheck, type Reading } from "./reading.ts";
import { addSetTrap } from "./repairs.ts";

const messages = {
  noSet: `{{proxy}} reads from {{owner}} but has no \`set\` trap, so a write lands on its target and never reaches {{owner}}.{{also}} Forward writes too, or refuse them.`,
  setOnTarget: `{{proxy}} reads from {{owner}}, but its \`set\` trap writes to the target, so a write never reaches {{owner}}.{{also}} Forward writes too, or refuse them.`,
  addSet: `Add a \`set\` trap that writes to {{owner}}.`,
};

const BLIND_SPOTS = new Map([
  ["has", "`in`"],
  ["ownKeys", "`Object.keys`"],
]);

export const partialProxy = proxyCheck(
  { rule: "no-partial-proxy", messages },
  (handler, proxy): Finding<keyof typeof messages>[] => {
    const forwarded = openingsOf(handler, proxy).flatMap((opening) =>
      opening.kind === "forward" && opening.isDirect ? [opening.member] : [],
    );
    const [member] = forwarded;
    if (!member || isFrozen(proxy)) return [];
    const trap = ["set", "defineProperty"].find((name) => handler.traps.has(name));
    const holder = storeOf(member.owner, member.key, member.via);
    if (trap ? !writesOnlyToTarget(handler, proxy, trap, holder) : !handler.isComplete) return [];

    const owner = quote(textOf(member.owner.node, proxy.origins.source));
    return [
      {
        range: proxy.anchor,
        messageId: trap === "set" ? "setOnTarget" : "noSet",
        data: { proxy: subjectOf(proxy), owner, also: blindSpotsOf(handler) },
        suggest() {
          const isOneOwner = forwarded.every((other) => other.owner.place === member.owner.place);
          const edits = !trap && isOneOwner ? addSetTrap(handler, proxy, member) : undefined;
          return edits ? [{ messageId: "addSet", data: { owner }, edits }] : [];
        },
      },
    ];
  },
);

/** Such a target refuses writes by itself. */
function isFrozen({ target, origins }: Reading): boolean {
  const freezers = ["Object.freeze", "Object.seal", "Object.preventExtensions"];
  return target.trail.some((node) => argumentsOfCall(node, freezers, origins.source));
}

/** What the trap does with a name that only the other object has. */
function writesOnlyToTarget(
  handler: Handler,
  proxy: Reading,
  trap: string,
  holder: string,
): boolean {
  const outcome = handler.ask(trap, { key: UNDECLARED, holder });
  // A function that is told the key may pass the write on.
  if (!outcome || outcome.keyedCalls.length > 0 || outcome.mayScreen) return false;
  if (outcome.answers.every(({ value }) => truthOf(value) === false)) return false;
  if (outcome.written.size !== 1 || !outcome.written.has(proxy.target.place)) return false;
  // With the target read first, a `set` trap that writes there keeps an overlay on purpose.
  const overlaid = handler.ask("get", { key: UNDECLARED, holder: proxy.target.place });
  return overlaid?.answers.every(({ members }) => members[0]?.owner.role !== "target") ?? false;
}

function blindSpotsOf({ traps, isComplete }: Handler): string {
  const missing = [...BLIND_SPOTS].filter(([trap]) => isComplete && !traps.has(trap));
  if (missing.length === 0) return "";
  const names = missing.map(([trap]) => quote(trap)).join(" or ");
  const askers = missing.map(([, asker]) => asker).join(" and ");
  return ` With no ${names} trap, ${askers} ${missing.length > 1 ? "see" : "sees"} only the target.`;
}
