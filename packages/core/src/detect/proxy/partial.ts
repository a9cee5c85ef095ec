import { argumentsOfCall } from "../../ast/estree/scopes.ts";
import { textOf } from "../../ast/estree/tree.ts";
import { codeSpan } from "../../model/wording.ts";
import { LOCKING_FUNCTIONS } from "../../platform/prototype-functions.ts";
import type { Finding } from "../finding.ts";
import { storeOf } from "./estimate/state.ts";
import { truthOf } from "./estimate/values.ts";
import { type HandlerModel, proxyCheck, type ProxyModel } from "./model.ts";
import { proxyLabelOf } from "./naming.ts";
import { addSetTrap } from "./repairs.ts";
import { catchAllsOf, UNDECLARED } from "./undeclared-keys.ts";

const messages = {
  noSet: `{{proxy}} reads from {{owner}} but has no \`set\` trap, so a write lands on its target and never reaches {{owner}}.{{also}} Forward writes too, or refuse them.`,
  setOnTarget: `{{proxy}} reads from {{owner}}, but its \`set\` trap writes to the target, so a write never reaches {{owner}}.{{also}} Forward writes too, or refuse them.`,
  addSet: `Add a \`set\` trap that writes to {{owner}}.`,
};

const OPERATIONS_BY_TRAP = new Map([
  ["has", "`in`"],
  ["ownKeys", "`Object.keys`"],
]);

export const partialProxy = proxyCheck(
  { rule: "no-partial-proxy", messages },
  (handler, proxy): Finding<keyof typeof messages>[] => {
    const forwarded = catchAllsOf(handler, proxy).flatMap((catchAll) =>
      catchAll.kind === "forward" && catchAll.isDirect ? [catchAll.member] : [],
    );
    const [member] = forwarded;
    if (!member || isFrozen(proxy)) return [];
    const trap = ["set", "defineProperty"].find((name) => handler.traps.has(name));
    const holder = storeOf(member.owner, member.key, member.via);
    if (trap ? !writesOnlyToTarget(handler, proxy, trap, holder) : !handler.isComplete) return [];

    const owner = codeSpan(textOf(member.owner.node, proxy.origins.source));
    return [
      {
        range: proxy.anchor,
        messageId: trap === "set" ? "setOnTarget" : "noSet",
        data: { proxy: proxyLabelOf(proxy), owner, also: missingTrapsNote(handler) },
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
function isFrozen({ target, origins }: ProxyModel): boolean {
  return target.trail.some((node) => argumentsOfCall(node, LOCKING_FUNCTIONS, origins.source));
}

/** What the trap does with a name that only the other object has. */
function writesOnlyToTarget(
  handler: HandlerModel,
  proxy: ProxyModel,
  trap: string,
  holder: string,
): boolean {
  const summary = handler.estimate(trap, { key: UNDECLARED, holder });
  // A function that is told the key may pass the write on.
  if (!summary || summary.keyedCalls.length > 0 || summary.mayFilterKey) return false;
  if (summary.results.every(({ value }) => truthOf(value) === false)) return false;
  if (summary.written.size !== 1 || !summary.written.has(proxy.target.place)) return false;
  // With the target read first, a `set` trap that writes there keeps an overlay on purpose.
  const overlaid = handler.estimate("get", { key: UNDECLARED, holder: proxy.target.place });
  return overlaid?.results.every(({ members }) => members[0]?.owner.role !== "target") ?? false;
}

function missingTrapsNote({ traps, isComplete }: HandlerModel): string {
  const missing = [...OPERATIONS_BY_TRAP].filter(([trap]) => isComplete && !traps.has(trap));
  if (missing.length === 0) return "";
  const names = missing.map(([trap]) => codeSpan(trap)).join(" or ");
  const askers = missing.map(([, asker]) => asker).join(" and ");
  return ` With no ${names} trap, ${askers} ${missing.length > 1 ? "see" : "sees"} only the target.`;
}
