import { flowOf } from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import {
  assumption,
  type Assumption,
  obstacle,
  type Reason,
  reasonsOf,
} from "../../model/reasons.ts";
import { checkUses, type Difference } from "../../safety/check-uses.ts";
import { uniformDifference } from "../../safety/uniform.ts";
import { isGuardedKey, type OpenTrap } from "./match.ts";

export function checkGuard(open: OpenTrap, project: Project): Reason[] {
  return reasonsOf(
    // proxy.then(...)
    checkUses(flowOf([{ node: open.site.node }], project), losesGuardedKeys(open, project)),
    // The trap may stand for a service that does have a `then`.
    assumeNoSuchMember(open),
  );
}

/** The uses that read a guarded key without naming it are the ones that the guard is for. */
function losesGuardedKeys(open: OpenTrap, project: Project): Difference {
  return {
    ...uniformDifference({ subject: "the Proxy", change: "gets a guard" }, "same"),
    member: ({ kind, name, node }) =>
      name !== undefined && kind !== "write" && isGuardedKey(name, open, project)
        ? obstacle(
            "member-observed",
            node,
            `${quoted(node)} is used on purpose, and a guard would take it away.`,
          )
        : "same",
  };
}

function assumeNoSuchMember({ site, names, guardsSymbols }: OpenTrap): Assumption {
  const list = names.map((name) => `\`${name}\``).join(" or ");
  const what = [list && `is named ${list}`, guardsSymbols && "has a symbol for its key"]
    .filter(Boolean)
    .join(", or ");
  return assumption(
    "no-then-member",
    site.node,
    `Assumes that no real member behind the Proxy ${what}.`,
  );
}
